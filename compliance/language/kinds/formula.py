"""A value by formula, either dimensionally sound or an empirical fit in stated units."""

from collections.abc import Mapping
from dataclasses import dataclass

from compliance.errors import UnplacedError
from compliance.formulas import tree
from compliance.formulas.dimensions import NumberType, ValueType, expect, infer
from compliance.formulas.expression import Expression
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope
from compliance.units.table import NUMBER, Unit


@dataclass(frozen=True)
class Formula:
    expression: Expression

    def link(self, names: LinkScope) -> None:
        expect(names.type_of(self.expression.tree), names.own.value_type)
        if self.expression.operands or isinstance(self.expression.tree, tree.Stated):
            raise UnplacedError("the formula of a flag must be a single comparison", "Use `cases` for the rest.")

    def derive(self, scope: Scope) -> Derivation:
        part, unit = self.expression.tree, scope.own.unit
        # A value that is merely handed on keeps its digits: 20 deg does not come back as 19.999999999999996.
        if isinstance(part, tree.Name) and scope.refs[part.reference].unit is unit:
            value = scope.fetch(self.expression.names)[part.reference]
        elif isinstance(value := scope.compute(self.expression), float):
            value = unit.from_coherent(value)
        return Derivation(value, "formula", {"formula": self.expression.text})


@dataclass(frozen=True)
class Fit:
    """Its arguments are bare numbers in the units listed, and its result is a bare number in the rule's unit."""

    expression: Expression
    units: Mapping[str, Unit]

    def link(self, names: LinkScope) -> None:
        for reference, unit in self.units.items():
            if reference not in self.expression.names or names.bind(reference).unit.quantity != unit.quantity:
                raise UnplacedError(
                    f"the formula has no {reference} that is measured in {unit.symbol}", "Correct `empirical`."
                )
        if any(isinstance(part, tree.Number) and part.unit.symbol for part in tree.walk(self.expression.tree)):
            raise UnplacedError("a constant in an empirical formula has a unit", "Write it as a bare number.")

        def bare(reference: str) -> ValueType:
            sort = names.bind(reference).value_type
            if isinstance(sort, NumberType) and any(sort.dimension) and reference not in self.units:
                raise UnplacedError(f"the unit of {reference} in this fit is not stated", "Add it to `empirical`.")
            return NumberType.of(NUMBER) if reference in self.units else sort

        expect(infer(self.expression.tree, bare), NumberType.of(NUMBER))
        expect(NumberType(names.own.unit.dimension), names.own.value_type)

    def derive(self, scope: Scope) -> Derivation:
        arguments = scope.fetch(self.expression.names, self.units)
        value = scope.apply(self.expression, arguments)
        substituted = {name: {"value": arguments[name], "unit": unit.symbol} for name, unit in self.units.items()}
        return Derivation(value, "formula", {"formula": self.expression.text, "empirical": substituted})
