"""Prints numbers for people. The record keeps them unrounded."""

import math
from decimal import ROUND_FLOOR, Decimal

from compliance.record_types import Scalar

DIGITS = 5
# The decimals of a report, by unit. What has another unit gets four significant digits.
_DECIMALS = {"": 3, "mm": 3, "in": 4, "deg": 3, "um": 1, "uin": 0, "m^2": 2, "degC": 0, "degF": 0}
_DECIMALS |= {"delta_K": 1, "delta_degF": 1}
_UNIT_WORDS = {"in": "inch", "um": "µm", "degC": "°C", "degF": "°F", "mm2/s": "mm²/s"}
_UNIT_WORDS |= {"uin": "µin", "delta_K": "K", "delta_degF": "°F"}
_FEWEST_DIGITS = {"m^2": 2, "degC": 0, "degF": 0}


def figure(value: float, digits: int = DIGITS) -> str:
    """Writes a number to `digits` significant digits at most, with an exponent only if it is very large or small."""
    if value == 0:
        return "0"
    if 1e-4 <= abs(value) < 1e6:
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
        text = f"{value:.{decimals}f}"
        return text.rstrip("0").rstrip(".") if decimals else text
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def report_figure(value: float, unit: str) -> str:
    """Writes a number as a report does: to the decimals of its unit, and with more only if it is small.

    A value that is exact, such as a module of 4 mm or of 1.5875 mm, is neither padded nor rounded.
    """
    # A calculated life moves by a tenth with each percent of stress.
    if unit == "h" and value > 0 and not math.isclose(float(f"{value:.5g}"), value, rel_tol=1e-12):
        return figure(float(figure_at_most(value)), 3)
    # A bare number in the hundreds is a constant or a count, and no factor.
    if unit not in _DECIMALS or not 1e-4 <= abs(value) < (1e6 if unit else 100):
        return figure(value, 4)
    magnitude = math.floor(math.log10(abs(value)))
    decimals = max(_DECIMALS[unit], _FEWEST_DIGITS.get(unit, 3) - 1 - magnitude)
    longer = f"{value:.{decimals + 1}f}"
    if math.isclose(float(longer), value, rel_tol=1e-12):
        return longer.rstrip("0").rstrip(".")
    # Twelve digits first, so that the last bit does not decide which way two equal values round.
    return f"{float(f'{value:.12g}'):.{decimals}f}"


def safety_figure(safety: float) -> str:
    """Writes a safety factor to two decimals, rounded down."""
    if not 0.1 <= safety < 1e6:
        return figure_at_most(safety, 2) if safety else "0"
    return f"{Decimal(f'{safety:.12g}').quantize(Decimal('0.01'), ROUND_FLOOR):f}"


def quantity(value: Scalar, unit: str, digits: int = DIGITS) -> str:
    """Writes a value: a number with its unit, a choice, or yes or no."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else f"{figure(value, digits)} {unit}".rstrip()


def safety_figures(safety: float, required: float) -> tuple[str, str]:
    """Writes a safety and the required one to the same decimals, rounded so as never to flatter the design."""
    exact, needed = Decimal(f"{safety:.12g}"), Decimal(f"{required:.12g}")
    if abs(safety) >= 1e6 or required >= 1e6:
        return figure(safety), figure(required)
    for decimals in range(2, 13):
        step = Decimal(1).scaleb(-decimals)
        shown, asked = exact.quantize(step, ROUND_FLOOR), needed.quantize(step)
        if (shown >= asked) == (exact >= needed) and (asked == needed or decimals >= 4):
            break
    return f"{shown:f}", f"{asked:f}"


def figure_at_most(value: float, digits: int = 3) -> str:
    """Writes a margin or an allowable load, rounded down so that it never flatters the design."""
    exact = Decimal(f"{value:.12g}")
    shown = exact.quantize(Decimal(1).scaleb(exact.adjusted() - digits + 1), ROUND_FLOOR)
    return f"{shown:f}" if 1e-4 <= value < 1e6 else figure(float(shown), digits)


def unit_in_words(unit: str) -> str:
    """Writes a unit as on the axis of a chart."""
    return _UNIT_WORDS.get(unit, unit)


def title_with_unit(title: str, unit: str) -> str:
    """Adds the unit to a title, as on the axis of a chart."""
    return f"{title} ({unit_in_words(unit)})" if unit else title
