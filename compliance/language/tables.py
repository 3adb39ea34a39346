"""One- and two-way tables, and how a place between their rows is found."""

import math
from bisect import bisect
from functools import cached_property
from itertools import pairwise
from typing import Any, Literal, Self, cast

from pydantic import Field, model_validator

from compliance.errors import UnplacedError
from compliance.formulas.functions import same
from compliance.language.fields import AnyUnit, CitationField, Spec, Words
from compliance.language.limits import MOST_TABLE_KEYS
from compliance.record_types import AxisKey, TableEntry
from compliance.units.table import NUMBER

INTERPOLATED = ("linear", "log-linear", "log-log")


class Axis(Spec):
    """The rows or the columns of a table: what they measure, and how a place among them is matched."""

    title: Words
    unit: AnyUnit = NUMBER
    # name: keys are choices. up-to, from: each key is the upper or the lower edge of a band, and belongs to it.
    match: Literal["name", "exact", "up-to", "from", "linear", "log-linear", "log-log"] = "name"
    # The ends past which the last entry goes on holding. Past any other end there is no value.
    holds: tuple[Literal["below", "above"], ...] = ()

    def parse(self, written: list[str]) -> tuple[AxisKey, ...]:
        """Reads the keys of the axis, and checks that they suit it."""
        if self.match == "name":
            if len(set(written)) < len(written):
                raise UnplacedError(f"a key of {self.title!r} is repeated", "Keep one.")
            return tuple(written)
        keys = tuple(_number(key, "Set `match: name` for an axis of choices.") for key in written)
        for low, high in pairwise(keys):
            if low >= high:
                cause = f"the keys of {self.title!r} do not rise: {high:g} follows {low:g}"
                raise UnplacedError(cause, "Sort them, smallest first.")
        if self.match.startswith("log") and keys[0] <= 0:
            raise UnplacedError(f"{self.title!r} is logarithmic but has a key that is not positive", "Correct the key.")
        return keys

    def locate(self, keys: tuple[AxisKey, ...], at: AxisKey) -> dict[int, float]:
        """Finds the entries to read at a place, with their weights. There are none if it is off the axis."""
        if isinstance(at, str):
            return {keys.index(at): 1} if at in keys else {}
        edges = cast("tuple[float, ...]", keys)
        high = bisect(edges, at)
        for index in (high - 1, high):
            if 0 <= index < len(edges) and same(edges[index], at):
                return {index: 1.0}
        if at < edges[0]:
            return {0: 1} if self.match == "up-to" or "below" in self.holds else {}
        if at > edges[-1]:
            return {len(edges) - 1: 1} if self.match == "from" or "above" in self.holds else {}
        if self.match not in INTERPOLATED:
            return {} if self.match == "exact" else {high if self.match == "up-to" else high - 1: 1}
        scale = float if self.match == "linear" else math.log
        share = (scale(at) - scale(edges[high - 1])) / (scale(edges[high]) - scale(edges[high - 1]))
        return {high - 1: 1 - share, high: share}


class ColumnAxis(Axis):
    """The columns of a table, which list their own keys."""

    keys: list[str] = Field(min_length=1, max_length=MOST_TABLE_KEYS)


class Table(Spec):
    """A table as a ruleset declares it."""

    title: Words
    source: CitationField = Field(min_length=1)
    replaces: bool = False
    gives: Literal["number", "choice"] = "number"
    unit: AnyUnit = NUMBER
    rows: Axis
    columns: ColumnAxis | None = None
    cells: dict[str, Any] = Field(min_length=1, max_length=MOST_TABLE_KEYS)
    # The marks that stand in empty cells, and what each means.
    blanks: dict[str, Words] = {}
    erratum: Words | None = None

    @property
    def axes(self) -> tuple[Axis, ...]:
        """Its rows, and its columns if it has any."""
        return (self.rows, self.columns) if self.columns else (self.rows,)

    @cached_property
    def row_keys(self) -> tuple[AxisKey, ...]:
        """The keys of the rows, read as numbers or choices."""
        return self.rows.parse(list(self.cells))

    @cached_property
    def column_keys(self) -> tuple[AxisKey, ...]:
        """The keys of the columns. A one-way table has one, which is empty."""
        return self.columns.parse(self.columns.keys) if self.columns else ("",)

    @cached_property
    def grid(self) -> tuple[tuple[AxisKey, ...], ...]:
        """The cells, row by row. Each is a number, a choice, or the mark of a blank."""
        return tuple(self._row(key, cells if isinstance(cells, list) else [cells]) for key, cells in self.cells.items())

    @cached_property
    def choices(self) -> tuple[str, ...]:
        """All that a table of choices can give."""
        return tuple(dict.fromkeys(str(cell) for row in self.grid for cell in row if cell not in self.blanks))

    def whole(self) -> TableEntry:
        """Writes the table as the record holds it."""
        columns = list(self.column_keys) if self.columns else None
        cells = [list(row) for row in self.grid]
        return {"rows": list(self.row_keys), "columns": columns, "cells": cells, "blanks": dict(self.blanks)}

    def _row(self, key: str, cells: list[Any]) -> tuple[AxisKey, ...]:
        if len(cells) != len(self.column_keys) or not all(isinstance(cell, str) for cell in cells):
            remedy = "Fill each, marking an empty cell with a key of `blanks`."
            raise UnplacedError(f"row {key} does not have {len(self.column_keys)} cell(s)", remedy)
        as_text = self.gives == "choice"
        remedy = "Declare the mark of an empty cell under `blanks`."
        return tuple(cell if as_text or cell in self.blanks else _number(cell, remedy) for cell in cells)

    @model_validator(mode="after")
    def _can_be_read(self) -> Self:
        matches = {axis.match for axis in self.axes}
        numbers = [cell for row in self.grid for cell in row if isinstance(cell, float)]
        if self.row_keys and self.gives == "choice" and matches & set(INTERPOLATED):
            raise UnplacedError("choices cannot be interpolated", "Match by name, exactly or by band.")
        if "log-log" in matches and (min(numbers, default=1) <= 0 or matches & {"linear", "log-linear"}):
            raise UnplacedError(
                "a log-log table needs positive cells, and no axis with another interpolation", "Correct it."
            )
        return self


def _number(text: str, remedy: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise UnplacedError(f"{text!r} is not a number", remedy)
    return value
