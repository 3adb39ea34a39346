"""What an input declares in order to take a list of rows, and the rows once they are read."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Self

from pydantic import Field, model_validator

from compliance.errors import UnplacedError
from compliance.language.fields import POSITIVE, Identifier, Range, RecordUnit, Spec, Words
from compliance.language.limits import MOST_COLUMNS
from compliance.units.quantities import has_no_unit
from compliance.units.table import NUMBER


class ListColumn(Spec):
    """One quantity that each row of a list may state."""

    title: Words
    help: Words | None = None
    unit: RecordUnit = NUMBER
    range: Range = POSITIVE
    # Narrower than `range`, and only used to choose between the two readings of 1,425 or 20.000.
    usual: Range | None = None
    # Its name says its unit, as "hours" does, so that a bare number will do under that heading.
    named_as_unit: bool = False
    # Other headings for it.
    also: tuple[Words, ...] = ()
    # A load margin multiplies it, if the list is one of the load's inputs.
    is_load: bool = False
    # If any row states it, all must, and they must add up to this within half a percent.
    total: float | None = Field(None, gt=0)
    # What to do about a negative value, which the range refuses.
    if_negative: Words | None = None


class ListSpec(Spec):
    """The shape of a list. A form for typing one can be made from this alone."""

    # What one row is called, such as "bin".
    row: Words
    columns: dict[Identifier, ListColumn] = Field(min_length=1, max_length=MOST_COLUMNS)
    # Each row states exactly one column of each group. The other columns are optional.
    one_of: tuple[tuple[Identifier, ...], ...] = ()
    # Headings that only name the rows, and are not read.
    labels: tuple[Words, ...] = ()

    @model_validator(mode="after")
    def _groups_are_columns(self) -> Self:
        if unknown := {name for group in self.one_of for name in group} - set(self.columns):
            raise UnplacedError(f"`one_of` names {min(unknown)}, which is not a column", "Correct it.")
        return self

    def columns_called(self, heading: str) -> list[str]:
        """Lists the columns that a heading may stand for. A single letter counts with its case, since n is not N."""
        wanted = _plain(heading)
        return [name for name, column in self.columns.items() if wanted in map(_plain, (name, *column.also))]

    def with_unit(self, heading: str, name: str, typed: str) -> str:
        """Adds the unit to a bare number under a heading that says it."""
        column = self.columns[name]
        is_said = column.named_as_unit and _plain(heading) == _plain(name)
        return f"{typed} {column.unit.symbol}" if is_said and has_no_unit(typed) else typed

    def is_label(self, heading: str) -> bool:
        """Tells whether a heading only names the rows."""
        return _plain(heading) in map(_plain, self.labels)


@lru_cache(maxsize=1024)
def _plain(heading: str) -> str:
    letters = re.sub(r"[\s_.-]", "", heading)
    return letters.casefold() if sum(map(str.isalpha, letters)) > 1 else letters


@dataclass(frozen=True)
class Listing:
    """A list as it was read: by column, each row's value in the record's unit, or None where it is left out."""

    columns: Mapping[str, tuple[float | None, ...]]

    def cell(self, column: str, row: int) -> float | None:
        """Returns one cell. Rows count from 1."""
        return self.columns[column][row - 1]

    def scaled(self, spec: ListSpec, factor: float) -> "Listing":
        """Returns the list with its loads multiplied."""
        loads = {
            name: tuple(None if value is None else value * factor for value in values)
            for name, values in self.columns.items()
            if spec.columns[name].is_load
        }
        return replace(self, columns={**self.columns, **loads})
