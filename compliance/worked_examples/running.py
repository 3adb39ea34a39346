"""Finds and runs the worked examples that rulesets carry."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from compliance.catalogue.rulesets import Catalogue
from compliance.design.inputs import keys_of, read_inputs
from compliance.design.loading import load_design
from compliance.design.logo import no_logo
from compliance.design.methods import in_running_order
from compliance.design.model import Design
from compliance.design.stage_edits import with_ruleset
from compliance.engine.conflicts import refuse_conflicts
from compliance.engine.evaluator import recursion_guard
from compliance.engine.tracer import Tracer
from compliance.errors import Place, ProblemCollector
from compliance.language.fields import validated
from compliance.language.limits import WorkBudget
from compliance.language.search import SIZING
from compliance.parsing.documents import Document, read_document
from compliance.record.assembly import judge_methods
from compliance.record.builder import RecordBuilder
from compliance.worked_examples.findings import Finding, gap_findings, value_findings, verdict_findings
from compliance.worked_examples.model import Example, ExampleFile


@dataclass(frozen=True)
class ExampleRun:
    """A worked example that has been run."""

    example: Example
    place: Place
    findings: Sequence[Finding]
    tracer: Tracer
    # The ids of all that was worked out or found to have no value: what it expects, and what a record would hold.
    traced: Collection[str]

    @property
    def mismatches(self) -> list[str]:
        """A line for each expectation that is not met."""
        failed = (finding for finding in self.findings if not finding.matches)
        return [f"{finding.name}: {finding.found}, expected {finding.expected}" for finding in failed]


def find_examples(catalogue: Catalogue, ruleset: str) -> Iterator[tuple[Example, Document]]:
    """Yields a ruleset's examples, each with its part of the file."""
    for path in catalogue.folders[ruleset].example_files():
        document = read_document(path)
        examples = validated(ExampleFile, document).examples
        yield from zip(examples, document.parts("examples"), strict=False)


def run_examples(catalogue: Catalogue, ruleset: str) -> Iterator[ExampleRun]:
    """Runs a ruleset's examples under one shared work limit."""
    budget = WorkBudget()
    for example, document in find_examples(catalogue, ruleset):
        design = _design(document.part(example.design, "design"), catalogue, ruleset)
        with recursion_guard(design):
            run = _run_example(example, document, Tracer(design, budget))
        yield run


def _run_example(example: Example, document: Document, tracer: Tracer) -> ExampleRun:
    """Traces all that a record would hold, but writes no entries for values, which would double the time."""
    refuse_conflicts(tracer)
    builder = RecordBuilder(tracer)
    builder.include(key for key in example.ids("published", "recomputed", "lacking") if key in tracer.nodes)
    checks, _ = judge_methods(builder)
    findings = [
        *value_findings(example, document, tracer),
        *gap_findings(example, builder),
        *verdict_findings(example, checks),
    ]
    return ExampleRun(example, document.place(), findings, tracer, builder.outcomes.keys())


def _design(document: Document, catalogue: Catalogue, ruleset: str) -> Design:
    """Loads an example's design. That of a search is one candidate, which states the values tried under `sizing`."""
    if catalogue.folders[ruleset].manifest.kind != "sizing":
        return load_design(document, catalogue, fetch_logo=no_logo)
    assert isinstance(document.data, dict)
    data, problems = dict(document.data), ProblemCollector()
    tried = {SIZING: data.pop(SIZING, None) or {}}
    design = load_design(replace(document, data=data), catalogue, fetch_logo=no_logo)
    first = next(iter(design.rulesets.values()))
    searching = in_running_order([ruleset], catalogue, first.target.stage, design.stated)
    rulesets = (
        with_ruleset(design, first.stage, searching[ruleset]) if first.stage else {**design.rulesets, **searching}
    )
    stated = {**design.stated, **read_inputs(document, tried, keys_of(rulesets), problems)}
    problems.raise_any()
    return replace(design, rulesets=rulesets, stated=stated)
