"""Lays out the comparison's bars. Ratios multiply, so they stand on a logarithmic scale."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from operator import mul

from compliance.comparison.differences import times_figure
from compliance.presentation.comparison import MarginRow

_MOST_TICKS = 8


@dataclass(frozen=True)
class Bar:
    """`start` and `end` are shares of the chart's width."""

    label: str
    text: str
    start: float
    end: float
    style: str

    @property
    def left(self) -> float:
        return min(self.start, self.end)

    @property
    def right(self) -> float:
        return max(self.start, self.end)


@dataclass(frozen=True)
class Chart:
    bars: list[Bar]
    unity: float
    ticks: list[tuple[str, float]]


@dataclass(frozen=True)
class _Scale:
    low: float
    high: float

    def place(self, ratio: float) -> float:
        return math.log(max(ratio, self.low) / self.low) / math.log(self.high / self.low)


def margin_chart(rows: Sequence[MarginRow]) -> Chart:
    """Bars grow from 1: to the right where a check is met, and to the left where it is not."""
    margins = [row.check["load_margin"] for row in rows]
    ticks = _ticks(min(0.5, *filter(None, margins), 0.1 if 0 in margins else 1), max([2, *filter(None, margins)]))
    scale = _Scale(ticks[0], ticks[-1])
    bars = []
    for row, margin in zip(rows, margins, strict=True):
        label = f"{row.method}, {row.check['member']}" if row.check["member"] else row.method
        end = scale.place(1 if margin is None else margin)
        bars.append(Bar(label, row.margin or "none", scale.place(1), end, row.row.verdict))
    return Chart(bars, scale.place(1), [(f"{tick:g}", scale.place(tick)) for tick in ticks])


def waterfall(steps: Sequence[tuple[str, float]], total: float) -> Chart:
    """Each bar starts where the one before it ended, and the last spans them all."""
    levels = list(accumulate((ratio for _, ratio in steps), mul, initial=1.0))
    scale = _Scale(min(levels), max(*levels, 1.1 * min(levels)))
    bars = [
        Bar(title, f"×{times_figure(ratio)}", scale.place(start), scale.place(end), "up" if ratio > 1 else "down")
        for (title, ratio), start, end in zip(steps, levels, levels[1:], strict=False)
    ]
    whole = Bar("in all", f"×{times_figure(total)}", scale.place(1), scale.place(total), "total")
    return Chart([*bars, whole], scale.place(1), [])


def _ticks(low: float, high: float) -> list[float]:
    """Round values from just under `low` to just over `high`."""
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    fine = [float(f"{digit}e{decade}") for decade in decades for digit in (1, 2, 5)]
    inside = [tick for tick in fine if max(each for each in fine if each <= low) <= tick]
    inside = [tick for tick in inside if tick <= min(each for each in fine if each >= high)]
    return inside if len(inside) <= _MOST_TICKS else [10.0**decade for decade in decades]
