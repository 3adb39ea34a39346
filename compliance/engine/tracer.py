"""Evaluates values on demand, each once, and keeps how each came about or why it could not."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from compliance.design.model import Design
from compliance.engine.evaluator import RESTS_ON_ITSELF, stated_in_another_unit
from compliance.formulas.expression import Expression
from compliance.language.branch import examine_limits
from compliance.language.entries import Input, Rule
from compliance.language.fields import DESIGN
from compliance.language.limits import WorkBudget
from compliance.language.scope import BranchPath, Derivation, Gap, NoValue, Scope, ValueSource
from compliance.linking.linked import Linked, Node, Ruleset
from compliance.record_types import Scalar, Trace

if TYPE_CHECKING:
    from compliance.engine.arrays.one_design import OneDesign

# Of rules that wait for one another. Each takes a dozen or more of Python's thousand frames.
_DEEPEST = 40
# The rules that are worked at the places of an index count as this many.
_DEPTH_OF_PLACES = 8


class _TooDeep(Exception):
    def __init__(self, value_id: str) -> None:
        self.value_id = value_id


@dataclass(slots=True)
class Outcome:
    """What came of one value: a derivation, or gaps."""

    derivation: Derivation | None = None
    gaps: tuple[Gap, ...] = ()
    # False if the rule's `when` is false. That is a gap only to those who read it.
    applies: bool = True
    # These three are the scope's. With gaps, `uses` also has the values that were missed.
    uses: Mapping[str, None] = field(default_factory=dict)
    references: Mapping[str, bool] = field(default_factory=dict)
    branch_path: BranchPath = ()
    # For a given value, what its rule would have done.
    replaced: "Outcome | None" = None

    def value(self) -> Scalar:
        """Returns the value, or raises `NoValue` with the gaps."""
        if self.derivation is None:
            raise NoValue(self.gaps)
        return self.derivation.value


class Tracer:
    """The values of one design, each with its trace."""

    def __init__(self, design: Design, budget: WorkBudget | None = None) -> None:
        self.design = design
        self.nodes = design.program.nodes
        self.budget = budget or design.work_budget()
        self._loops = design.program.loops
        self._outcomes: dict[str, Outcome] = {}
        self._depth = 0
        self.out_of_scope: dict[str, tuple[Gap, ...]] = {}
        # The values that chose the form of the design, or were held against a method's scope.
        self.read_for_scope: list[str] = []
        for ruleset in design.rulesets.values():
            self.out_of_scope[ruleset.id] = self._examine_scope(ruleset)

    def outcome(self, value_id: str) -> Outcome:
        """Returns what came of a value, and works it out if this is the first time."""
        if value_id not in self._outcomes:
            if self._depth == 0:
                self._work_out_from_the_top(value_id)
            else:
                self._work_out(value_id)
        return self._outcomes[value_id]

    def value(self, value_id: str) -> Scalar:
        """Returns a value in its record unit, or raises `NoValue` with the causes."""
        return (self._outcomes.get(value_id) or self.outcome(value_id)).value()

    def is_stated(self, value_id: str) -> bool:
        """Tells whether the design itself holds an input, or gives a rule's value."""
        return value_id in self.design.stated or value_id in self.design.given

    def decide(self, linked: Linked[Any], condition: Expression) -> bool:
        """Tells whether one of an entry's conditions holds, or raises `NoValue`."""
        return linked.scope(self).decide(condition)

    def with_trial_value(self, root_id: str, value: float, reads: dict[str, None]) -> ValueSource:
        """Returns the values with a root's unknown fixed, and charges the trial to the budget."""
        self.budget.spend(self.nodes[root_id].steps, self.nodes[root_id].place)
        return _Trial(self, self._loops[root_id], reads, {root_id: Outcome(Derivation(value, "formula"))})

    @cached_property
    def places(self) -> "OneDesign":
        """The values at the places of its indices."""
        # Only now, since most designs have no index, and NumPy is slow to load.
        from compliance.engine.arrays.one_design import OneDesign

        return OneDesign(self, self.design, self.budget)

    def over_index(self, value_id: str, kind: object, values: ValueSource | None = None) -> Scalar:
        """Works out a rule's index, sum or extreme, or raises `NoValue` with the causes."""
        self._depth += _DEPTH_OF_PLACES
        try:
            return self.places.over_index(value_id, kind, values or self)
        finally:
            self._depth -= _DEPTH_OF_PLACES

    def cell(self, list_id: str, column: str, row: float) -> float | None:
        """Returns a cell of a list that the design states."""
        return self.design.cell(list_id, column, row)

    def read_by(self, value_id: str, outcome: Outcome) -> list[str]:
        """Lists the values that were read on the way to one of a value's outcomes."""
        if outcome.derivation and "aggregate" in outcome.derivation.trace:
            # Other places may have read what the one that is shown does not.
            return [*outcome.uses, *self._read_at_places(outcome.uses)]
        if value_id not in self._loops:
            return list(outcome.uses)
        # A root's `uses` leave out its own loop, to keep the record free of cycles. Its equation still reads it.
        refs = self.nodes[value_id].refs
        return [*outcome.uses, *(refs[name].id for name, substituted in outcome.references.items() if substituted)]

    def _read_at_places(self, terms: Iterable[str]) -> list[str]:
        may_be_read = self.design.program.behind(terms)
        return [value_id for value_id in self.places.reads if value_id in may_be_read]

    def behind(self, value_ids: Iterable[str]) -> set[str]:
        """Finds these values, and all that they rest on. A given value rests on nothing."""
        found: set[str] = set()
        waiting = list(value_ids)
        while waiting:
            if (value_id := waiting.pop()) not in found:
                found.add(value_id)
                waiting += self.read_by(value_id, self.outcome(value_id))
        return found

    def evaluate(self, node: Node, values: ValueSource) -> Outcome:
        """Traces one value afresh, and takes what it reads from `values`."""
        if isinstance(node.spec, Input):
            return self._input(node, node.spec)
        if gaps := self.out_of_scope[node.ruleset]:
            return Outcome(gaps=gaps, applies=False)
        self.budget.spend(node.steps, node.place)
        outcome = trace_rule(node.spec, node.scope(values))
        if (given := self.design.given.get(node.own.id)) and outcome.applies:
            trace: Trace = {"source": {DESIGN: given.key}, "key": given.key, "reason": given.reason}
            return Outcome(Derivation(given.value, "given", trace), replaced=outcome)
        return outcome

    def _work_out_from_the_top(self, value_id: str) -> None:
        """Works out a value. A chain of rules too long for Python's stack is broken off, and its far end done first."""
        waiting = [value_id]
        while waiting:
            try:
                self._work_out(waiting[-1])
                waiting.pop()
            except _TooDeep as broken_off:
                if broken_off.value_id in waiting:
                    raise RecursionError from None
                waiting.append(broken_off.value_id)

    def _work_out(self, value_id: str) -> None:
        if self._depth >= _DEEPEST:
            raise _TooDeep(value_id)
        values: ValueSource = self
        if value_id in self._loops:
            # Outside its equation a root has no value yet. What follows from that must not be kept.
            unsolved = Outcome(gaps=(Gap(RESTS_ON_ITSELF, rule=value_id),))
            values = _Trial(self, self._loops[value_id], {}, {value_id: unsolved})
        self._depth += 1
        try:
            self._outcomes[value_id] = self.evaluate(self.nodes[value_id], values)
        finally:
            self._depth -= 1

    def _examine_scope(self, ruleset: Ruleset) -> tuple[Gap, ...]:
        """Finds why the design is outside the scope of a ruleset, or of one that it uses."""
        gaps = [gap for used in ruleset.uses for gap in self.out_of_scope[used.id]]
        if not gaps and ruleset.uncovered:
            gaps = [Gap(ruleset.uncovered)]
        self.read_for_scope += (key for selector in ruleset.selectors for key in selector.wanted if self.is_stated(key))
        for limit in ruleset.scope:
            scope = limit.scope(self)
            keys = tuple(ref.key for ref in limit.refs.values() if ref.key)
            _, broken = examine_limits([limit.spec], scope)
            gaps += (replace(gap, keys=gap.keys or keys) for gap in broken)
            self.read_for_scope += scope.uses
        return tuple(dict.fromkeys(gaps))

    def _input(self, node: Node, spec: Input) -> Outcome:
        statement = self.design.stated.get(node.own.id)
        key = statement.key if statement else node.own.key
        if statement and statement.source:
            trace: Trace = {"source": dict(statement.source), "key": key, "reason": statement.reason}
            return Outcome(Derivation(statement.value, "default", trace))
        if statement:
            trace = {"source": {DESIGN: key}, "key": key}
            if statement.assumed:
                trace["reason"] = statement.assumed
            return Outcome(Derivation(statement.value, "input", trace))
        if other := stated_in_another_unit(node, self.design.stated):
            cause = f"{key} is stated as {other.typed}, but is needed in {spec.unit.symbol}."
            return Outcome(gaps=(Gap(cause, (key,)),))
        if spec.default is None:
            return Outcome(gaps=(Gap.missing(key),))
        trace = {"source": spec.source, "key": key, "reason": spec.reason}
        return Outcome(Derivation(spec.default_value, "default", trace))


def trace_rule(rule: Rule, scope: Scope) -> Outcome:
    """Traces one rule over the values of a scope, whichever engine they come from."""
    try:
        if rule.when and not scope.decide(rule.when):
            return Outcome(gaps=(Gap(rule.absent(), rule=scope.own.id),), applies=False)
        derivation = rule.derive(scope)
        value = derivation.value
        if isinstance(value, float) and not rule.range.holds(value):
            raise scope.refuse(rule.out_of_range(value))
    except NoValue as failure:
        return Outcome(gaps=failure.gaps, uses=scope.uses | dict.fromkeys(scope.missed), branch_path=scope.branch_path)
    return Outcome(derivation, uses=scope.uses, references=scope.references, branch_path=scope.branch_path)


@dataclass(slots=True)
class _Trial:
    """The values while a root is being solved: its loop is worked afresh, and the rest is shared."""

    tracer: Tracer
    loop: frozenset[str]
    reads: dict[str, None]
    outcomes: dict[str, Outcome]

    def value(self, value_id: str) -> Scalar:
        if value_id not in self.loop:
            value = self.tracer.value(value_id)
            self.reads[value_id] = None
            return value
        if value_id not in self.outcomes:
            self.outcomes[value_id] = self.tracer.evaluate(self.tracer.nodes[value_id], self)
        return self.outcomes[value_id].value()

    def is_stated(self, value_id: str) -> bool:
        return self.tracer.is_stated(value_id)

    def with_trial_value(self, root_id: str, value: float, reads: dict[str, None]) -> ValueSource:
        return self.tracer.with_trial_value(root_id, value, reads)

    def over_index(self, value_id: str, kind: object) -> Scalar:
        return self.tracer.over_index(value_id, kind, self)

    def cell(self, list_id: str, column: str, row: float) -> float | None:
        return self.tracer.cell(list_id, column, row)
