"""Turns a switch's own records into CDRs: answer time in local time, numbers as dialled, trunks as POIs."""

import re
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from fnmatch import fnmatch
from zoneinfo import ZoneInfo

import pyarrow as pa
import pyarrow.compute as pc

from detraf.layouts import Layout, SourceOptions

INTERNAL = "(internal)"  # the POI of a call that used no trunk; the seed `exclusions` keeps it out
_NOT_ANSWERED = ("NO ANSWER", "NOANSWER", "NO_ANSWER", "BUSY")
_SWITCH_ONLY = ("started_at", "total_seconds", "disposition", "in_trunk", "out_trunk")
_STEP = 900  # clocks change on the quarter hour


def as_cdrs(layout: Layout, options: SourceOptions, records: pa.Table) -> pa.Table:
    """A call that came in at one POI and left at another gives a record for each."""
    columns = {name: records[name].combine_chunks() for name in records.column_names}
    if layout.kind == "switch":
        columns["is_answered"] = _is_answered(columns, options)
    columns["answered_at"] = _answer_times(columns, options)
    columns["call_date"] = columns["answered_at"].cast(pa.date32())
    columns["poi"], further_poi, leaves = _pois(columns, options)
    for name in {"a_number", "b_number"} & columns.keys():
        dialled = _national(columns[name], options)
        columns[name] = _extensions_as_numbers(dialled, options)
        if name == "b_number":  # 190 dialled out on a trunk is the police, whatever our extensions are
            columns[name] = pc.if_else(leaves, dialled, columns[name])
    cdrs = pa.table({n: column for n, column in columns.items() if n not in _SWITCH_ONLY and not n.endswith("_offset")})
    if layout.kind != "switch":
        return cdrs
    second = cdrs.set_column(cdrs.column_names.index("poi"), "poi", further_poi).filter(further_poi.is_valid())
    flagged = [
        table.append_column("is_second_poi", pa.repeat(flag, table.num_rows))
        for table, flag in ((cdrs, False), (second, True))
    ]
    return pa.concat_tables(flagged)


def _is_answered(columns: dict[str, pa.Array], options: SourceOptions) -> pa.Array:
    """A call that was answered counts even if it ended badly."""
    has_talk = pc.greater(columns["duration_seconds"], 0)
    if "disposition" in columns:
        disposition = columns["disposition"]
        if options.answered:
            return pc.is_in(disposition, pa.array(options.answered))
        was_refused = pc.is_in(disposition, pa.array(_NOT_ANSWERED))
        return pc.or_(pc.is_in(disposition, pa.array(["ANSWERED"])), pc.and_not(has_talk, was_refused))
    if "answered_at" in columns and "started_at" in columns:
        return pc.or_(has_talk, columns["answered_at"].is_valid())
    return has_talk


def _answer_times(columns: dict[str, pa.Array], options: SourceOptions) -> pa.Array:
    def local(name: str) -> pa.Array:
        return _local(columns[name].view(pa.int64()), columns.get(f"{name}_offset"), options)

    times = [local("answered_at")] if "answered_at" in columns else []
    if "started_at" in columns:
        seconds = columns["duration_seconds"]
        ringing = pc.max_element_wise(pc.subtract(columns.get("total_seconds", seconds), seconds), 0)
        times.append(pc.add(local("started_at"), pc.if_else(columns["is_answered"], ringing, 0)))
    return pc.coalesce(*times).view(pa.timestamp("s"))


def _local(seconds: pa.Array, own_offsets: pa.Array | None, options: SourceOptions) -> pa.Array:
    """A time that names its own offset keeps it. One that is repeated when clocks go back is the earlier."""
    here = ZoneInfo(options.local_time_zone)
    result = seconds
    if options.time_zone and options.time_zone != options.local_time_zone:
        there = ZoneInfo(options.time_zone)
        result = _shifted(seconds, lambda time: time.replace(tzinfo=there).astimezone(here))
    if own_offsets is not None and own_offsets.null_count < len(own_offsets):
        utc = pc.subtract(seconds, own_offsets)
        result = pc.coalesce(_shifted(utc, lambda time: time.replace(tzinfo=UTC).astimezone(here)), result)
    return result


def _shifted(seconds: pa.Array, convert: Callable[[datetime], datetime]) -> pa.Array:
    steps = pc.dictionary_encode(pc.divide(seconds, _STEP))
    times = [datetime(1970, 1, 1) + timedelta(seconds=step * _STEP) for step in steps.dictionary.to_pylist()]
    shifts = [int((convert(time).replace(tzinfo=None) - time).total_seconds()) for time in times]
    return pc.add(seconds, pa.array(shifts, pa.int64()).take(steps.indices))


def _national(numbers: pa.Array, options: SourceOptions) -> pa.Array:
    if options.strip_prefixes:
        prefixes = "|".join(
            re.escape(prefix.upper()) for prefix in sorted(options.strip_prefixes, key=len, reverse=True)
        )
        numbers = pc.replace_substring_regex(numbers, rf"^(?:{prefixes})(.{{8,}}|1\d\d)$", r"\1")
    if options.area_code:
        is_local = pc.match_substring_regex(numbers, r"^(?:[2-9]\d{7}|9[1-9]\d{7})$")
        numbers = pc.if_else(is_local, pc.binary_join_element_wise(str(options.area_code), numbers, ""), numbers)
    return numbers


def _extensions_as_numbers(numbers: pa.Array, options: SourceOptions) -> pa.Array:
    if not options.numbers:
        return numbers
    short = pc.dictionary_encode(pc.if_else(pc.match_substring_regex(numbers, r"^\+?\d{8,}$"), None, numbers))
    found = [
        next((number for pattern, number in options.numbers if fnmatch(name, pattern.upper())), None)
        for name in short.dictionary.to_pylist()
    ]
    return pc.coalesce(pa.array(found, pa.string()).take(short.indices), numbers)


def _pois(columns: dict[str, pa.Array], options: SourceOptions) -> tuple[pa.Array, pa.Array, pa.Array]:
    """The POI of each record, the second one of a call in transit, and whether the call left at a POI."""
    nothing = pa.nulls(len(columns["line_number"]), pa.string())
    named = {poi.upper(): poi for poi in options.pois}

    def mapped(trunk: str) -> str | None:
        names = (trunk.upper(), trunk.upper().rpartition("/")[2])
        listed = (poi for pattern, poi in options.trunks if any(fnmatch(name, pattern.upper()) for name in names))
        return next(listed, named.get(names[1]))

    def unmapped(trunk: str) -> str | None:
        """A trunk that nobody mapped is held under its own name. An extension's name is a number."""
        name = trunk.rpartition("/")[2]
        return name if mapped(trunk) is None and not name.isdigit() and not trunk.startswith("Local/") else None

    def each(name: str, find: Callable[[str], str | None]) -> pa.Array:
        trunks = pc.dictionary_encode(columns.get(name, nothing))
        return pa.array([find(trunk) or None for trunk in trunks.dictionary.to_pylist()], pa.string()).take(
            trunks.indices
        )

    incoming, outgoing = each("in_trunk", mapped), each("out_trunk", mapped)
    has_trunks = "in_trunk" in columns or "out_trunk" in columns
    first = pc.coalesce(
        each("poi", lambda poi: mapped(poi) or poi),
        incoming,
        outgoing,
        pa.scalar(options.poi or None, pa.string()),
        each("out_trunk", unmapped),
        each("in_trunk", unmapped),
        INTERNAL if has_trunks else "(no POI)",
    )
    return (
        first,
        pc.if_else(pc.fill_null(pc.not_equal(incoming, outgoing), False), outgoing, nothing),
        outgoing.is_valid(),
    )
