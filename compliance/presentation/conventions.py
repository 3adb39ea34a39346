"""Settles, once for a whole record, how each value is written, so that it looks the same wherever it stands."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from compliance.formulas import tree
from compliance.formulas.parser import parse
from compliance.formulas.simplifying import ZERO, without_zeros
from compliance.presentation.units import Units
from compliance.record import registers
from compliance.record_types import Argument, CriterionEntry, Record, Scalar, ValueEntry

# A symbol and its value. Entries, arguments and inputs all have those, though only arguments have an id.
Known = tuple[str, Scalar]
# Lengths that stand together may be shown in the fine unit up to this multiple of its usual limit.
_FINE_REACH = 10


@dataclass(frozen=True)
class Conventions:
    """What a report knows of a value from the rest of the record."""

    values: Mapping[str, ValueEntry]
    # The unit to show each length in.
    length_units: Mapping[Known, str]
    # The safeties, which are rounded down also where a formula reads them.
    safeties: frozenset[Known]
    # The ids of the angles that are stated or assumed as 0, and of what vanishes with them: a spur gear's helix terms.
    zeros: frozenset[str]

    @classmethod
    def of(cls, record: Record, units: Units) -> "Conventions":
        """Works out the conventions of a record in a system of units."""
        values = all_values(record)
        safeties = frozenset((entry["symbol"], entry["value"]) for entry in values.values() if entry.get("is_safety"))
        return cls(values, _length_units(record, values, units), safeties, _zeros(values))


def all_values(record: Record) -> dict[str, ValueEntry]:
    """Gives the values of all methods by id."""
    return {str(value_id): entry for value_id, entry in registers.all_values(record["methods"])}


def zero_references(entry: ValueEntry | CriterionEntry, zeros: frozenset[str] | set[str]) -> list[str]:
    """Lists the names by which an entry reads the values in `zeros`."""
    return [reference for reference, argument in entry.get("arguments", {}).items() if argument["id"] in zeros]


def _zeros(values: Mapping[str, ValueEntry]) -> frozenset[str]:
    waiting = {value_id: entry for value_id, entry in values.items() if entry["value"] == 0}
    zeros: set[str] = set()

    def vanishes(entry: ValueEntry) -> bool:
        if entry["origin"] in ("input", "default"):
            return entry["unit"] == "deg"
        return without_zeros(parse(entry.get("formula", "1")).tree, zero_references(entry, zeros)) is ZERO

    while found := [value_id for value_id, entry in waiting.items() if value_id not in zeros and vanishes(entry)]:
        zeros.update(found)
    return frozenset(zeros)


def _length_units(record: Record, values: Mapping[str, ValueEntry], units: Units) -> dict[Known, str]:
    """Gives one unit to each group of lengths: the fine one if some are very short and none is long."""
    groups: dict[Known, set[Known]] = {}
    for together in _lengths_together(record, values):
        # A length of 0 reads the same in any unit, and would join groups that have nothing else in common.
        joined = set().union(*(groups.get(known, {known}) for known in together if known[1]))
        groups.update(dict.fromkeys(joined, joined))
    fine, limit = units.fine
    chosen: dict[Known, str] = {}
    for group in {id(group): group for group in groups.values()}.values():
        sizes = [abs(float(value)) for _, value in group]
        is_fine = min(sizes) < limit and max(sizes) < _FINE_REACH * limit
        chosen |= dict.fromkeys(group, fine if is_fine else units.swaps.get("mm", "mm"))
    return chosen


def _lengths_together(record: Record, values: Mapping[str, ValueEntry]) -> Iterator[list[Known]]:
    """Yields the lengths that are added or compared, are the members' values of one rule, or come from one table."""
    alike: dict[tuple[object, ...], list[Known]] = {}
    for entry in values.values():
        own = [(entry["symbol"], entry["value"])] if entry["unit"] == "mm" else []
        alike.setdefault((entry["declared_in"], entry["symbol"], entry["title"]), []).extend(own)
        if "table" in entry:
            alike.setdefault((entry["table"]["id"],), []).extend(own)
        if "formula" in entry and "empirical" not in entry:
            whole, *parts = _joined_in(entry["formula"], entry["arguments"])
            yield from (own + whole, *parts)
    yield from alike.values()
    for method in record["methods"].values():
        for criterion in (*method["checks"].values(), *method["advisories"].values()):
            if "condition" in criterion:
                yield from _joined_in(criterion["condition"]["when"], criterion["arguments"], is_condition=True)


def _joined_in(formula: str, arguments: Mapping[str, Argument], is_condition: bool = False) -> list[list[Known]]:
    """Lists the lengths that each test of a condition joins; or those of a whole formula, and then of each part."""
    lengths = frozenset(name for name, argument in arguments.items() if argument.get("unit") == "mm")
    joined = _names_joined(formula, lengths, is_condition)
    return [[(arguments[name]["symbol"], arguments[name]["value"]) for name in names] for names in joined]


@lru_cache(maxsize=4096)
def _names_joined(formula: str, lengths: frozenset[str], is_condition: bool) -> list[tuple[str, ...]]:
    parts = (tree.tests_in if is_condition else tree.walk)(parse(formula).tree)
    return list(dict.fromkeys(tuple(_terms(part, lengths)) for part in parts))


def _terms(part: tree.Tree, lengths: frozenset[str]) -> Iterator[str]:
    """Yields the names of the lengths that a part adds up or compares, each with any factor that it has."""
    match part:
        case tree.Name(reference) if reference in lengths:
            yield reference
        case tree.Arithmetic("*", left, right):
            sides = [list(_terms(side, lengths)) for side in (left, right)]
            yield from () if all(sides) else sides[0] + sides[1]
        case tree.Arithmetic("/", above, tree.Number()):
            yield from _terms(above, lengths)
        case tree.Arithmetic("+" | "-") | tree.Negative() | tree.Compare() | tree.Call("min" | "max" | "abs"):
            for inner in tree.parts_in(part):
                yield from _terms(inner, lengths)
