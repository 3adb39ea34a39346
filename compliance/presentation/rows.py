"""Arranges the table behind a sum or an extreme, for the terminal and the report."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice
from typing import cast

from compliance.formulas.figures import quantity
from compliance.formulas.notation import Notation
from compliance.presentation.values import value_entry
from compliance.presentation.working import Working
from compliance.record.registers import titled
from compliance.record_types import Record, RowsColumn, Scalar, SheetRow, ValueEntry
from compliance.value_ids import ValueId

# A short table has at most this many rows: those with the terms that count most.
MOST_ROWS_IN_SHORT = 24
_MOST_ROWS_OF_DATA = 50
_MOST_COLUMNS_JOINED = 9
_NO_VALUE = "–"


@dataclass(frozen=True)
class RowsTable:
    """A table as it is shown. All its text is in the notation that it was made with."""

    title: str
    # The symbol and the unit of each column after the first, which has the places.
    headings: list[tuple[str, str]]
    # Their titles, which say more where there is room.
    titles: list[str]
    # Each row's cells, and whether it is the one whose working is shown.
    rows: list[tuple[list[str], bool]]
    # How many rows a short table leaves out.
    left_out: int


def rows_tables(workings: Sequence[Working], is_short: bool) -> list[RowsTable]:
    """Arranges the tables of the members' entries of one rule: as one, if its columns fit."""
    columns = {column["id"] for working in workings for column in working.entry["rows"]["columns"]}
    together = [workings] if 0 < len(columns) <= _MOST_COLUMNS_JOINED else [[working] for working in workings]
    return [_table(group, _kept([working.entry for working in group], is_short)) for group in together]


def _table(workings: Sequence[Working], kept: Sequence[int]) -> RowsTable:
    first, words = workings[0], workings[0].notation.words
    table, index = first.entry["rows"], first.entry["arguments"][first.entry["aggregate"]["over"]]
    places = table["places"]
    by_id = {column["id"]: column for working in workings for column in working.entry["rows"]["columns"]}
    columns = [_column(first, column, kept) for column in by_id.values()]
    rows = [
        ([words(quantity(places[at], "")), *(cells[line] for _, cells in columns)], places[at] == index.get("value"))
        for line, at in enumerate(kept)
    ]
    titles = [words(titled(column)) for column in by_id.values()]
    return RowsTable(words(table["title"]), [heading for heading, _ in columns], titles, rows, len(places) - len(kept))


def tabulated_data(record: Record, work: Callable[[ValueEntry], Working], is_short: bool) -> dict[str, RowsTable]:
    """Arranges the tables of the values on the sheet of data, by section. A train shows those of its first stage."""
    entries: dict[str, ValueEntry] = {}
    for value_id in (value_id for row in _sheet_rows(record, "data") for value_id in row["values"]):
        if "rows" in (entry := value_entry(record, value_id)):
            entries.setdefault(ValueId.parse(value_id).name, entry)
    return {entry["section"]: _table([work(entry)], _first_rows(entry, is_short)) for entry in entries.values()}


def in_brief(record: Record) -> set[str]:
    """Finds the values on the rating sheet that the standard report need not work out."""
    return {value_id for row in _sheet_rows(record, "rating") if row.get("brief") for value_id in row["values"]}


def _sheet_rows(record: Record, sheet: str) -> Iterator[SheetRow]:
    for method in record["methods"].values():
        yield from chain.from_iterable(method.get("sheets", {}).get(sheet, {}).values())


def rows_in_text(entry: ValueEntry) -> Iterator[str]:
    """Yields the lines of an entry's table, for the terminal."""
    table = _table([Working(entry, Notation)], _kept([entry], is_short=True))
    grid = [["", *(symbol for symbol, _ in table.headings)], ["", *(unit for _, unit in table.headings)]]
    grid += (cells for cells, _ in table.rows)
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    for cells in filter(any, grid):
        yield " ".join(cell.rjust(width) for cell, width in zip(cells, widths, strict=True))
    if table.left_out:
        yield f"and {table.left_out} more, which count less. `check --json` has all."


def _first_rows(entry: ValueEntry, is_short: bool) -> range:
    count = len(entry["rows"]["places"])
    return range(min(count, _MOST_ROWS_OF_DATA) if is_short else count)


def _kept(entries: Sequence[ValueEntry], is_short: bool) -> Sequence[int]:
    """Picks all places; or for a short table those whose terms count most in any of these entries, in their order."""
    if not is_short:
        return range(len(entries[0]["rows"]["places"]))
    in_turn = dict.fromkeys(chain.from_iterable(zip(*map(_ranked, entries), strict=True)))
    return sorted(islice(in_turn, MOST_ROWS_IN_SHORT))


def _ranked(entry: ValueEntry) -> list[int]:
    terms, sign = entry["rows"]["terms"], 1 if entry["aggregate"]["function"] == "minimum" else -1
    return sorted(range(len(terms)), key=lambda place: (terms[place] is None, sign * (terms[place] or 0)))


def _column(working: Working, column: RowsColumn, kept: Sequence[int]) -> tuple[tuple[str, str], list[str]]:
    """Writes a column's heading and cells. All are in one unit, which is the one that suits the largest."""
    values = [column["values"][place] for place in kept]
    largest = max((abs(value) for value in values if isinstance(value, float)), default=0.0)
    unit = working.units.shown(largest, column["unit"])[1]

    def cell(value: Scalar | None) -> str:
        if isinstance(value, float):
            return working.notation.figures(working.units.written(value, column["unit"], unit)[0], "")
        return _NO_VALUE if value is None else working.notation.words(quantity(value, ""))

    symbol = replace(working, entry=cast("ValueEntry", column)).symbol()
    return (working.notation.linked(symbol, column["id"]), working.notation.unit(unit)), list(map(cell, values))
