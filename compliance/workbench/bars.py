"""Lays out a bar for each check of strength: its safety over the required one, its range, and how it has moved."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from compliance.engine.verdicts import WORST_FIRST
from compliance.formulas.figures import safety_figures
from compliance.presentation import findings
from compliance.presentation.allowable import allowable_text, margin_text
from compliance.presentation.units import Units
from compliance.record_types import CheckEntry, MethodEntry, Record
from compliance.value_ids import ValueId

# The scale is logarithmic and fixed, so that a bar moves only when its safety does.
_LOWEST, _HIGHEST = 0.4, 4.0
_LEAST_MOVE = 0.005


def place(reserve: float) -> float:
    """Gives the place on the scale, in percent, of a safety over the required one."""
    return round(100 * math.log(min(max(reserve, _LOWEST), _HIGHEST) / _LOWEST) / math.log(_HIGHEST / _LOWEST), 1)


@dataclass(frozen=True, eq=False)
class Bar:
    """One check, or the conditions of a method that are not met."""

    id: str
    row: findings.CheckRow
    check: CheckEntry
    governs: bool
    # Its safety before the latest change.
    before: float | None
    units: Units

    def at(self, safety: float) -> float:
        """Gives the place of a safety on this check's scale."""
        return place(safety / (self.check["required"] or 1))

    @property
    def range(self) -> tuple[str, ...]:
        """The lowest and the highest safety that the assumptions allow, unless those are the same."""
        ends = (safety_figures(end, self.check["required"] or 1)[0] for end in self.check.get("safety_range", ()))
        return found if len(set(found := tuple(ends))) > 1 else ()

    @property
    def move(self) -> float:
        """By how much the safety has just changed, or 0 if that would not show."""
        if self.before is None or self.check["safety"] is None:
            return 0
        return change if abs(change := self.check["safety"] - self.before) >= _LEAST_MOVE else 0

    @property
    def rank(self) -> float:
        """Its load margin, or without one its safety over the required one."""
        margin = self.check.get("load_margin")
        return (self.check["safety"] or 0) / (self.check["required"] or 1) if margin is None else margin

    @property
    def margin(self) -> str:
        """The load margin as printed."""
        return margin_text(self.check.get("load_margin"))

    @property
    def allowable(self) -> str:
        """The allowable load as printed."""
        return allowable_text(self.check, self.units)


@dataclass(frozen=True)
class MethodBars:
    """The bars of one method."""

    method: MethodEntry
    bars: list[Bar]

    def weakest(self, count: int) -> list[Bar]:
        """Picks the bars that tell most: those that fail, then the incomplete, then the lowest margins."""
        ranked = sorted(self.bars, key=lambda bar: (WORST_FIRST.index(bar.row.verdict), bar.rank))
        return [bar for bar in self.bars if bar in ranked[:count]]


def bars(record: Record, units: Units, before: Mapping[str, float]) -> list[MethodBars]:
    """Lists each method with its bars. Conditions that are all met have none, where there are safeties to show."""
    governing, has_safeties = record["comparison"]["governing"], findings.rates_strength(record)
    listed = []
    for key, method in record["methods"].items():
        of_method = [
            Bar(
                check_id := str(ValueId(key, row.name)),
                row,
                method["checks"][row.name],
                (key, row.name) == (governing["method"], governing["check"]),
                before.get(check_id),
                units,
            )
            for row in findings.summary_rows(method)
            if row.verdict != "pass" or row.safety or not has_safeties
        ]
        listed += [MethodBars(method, of_method)] if of_method else []
    return listed


def safeties(record: Record) -> dict[str, float]:
    """Gives the safety of each check by its id, for the page to send back with the next change."""
    return {
        str(ValueId(key, name)): check["safety"]
        for key, method in record["methods"].items()
        for name, check in method["checks"].items()
        if check["safety"] is not None
    }
