"""Rates a design without the factors that it takes over from someone who entered them by hand."""

from dataclasses import replace

from compliance.comparison.trials import Trials
from compliance.engine.compiled.rating import CompiledRating
from compliance.record_types import Record


def add_rating_without_entered(record: Record, rating: CompiledRating) -> None:
    """Adds `without_entered`, if the design gives a value that its claims mark as entered."""
    design = rating.design
    entered = {claim.id for claim in design.claims.figures if claim.entered} if design.claims else set()
    if entered.isdisjoint(design.given.keys() & design.program.nodes.keys()):
        return
    given = {value_id: statement for value_id, statement in design.given.items() if value_id not in entered}
    trial = Trials(rating.variant(replace(design, given=given))).unchanged
    record["without_entered"] = {"verdict": trial.verdict}
    if checks := {check_id: judged for check_id, judged in trial.checks.items() if design.decides(check_id.method)}:
        lowest = min(checks, key=lambda check_id: round(checks[check_id].safety / checks[check_id].required, 9))
        judged = checks[lowest]
        record["without_entered"] |= {"check": str(lowest), "safety": judged.safety, "required": judged.required}
