"""The parts that a formula is made of."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from compliance.units.table import Unit

OPPOSITE_SIGNS = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}


@dataclass(frozen=True)
class Number:
    value: float
    text: str
    unit: Unit


@dataclass(frozen=True)
class Text:
    value: str


@dataclass(frozen=True)
class Name:
    """A reference as written: `v`, `d.pinion`, `d.mate` or `geometry.v`."""

    reference: str


@dataclass(frozen=True)
class Stated:
    """Whether the design itself holds an input."""

    reference: str


@dataclass(frozen=True)
class Negative:
    operand: "Tree"


@dataclass(frozen=True)
class Arithmetic:
    operator: str
    left: "Tree"
    right: "Tree"


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Tree", ...]


@dataclass(frozen=True)
class Comparison:
    """A chain such as `1 < x <= 2`."""

    operators: tuple[str, ...]
    operands: tuple["Tree", ...]


@dataclass(frozen=True)
class Among:
    operand: "Tree"
    choices: tuple[str, ...]


@dataclass(frozen=True)
class Not:
    operand: "Tree"


@dataclass(frozen=True)
class Logic:
    operator: str
    operands: tuple["Tree", ...]


Tree: TypeAlias = Number | Text | Name | Stated | Negative | Arithmetic | Call | Comparison | Among | Not | Logic


def parts_in(tree: Tree) -> tuple[Tree, ...]:
    match tree:
        case Negative(operand) | Among(operand) | Not(operand):
            return (operand,)
        case Arithmetic(_, left, right):
            return left, right
        case Call(_, parts) | Comparison(_, parts) | Logic(_, parts):
            return parts
    return ()


def walk(tree: Tree) -> Iterator[Tree]:
    yield tree
    for part in parts_in(tree):
        yield from walk(part)


def tests_in(condition: Tree) -> list[Tree]:
    """The single tests that `and`, `or` and `not` join, from left to right."""
    match condition:
        case Not(operand):
            return tests_in(operand)
        case Logic(_, operands):
            return [test for operand in operands for test in tests_in(operand)]
    return [condition]


def names_in(tree: Tree) -> tuple[str, ...]:
    """The references whose values the tree needs."""
    return tuple(dict.fromkeys(part.reference for part in walk(tree) if isinstance(part, Name)))
