"""The closed table of units and their spellings.

Formulas run in one coherent system (mm, N, s, rad, °C), so that they need no conversion constants.
The first unit of each quantity is the one that the record uses.
"""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from compliance.errors import UnplacedError, suggest


class Dimension(NamedTuple):
    """Exponents of the base quantities. Hardness scales do not convert by a factor, so each is its own base."""

    length: float = 0
    force: float = 0
    time: float = 0
    temperature: float = 0
    brinell: float = 0
    rockwell_c: float = 0
    rockwell_15n: float = 0
    vickers: float = 0

    def times(self, other: "Dimension") -> "Dimension":
        """Gives the dimension of a product."""
        return Dimension(*(round(first + second, 9) for first, second in zip(self, other, strict=True)))

    def power(self, exponent: float) -> "Dimension":
        """Gives the dimension of a power."""
        return Dimension(*(round(power * exponent, 9) for power in self))

    def __str__(self) -> str:
        parts = [name + (f"^{power:g}" if power != 1 else "") for name, power in self._asdict().items() if power]
        return " × ".join(parts) or "a pure number"


@dataclass(frozen=True, eq=False)
class Unit:
    """A unit, with its factor and offset to the coherent system."""

    symbol: str
    quantity: str
    dimension: Dimension
    scale: float
    offset: float
    spellings: frozenset[str]

    def to_coherent(self, value: float) -> float:
        """Converts a value in this unit to the coherent system."""
        return value * self.scale + self.offset

    def from_coherent(self, value: float) -> float:
        """Converts a value in the coherent system to this unit."""
        return (value - self.offset) / self.scale

    def convert(self, value: float, target: "Unit") -> float:
        """Converts a value to another unit of the same quantity."""
        return value if target is self else target.from_coherent(self.to_coherent(value))


_INCH, _FOOT, _LBF, _KGF = 25.4, 304.8, 4.4482216152605, 9.80665
_LBM = 0.45359237e-3
_PSI = _LBF / _INCH**2

_OZF = _LBF / 16
_POUNDS, _OUNCES = "lbf, lb, lbs, pound, pounds", "ozf, oz, ounce, ounces"
_RPM = "rpm, 1/min, /min, min-1, U/min, Upm, tr/min, rev/min, revs/min, r/min, revs per minute, revolutions per minute"
_INCHES, _FEET = "in, inch, inches", "ft, foot, feet"


def _torques(forces: str, arms: str) -> str:
    """Spells a torque in each order, and with the slash that people mistake for a product: lbf*ft, ft-lb, ft/lbs."""
    pairs = [(force, arm) for force in forces.split(", ") for arm in arms.split(", ")]
    return ", ".join(f"{force}*{arm}, {arm}*{force}, {force}/{arm}, {arm}/{force}" for force, arm in pairs)


# Per quantity: its dimension, then "symbol, other spellings" with the factor to the coherent system.
_QUANTITIES: dict[str, tuple[Dimension, dict[str, float]]] = {
    "number": (Dimension(), {"": 1.0, "%, percent, per cent": 0.01}),
    "cycles": (Dimension(), {"cycles, cycle, cyc, load cycles, stress cycles": 1.0}),
    "angle": (Dimension(), {"deg, °, degs, degree, degrees": math.pi / 180, "rad, radian, radians": 1.0}),
    "length": (
        Dimension(length=1),
        {"mm, millimetre, millimetres, millimeter, millimeters": 1.0}
        | {"um, μm, μ, micron, microns, micrometre, micrometres, micrometer, micrometers": 1e-3}
        | {"cm, centimetre, centimetres, centimeter, centimeters": 10.0, "m, metre, metres, meter, meters": 1e3}
        | {'in, ins, inch, inches, "': _INCH, _FEET: _FOOT, "mil, mils, thou": _INCH * 1e-3}
        | {"uin, μin, microinch, microinches, μinch": _INCH * 1e-6},
    ),
    "per length": (
        Dimension(length=-1),
        {
            "/mm, 1/mm": 1.0,
            "/in, 1/in, in-1, /inch, 1/inch, per inch, teeth/in, teeth/inch, teeth per inch, tooth/in, DP": 1 / _INCH,
        },
    ),
    "area": (Dimension(length=2), {"mm^2": 1.0, "cm^2": 100, "m^2": 1e6, "in^2": _INCH**2}),
    "volume": (Dimension(length=3), {"mm^3": 1.0, "cm^3": 1e3, "in^3": _INCH**3}),
    "second moment": (Dimension(length=4), {"mm^4": 1.0, "cm^4": 1e4, "in^4": _INCH**4}),
    "force": (
        Dimension(force=1),
        {
            "N, newton, newtons": 1.0,
            "kN, kilonewton, kilonewtons": 1e3,
            "daN": 10.0,
            f"{_POUNDS}, pound-force, pounds-force": _LBF,
        }
        | {"kip, kips": 1e3 * _LBF, _OUNCES: _OZF, "kgf, kg, kgs, kp, kilogram, kilograms": _KGF}
        | {"gf": 1e-3 * _KGF, "tf, tonne, tonnes": 1e3 * _KGF},
    ),
    "force per length": (Dimension(force=1, length=-1), {"N/mm, kN/m": 1.0, "lbf/in, lb/in": _LBF / _INCH}),
    "torque": (
        Dimension(force=1, length=1),
        {"N*m, newton metre, newton metres, newton meter, newton meters": 1e3, "N*mm": 1.0, "kN*m": 1e6}
        | {_torques(_POUNDS, _INCHES): _LBF * _INCH, _torques(_POUNDS, _FEET): _LBF * _FOOT}
        | {_torques(_OUNCES, _INCHES): _OZF * _INCH}
        | {_torques("kip, kips", "in"): 1e3 * _LBF * _INCH, _torques("kip, kips", "ft"): 1e3 * _LBF * _FOOT}
        | {"kgf*m, kg*m, kp*m, m*kg, m*kp": 1e3 * _KGF, "kgf*cm, kg*cm, kp*cm, cm*kg, kg/cm, kgf/cm": 10 * _KGF}
        | {"kgf*mm, kg*mm": _KGF, "gf*cm, g*cm": 1e-2 * _KGF, "daN*m": 1e4, "N*cm": 10.0, "mN*m": 1.0, "MN*m": 1e9},
    ),
    "stress": (
        Dimension(force=1, length=-2),
        {"MPa, N/mm2, MN/m2, megapascal, megapascals": 1.0, "GPa, kN/mm2, GN/m2": 1e3, "kPa": 1e-3, "Pa, N/m2": 1e-6}
        | {"psi, lbf/in2, lb/in2, lbs/in2": _PSI, "ksi, kpsi": 1e3 * _PSI, "Mpsi, Msi": 1e6 * _PSI}
        | {"kgf/mm2, kg/mm2, kp/mm2": _KGF, "kgf/cm2, kg/cm2, kp/cm2": 1e-2 * _KGF},
    ),
    "mesh stiffness": (Dimension(force=1, length=-2), {"N/mm/um, N/(mm um), N/(mm μm)": 1e3, "lbf/in/uin": 1e6 * _PSI}),
    "per stress": (
        Dimension(force=-1, length=2),
        {"/MPa, 1/MPa, mm2/N": 1.0, "/GPa, 1/GPa": 1e-3} | {"/Pa, 1/Pa, m2/N": 1e6, "/psi, 1/psi": 1 / _PSI},
    ),
    "root of stress": (Dimension(force=0.5, length=-1), {"MPa^0.5, √MPa": 1.0, "psi^0.5, √psi": _PSI**0.5}),
    "power": (
        Dimension(force=1, length=1, time=-1),
        {"kW, kilowatt, kilowatts": 1e6, "W, watt, watts": 1e3, "MW, megawatt, megawatts": 1e9}
        | {"mW, milliwatt, milliwatts": 1.0, "hp, bhp, shp, horsepower": 550 * _LBF * _FOOT}
        | {"PS, CV, metric hp, metric horsepower": 75e3 * _KGF},
    ),
    # A revolution counts as 1, so that a surface speed is pi * d * n.
    "rotational speed": (
        Dimension(time=-1),
        {_RPM: 1 / 60}
        | {
            "rev/s, revs/s, rev/sec, r/s, rps": 1.0,
            "rad/s, rad/sec, rads/s": 1 / math.tau,
            "deg/s, °/s, deg/sec": 1 / 360,
        },
    ),
    "speed": (
        Dimension(length=1, time=-1),
        {"m/s, m/sec": 1e3, "m/min": 1e3 / 60, "ft/min, feet/min, feet per minute, fpm, sfm": _FOOT / 60}
        | {"mm/s, mm/sec": 1.0, "mm/min": 1 / 60, "in/s, in/sec, ips": _INCH, "in/min, ipm": _INCH / 60}
        | {"ft/s, ft/sec, fps": _FOOT},
    ),
    "time": (
        Dimension(time=1),
        {"h, hr, hrs, hour, hours": 3600.0, "min, mins, minute, minutes": 60.0, "s, sec, secs, second, seconds": 1.0},
    ),
    "mass": (Dimension(force=1, length=-1, time=2), {"kg": 1e-3, "lbm": _LBM}),
    "mass per length": (Dimension(force=1, length=-2, time=2), {"kg/mm": 1e-3, "lbm/in": _LBM / _INCH}),
    "density": (
        Dimension(force=1, length=-4, time=2),
        {"kg/m^3": 1e-12, "g/cm^3, g/cc, g/ml, kg/dm3, kg/l": 1e-9, "lbm/in^3, lb/in3": _LBM / _INCH**3},
    ),
    "viscosity": (Dimension(length=2, time=-1), {"mm2/s, cSt, centistoke, centistokes": 1.0}),
    "dynamic viscosity": (
        Dimension(force=1, length=-2, time=1),
        {"mPa*s, cP, centipoise": 1e-9, "Pa*s, N*s/m2": 1e-6, "reyn, lbf*s/in2": _PSI},
    ),
    "temperature": (
        Dimension(temperature=1),
        {"degC, °C, C, celsius, degrees C, degrees celsius": 1.0}
        | {"degF, °F, F, fahrenheit, degrees F, degrees fahrenheit": 5 / 9, "K, kelvin": 1.0},
    ),
    # A difference converts without the offset: 50 K are 90 degrees Fahrenheit, not 122.
    "temperature difference": (
        Dimension(temperature=1),
        {"delta_K, K, kelvin, degC, °C, C": 1.0, "delta_degF, degF, °F, F": 5 / 9},
    ),
    "Brinell hardness": (
        Dimension(brinell=1),
        {"HB, BHN, HBN, HBW, HBS, HB30, HBW30, HB10/3000, HBW10/3000, HBS10/3000, Brinell, Brinell hardness": 1.0},
    ),
    "Rockwell C hardness": (Dimension(rockwell_c=1), {"HRC, Rc, RHC, Rockwell C": 1.0}),
    "Rockwell 15N hardness": (Dimension(rockwell_15n=1), {"HR15N, R15N, Rockwell 15N": 1.0}),
    "Vickers hardness": (Dimension(vickers=1), {"HV, HV1, HV5, HV10, HV30, HV50, VHN, VPN, DPH, Vickers": 1.0}),
}
# These are read, but an error does not offer them.
RARE_UNITS = ("mil", "daN", "gf", "tf", "kgf*mm", "gf*cm", "kip*ft", "MN*m", "kgf/cm2", "mW", "MW", "deg/s")
# Only in these does letter case count, since it tells milli from mega.
CASED_SPELLINGS = ("mW", "MW", "mNm", "MNm")
_OFFSETS = {"degF": -32 * 5 / 9, "K": -273.15}


@lru_cache(maxsize=1024)
def fold_spelling(spelling: str) -> str:
    """Gives one form for N·m, N-m, N m and Nm, and for mm², mm^2 and mm2."""
    text = unicodedata.normalize("NFKC", spelling.replace("º", "°")).replace("−", "-")
    text = re.sub(r"[\s*·⋅∙•^]|[-.](?= ?[A-Za-z])|\.$", "", text)
    return text if text in CASED_SPELLINGS else text.casefold()


def is_unit(spelling: str) -> bool:
    """Tells whether a text spells any unit."""
    return any(fold_spelling(spelling) in unit.spellings for unit in UNITS.values())


def same_unit(one: str, other: str) -> bool:
    """Tells whether two spellings can name one unit, as in and inch do."""
    return any({fold_spelling(one), fold_spelling(other)} <= set(unit.spellings) for unit in UNITS.values())


def _units() -> dict[str, Unit]:
    units = {}
    for quantity, (dimension, scales) in _QUANTITIES.items():
        for listed, scale in scales.items():
            symbol, *others = listed.split(", ")
            spellings = frozenset(map(fold_spelling, (symbol, *others)))
            units[symbol] = Unit(symbol, quantity, dimension, scale, _OFFSETS.get(symbol, 0), spellings)
    return units


UNITS = _units()
NUMBER = UNITS[""]
_BY_QUANTITY = {name: tuple(unit for unit in UNITS.values() if unit.quantity == name) for name in _QUANTITIES}


def unit_named(symbol: str) -> Unit:
    """Finds the unit that a ruleset names. Rulesets use exact symbols; only designs may use other spellings."""
    if symbol not in UNITS:
        raise UnplacedError(
            f"{symbol} is not a known unit", suggest(symbol, UNITS, "See the units in docs/design-file.md.")
        )
    return UNITS[symbol]


def units_like(unit: Unit) -> tuple[Unit, ...]:
    """Lists all units of the same quantity, the record's first."""
    return _BY_QUANTITY[unit.quantity]
