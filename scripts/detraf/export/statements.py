"""Writes each period's statements and expectations, and on request the CDRs behind one."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa

from detraf import atomic, layouts, warehouse
from detraf.errors import DetrafError
from detraf.export.delimited import layout_csv
from detraf.export.fixed import fixed_matrix
from detraf.layouts import Layout
from detraf.warehouse import Connection
from detraf.workspace import Workspace

_OURS = re.compile(r"(detraf|expectation)_\w{3}_\w{3}\.(txt|csv)")


def both_forms(layout: Layout, records: pa.Table, stem: Path) -> dict[Path, bytes]:
    try:
        fixed = fixed_matrix(layout, records).tobytes()
    except DetrafError as error:
        raise DetrafError(f"{stem.parent.name}/{stem.name} cannot be written. {error}") from error
    return {stem.with_suffix(".txt"): fixed, stem.with_suffix(".csv"): layout_csv(layout, records)}


def write_changed(files: dict[Path, bytes]) -> None:
    for path, content in files.items():
        if not path.exists() or path.read_bytes() != content:
            with atomic.replacing(path) as partial:
                partial.write_bytes(content)


def _by_file(connection: Connection, mart: str) -> Iterator[tuple[str, pa.Table]]:
    table = connection.sql(
        f"select *, reference_period || '/' || file_name as stem from marts.{mart} order by stem, line_number"
    ).to_arrow_table()
    stems, starts, counts = np.unique(table["stem"].to_numpy(), return_index=True, return_counts=True)
    for stem, start, count in zip(stems, starts, counts, strict=True):
        yield stem, table.slice(start, count)


def export_statements(connection: Connection, workspace: Workspace) -> list[Path]:
    """All files are formed before any is written, so that a value too wide for its field changes none."""
    files: dict[Path, bytes] = {}
    for stem, records in _by_file(connection, "fct_statement_records"):
        files |= both_forms(layouts.builtin()["statement"], records, workspace.out / stem)
    write_changed(files)
    for path in workspace.out.glob("[0-9]" * 6 + "/*"):
        if _OURS.fullmatch(path.name) and path not in files:
            path.unlink()
    return sorted(files)


def write_cdrs(connection: Connection, path: Path, layout: Layout, condition: str, parameters: list[object]) -> int:
    """Writes the rows of fct_statement_cdrs that meet `condition`, and returns their count."""
    batches = connection.sql(
        f"select * from marts.fct_statement_cdrs where {condition}"
        " order by answered_at, a_number, b_number, poi, descriptor, slice_number, duration_seconds",
        params=parameters,
    ).to_arrow_reader(200_000)
    count = 0
    with atomic.replacing(path) as partial, partial.open("wb") as file:
        for batch in batches:
            sequence = pa.array(np.arange(count + 1, count + 1 + batch.num_rows))
            file.write(fixed_matrix(layout, pa.table(batch).append_column("sequence_number", sequence)).data)
            count += batch.num_rows
    return count


def export_cdrs(
    connection: Connection, workspace: Workspace, period: int, creditor: str, debtor: str, layout: str
) -> tuple[Path, int]:
    condition = "reference_period = ? and creditor_eot = ? and debtor_eot = ?"
    parameters: list[object] = [period, creditor, debtor]
    if not warehouse.value(connection, f"select count(*) from marts.fct_statement_lines where {condition}", parameters):
        raise DetrafError(f"There is no statement of {period} with creditor {creditor} and debtor {debtor}.")
    path = workspace.out / str(period) / f"cdrs_{creditor}_{debtor}.txt"
    return path, write_cdrs(connection, path, layouts.builtin()[layout], condition, parameters)
