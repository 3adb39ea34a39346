"""Reads the method and the rows of figures from a KISSsoft printout."""

import re
from collections.abc import Iterator

from compliance.errors import InputError
from compliance.importing.draft import foreign_text
from compliance.importing.kisssoft.layout import Gear, Layout, Mesh
from compliance.importing.kisssoft.maps import Row, maps
from compliance.importing.kisssoft.rtf import plain_text
from compliance.importing.source import Source

_ROW = re.compile(r"(?m)^([^\n\[]{0,200})\[([^\]\n]{1,40})\]([^\n(]{0,200})")
_FIGURE = re.compile(r"-?\d{1,12}(?:\.\d{1,12})?(?:e[-+]?\d{1,3})?")
_METHOD = re.compile(r"(?m)^[ \t]{0,20}Calculation method[ \t]{1,40}(.{1,80})")
_RELEASE = re.compile(r"KISSsoft[ -]{1,3}Release[ \t]{1,9}((?:\d\d/)?\d{4}(?: ?[A-Z]\b)?)")
_ENTERED = re.compile(r"User specified factor (\w{1,10})")
_BY_HAND = "Import the file without it, and type its figures under claimed."


class Printout:
    """The report of one calculation, in English."""

    def __init__(self, source: Source) -> None:
        self.source, text = source, plain_text(source)
        self.release = found[1] if (found := _RELEASE.search(text)) else ""
        # The symbols of the factors that were entered by hand.
        self.entered = set(_ENTERED.findall(text))
        if not (found := _METHOD.search(text)):
            raise self._refusal("names no calculation method, as KISSsoft's main report in English does")
        if (method := " ".join(found[1].split())) not in maps().rows.methods:
            raise self._refusal(f"is by the method {foreign_text(method)!r}, and only ISO 6336, method B, is read")
        self.method = maps().rows.methods[method]
        self._rows: dict[str, tuple[str, list[str]]] = {}
        for label, symbol, cells in _ROW.findall(text):
            # Later sections use some symbols again, for other things.
            self._rows.setdefault("".join(symbol.split()), (label, cells.replace("/", " ").split()))

    def symbol(self, row: Row) -> str | None:
        """Finds the symbol under which it has a row."""
        return next((symbol for symbol in row.symbols if symbol in self._rows), None)

    def figures(self, row: Row, layout: Layout) -> Iterator[tuple[Mesh, Gear | None, str]]:
        """Yields a row's figure for each mesh, or for each gear of each mesh. May raise `InputError`."""
        if (symbol := self.symbol(row)) is None:
            if row.needed:
                raise self._refusal(f"has no row [{row.symbols[0]}]")
            return
        label, cells = self._rows[symbol]
        if row.label not in label.replace("μ", "µ"):
            raise self._refusal(
                f"does not give [{symbol}] in {row.label.strip('()')}", "Have it printed in metric units."
            )
        places = _places(len(cells), layout, bool(row.each or row.printed_for_each_gear))
        if not (places and all(map(_FIGURE.fullmatch, cells))):
            raise self._refusal(f"has a row [{symbol}] whose figures do not fit a {layout.description}")
        for mesh, gear, column in places:
            if row.each or gear in (None, mesh.pinion):
                yield mesh, gear if row.each else None, cells[column]

    def _refusal(self, cause: str, remedy: str = _BY_HAND) -> InputError:
        return self.source.refusal(cause, remedy)


def _places(columns: int, layout: Layout, is_of_gears: bool) -> list[tuple[Mesh, Gear | None, int]]:
    """Tells which column holds what. One figure stands for all, and a planet has one, or one for each of its meshes."""
    if not is_of_gears:
        fits = columns in (1, len(layout.meshes))
        return [(mesh, None, min(mesh.number, columns - 1)) for mesh in layout.meshes if fits]
    flanks = [(mesh, gear) for mesh in layout.meshes for gear in mesh.gears]
    if columns == len(flanks):
        return [(mesh, gear, column) for column, (mesh, gear) in enumerate(flanks)]
    fits = columns in (1, len(layout.gears))
    return [(mesh, gear, min(gear.number, columns - 1)) for mesh, gear in flanks if fits]
