"""Words the comparison with someone else's figures, for the terminal, the report and the workbench."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_FLOOR, Decimal

from compliance.formulas.figures import DIGITS, figure, safety_figures
from compliance.presentation.findings import counted
from compliance.presentation.units import Units
from compliance.record.registers import titled
from compliance.record_types import ClaimEntry, Heading, Record, Unavailable, ValueEntry, member_name
from compliance.units.table import UNITS
from compliance.value_ids import ValueId

TITLE = "Claimed figures"
LEGEND = "The deviation is that of our figure from theirs. Claims do not affect the verdict."

_FEWEST_DIGITS = 4
_MOST_NAMED = 3


@dataclass(frozen=True)
class ClaimRow:
    """A line of the table, with its figures as printed."""

    id: str
    heading: Heading
    theirs: str
    ours: str
    unit: str
    deviation: str
    remark: str
    # It differs, or was entered by hand.
    stands_out: bool
    is_calculated: bool

    @property
    def title(self) -> str:
        """The value's title, with its member."""
        return titled(self.heading)


def heading(record: Record) -> str:
    """Titles the table."""
    return f"Figures claimed by {by}" if (by := record.get("claimed_by")) else TITLE


def by_method(record: Record, units: Units) -> dict[str, list[ClaimRow]]:
    """Makes a line for each claim whose method was run."""
    first, rows = _first_difference(record), dict[str, list[ClaimRow]]()
    for claim in _of_methods_run(record):
        rows.setdefault(ValueId.parse(claim["id"]).method, []).append(_row(claim, record, units, claim is first))
    return rows


def conclusions(record: Record, units: Units) -> Iterator[str]:
    """Says how many figures agree, where the two calculations first part, and what was entered by hand."""
    claims = record.get("claims", [])
    outcomes = Counter(claim["outcome"] for claim in claims)
    differing = [claim for claim in claims if claim["outcome"] == "differs"]
    if compared := outcomes["agrees"] + len(differing):
        yield _agreement(differing, compared)
    if differing:
        yield f"The calculations first part at {_difference(differing[0], record, units)}."
        largest = max((claim for claim in differing if not claim["follows"]), key=_size)
        if _size(largest) > 2 * _size(differing[0]):
            yield f"A larger difference arises at {_difference(largest, record, units)}."
    if failing := list(_own_failures(record, units)):
        yield f"Their own figures are under the required safety: {'; '.join(failing)}."
    if entered := [_entered(claim, record, units) for claim in _of_methods_run(record) if claim["entered"]]:
        yield f"They entered by hand: {'; '.join(entered)}."
    if "without_entered" in record:
        yield _without_entered(record)
    if outcomes["not-calculated"]:
        yield f"We have no value for {counted(outcomes['not-calculated'], 'claimed figure')}."
    not_run = Counter(ValueId.parse(claim["id"]).ruleset for claim in claims if claim["outcome"] == "not-run")
    for method, number in not_run.items():
        yield f"Not compared: {counted(number, 'claimed figure')} of {method}, which was not run."


def _agreement(differing: list[ClaimEntry], compared: int) -> str:
    if compared == 1:
        return f"The claimed figure {'differs from' if differing else 'agrees with'} ours."
    if not differing:
        return f"All {compared} claimed figures agree with ours within rounding."
    largest = _percent(max(differing, key=_size)["deviation"]).lstrip("+-")
    if len(differing) == 1:
        return f"Of {compared} claimed figures, 1 differs from ours."
    amount = f", by up to {largest}" if largest.endswith("%") else ""
    return f"Of {compared} claimed figures, {len(differing)} differ from ours{amount}."


def _size(claim: ClaimEntry) -> float:
    return math.inf if claim["deviation"] is None else abs(claim["deviation"])


def _difference(claim: ClaimEntry, record: Record, units: Units) -> str:
    row = _row(claim, record, units, is_first=False)
    figures = f"theirs is {_with_unit(row.theirs, row.unit)} and ours {_with_unit(row.ours, row.unit)}"
    return f"{_named(claim['id'], record)}, {_lower(row.heading['title'])}: {figures}"


def _own_failures(record: Record, units: Units) -> Iterator[str]:
    checks = (check for method in record["methods"].values() for check in method["checks"].values() if "ratio" in check)
    required = {check["arguments"][check["ratio"]]["id"]: check["required"] or 0 for check in checks}
    for claim in _of_methods_run(record):
        if claim["claimed"] < required.get(claim["id"], -math.inf):
            theirs = _row(claim, record, units, is_first=False).theirs
            yield f"{_named(claim['id'], record)} = {theirs} against {figure(required[claim['id']])}"


def _without_entered(record: Record) -> str:
    found = record["without_entered"]
    verb = "is still" if found["verdict"] == record["verdict"] else "would be"
    sentence = f"We rate with what they entered. By the rules' own values the verdict {verb} {found['verdict'].upper()}"
    if "check" not in found or found["verdict"] == "incomplete":
        return f"{sentence}."
    method, name = ValueId.parse(found["check"])
    safety, required = safety_figures(found["safety"], found["required"])
    stage = f" of {stage}" if (stage := record["methods"][method]["stage"]) else ""
    return (
        f"{sentence}, with {safety} against {required} in “{titled(record['methods'][method]['checks'][name])}”{stage}."
    )


def _of_methods_run(record: Record) -> list[ClaimEntry]:
    return [claim for claim in record.get("claims", ()) if claim["outcome"] != "not-run"]


def _first_difference(record: Record) -> ClaimEntry | None:
    return next((claim for claim in record.get("claims", ()) if claim["outcome"] == "differs"), None)


def _entry(value_id: str, record: Record) -> ValueEntry | Unavailable | None:
    method, name = ValueId.parse(value_id)
    return record["methods"][method]["values"].get(name) or record["methods"][method]["unavailable"].get(name)


def _heading(value_id: str, record: Record) -> Heading:
    """Gives a value's heading. An input that is not stated, or a rule that does not apply, has none in the record."""
    parts = ValueId.parse(value_id)
    return _entry(value_id, record) or {"title": parts.base, "symbol": "", "member": parts.member, "index": ""}


def _named(value_id: str, record: Record, within: str = "") -> str:
    """Names a value by its symbol, with its member, and with its stage unless that is the one it is named `within`."""
    named, parts = _heading(value_id, record), ValueId.parse(value_id)
    whose = [member_name(named) if named["member"] else "", parts.stage if parts.stage != within else ""]
    return (named["symbol"] or parts.base) + (f" ({', '.join(filter(None, whose))})" if any(whose) else "")


def _row(claim: ClaimEntry, record: Record, units: Units, is_first: bool) -> ClaimRow:
    is_safety = "is_safety" in (_entry(claim["id"], record) or {})
    return ClaimRow(
        id=claim["id"],
        heading=_heading(claim["id"], record),
        theirs=_figure(claim["claimed"], claim, units, claim["significant_digits"]),
        ours=_figure(claim["ours"], claim, units, round_down=is_safety),
        unit=units.shown(claim["claimed"], claim["unit"])[1],
        deviation=_percent(claim["deviation"]),
        remark=" ".join(_remarks(claim, record, units, is_first)),
        stands_out=claim["outcome"] == "differs" or claim["entered"],
        is_calculated=claim["ours"] is not None,
    )


def _remarks(claim: ClaimEntry, record: Record, units: Units, is_first: bool) -> Iterator[str]:
    if claim["entered"] or claim.get("by_rules", claim["ours"]) != claim["ours"]:
        origin = "Entered by hand" if claim["entered"] else "Overridden"
        yield f"{origin}; {_by_rules(claim, units)}." if "by_rules" in claim else f"{origin}."
    if claim["outcome"] == "not-calculated":
        yield "We cannot calculate it." if _entry(claim["id"], record) else "Not part of our calculation."
    elif is_first:
        yield "First difference."
    elif follows := claim["follows"]:
        names = dict.fromkeys(_named(other, record, ValueId.parse(claim["id"]).stage) for other in follows)
        more = " and others" if len(names) > _MOST_NAMED else ""
        yield f"Depends on {', '.join(list(names)[:_MOST_NAMED])}{more}."
    elif claim["outcome"] == "differs":
        yield "A further difference."


def _entered(claim: ClaimEntry, record: Record, units: Units) -> str:
    row = _row(claim, record, units, is_first=False)
    return f"{_named(claim['id'], record)} = {_with_unit(row.theirs, row.unit)}, where {_by_rules(claim, units)}"


def _by_rules(claim: ClaimEntry, units: Units) -> str:
    if (value := claim.get("by_rules", claim["ours"])) is None:
        return "the rules give no value"
    unit = units.shown(claim["claimed"], claim["unit"])[1]
    return f"the rules give {_with_unit(_figure(value, claim, units), unit)}"


def _figure(value: float | None, claim: ClaimEntry, units: Units, digits: int = 0, round_down: bool = False) -> str:
    """Writes a value in the unit of the claim, and to the decimals that the claim has with these digits."""
    if value is None:
        return ""
    claimed, unit = units.shown(claim["claimed"], claim["unit"])
    shown = UNITS[claim["unit"]].convert(value, UNITS[unit])
    digits = digits or max(claim["significant_digits"], _FEWEST_DIGITS)
    if not all(1e-4 <= abs(number) < 1e9 for number in (claimed, shown)):
        return figure(shown, min(digits, DIGITS))
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(claimed))))
    if round_down:
        return f"{Decimal(f'{shown:.12g}').quantize(Decimal(1).scaleb(-decimals), ROUND_FLOOR):f}"
    return f"{shown:.{decimals}f}"


def _percent(deviation: float | None) -> str:
    if deviation is None:
        return ""
    if abs(deviation) >= 100:
        return f"×{figure(deviation + 1, 2)}"
    return f"{100 * deviation:+.1f} %" if round(100 * deviation, 1) else "0.0 %"


def _with_unit(number: str, unit: str) -> str:
    return f"{number} {unit}".rstrip()


def _lower(title: str) -> str:
    """Puts a title into a sentence. An abbreviation keeps its capitals."""
    return f"the {title if title[1:2].isupper() else title[:1].lower() + title[1:]}"
