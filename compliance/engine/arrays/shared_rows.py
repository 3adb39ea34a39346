"""Saves work in a grid. Rows that differ only in one key share every value that this key does not reach."""

from collections.abc import Mapping
from threading import RLock
from typing import Any

from compliance.engine.arrays.columns import Cells, Column, RowGap, RowGaps
from compliance.engine.arrays.duplicates import distinct_rows
from compliance.engine.arrays.evaluator import BatchPlan, Block
from compliance.engine.arrays.masks import Mask, Rows
from compliance.linking.linked import Linked, Node

# Sharing must at least halve the rows, and the values that are worked in all rows.
_WORTH_SHARING = 0.5


class SharedRows:
    """One block that serves all others, with a row for each combination of all keys but one."""

    def __init__(self, block: Block, row_in_block: Rows, unshared: frozenset[str]) -> None:
        # `unshared` has the ids of the values that the key left out may reach.
        self.row_in_block, self.unshared = row_in_block, unshared
        self._block, self._lock = block, RLock()

    def column(self, value_id: str, rows: Rows) -> Column:
        """Returns a value in these rows of the shared block. Any thread may ask."""
        with self._lock:
            whole = self._block.column(value_id)
        column = whole.take(rows)
        causes = {self._locked(cause): mask for cause, mask in column.gaps.causes.items()}
        return column.with_gaps(RowGaps(causes, column.gaps.rows))

    def _locked(self, cause: RowGap) -> RowGap:
        """Guards a cause's wording, which may work out further values of the shared block."""

        def wording(rows: Rows) -> list[str]:
            with self._lock:
                return cause.wording(rows)

        return RowGap(wording, cause.rule)


class SharingBlock(Block):
    """A block that takes what it can from the shared rows."""

    def __init__(self, plan: BatchPlan, rows: slice, cells: Mapping[str, Cells], shared: SharedRows) -> None:
        super().__init__(plan, rows.stop - rows.start, cells)
        self._shared, self._shared_rows = shared, shared.row_in_block[rows]

    def is_worth_narrowing(self, reader: Linked[Any], rows: Mask) -> bool:
        # Narrowed rows would solve again what the shared rows hold.
        return False

    def _evaluate(self, node: Node) -> Column:
        if node.own.id in self.plan.varying and node.own.id not in self._shared.unshared:
            return self._shared.column(node.own.id, self._shared_rows)
        return super()._evaluate(node)


def find_shared_rows(plan: BatchPlan, cells: Mapping[str, Cells], size: int, most: int) -> SharedRows | None:
    """Leaves out the key of least reach that makes sharing pay, in `most` rows or fewer. Returns None if none does."""
    reaches = {value_id: plan.reached_from({value_id}) for value_id in cells if value_id in plan.nodes}
    # The inputs of several methods may take one key, and then have the same reach.
    for unshared in sorted(dict.fromkeys(map(frozenset, reaches.values())), key=len):
        if len(unshared) > _WORTH_SHARING * len(plan.varying):
            break
        kept = {value_id: cells[value_id] for value_id in reaches if value_id not in unshared}
        columns = [array for stated in kept.values() for array in (stated.values, stated.present)]
        picked, row_in_block = distinct_rows(columns, size)
        if len(picked) <= min(most, _WORTH_SHARING * size):
            block = Block(plan, len(picked), {value_id: stated.take(picked) for value_id, stated in kept.items()})
            return SharedRows(block, row_in_block, unshared)
    return None
