"""Samples the curves that rules ask to have drawn, by running each rule at other values of its argument."""

from contextlib import suppress

from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.tracer import Tracer
from compliance.language.entries import Curve, Rule
from compliance.language.scope import NoValue
from compliance.linking.linked import Node
from compliance.record_types import CurveEntry, Record

_INTERVALS = 64


def add_curves(record: Record, tracer: Tracer) -> None:
    """Adds a `curve` to each value whose rule asks for one, unless the value is given."""
    rating = CompiledRating(tracer.design, tracer.budget)
    for node in tracer.nodes.values():
        entry = record["methods"][node.ruleset]["values"].get(node.name)
        if isinstance(node.spec, Rule) and node.spec.curve and entry and entry["origin"] != "given":
            with suppress(NoValue):
                if curve := _sampled(node, node.spec.curve, rating):
                    entry["curve"] = curve


def _sampled(node: Node, curve: Curve, rating: CompiledRating) -> CurveEntry | None:
    program, against, scope = rating.design.program, node.refs[curve.against], node.scope(rating)
    runs_through_a_root = program.leading_to(node.own.id, against.id) & program.loops.keys()
    if runs_through_a_root or (curve.when and not scope.decide(curve.when)):
        return None
    at = float(rating.value(against.id))
    bounds = [against.unit.from_coherent(float(scope.compute(bound))) for bound in (curve.start, curve.end)]
    start, end = min(at, *bounds), max(at, *bounds)
    if start == end or (curve.logarithmic and start <= 0):
        return None

    def point(share: float) -> list[float | None]:
        place = start * (end / start) ** share if curve.logarithmic else start + (end - start) * share
        try:
            return [place, float(rating.with_value(against.id, place).value(node.own.id))]
        except NoValue:
            return [place, None]

    entry: CurveEntry = {
        "against": {**program.nodes[against.id].heading, "value": at, "unit": against.unit.symbol},
        "logarithmic": curve.logarithmic,
        "points": [point(step / _INTERVALS) for step in range(_INTERVALS + 1)],
    }
    marks = {name: against.unit.from_coherent(float(scope.compute(place))) for name, place in curve.marks.items()}
    if marks:
        # Rounding must not push a mark off the end of the axis.
        slack = 1e-9 * (end - start)
        entry["marks"] = {name: place for name, place in marks.items() if start - slack <= place <= end + slack}
    return entry
