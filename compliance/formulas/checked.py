"""The operators that compiled code calls. Each gives what `arithmetic` does, or raises where that has no value."""

import math
import operator
from collections.abc import Callable
from math import isclose, isfinite

from compliance.formulas.functions import COMPARISONS, FUNCTIONS, SAME

COMPARISON_NAMES = {"==": "eq", "!=": "ne", "<": "lt", ">": "gt", "<=": "le", ">=": "ge"}


def finite(value: float) -> float:
    """Passes on a finite number, and raises for any other."""
    if isfinite(value):
        return value
    raise OverflowError


def add(left: float, right: float) -> float:
    """Adds two numbers. Opposite ones cancel exactly."""
    if not isfinite(total := left + right):
        raise OverflowError
    return 0.0 if isclose(left, -right, rel_tol=SAME) else total


def subtract(left: float, right: float) -> float:
    """Subtracts two numbers. Equal ones cancel exactly."""
    if not isfinite(difference := left - right):
        raise OverflowError
    return 0.0 if isclose(left, right, rel_tol=SAME) else difference


def chain(tests: tuple[Callable[[float, float], bool], ...], *operands: float) -> bool:
    """Decides a chain such as `1 < x <= 2`. Unlike Python's own, it needs every operand."""
    return all(test(left, right) for test, left, right in zip(tests, operands, operands[1:], strict=False))


# By the names that the code uses. Given finite arguments, the functions return a finite number or raise.
OPERATORS: dict[str, Callable[..., object]] = {
    "finite": finite,
    "add": add,
    "subtract": subtract,
    "power": math.pow,
    "chain": chain,
    "float": float,
    "identical": operator.eq,
    "different": operator.ne,
    **{COMPARISON_NAMES[sign]: test for sign, test in COMPARISONS.items()},
    **{name: function.apply for name, function in FUNCTIONS.items()},
}
