"""Samples the curves that rules ask to have drawn, by running each rule at other values of its argument."""

from contextlib import suppress

from compliance.language.entries import Curve, Rule
from compliance.language.scope import NoValue
from compliance.linking.graph import leading_to
from compliance.linking.linked import Node, Ruleset
from compliance.record.builder import Entry, RecordBuilder

_INTERVALS = 64


def add_curves(record: Entry, builder: RecordBuilder) -> None:
    for key, ruleset in builder.tracer.design.rulesets.items():
        for node in ruleset.nodes.values():
            entry = record["methods"][key]["values"].get(node.name)
            if isinstance(node.spec, Rule) and node.spec.curve and entry and entry["origin"] != "given":
                with suppress(NoValue):
                    entry |= _sampled(node, node.spec.curve, ruleset, builder)


def _sampled(node: Node, curve: Curve, ruleset: Ruleset, builder: RecordBuilder) -> Entry:
    tracer, against = builder.tracer, node.refs[curve.against]
    scope, affected = node.scope(tracer), leading_to(ruleset.nodes, node.own.id, against.id)
    if (curve.when and not scope.decide(curve.when)) or affected & ruleset.loops.keys():
        return {}
    at = float(tracer.value(against.id))
    bounds = (against.unit.from_coherent(float(scope.compute(b))) for b in (curve.start, curve.end))
    start, *_, end = sorted([at, *bounds])
    if start == end or (curve.logarithmic and start <= 0):
        return {}

    def point(share: float) -> list[float | None]:
        place = start * (end / start) ** share if curve.logarithmic else start + (end - start) * share
        try:
            return [place, float(tracer.varying(against.id, place, affected, {}).value(node.own.id))]
        except NoValue:
            return [place, None]

    axis = tracer.nodes[against.id].heading | {"value": at, "unit": against.unit.symbol}
    points = [point(step / _INTERVALS) for step in range(_INTERVALS + 1)]
    return {"curve": {"against": axis, "logarithmic": curve.logarithmic, "points": points}}
