"""Rewrites a formula for print into an equal and shorter one. What is calculated is never rewritten."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import reduce

from compliance.formulas import tree
from compliance.units.table import NUMBER

ZERO, ONE = tree.Number(0, "0", NUMBER), tree.Number(1, "1", NUMBER)
# Marks a reference that stands for the reciprocal of its value.
RECIPROCAL = "1/"
_ZERO_AT_ZERO = ("sin", "tan", "asin", "atan", "inv", "sqrt", "abs")
_INVERSES = {"atan": "tan", "asin": "sin", "acos": "cos"}


def without_zeros(part: tree.Tree, zeros: Collection[str]) -> tree.Tree:
    """Leaves out the terms and factors that vanish, or come to 1, because the references in `zeros` are 0."""
    if not zeros or not any(name in zeros for name in tree.names_in(part)):
        return part
    match _mapped(part, lambda inner: without_zeros(inner, zeros)):
        case tree.Name():
            return ZERO
        case tree.Negative(operand) if operand is ZERO:
            return ZERO
        case tree.Arithmetic() as arithmetic:
            return _arithmetic(arithmetic)
        case tree.Call() as call:
            return _call(call)
        case other:
            return other


def _is_one(part: tree.Tree) -> bool:
    return isinstance(part, tree.Number) and part.value == 1 and part.unit is NUMBER


def _arithmetic(part: tree.Arithmetic) -> tree.Tree:
    sign, left, right = part.operator, part.left, part.right
    if (right is ZERO and sign in ("+", "-")) or (right is ONE and sign in ("*", "/", "**")):
        return ONE if _is_one(left) else left
    if (left is ZERO and sign == "+") or (left is ONE and sign == "*"):
        return ONE if _is_one(right) else right
    if left is ZERO and sign == "-":
        return tree.Negative(right)
    if (left is ZERO and sign in ("*", "/")) or (right is ZERO and sign == "*"):
        return ZERO
    if sign == "**" and (left is ONE or (left is ZERO and isinstance(right, tree.Number) and right.value > 0)):
        return left
    return part


def _call(part: tree.Call) -> tree.Tree:
    match part.function, part.arguments:
        case function, (argument,) if argument is ZERO and function in (*_ZERO_AT_ZERO, "cos"):
            return ONE if function == "cos" else ZERO
        case "sqrt", (argument,) if argument is ONE:
            return ONE
        case function, (tree.Call(inner, (angle,)),) if _INVERSES.get(function) == inner:
            return angle
        case "min", arguments if all(isinstance(other, tree.Number) and other.value >= 0 for other in arguments):
            return ZERO if ZERO in arguments else part
    return part


def with_reciprocals(part: tree.Tree, inverted: Collection[str]) -> tree.Tree:
    """Writes a formula in the reciprocals of some references: F / (b * m) becomes F * (1/m) / b."""
    if not inverted or not any(name in inverted for name in tree.names_in(part)):
        return part
    above, below = _factors(part)

    def is_inverted(factor: tree.Tree) -> bool:
        return isinstance(factor, tree.Name) and factor.reference in inverted

    def side(own: list[tree.Tree], other: list[tree.Tree]) -> list[tree.Tree]:
        kept = [with_reciprocals(factor, inverted) for factor in own if not (is_inverted(factor) or _is_one(factor))]
        return kept + [tree.Name(RECIPROCAL + tree.names_in(factor)[0]) for factor in other if is_inverted(factor)]

    if not any(map(is_inverted, [*above, *below])):
        return _mapped(part, lambda inner: with_reciprocals(inner, inverted))
    top, bottom = _product(side(above, below)), _product(side(below, above))
    return top if bottom is ONE else tree.Arithmetic("/", top, bottom)


def _factors(part: tree.Tree) -> tuple[list[tree.Tree], list[tree.Tree]]:
    """Splits a product or a quotient into the factors above and below the line."""
    if not (isinstance(part, tree.Arithmetic) and part.operator in ("*", "/")):
        return [part], []
    (above, below), (times, over) = _factors(part.left), _factors(part.right)
    return (above + times, below + over) if part.operator == "*" else (above + over, below + times)


def _product(factors: list[tree.Tree]) -> tree.Tree:
    return reduce(lambda left, right: tree.Arithmetic("*", left, right), factors) if factors else ONE


def _mapped(part: tree.Tree, change: Callable[[tree.Tree], tree.Tree]) -> tree.Tree:
    """Changes each part directly inside a number or a comparison."""
    match part:
        case tree.Negative(operand):
            return tree.Negative(change(operand))
        case tree.Arithmetic(sign, left, right):
            return tree.Arithmetic(sign, change(left), change(right))
        case tree.Call(function, arguments):
            return tree.Call(function, tuple(map(change, arguments)))
        case tree.Compare(_, operands):
            return replace(part, operands=tuple(map(change, operands)))
    return part
