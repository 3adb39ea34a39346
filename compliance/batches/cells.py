"""Reads one column's cells into the values that its key sets. A cell that cannot be read spoils only its own row."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from compliance.batches.input_columns import InputColumn, plain
from compliance.design.inputs import Keys
from compliance.design.model import Design
from compliance.design.overrides import given_under
from compliance.design.train_keys import given_nodes
from compliance.design.typed_values import read_typed, takes_both_ends
from compliance.engine.arrays.arithmetic import converted
from compliance.engine.arrays.columns import Cells, Codes
from compliance.engine.arrays.masks import Array, Mask, collapse_mask, spread
from compliance.engine.arrays.rules import outside
from compliance.errors import AmbiguousNumber, Place, UnplacedError, notify
from compliance.formulas.dimensions import NumberType
from compliance.language.fields import Range
from compliance.linking.linked import Node
from compliance.linking.stages import stage_and_key
from compliance.units.decimal_marks import ambiguous_point, readings_of, with_point_restored
from compliance.units.quantities import unit_spelled
from compliance.units.table import Unit, units_like

# For each ruleset that reads a key, the values that it may set. Several differ in their unit.
KeyInputs = list[list[Node]]
_NOTES_GIVEN = 3


@dataclass
class RowErrors:
    """The reasons why rows cannot be used. Each row keeps the first one found."""

    size: int
    texts: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.which: Array = np.full(self.size, -1, np.int32)

    def of(self, row: int) -> str | None:
        """Gives a row's reason, if it has one."""
        return self.texts[int(self.which[row])] if self.which[row] >= 0 else None

    def add(self, rows: Mask, text: str) -> None:
        """Gives these rows one reason."""
        self.add_each(np.where(rows, 0, -1), [text])

    def add_each(self, which: Array, texts: list[str]) -> None:
        """Gives rows different reasons. `which` has for each row an index into `texts`, or -1."""
        new = (which >= 0) & (self.which < 0)
        self.which[new] = which[new] + len(self.texts)
        self.texts += texts


def inputs_of_key(key: str, design: Design, keys: Keys) -> KeyInputs:
    """Finds the values that a key sets, be it an input or a given value."""
    if keys.takes_list(key):
        raise UnplacedError("is a list, which is the same for all rows", "State it in the base design.")
    if not given_under(stage_and_key(key)[1]):
        folders = design.catalogue.folders
        if key not in keys and (readers := [name for name in folders if key in folders[name].manifest.runs_with]):
            remedy = f"State it in the base design too, or name {' or '.join(readers)} under its methods."
            raise UnplacedError("is read by no method of this run", remedy)
        if key not in keys and (staged := [known for known in keys if stage_and_key(known)[1] == key]):
            raise UnplacedError("reaches no stage, since each states its own", f"Write {' or '.join(staged)}.")
        return keys.inputs_for(key)
    return [[node] for node in given_nodes(design, key)]


def read_cells(
    column: InputColumn, inputs_for: KeyInputs, codes: Codes, faults: RowErrors, whole: bool = True
) -> dict[str, Cells]:
    """Reads a column into cells, by the id of each value. Unless `whole`, a count may be a fraction."""
    units = _units(column, inputs_for)
    column = column if units else column.as_texts()
    read = {node.own.id: np.full(len(column), np.nan) for nodes in inputs_for for node in nodes}
    for node, unit in units:
        values = read[node.own.id] = converted(column.numbers, unit, node.own.unit)
        allowed = node.spec.range if whole else node.spec.range.fractional()
        wrong = np.flatnonzero(spread(outside(allowed, values), len(column)) & ~np.isnan(values) & (faults.which < 0))
        if len(wrong):
            different, index = np.unique(column.numbers[wrong], return_inverse=True)
            which = np.full(len(column), -1)
            which[wrong] = index
            faults.add_each(which, [_out_of_range(column, number, allowed, node.own.unit) for number in different])
    if column.which is not None:
        for value_id, values in _read_texts(column, column.which, inputs_for, codes, faults).items():
            read[value_id] = np.where(column.which < 0, read[value_id], values)
    return {value_id: Cells(values, collapse_mask(~np.isnan(values))) for value_id, values in read.items()}


def _out_of_range(column: InputColumn, number: float, allowed: Range, unit: Unit) -> str:
    remedy = allowed.remedy(unit, None if column.unit else number)
    if column.unit == "%" and number <= 1:
        remedy += " A cell formatted as a percentage holds a fraction, and takes no [%] in its heading."
    return f"{column.key}: {column.typed(plain(number))} is out of range. {remedy}"


def _units(column: InputColumn, inputs_for: KeyInputs) -> list[tuple[Node, Unit]]:
    """Finds the values that a bare number in this column sets, each with the unit that the number is in."""
    numeric = [[node for node in nodes if isinstance(node.own.value_type, NumberType)] for nodes in inputs_for]
    spelled = partial(_spelled, column.unit)
    found = [next(((node, unit) for node in nodes if (unit := spelled(node))), None) for nodes in numeric]
    if all(found):
        return list(filter(None, found))
    fitting = [unit.symbol for node in numeric[found.index(None)] for unit in units_like(node.own.unit)]
    if column.unit:
        remedy = f"Use one of: {', '.join(fitting)}." if fitting and all(fitting) else "Leave it out."
        raise UnplacedError(f"{column.unit!r} is not a unit of this key", remedy)
    if fitting and column.which is None and not column.blank().all():
        raise UnplacedError(
            "has no unit", f"Write it as {column.key} [{fitting[0]}], or with one of: {', '.join(fitting)}."
        )
    return []


def _spelled(spelling: str, node: Node) -> Unit | None:
    found = unit_spelled(spelling, [node.own.unit], getattr(node.spec, "unit_optional", False))
    return found[0] if found else None


def _read_texts(
    column: InputColumn, which: Array, inputs_for: KeyInputs, codes: Codes, faults: RowErrors
) -> dict[str, Array]:
    """Reads each different text once, and spreads the values over the rows."""
    # The last entry of each serves the rows that have no text.
    read = {node.own.id: np.full(len(column.texts) + 1, np.nan) for nodes in inputs_for for node in nodes}
    unreadable = np.full(len(column.texts) + 1, -1)
    causes: list[str] = []
    doubts: dict[str, None] = {}
    ends: dict[str, None] = {}
    for index, typed in enumerate(map(column.typed, column.texts)):
        was_point = column.had_points and bool(readings_of(typed))
        try:
            for nodes in inputs_for:
                value = read_typed(typed, nodes)
                read[value.node.own.id][index] = codes.of(value.value)
                if value.assumed:
                    ends[f"{typed} was read as {value.text}."] = None
                if value.doubt:
                    doubts[with_point_restored(value.doubt) if was_point else value.doubt] = None
        except UnplacedError as raised:
            error = ambiguous_point(typed) if was_point and isinstance(raised, AmbiguousNumber) else raised
            unreadable[index] = len(causes)
            causes.append(f"{column.key}: {error.cause}. {error.remedy}")
    faults.add_each(unreadable[which], causes)
    notify_of_first(column.place, list(doubts), "were also read in the one way that fits")
    notify_of_first(column.place, [] if takes_both_ends(inputs_for) else list(ends), "are also ranges")
    return {value_id: values[which] for value_id, values in read.items()}


def notify_of_first(place: Place, notes: Sequence[str], of_the_rest: str) -> None:
    """Gives the first few notes on a column's values, and counts the rest."""
    for note in notes[:_NOTES_GIVEN]:
        notify(place, note)
    if len(notes) > _NOTES_GIVEN:
        notify(place, f"{len(notes) - _NOTES_GIVEN:,} more values {of_the_rest}.")
