"""Holds the tables of a report's front pages against its record, line by line, without laying them out again.

Stored reports depend on the lines' titles and order, and on the legend that ends each sheet.
"""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from compliance.formulas.figures import quantity, report_figure
from compliance.presentation.sheets import Cell, Line, Sheets
from compliance.presentation.units import SYSTEMS, Units
from compliance.record_types import Record

LEGEND = "inputs and overrides are in bold"
_NUMBER = re.compile(r"(?<![\w.])[-\N{MINUS SIGN}]?\d+(?:\.\d+)?")
# In characters: how far from its title a line's last value may stand, for each value.
_REACH = 80


def sheet_faults(record: Record, system: str, flat: str, is_complete: bool) -> Iterator[str]:
    """Words each line whose values do not follow its title. `flat` is the text in lower case, with single spaces.

    Unless the report must be complete, lines and sheets that it does not show at all are let pass.
    """
    sheets, segments = Sheets(record, system), flat.split(LEGEND)[:-1]
    due = [tables for name in ("data", "rating", "manufacture") if (tables := sheets.tables(name))]
    if len(segments) != len(due):
        if is_complete:
            yield "The report does not show the tables of its front pages."
        return
    for tables, text in zip(due, segments, strict=True):
        rows = [
            (line, [cell for stage in table.members for cell in line.cells.get(stage, ())])
            for table in tables
            for lines in table.groups.values()
            for line in lines
        ]
        yield from _line_faults(rows, text, SYSTEMS[system], is_complete)


def _line_faults(rows: Sequence[tuple[Line, list[Cell]]], text: str, units: Units, is_complete: bool) -> Iterator[str]:
    titles, start = [_title_pattern(line.title) for line, _ in rows], 0
    for (line, cells), title, following in zip(rows, titles, [*titles[1:], None], strict=True):
        places = [found.end() for found in title.finditer(text, start)]
        for place in places:
            end = min(len(text), place + _REACH * (len(cells) + 1))
            ends = [found.start() for found in following.finditer(text, place, end)] if following else []
            # The next title may also be part of a value or of this line's symbol, so an empty stretch is passed over.
            end = next((stop for stop in ends if text[place:stop].strip()), end)
            if _shows(text[place:end], line, cells, units):
                start = place
                break
        else:
            if places or is_complete:
                yield f"The report does not show “{line.title}” with the record's values."


def _title_pattern(title: str) -> re.Pattern[str]:
    words = re.findall(r"[^\s-]+-*", title.casefold())
    return re.compile(rf"(?<![^\s]){' ?'.join(map(re.escape, words))}(?!\w)")


def _shows(text: str, line: Line, cells: Sequence[Cell], units: Units) -> bool:
    """Tells whether a text holds the words of these cells, and their numbers in order."""
    numbers = iter(_NUMBER.findall(text))
    for entry in (cell.entry for cell in cells):
        if isinstance(value := entry["value"], float):
            shown = [100 * value] if line.percent else units.all_shown(value, entry["unit"])
            # A life is rounded down to three digits, which leaves zeros that are no digits of its own.
            shown += [float(report_figure(value, "h"))] if entry["unit"] == "h" else []
            if not any(_is_rounding(number, due) for number in numbers for due in shown):
                return False
        elif "".join(quantity(value, "").casefold().split()) not in text.replace(" ", ""):
            return False
    return True


def _is_rounding(printed: str, value: float) -> bool:
    number = Decimal(printed.replace("\N{MINUS SIGN}", "-"))
    _, digits, exponent = number.as_tuple()
    # A lone digit is never a rounding, or 1 would stand for any factor.
    step = 10.0 ** int(exponent) if len(digits) > 1 or exponent else 1e-9
    mantissa = float(f"{value:e}".partition("e")[0]) if not 1e-4 <= abs(value) < 1e6 else value
    # A power of ten is written without its mantissa.
    is_power = printed == "10" and mantissa != value and round(mantissa, 3) == 1
    return is_power or any(abs(float(number) - due) < step for due in (value, mantissa))
