"""Reads one sheet of an xlsx workbook."""

import io
import zlib
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import IO, Any, NamedTuple
from xml.etree import ElementTree
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum
from xlsxwriter.utility import xl_rowcol_to_cell

from compliance.errors import Place, Problem, UnplacedError, errors_at, suggest
from compliance.spreadsheets.formula_cells import (
    HOW_TO_CALCULATE,
    NOT_CALCULATED,
    CellAddress,
    UnusableRange,
    cell_range,
    has_placeholder_results,
    unusable_cells,
)
from compliance.spreadsheets.sheet import HOW_TO_HEAD, TITLE_ROWS, IsInput, NoHeadings, Sheet, gathered, heading_row

_MOST_UNPACKED = 1_000_000_000
_MOST_CELLS = 30_000_000
_UNREADABLE = (CalamineError, BadZipFile, KeyError, ElementTree.ParseError, ExpatError, zlib.error, NotImplementedError)


class _Table(NamedTuple):
    """The cells of a sheet, and the number of rows above its headings."""

    rows: list[list[Any]]
    above: int


def read_workbook(content: bytes, path: Path, name: str | None, is_input: IsInput) -> Sheet:
    """Reads the sheet `name`, or else the one visible sheet that has headings of inputs."""
    with errors_at(Place(str(path))):
        try:
            tables, has_uncalculated_top = _tables(content, is_input, name)
        except _UNREADABLE:
            raise UnplacedError(
                "is not a workbook that can be read", "Save it again as .xlsx, without a password."
            ) from None
        if len(tables) > 1:
            raise UnplacedError(f"has inputs on the sheets {', '.join(tables)}", "Choose one with --sheet.")
        if tables:
            (table,) = tables.values()
            return _as_sheet(table, path, is_input)
    cause, remedy = f"has no sheet with headings of inputs in its first {TITLE_ROWS} rows", HOW_TO_HEAD
    if has_uncalculated_top:
        cause, remedy = f"{cause}, where formulas have no result", f"{HOW_TO_CALCULATE} {HOW_TO_HEAD}"
    raise NoHeadings(Problem(Place(str(path)), cause, remedy))


def _tables(content: bytes, is_input: IsInput, name: str | None) -> tuple[dict[str, _Table], bool]:
    """Finds the tables by their sheet, and tells whether uncalculated formulas may hide the headings of another."""
    archive = ZipFile(io.BytesIO(content))
    if sum(part.file_size for part in archive.infolist()) > _MOST_UNPACKED:
        raise UnplacedError("unpacks to more than the limit of 1 GB", "Save the sheet as CSV.")
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    index = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    parts, placeholders = _parts(archive, index), has_placeholder_results(index)
    tables, without_headings = {}, []
    for sheet_name in _sheet_names(workbook, name):
        with archive.open(parts[sheet_name]) as part:
            _refuse_sprawl(sheet_name, _stated_extent(part))
        sheet = workbook.get_sheet_by_name(sheet_name)
        rows = sheet.to_python(skip_empty_area=False)
        if (above := heading_row(rows, is_input)) is None:
            without_headings.append(parts[sheet_name])
        else:
            _mark(rows, sheet_name, unusable_cells(archive.read(parts[sheet_name]), placeholders))
            tables[sheet_name] = _Table(_unmerged(rows, sheet.merged_cell_ranges or (), above), above)
    if tables:
        return tables, False
    unusable = (cells for part in without_headings for cells in unusable_cells(archive.read(part), placeholders))
    return {}, any(cells.text == NOT_CALCULATED and cells.first[0] < TITLE_ROWS for cells in unusable)


def _sheet_names(workbook: CalamineWorkbook, wanted: str | None) -> list[str]:
    sheets = [sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    if wanted is None:
        return [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    names = [sheet.name for sheet in sheets]
    if wanted not in names:
        raise UnplacedError(f"has no sheet {wanted!r}", suggest(wanted, names))
    return [wanted]


def _as_sheet(table: _Table, path: Path, is_input: IsInput) -> Sheet:
    rows, above = table
    if NOT_CALCULATED in rows[above]:
        raise UnplacedError(f"has a formula without a result among its headings, in row {above + 1}", HOW_TO_CALCULATE)
    frame, lines, _ = gathered(str(path), rows[above], enumerate(islice(rows, above + 1, None), above + 2))
    faults = {
        f"{heading}: {NOT_CALCULATED}. {HOW_TO_CALCULATE}": column.to_numpy() == NOT_CALCULATED
        for heading, column in frame.items()
        if is_input(str(heading))
    }
    return Sheet(frame, str(path), above + 1, lines, faults)


def _parts(archive: ZipFile, index: ElementTree.Element) -> dict[str, str]:
    """Finds the file inside the archive that holds each sheet."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    sheets = index.iterfind(".//{*}sheet")
    linked = {sheet.attrib["name"]: link for sheet in sheets for key, link in sheet.items() if key.endswith("}id")}
    return {name: "xl/" + targets[link].removeprefix("/xl/") for name, link in linked.items()}


def _stated_extent(part: IO[bytes]) -> CellAddress:
    """Reads the last cell of a sheet from its head, without unpacking the rest."""
    for _, element in ElementTree.iterparse(part, ["start"]):
        tag = element.tag.rpartition("}")[2]
        if tag == "dimension" and (corners := cell_range(element.get("ref", ""))):
            return corners[1]
        if tag == "sheetData":
            break
    return 0, 0


def _refuse_sprawl(name: str, last: CellAddress) -> None:
    """Refuses a sheet that reaches too far, since the reader makes room for every cell up to the last."""
    if (last[0] + 1) * (last[1] + 1) > _MOST_CELLS:
        cause = f"its sheet {name} reaches to {xl_rowcol_to_cell(*last)}, past the limit of {_MOST_CELLS:,} cells"
        raise UnplacedError(cause, "Delete the empty rows and columns, or save the sheet as CSV.")


def _unmerged(rows: list[list[Any]], merged: Iterable[tuple[CellAddress, CellAddress]], above: int) -> list[list[Any]]:
    """Copies the value of each merged cell below the headings into all its rows and columns."""
    width = len(rows[0])
    for (top, left), (bottom, right) in merged:
        if above < top < len(rows) and left < width:
            columns = slice(left, min(right + 1, width))
            for row in rows[top : bottom + 1]:
                row[columns] = [rows[top][left]] * len(row[columns])
    return rows


def _mark(rows: list[list[Any]], name: str, ranges: Sequence[UnusableRange]) -> None:
    """Writes each text into its range. The reader stops at the last cell that has a value, so rows may be added."""
    height = max([len(rows), *(last[0] + 1 for _, last, _ in ranges)])
    width = max([len(rows[0]), *(last[1] + 1 for _, last, _ in ranges)])
    _refuse_sprawl(name, (height - 1, width - 1))
    rows += ([] for _ in range(height - len(rows)))
    for row in rows:
        row += [""] * (width - len(row))
    for (top, left), (bottom, right), text in ranges:
        for row in rows[top : bottom + 1]:
            row[left : right + 1] = [text] * (right + 1 - left)
