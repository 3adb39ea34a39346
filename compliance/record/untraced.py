"""Writes a record of the verdicts and the safeties alone, from the compiled engine."""

from collections.abc import Iterator

from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.verdicts import criterion_verdict, judge_safety, overall, verdict_of
from compliance.language.entries import Check, Requirement
from compliance.linking.linked import Linked, Ruleset
from compliance.record import provenance
from compliance.record.assembly import RECORD_FORMAT
from compliance.record.criteria import unjudged_entry
from compliance.record_types import CheckEntry, MethodEntry, Record


def untraced_record(rating: CompiledRating) -> Record:
    """Rates a design far quicker than `make_record`. It has no values, causes or warnings, and is never stored."""
    design = rating.design
    return {
        "format": RECORD_FORMAT,
        "program": provenance.program(),
        "fingerprint": "",
        "title": design.title,
        "document": dict(design.document),
        "verdict": verdict_of(rating),
        "acceptance": list(design.acceptance),
        "inputs": {},
        "assumptions": [],
        "overrides": list(design.given),
        "errata": [],
        "warnings": [],
        "methods": {key: _method(ruleset, rating) for key, ruleset in design.rulesets.items()},
        "not_run": list(design.not_run),
        "design": provenance.stored_design(design),
        "rulesets": {},
    }


def _method(ruleset: Ruleset, rating: CompiledRating) -> MethodEntry:
    checks = dict(_checks(ruleset, rating))
    return {
        "verdict": overall(check["verdict"] for check in checks.values()),
        "decides": rating.design.decides(ruleset.id),
        "checks": checks,
        "advisories": {},
        "title": ruleset.title,
        "stage": ruleset.stage,
        "summary": None,
        "member_names": {member: ruleset.target.member_name(member) for member in ruleset.members},
        "shipped": ruleset.shipped,
        "not_assessed": [],
        "figures": [],
        "values": {},
        "unavailable": {},
        "tables": {},
        "sources": {},
    }


def _checks(ruleset: Ruleset, rating: CompiledRating) -> Iterator[tuple[str, CheckEntry]]:
    criteria: tuple[Linked[Check | Requirement], ...] = (*ruleset.requirements, *ruleset.checks)
    for criterion in criteria:
        if verdict := criterion_verdict(criterion, ruleset.id, rating):
            entry = unjudged_entry(criterion, ruleset)
            entry["verdict"] = verdict
            if isinstance(criterion.spec, Check) and verdict != "incomplete":
                judged = judge_safety(criterion.spec, criterion.scope(rating))
                entry["safety"], entry["required"] = judged.safety, judged.required
                entry["ratio"] = criterion.spec.safety
            yield criterion.name, entry
