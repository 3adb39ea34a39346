"""A value that satisfies an equation, found between two bounds. The equation may run through other rules."""

from functools import cached_property
from itertools import pairwise

from pydantic import Field

from compliance.errors import UnplacedError
from compliance.formulas import tree
from compliance.formulas.dimensions import NumberType, expect
from compliance.formulas.expression import Expression
from compliance.formulas.figures import quantity
from compliance.formulas.solving import find_root
from compliance.language.fields import FormulaText, Spec
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope

# Across a pole or a step the sign changes too, but the residual does not shrink.
SHRUNK_ENOUGH = 1e-6


class Root(Spec):
    solve: FormulaText
    start: FormulaText = Field(alias="from")
    end: FormulaText = Field(alias="to")
    # The bounds are walked in this many steps, and the first root met is taken.
    steps: int = Field(1, ge=1, le=100)

    @cached_property
    def difference(self) -> Expression:
        match self.solve.tree:
            case tree.Comparison(("==",), (left, right)):
                return Expression(tree.Arithmetic("-", left, right))
        raise UnplacedError("`solve` is not an equation", "Write it as left == right.")

    def link(self, names: LinkScope) -> None:
        names.type_of(self.difference.tree)
        expect(NumberType.of(names.own.unit), names.own.value_type)
        for bound in (self.start, self.end):
            expect(names.type_of(bound.tree), names.own.value_type)

    def derive(self, scope: Scope) -> Derivation:
        unit = scope.own.unit
        scope.fetch(self.start.names + self.end.names)
        start, end = (unit.from_coherent(float(scope.compute(b))) for b in (self.start, self.end))

        def residual(trial: float) -> float:
            supposed = scope.untraced(scope.values.with_trial_value(scope.own.id, trial, scope.uses))
            return float(supposed.compute(self.difference))

        stations = (start + (end - start) * step / self.steps for step in range(self.steps + 1))
        for near, far in pairwise((station, residual(station)) for station in stations):
            if min(near[1], far[1]) <= 0 <= max(near[1], far[1]):
                found, left_over = find_root(residual, near, far)
                if abs(left_over) <= SHRUNK_ENOUGH * max(abs(near[1]), abs(far[1])):
                    scope.references.update(dict.fromkeys(self.solve.names, True))
                    account = {"solve": self.solve.text, "from": start, "to": end, "residual": left_over}
                    return Derivation(found, "formula", {"root": account})
        raise scope.refuse(self.unsolved(unit.symbol, start, end))

    def unsolved(self, unit: str, start: float, end: float) -> str:
        return f"{self.solve.text} has no solution between {quantity(start, unit)} and {quantity(end, unit)}."
