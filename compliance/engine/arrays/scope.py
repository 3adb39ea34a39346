"""Computes, decides and words things for one entry over rows, as `language.scope` does for one design."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, Protocol

from compliance.design.model import Design
from compliance.engine.arrays.arithmetic import ArrayCalculation
from compliance.engine.arrays.columns import (
    NO_ROW_GAPS,
    Cells,
    Codes,
    Column,
    LazyMessage,
    RowGap,
    RowGaps,
    lazy_message,
)
from compliance.engine.arrays.masks import ALL, NO_VALUE, NONE, Array, Mask, Rows, collapse_mask, either
from compliance.formulas import arithmetic, tree
from compliance.formulas.dimensions import BoolType, ChoiceType
from compliance.formulas.expression import Expression
from compliance.formulas.figures import quantity
from compliance.language.branch import Limit
from compliance.language.fields import PLACEHOLDER, Message
from compliance.language.limits import WorkBudget
from compliance.linking.linked import Linked
from compliance.record_types import Scalar
from compliance.units.table import Unit


class ArrayValues(Protocol):
    """The values of some rows."""

    size: int
    codes: Codes
    design: Design
    budget: WorkBudget

    def column(self, value_id: str) -> Column:
        """Returns a value in all rows."""

    def cells(self, value_id: str) -> Cells:
        """Returns what the rows state for an input, or give for a rule."""

    def with_trial_value(self, root_id: str, rows: Rows | None) -> Callable[[Array], "ArrayValues"]:
        """Returns a function from a root's unknown to the values that follow from it, in some rows or all."""

    def read_by_loop(self, root_id: str) -> Iterator[Array]:
        """Yields all that may differ between rows and decide a root. Rows that agree in these have the same root."""

    def is_worth_narrowing(self, reader: Linked[Any], rows: Mask) -> bool:
        """Tells whether the rows are few, and the entry may read a root that is not solved yet."""

    def narrowed(self, rows: Rows) -> "ArrayValues":
        """Returns the values of these rows alone."""

    def at_places(self, index_id: str, count: int) -> "ArrayValues":
        """Returns the values at each of the `count` places of an index: those of the first row, then of the next."""


@dataclass(frozen=True, slots=True)
class ArrayScope:
    """What one entry sees while it runs over rows."""

    linked: Linked[Any]
    values: ArrayValues

    def column(self, reference: str) -> Column:
        """Returns the value that a name stands for."""
        return self.values.column(self.linked.refs[reference].id)

    def refuse(self, gaps: RowGaps, rows: Mask, wording: LazyMessage) -> RowGaps:
        """Adds a gap in some rows, for which this entry is the cause."""
        return gaps if rows is NONE else gaps.adding(RowGap(wording, self.linked.own.id), rows)

    def compute(self, expression: Expression, plain: Mapping[str, Unit] | None = None) -> Column:
        """Computes a formula in the coherent system. The names in `plain` go in as bare numbers of those units."""
        gaps, arguments = NO_ROW_GAPS, {}
        for name in expression.names:
            column = self.column(name)
            gaps |= column.gaps
            arguments[name] = (column, self.linked.refs[name].unit, plain.get(name) if plain else None)
        if gaps.rows is ALL:
            return Column(NO_VALUE, gaps)
        calculation = ArrayCalculation(arguments, self.values.codes)
        values = calculation.result(expression.tree)
        if calculation.undefined is not NONE:
            wording = lazy_message(partial(_undefined, expression), *map(calculation.argument, arguments))
            gaps = self.refuse(gaps, calculation.undefined, wording)
        return Column(values, gaps)

    def decide(self, condition: Expression | None) -> Column:
        """Tests a condition in all rows. No condition counts as true."""
        if condition is None:
            return Column(ALL)
        match condition.tree:
            case tree.Not():
                inner = self.decide(*condition.operands)
                return Column(~inner.values, inner.gaps)
            case tree.Logic(operator):
                return self._combine(condition.operands, decisive=operator == "or")
            case tree.Stated(reference):
                return Column(self.values.cells(self.linked.refs[reference].id).present)
        test = self.compute(condition)
        return Column(collapse_mask(test.values.astype(bool, copy=False)), test.gaps)

    def _combine(self, operands: Iterable[Expression], decisive: bool) -> Column:
        """Decides `and` or `or`. In each row, one operand that settles the answer does so whatever the others lack."""
        decided, gaps = NONE, NO_ROW_GAPS
        for operand in operands:
            test = self.decide(operand)
            decided, gaps = either(decided, test.holds() if decisive else test.fails()), gaps | test.gaps
            if decided is ALL:
                break
        return Column(decided if decisive else ~decided, gaps.within(~decided))

    def examine(self, limits: Iterable[Limit]) -> RowGaps:
        """Finds the rows that break a limit, or in which one cannot be tested."""
        gaps = NO_ROW_GAPS
        for limit in limits:
            test = self.decide(limit.when)
            gaps = self.refuse(gaps | test.gaps, test.fails(), self.say(limit.otherwise))
        return gaps

    def say(self, message: Message) -> LazyMessage:
        """Makes a message with each row's values in its placeholders."""

        def wording(rows: Rows) -> list[str]:
            text, *rest = PLACEHOLDER.split(self.linked.worded(message.text))
            pieces = [[text] * len(rows)]
            for reference, following in zip(rest[::2], rest[1::2], strict=True):
                pieces.append(lazy_message(self._shown(reference, following), self.column(reference).known())(rows))
            return list(map("".join, zip(*pieces, strict=True)))

        return wording

    def _shown(self, reference: str, following: str) -> Callable[[float], str]:
        ref = self.linked.refs[reference]
        read: Callable[[float], Scalar] = float
        if isinstance(ref.value_type, ChoiceType | BoolType):
            read = bool if isinstance(ref.value_type, BoolType) else self.values.codes.choice
        return lambda value: (reference if math.isnan(value) else quantity(read(value), ref.unit.symbol)) + following


def _undefined(expression: Expression, *arguments: float) -> str:
    try:
        expression.value(dict(zip(expression.names, arguments, strict=True)))
    except arithmetic.Undefined as error:
        return str(error)
    return "A step of its formula has no finite real value."
