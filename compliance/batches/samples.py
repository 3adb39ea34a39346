"""The first cells of a column that is not read, which hint at what it holds."""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from statistics import median_low
from typing import TYPE_CHECKING, Any, Self

from compliance.errors import UnplacedError
from compliance.spreadsheets.formula_cells import stands_for_formula
from compliance.units.quantities import split_quantity
from compliance.units.table import is_unit

if TYPE_CHECKING:
    from pandas import Series

_CELLS_SAMPLED = 50
_STARTS_AS_A_NUMBER = re.compile(r"\s*'?[-+−]?[.,]?\d[\d.,/' ]*(?:[eE][-+]?\d+)?(?![\d.,])(?P<rest>.*)")
# Such as Q6, DIN 6, ~110 or 110*.
_MARKED_NUMBER = re.compile(r"(?P<before>[^\d-]{0,8})\d[\d.,/ -]*\D{0,8}")


def unit_after_number(text: str) -> str | None:
    """Gives the unit of a number as it is spelled, which may be empty. None if the text is no such thing."""
    number = _STARTS_AS_A_NUMBER.fullmatch(text)
    return number["rest"] if number and (not number["rest"] or is_unit(number["rest"])) else None


@dataclass(frozen=True)
class ColumnSample:
    """Some cells of a column, as text and without the blanks."""

    cells: tuple[str, ...]

    @classmethod
    def of(cls, column: "Series[Any]") -> Self:
        """Takes the first cells that are filled."""
        cells = (str(cell).strip() for cell in column.dropna())
        return cls(tuple(islice(filter(None, cells), _CELLS_SAMPLED)))

    @cached_property
    def count_of_numbers(self) -> int:
        """How many cells are numbers, with or without a unit. A formula without a result may be one."""
        return sum(unit_after_number(cell) is not None or stands_for_formula(cell) for cell in self.cells)

    @property
    def holds_numbers(self) -> bool:
        """Whether at least half of the cells are numbers."""
        return 0 < len(self.cells) <= 2 * self.count_of_numbers

    @property
    def marks(self) -> list[str]:
        """What stands before the number, in each cell that is a number with a few letters or signs."""
        return [found["before"] for cell in self.cells if (found := _MARKED_NUMBER.fullmatch(cell))]

    @cached_property
    def unit(self) -> str:
        """The unit that a row of units states, or that the cells state if none is a bare number."""
        if self.cells and is_unit(first := self.cells[0].strip("[]() ")):
            return first
        units = [unit for cell in self.cells if (unit := unit_after_number(cell)) is not None]
        return units[0] if units and all(units) else ""

    @cached_property
    def typical_number(self) -> float | None:
        """The median of the bare numbers."""
        numbers = []
        for cell in self.cells:
            with suppress(UnplacedError):
                if unit_after_number(cell) == "" and (split := split_quantity(cell)):
                    numbers.append(split[0]())
        return median_low(numbers) if numbers else None
