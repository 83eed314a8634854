"""Rows of text cells, split from delimited lines."""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from detraf.load.text import Chunk, decode

DELIMITERS = ";,\t|"
_LINES_PER_CELL = 5  # how far a quoted line break may reach before the quote counts as unclosed


@dataclass
class Rows:
    numbers: NDArray[np.int64]
    cells: pa.ListArray
    delimiter: str = ";"
    is_unclosed: NDArray[np.bool_] | None = None  # the row ends inside quotes
    continued_lines: int = 0  # lines that belong to the row before them

    @classmethod
    def of(cls, first_line: int, rows: list[list[str]]) -> "Rows":
        return cls(np.arange(first_line, first_line + len(rows), dtype=np.int64), pa.array(rows, pa.list_(pa.string())))

    def __len__(self) -> int:
        return len(self.numbers)

    def take(self, indices: NDArray[np.intp]) -> "Rows":
        unclosed = None if self.is_unclosed is None else self.is_unclosed[indices]
        return Rows(self.numbers[indices], self.cells.take(indices), self.delimiter, unclosed)

    @cached_property
    def _trimmed(self) -> pa.Array:
        return pc.utf8_trim_whitespace(self.cells.values)

    @cached_property
    def _offsets(self) -> NDArray[np.int32]:
        return np.asarray(self.cells.offsets.to_numpy())

    @property
    def widths(self) -> NDArray[np.int32]:
        return np.diff(self._offsets)

    def filled(self, from_column: int = 0) -> NDArray[np.int64]:
        """How many cells of each row hold something."""
        running = np.concatenate(([0], np.cumsum(pc.binary_length(self._trimmed).to_numpy() > 0)))
        ends = self._offsets[1:]
        return np.asarray(running[ends] - running[np.minimum(self._offsets[:-1] + from_column, ends)])

    def column(self, index: int) -> pa.Array:
        return self._trimmed.take(pa.array(self._offsets[:-1] + index, mask=self.widths <= index))

    def row(self, index: int) -> list[str]:
        return list(self.cells[int(index)].as_py())

    def text(self, index: int) -> str:
        return self.delimiter.join(self.row(index))


def delimiter_of(sample: Chunk) -> str:
    """The one that gives most lines the same number of cells; of equals, the one that gives more cells."""
    lines = [sample.line(index) for index in np.flatnonzero(sample.lengths).tolist()]
    if lines and (declared := re.fullmatch(r'"?sep=(.)"?', lines[0].strip(" "))):
        return declared[1]
    unquoted = [re.sub(r'"[^"]*"', "", line) for line in lines]

    def score(delimiter: str) -> tuple[int, int]:
        counts = np.bincount([line.count(delimiter) for line in unquoted], minlength=2)[1:]
        # A decimal comma is on every line too, so a comma wins only where no other delimiter is regular.
        regular = counts.max() * 2 >= len(lines)
        return (2 * regular + (regular and delimiter != ","), int(counts.max() * (counts.argmax() + 1)))

    return max(DELIMITERS, key=score)


def split(chunks: Iterable[Chunk], delimiter: str) -> Iterator[Rows]:
    for chunk in chunks:
        text = decode(chunk.data).replace("\r\n", "\n").replace("\ufeff", "").replace("\x1a", "")[:-1]
        if '"' in text:
            yield _split_quoted(text.split("\n"), chunk.first_line, delimiter)
        else:
            lines = pc.split_pattern(pa.array([text]), "\n").values
            yield Rows(chunk.line_numbers, pc.split_pattern(lines, delimiter), delimiter)


def _split_quoted(lines: list[str], first_line: int, delimiter: str) -> Rows:
    def cells(text: list[str], strict: bool = True) -> list[list[str]] | None:
        try:
            return list(csv.reader(text, delimiter=delimiter, skipinitialspace=True, strict=strict))
        except csv.Error:
            return None

    rows = cells(lines)
    if rows is not None and len(rows) == len(lines):
        whole = Rows.of(first_line, rows)
        return Rows(whole.numbers, whole.cells, delimiter)

    # A line break in a cell, or a stray quote, which must not swallow the records after it.
    lines = [line.replace("\r", " ") for line in lines]
    numbers, rows, unclosed, index = [], [], [], 0
    while index < len(lines):
        alone = cells([lines[index], ""], strict=False) or [[lines[index]]]
        row, span, is_unclosed = alone[0], 1, len(alone) == 1
        for reach in range(2, _LINES_PER_CELL + 1) if is_unclosed else ():
            joined = cells([" ".join(lines[index : index + reach])])
            if joined and not any(cell.count(delimiter) > 3 for cell in joined[0]):
                row, span, is_unclosed = joined[0], reach, False
                break
        numbers.append(first_line + index)
        rows.append(row)
        unclosed.append(is_unclosed)
        index += span
    array = pa.array(rows, pa.list_(pa.string()))
    return Rows(np.array(numbers, np.int64), array, delimiter, np.array(unclosed), len(lines) - len(rows))
