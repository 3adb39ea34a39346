"""Lays out a rule's curve, with the operating points on it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

from compliance.formulas.figures import figure, title_with_unit, unit_in_words
from compliance.presentation.units import Units
from compliance.record_types import ValueEntry, member_name
from compliance.units.table import UNITS

# Places are shares of the plot's width and height.
PlotPoint = tuple[float, float]
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Plot:
    """The curves of one rule, with the operating points and the ticks."""

    against: str
    # Each curve in its unbroken stretches.
    curves: list[list[list[PlotPoint]]]
    points: list[tuple[str, PlotPoint]]
    x_ticks: list[tuple[str, float]]
    y_ticks: list[tuple[str, float]]
    # The member of each curve, if they differ.
    legend: list[str]
    # The unit of the values, and the named places along the axis.
    unit: str
    marks: list[tuple[str, float]]


def plot(entries: Sequence[ValueEntry], units: Units) -> Plot | None:
    """Lays out the members' curves of one rule in one plot, or returns None if the rule has no curve."""
    drawn = [entry for entry in entries if "curve" in entry]
    if not drawn:
        return None
    axis, logarithmic = drawn[0]["curve"]["against"], drawn[0]["curve"]["logarithmic"]

    # Each axis has one unit, that of its largest value. Only a point's value can be None, never its place.
    points = [point for entry in drawn for point in entry["curve"]["points"]]
    x_unit = units.shown(max(abs(x or 0) for x, _ in points), axis["unit"])[1]
    y_unit = units.shown(max(abs(y or 0) for _, y in points), drawn[0]["unit"])[1]

    def along(value: float) -> float:
        shown = UNITS[axis["unit"]].convert(value, UNITS[x_unit])
        return math.log10(shown) if logarithmic else shown

    def up(value: float) -> float:
        return UNITS[drawn[0]["unit"]].convert(value, UNITS[y_unit])

    def converted(entry: ValueEntry) -> tuple[tuple[float, float | None], ...]:
        return tuple((along(cast("float", x)), None if y is None else up(y)) for x, y in entry["curve"]["points"])

    sampled = {converted(entry): member_name(entry) for entry in drawn}
    marked = [
        (entry["index"], along(float(entry["curve"]["against"]["value"])), up(float(entry["value"]))) for entry in drawn
    ]
    xs = [x for curve in sampled for x, _ in curve]
    y_ticks = ticks([*(y for curve in sampled for _, y in curve if y is not None), *(y for *_, y in marked)], 4)
    x_ticks = [x for x in ticks(xs, 6) if min(xs) <= x <= max(xs) and (x.is_integer() or not logarithmic)]

    def place(x: float, y: float) -> PlotPoint:
        return (x - min(xs)) / (max(xs) - min(xs)), (y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0])

    return Plot(
        against=title_with_unit(axis["title"], "" if x_unit == "cycles" else x_unit),
        curves=[[[place(*point) for point in stretch] for stretch in stretches(curve)] for curve in sampled],
        points=[(index, place(x, y)) for index, x, y in marked],
        x_ticks=[(power_of_ten(x) if logarithmic else figure(x), place(x, 0)[0]) for x in x_ticks],
        y_ticks=[(figure(y), place(0, y)[1]) for y in y_ticks],
        legend=list(sampled.values()) if len(sampled) > 1 else [],
        unit=unit_in_words(y_unit),
        marks=[(name, place(along(x), 0)[0]) for name, x in drawn[0]["curve"].get("marks", {}).items()],
    )


def power_of_ten(exponent: float) -> str:
    """Writes a tick of a logarithmic axis."""
    return "10" + f"{exponent:.0f}".translate(_RAISED)


def stretches(points: Sequence[tuple[float, float | None]]) -> list[list[PlotPoint]]:
    """Breaks a curve into stretches wherever a point has no value."""
    found: list[list[PlotPoint]] = [[]]
    for x, y in points:
        if y is None:
            found.append([])
        else:
            found[-1].append((x, y))
    return [stretch for stretch in found if stretch]


def ticks(values: Sequence[float], most: int) -> list[float]:
    """Picks round values, evenly spaced, that enclose these values."""
    low, high = min(values), max(values)
    span = max(high - low, 0.1 * abs(high)) or 1
    decade = 10.0 ** math.floor(math.log10(span / most))
    step = next(decade * digit for digit in (1, 2, 5, 10) if decade * digit * most >= span * (1 - 1e-9))
    first = math.floor(low / step + 1e-9)
    return [float(step * count) for count in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]
