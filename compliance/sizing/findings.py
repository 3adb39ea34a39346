"""Rates one candidate again from its own text, so that no design is proposed on the word of the arrays alone."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress

from compliance.batches.results import title_of
from compliance.design.model import Design
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.evaluator import recursion_guard
from compliance.engine.verdicts import ConditionJudgement, SafetyJudgement, judge, overall, verdict_of
from compliance.language.entries import Criterion
from compliance.language.scope import NoValue
from compliance.linking.linked import Linked
from compliance.record.assembly import make_record
from compliance.record_types import Record, WarningEntry
from compliance.sizing.record_types import Findings, ShownValue
from compliance.value_ids import ValueId


def findings_of(design: Design, methods: Collection[str], shown: Sequence[str]) -> Findings:
    """Finds the verdict of these methods, their reasons and warnings, and the values with the ids `shown`.

    Raises `InputError` if the design's inputs conflict.
    """
    with recursion_guard(design):
        rating = CompiledRating(design)
        if _is_plain_pass(rating):
            warnings = list(_advisory_warnings(rating, methods))
            return {"verdict": "pass", "values": _shown_values(rating, shown), "reasons": [], "warnings": warnings}
    return _read_from(make_record(design), methods, shown)


def _is_plain_pass(rating: CompiledRating) -> bool:
    """Tells whether a design passes and only its advisories can warn. Only the record can word the other cases."""
    design = rating.design
    if design.given or design.doubts() or verdict_of(rating) != "pass":
        return False
    return not any(
        isinstance(judgement, SafetyJudgement) and judgement.required < 1
        for method, ruleset in design.rulesets.items()
        for _, judgement in _judged(ruleset.checks, method, rating)
    )


def _advisory_warnings(rating: CompiledRating, methods: Collection[str]) -> Iterator[WarningEntry]:
    for method, ruleset in rating.design.rulesets.items():
        if method in methods:
            for advisory, judgement in _judged(ruleset.advisories, method, rating):
                if isinstance(judgement, ConditionJudgement) and judgement.message is not None:
                    yield {"method": method, "title": title_of(advisory), "message": judgement.message}


def _judged(
    criteria: Iterable[Linked[Criterion]], method: str, rating: CompiledRating
) -> Iterator[tuple[Linked[Criterion], SafetyJudgement | ConditionJudgement | None]]:
    """Yields the criteria that can be judged, each with its judgement."""
    for criterion in criteria:
        with suppress(NoValue):
            yield criterion, judge(criterion.spec, criterion.scope(rating), rating.out_of_scope[method])


def _shown_values(rating: CompiledRating, shown: Sequence[str]) -> dict[str, ShownValue]:
    nodes = rating.design.program.nodes
    values: dict[str, ShownValue] = {}
    for value_id in shown:
        if value_id in nodes:
            with suppress(NoValue):
                values[value_id] = {"value": rating.value(value_id), "unit": nodes[value_id].own.unit.symbol}
    return values


def _read_from(record: Record, methods: Collection[str], shown: Sequence[str]) -> Findings:
    values: dict[str, ShownValue] = {}
    for value_id in shown:
        method, name = ValueId.parse(value_id)
        if method in record["methods"] and (entry := record["methods"][method]["values"].get(name)):
            values[value_id] = {"value": entry["value"], "unit": entry["unit"]}
    checks = [check for method in methods for check in record["methods"][method]["checks"].values()]
    broken = (check["message"] for check in checks if "message" in check)
    causes = (lack["cause"] for check in checks for lack in check.get("lacks", ()))
    return {
        "verdict": overall(record["methods"][method]["verdict"] for method in methods),
        "values": values,
        "reasons": list(dict.fromkeys([*broken, *causes])),
        "warnings": [warning for warning in record["warnings"] if warning["method"] in methods],
    }
