"""Computes a tree over rows, as `formulas.arithmetic` does for one design."""

from collections.abc import Callable, Mapping
from functools import reduce
from itertools import pairwise

import numpy as np

from compliance.engine.arrays.columns import Codes, Column
from compliance.engine.arrays.masks import ALL, NONE, Array, Mask, blend, both, collapse_mask, either, uniform
from compliance.formulas import tree
from compliance.formulas.functions import SAME
from compliance.units.table import Unit


def _slack(left: Array, right: Array) -> Array:
    """Returns the tolerance of a comparison.

    Where it matters the two sides are all but equal, so either will do, and a uniform one is cheaper.
    """
    slack: Array = SAME * abs(right if left.ndim else left)
    return slack


COMPARISONS: dict[str, Callable[[Array, Array], Mask]] = {
    "==": lambda left, right: abs(left - right) <= _slack(left, right),
    "!=": lambda left, right: abs(left - right) > _slack(left, right),
    "<": lambda left, right: left < right - _slack(left, right),
    ">": lambda left, right: left > right + _slack(left, right),
    "<=": lambda left, right: left <= right + _slack(left, right),
    ">=": lambda left, right: left >= right - _slack(left, right),
}


def _cancelled(result: Array, left: Array, right: Array) -> Array:
    """Turns a sum or difference that is only rounding noise into 0."""
    if result.ndim:
        # Mostly no row comes near 0, and the extremes show that at a third of the cost.
        nearest = lowest if (lowest := result.min()) > 0 else -result.max()
        if nearest > 0 and nearest > SAME * _greatest_size(right if left.ndim else left):
            return result
    # The test is strict, or an infinity would cancel too.
    return blend(collapse_mask(abs(result) < _slack(left, right)), uniform(0), result)


def _greatest_size(values: Array) -> float:
    return float(max(values.max(), -values.min()) if values.ndim else abs(values))


def _is(values: Array, number: float) -> bool:
    """Tells whether all rows are known to hold this number."""
    return not values.ndim and values == number


def _power(base: Array, exponent: Array) -> Array:
    # NumPy has short cuts for squares and roots, but not for cubes.
    return base * base * base if _is(exponent, 3) else base**exponent


def _product(left: Array, right: Array) -> Array:
    if _is(right, 1):
        return left
    return right if _is(left, 1) else left * right


_OPERATORS: dict[str, Callable[[Array, Array], Array]] = {
    "+": lambda left, right: left if _is(right, 0) else _cancelled(left + right, left, right),
    "-": lambda left, right: left if _is(right, 0) else _cancelled(left - right, left, right),
    "*": _product,
    "/": lambda left, right: left if _is(right, 1) else left / right,
    "**": _power,
}


def _snapped(values: Array) -> Array:
    """Moves what is within rounding noise of a whole number onto that number."""
    nearest = np.rint(values)
    return blend(collapse_mask(COMPARISONS["=="](values, nearest)), nearest, values)


FUNCTIONS: dict[str, Callable[..., Array]] = {
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "inv": lambda angle: np.tan(angle) - angle,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "floor": lambda values: np.floor(_snapped(values)),
    "ceil": lambda values: np.ceil(_snapped(values)),
    "round": lambda values: np.floor(_snapped(values + 0.5)),
    "sqrt": np.sqrt,
    "abs": np.abs,
    "min": lambda *arguments: reduce(np.minimum, arguments),
    "max": lambda *arguments: reduce(np.maximum, arguments),
}


def converted(values: Array, unit: Unit | None, target: Unit | None) -> Array:
    """Converts values between units. None stands for the coherent system."""
    if unit is target:
        return values
    if unit and (unit.scale != 1 or unit.offset):
        values = values * unit.scale + unit.offset if unit.offset else values * unit.scale
    if target and (target.scale != 1 or target.offset):
        values = (values - target.offset if target.offset else values) / target.scale
    return values


class ArrayCalculation:
    """One formula's steps. `undefined` gathers the rows in which one of them had no finite real value.

    Sums and products hand such a value on, so it is looked for only where a step could hide it, and at the end.
    """

    def __init__(self, arguments: Mapping[str, tuple[Column, Unit, Unit | None]], codes: Codes) -> None:
        """Takes each argument with its unit, and the unit in which the formula wants it."""
        self._arguments, self._codes = arguments, codes
        self.undefined = NONE

    def result(self, part: tree.Tree) -> Array:
        """Computes a tree, and notes the rows in which its value is not finite."""
        match part:
            case tree.Among(operand, choices):
                chosen = self.result(operand)
                return reduce(either, (collapse_mask(chosen == self._codes.of(choice)) for choice in choices))
            case tree.Compare(signs, operands):
                pairs = pairwise([self.result(operand) for operand in operands])
                tests = (collapse_mask(COMPARISONS[sign](*pair)) for sign, pair in zip(signs, pairs, strict=True))
                return reduce(both, tests, ALL)
            case tree.Text(choice):
                return self._codes.of(choice)
        values = self._step(part)
        if not isinstance(part, tree.Name | tree.Number):
            self.undefined = either(self.undefined, ~collapse_mask(np.isfinite(values)))
        return values

    def argument(self, reference: str) -> Array:
        """Returns a name's values, in the unit in which the formula wants them."""
        column, unit, target = self._arguments[reference]
        if (key := target and target.symbol) not in column.cache:
            column.cache[key] = converted(column.values, unit, target)
        return column.cache[key]

    def _step(self, part: tree.Tree) -> Array:
        match part:
            case tree.Name(reference):
                return self.argument(reference)
            case tree.Number(value, _, unit):
                return uniform(float(unit.to_coherent(value)))
            case tree.Arithmetic(sign, left, right):
                first = self.result(left) if sign == "**" else self._step(left)
                return _OPERATORS[sign](first, self.result(right) if sign in ("/", "**") else self._step(right))
            case tree.Call(name, (tree.Name(reference),)):
                return self._function_of(name, reference)
            case tree.Call(name, parts):
                return FUNCTIONS[name](*map(self.result, parts))
            case tree.Negative(operand):
                return -self._step(operand)
        raise TypeError(f"not a number: {part}")

    def _function_of(self, name: str, reference: str) -> Array:
        column, _, target = self._arguments[reference]
        known, unit = column.cache, target and target.symbol
        if (name, unit) not in known:
            if name == "tan" and ("sin", unit) in known and ("cos", unit) in known:
                # A division takes a fortieth of the time of a tangent.
                known[name, unit] = known["sin", unit] / known["cos", unit]
            else:
                known[name, unit] = FUNCTIONS[name](self.argument(reference))
        return known[name, unit]
