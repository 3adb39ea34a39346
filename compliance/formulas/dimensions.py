"""Works out, before anything runs, what a formula gives: a number of some dimension, a choice or a truth."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TypeAlias

from compliance.errors import Fault, suggest
from compliance.formulas import arithmetic, tree
from compliance.formulas.functions import FUNCTIONS
from compliance.units.table import Dimension, Unit


@dataclass(frozen=True)
class Measure:
    dimension: Dimension
    # An angle is a pure number in radians, so `beta < 15` would pass the test of dimensions and mean 859 degrees.
    is_angle: bool = False
    literal: float | None = None

    @staticmethod
    @cache
    def of(unit: Unit) -> "Measure":
        return Measure(unit.dimension, is_angle=unit.quantity == "angle")


@dataclass(frozen=True)
class Choice:
    among: tuple[str, ...]


@dataclass(frozen=True)
class Truth:
    pass


Sort: TypeAlias = Measure | Choice | Truth
SortOf: TypeAlias = Callable[[str], Sort]

_PURE = Measure(Dimension())
_OF_AN_ANGLE = ("sin", "cos", "tan", "inv")
_UNIT_REMEDY = "Write each constant with its unit, as in 25.4 mm, or declare a fit as `empirical`."


def infer(part: tree.Tree, sort_of: SortOf) -> Sort:
    match part:
        case tree.Number(value, _, unit):
            return Measure.of(unit) if unit.symbol else Measure(unit.dimension, literal=value)
        case tree.Text(value):
            return Choice((value,))
        case tree.Name(reference):
            return sort_of(reference)
        case tree.Negative(operand):
            return _measure(operand, sort_of)
        case tree.Arithmetic():
            return _arithmetic(part, sort_of)
        case tree.Call(name, arguments):
            common = _common([_measure(argument, sort_of) for argument in arguments])
            if FUNCTIONS[name].dimension == "pure":
                expect(common, _PURE)
                if name in _OF_AN_ANGLE and isinstance(arguments[0], tree.Number) and not common.is_angle:
                    raise Fault(f"{name} is taken of a bare number", "Write its unit: deg or rad.")
                return _PURE
            return common if FUNCTIONS[name].dimension == "kept" else Measure(common.dimension.power(0.5))
    _verify_test(part, sort_of)
    return Truth()


def expect(found: Sort, wanted: Sort) -> None:
    if isinstance(found, Measure) and isinstance(wanted, Measure):
        _common([found, wanted])
    elif isinstance(found, Choice) and isinstance(wanted, Choice):
        for choice in found.among:
            if choice not in wanted.among:
                raise Fault(f"{choice!r} is not among the choices", suggest(choice, wanted.among))
    elif found != wanted:
        words = {Measure: "a number", Choice: "a choice", Truth: "a condition"}
        raise Fault(f"{words[type(found)]} stands where {words[type(wanted)]} is needed", "Correct the formula.")


def _verify_test(part: tree.Tree, sort_of: SortOf) -> None:
    match part:
        case tree.Not(operand):
            expect(infer(operand, sort_of), Truth())
        case tree.Logic(_, operands):
            for operand in operands:
                expect(infer(operand, sort_of), Truth())
        case tree.Among(operand, choices):
            expect(Choice(choices), infer(operand, sort_of))
        case tree.Comparison(("==",) | ("!=",), (left, right)) if isinstance(infer(left, sort_of), Choice):
            expect(infer(right, sort_of), infer(left, sort_of))
        case tree.Comparison(_, operands):
            _common([_measure(operand, sort_of) for operand in operands])


def _measure(part: tree.Tree, sort_of: SortOf) -> Measure:
    found = infer(part, sort_of)
    if not isinstance(found, Measure):
        raise Fault("a choice or a condition stands where a number is needed", "Use `cases` to turn it into one.")
    return found


def _common(measures: Sequence[Measure]) -> Measure:
    """What terms that are added or compared share. A bare zero fits any dimension."""
    telling = [measure for measure in measures if measure.literal != 0] or [_PURE]
    for other in telling[1:]:
        if other.dimension != telling[0].dimension:
            raise Fault(f"the dimensions differ: {telling[0].dimension} against {other.dimension}", _UNIT_REMEDY)
    is_angle = any(measure.is_angle for measure in telling)
    if is_angle and any(measure.literal for measure in telling):
        raise Fault("a bare number stands beside an angle", "Write its unit: deg or rad.")
    return Measure(telling[0].dimension, is_angle)


def _arithmetic(part: tree.Arithmetic, sort_of: SortOf) -> Measure:
    left, right = _measure(part.left, sort_of), _measure(part.right, sort_of)
    if part.operator in "+-":
        return _common([left, right])
    if part.operator != "**":
        return Measure(left.dimension.times(right.dimension.power(1 if part.operator == "*" else -1)))
    expect(right, _PURE)
    if left.dimension == _PURE.dimension:
        return _PURE
    try:
        return Measure(left.dimension.power(arithmetic.prepare(part.right)({})))
    except (KeyError, arithmetic.Undefined):
        raise Fault(f"{left.dimension} is raised to a power that is not a constant", _UNIT_REMEDY) from None
