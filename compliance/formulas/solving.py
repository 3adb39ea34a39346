"""Finds the places where a function of one number is zero."""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

MOST_ITERATIONS = 200
NARROW_ENOUGH = 1e-14
# Across a pole or a step the sign changes too, but the residual does not shrink.
SHRUNK_ENOUGH = 1e-6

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
