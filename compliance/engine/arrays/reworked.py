"""The values of some rows with part of their rules worked again: at a root's trial value, or at an index's places."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from compliance.engine.arrays.aggregates import place_values
from compliance.engine.arrays.columns import Cells, Column, RowGap, RowGaps, lazy_message
from compliance.engine.arrays.masks import ALL, NO_VALUE, Array, Mask, Rows
from compliance.engine.arrays.rules import derive_rule
from compliance.engine.arrays.scope import ArrayScope, ArrayValues
from compliance.engine.evaluator import RESTS_ON_ITSELF
from compliance.language.entries import Rule
from compliance.linking.linked import Linked

TOO_EARLY = lazy_message(lambda: RESTS_ON_ITSELF)


class Reworked:
    """Works out the values `fresh` anew, and takes all others from `outer`: from its rows `rows`, or else from all."""

    def __init__(
        self, outer: ArrayValues, rows: Rows | None, fresh: frozenset[str], taken: dict[str, Column] | None = None
    ) -> None:
        self.outer, self.rows, self.fresh = outer, rows, fresh
        self.size = outer.size if rows is None else len(rows)
        self.codes, self.design, self.budget = outer.codes, outer.design, outer.budget
        self.worked: dict[str, Column] = {}
        self._taken = {} if taken is None else taken
        self._places: dict[str, Places] = {}

    def column(self, value_id: str) -> Column:
        if value_id in self.fresh:
            return self.worked.get(value_id) or self._work_out(value_id)
        if value_id not in self._taken:
            column = self.outer.column(value_id)
            self._taken[value_id] = column if self.rows is None else column.take(self.rows)
        return self._taken[value_id]

    def cells(self, value_id: str) -> Cells:
        cells = self.outer.cells(value_id)
        return cells if self.rows is None else cells.take(self.rows)

    def with_trial_value(self, root_id: str, rows: Rows | None) -> Callable[[Array], ArrayValues]:
        return trials_of(self, root_id, rows)

    def read_by_loop(self, root_id: str) -> Iterator[Array]:
        yield np.arange(self.size)

    def is_worth_narrowing(self, reader: Linked[Any], rows: Mask) -> bool:
        return False

    def narrowed(self, rows: Rows) -> ArrayValues:
        raise AssertionError("reworked values are never worth narrowing")

    def at_places(self, index_id: str, count: int) -> ArrayValues:
        if index_id not in self._places:
            self._places[index_id] = Places(self, index_id, count)
        return self._places[index_id]

    def clear(self) -> None:
        """Frees the arrays, which refer back to it and so would wait for the garbage collector."""
        for places in self._places.values():
            places.clear()
        for kept in (self._places, self.worked, self._taken):
            kept.clear()

    def _work_out(self, value_id: str) -> Column:
        node = self.design.program.nodes[value_id]
        assert isinstance(node.spec, Rule)
        self.budget.spend(node.steps, node.place)
        # This placeholder stops a root from reading itself anywhere but in its equation.
        self.worked[value_id] = Column(NO_VALUE, RowGaps({RowGap(TOO_EARLY, value_id): ALL}, ALL))
        try:
            column = derive_rule(node.spec, ArrayScope(node, self))
        finally:
            # The tracer may break off a long chain of rules, and come back to this one.
            del self.worked[value_id]
        self.worked[value_id] = column
        return column


class Places(Reworked):
    """The values at every place of an index, for each row of `outer`.

    During a root's trial, `settled` has them as they are outside it, and only the root's `loop` is worked again.
    """

    def __init__(
        self,
        outer: ArrayValues,
        index_id: str,
        count: int,
        settled: ArrayValues | None = None,
        loop: frozenset[str] = frozenset(),
    ) -> None:
        program = outer.design.program
        super().__init__(outer, np.repeat(np.arange(outer.size), count), program.varying_with(index_id))
        self._settled, self._loop = settled, loop
        if settled is None:
            self.worked[index_id] = Column(np.tile(place_values(program.nodes[index_id], outer), outer.size))

    def column(self, value_id: str) -> Column:
        if self._settled and value_id not in self._loop:
            return self._settled.column(value_id)
        return super().column(value_id)


class _Trial(Reworked):
    """The values in some rows while a root's unknown is fixed."""

    def __init__(
        self,
        outer: ArrayValues,
        rows: Rows | None,
        loop: frozenset[str],
        taken: dict[str, Column],
        settled: dict[str, ArrayValues],
    ) -> None:
        super().__init__(outer, rows, loop, taken)
        self._settled = settled

    def at_places(self, index_id: str, count: int) -> ArrayValues:
        # They are not kept, since they refer back to the trial, whose arrays would then outlive it.
        if index_id not in self._settled:
            rows = None if self.rows is None else (self.rows[:, None] * count + np.arange(count)).ravel()
            self._settled[index_id] = Reworked(self.outer.at_places(index_id, count), rows, frozenset())
        return Places(self, index_id, count, self._settled[index_id], self.fresh)


def trials_of(values: ArrayValues, root_id: str, rows: Rows | None) -> Callable[[Array], ArrayValues]:
    """Returns a function from a root's unknown to the values that follow. Its trials share all outside the loop."""
    loop, root = values.design.program.loops[root_id], values.design.program.nodes[root_id]
    taken: dict[str, Column] = {}
    settled: dict[str, ArrayValues] = {}

    def values_at(unknown: Array) -> ArrayValues:
        values.budget.spend(root.steps, root.place)
        trial = _Trial(values, rows, loop, taken, settled)
        trial.worked[root_id] = Column(unknown)
        return trial

    return values_at
