"""Reads one column's entries into the values that its key sets. A cell that cannot be read spoils only its own row."""

from dataclasses import dataclass, field
from functools import partial

import numpy as np

from compliance.batches.input_columns import InputColumn, plain
from compliance.design.inputs import Keys
from compliance.design.model import Design
from compliance.design.overrides import given_under, overridden
from compliance.design.typed_values import read_typed
from compliance.engine.arrays.arithmetic import converted
from compliance.engine.arrays.columns import Cells, Codes
from compliance.engine.arrays.masks import Array, Mask, collapse_mask, spread
from compliance.engine.arrays.rules import outside
from compliance.errors import AmbiguousNumber, UnplacedError, notify, suggest
from compliance.formulas.dimensions import NumberType
from compliance.language.fields import Range
from compliance.linking.linked import Node
from compliance.units.quantities import readings_of, unit_spelled
from compliance.units.table import Unit, units_like

# For each ruleset that reads a key, the values that it may set. Several differ in their unit.
KeyInputs = list[list[Node]]
_DOUBTS_NAMED = 3


@dataclass
class RowErrors:
    """Why rows cannot be used. Each keeps the first reason found."""

    size: int
    texts: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.which: Array = np.full(self.size, -1, np.int32)

    def of(self, row: int) -> str | None:
        return self.texts[int(self.which[row])] if self.which[row] >= 0 else None

    def add(self, rows: Mask, text: str) -> None:
        self.add_each(np.where(rows, 0, -1), [text])

    def add_each(self, which: Array, texts: list[str]) -> None:
        """`which` has for each row an index into `texts`, or -1."""
        new = (which >= 0) & (self.which < 0)
        self.which[new] = which[new] + len(self.texts)
        self.texts += texts


def inputs_of_key(key: str, design: Design, keys: Keys) -> KeyInputs:
    if not (given := given_under(key)):
        return keys.inputs_for(key)
    method, name = given
    if method not in design.rulesets:
        raise UnplacedError(f"{method} is not a method of this run", suggest(method, design.rulesets))
    return [[overridden(name, design.rulesets[method])]]


def read_cells(
    entries: InputColumn, inputs_for: KeyInputs, codes: Codes, faults: RowErrors, whole: bool = True
) -> dict[str, Cells]:
    """By the id of each value. Unless `whole`, a count may lie between two whole numbers."""
    units = _units(entries, inputs_for)
    entries = entries if units else entries.as_texts()
    read = {node.own.id: np.full(len(entries), np.nan) for nodes in inputs_for for node in nodes}
    for node, unit in units:
        values = read[node.own.id] = converted(entries.numbers, unit, node.own.unit)
        allowed = node.spec.range if whole else node.spec.range.fractional()
        wrong = np.flatnonzero(spread(outside(allowed, values), len(entries)) & ~np.isnan(values) & (faults.which < 0))
        if len(wrong):
            different, index = np.unique(entries.numbers[wrong], return_inverse=True)
            which = np.full(len(entries), -1)
            which[wrong] = index
            faults.add_each(which, [_out_of_range(entries, each, allowed, node.own.unit) for each in different])
    if entries.which is not None:
        for value_id, values in _read_texts(entries, entries.which, inputs_for, codes, faults).items():
            read[value_id] = np.where(entries.which < 0, read[value_id], values)
    return {value_id: Cells(values, collapse_mask(~np.isnan(values))) for value_id, values in read.items()}


def _out_of_range(entries: InputColumn, number: float, allowed: Range, unit: Unit) -> str:
    remedy = allowed.remedy(unit, None if entries.unit else number)
    if entries.unit == "%" and number <= 1:
        remedy += " A cell formatted as a percentage holds a fraction, and takes no [%] in its heading."
    return f"{entries.key}: {entries.typed(plain(number))} is out of range. {remedy}"


def _units(entries: InputColumn, inputs_for: KeyInputs) -> list[tuple[Node, Unit]]:
    """The values that a bare number in this column sets, each with the unit that it is in. None if it sets none."""
    numeric = [[node for node in nodes if isinstance(node.own.value_type, NumberType)] for nodes in inputs_for]
    spelled = partial(_spelled, entries.unit)
    found = [next(((node, unit) for node in nodes if (unit := spelled(node))), None) for nodes in numeric]
    if all(found):
        return list(filter(None, found))
    fitting = [unit.symbol for node in numeric[found.index(None)] for unit in units_like(node.own.unit)]
    if entries.unit:
        remedy = f"Use one of: {', '.join(fitting)}." if fitting and all(fitting) else "Leave it out."
        raise UnplacedError(f"{entries.unit!r} is not a unit of this key", remedy)
    if fitting and entries.which is None and not entries.blank().all():
        raise UnplacedError(
            "has no unit", f"Write it as {entries.key} [{fitting[0]}], or with one of: {', '.join(fitting)}."
        )
    return []


def _spelled(spelling: str, node: Node) -> Unit | None:
    found = unit_spelled(spelling, [node.own.unit], getattr(node.spec, "unit_optional", False))
    return found[0] if found else None


def _read_texts(
    entries: InputColumn, which: Array, inputs_for: KeyInputs, codes: Codes, faults: RowErrors
) -> dict[str, Array]:
    # The last entry of each serves the rows that have no text.
    read = {node.own.id: np.full(len(entries.texts) + 1, np.nan) for nodes in inputs_for for node in nodes}
    unreadable = np.full(len(entries.texts) + 1, -1)
    causes: list[str] = []
    doubts: dict[str, None] = {}
    for index, typed in enumerate(map(entries.typed, entries.texts)):
        was_point = entries.had_points and bool(readings_of(typed))
        try:
            for each in (read_typed(typed, nodes) for nodes in inputs_for):
                read[each.node.own.id][index] = codes.of(each.value)
                doubts |= {each.doubt.replace(",", ".", was_point): None} if each.doubt else {}
        except UnplacedError as fault:
            unreadable[index] = len(causes)
            blames_point = was_point and isinstance(fault, AmbiguousNumber)
            said = _beside_commas(typed) if blames_point else f"{fault.cause}. {fault.remedy}"
            causes.append(f"{entries.key}: {said}")
    faults.add_each(unreadable[which], causes)
    for doubt in list(doubts)[:_DOUBTS_NAMED]:
        notify(entries.place, doubt)
    if len(doubts) > _DOUBTS_NAMED:
        notify(entries.place, f"{len(doubts) - _DOUBTS_NAMED:,} more values were also read in the one way that fits.")
    return {value_id: values[which] for value_id, values in read.items()}


def _beside_commas(typed: str) -> str:
    cause = f"{typed.replace(',', '.', 1)} is ambiguous in a file that has decimal commas"
    return f"{cause}. Use one decimal mark throughout, and no mark for thousands."
