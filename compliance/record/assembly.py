"""Runs a design and assembles its record, which holds everything that any output shows."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from compliance.design.model import Design
from compliance.engine.traced.conflicts import refuse_conflicts
from compliance.engine.traced.evaluator import Tracer
from compliance.engine.traced.verdicts import overall, test_criterion, verdict_of
from compliance.errors import InputError, Place, Problem
from compliance.language.entries import Check, Criterion, Input
from compliance.language.scope import Gap, NoValue
from compliance.linking.linked import Linked, Ruleset
from compliance.record import provenance, registers
from compliance.record.builder import Entry, RecordBuilder, citations
from compliance.record_types import Verdict

RECORD_FORMAT = 1
_ADVISORY_VERDICTS = {"pass": "met", "fail": "warning", "incomplete": "not-assessed"}


# Adds to a finished record, by evaluating more.
Study = Callable[[Entry, RecordBuilder], None]


def make_record(design: Design, *studies: Study) -> Entry:
    return record_of(rate(design)[0], *studies)


def rate(design: Design) -> tuple[Tracer, Verdict]:
    """Traces all that the verdict rests on."""
    with recursion_guard(design):
        tracer = Tracer(design)
        refuse_conflicts(tracer)
        return tracer, verdict_of(tracer)


def record_of(tracer: Tracer, *studies: Study) -> Entry:
    with recursion_guard(tracer.design):
        builder = RecordBuilder(tracer)
        record = _assemble(tracer.design, builder)
        for study in studies:
            study(record, builder)
    return record


def methods_of(tracer: Tracer, wanted: Iterable[str]) -> Entry:
    """That part of the record alone, with the `wanted` values even if nothing reads them."""
    with recursion_guard(tracer.design):
        builder = RecordBuilder(tracer)
        builder.include(key for key in wanted if key in tracer.nodes)
        return _methods(builder)


@contextmanager
def recursion_guard(design: Design) -> Iterator[None]:
    try:
        yield
    except RecursionError:
        cause = "its rulesets hold a chain of rules too long to follow"
        raise InputError(Problem(Place(design.file), cause, "Keep each chain under 100 rules.")) from None


def _methods(builder: RecordBuilder) -> Entry:
    rulesets = builder.tracer.design.rulesets
    builder.include(builder.tracer.read_for_scope)
    judged = {key: _judge_all(ruleset, builder) for key, ruleset in rulesets.items()}
    return {key: judged[key] | _describe(ruleset, judged[key], builder) for key, ruleset in rulesets.items()}


def _assemble(design: Design, builder: RecordBuilder) -> Entry:
    methods = _methods(builder)
    record = {
        "format": RECORD_FORMAT,
        "program": provenance.program(),
        "fingerprint": None,
        "title": design.title,
        "document": dict(design.document),
        "verdict": overall(method["verdict"] for method in methods.values()),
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
    return record | {"fingerprint": provenance.fingerprint(record)}


def _judge_all(ruleset: Ruleset, builder: RecordBuilder) -> Entry:
    design = builder.tracer.design
    for key, node in ruleset.nodes.items():
        names_material = isinstance(node.spec, Input) and node.spec.names_material and key in design.stated
        if not node.on_demand or key in design.given or names_material:
            builder.include([key])

    out_of_scope = builder.tracer.out_of_scope[ruleset.id]

    def judged(criteria: Iterable[Linked[Criterion]], decides: bool) -> Entry:
        entries = ((each.name, _judge(each, builder, out_of_scope, decides)) for each in criteria)
        return {name: entry for name, entry in entries if entry}

    checks = judged([*ruleset.requirements, *ruleset.checks], decides=True)
    advisories = judged(ruleset.advisories, decides=False)
    for advisory in advisories.values():
        advisory["verdict"] = _ADVISORY_VERDICTS[advisory["verdict"]]
        del advisory["safety"], advisory["required"]
    verdict = overall(check["verdict"] for check in checks.values())
    return {"verdict": verdict, "checks": checks, "advisories": advisories}


def _describe(ruleset: Ruleset, judged: Entry, builder: RecordBuilder) -> Entry:
    """Comes after all judging, since a later ruleset may read a value that this one makes only on demand."""
    values, unavailable = {}, {}
    for key, node in ruleset.nodes.items():
        if (outcome := builder.outcomes.get(key)) and outcome.derivation:
            values[node.name] = builder.value(node, outcome)
        elif outcome and outcome.applies and not node.own.key:
            unavailable[node.name] = node.heading | builder.lacks(outcome.gaps)
    entries = (*values.values(), *judged["checks"].values(), *judged["advisories"].values())
    cited = {source for entry in entries for source, _ in citations(entry)}
    sources = dict(ruleset.sources)
    for material in builder.tracer.design.materials:
        sources |= material.sources
    return {
        "title": ruleset.title,
        "stage": ruleset.stage,
        "summary": ruleset.folder.manifest.summary,
        "shipped": ruleset.shipped,
        "not_assessed": list(ruleset.not_assessed),
        "figures": list(ruleset.figures),
        "values": values,
        "unavailable": unavailable,
        "tables": _tables_read(ruleset, values),
        "sources": {key: source.model_dump(exclude={"replaces"}) for key, source in sources.items() if key in cited},
    }


def _tables_read(ruleset: Ruleset, values: Entry) -> Entry:
    read = (entry["table"]["id"] for entry in values.values() if "table" in entry)
    return {name: ruleset.tables[name].whole() for name in read}


def _judge(
    bound: Linked[Criterion], builder: RecordBuilder, out_of_scope: tuple[Gap, ...], decides: bool
) -> Entry | None:
    """The record's entry, or None if the criterion does not apply. It `decides` unless it is an advisory."""
    spec, scope = bound.spec, bound.scope(builder.tracer)
    entry: Entry = {"verdict": "incomplete", "safety": None, "required": None}
    entry |= {"title": spec.title, "member": bound.member, "source": dict(spec.source)}
    if isinstance(spec, Check):
        entry["mode"] = spec.mode
    if spec.note:
        entry["note"] = spec.note
    try:
        if not (found := test_criterion(spec, scope, out_of_scope)):
            return None
        entry |= found | {"arguments": builder.arguments(bound, scope.references)}
    except NoValue as lacking:
        entry |= builder.lacks(lacking.gaps)
    builder.include(scope.uses)
    if decides:
        builder.read_by_checks.update(scope.uses)
    return entry
