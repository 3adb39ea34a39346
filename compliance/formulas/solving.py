"""Finds the places where a function of one number is zero."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

MOST_ITERATIONS = 200
NARROW_ENOUGH = 1e-14
# Across a pole or a step the sign changes too, but the residual does not shrink.
SHRUNK_ENOUGH = 1e-6
# The logarithm of a ratio that counts as 1.
AT_THE_LIMIT = 1e-13
# After so many trials that fail to halve the excess, there is a step, which only bisection closes in on.
STALLS_AT_A_STEP = 2

# A place, and the residual there.
Sample = tuple[float, float]


def sign_changes(samples: Iterable[Sample]) -> Iterator[tuple[Sample, Sample]]:
    """Yields each pair of neighbours with a zero at or between them, taking no more samples than it needs."""
    for near, far in pairwise(samples):
        if min(near[1], far[1]) <= 0 <= max(near[1], far[1]):
            yield near, far


def first_root(residual: Callable[[float], float], start: float, end: float, steps: int) -> Sample | None:
    """Walks from `start` to `end` in equal steps, and returns the first root that it meets."""
    places = (start + (end - start) * step / steps for step in range(steps + 1))
    for near, far in sign_changes((place, residual(place)) for place in places):
        found = find_root(residual, near, far)
        if abs(found[1]) <= SHRUNK_ENOUGH * max(abs(near[1]), abs(far[1])):
            return found
    return None


def find_root(residual: Callable[[float], float], one: Sample, other: Sample) -> Sample:
    """Closes in on the change of sign between two samples, and returns the sample nearest to zero.

    It is Anderson and Björck's false position, with a bisection after any step that fails to halve the residual.
    """
    best = min(one, other, key=lambda point: abs(point[1]))
    stalled = False
    for _ in range(MOST_ITERATIONS):
        if best[1] == 0 or abs(other[0] - one[0]) <= NARROW_ENOUGH * abs(other[0]):
            break
        share = 0.5 if stalled else other[1] / (other[1] - one[1])
        trial = other[0] + share * (one[0] - other[0])
        newest = (trial, residual(trial))
        left = newest[1] / other[1]
        stalled = not stalled and abs(left) > 0.5
        one = other if left < 0 else (one[0], one[1] * max(1 - left, 0.5))
        other = newest
        if abs(newest[1]) < abs(best[1]):
            best = newest
    return best


def last_within(ratio: Callable[[float], float], start: float, end: float) -> Sample | None:
    """Finds the last place from `start` to `end` at which a ratio that never falls is at most 1, and its excess there.

    The ratio may step, or be 0 over a stretch. The search is that of `find_root`, on the ratio's logarithm.
    """

    def excess(place: float) -> float:
        return math.log(found) if (found := ratio(place)) > 0 else -math.inf

    if (at_end := excess(end)) <= AT_THE_LIMIT:
        return end, min(ratio(end) - 1, 0.0)
    if (at_start := excess(start)) > AT_THE_LIMIT:
        return None
    within, below, beyond, above = start, at_start, end, at_end
    stalls, was_within = 0, False
    for _ in range(MOST_ITERATIONS):
        if abs(at_start) <= AT_THE_LIMIT or abs(beyond - within) <= NARROW_ENOUGH * abs(beyond):
            break
        share = 0.5 if stalls >= STALLS_AT_A_STEP or math.isinf(below) else below / (below - above)
        found = excess(trial := within + share * (beyond - within))
        is_within = found <= AT_THE_LIMIT
        left = found / (at_start if is_within else at_end)
        stalls = 0 if left <= 0.5 else stalls + 1
        weight = 1 - left if is_within == was_within and left <= 0.5 else 1.0
        if is_within:
            within, at_start, below, above = trial, found, found, above * weight
        else:
            beyond, at_end, above, below = trial, found, found, below * weight
        was_within = is_within
    return within, math.expm1(at_start)
