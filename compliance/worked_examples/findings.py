"""Compares what a worked example expects with what was worked out."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from compliance.engine.tracer import Tracer
from compliance.errors import ProblemCollector, UnplacedError
from compliance.formulas.figures import quantity
from compliance.parsing.documents import Document
from compliance.record.builder import RecordBuilder
from compliance.record_types import CheckEntry
from compliance.units.table import unit_named
from compliance.worked_examples.model import Example

_NUMBER = re.compile(r"(-?\d+\.?\d*(?:e-?\d{1,2})?)(?: (\S+))?")


@dataclass(frozen=True)
class Finding:
    """One expectation of an example, beside what was found."""

    heading: str
    name: str
    expected: str
    found: str
    matches: bool
    # Of a number, as a share of the one expected.
    deviation: float | None = None


def value_findings(example: Example, document: Document, tracer: Tracer) -> list[Finding]:
    """Compares the published and the recomputed values. Raises `InputError` for one in a wrong unit."""
    tolerance = float(example.tolerance.removesuffix("%")) / 100
    problems, findings = ProblemCollector(), []
    for heading in ("published", "recomputed"):
        for value_id, expected in example.expected(heading):
            with problems.at(document.place(heading, value_id.method, value_id.name)):
                findings.append(_value_finding(heading, str(value_id), expected, tolerance, tracer))
    problems.raise_any()
    return findings


def gap_findings(example: Example, builder: RecordBuilder) -> Iterator[Finding]:
    """Compares the values that must have none, and the words of their causes."""
    for value_id, words in example.expected("lacking"):
        name, causes = str(value_id), ""
        outcome = builder.outcomes.get(name)
        # As in the record, which lists neither an unstated input nor a rule that does not apply as unavailable.
        if outcome and outcome.applies and not builder.tracer.nodes[name].own.key:
            causes = " ".join(lack["cause"] for lack in builder.missing(outcome.gaps)["lacks"])
        found = "a value" if outcome and outcome.derivation else causes or "no such value"
        yield Finding("lacking", name, f"no value, for “{words}”", found, words in causes)


def verdict_findings(example: Example, checks: Mapping[str, Mapping[str, CheckEntry]]) -> Iterator[Finding]:
    """Compares the verdicts with those of `checks`, which are by method and name."""
    for check_id, verdict in example.expected("verdicts"):
        check = checks.get(check_id.method, {}).get(check_id.name)
        found = check["verdict"] if check else "no such check"
        yield Finding("verdicts", str(check_id), verdict, found, found == verdict)


def _value_finding(heading: str, value_id: str, expected: str, tolerance: float, tracer: Tracer) -> Finding:
    """Compares one value. A number matches within the tolerance, or within half a unit of its last digit."""
    derivation = tracer.outcome(value_id).derivation if value_id in tracer.nodes else None
    if derivation is None:
        return Finding(heading, value_id, expected, "no value", matches=False)
    if not isinstance(derivation.value, float):
        found = quantity(derivation.value, "")
        return Finding(heading, value_id, expected, found, found == expected)
    written, record_unit = _NUMBER.fullmatch(expected), tracer.nodes[value_id].own.unit
    if not written or (unit := unit_named(written[2] or "")).quantity != record_unit.quantity:
        raise UnplacedError(
            f"{expected!r} is not a value of {record_unit.quantity}",
            f"Write it like {quantity(1.5, record_unit.symbol)}.",
        )
    value, number = record_unit.convert(derivation.value, unit), float(written[1])
    rounding = 0.501 * 10.0 ** int(Decimal(written[1]).as_tuple().exponent)
    if heading != "published":
        # A source may print few digits. A recomputed value has no such excuse, or 1 would match 1.2.
        rounding = min(rounding, 0.005 * abs(number) or 1e-6)
    matches = abs(value - number) <= max(tolerance * abs(number), rounding)
    deviation = value / number - 1 if number else None
    return Finding(heading, value_id, expected, quantity(value, unit.symbol, digits=6), matches, deviation)
