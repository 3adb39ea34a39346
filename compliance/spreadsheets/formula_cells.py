"""Finds the cells of a worksheet that the reader gives wrongly: errors, and formulas that were never calculated.

It gives them as empty or as 0, which would let a default or a zero stand in for #DIV/0! or for =B2*2.
"""

import re
from collections.abc import Iterator

from xlsxwriter.utility import xl_cell_to_rowcol

from compliance.errors import UnplacedError

CellAddress = tuple[int, int]

NOT_CALCULATED = "#FORMULA NOT WORKED OUT"
HOW_TO_CALCULATE = "Open the workbook in a spreadsheet program, recalculate it, and save it."

_CELL = re.compile(
    rb"<(?:\w+:)?c\b(?P<cell>[^>]*)(?<!/)>\s*"
    rb"(?:<(?:\w+:)?f\b(?P<formula>[^>]*?)(?:/>|>[^<]*</(?:\w+:)?f>)\s*|(?<=>)(?=<(?:\w+:)?v>#))"
    rb"(?:<(?:\w+:)?v\b[^>/]*>(?P<value>[^<]*))?"
)
_ATTRIBUTE = re.compile(rb"""(\w+)=["']([^"']*)""")
# Programs that write formulas without calculating them ask for that on opening, or turn it off.
_NOT_CALCULATED_ON_SAVING = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)|calcOnSave=["'](?:0|false)""")


def has_placeholder_results(workbook_xml: bytes) -> bool:
    """Tells whether a result of 0 may only be what the writing program stores for every formula."""
    return _NOT_CALCULATED_ON_SAVING.search(workbook_xml) is not None


def unusable_cells(xml: bytes, placeholders: bool) -> Iterator[tuple[CellAddress, CellAddress, str]]:
    """Yields the first and the last cell of each such range, and the text that stands for it."""
    if not re.search(rb"""[<:]f[ >/]| t=["']e["']""", xml):
        return
    for found in _CELL.finditer(xml):
        cell, value = dict(_ATTRIBUTE.findall(found["cell"])), found["value"] or b""
        if cell.get(b"t") == b"e":
            yield *_range(cell.get(b"r")), value.decode(errors="replace") or "#ERROR"
        elif found["formula"] is not None and _lacks_result(value, cell.get(b"t"), placeholders):
            formula = dict(_ATTRIBUTE.findall(found["formula"]))
            fills_a_range = formula.get(b"t") == b"array" and b"ref" in formula
            yield *_range(formula[b"ref"] if fills_a_range else cell.get(b"r")), NOT_CALCULATED


def _lacks_result(value: bytes, cell_type: bytes | None, placeholders: bool) -> bool:
    if placeholders:
        return value in (b"", b"0", b"0.0")
    # An empty text is a result.
    return value == b"" and cell_type != b"str"


def _range(reference: bytes | None) -> tuple[CellAddress, CellAddress]:
    if not reference or not re.fullmatch(rb"[A-Z]{1,3}\d{1,7}(:[A-Z]{1,3}\d{1,7})?", reference):
        raise UnplacedError("has formulas without a result", HOW_TO_CALCULATE)
    corners = reference.decode().split(":")
    return xl_cell_to_rowcol(corners[0]), xl_cell_to_rowcol(corners[-1])
