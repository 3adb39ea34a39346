"""Makes up inputs for testing both sides of a case's edge.

What the edge and the conditions leave open takes its default, or any value in its range.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import assert_never

from compliance.authoring.lint.edges import Edge
from compliance.authoring.neighbours import node_of
from compliance.formulas import tree
from compliance.formulas.dimensions import ChoiceType, NumberType
from compliance.formulas.expression import Expression
from compliance.formulas.solving import find_root, sign_changes
from compliance.language.entries import Input, Rule
from compliance.language.kinds.aggregate import Aggregate
from compliance.language.kinds.cases import Cases
from compliance.language.kinds.cell import Cell
from compliance.language.kinds.choice import FixedChoice
from compliance.language.kinds.formula import Fit, Formula
from compliance.language.kinds.index import Index
from compliance.language.kinds.largest import Largest
from compliance.language.kinds.lookup import Lookup
from compliance.language.kinds.refusal import Needs, Refusal
from compliance.language.kinds.repeat import Repeat
from compliance.language.kinds.root import Root
from compliance.language.limits import WorkBudget
from compliance.language.scope import NoValue, ValueSource
from compliance.linking.linked import Node
from compliance.record_types import Scalar

# How far from an edge its two sides are, as a share of its value.
BESIDE = 1e-9
_STATIONS = [-(10.0**power) for power in range(3, -4, -1)] + [0.0] + [10.0**power for power in range(-6, 13)]
_ANY_NUMBER = 1.7
# How many formulas back a value to move is sought, and among how many names of each.
_DEEPEST, _WIDEST = 2, 4

Pins = Mapping[str, Scalar]


@dataclass
class Probe:
    """A made-up set of values. Those in `pins` are fixed, and count as stated."""

    nodes: Mapping[str, Node]
    budget: WorkBudget
    pins: Pins
    known: dict[str, Scalar] = field(default_factory=dict)

    def node(self, value_id: str) -> Node:
        """Returns the node of a value."""
        return node_of(self.nodes, value_id)

    def pinning(self, pins: Pins) -> "Probe":
        """Returns a probe with these values fixed as well."""
        return Probe(self.nodes, self.budget, {**self.pins, **pins})

    def value(self, value_id: str) -> Scalar:
        if value_id in self.pins:
            return self.pins[value_id]
        if value_id not in self.known:
            node = self.node(value_id)
            self.budget.spend(node.steps, node.place)
            self.known[value_id] = _any_value(node)
            if not isinstance(node.spec, Input):
                with suppress(NoValue, RecursionError):
                    self.known[value_id] = node.spec.derive(node.scope(self)).value
        return self.known[value_id]

    def is_stated(self, value_id: str) -> bool:
        return value_id in self.pins

    def with_trial_value(self, root_id: str, value: float, reads: dict[str, None]) -> ValueSource:
        raise NoValue([])

    def over_index(self, value_id: str, kind: object) -> Scalar:
        raise NoValue([])

    def cell(self, list_id: str, column: str, row: float) -> float | None:
        raise NoValue([])


def _any_value(node: Node) -> Scalar:
    """Picks a value for a node: its default, or else one within its range."""
    spec, value_type = node.spec, node.own.value_type
    if isinstance(spec, Input) and spec.default is not None:
        return spec.default_value
    if not isinstance(value_type, NumberType):
        return next(iter(value_type.among), "") if isinstance(value_type, ChoiceType) else False
    bounds = [bound for *_, bound in spec.range.bounds()] or [0.0]
    tried = (_ANY_NUMBER, bounds[0] + _ANY_NUMBER, math.ceil(bounds[0]) + 1.0, sum(bounds) / len(bounds))
    return next(filter(spec.range.holds, tried), _ANY_NUMBER)


def satisfying(node: Node, probe: Probe, test: Edge | tree.Tree) -> Probe:
    """Returns the probe's values, changed so that the test holds if that can be done."""
    match test:
        case tree.Compare(("==",), (tree.Name(name), tree.Text(choice))) | tree.Among(tree.Name(name), (choice, *_)):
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
    """Makes a probe just outside the edge and one just inside, or for `==` one on it. Raises `NoValue` if it cannot."""
    value_id, at = _solved(edge, node, probe)
    step = BESIDE * (abs(at) or 1)
    places = [at] if edge.sign == "==" else [at - step, at + step]
    if not all(map(probe.node(value_id).spec.range.fractional().holds, places)):
        raise NoValue([])
    moved = (probe.pinning({value_id: place}) for place in places)
    sides = {node.scope(side).decide(edge.expression): side for side in moved}
    if len(sides) < len(places):
        raise NoValue([])
    return [sides[holds] for holds in sorted(sides)]


def _solved(edge: Edge, node: Node, probe: Probe) -> tuple[str, float]:
    """Finds a value that moves the edge's subject, and the number at which it puts the subject on the edge.

    A value further upstream is tried first, since it keeps more of the others in step.
    """
    difference = Expression(tree.Arithmetic("-", edge.subject, edge.limit))
    named = [node.refs[name].id for name in difference.names]
    for movers in dict.fromkeys((tuple(_upstream(named, probe, _DEEPEST)), tuple(named))):
        held = probe.pinning({mover: probe.value(mover) for mover in movers})
        for mover in movers:
            if not isinstance(probe.node(mover).own.value_type, NumberType):
                continue
            roots = _roots(partial(_residual, difference, node, held, mover))
            at = next(filter(probe.node(mover).spec.range.fractional().holds, roots), None)
            if at is not None:
                return mover, at
    raise NoValue([])


def _residual(difference: Expression, node: Node, held: Probe, mover: str, trial: float) -> float:
    held.budget.spend(1, node.place)
    return float(node.scope(held.pinning({mover: trial})).compute(difference))


def _roots(residual: Callable[[float], float]) -> Iterator[float]:
    """Yields the roots of a function, the largest first."""
    points = []
    for station in _STATIONS:
        with suppress(NoValue):
            points.append((station, residual(station)))
    for near, far in reversed(list(sign_changes(points))):
        at, left_over = find_root(residual, near, far)
        if abs(left_over) <= BESIDE * min(abs(near[1]), abs(far[1])):
            yield at


def _upstream(value_ids: Sequence[str], probe: Probe, depth: int) -> Iterator[str]:
    """Yields what these values are worked from by formulas alone, up to `depth` steps back."""
    for value_id in value_ids:
        node = probe.node(value_id)
        names = _formula_names(node.spec) if depth and value_id not in probe.pins else ()
        if names:
            yield from _upstream([node.refs[name].id for name in names[:_WIDEST]], probe, depth - 1)
        else:
            yield value_id


def _formula_names(spec: Input | Rule) -> tuple[str, ...]:
    """Lists the names in a rule that is a single formula. Any other rule is moved as a whole."""
    if isinstance(spec, Input):
        return ()
    match kind := spec.kind:
        case Formula() | Fit():
            return kind.expression.names
        case FixedChoice() | Cases() | Largest() | Lookup() | Root() | Repeat() | Refusal() | Needs():
            return ()
        case Index() | Cell() | Aggregate():
            return ()
        case _:
            assert_never(kind)
