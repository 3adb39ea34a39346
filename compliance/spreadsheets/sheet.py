"""A table, with what is known of the file that it came from."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, zip_longest
from typing import Any

import numpy as np
import pandas as pd

from compliance.engine.arrays.masks import Array, Mask
from compliance.errors import InputError, Place, Problem
from compliance.parsing.decoded import Doubt
from compliance.units.decimal_marks import from_decimal_comma

MOST_ROWS = 5_000_000
# How far down the headings may stand.
TITLE_ROWS = 50
HOW_TO_HEAD = "Head each column of inputs with its key and unit, as in mesh.face_width [mm], or use --map."

# Whether a cell is the heading of an input.
IsInput = Callable[[str], object]

_ROWS_AT_ONCE = 20_000


class NoHeadings(InputError):
    """No row of the file was recognised as its headings."""


@dataclass(frozen=True)
class Dialect:
    """How a CSV file is written."""

    delimiter: str = ","
    decimal_comma: bool = False
    # Perhaps only a guess. Written back in it, text from any other code page comes through unharmed.
    code_page: str | None = None


@dataclass(frozen=True)
class Sheet:
    """A table and its origin."""

    frame: pd.DataFrame
    file: str = "<table>"
    heading_line: int | None = None
    lines: Array | None = None
    # The rows that cannot be trusted, under the reason.
    faults: Mapping[str, Mask] = field(default_factory=dict)
    # Set only for a text file, all of whose cells are text.
    dialect: Dialect | None = None
    doubt: Doubt | None = None

    @property
    def has_decimal_commas(self) -> bool:
        """Whether it is a text file that writes decimal commas."""
        return self.dialect is not None and self.dialect.decimal_comma

    def place(self, heading: str = "") -> Place:
        """Gives the place of a heading, or of the row of headings."""
        return Place(self.file, self.heading_line, heading)

    def row_number(self, row: int) -> int:
        """Gives a row's number as its file counts it, or else from 1."""
        return row + 1 if self.lines is None else int(self.lines[row])

    def as_typed(self, cell: float | str) -> float | str:
        """Strips an input's cell of the file's habits: a decimal comma, and the mark that keeps text from being run."""
        if not isinstance(cell, str):
            return cell
        cell = cell[1:] if cell.startswith(("'-", "'+")) else cell
        return from_decimal_comma(cell) if self.has_decimal_commas else cell


def too_many_rows(file: str) -> InputError:
    """Makes the error for a table that is too long."""
    return InputError(Problem(Place(file), f"has more than the limit of {MOST_ROWS:,} rows", "Split it."))


def inputs_among(row: Sequence[Any], is_input: IsInput) -> int:
    """Counts a row's headings of inputs."""
    return sum(isinstance(cell, str) and bool(is_input(cell)) for cell in row)


def heading_row(rows: Sequence[Sequence[Any]], is_input: IsInput) -> int | None:
    """Finds the first of the rows with the most headings of inputs."""
    counts = [inputs_among(row, is_input) for row in rows[:TITLE_ROWS]]
    return counts.index(max(counts)) if any(counts) else None


def gathered(
    file: str, headings: Sequence[Any], rows: Iterable[tuple[int, Sequence[Any]]]
) -> tuple[pd.DataFrame, Array, Array]:
    """Gathers numbered rows into a table without its empty rows and columns.

    Returns the table, each row's line, and each row's number of cells.
    """
    filled = ((line, row) for line, row in rows if "".join(map(str, row)).strip())
    columns: list[list[Any]] = [[] for _ in headings]
    lines: list[int] = []
    lengths: list[int] = []
    while block := list(islice(filled, _ROWS_AT_ONCE)):
        lengths += (len(row) for _, row in block)
        columns += ([""] * len(lines) for _ in range(max(lengths[len(lines) :]) - len(columns)))
        by_column = zip_longest(*(row for _, row in block), fillvalue="")
        for column in columns:
            cells = next(by_column, ("",) * len(block))
            # Equal texts become one object, which saves most of the memory.
            interned: dict[str, str] = {}
            column += (interned.setdefault(cell, cell) if isinstance(cell, str) else cell for cell in cells)
        lines += (line for line, _ in block)
        if len(lines) > MOST_ROWS:
            raise too_many_rows(file)
    titles = (str(name).removesuffix(".0") if isinstance(name, float) else str(name) for name in headings)
    named = zip_longest(titles, columns, fillvalue="")
    kept = [(name, cells) for name, cells in named if name.strip() or any(cell != "" for cell in cells)]
    frame = pd.DataFrame({position: pd.Series(cells, dtype=object) for position, (_, cells) in enumerate(kept)})
    return frame.set_axis([name for name, _ in kept], axis="columns"), np.array(lines, int), np.array(lengths, int)
