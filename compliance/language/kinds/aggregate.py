"""The sum, the maximum or the minimum of a formula, over all the places of an index."""

from collections.abc import Iterable
from dataclasses import dataclass

from pydantic import Field

from compliance.formulas.dimensions import NumberType, expect
from compliance.formulas.expression import Expression
from compliance.language.code_writer import CodeWriter
from compliance.language.fields import FormulaText, Spec
from compliance.language.kinds import KindDefaults
from compliance.language.limits import MOST_COLUMNS
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope
from compliance.record_types import AggregateFunction, AggregateTrace


class Terms(Spec):
    """What a sum or an extreme is taken of."""

    of: FormulaText
    over: str
    # Places at which this is false are left out.
    where: FormulaText | None = None
    # The names of the values that the record holds for every place.
    table: tuple[str, ...] = Field((), max_length=MOST_COLUMNS)


@dataclass(frozen=True)
class Aggregate(KindDefaults):
    """The kinds `sum`, `maximum` and `minimum`."""

    function: AggregateFunction
    terms: Terms

    def expressions(self) -> Iterable[Expression]:
        return (self.terms.of, self.terms.where) if self.terms.where else (self.terms.of,)

    def link(self, names: LinkScope) -> None:
        expect(NumberType.of(names.own.unit), names.own.value_type)
        expect(names.type_of(self.terms.of.tree), names.own.value_type)
        names.bind(self.terms.over)
        names.condition(self.terms.where)

    def derive(self, scope: Scope) -> Derivation:
        # The record shows the terms at one place. They are not fetched, since that place may depend on this value.
        for reference in (self.terms.over, *(name for part in self.expressions() for name in part.names)):
            scope.uses[scope.refs[reference].id] = None
            scope.references[reference] = True
        trace: AggregateTrace = {"function": self.function, "of": self.terms.of.text, "over": self.terms.over}
        if self.terms.where:
            trace["where"] = self.terms.where.text
        return Derivation(scope.values.over_index(scope.own.id, self), "formula", {"aggregate": trace})

    def compile(self, code: CodeWriter) -> str:
        return f"rating.over_index({code.parameter(code.own.id)}, {code.parameter(self)})"

    def has_no_terms(self) -> str:
        """Words the gap for an extreme whose condition holds nowhere."""
        return f"{self.terms.where.text if self.terms.where else 'Its condition'} holds nowhere."
