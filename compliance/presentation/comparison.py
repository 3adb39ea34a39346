"""Arranges a record's comparison for the terminal and the report."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from compliance.comparison.differences import UNSPLIT_TITLE
from compliance.formulas.figures import figure_at_most
from compliance.presentation.findings import CheckRow, check_row, failures
from compliance.presentation.units import AS_RECORDED, Units
from compliance.record.registers import titled
from compliance.record_types import CheckEntry, ComparisonGroup, Factor, Governing, MethodDifference, Record
from compliance.value_ids import MethodId, ValueId


@dataclass(frozen=True)
class MarginRow:
    """One strength check in a table of load margins."""

    method: str
    check: CheckEntry
    row: CheckRow
    governs: bool
    units: Units

    @property
    def margin(self) -> str:
        """The load margin as printed, or empty."""
        return margin_text(self.check["load_margin"])

    @property
    def allowable(self) -> str:
        """The rating at the load margin as printed, or empty."""
        if not (allowable := self.check["allowable"]):
            return ""
        value, unit = self.units.shown(allowable["value"], allowable["unit"])
        return f"{margin_text(value)} {unit}".rstrip()


@dataclass(frozen=True)
class Explanation:
    """The reasons why the other methods differ from the one that governs one mode and member."""

    title: str
    governing: str
    differences: list[MethodDifference]
    # Each role that differs somewhere, by id and title. None stands for what does not split.
    roles: list[tuple[str | None, str]]
    checks: dict[str, CheckEntry]

    @property
    def at_design_load(self) -> bool:
        """Whether the methods are compared at the design's load, since a load margin is 0."""
        return any(difference["basis"] == "design-load" for difference in self.differences)

    def other(self, difference: MethodDifference) -> str:
        """Names the method of a difference that does not govern."""
        return difference["higher"] if difference["lower"] == self.governing else difference["lower"]

    def heading(self, difference: MethodDifference) -> str:
        """Words the heading of a difference's column. At the design's load the higher method may govern."""
        over = "" if difference["lower"] == self.governing else f" over {difference['lower']}"
        return f"{difference['higher']}{over}"

    def steps(self, difference: MethodDifference) -> list[tuple[str, float]]:
        """Lists the roles that move a difference's ratio, the largest part first."""
        steps = [(title, part(difference, role)) for role, title in self.roles]
        return sorted(((title, ratio) for title, ratio in steps if ratio and ratio != 1), key=lambda step: -step[1])

    def factors(self, method: str, role: str | None) -> list[Factor]:
        """Lists a method's own values in a role, at the load at which it is compared, except any of 1."""
        check = self.checks[method]
        listed = check["factors"] if self.at_design_load else check["at_load_margin"]["factors"]
        of_method = (factor for factor in listed if ValueId.parse(factor["id"]).method == method)
        return [factor for factor in of_method if factor["role"] == role and factor["value"] != 1]


def margin_text(margin: float | None) -> str:
    """Writes a load margin, rounded down. None comes out empty."""
    if margin is None:
        return ""
    return figure_at_most(margin) if margin else "0"


def part(difference: MethodDifference, role: str | None) -> float | None:
    """Gives a role's part of a difference's ratio. The role None stands for what does not split."""
    return difference["parts"].get(role) if role else difference["unsplit"]


def modes(record: Record) -> list[str]:
    """Lists the modes of failure that are compared."""
    return list(dict.fromkeys(group["mode"] for group in record["comparison"]["groups"]))


def _row(record: Record, method: str, name: str, governing: Governing, units: Units) -> MarginRow:
    check = record["methods"][method]["checks"][name]
    governs = (governing["method"], governing["check"]) == (method, name)
    return MarginRow(method, check, check_row(name, check), governs, units)


def _weakest(groups: list[ComparisonGroup], record: Record) -> ComparisonGroup:
    """Picks the group with the lowest margin. The next breaks a tie, as a check of the pair is in every group."""

    def margins(group: ComparisonGroup) -> list[float]:
        listed = (record["methods"][key]["checks"][name]["load_margin"] for key, name in group["checks"].items())
        return sorted(math.inf if margin is None else margin for margin in listed)

    return min(groups, key=margins)


def _groups(record: Record, mode: str) -> list[ComparisonGroup]:
    return [group for group in record["comparison"]["groups"] if group["mode"] == mode]


def margin_rows(record: Record, mode: str, units: Units = AS_RECORDED) -> list[MarginRow]:
    """Lists every method's checks in one mode of failure."""
    governing = _weakest(_groups(record, mode), record)["governing"]
    checks = (
        (key, name, check) for key, method in record["methods"].items() for name, check in method["checks"].items()
    )
    return [_row(record, key, name, governing, units) for key, name, check in checks if check.get("mode") == mode]


def method_rows(record: Record, units: Units = AS_RECORDED) -> dict[str, MarginRow | None]:
    """Gives each method's governing check, or None where one of its checks has no margin."""
    comparison = record["comparison"]
    rows: dict[str, MarginRow | None] = {}
    for method, lowest in comparison["methods"].items():
        name = lowest["check"] if lowest["complete"] else None
        rows[method] = _row(record, method, name, comparison["governing"], units) if name else None
    return rows


def notes(record: Record) -> list[tuple[str, str]]:
    """Lists the notes on load margins, each with its method."""
    rows = (row for mode in modes(record) for row in margin_rows(record, mode))
    return [(row.method, f"{row.row.title}: {note}") for row in rows if (note := row.check["load_margin_note"])]


def conclusion(record: Record, units: Units = AS_RECORDED) -> str:
    """Says which check governs, and what load it allows."""
    governing = record["comparison"]["governing"]
    if not (governing["method"] and governing["check"]):
        return "No check has a load margin."
    row = _row(record, governing["method"], governing["check"], governing, units)
    title, stage = titled(row.check), record["methods"][row.method].get("stage")
    finding = f"({title[0].lower()}{title[1:]}), with a load margin of {row.margin}"
    if not governing["complete"]:
        lowest = f"Of the checks that have a load margin, the lowest is in {row.method} {finding}"
        return f"{lowest}. The others may allow less."
    allowable = row.check["allowable"]
    rating = f". The allowable {allowable['title'].lower()} is {row.allowable}" if allowable else ""
    caveat = " The design also fails a condition, which these margins do not show." if failures(record) else ""
    if stage:
        ruleset = MethodId.parse(row.method).ruleset
        at_input = f"{rating} at the input" if rating else ""
        return f"The weakest stage is {stage}, by {ruleset} {finding}{at_input}.{caveat}"
    return f"The governing method is {row.method} {finding}{rating}.{caveat}"


def explanations(record: Record, mode: str) -> Iterator[Explanation]:
    """Explains the differences in a mode: for every member if two methods are compared, and else for the weakest."""
    groups, comparison = _groups(record, mode), record["comparison"]
    if len(comparison["methods"]) != 2:
        groups = [_weakest(groups, record)]
    roles = [*comparison["roles"].items(), (None, UNSPLIT_TITLE)]
    for group in groups:
        governing = group["governing"]["method"]
        differences = [pair for pair in group["differences"] if governing in (pair["lower"], pair["higher"])]
        if not (governing and differences):
            continue
        differences.sort(key=lambda difference: difference["ratio"])
        differing = [
            (role, title)
            for role, title in roles
            if any(part(difference, role) not in (None, 1) for difference in differences)
        ]
        checks = {key: record["methods"][key]["checks"][name] for key, name in group["checks"].items()}
        title = f"{mode} of the {group['member']}" if group["member"] else mode
        if group["stage"]:
            title += f" of {group['stage']}"
        yield Explanation(title, governing, differences, differing, checks)
