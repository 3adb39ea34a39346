"""Closes in on the place where a function changes sign."""

from collections.abc import Callable

MOST_ITERATIONS = 200
NARROW_ENOUGH = 1e-14

Sample = tuple[float, float]


def find_root(residual: Callable[[float], float], one: Sample, other: Sample) -> Sample:
    """By Anderson and Björck's false position, with a bisection after any step that fails to halve the residual."""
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
