"""Takes a row of units, which many tables have under their headings, into those headings."""

from dataclasses import replace

import numpy as np

from compliance.batches.headings import split_heading
from compliance.errors import ProblemCollector
from compliance.spreadsheets.sheet import IsInput, Sheet
from compliance.units.table import fold_spelling, is_unit


def with_units_in_headings(sheet: Sheet, is_input: IsInput) -> Sheet:
    """Moves the first row into the headings, if it has nothing but units and blanks under the inputs."""
    headings = [str(name) for name in sheet.frame.columns]
    cells = {at: _bare(sheet.frame.iat[0, at]) for at, heading in enumerate(headings) if is_input(heading)}
    units = {at: cell for at, cell in cells.items() if cell}
    if len(sheet.frame) < 2 or not units or not all(map(is_unit, units.values())):
        return sheet
    problems = ProblemCollector()
    for at, unit in units.items():
        name, named = split_heading(headings[at])
        if named and fold_spelling(named) != fold_spelling(unit):
            problems.add(sheet.place(headings[at]), f"has {unit!r} as its unit in the row below", "Keep one of them.")
        headings[at] = f"{name} [{unit}]"
    problems.raise_any()
    return replace(
        sheet,
        frame=sheet.frame.iloc[1:].reset_index(drop=True).set_axis(headings, axis="columns"),
        lines=None if sheet.lines is None else sheet.lines[1:],
        faults={text: np.asarray(rows)[1:] for text, rows in sheet.faults.items()},
    )


def _bare(cell: object) -> str:
    """Strips a cell of its brackets. A dash stands for no unit."""
    text = str(cell).strip().strip("[]()").strip()
    return "" if text in ("-", "–") else text
