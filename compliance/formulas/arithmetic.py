"""Computes a tree from its arguments. A result that is not a finite real number is an error, at any step."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

from compliance.formulas import tree
from compliance.formulas.functions import COMPARISONS, FUNCTIONS, SAME
from compliance.record_types import Scalar

# From the arguments by name to the value.
Prepared: TypeAlias = Callable[[Mapping[str, Any]], Any]


class Undefined(Exception):
    """The formula has no value for these arguments."""


# Equal values cancel exactly, so that rounding noise is neither printed nor taken for a sign.
_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": lambda left, right: 0.0 if math.isclose(left, -right, rel_tol=SAME) else left + right,
    "-": lambda left, right: 0.0 if math.isclose(left, right, rel_tol=SAME) else left - right,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
}


def prepare(part: tree.Tree) -> Prepared:
    """Turns a number, a choice or a single test into a function of its arguments. `Scope.decide` combines tests."""
    match part:
        case tree.Name(reference):
            return operator.itemgetter(reference)
        case tree.Number(value, _, unit):
            return _constant(float(unit.to_coherent(value)))
        case tree.Text(text):
            return _constant(text)
        case tree.Arithmetic(sign, left, right):
            return _operation(sign, prepare(left), prepare(right))
        case tree.Call(name, parts):
            return _call(name, [prepare(argument) for argument in parts])
        case tree.Negative(operand):
            inner = prepare(operand)
            return lambda arguments: -inner(arguments)
        case tree.Among(operand, choices):
            inner = prepare(operand)
            return lambda arguments: inner(arguments) in choices
        case tree.Compare(("==",), (tree.Name(reference), tree.Text(choice))):
            return lambda arguments: arguments[reference] == choice
        case tree.Compare(signs, operands):
            return _comparison(signs, [prepare(operand) for operand in operands])
    raise TypeError(f"not a single value: {part}")


def _constant(value: Scalar) -> Prepared:
    return lambda _: value


def _operation(sign: str, left: Prepared, right: Prepared) -> Prepared:
    apply, is_finite = _OPERATORS[sign], math.isfinite

    def step(arguments: Mapping[str, Any]) -> float:
        first, second = left(arguments), right(arguments)
        try:
            if is_finite(result := apply(first, second)):
                return result
        except (ArithmeticError, ValueError):
            pass
        raise _undefined(f"{first:.5g} {sign} {second:.5g}")

    return step


def _call(name: str, parts: Sequence[Prepared]) -> Prepared:
    apply, first, several = FUNCTIONS[name].apply, parts[0], len(parts) > 1

    def step(arguments: Mapping[str, Any]) -> float:
        values = [part(arguments) for part in parts] if several else (first(arguments),)
        try:
            if math.isfinite(result := float(apply(*values))):
                return result
        except (ArithmeticError, ValueError):
            pass
        raise _undefined(f"{name}({', '.join(f'{value:.5g}' for value in values)})")

    return step


def _comparison(signs: Sequence[str], operands: Sequence[Prepared]) -> Prepared:
    if len(signs) == 1:
        sign, (left, right) = signs[0], operands
        return lambda arguments: _compare(sign, left(arguments), right(arguments))

    def chain(arguments: Mapping[str, Any]) -> bool:
        values = [operand(arguments) for operand in operands]
        return all(map(_compare, signs, values, values[1:]))

    return chain


def _compare(sign: str, left: Scalar, right: Scalar) -> bool:
    if isinstance(left, str) or isinstance(right, str):
        return (left == right) == (sign == "==")
    return COMPARISONS[sign](left, right)


def _undefined(step: str) -> Undefined:
    return Undefined(f"{step} has no finite real value. Check the values that it is computed from.")
