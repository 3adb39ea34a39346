"""Reads CSV in whichever dialect a spreadsheet saved it."""

import csv
import io
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from compliance.errors import InputError, Place, Problem
from compliance.parsing.decoded import Decodable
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
from compliance.units.decimal_marks import has_decimal_commas

# The comma comes last, so that a single column may hold decimal commas.
_DELIMITERS = ";\t|,"


def refuse_too_many_lines(content: bytes, path: Path) -> None:
    """Refuses a file with too many lines before reading it, which would take a minute. Old Macs end a line in CR."""
    if max(content.count(b"\n"), content.count(b"\r")) > MOST_ROWS + TITLE_ROWS:
        raise too_many_rows(str(path))


def read_csv(text: Decodable, path: Path, is_input: IsInput) -> Sheet:
    """Reads the table below the row with the most headings of inputs."""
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
    inputs = (column.tolist() for name, column in frame.items() if is_input(str(name)))
    commas = has_decimal_commas(inputs, has_semicolons=delimiter == ";" and len(headings) > 1)
    # A lone column shows no delimiter.
    delimiter = delimiter if commas or len(headings) > 1 else ","
    dialect = Dialect(delimiter, commas, None if encoding.startswith("utf") else encoding)
    return Sheet(frame, str(path), heading_line, numbers, faults, dialect, text.doubt)


def _dialect(top: list[str], path: Path, is_input: IsInput) -> tuple[str, int]:
    """Finds the delimiter that brings out the most headings, and the number of lines above those."""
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
    _, delimiter, above = max(found, key=lambda candidate: candidate[0])
    return delimiter, above


def _rows(lines: Iterator[str], delimiter: str, path: Path, above: int) -> Iterator[tuple[int, list[str]]]:
    """Yields each row with the line on which it starts."""
    reader, line = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True), above + 1
    try:
        for row in reader:
            yield line, row
            line = above + reader.line_num + 1
    except csv.Error as error:
        remedy = "Close each quote, and double a quote inside quotes."
        raise InputError(Problem(Place(str(path), line), f"is not valid CSV: {error}", remedy)) from None
