"""A value that satisfies an equation, found between two bounds. The equation may run through other rules."""

from collections.abc import Callable, Iterable
from functools import cached_property

from pydantic import Field

from compliance.errors import UnplacedError
from compliance.formulas import tree
from compliance.formulas.dimensions import NumberType, expect
from compliance.formulas.expression import Expression
from compliance.formulas.figures import quantity
from compliance.formulas.solving import Sample, first_root, last_within
from compliance.language.code_writer import CodeWriter, converted
from compliance.language.fields import FormulaText, Spec
from compliance.language.kinds import KindDefaults
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope
from compliance.record_types import RootSearch


class Root(Spec, KindDefaults):
    """The kind `root`."""

    solve: FormulaText
    start: FormulaText = Field(alias="from")
    end: FormulaText = Field(alias="to")
    # The bounds are walked in this many steps, and the first root met is taken.
    steps: int = Field(1, ge=1, le=100)

    @cached_property
    def difference(self) -> Expression:
        """The left side of the equation minus the right; or of an inequality, the left over the right."""
        match self.solve.tree:
            case tree.Compare(("==",), (left, right)):
                return Expression(tree.Arithmetic("-", left, right))
            case tree.Compare(("<=",), (left, right)):
                return Expression(tree.Arithmetic("/", left, right))
        raise UnplacedError("`solve` is not an equation", "Write it as left == right, or as left <= right.")

    @cached_property
    def is_limit(self) -> bool:
        """Whether it seeks the last value at which a growing left side stays within a positive right one."""
        return isinstance(self.solve.tree, tree.Compare) and self.solve.tree.operators == ("<=",)

    def expressions(self) -> Iterable[Expression]:
        return self.solve, self.start, self.end

    def link(self, names: LinkScope) -> None:
        names.type_of(self.difference.tree)
        names.condition(self.solve)
        expect(NumberType.of(names.own.unit), names.own.value_type)
        for bound in (self.start, self.end):
            expect(names.type_of(bound.tree), names.own.value_type)

    def derive(self, scope: Scope) -> Derivation:
        unit = scope.own.unit
        scope.fetch(self.start.names + self.end.names)
        start, end = (scope.in_unit(float(scope.compute(bound)), unit) for bound in (self.start, self.end))

        def residual(trial: float) -> float:
            values = scope.values.with_trial_value(scope.own.id, trial, scope.uses)
            return float(scope.untraced(values).compute(self.difference))

        found = self.search(residual, start, end)
        if found is None:
            raise scope.refuse(self.unsolved(unit.symbol, start, end))
        scope.references.update(dict.fromkeys(self.solve.names, True))
        search: RootSearch = {"solve": self.solve.text, "from": start, "to": end, "residual": found[1]}
        return Derivation(found[0], "formula", {"root": search})

    def compile(self, code: CodeWriter) -> str:
        residual = code.new_name()
        with code.block(f"def {residual}()"):
            code.line(f"return {code.compute(self.difference.tree)}")
        start, end = (converted(code.compute(bound.tree), None, code.own.unit) for bound in (self.start, self.end))
        return f"rating.solve({code.slot(code.own)}, {residual}, {start}, {end}, {code.parameter(self.search)})"

    def search(self, difference: Callable[[float], float], start: float, end: float) -> Sample | None:
        """Finds the value between the bounds, and what is left of the equation there."""
        return last_within(difference, start, end) if self.is_limit else first_root(difference, start, end, self.steps)

    def unsolved(self, unit: str, start: float, end: float) -> str:
        """Words the gap for an equation without a root between the bounds."""
        return f"{self.solve.text} has no solution between {quantity(start, unit)} and {quantity(end, unit)}."
