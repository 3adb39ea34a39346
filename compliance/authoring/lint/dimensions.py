"""Finds slips with units: by working every formula through with pint, and by the conversions that textbooks write.

Loading has checked the dimensions by the program's own table of units. Pint shares neither that table's dimensions
nor its algebra, and so catches a slip in either.
"""

import operator
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

import pint

from compliance.errors import Problem
from compliance.formulas import tree
from compliance.formulas.arithmetic import prepare
from compliance.formulas.expression import Expression
from compliance.formulas.functions import FUNCTIONS
from compliance.language.entries import Rule
from compliance.linking.linked import Linked, Node
from compliance.units.table import NUMBER, Unit, units_like

# Of the units that values are recorded in, those that pint would not read as they are written.
_PINT_NAMES = {"/mm": "1/mm", "mm2/s": "mm^2/s", "degC": "delta_degC", "cycles": "count"}
_HARDNESS_SCALES = ("HB", "HRC", "HR15N", "HV")
_PRODUCTS = {"*": operator.mul, "/": operator.truediv}
# By which textbooks convert speeds, torques and powers.
_CONVERSIONS = (60, 60_000, 9549, 9550, 5252, 33_000, 63_000, 63_025)
_REMEDY = "Write each constant with its unit, or declare a fit as `empirical`."

# None stands for a choice, a truth or a bare zero, which have no dimension to differ in.
UnitOf = Callable[[str], Any]


def dimension_problems(bound: Linked[Any]) -> Iterator[Problem]:
    for expression, fitted, result in _formulas(bound):

        def unit_of(name: str, fitted: bool = fitted) -> Any:
            return _pint_unit(NUMBER if fitted else bound.refs[name].unit)

        try:
            _common([_unit(expression.tree, unit_of), result and _pint_unit(result)])
        except pint.DimensionalityError as error:
            cause = f"by pint, the dimensions differ in {expression.text}: {error.dim1} against {error.dim2}"
            yield Problem(bound.place, cause, _REMEDY)


def conversion_problems(node: Node) -> Iterator[Problem]:
    branches = node.spec.with_cases() if isinstance(node.spec, Rule) else ()
    for formula in (each.formula for each in branches if each.formula and each.empirical is None):
        has_speed = any(node.refs[name].unit.symbol == "rpm" for name in formula.names)
        for part in tree.walk(formula.tree) if has_speed else ():
            if isinstance(part, tree.Number) and part.value in _CONVERSIONS and not part.unit.symbol:
                remedy = "Leave it out, since formulas work on quantities; or declare the formula as `empirical`."
                yield Problem(node.place, f"{part.text} looks like a conversion of units", remedy)


def _formulas(bound: Linked[Any]) -> Iterator[tuple[Expression, bool, Unit | None]]:
    """Each with whether it is a fit, and the unit that it must give."""
    if not isinstance(bound.spec, Rule):
        yield from ((each, False, None) for _, each in bound.spec if isinstance(each, Expression))
        return
    for branch in bound.spec.with_cases():
        results = [branch.formula, *((branch.root.start, branch.root.end) if branch.root else ())]
        for each in branch.expressions():
            fitted = each is branch.formula and branch.empirical is not None
            yield each, fitted, NUMBER if fitted else bound.own.unit if each in results else None


def _unit(part: tree.Tree, unit_of: UnitOf) -> Any:
    match part:
        case tree.Number(value, _, unit):
            return _pint_unit(unit) if value or unit.symbol else None
        case tree.Name(reference):
            return unit_of(reference)
        case tree.Arithmetic("**", base, exponent):
            _common([_unit(exponent, unit_of), _pint_unit(NUMBER)])
            below = _unit(base, unit_of) or _pint_unit(NUMBER)
            return _common([below, _pint_unit(NUMBER)]) if tree.names_in(exponent) else below ** prepare(exponent)({})
        case tree.Arithmetic(sign) if sign in _PRODUCTS:
            return _PRODUCTS[sign](*(_unit(each, unit_of) or _pint_unit(NUMBER) for each in tree.parts_in(part)))
        case tree.Call(name, arguments):
            units, kind = [_unit(each, unit_of) for each in arguments], FUNCTIONS[name].dimension
            common = _common([*units, _pint_unit(NUMBER) if kind == "pure" else None])
            return common**0.5 if common and kind == "halved" else common
    common = _common([_unit(each, unit_of) for each in tree.parts_in(part)])
    return common if isinstance(part, tree.Arithmetic | tree.Negative) else None


def _common(units: list[Any]) -> Any:
    first, *others = [unit for unit in units if unit is not None] or [None]
    for other in others:
        # Powers such as a third leave a rest in the last digit.
        if first is not None and any(abs(power) > 1e-9 for power in (first / other).dimensionality.values()):
            raise pint.DimensionalityError(first, other, str(first.dimensionality), str(other.dimensionality))
    return first


@cache
def _pint_unit(unit: Unit) -> Any:
    symbol = units_like(unit)[0].symbol
    return _registry().Unit(_PINT_NAMES.get(symbol, symbol))


@cache
def _registry() -> Any:
    registry: Any = pint.UnitRegistry()
    for scale in _HARDNESS_SCALES:
        registry.define(f"{scale} = [hardness_{scale}]")
    return registry
