"""Finds the cells of a worksheet that the reader gives wrongly: errors, and formulas that were never calculated.

It gives them as empty or as 0, which would let a default or a zero stand in for #DIV/0! or for =B2*2.
"""

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element
from xml.parsers import expat

from xlsxwriter.utility import xl_cell_to_rowcol

from compliance.errors import UnplacedError

CellAddress = tuple[int, int]

NOT_CALCULATED = "#FORMULA NOT WORKED OUT"
HOW_TO_CALCULATE = "Open the workbook in a spreadsheet program, recalculate it, and save it."

_ERROR = re.compile(r"#(?:N/A|ERROR|[A-Z/0]+[!?])")
_REFERENCE = re.compile(r"[A-Z]{1,3}\d{1,7}(:[A-Z]{1,3}\d{1,7})?")
# A sheet with none of these has no formula and no error, and need not be parsed.
_SIGNS = (re.compile(rb"<f[\s>/]"), re.compile(rb":f[\s>/]"), re.compile(b'"e"'), re.compile(b"'e'"))
_TRUE, _FALSE = ("1", "true"), ("0", "false")


class UnusableRange(NamedTuple):
    """Cells without a usable value, and the text that stands for them."""

    first: CellAddress
    last: CellAddress
    text: str


def stands_for_formula(cell: str) -> bool:
    """Tells whether a cell's text is what a formula leaves when it has no result: an error, or the mark of none."""
    return cell == NOT_CALCULATED or _ERROR.fullmatch(cell) is not None


def has_placeholder_results(workbook: Element) -> bool:
    """Tells whether a result of 0 may only be what the writing program stores for every formula."""
    # Programs that write formulas without calculating them ask for that on opening, or turn it off.
    settings = workbook.find("{*}calcPr")
    return settings is not None and (settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcOnSave") in _FALSE)


def cell_range(reference: str) -> tuple[CellAddress, CellAddress] | None:
    """Reads a reference such as B2 or B2:C9 into its first and last cell."""
    if not _REFERENCE.fullmatch(reference):
        return None
    corners = reference.split(":")
    return xl_cell_to_rowcol(corners[0]), xl_cell_to_rowcol(corners[-1])


def unusable_cells(xml: bytes, placeholders: bool) -> list[UnusableRange]:
    """Lists the errors and the formulas without a result. With `placeholders`, a result of 0 is none."""
    return _Scanner(placeholders).scan(xml) if any(sign.search(xml) for sign in _SIGNS) else []


class _Scanner:
    """Streams through a worksheet. For speed it listens for text and end tags only inside a formula or an error."""

    def __init__(self, placeholders: bool) -> None:
        self._placeholders = placeholders
        self._found: list[UnusableRange] = []
        self._cell: dict[str, str] = {}
        self._formula: dict[str, str] = {}
        self._value: list[str] = []
        self._parser = expat.ParserCreate()
        self._parser.StartElementHandler = self._start_worksheet

    def scan(self, xml: bytes) -> list[UnusableRange]:
        self._parser.Parse(xml, True)
        return self._found

    def _start_worksheet(self, tag: str, _: dict[str, str]) -> None:
        prefix = tag.removesuffix("worksheet")
        self._cell_tag, self._formula_tag, self._value_tag = f"{prefix}c", f"{prefix}f", f"{prefix}v"
        self._parser.StartElementHandler = self._start

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == self._cell_tag:
            self._cell = attributes
            if attributes.get("t") == "e":
                self._watch_cell({})
        elif tag == self._formula_tag:
            self._watch_cell(attributes)

    def _watch_cell(self, formula: dict[str, str]) -> None:
        self._formula, self._value = formula, []
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start_in_cell, self._end_in_cell

    def _start_in_cell(self, tag: str, _: dict[str, str]) -> None:
        if tag == self._value_tag:
            self._parser.CharacterDataHandler = self._value.append

    def _end_in_cell(self, tag: str) -> None:
        self._parser.CharacterDataHandler = None
        if tag != self._cell_tag:
            return
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start, None
        value = "".join(self._value)
        if self._cell.get("t") == "e":
            self._add(self._cell.get("r", ""), value or "#ERROR")
        elif self._lacks_result(value):
            filled_range = self._formula.get("ref") if self._formula.get("t") == "array" else None
            self._add(filled_range or self._cell.get("r", ""), NOT_CALCULATED)

    def _lacks_result(self, value: str) -> bool:
        if self._placeholders:
            return value in ("", "0", "0.0")
        # An empty text is a result.
        return value == "" and self._cell.get("t") != "str"

    def _add(self, reference: str, text: str) -> None:
        if not (corners := cell_range(reference)):
            raise UnplacedError("has formulas without a result", HOW_TO_CALCULATE)
        self._found.append(UnusableRange(*corners, text))
