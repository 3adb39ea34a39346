"""Lays out the rows of a sum as steps against a curve, with each one's share of the sum: a spectrum and its damage."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import cast

from compliance.formulas.figures import figure, quantity
from compliance.presentation.values import value_entry
from compliance.record.registers import titled
from compliance.record_types import Record, RowsColumn, ValueEntry
from compliance.reporting.charts.curves import PlotPoint, power_of_ten, stretches, ticks

_MOST_BARS = 6
_MOST_DECADES_NAMED = 9


@dataclass(frozen=True)
class DamageChart:
    """Steps against a curve, on a logarithmic axis. Places are shares of the plot's width and height."""

    title: str
    along: str
    level: str
    # What one step is called.
    row: str
    curve: list[list[PlotPoint]]
    # The outline of all steps, the highest first, each starting where the one before ends.
    steps: list[PlotPoint]
    # The names of the steps that have a bar, each at its outer corner.
    labels: list[tuple[str, PlotPoint]]
    x_ticks: list[tuple[str, float]]
    y_ticks: list[tuple[str, float]]
    # The largest shares of the sum, each with the name of its row.
    bars: list[tuple[str, float]]


def damage_chart(entry: ValueEntry, record: Record) -> DamageChart | None:
    """Lays out the chart of a sum, or returns None if it has none, or nothing to draw."""
    table = entry.get("rows")
    if not (table and (chart := table.get("chart"))):
        return None
    columns = {column["id"]: column for column in table["columns"]}
    try:
        drawn, along, level = value_entry(record, chart["curve"]), columns[chart["along"]], columns[chart["level"]]
    except KeyError:
        return None
    names = [quantity(place, "") for place in table["places"]]
    if not (rows := _highest_first(names, along, level)):
        return None
    ends = [math.log10(total) for total in accumulate(length for *_, length in rows)]
    sampled = drawn["curve"]["points"] if "curve" in drawn else []
    curve = [(math.log10(cast("float", x)), y) for x, y in sampled]
    xs = [*ends, *(x for x, _ in curve)]
    # The first step has no start on this axis, and is given some length.
    left, right = math.floor(min(ends[0] - 0.3, *xs) + 1e-9), math.ceil(max(xs) - 1e-9)
    y_ticks = ticks([0, *(height for _, height, _ in rows), *(y for _, y in curve if y is not None)], 5)

    def place(x: float, y: float) -> PlotPoint:
        return (x - left) / (right - left), y / y_ticks[-1]

    corners = {name: place(end, height) for (name, height, _), end in zip(rows, ends, strict=True)}
    starts = [0.0, *(x for x, _ in corners.values())]
    outline = [point for start, end in zip(starts, corners.values(), strict=False) for point in ((start, end[1]), end)]
    bars = _largest_shares(names, table["terms"])
    stride = math.ceil((right - left + 1) / _MOST_DECADES_NAMED)
    return DamageChart(
        title=titled(entry),
        along=f"{drawn['curve']['against']['title'] if 'curve' in drawn else along['title']}, cumulative",
        level=drawn["title"],
        row=table["title"],
        curve=[[place(*point) for point in stretch] for stretch in stretches(curve)],
        steps=[*outline, (starts[-1], 0), (0, 0)],
        labels=_apart([(name, corners[name]) for name, _ in bars if name in corners]),
        x_ticks=[(power_of_ten(x), place(x, 0)[0]) for x in range(left, right + 1, stride)],
        y_ticks=[(figure(y), place(0, y)[1]) for y in y_ticks],
        bars=[(name if name not in corners else f"{table['title']} {name}", share) for name, share in bars],
    )


def _highest_first(names: Sequence[str], along: RowsColumn, level: RowsColumn) -> list[tuple[str, float, float]]:
    """Lists the name, the height and the length of each step."""
    cells = zip(names, level["values"], along["values"], strict=True)
    rows = [(name, float(height), float(length)) for name, height, length in cells if height and length]
    return sorted(rows, key=lambda row: -row[1])


def _largest_shares(names: Sequence[str], terms: Sequence[float | None]) -> list[tuple[str, float]]:
    total = sum(filter(None, terms))
    shares = [(name, term / total) for name, term in zip(names, terms, strict=True) if term]
    shares.sort(key=lambda pair: -pair[1])
    if len(shares) <= _MOST_BARS + 1:
        return shares
    rest = shares[_MOST_BARS:]
    return [*shares[:_MOST_BARS], (f"{len(rest)} others", sum(share for _, share in rest))]


def _apart(labels: Sequence[tuple[str, PlotPoint]]) -> list[tuple[str, PlotPoint]]:
    """Drops each label that would run into an earlier one."""
    kept: list[tuple[str, PlotPoint]] = []
    for name, (x, y) in labels:
        if all(abs(x - other[0]) > 0.025 * (len(name) + 0.5) or abs(y - other[1]) > 0.09 for _, other in kept):
            kept.append((name, (x, y)))
    return kept
