"""Works out the values of a design by its compiled rules, on demand and each once."""

from collections.abc import Callable, Mapping
from copy import copy
from functools import partial
from typing import TYPE_CHECKING, Any, Self

from compliance.design.model import Design, Statement
from compliance.engine.compiled.slots import RuleFunction, compiled
from compliance.engine.evaluator import stated_in_another_unit
from compliance.errors import Place
from compliance.formulas.expression import Expression
from compliance.formulas.solving import Sample
from compliance.language.code_writer import GAPS
from compliance.language.entries import Rule
from compliance.language.limits import WorkBudget
from compliance.language.scope import Gap, NoValue
from compliance.linking.linked import Linked, Node, Ruleset
from compliance.record_types import Scalar

if TYPE_CHECKING:
    from compliance.engine.arrays.one_design import OneDesign

# Stands for every cause. Whoever shows a cause to the user asks the tracer for it.
_UNTRACED = (Gap("The compiled engine keeps no causes."),)
_SLOTS_COPIED_IN_A_STEP = 100
_Search = Callable[[Callable[[float], float], float, float], Sample | None]


class CompiledRating:
    """The values of one design, equal to the tracer's. A slot that was tried holds its value, or None for a gap."""

    def __init__(self, design: Design, budget: WorkBudget | None = None) -> None:
        self.design = design
        self.stated = {**design.stated, **design.given} if design.given else design.stated
        self.budget = budget or design.work_budget()
        self._program = program = compiled(design.program)
        self._spend_on_slots()
        self._values = _input_values(design)
        self._tried = bytearray(program.inputs)
        self._functions = program.functions
        self._places: OneDesign | None = None
        if design.given:
            self._functions = self._functions.copy()
            for value_id in design.given.keys() & program.slots.keys():
                slot = program.slots[value_id]
                self._functions[slot] = partial(_given_value, program.nodes[slot], design.given[value_id].value)
        self.out_of_scope: dict[str, tuple[Gap, ...]] = {}
        for ruleset in design.rulesets.values():
            self.out_of_scope[ruleset.id] = () if self._is_in_scope(ruleset) else _UNTRACED
            if self.out_of_scope[ruleset.id]:
                for slot in program.by_ruleset[ruleset.id]:
                    self._tried[slot] = True

    def value(self, value_id: str) -> Scalar:
        """Returns a value in its record unit, or raises `NoValue`."""
        slot = self._program.slots[value_id]
        try:
            return self._values[slot] or self.work(slot)
        except GAPS:
            raise NoValue(_UNTRACED) from None

    def is_stated(self, value_id: str) -> bool:
        """Tells whether the design itself holds an input, or gives a rule's value."""
        return value_id in self.stated

    def decide(self, linked: Linked[Any], condition: Expression) -> bool:
        """Tells whether one of an entry's conditions holds, or raises `NoValue`."""
        function = self._program.condition(linked, condition)
        try:
            return bool(function(self._values, self.work, self))
        except GAPS:
            raise NoValue(_UNTRACED) from None

    @property
    def has_used_an_index(self) -> bool:
        """Whether a value so far has run over an index, which takes far longer than any other rule."""
        return self._places is not None

    def copy(self) -> Self:
        """Returns a rating that has the same values so far, and goes on by itself with a fresh budget."""
        twin = self._fork()
        twin.budget = self.design.work_budget()
        return twin

    def variant(self, design: Design) -> "CompiledRating":
        """Rates a design that is like this one, and reworks only what the differences reach."""
        variant = CompiledRating(design, self.budget)
        if variant._program is not self._program or _outside(variant) != _outside(self):
            return variant
        values, tried = self._values.copy(), self._tried.copy()
        for slot in self._program.reached_from(self._changed(variant)):
            values[slot], tried[slot] = variant._values[slot], variant._tried[slot]
        variant._values, variant._tried = values, tried
        return variant

    def reached_in(self, variant: "CompiledRating") -> frozenset[str]:
        """Finds the ids of the values that may differ in a variant of the same rulesets."""
        if _outside(variant) != _outside(self):
            return frozenset(self._program.slots)
        return self._program.ids_reached_from(self._changed(variant))

    def _changed(self, variant: "CompiledRating") -> frozenset[str]:
        changed = _differing(self.design.stated, variant.design.stated) | _differing(
            self.design.given, variant.design.given
        )
        for slot in self._program.defaults_that_share_a_key:
            if variant._values[slot] != self._values[slot]:
                changed.add(self._program.nodes[slot].own.id)
        return frozenset(changed)

    def with_value(self, value_id: str, value: float) -> Self:
        """Returns the values with one of them fixed, whatever its rule says. The methods' scope is not tested again."""
        self._spend_on_slots()
        program, fixed = self._program, self._fork()
        for slot in program.reached_from(frozenset([value_id])):
            if not self.out_of_scope[program.nodes[slot].ruleset]:
                fixed._values[slot], fixed._tried[slot] = None, False
        slot = program.slots[value_id]
        fixed._values[slot], fixed._tried[slot] = value, True
        return fixed

    def with_trial_value(self, root_id: str, value: float, reads: dict[str, None]) -> Self:
        """Fixes a root's unknown, for a rule that is traced over these values. Reads are not noted."""
        return self.with_value(root_id, value)

    # Compiled code calls the next four.

    def over_index(self, value_id: str, kind: object) -> Scalar:
        """Works out a rule's index, sum or extreme, or raises `NoValue`."""
        if self._places is None:
            # Only now, since most designs have no index, and NumPy is slow to load.
            from compliance.engine.arrays.one_design import OneDesign

            self._places = OneDesign(self, self.design, self.budget)
        return self._places.over_index(value_id, kind, self)

    def cell(self, list_id: str, column: str, row: float) -> float | None:
        """Returns a cell of a list that the design states."""
        return self.design.cell(list_id, column, row)

    def work(self, slot: int) -> Scalar:
        """Fills a slot if it is empty, and returns its value. Raises one of `GAPS` if there is none."""
        values = self._values
        if self._tried[slot]:
            if (value := values[slot]) is None:
                raise NoValue
            return value
        # Set beforehand, so that it stays set after a gap.
        self._tried[slot] = True
        program, budget = self._program, self.budget
        # As `budget.spend` does, but this is the hottest line of the program.
        budget.left -= program.steps[slot]
        if budget.left < 0:
            raise budget.exhausted(program.nodes[slot].place)
        function = self._functions[slot] or program.function(slot)
        value = self._work_root(slot, function) if slot in program.loops else function(values, self.work, self)
        values[slot] = value
        return value

    def solve(self, root: int, difference: Callable[[], float], start: float, end: float, search: _Search) -> float:
        """Finds the value in the slot `root` that a `search` over `difference` comes to."""
        node = self._program.nodes[root]

        def residual(trial: float) -> float:
            self.budget.spend(node.steps, node.place)
            self._restart_loop(root, trial)
            return difference()

        found = search(residual, start, end)
        self._restart_loop(root, None)
        if found is None:
            raise NoValue
        return found[0]

    def _work_root(self, root: int, function: RuleFunction) -> Scalar:
        """Runs a root's rule, and leaves its loop as it was found. Outside its equation the root has no value yet."""
        values, tried = self._values, self._tried
        before = [(slot, values[slot], tried[slot]) for slot in self._program.loops[root]]
        self._restart_loop(root, None)
        try:
            return function(values, self.work, self)
        finally:
            for slot, value, was_tried in before:
                values[slot], tried[slot] = value, was_tried

    def _restart_loop(self, root: int, trial: float | None) -> None:
        for slot in self._program.loops[root]:
            self._values[slot], self._tried[slot] = None, False
        self._values[root], self._tried[root] = trial, True

    def _fork(self) -> Self:
        twin = copy(self)
        twin._values, twin._tried = self._values.copy(), self._tried.copy()
        twin._places = None
        return twin

    def _is_in_scope(self, ruleset: Ruleset) -> bool:
        if ruleset.uncovered or any(self.out_of_scope[used.id] for used in ruleset.uses):
            return False
        try:
            return all(self.decide(limit, limit.spec.when) for limit in ruleset.scope)
        except NoValue:
            return False

    def _spend_on_slots(self) -> None:
        self.budget.spend(len(self._program.nodes) // _SLOTS_COPIED_IN_A_STEP, Place(self.design.file))


def _input_values(design: Design) -> list[Scalar | None]:
    """Makes the list of slots, with those of the inputs filled."""
    program = compiled(design.program)
    values = program.defaults.copy()
    for slot in program.defaults_that_share_a_key:
        if stated_in_another_unit(program.nodes[slot], design.stated):
            values[slot] = None
    for value_id, statement in design.stated.items():
        if value_id in program.slots:
            values[program.slots[value_id]] = statement.value
    return values


def _given_value(node: Node, value: Scalar, _values: object, _work: object, rating: CompiledRating) -> Scalar:
    """Stands in for a rule whose value the design gives. That counts unless the rule is known not to apply."""
    assert isinstance(node.spec, Rule)
    try:
        applies = not node.spec.when or rating.decide(node, node.spec.when)
    except NoValue:
        applies = True
    if not applies:
        raise NoValue
    return value


def _outside(rating: CompiledRating) -> list[str]:
    return [method for method, gaps in rating.out_of_scope.items() if gaps]


def _differing(one: Mapping[str, Statement], other: Mapping[str, Statement]) -> set[str]:
    changed = {
        key
        for key, statement in one.items()
        if (twin := other.get(key, statement)) is not statement
        and (twin.value != statement.value or twin.listing is not statement.listing)
    }
    return changed | (one.keys() ^ other.keys())
