"""Splits the ratio of two methods' load margins into roles, and names the largest causes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from compliance.comparison.roles import Split
from compliance.formulas.figures import figure
from compliance.record.builder import Entry
from compliance.units.table import Dimension

UNSPLIT_TITLE = "what does not split"
_MOST_CAUSES = 3
_WORTH_NAMING = math.log(1.02)
_ROUNDING_NOISE = 1e-9


@dataclass(frozen=True)
class Side:
    """One method's check, taken apart at its load margin and at the design's load."""

    method: str
    margin: float
    at_margin: Split | None
    reserve: float
    at_design: Split


def difference(one: Side, other: Side, roles: Mapping[str, str]) -> Entry | None:
    """A margin of 0 has no ratio, so then the two reserves at the design's load are compared, as ratios of loads."""
    if one.at_margin and other.at_margin:
        basis, sides = "load-margin", [(side.margin, side.method, side.at_margin) for side in (one, other)]
    elif all(side.reserve > 0 and side.at_design.load_power > 0 for side in (one, other)):
        basis = "design-load"
        sides = [
            (side.reserve ** (1 / side.at_design.load_power), side.method, side.at_design) for side in (one, other)
        ]
    else:
        return None
    (low, lower, low_split), (high, higher, high_split) = sorted(sides, key=lambda side: side[0])
    assert low_split and high_split
    parts = {
        role: _exp(logarithm) for role in roles if (logarithm := _log_part(role, low_split, high_split)) is not None
    }
    unsplit = _exp(math.log(high / low / math.prod(parts.values())))
    entry = {"lower": lower, "higher": higher, "basis": basis, "ratio": high / low, "parts": parts, "unsplit": unsplit}
    return entry | {"sentence": _sentence(entry, roles)}


def _exp(logarithm: float) -> float:
    return math.exp(logarithm) if abs(logarithm) > _ROUNDING_NOISE else 1.0


def _log_part(role: str, low: Split, high: Split) -> float | None:
    """None unless the role stands alone in both methods, and measures the same thing in both."""
    splits = (low, high)
    if any(split.load_power <= 0 or role in split.entangled for split in splits):
        return None
    dimensions = {split.dimensions.get(role, Dimension()).power(1 / split.load_power) for split in splits}
    if len(dimensions) > 1 or all(role not in split.log_shares for split in splits):
        return None
    return high.log_shares.get(role, 0) / high.load_power - low.log_shares.get(role, 0) / low.load_power


def _sentence(entry: Entry, roles: Mapping[str, str]) -> str:
    titled = [(roles[role], part) for role, part in entry["parts"].items()] + [(UNSPLIT_TITLE, entry["unsplit"])]
    by_size = sorted(titled, key=lambda cause: -round(abs(math.log(cause[1])), 9))
    named = [cause for cause in by_size if abs(math.log(cause[1])) >= _WORTH_NAMING]
    raising = [cause for cause in named if cause[1] > 1][:_MOST_CAUSES]
    lowering = [cause for cause in named[: _MOST_CAUSES + 1] if cause[1] < 1][:2]
    times = f"{times_figure(entry['ratio'])} times"
    if entry["basis"] == "load-margin":
        sentence = f"{entry['higher']} allows {times} the load that {entry['lower']} does"
    else:
        sentence = f"At the design's load, {entry['higher']} shows {times} the reserve that {entry['lower']} does"
    if not named:
        return f"{sentence}, and no role differs by 2 % or more."
    causes = f", mainly through {_listed(raising)}" if raising else ""
    return sentence + causes + (f", despite {_listed(lowering)}." if lowering else ".")


def _listed(causes: list[tuple[str, float]]) -> str:
    *first, last = (f"{title} (×{times_figure(part)})" for title, part in causes)
    return f"{', '.join(first)} and {last}" if first else last


def times_figure(ratio: float) -> str:
    # Twelve digits first, or the last bit of a factor such as 0.625 would decide which way it rounds.
    ratio = float(f"{ratio:.12g}")
    return f"{ratio:.2f}" if 0.1 <= ratio < 100 else figure(ratio, 2)
