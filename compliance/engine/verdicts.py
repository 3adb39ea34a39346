"""Judges checks, requirements and advisories. Whatever cannot be judged is incomplete, never a pass."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from compliance.engine.conflicts import refuse_conflicts
from compliance.engine.evaluator import Evaluator
from compliance.formulas.figures import figure
from compliance.formulas.functions import COMPARISONS
from compliance.language.entries import Check, Criterion, Requirement
from compliance.language.scope import Gap, NoValue, Scope
from compliance.linking.linked import Linked, Ruleset
from compliance.record_types import Condition, Verdict

WORST_FIRST: tuple[Verdict, ...] = "fail", "incomplete", "pass"


@dataclass(frozen=True, slots=True)
class SafetyJudgement:
    """How a strength check came out."""

    safety: float
    required: float

    @property
    def passes(self) -> bool:
        """Whether the safety reaches the required one, but for rounding noise."""
        return COMPARISONS[">="](self.safety, self.required)


@dataclass(frozen=True, slots=True)
class ConditionJudgement:
    """How a requirement or an advisory came out. It has a message if it is not met."""

    condition: Condition
    message: str | None

    @property
    def passes(self) -> bool:
        """Whether the condition holds."""
        return self.condition["holds"]


def overall(verdicts: Iterable[str]) -> Verdict:
    """Sums up verdicts. Fail outranks incomplete, and with nothing checked nothing has passed."""
    found = set(verdicts)
    if "fail" in found:
        return "fail"
    return "pass" if found == {"pass"} else "incomplete"


def verdict_of(evaluator: Evaluator) -> Verdict:
    """Judges a whole design, without writing its record. Raises `InputError` if its inputs conflict."""
    refuse_conflicts(evaluator)
    design = evaluator.design
    deciding = (ruleset for method, ruleset in design.rulesets.items() if design.decides(method))
    return overall(method_verdict(ruleset, evaluator) for ruleset in deciding)


def method_verdict(ruleset: Ruleset, evaluator: Evaluator) -> Verdict:
    """Judges one method's own checks, whether or not the inputs conflict."""
    return overall(_verdicts(ruleset, evaluator))


def _verdicts(ruleset: Ruleset, evaluator: Evaluator) -> Iterator[Verdict]:
    criteria: tuple[Linked[Check | Requirement], ...] = (*ruleset.requirements, *ruleset.checks)
    return filter(None, (criterion_verdict(criterion, ruleset.id, evaluator) for criterion in criteria))


def criterion_verdict(criterion: Linked[Check | Requirement], method: str, evaluator: Evaluator) -> Verdict | None:
    """Judges one of a method's checks or requirements. Returns None if it does not apply."""
    if evaluator.out_of_scope[method]:
        return "incomplete"
    if criterion.cannot_apply(evaluator.design.stated):
        return None
    try:
        if criterion.spec.when and not evaluator.decide(criterion, criterion.spec.when):
            return None
        return "pass" if _passes(criterion, evaluator) else "fail"
    except NoValue:
        return "incomplete"


def _passes(criterion: Linked[Check | Requirement], evaluator: Evaluator) -> bool:
    if isinstance(criterion.spec, Check):
        return judge_safety(criterion.spec, criterion.scope(evaluator)).passes
    return evaluator.decide(criterion, criterion.spec.holds)


def judge(spec: Criterion, scope: Scope, out_of_scope: tuple[Gap, ...]) -> SafetyJudgement | ConditionJudgement | None:
    """Judges a criterion for the record. Returns None if it does not apply, and raises `NoValue` if it cannot tell."""
    if out_of_scope:
        raise NoValue(out_of_scope)
    if spec.when and not scope.decide(spec.when):
        return None
    if isinstance(spec, Check):
        return judge_safety(spec, scope)
    assert isinstance(spec, Requirement)
    condition = scope.examine(spec.holds)
    return ConditionJudgement(condition, None if condition["holds"] else scope.say(spec.otherwise))


def judge_safety(check: Check, scope: Scope) -> SafetyJudgement:
    """Judges a strength check, or raises `NoValue`."""
    values = scope.fetch((check.safety, check.demand, check.capacity, *check.required.names))
    safety, required = float(values[check.safety]), float(scope.compute(check.required))
    for what, value in ((f"The demand {check.demand}", float(values[check.demand])), ("The required safety", required)):
        if value <= 0:
            raise scope.refuse(not_positive(what, value))
    return SafetyJudgement(safety, required)


def not_positive(what: str, value: float) -> str:
    """Words the gap for a demand or a required safety that no check can be judged by."""
    return f"{what} is {figure(value)}, but must be above 0."
