"""What a rule sees while it runs over rows, as `rules.scope` is for one design."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, Protocol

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
from compliance.language.scope import MEMBER
from compliance.linking.linked import Linked
from compliance.record_types import Scalar
from compliance.units.table import Unit


class ArrayValues(Protocol):
    size: int
    codes: Codes

    def column(self, value_id: str) -> Column: ...

    def cells(self, value_id: str) -> Cells: ...

    def with_trial_value(self, root_id: str, rows: Rows | None) -> Callable[[Array], "ArrayValues"]:
        """For some rows or all, the values as they would be with a root's unknown fixed."""


@dataclass(frozen=True, slots=True)
class ArrayScope:
    bound: Linked[Any]
    values: ArrayValues

    def column(self, reference: str) -> Column:
        return self.values.column(self.bound.refs[reference].id)

    def refuse(self, lacks: RowGaps, rows: Mask, wording: LazyMessage) -> RowGaps:
        return lacks if rows is NONE else lacks.adding(RowGap(wording, self.bound.own.id), rows)

    def compute(self, expression: Expression, plain: Mapping[str, Unit] | None = None) -> Column:
        """In the coherent system, with the names in `plain` put in as bare numbers of those units."""
        lacks, arguments = NO_ROW_GAPS, {}
        for name in expression.names:
            column = self.column(name)
            lacks |= column.lacks
            arguments[name] = (column, self.bound.refs[name].unit, plain.get(name) if plain else None)
        if lacks.rows is ALL:
            return Column(NO_VALUE, lacks)
        calculation = ArrayCalculation(arguments, self.values.codes)
        values = calculation.result(expression.tree)
        if calculation.undefined is not NONE:
            wording = lazy_message(partial(_undefined, expression), *map(calculation.argument, arguments))
            lacks = self.refuse(lacks, calculation.undefined, wording)
        return Column(values, lacks)

    def decide(self, condition: Expression | None) -> Column:
        if condition is None:
            return Column(ALL)
        match condition.tree:
            case tree.Not():
                inner = self.decide(*condition.operands)
                return Column(~inner.values, inner.lacks)
            case tree.Logic(operator):
                return self._combine(condition.operands, decisive=operator == "or")
            case tree.Stated(reference):
                return Column(self.values.cells(self.bound.refs[reference].id).present)
        test = self.compute(condition)
        return Column(collapse_mask(test.values.astype(bool, copy=False)), test.lacks)

    def _combine(self, operands: Iterable[Expression], decisive: bool) -> Column:
        """In each row, one operand that settles the answer settles it, whatever the others lack."""
        decided, lacks = NONE, NO_ROW_GAPS
        for operand in operands:
            test = self.decide(operand)
            decided, lacks = either(decided, test.holds() if decisive else test.fails()), lacks | test.lacks
            if decided is ALL:
                break
        return Column(decided if decisive else ~decided, lacks.within(~decided))

    def examine(self, limits: Iterable[Limit]) -> RowGaps:
        lacks = NO_ROW_GAPS
        for limit in limits:
            test = self.decide(limit.when)
            lacks = self.refuse(lacks | test.lacks, test.fails(), self.say(limit.otherwise))
        return lacks

    def say(self, message: Message) -> LazyMessage:
        def wording(rows: Rows) -> list[str]:
            text, *rest = PLACEHOLDER.split(message.text.replace(MEMBER, self.bound.member))
            pieces = [[text] * len(rows)]
            for reference, following in zip(rest[::2], rest[1::2], strict=True):
                pieces.append(lazy_message(self._shown(reference, following), self.column(reference).known())(rows))
            return list(map("".join, zip(*pieces, strict=True)))

        return wording

    def _shown(self, reference: str, following: str) -> Callable[[float], str]:
        ref = self.bound.refs[reference]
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
