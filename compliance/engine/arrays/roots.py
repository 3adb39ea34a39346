"""Solves a root in all rows, by the steps that `language.kinds.root` and `formulas.solving` take for one design."""

from functools import partial

import numpy as np

from compliance.engine.arrays.arithmetic import converted
from compliance.engine.arrays.columns import Column, lazy_message
from compliance.engine.arrays.duplicates import distinct_rows
from compliance.engine.arrays.masks import ALL, Array, Rows, blend, collapse_mask, spread, take, uniform
from compliance.engine.arrays.scope import ArrayScope
from compliance.formulas.solving import AT_THE_LIMIT, MOST_ITERATIONS, NARROW_ENOUGH, SHRUNK_ENOUGH, STALLS_AT_A_STEP
from compliance.language.kinds.root import Root

# Once no more than this share of the rows is still open, it pays to go on with those alone.
_WORTH_GATHERING = 0.5


class _Equation:
    """A root's residual in some of the rows. It is NaN where it has no value."""

    def __init__(self, root: Root, scope: ArrayScope, rows: Rows) -> None:
        self._root, self._scope, self.rows = root, scope, rows
        self._with_trial_value = scope.values.with_trial_value(
            scope.linked.own.id, rows if len(rows) < scope.values.size else None
        )

    def column(self, trial: Array) -> Column:
        """Computes the residual at a trial value, with its gaps."""
        return ArrayScope(self._scope.linked, self._with_trial_value(trial)).compute(self._root.difference)

    def __call__(self, trial: Array) -> Array:
        return spread(self.column(trial).known(), len(self.rows))

    def among(self, positions: Rows) -> "_Equation":
        """Narrows the equation to some of its rows."""
        return self if len(positions) == len(self.rows) else _Equation(self._root, self._scope, self.rows[positions])


def solve(root: Root, scope: ArrayScope) -> Column:
    """Solves a root in all rows. Those without a solution get a gap."""
    unit, size = scope.linked.own.unit, scope.values.size
    bounds = [scope.compute(bound) for bound in (root.start, root.end)]
    start, end = (converted(bound.values, None, unit) for bound in bounds)
    whole = _Equation(root, scope, np.arange(size))
    at_start = whole.column(start)
    gaps = bounds[0].gaps | bounds[1].gaps | at_start.gaps
    found = np.full(size, np.nan)
    if gaps.rows is not ALL:
        # A root takes dozens of trials, and in a grid most rows differ only in what its equation does not read.
        picked, groups = distinct_rows([gaps.rows, *scope.values.read_by_loop(scope.linked.own.id)], size)
        wanted = np.sort(picked[spread(~gaps.rows, size)[picked]])
        if root.is_limit:
            found[wanted] = _last_within(whole.among(wanted), take(start, wanted), take(end, wanted))
        else:
            found = _first_roots(whole.among(wanted), root.steps, start, at_start.values, end, size)
        found = found[picked][groups]
    wording = lazy_message(partial(root.unsolved, unit.symbol), start, end)
    return Column(found[0] if size == 1 else found, scope.refuse(gaps, collapse_mask(np.isnan(found)), wording))


def _first_roots(equation: _Equation, steps: int, start: Array, at_start: Array, end: Array, size: int) -> Array:
    """Finds the first root between the bounds in the equation's rows. All other rows, of `size`, get NaN."""
    found, walked = np.full(size, np.nan), np.zeros(size, int)
    while len(rows := equation.rows):
        crossing, *ends = _walk(equation, steps, *(take(values, rows) for values in (start, at_start, end, walked)))
        walked[rows], changing = crossing, np.flatnonzero(crossing)
        equation = equation.among(changing)
        near, at_near, far, at_far = (values[changing] for values in ends)
        best, left_over = _find_roots(equation, near, at_near, far, at_far)
        allowed = SHRUNK_ENOUGH * np.maximum(abs(at_near), abs(at_far))
        found[equation.rows] = np.where(left_over <= allowed, best, np.nan)
        # These met a pole or a step, and walk on.
        equation = equation.among(np.flatnonzero(left_over > allowed))
    return found


def _last_within(ratio: _Equation, start: Array, end: Array) -> Array:
    """Finds in each of the equation's rows the last place at which its ratio is at most 1, or NaN if there is none."""
    if not (size := len(ratio.rows)):
        return np.empty(0)

    def excess(place: Array) -> Array:
        logarithms = np.zeros(size)
        logarithms[worked] = np.log(np.maximum(narrowed(place[worked]), 0))
        return logarithms

    worked, narrowed = np.arange(size), ratio
    within, beyond = spread(start, size), spread(end, size)
    at_start, at_end = excess(within), excess(beyond)
    reaches_end = at_end <= AT_THE_LIMIT
    is_lost = np.isnan(at_end) | (~reaches_end & ~(at_start <= AT_THE_LIMIT))
    below, above, stalls, was_within = at_start, at_end, np.zeros(size), np.zeros(size, bool)
    is_open = ~(reaches_end | is_lost)
    for _ in range(MOST_ITERATIONS):
        is_open &= (abs(at_start) > AT_THE_LIMIT) & (abs(beyond - within) > NARROW_ENOUGH * abs(beyond))
        if not is_open.any():
            break
        if np.count_nonzero(is_open) <= _WORTH_GATHERING * len(worked):
            narrowed = ratio.among(worked := np.flatnonzero(is_open))
        share = np.where((stalls >= STALLS_AT_A_STEP) | np.isinf(below), 0.5, below / (below - above))
        trial = np.where(is_open, within + share * (beyond - within), within)
        found = excess(trial)
        is_lost |= is_open & np.isnan(found)
        is_open &= ~is_lost
        is_within = found <= AT_THE_LIMIT
        left = found / np.where(is_within, at_start, at_end)
        stalls = np.where(left <= 0.5, 0, stalls + 1)
        weight = np.where((is_within == was_within) & (left <= 0.5), 1 - left, 1)
        moves_up, moves_down = is_open & is_within, is_open & ~is_within
        within, at_start = np.where(moves_up, trial, within), np.where(moves_up, found, at_start)
        beyond, at_end = np.where(moves_down, trial, beyond), np.where(moves_down, found, at_end)
        below, above = np.where(is_within, found, below * weight), np.where(is_within, above * weight, found)
        was_within = is_within
    return np.where(is_lost, np.nan, np.where(reaches_end, end, within))


def _walk(
    equation: _Equation, steps: int, start: Array, at_start: Array, end: Array, walked: Array
) -> tuple[Array, ...]:
    """Finds the first step after those `walked` in which the sign changes.

    Returns its number, or 0 if there is none, and then its two ends, each with its residual.
    """
    crossing, near_residual, far_residual = np.zeros(len(walked), int), np.zeros(len(walked)), np.zeros(len(walked))
    before, searching = spread(at_start, len(walked)), np.ones(len(walked), bool)
    for step in range(1, steps + 1):
        if not searching.any():
            break
        after = equation(start + (end - start) * step / steps)
        changes = (np.minimum(before, after) <= 0) & (np.maximum(before, after) >= 0)
        rows = np.flatnonzero(changes & searching & (walked < step))
        crossing[rows], near_residual[rows], far_residual[rows] = step, before[rows], after[rows]
        searching &= ~np.isnan(after)
        searching[rows] = False
        before = after
    near, far = (start + (end - start) * station / steps for station in (crossing - 1, crossing))
    return crossing, near, near_residual, far, far_residual


def _find_roots(equation: _Equation, one: Array, at_one: Array, other: Array, at_other: Array) -> tuple[Array, Array]:
    """Narrows each row's bracket. Returns the best point, and the size of its residual: NaN if a trial had none."""
    best, least = np.where(abs(at_one) <= abs(at_other), one, other), np.minimum(abs(at_one), abs(at_other))
    found, left_over = best.copy(), least.copy()
    places, stalled, is_open = np.arange(len(one)), np.zeros(len(one), bool), np.ones(len(one), bool)
    for _ in range(MOST_ITERATIONS):
        is_open &= (least > 0) & (abs(other - one) > NARROW_ENOUGH * abs(other))
        if np.count_nonzero(is_open) <= _WORTH_GATHERING * len(places):
            found[places], left_over[places] = best, least
            kept = np.flatnonzero(is_open)
            if not len(kept):
                return found, left_over
            equation = equation.among(kept)
            state = (one, at_one, other, at_other, best, least, places, stalled, is_open)
            one, at_one, other, at_other, best, least, places, stalled, is_open = (array[kept] for array in state)
        trial = other + blend(collapse_mask(stalled), uniform(0.5), at_other / (at_other - at_one)) * (one - other)
        residual = equation(trial)
        left = residual / at_other
        stalled, crossed = ~stalled & (abs(left) > 0.5), collapse_mask(left < 0)
        one, at_one = blend(crossed, other, one), blend(crossed, at_other, at_one * np.maximum(1 - left, 0.5))
        other, at_other = trial, residual
        # NaN counts as better, and so closes the row.
        better = collapse_mask(is_open & ~(abs(residual) >= least))
        best, least = blend(better, trial, best), blend(better, abs(residual), least)
    found[places], left_over[places] = best, least
    return found, left_over
