"""The values of no design in particular, which can be moved to either side of a case's edge.

What the edge and the conditions leave open takes its default, or any value in its range.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial

from compliance.authoring.lint.edges import Edge
from compliance.formulas import tree
from compliance.formulas.dimensions import ChoiceType, NumberType
from compliance.formulas.expression import Expression
from compliance.formulas.solving import find_root, sign_changes
from compliance.language.entries import Input, Rule
from compliance.language.limits import WorkBudget
from compliance.language.scope import NoValue, ValueSource
from compliance.linking.linked import Node
from compliance.record_types import Scalar

BESIDE = 1e-9
_STATIONS = [-(10.0**power) for power in range(3, -4, -1)] + [0.0] + [10.0**power for power in range(-6, 13)]
_ANY_NUMBER = 1.7
_DEEPEST = 2

Pins = Mapping[str, Scalar]


@dataclass
class Probe:
    """`pins` are the values that are fixed. They count as stated."""

    nodes: Mapping[str, Node]
    allowance: WorkBudget
    pins: Pins
    known: dict[str, Scalar] = field(default_factory=dict)

    def node(self, value_id: str) -> Node:
        """That of a neighbouring stage is taken to be this one's."""
        return self.nodes[value_id.rpartition("/")[2]]

    def pinning(self, pins: Pins) -> "Probe":
        return Probe(self.nodes, self.allowance, {**self.pins, **pins})

    def value(self, value_id: str) -> Scalar:
        if value_id in self.pins:
            return self.pins[value_id]
        if value_id not in self.known:
            node = self.node(value_id)
            self.allowance.spend(node.steps, node.place)
            self.known[value_id] = _any_value(node)
            if not isinstance(node.spec, Input):
                with suppress(NoValue, RecursionError):
                    self.known[value_id] = node.spec.derive(node.scope(self)).value
        return self.known[value_id]

    def is_stated(self, value_id: str) -> bool:
        return value_id in self.pins

    def with_trial_value(self, root_id: str, value: float, reads: dict[str, None]) -> ValueSource:
        raise NoValue([])


def _any_value(node: Node) -> Scalar:
    spec, sort = node.spec, node.own.value_type
    if isinstance(spec, Input) and spec.default is not None:
        return spec.default_value
    if not isinstance(sort, NumberType):
        return next(iter(sort.among), "") if isinstance(sort, ChoiceType) else False
    bounds = [bound for *_, bound in spec.range.bounds()] or [0.0]
    tried = (_ANY_NUMBER, bounds[0] + _ANY_NUMBER, math.ceil(bounds[0]) + 1.0, sum(bounds) / len(bounds))
    return next(filter(spec.range.holds, tried), _ANY_NUMBER)


def meeting(node: Node, probe: Probe, test: Edge | tree.Tree) -> Probe:
    """The same values, changed so that the test holds."""
    match test:
        case tree.Comparison(("==",), (tree.Name(name), tree.Text(choice))) | tree.Among(tree.Name(name), (choice, *_)):
            return probe.pinning({node.refs[name].id: choice})
        case tree.Name(name) | tree.Not(tree.Name(name)):
            return probe.pinning({node.refs[name].id: isinstance(test, tree.Name)})
        case tree.Stated(name):
            return probe.pinning({node.refs[name].id: probe.value(node.refs[name].id)})
        case Edge():
            with suppress(NoValue):
                return probe if node.scope(probe).decide(test.expression) else beside(test, node, probe)[-1]
    return probe


def beside(edge: Edge, node: Node, probe: Probe) -> list[Probe]:
    """Just outside the edge, and just inside."""
    value_id, at = _solved(edge, node, probe)
    places = [at + way * BESIDE * (abs(at) or 1) for way in ((0,) if edge.sign == "==" else (-1, 1))]
    if not all(map(probe.node(value_id).spec.range.fractional().holds, places)):
        raise NoValue([])
    probes = (probe.pinning({value_id: place}) for place in places)
    sides = {node.scope(each).decide(edge.expression): each for each in probes}
    if len(sides) < len(places):
        raise NoValue([])
    return [sides[holds] for holds in sorted(sides)]


def _solved(edge: Edge, node: Node, probe: Probe) -> tuple[str, float]:
    """A value that moves the subject, and where it puts it on the edge. One further upstream keeps more in step."""
    difference = Expression(tree.Arithmetic("-", edge.subject, edge.limit))
    named = [node.refs[name].id for name in difference.names]
    for movers in dict.fromkeys((tuple(_upstream(named, probe, _DEEPEST)), tuple(named))):
        held = probe.pinning({each: probe.value(each) for each in movers})
        for mover in (each for each in movers if isinstance(probe.node(each).own.value_type, NumberType)):
            roots = _roots(partial(_residual, difference, node, held, mover))
            for at in filter(probe.node(mover).spec.range.fractional().holds, roots):
                return mover, at
    raise NoValue([])


def _residual(difference: Expression, node: Node, held: Probe, mover: str, trial: float) -> float:
    held.allowance.spend(1, node.place)
    return float(node.scope(held.pinning({mover: trial})).compute(difference))


def _roots(residual: Callable[[float], float]) -> Iterator[float]:
    """The largest first."""
    points = []
    for station in _STATIONS:
        with suppress(NoValue):
            points.append((station, residual(station)))
    for near, far in reversed(list(sign_changes(points))):
        at, left_over = find_root(residual, near, far)
        if abs(left_over) <= BESIDE * min(abs(near[1]), abs(far[1])):
            yield at


def _upstream(value_ids: Sequence[str], probe: Probe, depth: int) -> Iterator[str]:
    """What they are worked from by plain formulas."""
    for value_id in value_ids:
        node = probe.node(value_id)
        formula = node.spec.formula if isinstance(node.spec, Rule) and depth and value_id not in probe.pins else None
        if formula and formula.names:
            yield from _upstream([node.refs[name].id for name in formula.names[:4]], probe, depth - 1)
        else:
            yield value_id
