"""Takes a check's reserve, its safety over the required one, apart into a product with one share per role.

Products, quotients and constant powers are followed through the formulas that ran, down to values that have a role.
"""

import math
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypedDict, assert_never

from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.tracer import trace_rule
from compliance.formulas import tree
from compliance.formulas.dimensions import NumberType, ValueType, infer
from compliance.formulas.expression import Expression
from compliance.language.entries import Check, Rule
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
from compliance.language.scope import NoValue, Scope
from compliance.linking.linked import Linked, Node
from compliance.record_types import Factor
from compliance.units.table import Dimension

# Values that read one another twice over would double the walk at each level.
_MOST_STEPS = 10_000
_PURE = Dimension()


@dataclass
class Split:
    """A reserve taken apart: the product of the shares and of what would not split, over a power of the load."""

    load_power: float = 0
    log_shares: dict[str, float] = field(default_factory=dict)
    dimensions: dict[str, Dimension] = field(default_factory=dict)
    # Roles with a part in something that would not split, so that their share is not the whole of them.
    entangled: set[str] = field(default_factory=set)
    # The values behind the shares, as the record shows them.
    factors: list[Factor] = field(default_factory=list)

    def dimension_as_load(self, role: str) -> Dimension:
        """Returns the dimension of a role's share, once the share is turned into a factor on the load."""
        return _times_power(_PURE, self.dimensions.get(role, _PURE), 1 / self.load_power)


def split_reserve(check: Linked[Check], rating: CompiledRating, load_id: str, constants_role: str | None) -> Split:
    """Splits a check's reserve into the shares of its roles."""
    splitter, scope = _Splitter(rating, load_id, constants_role), check.scope(rating)
    splitter.walk(tree.Name(check.spec.safety), 1, scope)
    splitter.walk(check.spec.required.tree, -1, scope)
    return splitter.split


class _Splitter:
    def __init__(self, rating: CompiledRating, load_id: str, constants_role: str | None) -> None:
        self._rating, self._nodes = rating, rating.design.program.nodes
        self._load_id, self._constants_role = load_id, constants_role
        self._steps_left = _MOST_STEPS
        self._seen: set[str] = set()
        self.split = Split()

    def walk(self, part: tree.Tree, power: float, scope: Scope) -> None:
        """Adds a part of a formula, raised to a power, to the split."""
        self._steps_left -= 1
        match part:
            case _ if self._steps_left < 0:
                self.split.load_power = -math.inf
            case tree.Name(reference):
                self._walk_value(self._nodes[scope.refs[reference].id], power)
            case tree.Arithmetic("*" | "/" as sign, left, right):
                self.walk(left, power, scope)
                self.walk(right, power if sign == "*" else -power, scope)
            case tree.Arithmetic("**", base, exponent) if not tree.names_in(exponent):
                self.walk(base, power * float(scope.compute(_expression(exponent))), scope)
            case tree.Call("sqrt", (operand,)):
                self.walk(operand, power / 2, scope)
            case _:
                self._add_whole(part, power, scope)

    def _add_whole(self, part: tree.Tree, power: float, scope: Scope) -> None:
        """Adds a sum, a function or a constant. It has a role if all the values in it have the same."""
        nodes = [self._nodes[scope.refs[reference].id] for reference in tree.names_in(part)]
        role, *others = {None if node.spec.per else node.spec.role for node in nodes} or {self._constants_role}
        if role and not others:
            self._add_part(role, part, power, scope)
        else:
            self._entangle(nodes)

    def _walk_value(self, node: Node, power: float) -> None:
        self._rating.budget.spend(node.steps, node.place)
        if node.own.id == self._load_id:
            self.split.load_power -= power
            return
        role, per, is_given = node.spec.role, node.spec.per, node.own.id in self._rating.design.given
        if not self._has_value(node) or (is_given and per and per.names):
            self._entangle([node])
        elif role:
            self._add_factor(node, role, power)
        elif not is_given and (formula := self._formula_taken(node)) and formula.names:
            self.walk(formula.tree, power, node.scope(self._rating))
        else:
            # So too a bare number that has a name: it is a factor of its own, not a constant of its reader's formula.
            self._entangle([node])

    def _has_value(self, node: Node) -> bool:
        try:
            self._rating.value(node.own.id)
        except NoValue:
            return False
        return True

    def _formula_taken(self, node: Node) -> Expression | None:
        """Returns the formula that gave the value, unless that is a fit, or is rounded afterwards."""
        if not isinstance(node.spec, Rule):
            return None
        path = trace_rule(node.spec, node.scope(self._rating)).branch_path if node.spec.branches else ()
        branches = node.spec.along(path)
        if any(branch.rounded for branch in branches):
            return None
        match kind := branches[-1].kind:
            case Formula():
                return kind.expression
            case Repeat():
                return kind.formula.expression
            case Fit() | FixedChoice() | Cases() | Largest() | Lookup() | Root() | Refusal() | Needs():
                return None
            case Index() | Cell() | Aggregate():
                return None
            case _:
                assert_never(kind)

    def _add_factor(self, node: Node, role: str, power: float) -> None:
        value = node.own.unit.to_coherent(float(self._rating.value(node.own.id)))
        self._add_share(role, value, node.own.value_type, power)
        self._note(node, role, power)
        if per := node.spec.per:
            scope = node.scope(self._rating)
            self._add_part(role, per.tree, -power, scope)
            self.walk(per.tree, power, scope)

    def _add_part(self, role: str, part: tree.Tree, power: float, scope: Scope) -> None:
        try:
            value = float(scope.compute(_expression(part)))
        except NoValue:
            self.split.entangled.add(role)
        else:
            self._add_share(role, value, infer(part, lambda reference: scope.refs[reference].value_type), power)

    def _add_share(self, role: str, value: float, value_type: ValueType, power: float) -> None:
        split = self.split
        if value <= 0:
            split.entangled.add(role)
            return
        assert isinstance(value_type, NumberType)
        split.log_shares[role] = split.log_shares.get(role, 0) + power * math.log(value)
        split.dimensions[role] = _times_power(split.dimensions.get(role, _PURE), value_type.dimension, power)

    def _note(self, node: Node, role: str, power: float) -> None:
        """Lists a value among the factors, or adds to its power if it is there."""
        for factor in self.split.factors:
            if factor["id"] == node.own.id:
                factor["power"] += power
                return
        per: _Per = {"per": node.spec.per.text} if node.spec.per else {}
        value, unit = self._rating.value(node.own.id), node.own.unit.symbol
        self.split.factors.append(
            {"id": node.own.id, "role": role, **node.heading, "value": value, "unit": unit, **per, "power": power}
        )

    def _entangle(self, nodes: list[Node]) -> None:
        """Marks the roles of these values, and of those behind them, as having a part that does not split."""
        while nodes:
            if (node := nodes.pop()).own.id not in self._seen:
                self._seen.add(node.own.id)
                if node.spec.role:
                    self.split.entangled.add(node.spec.role)
                if node.spec.per or not node.spec.role:
                    nodes += (self._nodes[ref.id] for ref in node.refs.values())


# Every split meets the same few parts of formulas and the same few dimensions.
_expression = lru_cache(maxsize=1024)(Expression)


@lru_cache(maxsize=1024)
def _times_power(dimension: Dimension, other: Dimension, power: float) -> Dimension:
    return dimension.times(other.power(power))


class _Per(TypedDict, total=False):
    per: str
