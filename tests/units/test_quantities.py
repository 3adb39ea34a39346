import math

import pint
import pytest

from compliance.errors import UnplacedError
from compliance.presentation.units import SYSTEMS
from compliance.units.quantities import read_quantity
from compliance.units.table import UNITS, units_like


@pytest.mark.parametrize(
    ("spellings", "value", "unit"),
    [
        (["2.5 mm", "2,5 mm", "2.5mm", "2.5 MM", "0.25 cm", "2500 µm", "+2.5\tmm"], 2.5, "mm"),
        (["1 1/2 in", '1.5"', "1½ inch", "1-1/2 in.", "1 ½ in"], 38.1, "mm"),
        (["1 425 rpm", "1425 RPM", "1425 r.p.m.", "1425 1/min", "1425 min-1", "1425 min⁻¹", "1425 U/min"], 1425, "rpm"),
        (["14½°", "14.5 deg", "14°30'"], 14.5, "deg"),
        (["9000 Nm", "9000 N·m", "9000 N-m", "9000 N m", "9 kNm", "9,000,000 N*mm"], 9000, "N*m"),
        (["4 hp", "4 HP"], 2.9828, "kW"),
        (["4 PS"], 2.9420, "kW"),
        (["200 N/mm2", "200 N/mm²", "0.2 GPa"], 200, "MPa"),
        (["1e7 cycles", "10^7 cycles", "10⁷ cycles", "1 x 10^7 cycles"], 1e7, "cycles"),
        (["99 %", "99%", "0.99"], 0.99, ""),
        (["-40 °F", "−40 degC", "233.15 K"], -40, "degC"),
        (["50 K", "50 °C", "90 °F", "90 degF"], 50, "delta_K"),
        (["30 mPa s", "30 mPa·s", "30 cP", "0.03 Pa s"], 30, "mPa*s"),
        (["0.02 /MPa", "20 1/GPa", "2e-8 m²/N"], 0.02, "/MPa"),
        (["890 kg/m³", "0.89 g/ml", "0.89 kg/l"], 890, "kg/m^3"),
    ],
)
def test_spellings_of_one_value(spellings, value, unit):
    assert [read_quantity(typed, [UNITS[unit]])[0] for typed in spellings] == pytest.approx(
        [value] * len(spellings), rel=1e-5
    )


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [
        ("2.5", "mm", "no unit"),
        ("30 N", "mm", "not a unit of length"),
        ("2 5 mm", "mm", "not a unit of length"),
        ("1,425 kW", "kW", "ambiguous"),
        ("5 mw", "kW", "milli or mega"),
        ("5 MNM", "N*m", "milli or mega"),
        ("nan mm", "mm", "does not start with a number"),
        ("inf", "", "not a plain number"),
        ("1e999 mm", "mm", "too large"),
    ],
)
def test_what_cannot_be_read_is_refused(typed, unit, cause):
    with pytest.raises(UnplacedError, match=cause):
        read_quantity(typed, [UNITS[unit]])


def test_the_typed_unit_picks_among_alternatives():
    assert read_quantity("90 min", [UNITS["cycles"], UNITS["h"]]) == (1.5, UNITS["h"])


PINT_NAMES = {"PS": "metric_horsepower", "mm2/s": "mm^2/s", "lbm": "pound", "uin": "microinch", "kip": "kip"}
PINT_NAMES |= {"mil": "thou", "ozf": "force_ounce", "ozf*in": "force_ounce*in", "tf": "force_metric_ton"}
PINT_NAMES |= {"kgf/cm2": "kgf/cm^2", "/mm": "1/mm", "/in": "1/in", "rev/s": "turn/s", "kgf/mm2": "kgf/mm^2"}
PINT_NAMES |= {"lbf/in/uin": "lbf/in/microinch", "lbm/in": "pound/in", "lbm/in^3": "pound/in^3"}
PINT_NAMES |= {"delta_K": "delta_degC", **{f"/{stress}": f"1/{stress}" for stress in ("MPa", "GPa", "Pa", "psi")}}


def test_every_conversion_agrees_with_pint():
    registry = pint.UnitRegistry()
    converted = [unit for unit in UNITS.values() if units_like(unit)[0] is not unit]
    assert len(converted) > 40
    for unit in converted:
        standard = units_like(unit)[0]
        source, target = (PINT_NAMES.get(side.symbol, side.symbol) for side in (unit, standard))
        expected = registry.Quantity(7, source).to(target).magnitude
        assert math.isclose(unit.convert(7, standard), expected, rel_tol=1e-9), unit.symbol


def test_a_rise_of_temperature_is_shown_in_fahrenheit_degrees_without_the_offset():
    assert SYSTEMS["us"].quantity(50.0, "delta_K") == "90 degF"
    assert SYSTEMS["us"].quantity(50.0, "degC") == "122 degF"
    assert SYSTEMS["si"].quantity(50.0, "delta_K") == "50 K"
