"""Runs through the places of an index for the tracer and the compiled engine, which would take too long over many."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from compliance.design.model import Design
from compliance.design.places import count_of
from compliance.engine.arrays.aggregates import derive, terms_at_places
from compliance.engine.arrays.arithmetic import converted
from compliance.engine.arrays.columns import Cells, Codes, Column, RowGap, RowGaps, lazy_message
from compliance.engine.arrays.masks import ALL, NO_VALUE, NONE, Array, Mask, Rows, spread
from compliance.engine.arrays.reworked import Places
from compliance.engine.arrays.scope import ArrayScope, ArrayValues
from compliance.formulas.dimensions import BoolType, ChoiceType
from compliance.language.kinds.aggregate import Aggregate
from compliance.language.kinds.index import Index
from compliance.language.limits import WorkBudget
from compliance.language.scope import Gap, NoValue, ValueSource
from compliance.linking.linked import Linked, Node
from compliance.record_types import Scalar

_ONLY_ROW = np.zeros(1, int)
_ONLY_PLACES = "the design's own evaluator works out all that does not vary with an index"


class OneDesign:
    """The values of one design, as a block of one row. `reads` gathers the ids of those that were asked for."""

    size = 1

    def __init__(self, values: ValueSource, design: Design, budget: WorkBudget) -> None:
        self._values, self.design, self.budget = values, design, budget
        self.codes = Codes()
        self.reads: dict[str, None] = {}
        self._places: dict[str, ArrayValues] = {}
        self._settled: OneDesign | None = None
        self._loop: frozenset[str] = frozenset()

    def over_index(self, value_id: str, kind: object, values: ValueSource) -> Scalar:
        """Works out a rule's index, sum or extreme. `values` are those of a root's trial, if one is under way."""
        assert isinstance(kind, Index | Aggregate)
        node = self.design.program.nodes[value_id]
        scope = ArrayScope(node, self._for_rule(value_id, values))
        with np.errstate(all="ignore"):
            column = derive(kind, scope)
            if column.gaps.rows is not NONE:
                raise NoValue(_traced(column.gaps))
        return self._scalar(node, float(column.values))

    def terms(self, node: Node, kind: Aggregate) -> list[float | None]:
        """Lists the terms of a sum or an extreme in its own unit, with None at the places that are left out."""
        with np.errstate(all="ignore"):
            index_id = node.refs[kind.terms.over].id
            terms = terms_at_places(index_id, kind.terms.of, kind.terms.where, ArrayScope(node, self))
            values = converted(terms.values[0], None, node.own.unit)
        return [float(value) if counts else None for value, counts in zip(values, terms.counted[0], strict=True)]

    def at_every_place(self, index: Node, node: Node) -> list[Scalar | None]:
        """Lists a value at the places of an index, with None where it has none."""
        count = count_of(index, self.design)
        with np.errstate(all="ignore"):
            values = spread(self.at_places(index.own.id, count).column(node.own.id).known(), count)
        return [None if np.isnan(value) else self._scalar(node, value) for value in values.tolist()]

    def column(self, value_id: str) -> Column:
        try:
            value = self._values.value(value_id)
        except NoValue as missing:
            cause = RowGap(lazy_message(lambda: ""), traced=missing.gaps)
            return Column(NO_VALUE, RowGaps({cause: ALL}, ALL))
        self.reads[value_id] = None
        return Column(self.codes.of(value))

    def cells(self, value_id: str) -> Cells:
        statement = self.design.stated.get(value_id) or self.design.given.get(value_id)
        return Cells(self.codes.of(statement.value)) if statement else Cells(NO_VALUE, NONE)

    def at_places(self, index_id: str, count: int) -> ArrayValues:
        if self._settled:
            return Places(self, index_id, count, self._settled.at_places(index_id, count), self._loop)
        if index_id not in self._places:
            self._places[index_id] = Places(self, index_id, count)
        return self._places[index_id]

    def with_trial_value(self, root_id: str, rows: Rows | None) -> Callable[[Array], ArrayValues]:
        raise AssertionError(_ONLY_PLACES)

    def read_by_loop(self, root_id: str) -> Iterator[Array]:
        raise AssertionError(_ONLY_PLACES)

    def is_worth_narrowing(self, reader: Linked[Any], rows: Mask) -> bool:
        return False

    def narrowed(self, rows: Rows) -> ArrayValues:
        raise AssertionError(_ONLY_PLACES)

    def _for_rule(self, value_id: str, values: ValueSource) -> "OneDesign":
        """Returns itself; or for a rule in a root's loop, a twin that keeps nothing of that loop for the next trial."""
        loop = frozenset().union(*(loop for loop in self.design.program.loops.values() if value_id in loop))
        if not loop:
            return self
        twin = OneDesign(values, self.design, self.budget)
        twin.codes, twin._settled, twin._loop = self.codes, self, loop
        return twin

    def _scalar(self, node: Node, value: float) -> Scalar:
        if isinstance(node.own.value_type, ChoiceType):
            return self.codes.choice(value)
        return bool(value) if isinstance(node.own.value_type, BoolType) else value


def _traced(gaps: RowGaps) -> Iterator[Gap]:
    for cause in gaps.causes:
        yield from cause.traced or [Gap(cause.wording(_ONLY_ROW)[0], rule=cause.rule)]
