"""A value that runs through named points, or through the rows of a list, for sums and extremes to be taken over."""

from collections.abc import Iterable
from typing import Self

from pydantic import model_validator

from compliance.errors import UnplacedError
from compliance.formulas.dimensions import ChoiceType, NumberType, expect
from compliance.formulas.expression import Expression
from compliance.language.code_writer import CodeWriter
from compliance.language.fields import FormulaText, Spec
from compliance.language.kinds import KindDefaults
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope
from compliance.units.table import NUMBER


class Index(Spec, KindDefaults):
    """The kind `index`. Outside a sum or an extreme it stands at one place, whose working the record shows."""

    # The list whose rows it counts from 1. Without one, it runs through the rule's choices.
    rows_of: str | None = None
    largest: FormulaText | None = None
    smallest: FormulaText | None = None
    where: FormulaText | None = None

    @model_validator(mode="after")
    def _has_one_extreme(self) -> Self:
        if (self.largest is None) == (self.smallest is None):
            raise UnplacedError("does not say where it stands", "Give it one of `largest` and `smallest`.")
        return self

    @property
    def ranking(self) -> Expression:
        """The formula whose extreme decides where it stands."""
        ranking = self.largest or self.smallest
        assert ranking is not None
        return ranking

    def expressions(self) -> Iterable[Expression]:
        return (self.ranking, self.where) if self.where else (self.ranking,)

    def link(self, names: LinkScope) -> None:
        if self.rows_of:
            names.bind_list(self.rows_of)
            expect(NumberType.of(NUMBER), names.own.value_type)
        elif not isinstance(names.own.value_type, ChoiceType):
            raise UnplacedError("has nothing to run through", "Give the rule `choices`, or the index `rows_of`.")
        if not isinstance(names.type_of(self.ranking.tree), NumberType):
            raise UnplacedError(f"{self.ranking.text} is not a number", "Rank the places by a number.")
        names.condition(self.where)

    def derive(self, scope: Scope) -> Derivation:
        if self.rows_of:
            scope.fetch([self.rows_of])
        place = scope.values.over_index(scope.own.id, self)
        # What ranks the places rests on the index, so it is named and not listed as read.
        scope.references.update(dict.fromkeys(self.ranking.names, False))
        extreme = "largest" if self.largest else "smallest"
        return Derivation(place, "formula", {"stands_at": {"extreme": extreme, "of": self.ranking.text}})

    def compile(self, code: CodeWriter) -> str:
        return f"rating.over_index({code.parameter(code.own.id)}, {code.parameter(self)})"
