"""Saves work in a grid. Rows that differ only in one key share every value that this key does not reach."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from compliance.engine.arrays.columns import Cells, Column
from compliance.engine.arrays.duplicates import distinct_rows
from compliance.engine.arrays.evaluator import BatchPlan, Block
from compliance.engine.arrays.masks import Mask, Rows
from compliance.linking.linked import Linked, Node

# Sharing must at least halve the rows, and the values that are worked in all rows.
_WORTH_SHARING = 0.5


@dataclass(frozen=True)
class SharedRows:
    """One block that serves all others, with a row for each combination of all keys but one. It is not thread-safe."""

    block: Block
    # For each row of the grid, its row in `block`.
    row_in_block: Rows
    # The ids of the values that the key left out may reach.
    unshared: set[str]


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
            return self._shared.block.column(node.own.id).take(self._shared_rows)
        return super()._evaluate(node)


def find_shared_rows(plan: BatchPlan, cells: Mapping[str, Cells], size: int, most: int) -> SharedRows | None:
    """Finds a varied key, such as the face width, that most values do not depend on, so that rows can share those.

    Without that key, at most `most` different rows may be left. Returns None if no key is worth it.
    """
    cells = {value_id: stated for value_id, stated in cells.items() if value_id in plan.nodes}
    # One input stands for all that take its key. A given value has no key.
    one_per_key = {plan.nodes[value_id].own.key or value_id: value_id for value_id in cells}
    for unshared in sorted((plan.reached_from({value_id}) for value_id in one_per_key.values()), key=len):
        if len(unshared) > _WORTH_SHARING * len(plan.varying):
            break
        kept = {value_id: stated for value_id, stated in cells.items() if value_id not in unshared}
        columns = [array for stated in kept.values() for array in (stated.values, stated.present)]
        picked, row_in_block = distinct_rows(columns, size)
        if len(picked) <= min(most, _WORTH_SHARING * size):
            block = Block(plan, len(picked), {value_id: stated.take(picked) for value_id, stated in kept.items()})
            return SharedRows(block, row_in_block, unshared)
    return None
