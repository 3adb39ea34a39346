"""Runs the worked examples that rulesets carry, and compares each value with the expected one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, Self

from pydantic import Field, model_validator

from compliance.catalogue.rulesets import Catalogue
from compliance.design.inputs import keys_of, read_inputs
from compliance.design.loading import load_design
from compliance.design.logo import no_logo
from compliance.design.methods import in_running_order
from compliance.design.model import Design
from compliance.engine.conflicts import refuse_conflicts
from compliance.engine.evaluator import recursion_guard
from compliance.engine.tracer import Tracer
from compliance.errors import Place, ProblemCollector, UnplacedError
from compliance.formulas.figures import quantity
from compliance.language.fields import Spec, Words, validated
from compliance.language.limits import WorkBudget
from compliance.language.search import SIZING
from compliance.parsing.documents import Document, read_document
from compliance.record.assembly import method_entries
from compliance.record.builder import Entry, RecordBuilder
from compliance.record_types import Verdict
from compliance.units.table import unit_named

_NUMBER = re.compile(r"(-?\d+\.?\d*(?:e-?\d{1,2})?)(?: (\S+))?")


class Example(Spec):
    """Expected values are by method and name: as the source prints them, or from a separate calculation."""

    title: Words
    source: Words
    note: Words | None = None
    tolerance: str = Field("0.5 %", pattern=r"^\d+(\.\d+)? %$")
    design: dict[str, Any]
    published: dict[str, dict[str, str]] = {}
    recomputed: dict[str, dict[str, str]] = {}
    # Values that must have none, each with some words of the cause.
    lacking: dict[str, dict[str, Words]] = {}
    verdicts: dict[str, dict[str, Verdict]] = {}

    def ids(self, *headings: str) -> list[str]:
        """Of the values under these headings."""
        return [f"{key}.{name}" for each in headings for key, names in getattr(self, each).items() for name in names]

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        if not any(any(each.values()) for each in (self.published, self.recomputed, self.lacking, self.verdicts)):
            raise UnplacedError("expects nothing", "Add `published`, `recomputed`, `lacking` or `verdicts`.")
        return self


class ExampleFile(Spec):
    examples: list[Example] = Field(min_length=1)


@dataclass(frozen=True)
class Finding:
    heading: str
    name: str
    expected: str
    found: str
    matches: bool
    # Of a number, as a share of the one expected.
    deviation: float | None = None


@dataclass(frozen=True)
class ExampleRun:
    example: Example
    place: Place
    findings: Sequence[Finding]
    # The record's methods.
    methods: Entry
    tracer: Tracer

    @property
    def mismatches(self) -> list[str]:
        return [f"{each.name}: {each.found}, expected {each.expected}" for each in self.findings if not each.matches]


def find_examples(catalogue: Catalogue, ruleset: str) -> Iterator[tuple[Example, Document]]:
    for path in catalogue.folders[ruleset].example_files():
        document = read_document(path)
        examples = validated(ExampleFile, document).examples
        yield from zip(examples, document.parts("examples"), strict=False)


def run_examples(catalogue: Catalogue, ruleset: str) -> Iterator[ExampleRun]:
    """Together they may take as long as one design."""
    budget = WorkBudget()
    for example, document in find_examples(catalogue, ruleset):
        yield _run_example(example, document, catalogue, ruleset, budget)


def _run_example(
    example: Example, document: Document, catalogue: Catalogue, ruleset: str, budget: WorkBudget
) -> ExampleRun:
    design = _design(document.part(example.design, "design"), catalogue, ruleset)
    with recursion_guard(design):
        tracer = Tracer(design, budget)
        refuse_conflicts(tracer)
        builder = RecordBuilder(tracer)
        builder.include(key for key in example.ids("published", "recomputed", "lacking") if key in tracer.nodes)
        methods = method_entries(builder)
    findings = [*_values(example, document, methods), *_lacks(example, methods), *_verdicts(example, methods)]
    return ExampleRun(example, document.place(), findings, methods, tracer)


def _design(document: Document, catalogue: Catalogue, ruleset: str) -> Design:
    """That of a search is one candidate: it states the values tried under `sizing`."""
    if catalogue.folders[ruleset].manifest.kind != "sizing":
        return load_design(document, catalogue, fetch_logo=no_logo)
    assert isinstance(document.data, dict)
    data, problems = dict(document.data), ProblemCollector()
    tried = {SIZING: data.pop(SIZING, None) or {}}
    design = load_design(replace(document, data=data), catalogue, fetch_logo=no_logo)
    rulesets = {**design.rulesets, **in_running_order([ruleset], catalogue, "", design.stated)}
    stated = {**design.stated, **read_inputs(document, tried, keys_of(rulesets), problems)}
    problems.raise_any()
    return replace(design, rulesets=rulesets, stated=stated)


def _values(example: Example, document: Document, methods: Entry) -> list[Finding]:
    tolerance = float(example.tolerance.removesuffix("%")) / 100
    problems, findings = ProblemCollector(), []
    for heading in ("published", "recomputed"):
        for method, expected in getattr(example, heading).items():
            for name, printed in expected.items():
                with problems.at(document.place(heading, method, name)):
                    entry = methods.get(method, {}).get("values", {}).get(name)
                    findings.append(
                        Finding(
                            heading,
                            f"{method}.{name}",
                            printed,
                            *_compared(entry, printed, tolerance, heading == "published"),
                        )
                    )
    problems.raise_any()
    return findings


def _lacks(example: Example, methods: Entry) -> Iterator[Finding]:
    for method, expected in example.lacking.items():
        for name, words in expected.items():
            own = methods.get(method, {})
            entry = own.get("unavailable", {}).get(name, {})
            causes = " ".join(lack["cause"] for lack in entry.get("lacks", ()))
            found = "a value" if name in own.get("values", ()) else causes or "no such value"
            yield Finding("lacking", f"{method}.{name}", f"no value, for “{words}”", found, words in causes)


def _verdicts(example: Example, methods: Entry) -> Iterator[Finding]:
    for method, verdicts in example.verdicts.items():
        for name, verdict in verdicts.items():
            found = methods.get(method, {}).get("checks", {}).get(name, {}).get("verdict", "no such check")
            yield Finding("verdicts", f"{method}.{name}", verdict, found, found == verdict)


def _compared(
    entry: Entry | None, printed: str, tolerance: float, is_published: bool
) -> tuple[str, bool, float | None]:
    """A number matches within the tolerance, or within half a unit of its last digit.

    A source may print few digits. A recomputed value has no such excuse, or 1 would match 1.2.
    """
    if entry is None:
        return "no value", False, None
    if not isinstance(entry["value"], float):
        found = quantity(entry["value"], "")
        return found, found == printed, None
    match, own = _NUMBER.fullmatch(printed), unit_named(entry["unit"])
    if not match or (unit := unit_named(match[2] or "")).quantity != own.quantity:
        raise UnplacedError(
            f"{printed!r} is not a value of {own.quantity}", f"Write it like {quantity(1.5, own.symbol)}."
        )
    value, expected = own.convert(entry["value"], unit), float(match[1])
    last_digit = 10.0 ** int(Decimal(match[1]).as_tuple().exponent)
    rounding = 0.501 * last_digit if is_published else min(0.501 * last_digit, 0.005 * abs(expected) or 1e-6)
    close = abs(value - expected) <= max(tolerance * abs(expected), rounding)
    return quantity(value, unit.symbol, digits=6), close, value / expected - 1 if expected else None
