"""The whitelist of functions and comparisons."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

# Values this close are one value, so that 1 in and 25.4 mm fall on the same side of a band's edge.
SAME = 1e-12


def same(left: float, right: float) -> bool:
    """Tells whether two numbers are equal but for rounding noise."""
    return math.isclose(left, right, rel_tol=SAME)


def _snapped(value: float) -> float:
    return round(value) if same(value, round(value)) else value


@dataclass(frozen=True)
class Function:
    """A function that formulas may call."""

    apply: Callable[..., float]
    # pure: takes and gives pure numbers; kept: gives the dimension of its arguments; halved: a square root
    dimension: Literal["pure", "kept", "halved"] = "pure"
    takes_several: bool = False


FUNCTIONS = {
    "sin": Function(math.sin),
    "cos": Function(math.cos),
    "tan": Function(math.tan),
    "asin": Function(math.asin),
    "acos": Function(math.acos),
    "atan": Function(math.atan),
    "inv": Function(lambda angle: math.tan(angle) - angle),
    "exp": Function(math.exp),
    "ln": Function(math.log),
    "log10": Function(math.log10),
    "floor": Function(lambda value: math.floor(_snapped(value))),
    "ceil": Function(lambda value: math.ceil(_snapped(value))),
    "round": Function(lambda value: math.floor(_snapped(value + 0.5))),
    "sqrt": Function(math.sqrt, "halved"),
    "abs": Function(abs, "kept"),
    "min": Function(min, "kept", takes_several=True),
    "max": Function(max, "kept", takes_several=True),
}

COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "==": same,
    "!=": lambda left, right: not same(left, right),
    "<": lambda left, right: left < right and not same(left, right),
    ">": lambda left, right: left > right and not same(left, right),
    "<=": lambda left, right: left < right or same(left, right),
    ">=": lambda left, right: left > right or same(left, right),
}
