"""Reads a table in all rows."""

from dataclasses import dataclass
from functools import partial, reduce
from itertools import product

import numpy as np

from compliance.engine.arrays.arithmetic import COMPARISONS, FUNCTIONS, converted
from compliance.engine.arrays.columns import NO_ROW_GAPS, Codes, Column, LazyMessage, lazy_message
from compliance.engine.arrays.masks import NO_VALUE, NONE, Array, Mask, blend, both, collapse_mask, either, uniform
from compliance.engine.arrays.scope import ArrayScope
from compliance.formulas.functions import SAME
from compliance.language.kinds.lookup import Lookup, blank_at, off_the_table
from compliance.language.rounding import Rounding, no_step
from compliance.language.tables import INTERPOLATED, Axis, Table
from compliance.record_types import AxisKey


@dataclass(frozen=True)
class _Located:
    """The entries to read with their weights, and the rows that are off the axis. An unwanted entry repeats another."""

    entries: list[tuple[Array, Array]]
    off: Mask


_FULL_WEIGHT = uniform(1)
_ONLY_COLUMN = _Located([(np.zeros((), int), _FULL_WEIGHT)], NONE)


def look_up(lookup: Lookup, scope: ArrayScope) -> Column:
    """Reads a lookup's table in all rows."""
    table, codes = scope.linked.tables[lookup.table], scope.values.codes
    gaps, located = NO_ROW_GAPS, []
    for axis, keys, expression in lookup.entrances(table):
        entered = scope.compute(expression)
        at = entered.values if axis.match == "name" else converted(entered.values, None, axis.unit)
        located.append(_by_name(keys, at, codes) if axis.match == "name" else _by_number(axis, keys, at))
        gaps |= entered.gaps
        if not lookup.unlisted:
            wording = lazy_message(partial(_off, table, axis, keys, codes), at)
            gaps = scope.refuse(gaps, located[-1].off, _with_remedy(wording, lookup, scope))
    rows, columns = (*located, _ONLY_COLUMN)[:2]
    off = either(rows.off, columns.off)
    grid = np.array([[NO_VALUE if cell in table.blanks else codes.of(cell) for cell in row] for row in table.grid])
    cells = []
    for (row, row_weight), (column, column_weight) in product(rows.entries, columns.entries):
        cell = grid[row, column] if column.ndim else grid[:, column][row]
        cells.append((cell, row_weight * column_weight))
        if table.blanks:
            wording = _with_remedy(lazy_message(partial(blank_at, table), row, column), lookup, scope)
            gaps = scope.refuse(gaps, both(collapse_mask(np.isnan(cell)), ~off), wording)
    if table.gives == "choice":
        return Column(blend(off, codes.of(lookup.unlisted), cells[0][0]) if lookup.unlisted else cells[0][0], gaps)
    return Column(converted(_blended(table, cells), table.unit, scope.linked.own.unit), gaps)


def rounded(rounding: Rounding, exact: Column, scope: ArrayScope) -> Column:
    """Rounds each row to the step that a table gives for its size."""
    table, unit = scope.linked.tables[rounding.steps], scope.linked.own.unit
    band = _by_number(table.rows, table.row_keys, converted(exact.values, unit, table.rows.unit))
    step = converted(np.array(table.grid)[:, 0], table.unit, unit)[band.entries[0][0]]
    gaps = scope.refuse(exact.gaps, band.off, lazy_message(partial(no_step, table)))
    return Column(step * FUNCTIONS["round"](exact.values / step), gaps)


def _by_name(keys: tuple[AxisKey, ...], at: Array, codes: Codes) -> _Located:
    listed = np.array([codes.of(key) for key in keys])
    order = np.argsort(listed)
    index = order[np.minimum(np.searchsorted(listed[order], at), len(keys) - 1)]
    return _Located([(index, _FULL_WEIGHT)], collapse_mask(listed[index] != at))


def _by_number(axis: Axis, keys: tuple[AxisKey, ...], at: Array) -> _Located:
    edges, last = np.array(keys), len(keys) - 1
    # A value within rounding of an edge is on it.
    above = _count_below(edges + SAME * abs(edges), at)
    high = np.minimum(above, last)
    on_edge = collapse_mask(COMPARISONS["=="](at, edges[high]))
    off = NONE
    if axis.match != "up-to" and "below" not in axis.holds:
        off = both(collapse_mask(above == 0), ~on_edge)
    if axis.match != "from" and "above" not in axis.holds:
        off = either(off, collapse_mask(above > last))
    between = both(collapse_mask((above > 0) & (above <= last)), ~on_edge)
    if axis.match not in INTERPOLATED or between is NONE:
        index = high - between if axis.match == "from" else high
        return _Located([(index, _FULL_WEIGHT)], either(off, between) if axis.match == "exact" else off)
    low = high - between
    places, place = (edges, at) if axis.match == "linear" else (np.log(edges), np.log(at))
    share = blend(between, (place - places[low]) / (places[high] - places[low]), _FULL_WEIGHT)
    return _Located([(low, 1 - share), (high, share)], off)


def _count_below(edges: Array, at: Array) -> Array:
    """Counts the edges below each row's place. If all rows lie in one band, that is one number for all."""
    if at.size > 1:
        lowest, highest = at.min(), at.max()
        if lowest <= highest and (count := np.searchsorted(edges, lowest)) == np.searchsorted(edges, highest):
            return np.asarray(count)
    return np.asarray(np.searchsorted(edges, at))


def _blended(table: Table, cells: list[tuple[Array, Array]]) -> Array:
    if len(cells) == 1:
        return cells[0][0]
    if any(axis.match == "log-log" for axis in table.axes):
        return reduce(np.multiply, (cell**weight for cell, weight in cells))
    return reduce(np.add, (cell * weight for cell, weight in cells))


def _off(table: Table, axis: Axis, keys: tuple[AxisKey, ...], codes: Codes, at: float) -> str:
    return off_the_table(table, axis, keys, codes.choice(at) if axis.match == "name" else at)


def _with_remedy(cause: LazyMessage, lookup: Lookup, scope: ArrayScope) -> LazyMessage:
    if not lookup.remedy:
        return cause
    remedy = scope.say(lookup.remedy)
    return lambda rows: list(map(" ".join, zip(cause(rows), remedy(rows), strict=True)))
