"""Reads the columns that vary a base design, and works their rows in blocks on all cores."""

import math
import os
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial

import numpy as np

from compliance.batches.cells import RowErrors, inputs_of_key, read_cells
from compliance.batches.input_columns import InputColumn
from compliance.batches.materials import supplied_cells
from compliance.batches.worded_cells import implied_cells, in_our_words
from compliance.design.editing import without_keys
from compliance.design.inputs import Keys, keys_of
from compliance.design.methods import form_of
from compliance.design.model import Design
from compliance.engine.arrays.columns import NO_ROW_GAPS, Cells, Codes, RowGap, RowGaps, lazy_message
from compliance.engine.arrays.evaluator import BatchPlan, Block
from compliance.engine.arrays.masks import ALL, NO_VALUE, Array, both, collapse_mask, spread, without
from compliance.engine.arrays.shared_rows import SharedRows, SharingBlock, find_shared_rows
from compliance.engine.arrays.verdicts import conflicts
from compliance.engine.evaluator import recursion_guard
from compliance.errors import ProblemCollector, UnplacedError, notify
from compliance.linking.linked import Ruleset
from compliance.progress import progress

# Smaller blocks leave the threads waiting for each other's Python.
BLOCK_ROWS = 50_000
# Rows times values, which bounds a block's memory however many methods there are.
_BLOCK_CELLS = 25_000_000
# The results of a table up to this long leave room for blocks of twice the size, which save a tenth of the time.
_SHORT_TABLE = 300_000
_WORTH_A_THREAD = 20_000
# Each holds a block in memory.
_MOST_THREADS = 4

# What to work out in a block, given the rows that are unusable.
Work = Callable[[Block, RowGaps], Mapping[str, Array]]


class Variants:
    """A base design and the columns that vary it, with one variant to a row."""

    def __init__(
        self,
        design: Design,
        columns: Sequence[InputColumn],
        faults: RowErrors | None = None,
        whole: bool = True,
        keys: Keys | None = None,
    ) -> None:
        """Reads the columns, or raises `InputError` for one that means nothing.

        Unless `whole`, counts may be fractions. `keys` stand in for the rulesets' own.
        """
        self.design, self.columns, self.size = design, columns, len(columns[0])
        self.faults, codes = faults or RowErrors(self.size), Codes()
        keys, problems = keys or keys_of(design.rulesets, design.catalogue), ProblemCollector()
        worded = [in_our_words(replace(column, key=keys.in_full(column.key)), keys, self.faults) for column in columns]
        in_full = [column for column, _ in worded]
        statements = (*design.stated.values(), *design.given.values())
        stated = {statement.key for statement in statements if not statement.source}
        self._cells: dict[str, Cells] = {}
        for index, column in enumerate(in_full):
            with problems.at(column.place), np.errstate(all="ignore"):
                if column.key in (earlier.key for earlier in in_full[:index]):
                    raise UnplacedError("is in the table twice", "Keep one of them.")
                self._cells |= read_cells(column, inputs_of_key(column.key, design, keys), codes, self.faults, whole)
            # A blank could mean the design's value or none, and either guess could pass what should fail.
            if column.key in stated:
                remedy = "Fill it in; or take the key out of the base design, and a blank will leave it unstated."
                self.faults.add(column.blank(), f"{column.key} is blank. {remedy}")
        problems.raise_any()
        base = without_keys(design, [column.key for column in columns])
        for statement in base.doubts().values():
            notify(statement.place, str(statement.doubt))
        for naming in sorted(keys.naming_materials):
            self._cells |= supplied_cells(naming, base, keys, in_full, self._cells, codes, self.faults)
        implications = [implication for _, of_column in worded for implication in of_column]
        every_row = np.ones(self.faults.size, bool)
        implications += [(every_row, key, key, implies) for key, implies in design.implied.items()]
        self._cells |= implied_cells(implications, base, self._cells, keys, codes, self.faults)
        self._refuse_other_forms(base, codes)
        self.plan = BatchPlan(base, set(self._cells), codes)

    def _refuse_other_forms(self, base: Design, codes: Codes) -> None:
        """Marks the rows of another form than the base design's, for which the rulesets are linked."""
        selecting = (ruleset for ruleset in reversed(list(base.rulesets.values())) if ruleset.selectors)
        for ruleset in {ruleset.stage: ruleset for ruleset in selecting}.values():
            self._refuse_other_forms_of(ruleset, base, codes)

    def _refuse_other_forms_of(self, ruleset: Ruleset, base: Design, codes: Codes) -> None:
        remaining = ALL
        for selector in ruleset.selectors:
            rows = remaining
            for key, value in selector.wanted.items():
                shared = codes.of(base.stated[key].value) if key in base.stated else NO_VALUE
                stated = self._cells[key].values if key in self._cells else shared
                rows = both(rows, collapse_mask(stated == codes.of(value)))
            if selector.form != form_of(ruleset, self.design.stated):
                title = ruleset.target.forms[selector.form].title
                what = f"In this row {ruleset.stage}" if ruleset.stage else "The row"
                self.faults.add(spread(rows, self.size), f"{what} is {title}, and so needs a base design that is one.")
            remaining = without(remaining, rows)

    def changes(self, row: int) -> dict[str, str | None]:
        """Returns what `edited` takes to make a row's design. A group comes before the keys inside it."""
        columns = sorted(self.columns, key=lambda column: column.key.count("."))
        return {column.key: column.typed(column.cell(row)) or None for column in columns}

    def worked(self, work: Work, title: str, with_conflicts: bool = True, is_grid: bool = False) -> dict[str, Array]:
        """Runs `work` on each block, and joins its arrays. Rows that contradict themselves count as unusable.

        `is_grid` says that the rows are combinations, so that it pays to look for what they share.
        """
        most = min(BLOCK_ROWS, _BLOCK_CELLS // max(len(self.plan.varying), 1))
        most = max(most // self.plan.places_in_a_row(), 1)
        shared = find_shared_rows(self.plan, self._cells, self.size, most) if is_grid and self.size > most else None
        if not shared and self.size <= _SHORT_TABLE:
            most *= 2
        # With shared rows most of the time is Python's own, and threads would only wait for each other.
        threads = 1 if shared else max(1, min(os.cpu_count() or 1, _MOST_THREADS, self.size // _WORTH_A_THREAD))
        # Blocks of one size, and as many for each thread.
        count = threads * max(1, math.ceil(self.size / most / threads))
        slices = [slice(self.size * index // count, self.size * (index + 1) // count) for index in range(count)]
        joined: dict[str, Array] = {}
        pool = ThreadPoolExecutor(threads)
        try:
            with recursion_guard(self.design), progress(title, self.size) as advance:
                done = pool.map(partial(self._work, work, with_conflicts, shared), slices)
                for rows, arrays in zip(slices, done, strict=True):
                    for name, values in arrays.items():
                        if name not in joined:
                            joined[name] = np.empty(self.size, values.dtype)
                        joined[name][rows] = values
                    advance(rows.stop - rows.start)
        finally:
            pool.shutdown(cancel_futures=True)
        return joined

    def _work(self, work: Work, with_conflicts: bool, shared: SharedRows | None, rows: slice) -> Mapping[str, Array]:
        cells = {key: whole.take(rows) for key, whole in self._cells.items()}
        faults = self.faults.which[rows]
        unreadable = NO_ROW_GAPS.adding(
            RowGap(lazy_message(self.faults.texts.__getitem__, faults)), collapse_mask(faults >= 0)
        )
        size = rows.stop - rows.start
        block = SharingBlock(self.plan, rows, cells, shared) if shared else Block(self.plan, size, cells)
        with np.errstate(all="ignore"), block:
            return work(block, unreadable | conflicts(block) if with_conflicts else unreadable)
