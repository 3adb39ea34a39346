"""Opens a table, whichever kind of file it is."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from compliance.errors import InputError, Place, Problem
from compliance.parsing.encodings import with_encoding
from compliance.parsing.files import read_bounded
from compliance.spreadsheets.csv_files import read_csv, refuse_too_many_lines
from compliance.spreadsheets.sheet import IsInput, NoHeadings, Sheet
from compliance.spreadsheets.workbooks import read_workbook

_LARGEST_TABLE = 500_000_000
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_sheet(
    path: Path, heading_tests: Sequence[IsInput], name: str | None = None, encoding: str | None = None
) -> Sheet:
    """Reads a CSV file, or the sheet `name` of a workbook. The first test that finds any headings places them."""
    return sheet_from(read_bounded(path, _LARGEST_TABLE), path, heading_tests, name, encoding)


def is_workbook(content: bytes) -> bool:
    """Tells a workbook from a text by its first bytes."""
    return content.startswith((_ZIP, _OLD_OFFICE))


def sheet_from(
    content: bytes,
    path: Path,
    heading_tests: Sequence[IsInput],
    name: str | None = None,
    encoding: str | None = None,
    row: str = "design",
) -> Sheet:
    """Reads a table from a file's content, as `read_sheet` does. `row` says what each of its rows stands for."""
    if is_workbook(content):
        read = partial(read_workbook, content, path, name)
    elif name is None:
        refuse_too_many_lines(content, path)
        read = partial(read_csv, with_encoding(content, path, encoding), path)
    else:
        raise InputError(Problem(Place(str(path)), "is not a workbook, and so has no sheets", "Leave out --sheet."))
    for test in heading_tests[:-1]:
        with suppress(NoHeadings):
            return _with_rows(read(test), row)
    return _with_rows(read(heading_tests[-1]), row)


def _with_rows(sheet: Sheet, row: str) -> Sheet:
    if sheet.frame.empty:
        raise InputError(Problem(sheet.place(), "has no rows under its headings", f"Add a row for each {row}."))
    return sheet
