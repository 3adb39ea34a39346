"""Reads one sheet of an xlsx workbook."""

import io
import re
import zlib
from collections.abc import Iterable
from itertools import islice
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from zipfile import BadZipFile, ZipFile

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum
from xlsxwriter.utility import xl_cell_to_rowcol, xl_rowcol_to_cell

from compliance.errors import Place, Problem, UnplacedError, errors_at, suggest
from compliance.spreadsheets.formula_cells import (
    HOW_TO_CALCULATE,
    NOT_CALCULATED,
    CellAddress,
    has_placeholder_results,
    unusable_cells,
)
from compliance.spreadsheets.sheet import HOW_TO_HEAD, TITLE_ROWS, IsInput, NoHeadings, Sheet, gathered, heading_row

_MOST_UNPACKED = 1_000_000_000
_MOST_CELLS = 30_000_000
_EXTENT = re.compile(rb'<(?:\w+:)?dimension ref="(?:[A-Z]+\d+:)?([A-Z]+\d+)"')


def read_workbook(content: bytes, path: Path, name: str | None, is_input: IsInput) -> Sheet:
    with errors_at(Place(str(path))):
        try:
            sheet = _read(content, path, is_input, name)
        except (CalamineError, BadZipFile, KeyError, ElementTree.ParseError, zlib.error, NotImplementedError):
            raise UnplacedError(
                "is not a workbook that can be read", "Save it again as .xlsx, without a password."
            ) from None
    if sheet is None:
        cause = f"has no sheet with headings of inputs in its first {TITLE_ROWS} rows"
        raise NoHeadings(Problem(Place(str(path)), cause, HOW_TO_HEAD))
    return sheet


def _read(content: bytes, path: Path, is_input: IsInput, name: str | None) -> Sheet | None:
    archive = ZipFile(io.BytesIO(content))
    if sum(part.file_size for part in archive.infolist()) > _MOST_UNPACKED:
        raise UnplacedError("unpacks to more than the limit of 1 GB", "Save the sheet as CSV.")
    workbook, parts = CalamineWorkbook.from_filelike(io.BytesIO(content)), _parts(archive)
    sheets = [each for each in workbook.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
    if name is not None and name not in (each.name for each in sheets):
        raise UnplacedError(f"has no sheet {name!r}", suggest(name, (each.name for each in sheets)))
    found, placeholders = {}, has_placeholder_results(archive.read("xl/workbook.xml"))
    for each in (
        [name] if name is not None else [each.name for each in sheets if each.visible == SheetVisibleEnum.Visible]
    ):
        xml = archive.read(parts[each])
        if extent := _EXTENT.search(xml):
            _refuse_sprawl(each, xl_cell_to_rowcol(extent[1].decode()))
        sheet = workbook.get_sheet_by_name(each)
        rows = sheet.to_python(skip_empty_area=False)
        if (above := heading_row(rows, is_input)) is not None:
            _mark(rows, each, unusable_cells(xml, placeholders))
            found[each] = _unmerged(rows, sheet.merged_cell_ranges or (), above), above
    if not found:
        return None
    if len(found) > 1:
        raise UnplacedError(f"has inputs on the sheets {', '.join(found)}", "Choose one with --sheet.")
    ((rows, above),) = found.values()
    if NOT_CALCULATED in rows[above]:
        raise UnplacedError(f"has a formula without a result among its headings, in row {above + 1}", HOW_TO_CALCULATE)
    frame, lines, _ = gathered(str(path), rows[above], enumerate(islice(rows, above + 1, None), above + 2))
    faults = {
        f"{heading}: {NOT_CALCULATED}. {HOW_TO_CALCULATE}": column.to_numpy() == NOT_CALCULATED
        for heading, column in frame.items()
        if is_input(str(heading))
    }
    return Sheet(frame, str(path), above + 1, lines, faults)


def _parts(archive: ZipFile) -> dict[str, str]:
    """The file inside the archive that holds each sheet."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    linked = {each.attrib["name"]: link for each in sheets for key, link in each.items() if key.endswith("}id")}
    return {name: "xl/" + targets[link].removeprefix("/xl/") for name, link in linked.items()}


def _refuse_sprawl(name: str, last: CellAddress) -> None:
    """The reader makes room for every cell up to the last."""
    if (last[0] + 1) * (last[1] + 1) > _MOST_CELLS:
        cause = f"its sheet {name} reaches to {xl_rowcol_to_cell(*last)}, past the limit of {_MOST_CELLS:,} cells"
        raise UnplacedError(cause, "Delete the empty rows and columns, or save the sheet as CSV.")


def _unmerged(rows: list[list[Any]], merged: Iterable[tuple[CellAddress, CellAddress]], above: int) -> list[list[Any]]:
    """Below the headings, a merged cell's value holds in all its rows and columns."""
    width = len(rows[0])
    for (top, left), (bottom, right) in merged:
        if above < top < len(rows) and left < width:
            columns = slice(left, min(right + 1, width))
            for row in rows[top : bottom + 1]:
                row[columns] = [rows[top][left]] * len(row[columns])
    return rows


def _mark(rows: list[list[Any]], name: str, marked: Iterable[tuple[CellAddress, CellAddress, str]]) -> None:
    """Writes each text into its range. The reader stops at the last cell that has a value, so rows may be added."""
    ranges = list(marked)
    height = max([len(rows), *(last[0] + 1 for _, last, _ in ranges)])
    width = max([len(rows[0]), *(last[1] + 1 for _, last, _ in ranges)])
    _refuse_sprawl(name, (height - 1, width - 1))
    rows += ([] for _ in range(height - len(rows)))
    for row in rows:
        row += [""] * (width - len(row))
    for (top, left), (bottom, right), text in ranges:
        for row in rows[top : bottom + 1]:
            row[left : right + 1] = [text] * (right + 1 - left)
