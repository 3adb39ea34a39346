"""Selects what the working of a method shows: the steps that calculate something, and the values that they start from.

Whatever a selected step reads is itself a step or a starting value, so no number is left without its origin.
"""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from typing import cast

from compliance.formulas import tree
from compliance.formulas.parser import parse
from compliance.formulas.simplifying import RECIPROCAL
from compliance.presentation.conditions import compares_numbers, settled, telling_tests
from compliance.presentation.conventions import all_values
from compliance.presentation.findings import strength_checks
from compliance.presentation.working import Working
from compliance.record.builder import replaced_value
from compliance.record_types import CriterionEntry, MethodEntry, Record, ValueEntry
from compliance.value_ids import ValueId

# The fields of a value that hands another on, which it keeps when it takes over that one's working.
_OWN_FIELDS = ("title", "symbol", "us_symbol", "member", "member_name", "index", "section", "is_safety")
# A value with any of these does more than hand another on.
_MORE_THAN_HANDING_ON = ("empirical", "rounded", "largest_of", "curve", "table")


@dataclass(frozen=True)
class StartingValue:
    """A value that the steps read and do not work out. `source` is the id of the one that it is equal to."""

    entry: ValueEntry
    source: str
    # It is a constant only because some terms vanish, as the helix factor of a spur gear is.
    vanishes: bool = False


@dataclass
class Selection:
    """One method's steps and starting values, by id and in the record's order."""

    steps: dict[str, ValueEntry] = field(default_factory=dict)
    starting_values: dict[str, StartingValue] = field(default_factory=dict)
    # For a step that took over the working of values which it only handed on: their ids.
    absorbed: dict[str, list[str]] = field(default_factory=dict)
    # What the working has to arrive at. All other steps are on the way there.
    goals: set[str] = field(default_factory=set)
    # The ids of the values that each step shows.
    reads: dict[str, set[str]] = field(default_factory=dict)

    def by_section(self) -> dict[str, list[dict[str, ValueEntry]]]:
        """Groups the steps by section, with the members' values of each rule together.

        A rule that an earlier section reads is moved there, so that the working can be read from the top down.
        """
        rules: dict[tuple[str, ...], dict[str, ValueEntry]] = {}
        for value_id, entry in self.steps.items():
            rules.setdefault((entry["section"], ValueId.parse(value_id).base, entry["title"]), {})[value_id] = entry
        rule_of = {value_id: rule for rule, members in rules.items() for value_id in members}
        sections: dict[str, list[dict[str, ValueEntry]]] = {section: [] for section, *_ in rules}
        placed: set[tuple[str, ...]] = set()

        def place(rule: tuple[str, ...], section: str) -> None:
            placed.add(rule)
            read = {rule_of.get(other) for value_id in rules[rule] for other in self.reads.get(value_id, ())}
            for earlier in [other for other in rules if other in read]:
                # Within a section the order is the ruleset's, in which a root comes before its loop.
                if earlier not in placed and earlier[0] != section:
                    place(earlier, section)
            sections[section].append(rules[rule])

        for section in sections:
            for rule in rules:
                if rule[0] == section and rule not in placed:
                    place(rule, section)
        return {section: listed for section, listed in sections.items() if listed}


class Selector:
    """Selects the methods' steps in the order in which they are printed, since none repeats an earlier one's.

    A `condensed` working omits the limits of validity that are met, and is printed without the methods that it reads.
    `wanted` has the ids of the values that other pages refer to.
    """

    def __init__(
        self, record: Record, work: Callable[[ValueEntry], Working], condensed: bool, wanted: Collection[str]
    ) -> None:
        self._record, self._work, self._condensed, self._wanted = record, work, condensed, set(wanted)
        self._values = all_values(record)
        # The id of each step selected so far, by what it calculates.
        self._printed: dict[tuple[object, ...], str] = {}

    def select(self, method_id: str) -> Selection:
        """Selects the working of a method."""
        found = Selection(goals=set(self._goals(method_id)))
        seen: set[str] = set()
        waiting = list(found.goals)
        while waiting:
            if (value_id := waiting.pop()) in seen or value_id not in self._values:
                continue
            seen.add(value_id)
            entry = self._values[value_id]
            if starting := self._as_starting_value(value_id, method_id):
                if isinstance(entry["value"], float):
                    found.starting_values[value_id] = starting
            elif isinstance(entry["value"], float) or self._is_calculated_choice(entry):
                found.steps[value_id] = entry
                found.reads[value_id] = set(self._reads(entry))
                waiting += found.reads[value_id]
        order = {value_id: place for place, value_id in enumerate(self._values)}
        found.steps = dict(sorted(found.steps.items(), key=lambda step: order[step[0]]))
        found.starting_values = dict(sorted(found.starting_values.items(), key=lambda value: order[value[0]]))
        self._absorb(found)
        for value_id in found.steps:
            self._printed.setdefault(self._calculation(value_id), value_id)
        return found

    def _goals(self, method_id: str) -> Iterator[str]:
        """Yields what a method's working has to arrive at."""
        method = self._record["methods"][method_id]
        own = [str(ValueId(method_id, name)) for name in method["values"]]
        yield from (value_id for value_id in own if value_id in self._wanted or value_id in self._record["overrides"])
        yield from method.get("main_values", ())
        warnings = (advisory for advisory in method["advisories"].values() if advisory["verdict"] == "warning")
        for criterion in (*method["checks"].values(), *warnings):
            yield from _arguments(criterion)
        others = (other for key, other in self._record["methods"].items() if key != method_id)
        read_by_others = {read for other in others for read in _read_in(other)}.intersection(own)
        if not self._condensed:
            yield from read_by_others
        # What nothing reads is a result in its own right, unless the method only serves others. Without a safety for
        # each check, there may be nothing else to arrive at.
        safeties = [check["safety"] for check in strength_checks(method)]
        if None in safeties or not (read_by_others or (self._condensed and safeties)):
            read = set(_read_in(method))
            yield from (value_id for value_id in own if value_id not in read)

    def _as_starting_value(self, value_id: str, method_id: str) -> StartingValue | None:
        """Returns a value as a starting value, or None if this method has to show how it comes about."""
        entry = self._values[value_id]
        if entry["origin"] in ("input", "default") or ValueId.parse(value_id).method != method_id:
            return StartingValue(entry, value_id)
        if earlier := self._printed.get(self._calculation(value_id)):
            return None if earlier == value_id or entry["origin"] == "given" else StartingValue(entry, earlier)
        if source := self._handed_on(entry):
            further = self._as_starting_value(source, method_id)
            if further:
                return StartingValue(entry, further.source, further.vanishes)
        formula = self._work(entry).formula
        if entry["origin"] == "formula" and isinstance(formula, tree.Number) and parse(entry.get("formula", "0")).names:
            return StartingValue(entry, value_id, vanishes=True)
        return None

    def _handed_on(self, entry: ValueEntry) -> str | None:
        """Returns the id of the value that an entry merely hands on, if that is all it does."""
        formula = self._work(entry).formula
        if (
            entry["origin"] != "formula"
            or not isinstance(formula, tree.Name)
            or formula.reference.startswith(RECIPROCAL)
        ):
            return None
        if any(name in entry for name in (*_MORE_THAN_HANDING_ON, "notes")):
            return None
        source = entry["arguments"][formula.reference]["id"]
        is_decided = any(compares_numbers(entry, test) for test, _ in telling_tests(entry))
        return source if source in self._values and not is_decided else None

    def _calculation(self, value_id: str) -> tuple[object, ...]:
        """Describes a value's calculation so that two methods of one stage which share it give the same."""
        (method_id, name), entry = ValueId.parse(value_id), self._values[value_id]
        read = tuple((reference, argument.get("value")) for reference, argument in entry.get("arguments", {}).items())
        stage = self._record["methods"][method_id]["stage"]
        return stage, name, entry["declared_in"], entry["origin"], entry["value"], entry.get("formula"), read

    def _is_calculated_choice(self, entry: ValueEntry) -> bool:
        """Tells whether a choice is overridden or follows from numbers. Any other only steers the rules."""
        axes = entry["table"]["axes"] if "table" in entry else []
        return (
            entry["origin"] == "given"
            or "stands_at" in entry
            or any(isinstance(axis["at"], float) for axis in axes)
            or any(compares_numbers(entry, test) for test, _ in telling_tests(entry))
        )

    def _reads(self, entry: ValueEntry) -> Iterator[str]:
        """Yields the ids of the values that an entry's step shows. That is all it read, but for what is left out."""
        arguments, working = entry.get("arguments", {}), self._work(entry)
        limits = [test for limit in entry.get("limits", ()) for test, _ in settled(limit)]
        tests = [test for condition in entry.get("branch", ()) for test, _ in settled(condition)]
        parts = [
            parse(entry.get("formula", "0")).tree,
            *([parse(entry["root"]["solve"]).tree] if "root" in entry else []),
        ]
        parts += [parse(axis["by"]).tree for axis in entry["table"]["axes"]] if "table" in entry else []
        shown = [
            *parts,
            *(test for test, _ in telling_tests(entry)),
        ]
        shown += [] if self._condensed else [test for test in limits if compares_numbers(entry, test)]
        unshown = _names([*parts, *tests, *limits]) - _names(map(working.as_printed, shown))
        # An equality is printed as it stands, even if its terms vanish elsewhere.
        unshown -= _names(
            test for test, _ in telling_tests(entry) if isinstance(test, tree.Compare) and test.operators == ("==",)
        )
        yield from (read["id"] for name, read in arguments.items() if name not in unshown and "value" in read)
        if "rows" in entry:
            yield from (column["id"] for column in entry["rows"]["columns"])
        if replaced := replaced_value(entry):
            yield from self._reads(replaced)

    def _absorb(self, found: Selection) -> None:
        """Prints the working of a value that is only handed on under the name of the one that takes it."""
        rules = {value_id: ValueId.parse(value_id).base for value_id in found.steps}
        reading_rules = {(read, rules[reader]) for reader, reads in found.reads.items() for read in reads}
        times_read = Counter(read for read, _ in reading_rules)
        takers: dict[str, list[str]] = {}
        for value_id, entry in found.steps.items():
            if source := self._handed_on(entry):
                takers.setdefault(source, []).append(value_id)
        for source in [value_id for value_id in found.steps if value_id in takers]:
            worked, taken_by = found.steps[source], takers[source]
            is_handed_on_only = source not in found.goals and times_read[source] == 1 and worked["origin"] != "given"
            if not is_handed_on_only or any(self._values[taker]["unit"] != worked["unit"] for taker in taken_by):
                continue
            if worked["member"] and [self._values[taker]["member"] for taker in taken_by] != [worked["member"]]:
                continue
            for taker in taken_by:
                found.reads[taker] = found.reads[source]
                found.steps[taker] = _under_the_name_of(self._values[taker], worked)
            found.absorbed[taken_by[0]] = [source, *found.absorbed.pop(source, [])]
            del found.steps[source]


def _under_the_name_of(taker: ValueEntry, worked: ValueEntry) -> ValueEntry:
    own = {name: part for name, part in taker.items() if name in _OWN_FIELDS}
    entry = cast("ValueEntry", {name: part for name, part in worked.items() if name not in _OWN_FIELDS} | own)
    entry["errata"] = [*worked.get("errata", ()), *taker.get("errata", ())]
    return entry


def _names(parts: Iterable[tree.Tree]) -> set[str]:
    return {name.removeprefix(RECIPROCAL) for part in parts for name in tree.names_in(part)}


def _arguments(entry: ValueEntry | CriterionEntry) -> list[str]:
    return [argument["id"] for argument in entry.get("arguments", {}).values() if "value" in argument]


def _read_in(method: MethodEntry) -> Iterator[str]:
    """Yields the ids of the values that a method's values, checks and advisories read."""
    replaced = filter(None, map(replaced_value, method["values"].values()))
    for entry in (*method["values"].values(), *replaced):
        yield from _arguments(entry)
    for criterion in (*method["checks"].values(), *method["advisories"].values()):
        yield from _arguments(criterion)
