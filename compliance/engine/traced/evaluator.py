"""Evaluates values on demand, each once, and keeps how each came about or why it could not."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from compliance.design.model import Design
from compliance.errors import Place
from compliance.language.branch import examine_limits
from compliance.language.entries import Input, Rule
from compliance.language.fields import DESIGN
from compliance.language.scope import Derivation, Gap, NoValue, Scope, ValueSource
from compliance.linking.linked import Node
from compliance.record_types import Scalar

RESTS_ON_ITSELF = "Its bounds, limits or conditions depend on the root itself. Correct the ruleset."
_VALUES_LISTED_IN_A_STEP = 100


# Not frozen, since that would take a tenth of a rating's time.
@dataclass(slots=True)
class Outcome:
    """A derivation, or gaps. A rule whose `when` is false does not apply: that is a gap only to those who read it."""

    derivation: Derivation | None = None
    gaps: tuple[Gap, ...] = ()
    applies: bool = True
    # With gaps, this has the values that were missed too: parts of those may still have been worked out.
    uses: Mapping[str, None] = field(default_factory=dict)
    references: Mapping[str, bool] = field(default_factory=dict)
    # For a given value, what its rule would have done.
    replaced: "Outcome | None" = None

    def value(self) -> Scalar:
        if self.derivation is None:
            raise NoValue(self.gaps)
        return self.derivation.value


class Tracer:
    def __init__(self, design: Design, known: Mapping[str, Outcome] | None = None) -> None:
        self.design = design
        self.nodes = design.nodes()
        self._outcomes = dict(known or {})
        self._spend = design.allowance.spend
        self._spend(len(self.nodes) // _VALUES_LISTED_IN_A_STEP, Place(design.file))
        self._loops = {key: loop for each in design.rulesets.values() for key, loop in each.loops.items()}
        self.out_of_scope: dict[str, tuple[Gap, ...]] = {}
        self.read_for_scope: list[str] = []
        for ruleset in design.rulesets.values():
            gaps = [gap for used in ruleset.uses for gap in self.out_of_scope[used.id]]
            gaps = gaps or [Gap(ruleset.uncovered)] * bool(ruleset.uncovered)
            self.read_for_scope += (key for each in ruleset.selectors for key in each.wanted if key in design.stated)
            for limit in ruleset.scope:
                scope = limit.scope(self)
                keys = tuple(ref.key for ref in limit.refs.values() if ref.key)
                _, broken = examine_limits([limit.spec], scope)
                gaps += (replace(gap, keys=gap.keys or keys) for gap in broken)
                self.read_for_scope += scope.uses
            self.out_of_scope[ruleset.id] = tuple(dict.fromkeys(gaps))

    def outcome(self, value_id: str) -> Outcome:
        if (outcome := self._outcomes.get(value_id)) is None:
            if value_id in self._loops:
                # It stands while the root is solved, for anything that asks for the root too early.
                self._outcomes[value_id] = Outcome(gaps=(Gap(RESTS_ON_ITSELF, rule=value_id),))
            outcome = self._outcomes[value_id] = self.evaluate(self.nodes[value_id], self)
        return outcome

    def outcomes_except(self, value_ids: Container[str]) -> dict[str, Outcome]:
        """What a variant of the design can take over as `known`, if it changes only these values."""
        return {key: outcome for key, outcome in self._outcomes.items() if key not in value_ids}

    def value(self, value_id: str) -> Scalar:
        outcome = self._outcomes.get(value_id) or self.outcome(value_id)
        return outcome.derivation.value if outcome.derivation else outcome.value()

    def is_stated(self, value_id: str) -> bool:
        return value_id in self.design.stated

    def with_trial_value(self, root_id: str, value: float, reads: dict[str, None]) -> ValueSource:
        self._spend(self.nodes[root_id].steps, self.nodes[root_id].place)
        return self.varying(root_id, value, self._loops[root_id], reads)

    def varying(self, value_id: str, value: float, affected: frozenset[str], reads: dict[str, None]) -> ValueSource:
        """The values with one of them fixed. `affected` are worked afresh, and may hold no other root."""
        return _Trial(self, affected, reads, {value_id: Outcome(Derivation(value, "formula"))})

    def evaluate(self, node: Node, values: ValueSource) -> Outcome:
        spec: Any = node.spec
        if node.own.key:
            return self._input(node, spec)
        if gaps := self.out_of_scope[node.ruleset]:
            return Outcome(gaps=gaps, applies=False)
        self._spend(node.steps, node.place)
        outcome = _derived(spec, Scope(node.own, node.member, node.refs, node.tables, values))
        if (given := self.design.given.get(node.own.id)) and outcome.applies:
            trace = {"source": {DESIGN: given.key}, "key": given.key, "reason": given.reason}
            return Outcome(Derivation(given.value, "given", trace), replaced=outcome)
        return outcome

    def _input(self, node: Node, spec: Input) -> Outcome:
        statement = self.design.stated.get(node.own.id)
        key = statement.key if statement else node.own.key
        if statement and statement.source:
            trace = {"source": statement.source, "key": key, "reason": statement.reason}
            return Outcome(Derivation(statement.value, "default", trace))
        if statement:
            return Outcome(Derivation(statement.value, "input", {"source": {DESIGN: key}, "key": key}))
        if node.shares_key and (other := next((each for each in self.design.stated.values() if each.key == key), None)):
            cause = f"{key} is stated as {other.typed}, but is needed in {spec.unit.symbol}."
            return Outcome(gaps=(Gap(cause, (key,)),))
        if spec.default is None:
            return Outcome(gaps=(Gap.missing(key),))
        trace = {"source": spec.source, "key": key, "reason": spec.reason}
        return Outcome(Derivation(spec.default_value, "default", trace))


def _derived(rule: Rule, scope: Scope) -> Outcome:
    try:
        if rule.when and not scope.decide(rule.when):
            return Outcome(gaps=(Gap(rule.absent(), rule=scope.own.id),), applies=False)
        derivation = rule.derive(scope)
        value = derivation.value
        if isinstance(value, float) and not rule.range.holds(value):
            raise scope.refuse(rule.out_of_range(value))
    except NoValue as lacking:
        return Outcome(gaps=lacking.gaps, uses=scope.uses | dict.fromkeys(scope.missed))
    return Outcome(derivation, (), True, scope.uses, scope.references)


@dataclass(slots=True)
class _Trial:
    """The values while one is fixed, as a root's unknown is: its loop is worked afresh, and the rest is shared."""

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
        raise AssertionError("the linker lets no root lie in the loop of another")
