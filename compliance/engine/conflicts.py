"""Refuses a design whose inputs contradict one another."""

from compliance.engine.evaluator import Evaluator
from compliance.errors import Place, ProblemCollector
from compliance.language.entries import Conflict
from compliance.language.scope import NoValue
from compliance.linking.linked import Linked


def conflicts_in_scope(evaluator: Evaluator) -> list[Linked[Conflict]]:
    """Lists the conflicts of the rulesets that cover a design."""
    covered = (ruleset for ruleset in evaluator.design.rulesets.values() if not evaluator.out_of_scope[ruleset.id])
    return [conflict for ruleset in covered for conflict in ruleset.conflicts]


def meets(evaluator: Evaluator, conflict: Linked[Conflict]) -> bool:
    """Tells whether a design is known to meet a conflict."""
    if conflict.cannot_apply(evaluator.design.stated):
        return False
    try:
        return evaluator.decide(conflict, conflict.spec.when)
    except NoValue:
        # What it lacks, the checks lack too, and they will say so.
        return False


def refuse_conflicts(evaluator: Evaluator) -> None:
    """Raises `InputError` with every conflict that the design meets."""
    design, problems = evaluator.design, ProblemCollector()
    for conflict in conflicts_in_scope(evaluator):
        if not meets(evaluator, conflict):
            continue
        scope = conflict.scope(evaluator)
        ids = (conflict.refs[reference].id for reference in conflict.spec.inputs)
        places = [design.stated[key].place for key in ids if key in design.stated] or [Place(design.file)]
        others = ", ".join(f"{place.key} on line {place.line}" if place.line else place.key for place in places[1:])
        cause = scope.say(conflict.spec.cause) + (f" (see {others})" if others else "")
        problems.add(places[0], cause, scope.say(conflict.spec.remedy))
    problems.raise_any()
