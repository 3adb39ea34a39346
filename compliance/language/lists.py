"""What an input declares in order to take a list of rows, and the rows once they are read."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from pydantic import Field, model_validator

from compliance.errors import UnplacedError
from compliance.language.fields import POSITIVE, Identifier, Range, RecordUnit, Spec, Words
from compliance.language.limits import MOST_COLUMNS
from compliance.units.table import NUMBER


class ListColumn(Spec):
    """One quantity that each row of a list may state."""

    title: Words
    help: Words | None = None
    unit: RecordUnit = NUMBER
    range: Range = POSITIVE
    # Narrower than `range`, and only used to choose between the two readings of 1,425 or 20.000.
    usual: Range | None = None
    # A bare number is taken to be in `unit`.
    unit_optional: bool = False
    # Other headings for it.
    also: tuple[Words, ...] = ()
    # A load margin multiplies it, if the list is one of the load's inputs.
    is_load: bool = False
    # If any row states it, all must, and they must add up to this within half a percent.
    total: float | None = Field(None, gt=0)
    # What to do about a value below the range.
    if_too_low: Words | None = None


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
