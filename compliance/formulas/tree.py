"""The parts that a formula is made of."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from compliance.units.table import Unit

OPPOSITE_SIGNS = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}


@dataclass(frozen=True)
class Number:
    """A constant, with its digits as written and its unit."""

    value: float
    text: str
    unit: Unit


@dataclass(frozen=True)
class Text:
    """A choice in quotes."""

    value: str


@dataclass(frozen=True)
class Name:
    """A reference as written: `v`, `d.pinion`, `d.mate` or `geometry.v`."""

    reference: str


@dataclass(frozen=True)
class Stated:
    """Whether the design itself holds an input; or, with `given`, the value of a rule."""

    reference: str
    given: bool = False


@dataclass(frozen=True)
class Negative:
    """A minus sign before a part."""

    operand: "Tree"


@dataclass(frozen=True)
class Arithmetic:
    """A sum, difference, product, quotient or power."""

    operator: str
    left: "Tree"
    right: "Tree"


@dataclass(frozen=True)
class Call:
    """A function of the whitelist, with its arguments."""

    function: str
    arguments: tuple["Tree", ...]


@dataclass(frozen=True)
class Compare:
    """A chain such as `1 < x <= 2`."""

    operators: tuple[str, ...]
    operands: tuple["Tree", ...]


@dataclass(frozen=True)
class Among:
    """A test such as `kind in ["one", "other"]`."""

    operand: "Tree"
    choices: tuple[str, ...]


@dataclass(frozen=True)
class Not:
    """A condition that is negated."""

    operand: "Tree"


@dataclass(frozen=True)
class Logic:
    """Conditions that are joined by `and` or by `or`."""

    operator: str
    operands: tuple["Tree", ...]


Tree: TypeAlias = Number | Text | Name | Stated | Negative | Arithmetic | Call | Compare | Among | Not | Logic


def parts_in(tree: Tree) -> tuple[Tree, ...]:
    """Returns the parts directly inside a part."""
    match tree:
        case Negative(operand) | Among(operand) | Not(operand):
            return (operand,)
        case Arithmetic(_, left, right):
            return left, right
        case Call(_, parts) | Compare(_, parts) | Logic(_, parts):
            return parts
    return ()


def walk(tree: Tree) -> Iterator[Tree]:
    """Yields a tree, and its parts at any depth."""
    waiting = [tree]
    while waiting:
        yield (part := waiting.pop())
        waiting += reversed(parts_in(part))


def tests_in(condition: Tree) -> list[Tree]:
    """Lists the single tests that `and`, `or` and `not` join, from left to right."""
    match condition:
        case Not(operand):
            return tests_in(operand)
        case Logic(_, operands):
            return [test for operand in operands for test in tests_in(operand)]
    return [condition]


def names_in(tree: Tree) -> tuple[str, ...]:
    """Lists the references whose values a tree needs."""
    return tuple(dict.fromkeys(part.reference for part in walk(tree) if isinstance(part, Name)))


def stated_for(condition: Tree) -> tuple[str, ...]:
    """Lists inputs of which one must be stated for a condition to hold. There are none if it can hold without."""
    match condition:
        case Stated(reference, given=False):
            return (reference,)
        case Logic("and", operands):
            return next(filter(None, map(stated_for, operands)), ())
        case Logic("or", operands) if all(needed := list(map(stated_for, operands))):
            return tuple(name for names in needed for name in names)
    return ()
