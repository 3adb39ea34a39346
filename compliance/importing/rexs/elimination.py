"""Solves linear equations exactly, so that no tolerance decides whether a load is determined."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from fractions import Fraction

from compliance.importing.rexs import limits

# The coefficients of a sum, by the name of each term.
Terms = dict[Hashable, Fraction]


class UnsolvedError(Exception):
    """Says why the loads cannot be worked out."""


@dataclass(frozen=True)
class Known:
    """A term whose value the file states."""

    index: int


def summed(terms: Iterable[tuple[Hashable, int | Fraction]]) -> Terms:
    """Adds up the coefficients of like terms."""
    total: Terms = {}
    for name, coefficient in terms:
        total[name] = total.get(name, Fraction(0)) + coefficient
    return {name: coefficient for name, coefficient in total.items() if coefficient}


@dataclass(frozen=True)
class Solution:
    """Unknowns as sums of other terms, and the sums of known terms that must be 0 for the equations to hold."""

    solved: dict[Hashable, Terms]
    conditions: list[Terms]

    def substituted(self, terms: Terms) -> Terms:
        """Replaces the unknowns that are solved."""
        return summed(
            (inner, coefficient * factor)
            for name, coefficient in terms.items()
            for inner, factor in self.solved.get(name, {name: Fraction(1)}).items()
        )


class Solver:
    """Solves systems of equations, all under one limit on work."""

    def __init__(self) -> None:
        """Starts with no work done."""
        self._steps = 0

    def solve(self, equations: Iterable[Terms]) -> Solution:
        """Solves sums that are each 0, by Gauss-Jordan elimination."""
        solution = Solution({}, [])
        for equation in equations:
            self._charge(sum(len(solution.solved.get(name, ())) + 1 for name in equation))
            terms = solution.substituted(equation)
            unknown = next((name for name in terms if not isinstance(name, Known)), None)
            if unknown is None:
                solution.conditions.append(terms)
                continue
            pivot = terms.pop(unknown)
            found = Solution({unknown: {name: -coefficient / pivot for name, coefficient in terms.items()}}, [])
            for name, earlier in solution.solved.items():
                if unknown in earlier:
                    self._charge(len(earlier) + len(terms))
                    solution.solved[name] = found.substituted(earlier)
            solution.solved.update(found.solved)
        return solution

    def _charge(self, steps: int) -> None:
        self._steps += steps
        if self._steps > limits.MOST_ELIMINATION_STEPS:
            raise UnsolvedError("the power flow is too intricate")
