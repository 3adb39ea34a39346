"""Arranges a record's comparison for the terminal and the report."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from compliance.comparison.differences import UNSPLIT_TITLE
from compliance.formulas.figures import figure_at_most
from compliance.presentation.findings import CheckRow, check_row, failures
from compliance.presentation.units import AS_RECORDED, Units
from compliance.presentation.working import Entry
from compliance.record.registers import titled


@dataclass(frozen=True)
class MarginRow:
    method: str
    check: Entry
    row: CheckRow
    governs: bool
    units: Units

    @property
    def margin(self) -> str:
        return margin_text(self.check["load_margin"])

    @property
    def allowable(self) -> str:
        if not (allowable := self.check["allowable"]):
            return ""
        value, unit = self.units.shown(allowable["value"], allowable["unit"])
        return f"{margin_text(value)} {unit}".rstrip()


@dataclass(frozen=True)
class Explanation:
    """Why the other methods differ from the one that governs one mode and member."""

    title: str
    governing: str
    differences: list[Entry]
    # Each role that differs somewhere, by id and title. None stands for what does not split.
    roles: list[tuple[str | None, str]]
    checks: dict[str, Entry]

    @property
    def at_design_load(self) -> bool:
        return any(each["basis"] == "design-load" for each in self.differences)

    def other(self, difference: Entry) -> str:
        return str(difference["higher" if difference["lower"] == self.governing else "lower"])

    def heading(self, difference: Entry) -> str:
        """At the design's load, the governing method need not be the lower."""
        over = "" if difference["lower"] == self.governing else f" over {difference['lower']}"
        return f"{difference['higher']}{over}"

    def steps(self, difference: Entry) -> list[tuple[str, float]]:
        """The causes that move the ratio, those that raise it first."""
        steps = [(title, part(difference, role)) for role, title in self.roles]
        return sorted(((title, ratio) for title, ratio in steps if ratio and ratio != 1), key=lambda step: -step[1])

    def factors(self, method: str, role: str | None) -> list[Entry]:
        """The method's own values in a role, at the load at which it is compared, but for those that are 1."""
        check = self.checks[method]
        listed = check["factors"] if self.at_design_load else check["at_load_margin"]["factors"]
        own = (each for each in listed if each["id"].startswith(f"{method}."))
        return [each for each in own if each["role"] == role and each["value"] != 1]


def margin_text(margin: float | None) -> str:
    return "" if margin is None else figure_at_most(margin) if margin else "0"


def part(difference: Entry, role: str | None) -> float | None:
    ratio: float | None = difference["parts"].get(role) if role else difference["unsplit"]
    return ratio


def modes(record: Entry) -> list[str]:
    return list(dict.fromkeys(group["mode"] for group in record["comparison"]["groups"]))


def _row(record: Entry, method: str, name: str, governing: Entry, units: Units) -> MarginRow:
    check = record["methods"][method]["checks"][name]
    governs = (governing["method"], governing["check"]) == (method, name)
    return MarginRow(method, check, check_row(name, check), governs, units)


def _weakest(groups: list[Entry], record: Entry) -> Entry:
    """By the lowest margin, and then by the next, since a check of the whole pair is in every group."""

    def margins(group: Entry) -> list[float]:
        listed = (record["methods"][key]["checks"][name]["load_margin"] for key, name in group["checks"].items())
        return sorted(math.inf if margin is None else margin for margin in listed)

    return min(groups, key=margins)


def _groups(record: Entry, mode: str) -> list[Entry]:
    return [group for group in record["comparison"]["groups"] if group["mode"] == mode]


def margin_rows(record: Entry, mode: str, units: Units = AS_RECORDED) -> list[MarginRow]:
    governing = _weakest(_groups(record, mode), record)["governing"]
    checks = (
        (key, name, check) for key, method in record["methods"].items() for name, check in method["checks"].items()
    )
    return [_row(record, key, name, governing, units) for key, name, check in checks if check.get("mode") == mode]


def method_rows(record: Entry, units: Units = AS_RECORDED) -> dict[str, MarginRow | None]:
    """Each method's governing check, or None where one of its checks has no margin."""
    comparison = record["comparison"]
    return {
        method: _row(record, method, own["check"], comparison["governing"], units) if own["complete"] else None
        for method, own in comparison["methods"].items()
    }


def notes(record: Entry) -> list[tuple[str, str]]:
    rows = (row for mode in modes(record) for row in margin_rows(record, mode))
    return [(row.method, f"{row.row.title}: {note}") for row in rows if (note := row.check["load_margin_note"])]


def conclusion(record: Entry, units: Units = AS_RECORDED) -> str:
    governing = record["comparison"]["governing"]
    if not governing["method"]:
        return "No check has a load margin."
    row = _row(record, governing["method"], governing["check"], governing, units)
    title, stage = titled(row.check), record["methods"][row.method].get("stage")
    found = f"{row.method} ({title[0].lower()}{title[1:]}), with a load margin of {row.margin}"
    if not governing["complete"]:
        return f"Of the checks that have a load margin, the lowest is in {found}. The others may allow less."
    allowable = row.check["allowable"]
    rating = f". The allowable {allowable['title'].lower()} is {row.allowable}" if allowable else ""
    caveat = " The design also fails a condition, which these margins do not show." if failures(record) else ""
    if stage:
        return (
            f"The weakest stage is {stage}, by {found.partition('/')[2]}{rating and rating + ' at the input'}.{caveat}"
        )
    return f"The governing method is {found}{rating}.{caveat}"


def explanations(record: Entry, mode: str) -> Iterator[Explanation]:
    """For every member if two methods are compared. With more, for the weakest, which keeps it short."""
    groups, comparison = _groups(record, mode), record["comparison"]
    for group in groups if len(comparison["methods"]) == 2 else [_weakest(groups, record)]:
        governing = group["governing"]["method"]
        differences = [each for each in group["differences"] if governing in (each["lower"], each["higher"])]
        roles = [*comparison["roles"].items(), (None, UNSPLIT_TITLE)]
        differing = [role for role in roles if any(part(each, role[0]) not in (None, 1) for each in differences)]
        checks = {key: record["methods"][key]["checks"][name] for key, name in group["checks"].items()}
        if differences:
            title = f"{mode} of the {group['member']}" if group["member"] else mode
            title += f" of {group['stage']}" if group["stage"] else ""
            yield Explanation(title, governing, sorted(differences, key=lambda each: each["ratio"]), differing, checks)
