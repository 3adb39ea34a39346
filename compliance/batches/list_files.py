"""Reads the rows of a list from a CSV file or a workbook, which may be laid out in all the ways that a batch may."""

from functools import partial
from pathlib import Path

from compliance.batches.headings import split_heading
from compliance.batches.unit_row import with_units_in_headings
from compliance.design.lists import refuse_too_many
from compliance.errors import Place, ProblemCollector, UnplacedError, suggest
from compliance.language.limits import MOST_ROWS
from compliance.language.lists import ListSpec
from compliance.parsing.files import read_bounded
from compliance.record_types import StoredList
from compliance.spreadsheets.reading import is_workbook, sheet_from
from compliance.spreadsheets.sheet import NoHeadings, Sheet
from compliance.units.decimal_marks import is_doubtful
from compliance.units.quantities import has_no_unit, split_quantity, unit_spelled

LARGEST_LIST_FILE = 5_000_000
# A text with so many lines is over the limit, whatever stands above its headings and however many lines are empty.
_MOST_LINES = 10 * MOST_ROWS
_TOTALS = ("total", "totals", "sum", "summe", "gesamt")


def read_list_file(named: str, design_file: str, spec: ListSpec) -> StoredList:
    """Reads the file that a design names. Only the list's own columns are taken from it."""
    if "://" in named or named.startswith(("//", "\\\\")):
        raise UnplacedError("is an address, and nothing is fetched", "Save the table, and name the file.")
    path = Path(design_file).parent / named
    try:
        # A device or a pipe would never end.
        is_file = path.is_file()
    except (OSError, ValueError):
        is_file = False
    if not is_file:
        remedy = f"Name a CSV or xlsx file, relative to the design's folder, or type each {spec.row} here."
        raise UnplacedError(f"{named!r} is not a file that can be read", remedy)
    return read_list(read_bounded(path, LARGEST_LIST_FILE), path, spec)


def read_list(content: bytes, path: Path, spec: ListSpec) -> StoredList:
    """Reads a list from a file's content, or from text that was pasted. `path` only names it in messages."""
    if not is_workbook(content) and content.count(b"\n") > _MOST_LINES:
        refuse_too_many(_MOST_LINES, spec)
    is_column = partial(_column_of, spec)
    try:
        sheet = with_units_in_headings(sheet_from(content, path, [is_column], row=spec.row), is_column)
    except NoHeadings:
        raise UnplacedError(f"{path.name} has no headings that name a column", _how_to_head(spec)) from None
    refuse_too_many(len(sheet.frame), spec)
    problems = ProblemCollector()
    for fault, rows in sheet.faults.items():
        cause, _, remedy = fault.partition(". ")
        for row in rows.nonzero()[0].tolist():
            problems.add(Place(sheet.file, sheet.row_number(row)), cause, remedy or "Correct it.")
    columns = _columns(sheet, spec, problems)
    problems.raise_any()
    count = len(sheet.frame)
    return {
        "rows": [{name: cells[row] for name, cells in columns.items() if cells[row]} for row in range(count)],
        "lines": [sheet.row_number(row) for row in range(count)],
    }


def _columns(sheet: Sheet, spec: ListSpec, problems: ProblemCollector) -> dict[str, list[str]]:
    """Takes each of the list's columns as a design would type it. Any other column of numbers is refused."""
    columns: dict[str, list[str]] = {}
    for position, heading in enumerate(map(str, sheet.frame.columns)):
        cells = [_as_text(sheet.as_typed(cell)) for cell in sheet.frame.iloc[:, position]]
        if not (found := _column_of(spec, heading)):
            if total := next((row for row, cell in enumerate(cells) if cell.casefold() in _TOTALS), None):
                problems.add(Place(sheet.file, sheet.row_number(total)), "is a row of totals", "Remove it.")
            name, filled = split_heading(heading)[0], list(filter(None, cells))
            if not spec.is_label(name) and 2 * sum(map(bool, map(split_quantity, filled))) >= len(filled) > 0:
                remedy = suggest(name, spec.columns)
                problems.add(sheet.place(heading), "is a column of numbers that is not read", f"{remedy} Or remove it.")
        elif found[0] in columns:
            problems.add(sheet.place(heading), f"is a second column for the {found[0]}", "Keep one of them.")
        else:
            columns[found[0]] = [f"{cell} {found[1]}".rstrip() if has_no_unit(cell) else cell for cell in cells]
    return columns


def _column_of(spec: ListSpec, heading: str) -> tuple[str, str] | None:
    """Finds the column that a heading names, and the unit of its bare numbers. A unit alone may name it."""
    name, unit = split_heading(heading)
    called = spec.columns_called(name)
    if not called and not unit:
        # As in "torque Nm", "speed_rpm" or "kW".
        *words, unit = name.replace("_", " ").split() or [""]
        called = spec.columns_called(" ".join(words)) if words else list(spec.columns)
        return next(((column, unit) for column in called if unit and _measures(unit, spec, column)), None)
    if called and not unit:
        # The cells' own units tell which of several columns is meant, as they do in a design.
        return name, ""
    fitting = [column for column in called if _measures(unit, spec, column)] or called
    return (fitting[0], unit) if fitting else None


def _measures(unit: str, spec: ListSpec, column: str) -> bool:
    return unit_spelled(unit, [spec.columns[column].unit]) is not None


def _as_text(cell: object) -> str:
    if not isinstance(cell, float):
        return str(cell).strip()
    # A fourth decimal keeps a workbook's 1.425 from being taken for 1425.
    text = f"{cell:.15g}"
    return f"{text}0" if is_doubtful(text) else text


def _how_to_head(spec: ListSpec) -> str:
    headings = (f"{name} [{column.unit.symbol or '%'}]" for name, column in spec.columns.items())
    return f"Head each column with its name and its unit. The columns are: {', '.join(headings)}."
