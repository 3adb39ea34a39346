"""Evaluates values on demand for a block of rows, as the tracer does for one design."""

from collections.abc import Callable, Iterator, Mapping
from threading import RLock
from typing import Any, Self

import numpy as np

from compliance.design.model import Design
from compliance.design.places import count_of
from compliance.engine.arrays.columns import NO_ROW_GAPS, Cells, Codes, Column, RowGap, RowGaps, assembled, lazy_message
from compliance.engine.arrays.masks import ALL, NO_VALUE, NONE, Array, Mask, Rows, either, without
from compliance.engine.arrays.reworked import TOO_EARLY, Places, trials_of
from compliance.engine.arrays.rules import derive_rule
from compliance.engine.arrays.scope import ArrayScope, ArrayValues
from compliance.language.entries import Input
from compliance.language.limits import MOST_STEPS_WORKED, WorkBudget
from compliance.language.scope import Gap
from compliance.linking.indices import index_of, indices_closed_by
from compliance.linking.linked import Linked, Node, Ruleset

UNSTATED = Cells(NO_VALUE, NONE)
# A step over a block, however few its rows, against a step of one design.
_SLOWER_THAN_TRACED = 10
# Up to this share of a block, the rows that take a case solve the roots behind it alone.
_FEW = 0.25


class BatchPlan:
    """Designs that differ from `design` only in the values `varied`. All that they share is worked out once."""

    def __init__(self, design: Design, varied: set[str], codes: Codes) -> None:
        self.design, self.codes = design, codes
        self.nodes = design.program.nodes
        self.under_key: dict[str, list[str]] = {}
        for key, node in self.nodes.items():
            self.under_key.setdefault(node.own.key, []).append(key)
        self.varying = self.reached_from(varied)
        # The values that cost a root's trials, and that perhaps only some case reads.
        roots = [root for root in design.program.loops if self.nodes[root].on_demand]
        behind_roots = design.program.resting_on(roots) & self.varying
        self.costly = {value_id for value_id in behind_roots if self.nodes[value_id].on_demand}
        statements = {**design.stated, **design.given}
        self.shared = {value_id: Cells(codes.of(statement.value)) for value_id, statement in statements.items()}
        self._common, self._lock = _CommonBlock(self, 1, {}), RLock()

    def reached_from(self, value_ids: set[str]) -> set[str]:
        """Finds all that may depend on these values, or on the other inputs that take their keys."""
        keys = {self.nodes[value_id].own.key for value_id in value_ids if value_id in self.nodes} - {""}
        return self.design.program.resting_on(value_ids.union(*(self.under_key[key] for key in keys)))

    def places_in_a_row(self) -> int:
        """Finds the most places at which one row has a value worked out. Indices within one another multiply."""
        counts: dict[str, int] = {}
        for index in filter(index_of, self.nodes.values()):
            if (places := count_of(index, self.design)) > 1:
                for value_id in self.design.program.varying_with(index.own.id):
                    counts[value_id] = counts.get(value_id, 1) * places
        return max(counts.values(), default=1)

    def common(self, value_id: str) -> Column:
        """Returns a value that is the same in all rows. Any thread may ask."""
        with self._lock:
            return self._common.column(value_id)


class Block:
    """Some rows of a plan. `cells` has what they state or give in place of the design's own, by the value's id."""

    def __init__(self, plan: BatchPlan, size: int, cells: Mapping[str, Cells]) -> None:
        self.plan, self.size, self.codes, self.design = plan, size, plan.codes, plan.design
        self._cells = cells
        self.budget = WorkBudget(MOST_STEPS_WORKED // _SLOWER_THAN_TRACED)
        self._columns: dict[str, Column] = {}
        self._places: dict[str, Places] = {}
        self._out_of_scope: dict[str, RowGaps] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        """Frees the arrays. Causes refer back to the block, so they would wait for the garbage collector."""
        self._columns.clear()
        while self._places:
            self._places.popitem()[1].clear()
        self._out_of_scope.clear()

    def cells(self, value_id: str) -> Cells:
        return self._cells.get(value_id) or self.plan.shared.get(value_id, UNSTATED)

    def column(self, value_id: str) -> Column:
        """Works out a value once, whether or not the rows lie in the scope of its ruleset; see `value`."""
        if value_id not in self._columns:
            # This placeholder stops a root from reading itself anywhere but in its equation.
            self._columns[value_id] = Column(NO_VALUE, RowGaps({RowGap(TOO_EARLY, value_id): ALL}, ALL))
            self._columns[value_id] = self._evaluate(self.plan.nodes[value_id])
        return self._columns[value_id]

    def value(self, value_id: str) -> Column:
        """Returns a value as the user sees it: with gaps also in the rows outside its ruleset's scope."""
        node = self.plan.nodes[value_id]
        outside = NO_ROW_GAPS if node.own.key else self.out_of_scope(self.plan.design.rulesets[node.ruleset])
        if outside.rows is ALL:
            return Column(NO_VALUE, outside)
        column = self.column(value_id)
        return column.with_gaps(outside | column.gaps)

    def out_of_scope(self, ruleset: Ruleset) -> RowGaps:
        """Finds the rows that a ruleset does not cover, and why."""
        if ruleset.id not in self._out_of_scope:
            gaps = NO_ROW_GAPS
            for used in ruleset.uses:
                gaps |= self.out_of_scope(used)
            if ruleset.uncovered:
                gaps = gaps.adding(RowGap(lazy_message(lambda: ruleset.uncovered)), ALL)
            for limit in ruleset.scope:
                gaps |= ArrayScope(limit, self).examine([limit.spec])
            self._out_of_scope[ruleset.id] = gaps
        return self._out_of_scope[ruleset.id]

    def with_trial_value(self, root_id: str, rows: Rows | None) -> Callable[[Array], ArrayValues]:
        return trials_of(self, root_id, rows)

    def at_places(self, index_id: str, count: int) -> ArrayValues:
        if index_id not in self._places:
            self._places[index_id] = Places(self, index_id, count)
        return self._places[index_id]

    def read_by_loop(self, root_id: str) -> Iterator[Array]:
        loop = self.plan.design.program.loops[root_id]
        read = {ref.id for value_id in loop for ref in self.plan.nodes[value_id].refs.values()}
        if any(indices_closed_by(self.plan.nodes[value_id]) for value_id in loop):
            # Rows that agree at the place where an index stands may differ at its other places.
            yield np.arange(self.size)
            return
        for value_id in sorted((read | loop) & self.plan.varying):
            cells = self.cells(value_id)
            yield cells.present
            yield cells.values if value_id in loop else self.column(value_id).known()

    def is_worth_narrowing(self, reader: Linked[Any], rows: Mask) -> bool:
        if rows is ALL or np.count_nonzero(rows) > _FEW * self.size:
            return False
        return any(self._is_still_to_solve(ref.id) for ref in reader.refs.values())

    def narrowed(self, rows: Rows) -> ArrayValues:
        return _FewRows(self, rows)

    def _is_still_to_solve(self, value_id: str) -> bool:
        return value_id in self.plan.costly and value_id not in self._columns

    def _evaluate(self, node: Node) -> Column:
        return self._derive(node) if node.own.id in self.plan.varying else self.plan.common(node.own.id)

    def _derive(self, node: Node) -> Column:
        if not isinstance(node.spec, Input):
            return derive_rule(node.spec, ArrayScope(node, self))
        key, cells = node.own.key, self.cells(node.own.id)
        under_key = NONE
        for other in self.plan.under_key[key]:
            under_key = either(under_key, self.cells(other).present)
        in_other_unit = RowGap(lazy_message(lambda: f"{key} is needed in {node.own.unit.symbol}."))
        gaps, parts = NO_ROW_GAPS.adding(in_other_unit, without(under_key, cells.present)), []
        if node.spec.default is None:
            gaps = gaps.adding(RowGap(lazy_message(lambda: Gap.missing(key).cause)), ~under_key)
        else:
            parts.append((~under_key, Column(self.codes.of(node.spec.default_value))))
        return assembled([*parts, (cells.present, Column(cells.values))], gaps)


class _CommonBlock(Block):
    """The one row that holds what all rows of a plan share."""

    def _evaluate(self, node: Node) -> Column:
        return self._derive(node)


class _FewRows(Block):
    """The few rows of a block that take a case. They work out their own costly values, and take the rest from it."""

    def __init__(self, whole: Block, rows: Rows) -> None:
        super().__init__(whole.plan, len(rows), {key: cells.take(rows) for key, cells in whole._cells.items()})
        self._whole, self._rows, self.budget = whole, rows, whole.budget

    def is_worth_narrowing(self, reader: Linked[Any], rows: Mask) -> bool:
        return False

    def _evaluate(self, node: Node) -> Column:
        if not self._whole._is_still_to_solve(node.own.id):
            return self._whole.column(node.own.id).take(self._rows)
        # Each case may work it anew, so the work must be counted.
        self.budget.spend(node.steps, node.place)
        return self._derive(node)
