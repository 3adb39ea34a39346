"""Judges checks, requirements and advisories. Whatever cannot be judged is incomplete, never a pass."""

from collections.abc import Iterable, Iterator
from typing import Any

from compliance.engine.traced.evaluator import Tracer
from compliance.formulas.figures import figure
from compliance.formulas.functions import COMPARISONS
from compliance.language.entries import Check, Criterion, Requirement
from compliance.language.scope import Gap, NoValue, Scope
from compliance.linking.linked import Ruleset
from compliance.record_types import Verdict

Entry = dict[str, Any]


def overall(verdicts: Iterable[str]) -> Verdict:
    """Fail outranks incomplete, and with nothing checked nothing has passed."""
    found = set(verdicts)
    return "fail" if "fail" in found else "pass" if found == {"pass"} else "incomplete"


def verdict_of(tracer: Tracer) -> Verdict:
    """That of the whole design, without writing its record."""

    def verdicts(ruleset: Ruleset) -> Iterator[str]:
        for bound in (*ruleset.requirements, *ruleset.checks):
            try:
                if found := test_criterion(bound.spec, bound.scope(tracer), tracer.out_of_scope[ruleset.id]):
                    yield found["verdict"]
            except NoValue:
                yield "incomplete"

    return overall([overall(verdicts(ruleset)) for ruleset in tracer.design.rulesets.values()])


def test_criterion(spec: Criterion, scope: Scope, out_of_scope: tuple[Gap, ...]) -> Entry | None:
    if out_of_scope:
        raise NoValue(out_of_scope)
    if spec.when and not scope.decide(spec.when):
        return None
    if isinstance(spec, Check):
        return judge_safety(spec, scope)
    assert isinstance(spec, Requirement)
    return _judge_condition(spec, scope)


def judge_safety(check: Check, scope: Scope) -> Entry:
    values = scope.fetch((check.safety, check.demand, check.capacity, *check.required.names))
    safety, required = float(values[check.safety]), float(scope.compute(check.required))
    for what, value in ((f"The demand {check.demand}", float(values[check.demand])), ("The required safety", required)):
        if value <= 0:
            raise scope.refuse(not_positive(what, value))
    return {
        "verdict": "pass" if COMPARISONS[">="](safety, required) else "fail",
        "safety": safety,
        "required": required,
        "demand": check.demand,
        "capacity": check.capacity,
        "ratio": check.safety,
    }


def not_positive(what: str, value: float) -> str:
    return f"{what} is {figure(value)}, but must be above 0."


def _judge_condition(requirement: Requirement, scope: Scope) -> Entry:
    condition = scope.examine(requirement.holds)
    if condition["holds"]:
        return {"verdict": "pass", "condition": condition}
    return {"verdict": "fail", "condition": condition, "message": scope.say(requirement.otherwise)}
