"""Writes the record's entries for checks, requirements and advisories."""

from typing import Any, cast

from compliance.engine.verdicts import ConditionJudgement, judge
from compliance.language.entries import Check, Criterion, Requirement
from compliance.language.scope import NoValue, Scope
from compliance.linking.linked import Linked, Ruleset
from compliance.record.builder import RecordBuilder
from compliance.record_types import AdvisoryEntry, AdvisoryVerdict, CheckEntry, Quantity, Verdict

_ADVISORY_VERDICTS: dict[Verdict, AdvisoryVerdict] = {"pass": "met", "fail": "warning", "incomplete": "not-assessed"}


def check_entries(ruleset: Ruleset, builder: RecordBuilder) -> dict[str, CheckEntry]:
    """Judges the requirements and the strength checks that apply."""
    criteria: tuple[Linked[Criterion], ...] = (*ruleset.requirements, *ruleset.checks)
    entries = {criterion.name: _entry(criterion, ruleset, builder, decides=True) for criterion in criteria}
    return {name: entry for name, entry in entries.items() if entry}


def advisory_entries(ruleset: Ruleset, builder: RecordBuilder) -> dict[str, AdvisoryEntry]:
    """Judges the advisories that apply."""
    entries = {advisory.name: _entry(advisory, ruleset, builder, decides=False) for advisory in ruleset.advisories}
    return {name: _as_advisory(entry) for name, entry in entries.items() if entry}


def _as_advisory(entry: CheckEntry) -> AdvisoryEntry:
    kept: dict[str, Any] = {name: field for name, field in entry.items() if name not in ("safety", "required")}
    return cast("AdvisoryEntry", kept | {"verdict": _ADVISORY_VERDICTS[entry["verdict"]]})


def _entry(criterion: Linked[Criterion], ruleset: Ruleset, builder: RecordBuilder, decides: bool) -> CheckEntry | None:
    """Returns None if the criterion does not apply. It `decides` the verdict unless it is an advisory."""
    spec, scope = criterion.spec, criterion.scope(builder.tracer)
    entry = unjudged_entry(criterion, ruleset)
    try:
        judgement = judge(spec, scope, builder.tracer.out_of_scope[ruleset.id])
    except NoValue as failure:
        missing = builder.missing(failure.gaps, scope.missed)
        entry["lacks"], entry["may_lack"] = missing["lacks"], missing["may_lack"]
        if isinstance(spec, Check):
            entry["sides"] = _known_sides(spec, scope)
    else:
        if judgement is None:
            return None
        entry["verdict"] = "pass" if judgement.passes else "fail"
        if isinstance(judgement, ConditionJudgement):
            entry["condition"] = judgement.condition
            if judgement.message is not None:
                entry["message"] = judgement.message
                if isinstance(spec, Requirement) and spec.hint:
                    entry["hint"] = criterion.worded(spec.hint)
        elif isinstance(spec, Check):
            entry["safety"], entry["required"] = judgement.safety, judgement.required
            entry["demand"], entry["capacity"], entry["ratio"] = spec.demand, spec.capacity, spec.safety
        entry["arguments"] = builder.arguments(criterion, scope.references)
    builder.include(scope.uses)
    if decides:
        builder.read_by_checks.update(scope.uses)
    return entry


def unjudged_entry(criterion: Linked[Criterion], ruleset: Ruleset) -> CheckEntry:
    """Starts a criterion's entry, as incomplete."""
    spec = criterion.spec
    entry: CheckEntry = {
        "verdict": "incomplete",
        "safety": None,
        "required": None,
        "title": spec.title,
        "member": criterion.member,
        "source": dict(spec.source),
    }
    if (name := ruleset.target.member_name(criterion.member)) != criterion.member:
        entry["member_name"] = name
    if isinstance(spec, Check):
        entry["mode"] = spec.mode
    if spec.note:
        entry["note"] = spec.note
    return entry


def _known_sides(check: Check, scope: Scope) -> dict[str, Quantity]:
    """Gathers the demand and the capacity of an incomplete check, as far as they were worked out."""
    refs = {"demand": scope.refs[check.demand], "capacity": scope.refs[check.capacity]}
    return {
        side: {"value": float(scope.values.value(ref.id)), "unit": ref.unit.symbol}
        for side, ref in refs.items()
        if ref.id in scope.uses
    }
