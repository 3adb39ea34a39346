"""Reads an input that is a list: rows that are typed in the design, or the name of a file that holds them."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath

from compliance.design.model import Statement
from compliance.design.typed_values import is_readable, read_typed
from compliance.errors import Place, ProblemCollector, UnplacedError, suggest
from compliance.formulas.dimensions import NumberType
from compliance.formulas.figures import quantity
from compliance.language.entries import Input
from compliance.language.limits import MOST_ROWS
from compliance.language.lists import ListColumn, Listing, ListSpec
from compliance.language.scope import ValueRef
from compliance.linking.linked import Node
from compliance.parsing.documents import Data, Document
from compliance.record_types import StoredList

# From the file's name as the design has it, the design's own file and the list's shape, to the rows.
FetchList = Callable[[str, str, ListSpec], StoredList]

_TOTAL_WITHIN = 0.005


def no_list_files(named: str, _design_file: str, spec: ListSpec) -> StoredList:
    """Refuses a file, for a design that may have none read, such as one that is part of a ruleset."""
    raise UnplacedError(f"names the file {named!r}, and no file is read here", f"Type each {spec.row} in the design.")


def from_stored(lists: Mapping[str, StoredList]) -> FetchList:
    """Makes the function that takes the rows from those that a record or a design holds already."""
    return lambda named, design_file, spec: lists.get(named) or no_list_files(named, design_file, spec)


def refuse_too_many(count: int, spec: ListSpec) -> None:
    """Raises `UnplacedError` if a list has more rows than the limit."""
    if count > MOST_ROWS:
        cause = f"has more than the limit of {MOST_ROWS:,} {spec.row}s"
        raise UnplacedError(cause, f"Merge neighbouring {spec.row}s, each at the higher of their loads.")


class ListReader:
    """Reads the lists of one design, each once however many stages share it. `fetched` gathers those of files."""

    def __init__(self, fetch: FetchList = no_list_files) -> None:
        self._fetch = fetch
        self.fetched: dict[str, StoredList] = {}
        self._read: dict[tuple[int, int], Statement] = {}

    def statement(self, document: Document, key_path: tuple[str, ...], typed: Data, node: Node) -> Statement:
        """Reads what a design has under a list's key. Raises `InputError` with the line of each fault."""
        assert isinstance(node.spec, Input) and node.spec.rows
        if (known := (id(typed), id(node.spec))) not in self._read:
            self._read[known] = self._statement(document, key_path, typed, node, node.spec.rows)
        return self._read[known]

    def _statement(
        self, document: Document, key_path: tuple[str, ...], typed: Data, node: Node, spec: ListSpec
    ) -> Statement:
        place = document.place(*key_path)
        rows: Sequence[Data]
        if isinstance(typed, str):
            stored = self.fetched[typed] = self._fetch(typed, document.file, spec)
            file = str(PurePath(document.file).parent / typed)
            rows, places = [dict(row) for row in stored["rows"]], [Place(file, line) for line in stored["lines"]]
        else:
            rows = typed if isinstance(typed, list) else []
            places = [document.place(*key_path, number) for number in range(min(len(rows), MOST_ROWS))]
        if not rows:
            remedy = f"List them, each as - {{{_example(spec)}}}, or name a CSV or xlsx file that has them."
            raise UnplacedError(f"has no {spec.row}s", remedy)
        refuse_too_many(len(rows), spec)
        listing, doubts = _RowReader(node, spec).read(rows, places)
        _refuse_wrong_totals(listing, spec)
        counted = f"{len(rows)} {spec.row}{'s' if len(rows) > 1 else ''}"
        summary = f"{counted} in {typed}" if isinstance(typed, str) else counted
        return Statement(
            node.own.key, summary, float(len(rows)), place, doubt=" ".join(doubts) or None, listing=listing
        )


class _RowReader:
    def __init__(self, node: Node, spec: ListSpec) -> None:
        self._spec = spec
        self._columns = {name: _as_input(node, column) for name, column in spec.columns.items()}
        self._doubts: dict[str, str] = {}
        # Most rows repeat a speed or a duration.
        self._values: dict[tuple[str, str], float] = {}

    def read(self, rows: Sequence[Data], places: Sequence[Place]) -> tuple[Listing, list[str]]:
        """Reads all rows, and returns them with a note on each column in which a number could be read in two ways."""
        problems, read = ProblemCollector(), []
        for number, (row, place) in enumerate(zip(rows, places, strict=True), 1):
            named = replace(place, key=", ".join(filter(None, (place.key, f"{self._spec.row} {number}"))))
            with problems.at(named):
                read.append(self._row(row, named, problems))
        problems.raise_any()
        columns = {name: tuple(row.get(name) for row in read) for name in self._columns}
        return Listing(columns), list(self._doubts.values())

    def _row(self, row: Data, place: Place, problems: ProblemCollector) -> dict[str, float]:
        if not isinstance(row, dict):
            raise UnplacedError("is not a set of keys and values", f"Write it as {{{_example(self._spec)}}}.")
        values: dict[str, float] = {}
        for heading, typed in row.items():
            if typed is not None and not self._spec.is_label(heading):
                with problems.at(replace(place, key=f"{place.key}, {heading}")):
                    name = self._column(heading, typed, values)
                    # A cell that cannot be read still counts as stated, so that it is reported once.
                    values[name] = math.nan
                    values[name] = self._value(name, self._spec.with_unit(heading, name, str(typed)))
        for group in self._spec.one_of:
            if len(stated := [name for name in group if name in values]) != 1:
                cause = f"has both {' and '.join(stated)}" if stated else f"has no {' or '.join(group)}"
                problems.add(place, cause, "State one of them.")
        return values

    def _column(self, heading: str, typed: Data, earlier: Mapping[str, float]) -> str:
        if not isinstance(typed, str):
            raise UnplacedError("needs a single value", "State one, or remove the key.")
        names = self._spec.columns_called(heading)
        if not names:
            raise UnplacedError(f"is not a key of a {self._spec.row}", suggest(heading, self._columns))
        if len(names) > 1:
            names = [name for name in names if is_readable(typed, [self._columns[name]])] or names
        if names[0] in earlier:
            raise UnplacedError(f"states the {names[0]} a second time", "Keep one of them.")
        return names[0]

    def _value(self, name: str, typed: str) -> float:
        if (name, typed) not in self._values:
            try:
                read = read_typed(typed, [self._columns[name]])
            except UnplacedError:
                remedy = self._spec.columns[name].if_negative
                if remedy and typed.lstrip().startswith(("-", "−", "–")):
                    raise UnplacedError(f"{typed} is negative", remedy) from None
                raise
            self._values[name, typed] = float(read.value)
            if read.doubt:
                self._doubts.setdefault(name, read.doubt)
        return self._values[name, typed]


def _as_input(node: Node, column: ListColumn) -> Node:
    """Makes an input of a column, so that its cells are read as any other value of a design is."""
    fields = {name: getattr(column, name) for name in ("title", "unit", "range", "usual")}
    own = ValueRef(node.own.id, NumberType.of(column.unit), column.unit, node.own.key)
    return replace(node, spec=Input.model_construct(**fields), own=own)


def _refuse_wrong_totals(listing: Listing, spec: ListSpec) -> None:
    for name, column in spec.columns.items():
        values = [value for value in listing.columns[name] if value is not None]
        if column.total is None or not values:
            continue
        if len(values) < len(listing.columns[name]):
            lacking = listing.columns[name].index(None) + 1
            raise UnplacedError(
                f"{spec.row} {lacking} has no {name}, as others have", f"State a {name} for all or none."
            )
        if abs(sum(values) / column.total - 1) > _TOTAL_WITHIN:
            found, wanted = (_amount(total, column) for total in (sum(values), column.total))
            raise UnplacedError(f"its {name}s add up to {found}", f"Make them add up to {wanted}.")


def _amount(value: float, column: ListColumn) -> str:
    return quantity(value, column.unit.symbol) if column.unit.symbol else quantity(100 * value, "%")


def _example(spec: ListSpec) -> str:
    others = {name for group in spec.one_of for name in group[1:]}
    return ", ".join(f"{name}: ..." for name in spec.columns if name not in others)
