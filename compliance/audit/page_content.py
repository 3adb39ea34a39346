"""Holds a report's text against its record without laying it out again, so that it works whatever build made it.

Stored reports depend on what is sought here, so its wording and order stay as they are when the templates change.
"""

import json
import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from compliance.audit.sheet_content import LEGEND, sheet_faults
from compliance.audit.stored import StoredFile
from compliance.formulas.figures import figure
from compliance.parsing.documents import texts_in
from compliance.presentation import claims, findings
from compliance.presentation.comparison import margin_text
from compliance.presentation.messages import message_writer
from compliance.presentation.units import SYSTEMS, Units
from compliance.record_types import CheckEntry, Record

_BANNER = re.compile(r"(?:pass|fail|incomplete) \d+ (?:strength )?checks?: [^.]*")
_DECIMAL = re.compile(r"\d+\.\d+")
_A_FEW_WORDS = "(?: [^ ]+){0,12}?"


def summary_faults(stored: StoredFile, pages: Sequence[str]) -> Iterator[str]:
    """Checks what any templates must show: each safety stands between its check's title and its verdict.

    The inputs as typed and the tables of the front pages are checked too, where the report has them.
    """
    record, flat = stored.record, _flat("\n".join(pages))
    if record["fingerprint"] not in flat:
        yield "The report does not show its record's fingerprint."
    programs_words = _without_users_text(flat, record)
    tallies = findings.tally(record), findings.strength_tally(record)
    banners = {_first_banner(record), *(f"{record['verdict']} {tally.casefold()}" for tally in tallies)}
    has_banner = stored.seal["own_templates"] or any(banner in flat for banner in banners) or not _verdicts(record)
    if not has_banner or not banners.issuperset(_BANNER.findall(programs_words)):
        yield f"The report's verdict is not the record's, which is {record['verdict']}."
    unbroken = _unbroken(flat)
    if "as typed" in programs_words:
        for key, entry in record["inputs"].items():
            if _unbroken(key + entry["typed"]) not in unbroken:
                yield f"The report does not show {key} as {entry['typed']}."
    is_complete = not stored.seal["own_templates"]
    if LEGEND in programs_words or (is_complete and any("sheets" in method for method in record["methods"].values())):
        yield from sheet_faults(record, stored.seal["layout"]["units"], programs_words, is_complete)
    for key, _, row in _rows_with_a_safety(record):
        if not re.search(_row_pattern(row, [row.safety, row.required], "(?: [-\\d.e]+)?"), flat):
            yield f"The report does not show {key}, {row.title}, with a safety of {row.safety} and “{row.verdict}”."


def content_faults(stored: StoredFile, pages: Sequence[str]) -> Iterator[str]:
    """Checks what the program's own templates show besides: demands, capacities, margins, warnings and figures."""
    record, units, flat = stored.record, SYSTEMS[stored.seal["layout"]["units"]], _flat("\n".join(pages))
    for key, check, row in _rows_with_a_safety(record):
        sides = (check["arguments"][name] for name in (check["demand"], check["capacity"]))
        figures = [figure(units.shown(float(side["value"]), side["unit"])[0], 4).partition("e")[0] for side in sides]
        margin = margin_text(check.get("load_margin"))
        if not re.search(_row_pattern(row, [*figures, row.safety, row.required], f" ?{re.escape(margin)}"), flat):
            yield f"The report does not show {key}, {row.title}, with the record's demand, capacity and load margin."
    unbroken = _unbroken(flat)
    # Earlier reports kept the record's own digits and units in a message.
    wordings = units.annotated, message_writer(record, units)
    for warning in record["warnings"]:
        if not any(_unbroken(f"{warning['title']}.{write(warning['message'])}") in unbroken for write in wordings):
            yield f"The report does not show the warning “{warning['title']}” as the record has it."
    yield from _claim_faults(record, units, flat)
    yield from _strange_figures(record, units, pages)


def _claim_faults(record: Record, units: Units, flat: str) -> Iterator[str]:
    """Checks that each claimed figure stands before ours and its deviation, in the record's order."""
    start, text = 0, flat.replace("\N{MINUS SIGN}", "-")
    for rows in claims.by_method(record, units).values():
        for row in (row for row in rows if row.is_calculated):
            pattern = f"{re.escape(row.theirs)} {re.escape(row.ours)}{_A_FEW_WORDS} ?{re.escape(row.deviation)}"
            if found := re.compile(pattern).search(text, start):
                start = found.end()
            else:
                yield f"The report does not show the claim {row.id} with the record's figures."


def _flat(text: str) -> str:
    return " ".join(text.casefold().split())


def _unbroken(text: str) -> str:
    """Drops spaces and soft hyphens, since paper breaks lines anywhere, and the underscores before subscripts."""
    return "".join(text.casefold().replace("\N{SOFT HYPHEN}", "").replace("_", "").split())


def _verdicts(record: Record) -> list[str]:
    return [check["verdict"] for method in record["methods"].values() for check in method["checks"].values()]


def _first_banner(record: Record) -> str:
    """Words the verdict as version 0.1 did."""
    verdicts, words = _verdicts(record), {"fail": "failed", "incomplete": "incomplete", "pass": "passed"}
    counts = ", ".join(f"{verdicts.count(verdict)} {word}" for verdict, word in words.items() if verdict in verdicts)
    return f"{record['verdict']} {len(verdicts)} check{'' if len(verdicts) == 1 else 's'}: {counts}"


def _without_users_text(flat: str, record: Record) -> str:
    """Takes out a title or a reason that holds words by which the report's own parts are found."""
    for text in {record["title"], *texts_in(record["design"]["data"])}:
        if re.search(f"checks?:|as typed|{LEGEND}", _flat(text)):
            flat = re.sub("[ _]*".join(map(re.escape, _unbroken(text))), "", flat)
    return flat


def _rows_with_a_safety(record: Record) -> Iterator[tuple[str, CheckEntry, findings.CheckRow]]:
    for key, method in record["methods"].items():
        for name, check in method["checks"].items():
            if check["safety"] is not None:
                yield key, check, findings.check_row(name, check)


def _row_pattern(row: findings.CheckRow, figures: Sequence[str], margin: str) -> str:
    title = " ?".join(map(re.escape, re.findall(r"[^ -]+-*", row.title.casefold())))
    cells = "".join(rf"{_A_FEW_WORDS} {re.escape(shown)}(?![\d.])[^ ]*" for shown in figures)
    return f"{title}{cells}{margin} {row.verdict}"


def _strange_figures(record: Record, units: Units, pages: Sequence[str]) -> Iterator[str]:
    """Finds the figures that are neither a rounding of one of the record's numbers, nor in its text."""
    written = json.dumps(record, ensure_ascii=False).replace("\N{SOFT HYPHEN}", "")
    written += " ".join(units.annotated(text) for text in _leaves(record) if isinstance(text, str) and len(text) < 2000)
    numbers = sorted({shown for value in _numbers(record, units) for shown in _as_printed(abs(value))})
    for number, page in enumerate(pages, 1):
        for shown in dict.fromkeys(_DECIMAL.findall(page)):
            step = 10.0 ** int(Decimal(shown).as_tuple().exponent)
            # Some figures are rounded to the nearest, and some down.
            nearest = bisect_left(numbers, float(shown) - 0.51 * step)
            is_rounding = nearest < len(numbers) and numbers[nearest] < float(shown) + step
            if not is_rounding and shown not in written:
                where = f"Page {number}" if len(pages) > 1 else "The report"
                yield f"{where} shows {shown}, which the record does not give."


def _leaves(data: Any) -> Iterator[Any]:
    if isinstance(data, dict):
        yield from _leaves(list(data.values()))
    elif isinstance(data, list):
        for item in data:
            yield from _leaves(item)
    else:
        yield data


def _numbers(data: Any, units: Units, unit: str = "") -> Iterator[float]:
    """Yields every number, also in the report's units. Its unit is the nearest one named above it."""
    if isinstance(data, dict):
        inner_unit = data["unit"] if isinstance(data.get("unit"), str) else unit
        for key, item in data.items():
            if key not in ("curve", "design", "rulesets"):
                yield from _numbers(item, units, inner_unit)
        if isinstance(deviation := data.get("deviation"), float):
            yield from (100 * deviation, 1 + deviation, float(f"{1 + deviation:e}".partition("e")[0]))
        if "at_load_margin" in data:
            demand = data["arguments"][data["demand"]]
            yield from _numbers(data["at_load_margin"], units, demand["unit"])
    elif isinstance(data, list):
        for item in data:
            yield from _numbers(item, units, unit)
    elif isinstance(data, float):
        yield from units.all_shown(data, unit)


def _as_printed(value: float) -> Iterator[float]:
    yield value
    if value and not 1e-4 <= value < 1e6:
        yield float(f"{value:e}".partition("e")[0])
