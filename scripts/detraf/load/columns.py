"""Turns a column of text into typed values. Python sees each distinct odd value once, never each record."""

from dataclasses import dataclass, replace

import pyarrow as pa
import pyarrow.compute as pc

from detraf.layouts import Field
from detraf.load import dates, text, values

_DATE_TYPES = ("date", "call_date", "short_date")
_INTEGER_TYPES = ("integer", "decimal", "period", "time", "duration", "national_number")


@dataclass
class Column:
    values: pa.Array
    faults: pa.Array | None = None  # the reason for each row that has no value

    def patched(self, mask: pa.Array, patch: "Column") -> "Column":
        """With the rows of `mask` taken from `patch`."""
        merged = pc.replace_with_mask(self.values, mask, patch.values)
        if patch.faults is None:
            return Column(merged)
        return Column(merged, pc.replace_with_mask(pa.nulls(len(mask), pa.string()), mask, patch.faults))


def storage_type(field: Field) -> pa.DataType:
    if field.type in _INTEGER_TYPES:
        return pa.int64()
    if field.type in _DATE_TYPES:
        return pa.date32()
    return {"boolean": pa.bool_(), "timestamp": pa.timestamp("s")}.get(field.type, pa.string())


def by_distinct(field: Field, cells: pa.Array, decimal_mark: str | None) -> Column:
    encoded = pc.dictionary_encode(cells, null_encoding="encode")
    texts = [text.decode(cell) if isinstance(cell, bytes) else cell or "" for cell in encoded.dictionary.to_pylist()]
    proof = dates.month_comes_first(texts) if field.type in _DATE_TYPES else None
    converted, faults = [], []
    for cell in texts:
        try:
            if proof and "/" in cell:
                raise ValueError(f"dates must be day-first, but '{proof}' is month-first; use YYYY-MM-DD")
            converted.append(values.convert(field, cell, decimal_mark))
            faults.append("")
        except ValueError as error:
            converted.append(None)
            faults.append(str(error))
    return Column(
        pa.array(converted, storage_type(field)).take(encoded.indices),
        pa.array([fault or None for fault in faults], pa.string()).take(encoded.indices) if any(faults) else None,
    )


def read(field: Field, cells: pa.Array, decimal_mark: str | None = None) -> Column:
    if field.type == "timestamp":
        return _timestamps(field, cells)
    if field.type == "phone":
        return phones(field, cells, decimal_mark)
    if field.type == "national_number" or (field.type == "integer" and not field.choices):
        longest = 11 if field.type == "national_number" else 15
        is_plain = pc.fill_null(
            pc.and_(pc.ascii_is_decimal(cells), pc.less_equal(pc.binary_length(cells), longest)), False
        )
        return _with_odd_ones(field, pc.if_else(is_plain, cells, None).cast(pa.int64()), cells, is_plain, decimal_mark)
    if field.type == "identifier":
        return Column(pc.if_else(pc.equal(cells, ""), None, cells))
    return by_distinct(field, cells, decimal_mark)


def phones(field: Field, cells: pa.Array, decimal_mark: str | None) -> Column:
    bare = pc.ascii_rtrim(cells, "- ")
    is_plain = pc.fill_null(pc.ascii_is_decimal(bare), False)
    return _with_odd_ones(field, bare, cells, is_plain, decimal_mark)


def _with_odd_ones(field: Field, plain: pa.Array, cells: pa.Array, is_plain: pa.Array, mark: str | None) -> Column:
    if is_plain.true_count == len(cells):
        return Column(plain)
    odd = pc.invert(is_plain)
    return Column(plain).patched(odd, by_distinct(field, cells.view(pa.binary()).filter(odd), mark))


def _timestamps(field: Field, cells: pa.Array) -> Column:
    parts = pc.extract_regex(pc.fill_null(cells, ""), r"(?s)^(?P<date>.*?)(?:[ T]+(?P<time>\d\d?:\d\d.*))?$")
    day = by_distinct(replace(field, type="call_date"), parts.field("date"), None)
    clock = by_distinct(replace(field, type="time", required=False), parts.field("time"), None)
    faults = [column.faults for column in (day, clock) if column.faults is not None]
    return Column(timestamps(day.values, pc.fill_null(clock.values, 0)), pc.coalesce(*faults) if faults else None)


def timestamps(days: pa.Array, seconds: pa.Array) -> pa.Array:
    return pc.add(pc.multiply(days.view(pa.int32()).cast(pa.int64()), 86400), seconds).view(pa.timestamp("s"))
