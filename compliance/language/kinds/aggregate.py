"""The sum, the maximum or the minimum of a formula, over all the places of an index."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from pydantic import Field, model_validator

from compliance.errors import UnplacedError
from compliance.formulas.dimensions import NumberType, expect
from compliance.formulas.expression import Expression
from compliance.language.code_writer import CodeWriter
from compliance.language.fields import FormulaText, Spec
from compliance.language.kinds import KindDefaults
from compliance.language.limits import MOST_COLUMNS
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope
from compliance.record_types import AggregateFunction, AggregateTrace


class Chart(Spec):
    """A request that the report draw the places as steps against a curve, with each one's share of the sum."""

    # A rule that has a `curve`. Of several, the first that the ruleset has.
    curve: tuple[str, ...] = Field(min_length=1)
    # Columns of the table: each step's length along the curve's axis, and its height.
    along: str
    level: str


class Terms(Spec):
    """What a sum or an extreme is taken of."""

    of: FormulaText
    over: str
    # Places at which this is false are left out.
    where: FormulaText | None = None
    # The names of the values that the record holds for every place.
    table: tuple[str, ...] = Field((), max_length=MOST_COLUMNS)
    chart: Chart | None = None

    @model_validator(mode="after")
    def _chart_is_tabulated(self) -> Self:
        if self.chart and not {self.chart.along, self.chart.level} <= set(self.table):
            raise UnplacedError("its chart draws a value that is not in its table", "Add it to `table`.")
        return self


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
