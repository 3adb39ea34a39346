"""Linking checks dimensions by the program's own table and algebra. Pint shares neither, and so tests both."""

import random

import pint
import pytest

from compliance.errors import UnplacedError
from compliance.formulas.dimensions import NumberType, infer
from compliance.formulas.parser import parse
from compliance.units.table import UNITS, units_like

RECORD_UNITS = [unit for unit in UNITS.values() if units_like(unit)[0] is unit]
# Those that pint would not read as they are written.
PINT_NAMES = {"/mm": "1/mm", "mm2/s": "mm^2/s", "degC": "delta_degC", "cycles": "count"}
PINT_NAMES |= {"/MPa": "1/MPa", "delta_K": "delta_degC"}
HARDNESS_SCALES = {"brinell": "HB", "rockwell_c": "HRC", "rockwell_15n": "HR15N", "vickers": "HV"}
BASE_UNITS = {"length": "mm", "force": "N", "time": "s", "temperature": "delta_degC", **HARDNESS_SCALES}


@pytest.fixture(scope="module")
def registry():
    registry = pint.UnitRegistry()
    for scale in HARDNESS_SCALES.values():
        registry.define(f"{scale} = [hardness_{scale}]")
    return registry


def in_pint(registry, unit):
    return registry.Unit(PINT_NAMES.get(unit.symbol, unit.symbol))


def dimensionality(registry, dimension):
    powers = (f"{BASE_UNITS[base]} ** {power}" for base, power in dimension._asdict().items() if power)
    return registry.Unit(" * ".join(powers)).dimensionality


def test_each_quantity_has_the_dimension_that_pint_gives_it(registry):
    assert len(RECORD_UNITS) > 20
    for unit in RECORD_UNITS:
        assert dimensionality(registry, unit.dimension) == in_pint(registry, unit).dimensionality, unit.symbol


def random_formula(draw, depth):
    if not depth:
        return draw.choice("xyz")
    left, right = (random_formula(draw, draw.randrange(depth)) for _ in range(2))
    operations = [f"({left} {sign} {right})" for sign in "+*/"]
    return draw.choice([*operations, f"sqrt({left})", f"abs({left})", f"({left} ** {draw.choice([2, -1, 1.5])})"])


def test_a_formula_has_the_dimension_that_pint_gives_it_or_both_refuse_it(registry):
    draw, outcomes = random.Random("dimensions"), set()
    for _ in range(300):
        formula, units = random_formula(draw, 3), {name: draw.choice(RECORD_UNITS) for name in "xyz"}
        types = {name: NumberType.of(unit) for name, unit in units.items()}
        quantities = {name: 2.0 * in_pint(registry, unit) for name, unit in units.items()}
        try:
            ours = dimensionality(registry, infer(parse(formula).tree, types.get).dimension)
        except UnplacedError:
            ours = None
        try:
            pints = eval(formula, {"sqrt": lambda value: value**0.5, **quantities}).dimensionality
        except pint.DimensionalityError:
            pints = None
        assert ours == pints, (formula, units)
        outcomes.add("refused" if ours is None else "accepted")
    assert outcomes == {"accepted", "refused"}
