"""Reads CSV in whichever dialect a spreadsheet saved it."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from compliance.errors import InputError, Place, Problem
from compliance.parsing.encodings import Decodable
from compliance.spreadsheets.sheet import (
    HOW_TO_HEAD,
    MOST_ROWS,
    TITLE_ROWS,
    Dialect,
    IsInput,
    NoHeadings,
    Sheet,
    gathered,
    heading_row,
    inputs_among,
    too_many_rows,
)

# The comma comes last, so that a single column may hold decimal commas.
_DELIMITERS = ";\t|,"
# What no one would write for thousands.
_SURE_DECIMAL = r"\s*[-+]?(?:(?:0|\d{4,})MARK\d+|\d+MARK(?:\d{1,2}|\d{4,}))(?![\d,.])"


def refuse_too_many_lines(content: bytes, path: Path) -> None:
    """Counts them before reading, which would take a minute. Old Macs end a line in CR alone."""
    if max(content.count(b"\n"), content.count(b"\r")) > MOST_ROWS + TITLE_ROWS:
        raise too_many_rows(str(path))


def read_csv(text: Decodable, path: Path, is_input: IsInput) -> Sheet:
    content, encoding = text.content, text.encoding

    def lines() -> Iterator[str]:
        return io.TextIOWrapper(io.BytesIO(content), encoding, newline="")

    delimiter, above = _dialect(list(islice(lines(), TITLE_ROWS)), path, is_input)
    rows = _rows(islice(lines(), above, None), delimiter, path, above)
    heading_line, headings = next(rows)
    frame, numbers, lengths = gathered(str(path), headings, rows)
    needed = max(position for position, heading in enumerate(headings, 1) if heading.strip())
    beyond = len(frame.columns) - next(place for place, name in enumerate(reversed(frame.columns)) if name.strip())
    faults = {
        "The row has fewer cells than headings, so some may have slipped. Fill it up.": lengths < needed,
        "The row has more cells than headings. Put quotes round a cell that holds the delimiter.": (
            frame.iloc[:, beyond:].ne("").any(axis="columns").to_numpy() & (lengths > len(headings))
        ),
    }
    inputs = [frame.iloc[:, place] for place, name in enumerate(frame.columns) if is_input(name)]

    def has_decimal(mark: str) -> bool:
        sure = re.compile(_SURE_DECIMAL.replace("MARK", re.escape(mark)))
        return any(sure.match(cell) for column in inputs for cell in column.tolist() if mark in cell)

    # Semicolons come from the lands of the decimal comma.
    commas = has_decimal(",") or (delimiter == ";" and len(headings) > 1 and not has_decimal("."))
    # A lone column shows no delimiter.
    delimiter = delimiter if commas or len(headings) > 1 else ","
    dialect = Dialect(delimiter, commas, None if encoding.startswith("utf") else encoding)
    return Sheet(frame, str(path), heading_line, numbers, faults, dialect, text.doubt)


def _dialect(top: list[str], path: Path, is_input: IsInput) -> tuple[str, int]:
    """The delimiter that brings out the most headings, and the number of lines above those."""
    found = []
    for delimiter in _DELIMITERS:
        try:
            rows = [next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), []) for line in top]
        except csv.Error:
            continue
        if (above := heading_row(rows, is_input)) is not None:
            found.append(((inputs_among(rows[above], is_input), len(rows[above])), delimiter, above))
    if not found:
        cause = f"has no headings of inputs in its first {TITLE_ROWS} lines"
        raise NoHeadings(Problem(Place(str(path)), cause, HOW_TO_HEAD))
    return max(found, key=lambda each: each[0])[1:]


def _rows(lines: Iterator[str], delimiter: str, path: Path, above: int) -> Iterator[tuple[int, list[str]]]:
    reader, line = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True), above + 1
    try:
        for row in reader:
            yield line, row
            line = above + reader.line_num + 1
    except csv.Error as error:
        remedy = "Close each quote, and double a quote inside quotes."
        raise InputError(Problem(Place(str(path), line), f"is not valid CSV: {error}", remedy)) from None
