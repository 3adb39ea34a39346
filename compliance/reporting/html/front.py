"""Typesets the values in the tables and the lines of a report's front pages."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup, escape

from compliance.language.symbols import is_words
from compliance.presentation.sheets import Cell, Line, Table
from compliance.presentation.working import Working
from compliance.record_types import Heading, member_name
from compliance.reporting.html.typesetting import Typesetter
from compliance.units.table import UNITS

_SYMBOL = re.compile(r"(?<![\w.])([A-Zα-ω])_([A-Za-zα-ω]{1,5})\b")
_UNIT = re.compile(r"(?<=\d) ([A-Za-z][\w*/^]*)")
_ASSUMED = "\N{DAGGER}"
# In characters: what fits in the column of one member.
_LONGEST_WORD = 9
_NO_VALUE = "\N{EN DASH}"
_GAP = "\N{NO-BREAK SPACE}"


@dataclass(frozen=True)
class Column:
    """What stands in one column of a row, or across the columns of all members."""

    text: Markup
    span: int = 1
    origin: str = ""


@dataclass(frozen=True)
class TypesetRow:
    """A line of a table, as it is printed."""

    title: str
    symbol: Markup
    columns: list[Column]
    unit: Markup
    origins: list[str]
    # The id of a value of each stage, whose working the row refers to.
    ids: list[str]
    is_safety: bool


@dataclass(frozen=True)
class FrontTypesetter:
    """Writes the lines of the front pages, in a report's notation and units."""

    work: Callable[[Any], Working]

    def row(self, line: Line, table: Table) -> TypesetRow:
        """Typesets a line for the stages of a table."""
        by_stage = [line.cells.get(stage, []) for stage in table.members]
        cells = [cell for cells in by_stage for cell in cells]
        units = {self._figures(cell, line)[1] for cell in cells}
        unit = units.pop() if len(units) == 1 else None
        return TypesetRow(
            title=line.title,
            symbol=self._symbol(cells[0]),
            columns=[
                column
                for cells, members in zip(by_stage, table.members.values(), strict=True)
                for column in self._columns(cells, list(members), line, with_unit=unit is None)
            ],
            unit=unit or Markup(),
            origins=list(dict.fromkeys(cell.origin for cell in cells)),
            ids=[cells[0].id for cells in by_stage if cells and cells[0].id],
            is_safety=any(cell.entry.get("is_safety") for cell in cells),
        )

    def phrases(self, lines: Sequence[Line]) -> dict[str, list[Markup]]:
        """Writes lines as short phrases such as "z 21 / 76", by stage; and without a stage, if all stages agree."""
        by_stage: dict[str, list[Markup]] = {}
        for line in lines:
            for stage, cells in line.cells.items():
                by_stage.setdefault(stage, []).append(self._phrase(line, cells))
        first, *others = by_stage.values()
        return {"": first} if others and all(phrases == first for phrases in others) else by_stage

    @staticmethod
    def symbol(heading: Heading) -> Markup:
        """Writes the symbol of a value that may have no entry. One that is only words says nothing."""
        return Markup() if is_words(heading["symbol"]) else Markup(Typesetter.symbol(heading["symbol"]))

    @staticmethod
    def unit(unit: str) -> Markup:
        """Writes a unit."""
        return Markup(Typesetter.unit(unit))

    def _phrase(self, line: Line, cells: Sequence[Cell]) -> Markup:
        figures = list(dict.fromkeys(self._figures(cell, line) for cell in cells))
        if len({unit for _, unit in figures}) == 1:
            values = _with_unit(Markup(" / ").join(number for number, _ in figures), figures[0][1])
        else:
            values = Markup(" / ").join(_with_unit(*pair) for pair in figures)
        values += _ASSUMED if any(cell.origin == "assumed" for cell in cells) else ""
        entry = cells[0].entry
        if len(cells) == 1 and entry["member"]:
            values += f" ({member_name(entry)})"
        if line.is_renamed and all(cell.entry["value"] is True for cell in cells):
            return escape(line.title)
        if isinstance(entry["value"], str) and not line.is_renamed:
            return values
        label = escape(line.title) if line.is_renamed else self._symbol(cells[0]) or escape(line.title)
        return Markup("{} <b>{}</b>").format(label, values)

    def _columns(self, cells: list[Cell], members: list[str], line: Line, with_unit: bool) -> Iterator[Column]:
        def column(cell: Cell) -> Column:
            number, unit = self._figures(cell, line)
            return Column(_with_unit(number, unit) if with_unit else number, 1, cell.origin)

        by_member = {cell.entry["member"]: cell for cell in cells}
        own = [by_member.get(name, by_member.get("")) for name in members or [""]]
        columns = [column(cell) if cell else Column(Markup(_NO_VALUE)) for cell in own]
        is_text = not any(isinstance(cell.entry["value"], float) for cell in cells)
        if len(set(columns)) == 1 and (is_text or "" in by_member):
            yield replace(columns[0], span=len(columns))
        elif is_text and any(len(found.text) > _LONGEST_WORD for found in columns):
            marked = (found.text + (_ASSUMED if found.origin == "assumed" else "") for found in columns)
            is_input = all(found.origin == "input" for found in columns)
            yield Column(Markup(" / ").join(marked), len(columns), "input" if is_input else "")
        else:
            yield from columns

    def _symbol(self, cell: Cell) -> Markup:
        """Writes a number's symbol. One that is only the name of an input, spelled out, says nothing."""
        if not isinstance(cell.entry["value"], float) or is_words(cell.entry["symbol"]):
            return Markup()
        return Markup(self._working(cell).symbol(generic=True))

    def _figures(self, cell: Cell, line: Line) -> tuple[Markup, Markup]:
        """Writes a value and its unit."""
        if line.percent:
            return Markup("{:.0f}").format(100 * float(cell.entry["value"])), Markup("%")
        working = self._working(cell)
        return Markup(working.number()), Markup(working.unit())

    def _working(self, cell: Cell) -> Working:
        """Gives a value as its title names it, though formulas may be written with its reciprocal."""
        working = self.work(cell.entry)
        if working.is_reciprocal(working.entry):
            return self.work({name: part for name, part in cell.entry.items() if name != "us_symbol"})
        return working


def subscripted(sentence: str) -> Markup:
    """Typesets the symbols in a sentence, such as S_H."""
    return Markup(_SYMBOL.sub(r"\1<sub>\2</sub>", str(escape(sentence))))


def typeset(sentence: str) -> Markup:
    """Typesets the symbols in a sentence, and its units, such as N*m."""

    def unit(found: re.Match[str]) -> str:
        return _GAP + Typesetter.unit(found[1]) if found[1] in UNITS else found[0]

    return Markup(_UNIT.sub(unit, str(subscripted(sentence))))


def _with_unit(number: Markup, unit: Markup) -> Markup:
    return number + unit if unit in ("", "°") else number + _GAP + unit
