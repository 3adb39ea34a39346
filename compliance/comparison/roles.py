"""Takes a check's reserve, its safety over the required one, apart into a product with one share per role.

Products, quotients and constant powers are followed through the formulas that ran, down to values that have a role.
"""

import math
from dataclasses import dataclass, field

from compliance.engine.traced.evaluator import Tracer
from compliance.formulas import tree
from compliance.formulas.dimensions import NumberType, infer
from compliance.formulas.expression import Expression
from compliance.formulas.parser import parse
from compliance.language.entries import Check
from compliance.language.scope import NoValue, Scope
from compliance.linking.linked import Linked, Node
from compliance.record.builder import Entry
from compliance.units.table import Dimension


@dataclass
class Split:
    """The reserve is the product of the shares and of what would not split, over the load to the `load_power`."""

    load_power: float = 0
    log_shares: dict[str, float] = field(default_factory=dict)
    dimensions: dict[str, Dimension] = field(default_factory=dict)
    # Roles with a part in something that would not split, so that their share is not the whole of them.
    entangled: set[str] = field(default_factory=set)
    # The values behind the shares, as the record shows them.
    factors: list[Entry] = field(default_factory=list)


def split_reserve(check: Linked[Check], tracer: Tracer, load_id: str, constants_role: str | None) -> Split:
    splitter, scope = _Splitter(tracer, load_id, constants_role), check.scope(tracer)
    splitter.walk(tree.Name(check.spec.safety), 1, scope)
    splitter.walk(check.spec.required.tree, -1, scope)
    return splitter.split


class _Splitter:
    def __init__(self, tracer: Tracer, load_id: str, constants_role: str | None) -> None:
        self._tracer, self._load_id, self._constants_role = tracer, load_id, constants_role
        self._steps_left = 10_000
        self._seen: set[str] = set()
        self.split = Split()

    def walk(self, part: tree.Tree, power: float, scope: Scope) -> None:
        # Values that read one another twice over would double the walk at each level.
        self._steps_left -= 1
        match part:
            case _ if self._steps_left < 0:
                self.split.load_power = -math.inf
            case tree.Name(reference):
                self._value(self._tracer.nodes[scope.refs[reference].id], power)
            case tree.Arithmetic("*" | "/" as sign, left, right):
                self.walk(left, power, scope)
                self.walk(right, power if sign == "*" else -power, scope)
            case tree.Arithmetic("**", base, exponent) if not tree.names_in(exponent):
                self.walk(base, power * float(scope.compute(Expression(exponent))), scope)
            case tree.Call("sqrt", (operand,)):
                self.walk(operand, power / 2, scope)
            case _:
                self._whole(part, power, scope)

    def _whole(self, part: tree.Tree, power: float, scope: Scope) -> None:
        """A sum or a function has a role if all the values in it have the same."""
        nodes = [self._tracer.nodes[scope.refs[reference].id] for reference in tree.names_in(part)]
        role, *others = {None if node.spec.per else node.spec.role for node in nodes} or {self._constants_role}
        if role and not others:
            self._share(role, part, power, scope)
        else:
            self._entangle(nodes)

    def _value(self, node: Node, power: float) -> None:
        derivation, role, per = self._tracer.outcome(node.own.id).derivation, node.spec.role, node.spec.per
        scope = node.scope(self._tracer)
        self._tracer.design.allowance.spend(node.steps, node.place)
        if node.own.id == self._load_id:
            self.split.load_power -= power
        elif derivation is None or (per and per.names and derivation.origin == "given"):
            self._entangle([node])
        elif role:
            own = Scope(node.own, node.member, {"own": node.own}, {}, self._tracer)
            self._share(role, tree.Name("own"), power, own)
            self._note(node, role, power)
            if per:
                self._share(role, per.tree, -power, scope)
                self.walk(per.tree, power, scope)
        elif "formula" in derivation.trace and not derivation.trace.keys() & {"empirical", "rounded"}:
            formula = parse(derivation.trace["formula"])
            # A bare number that has a name is a factor of its own, not a constant of the formula that reads it.
            self.walk(formula.tree, power, scope) if formula.names else self._entangle([node])
        else:
            self._entangle([node])

    def _share(self, role: str, part: tree.Tree, power: float, scope: Scope) -> None:
        try:
            logarithm = math.log(float(scope.compute(Expression(part))))
        except (NoValue, ValueError):
            self.split.entangled.add(role)
            return
        sort = infer(part, lambda reference: scope.refs[reference].value_type)
        assert isinstance(sort, NumberType)
        split = self.split
        split.log_shares[role] = split.log_shares.get(role, 0) + power * logarithm
        split.dimensions[role] = split.dimensions.get(role, Dimension()).times(sort.dimension.power(power))

    def _note(self, node: Node, role: str, power: float) -> None:
        for factor in self.split.factors:
            if factor["id"] == node.own.id:
                factor["power"] += power
                return
        value = {"value": self._tracer.value(node.own.id), "unit": node.own.unit.symbol}
        per = {"per": node.spec.per.text} if node.spec.per else {}
        heading = node.heading
        self.split.factors.append({"id": node.own.id, "role": role, **heading, **value, **per, "power": power})

    def _entangle(self, nodes: list[Node]) -> None:
        while nodes:
            if (node := nodes.pop()).own.id not in self._seen:
                self._seen.add(node.own.id)
                if node.spec.role:
                    self.split.entangled.add(node.spec.role)
                if node.spec.per or not node.spec.role:
                    nodes += (self._tracer.nodes[ref.id] for ref in node.refs.values())
