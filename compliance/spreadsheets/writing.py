"""Writes a table as CSV or xlsx. No text in it can be taken for a formula."""

import csv
import io
import math
import re
import sys
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory
from traceback import clear_frames
from typing import Any, BinaryIO, TextIO

import pandas as pd
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from compliance.errors import Place, UnplacedError, errors_at
from compliance.progress import progress
from compliance.saving import drafting
from compliance.spreadsheets.sheet import Dialect
from compliance.transliteration import SPELL_OUT
from compliance.units.decimal_marks import to_decimal_comma

_ROWS_AT_ONCE = 10_000
_XLSX_ROWS, _XLSX_COLUMNS, _XLSX_TEXT = 1_048_575, 16_384, 32_767
# A spreadsheet runs a cell that starts so. A plain number is safe, though it has a sign.
_RUNS = re.compile(r"[\t\r\n]|\s*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]+(?:[eE][-+]?[0-9]+)?")
_TIME_FORMATS = {date: "yyyy-mm-dd", datetime: "yyyy-mm-dd hh:mm:ss", time: "hh:mm:ss", timedelta: "[h]:mm:ss"}
_VERDICT_COLOURS = {"pass": "#e3f1e3", "fail": "#f6dcdc", "incomplete": "#fcf0cd"}


def check_output_path(path: Path, rows: int) -> None:
    """Refuses a file that cannot hold the table. Call it before the work, so that none is lost."""
    with errors_at(Place(str(path))):
        if path.suffix.lower() not in (".csv", ".xlsx"):
            raise UnplacedError("is not a kind of file that a table can be", "End its name with .csv or .xlsx.")
        if path.suffix.lower() == ".xlsx" and rows > _XLSX_ROWS:
            raise UnplacedError(f"cannot hold {rows:,} rows; a sheet ends at {_XLSX_ROWS:,}", "Write a .csv file.")


def write_sheet(frame: pd.DataFrame, path: Path, dialect: Dialect) -> None:
    """Writes a table as the kind of file that its name ends in."""
    check_output_path(path, len(frame))
    with errors_at(Place(str(path))), drafting(path) as file:
        if path.suffix.lower() == ".xlsx":
            file.write(_as_xlsx(frame))
        else:
            # Without the mark, Excel reads anything but ASCII in the local code page.
            encoding = dialect.code_page or ("ascii" if _is_ascii(frame) else "utf-8-sig")
            text = io.TextIOWrapper(file, encoding, SPELL_OUT, newline="")
            write_csv(frame, text, dialect)
            text.detach()


def write_csv(frame: pd.DataFrame, file: TextIO, dialect: Dialect) -> None:
    """Writes a table to an open text file."""

    def as_number(cell: float) -> str:
        number = "" if math.isnan(cell) else repr(cell).removesuffix(".0")
        return to_decimal_comma(number) if dialect.decimal_comma else number

    def shown(cell: Any) -> str:
        if isinstance(cell, float):
            return as_number(cell)
        return "" if cell is None else _harmless(str(cell))

    writer = csv.writer(file, delimiter=dialect.delimiter, lineterminator="\r\n" if file is not sys.stdout else "\n")
    writer.writerow(map(shown, frame.columns))
    for columns in _in_parts(frame):
        writer.writerows(zip(*(map(shown, column) for column in columns), strict=True))
    file.flush()


@lru_cache(maxsize=1024)
def _harmless(text: str) -> str:
    """Marks a text that a spreadsheet would run as a formula."""
    return f"'{text}" if _RUNS.match(text) and not _NUMBER.fullmatch(text) else text


def _in_parts(frame: pd.DataFrame) -> Iterator[list[list[Any]]]:
    """Yields the columns of a block of rows at a time, and shows the progress."""
    with progress("Writing", len(frame)) as advance:
        for start in range(0, len(frame), _ROWS_AT_ONCE):
            part = frame.iloc[start : start + _ROWS_AT_ONCE]
            yield [column.tolist() for _, column in part.items()]
            advance(len(part))


def _is_ascii(frame: pd.DataFrame) -> bool:
    texts = (column.tolist() for _, column in frame.items() if column.dtype.kind == "O")
    return all(all(map(str.isascii, map(str, cells))) for cells in chain([frame.columns.tolist()], texts))


def _as_xlsx(frame: pd.DataFrame) -> bytes:
    """Packs a workbook in memory, since the writer leaves its archive open after a failed write."""
    packed = io.BytesIO()
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        try:
            _write_xlsx(frame, packed, folder)
        except FileCreateError as error:
            clear_frames(error.args[0].__traceback__)
            raise error.args[0] from None
    return packed.getvalue()


def _write_xlsx(frame: pd.DataFrame, file: BinaryIO, scratch_folder: str) -> None:
    if len(frame.columns) > _XLSX_COLUMNS:
        raise UnplacedError(f"cannot hold {len(frame.columns):,} columns", "Write a .csv file.")
    with xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": True, "tmpdir": scratch_folder}) as workbook:
        sheet, bold = workbook.add_worksheet("Results"), workbook.add_format({"bold": True})
        dated = {kind: workbook.add_format({"num_format": shown}) for kind, shown in _TIME_FORMATS.items()}
        for column, name in enumerate(map(str, frame.columns)):
            sheet.set_column(column, column, 50 if name.endswith(("reason", "warnings")) else max(len(name) + 3, 12))
            sheet.write_string(0, column, name, bold)
            if name == "verdict" or name.endswith(".verdict"):
                _colour_verdicts(workbook, sheet, column, len(frame))
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(frame), len(frame.columns) - 1)
        rows = (row for columns in _in_parts(frame) for row in zip(*columns, strict=True))
        for line, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                _write_cell(sheet, line, column, cell, dated)


def _colour_verdicts(workbook: Any, sheet: Any, column: int, rows: int) -> None:
    for verdict, colour in _VERDICT_COLOURS.items():
        rule = {"type": "cell", "criteria": "==", "value": f'"{verdict}"'}
        sheet.conditional_format(1, column, rows, column, rule | {"format": workbook.add_format({"bg_color": colour})})


def _write_cell(sheet: Any, line: int, column: int, cell: Any, dated: Any) -> None:
    if isinstance(cell, bool):
        sheet.write_boolean(line, column, cell)
    elif isinstance(cell, float | int) and math.isfinite(cell):
        sheet.write_number(line, column, cell)
    elif type(cell) in dated:
        sheet.write_datetime(line, column, cell, dated[type(cell)])
    elif cell is not None and cell == cell and (text := str(cell)):
        if len(text) > _XLSX_TEXT:
            raise UnplacedError(
                f"cannot hold the {len(text):,} characters of a cell in row {line + 1}", "Write a .csv file."
            )
        # The writer would copy text in this form into the file as markup.
        is_markup = text.startswith("<r>") and text.endswith("</r>")
        sheet.write_string(line, column, f"{text} " if is_markup else text)
