"""Traces a design and assembles its record, which holds everything that any output shows."""

from collections.abc import Callable, Iterable, Iterator

from compliance.design.model import Design
from compliance.engine.conflicts import refuse_conflicts
from compliance.engine.evaluator import recursion_guard
from compliance.engine.tracer import Tracer
from compliance.engine.verdicts import overall
from compliance.garbage import collection_paused
from compliance.language.entries import Input
from compliance.linking.linked import Ruleset
from compliance.record import provenance, registers
from compliance.record.builder import RecordBuilder, citations
from compliance.record.claims import claim_entries
from compliance.record.criteria import advisory_entries, check_entries
from compliance.record.omissions import drop_what_was_assessed
from compliance.record_types import AdvisoryEntry, CheckEntry, MethodEntry, Record, SourceEntry, Unavailable, ValueEntry
from compliance.value_ids import EntryName, ValueId

RECORD_FORMAT = 1

# Adds a part to a finished record, such as the comparison, by evaluating more.
Supplement = Callable[[Record, Tracer], None]


def make_record(design: Design, *supplements: Supplement) -> Record:
    """Rates a design and writes its record. Raises `InputError` if its inputs conflict."""
    with recursion_guard(design), collection_paused():
        tracer = Tracer(design)
        refuse_conflicts(tracer)
        record = _assemble(RecordBuilder(tracer))
        for add_to in supplements:
            add_to(record, tracer)
    return record


def judge_methods(
    builder: RecordBuilder,
) -> tuple[dict[str, dict[str, CheckEntry]], dict[str, dict[str, AdvisoryEntry]]]:
    """Traces all that a record holds, and returns the checks and the advisories of each method."""
    design = builder.tracer.design
    builder.include(builder.tracer.read_for_scope)
    checks, advisories = {}, {}
    for method, ruleset in design.rulesets.items():
        builder.include(_reported(ruleset, design))
        checks[method], advisories[method] = check_entries(ruleset, builder), advisory_entries(ruleset, builder)
    builder.include(_unread_interpretations(builder))
    return checks, advisories


def _unread_interpretations(builder: RecordBuilder) -> list[str]:
    """Lists one input for each key that was interpreted and that nothing read, so that the register still shows it."""
    stated = builder.tracer.design.stated
    interpreted = [key for key, statement in stated.items() if statement.assumed and key in builder.tracer.nodes]
    read = {stated[key].key for key in interpreted if key in builder.outcomes}
    return list({stated[key].key: key for key in interpreted if stated[key].key not in read}.values())


def _assemble(builder: RecordBuilder) -> Record:
    design = builder.tracer.design
    checks, advisories = judge_methods(builder)
    claims = claim_entries(builder)
    # Only now, since a later ruleset may read a value that an earlier one makes only on demand.
    methods = {key: _method(ruleset, checks[key], advisories[key], builder) for key, ruleset in design.rulesets.items()}
    drop_what_was_assessed(methods, design)
    record: Record = {
        "format": RECORD_FORMAT,
        "program": provenance.program(),
        "fingerprint": "",
        "title": design.title,
        "document": dict(design.document),
        "verdict": overall(method["verdict"] for method in methods.values() if method["decides"]),
        "acceptance": list(design.acceptance),
        "inputs": registers.inputs(builder),
        "assumptions": registers.assumptions(methods),
        "overrides": registers.overrides(methods),
        "errata": registers.errata(methods),
        "warnings": registers.warnings(methods, builder),
        "methods": methods,
        "not_run": list(design.not_run),
        "design": provenance.stored_design(design),
        "rulesets": provenance.stored_rulesets(design),
    }
    if design.passed_over:
        record["passed_over"] = list(design.passed_over)
    if design.claims:
        record["claimed_by"], record["claims"] = design.claims.by, claims
    record["fingerprint"] = provenance.fingerprint(record)
    return record


def _reported(ruleset: Ruleset, design: Design) -> Iterable[str]:
    """Yields the values that the record holds whether or not anything reads them."""
    for value_id, node in ruleset.nodes.items():
        is_reported = isinstance(node.spec, Input) and node.spec.is_reported and value_id in design.stated
        if not node.on_demand or value_id in design.given or is_reported:
            yield value_id


def _method(
    ruleset: Ruleset, checks: dict[str, CheckEntry], advisories: dict[str, AdvisoryEntry], builder: RecordBuilder
) -> MethodEntry:
    values: dict[str, ValueEntry] = {}
    unavailable: dict[str, Unavailable] = {}
    for value_id, node in ruleset.nodes.items():
        if (outcome := builder.outcomes.get(value_id)) and outcome.derivation:
            values[node.name] = builder.value(node, outcome)
        elif outcome and outcome.applies and not node.own.key:
            unavailable[node.name] = {**node.heading, **builder.missing(outcome.gaps)}
    cited = {source for entry in values.values() for source, _ in citations(entry)}
    cited.update(source for entry in (*checks.values(), *advisories.values()) for source in entry["source"])
    # By the node, since a copy of a used ruleset's rule reads that one's tables.
    tables = {
        entry["table"]["id"]: ruleset.nodes[str(ValueId(ruleset.id, name))].tables[entry["table"]["id"]]
        for name, entry in values.items()
        if "table" in entry
    }
    return {
        "verdict": overall(check["verdict"] for check in checks.values()),
        "decides": builder.tracer.design.decides(ruleset.id),
        "checks": checks,
        "advisories": advisories,
        "title": ruleset.title,
        "stage": ruleset.stage,
        "summary": ruleset.folder.manifest.summary,
        "member_names": {member: ruleset.target.member_name(member) for member in ruleset.members},
        "shipped": ruleset.shipped,
        "not_assessed": list(ruleset.not_assessed),
        "figures": list(ruleset.figures),
        "main_values": list(_main_values(ruleset, builder)),
        "values": values,
        "unavailable": unavailable,
        "tables": {name: table.whole() for name, table in tables.items()},
        "sources": _sources(ruleset, builder.tracer.design, cited),
    }


def _main_values(ruleset: Ruleset, builder: RecordBuilder) -> Iterator[str]:
    """Yields the ids of the main values that were worked out: the ruleset's own, or else those of one that it uses."""
    for name in ruleset.main_values:
        names = [name, *(str(EntryName(name, member)) for member in ruleset.members)]
        for owner in reversed(list(ruleset.with_used.values())):
            if ids := [value_id for name in names if (value_id := str(ValueId(owner.id, name))) in owner.nodes]:
                yield from (key for key in ids if key in builder.outcomes and builder.outcomes[key].derivation)
                break


def _sources(ruleset: Ruleset, design: Design, cited: set[str]) -> dict[str, SourceEntry]:
    sources = dict(ruleset.sources)
    for used in ruleset.with_used.values():
        sources |= {key: source for key, source in used.sources.items() if key not in sources}
    for material in design.materials:
        sources |= material.sources
    return {
        key: {"title": source.title, "known": source.known, "short": source.short, "note": source.note}
        for key, source in sources.items()
        if key in cited
    }
