"""A value by formula, either dimensionally sound or an empirical fit in stated units."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from compliance.errors import UnplacedError
from compliance.formulas import tree
from compliance.formulas.dimensions import NumberType, ValueType, expect, infer
from compliance.formulas.expression import Expression
from compliance.language.code_writer import CodeWriter, converted
from compliance.language.kinds import KindDefaults
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope, ValueRef
from compliance.record_types import FitArgument
from compliance.units.table import NUMBER, Unit


@dataclass(frozen=True)
class Formula(KindDefaults):
    """The kind `formula`, worked in the coherent system."""

    expression: Expression

    def expressions(self) -> Iterable[Expression]:
        return (self.expression,)

    def link(self, names: LinkScope) -> None:
        expect(names.type_of(self.expression.tree), names.own.value_type)
        if self.expression.operands or isinstance(self.expression.tree, tree.Stated):
            raise UnplacedError("the formula of a flag must be a single comparison", "Use `cases` for the rest.")

    def derive(self, scope: Scope) -> Derivation:
        if reference := self.handed_on(scope.own, scope.refs):
            value = scope.fetch([reference])[reference]
        elif isinstance(value := scope.compute(self.expression), float):
            value = scope.in_unit(value, scope.own.unit)
        return Derivation(value, "formula", {"formula": self.expression.text})

    def compile(self, code: CodeWriter) -> str:
        if reference := self.handed_on(code.own, code.refs):
            return code.read(reference)
        value = code.compute(self.expression.tree)
        return converted(value, None, code.own.unit) if isinstance(code.own.value_type, NumberType) else value

    def handed_on(self, own: ValueRef, refs: Mapping[str, ValueRef]) -> str | None:
        """Returns the name, if the formula only passes on a value in the rule's own unit.

        Such a value is not converted, so that 20 deg does not come back as 19.999999999999996.
        """
        part = self.expression.tree
        return part.reference if isinstance(part, tree.Name) and refs[part.reference].unit is own.unit else None


@dataclass(frozen=True)
class Fit(KindDefaults):
    """A formula with `empirical`: it takes bare numbers in the units listed, and gives one in the rule's unit."""

    expression: Expression
    units: Mapping[str, Unit]

    def expressions(self) -> Iterable[Expression]:
        return (self.expression,)

    def link(self, names: LinkScope) -> None:
        for reference, unit in self.units.items():
            if reference not in self.expression.names or names.bind(reference).unit.quantity != unit.quantity:
                raise UnplacedError(
                    f"the formula has no {reference} that is measured in {unit.symbol}", "Correct `empirical`."
                )
        if any(isinstance(part, tree.Number) and part.unit.symbol for part in tree.walk(self.expression.tree)):
            raise UnplacedError("a constant in an empirical formula has a unit", "Write it as a bare number.")

        def bare(reference: str) -> ValueType:
            value_type = names.bind(reference).value_type
            if isinstance(value_type, NumberType) and any(value_type.dimension) and reference not in self.units:
                raise UnplacedError(f"the unit of {reference} in this fit is not stated", "Add it to `empirical`.")
            return NumberType.of(NUMBER) if reference in self.units else value_type

        expect(infer(self.expression.tree, bare), NumberType.of(NUMBER))
        expect(NumberType(names.own.unit.dimension), names.own.value_type)

    def derive(self, scope: Scope) -> Derivation:
        arguments = scope.arguments(self.expression.names, self.units)
        value = scope.apply(self.expression, arguments)
        substituted = {name: FitArgument(value=arguments[name], unit=unit.symbol) for name, unit in self.units.items()}
        return Derivation(value, "formula", {"formula": self.expression.text, "empirical": substituted})

    def compile(self, code: CodeWriter) -> str:
        return code.compute(self.expression.tree, self.units)
