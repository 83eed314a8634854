"""Writes tables as the sheets of an Excel workbook. Text is always written as text, never as a formula."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

import pyarrow as pa
import xlsxwriter

from detraf import atomic

MOST_ROWS = 200_000  # a sheet holds a million, but takes minutes to write and to open


def write_workbook(
    path: Path, sheets: Mapping[str, pa.Table], cut_note: str = "More rows are in the CSV file."
) -> None:
    with atomic.replacing(path) as hidden, xlsxwriter.Workbook(hidden, {"constant_memory": True}) as workbook:
        heading = workbook.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EEF4"})
        for name, table in sheets.items():
            sheet, shown = workbook.add_worksheet(name), table.slice(0, MOST_ROWS)
            writers = [_writer(workbook, sheet, column.type) for column in shown.columns]
            for index, title in enumerate(shown.column_names):
                widest = max((len(str(value)) for value in shown[index].slice(0, 200).to_pylist()), default=0)
                sheet.set_column(index, index, min(max(len(title), widest) + 4, 70))
                sheet.write_string(0, index, title, heading)
            for number, row in enumerate(zip(*(column.to_pylist() for column in shown.columns), strict=True), 1):
                for index, value in enumerate(row):
                    if value is not None:
                        writers[index](number, index, value)
            if table.num_rows > MOST_ROWS:
                sheet.write_string(MOST_ROWS + 1, 0, cut_note, heading)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, shown.num_rows, shown.num_columns - 1)


def _writer(workbook: Any, sheet: Any, type_: pa.DataType) -> Callable[[int, int, Any], object]:
    def styled(write: Callable[..., object], number_format: str) -> Callable[[int, int, Any], object]:
        return partial(write, cell_format=workbook.add_format({"num_format": number_format}))

    if pa.types.is_decimal(type_):
        return styled(sheet.write_number, "#,##0" + ("." + "0" * type_.scale if type_.scale else ""))
    if pa.types.is_temporal(type_):
        return styled(sheet.write_datetime, "dd/mm/yyyy" if pa.types.is_date(type_) else "dd/mm/yyyy hh:mm:ss")
    if pa.types.is_integer(type_):
        return partial(sheet.write_number)
    return partial(sheet.write_boolean if pa.types.is_boolean(type_) else sheet.write_string)
