"""Rates each row of a table as a variant of a base design, and adds the results to the table."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from compliance.batches.cells import RowErrors
from compliance.batches.columns import ColumnOptions, sort_columns
from compliance.batches.headings import LABELS, Headings
from compliance.batches.input_columns import InputColumn, plain
from compliance.batches.results import categories, results
from compliance.batches.unit_row import with_units_in_headings
from compliance.batches.variants import Variants
from compliance.design.editing import edited
from compliance.design.model import Design
from compliance.design.stage_edits import changed
from compliance.design.train_keys import ready_to_vary
from compliance.engine.arrays.masks import Array
from compliance.errors import InputError, Place, Problem, errors_at, suggest
from compliance.linking.stages import in_stage, stage_and_key
from compliance.parsing.control_characters import CONTROL
from compliance.record.assembly import make_record
from compliance.spreadsheets.reading import read_sheet
from compliance.spreadsheets.sheet import Sheet
from compliance.units.decimal_marks import PLAIN_NUMBER


class Batch:
    """A base design and a table whose rows vary it, read and ready to be rated."""

    def __init__(self, design: Design, sheet: Sheet, options: ColumnOptions | None = None) -> None:
        self.design = design
        headings = Headings(design)
        found = sort_columns(sheet, headings, options or ColumnOptions())
        self._keys = found.keys
        self._identifying = headings.identifying if found.has_unread_numbers else []
        inputs = {position: key for position, key in self._keys.items() if key not in LABELS}
        columns, frame = list(_input_columns(sheet, inputs, found.units)), sheet.frame.copy(deep=False)
        for position, column in zip(inputs, columns, strict=True):
            # So that they are numbers in a workbook too.
            if sheet.dialect and all(map(PLAIN_NUMBER.fullmatch, column.texts)):
                frame.isetitem(position, column.all_numbers())
            headings.refuse_among_cells(column)
        self.sheet = replace(sheet, frame=frame)
        faults = RowErrors(len(sheet.frame))
        for text, rows in sheet.faults.items():
            faults.add(rows, text)
        for key, cells in self._labels().items():
            rows = np.array([CONTROL.search(cell) is not None for cell in cells], bool)
            faults.add(rows, f"{key} holds a control character. Remove it.")
        with errors_at(Place(design.file)):
            base = ready_to_vary(design, [column.key for column in columns], headings.keys)
        self.variants = Variants(base, columns, faults, keys=headings.keys)

    def _labels(self) -> dict[str, list[str]]:
        positions = {key: position for position, key in self._keys.items() if key in LABELS}
        return {key: [str(_cell(cell)) for cell in self.sheet.frame.iloc[:, at]] for key, at in positions.items()}

    def refuse_if_garbled(self) -> None:
        """Raises `InputError` if text that goes into the reports may have been read in the wrong code page."""
        self.design.written.refuse_if_garbled()
        for cell in chain(*self._labels().values()):
            if self.sheet.doubt and (problem := self.sheet.doubt.about(cell)):
                raise InputError(problem)

    @property
    def carried(self) -> list[str]:
        """The headings of the user's own columns."""
        return [str(name) for position, name in enumerate(self.sheet.frame.columns) if position not in self._keys]

    def rated(self, values: Sequence[str] = ()) -> pd.DataFrame:
        """Gives the table with the results after its own columns. `values` are the ids of further values to add."""
        nodes = self.variants.plan.nodes
        for value_id in values:
            if value_id not in nodes:
                remedy = suggest(value_id, nodes, "`compliance explain DESIGN` lists the names.")
                raise InputError(Problem(Place("--value"), f"{value_id} is not a value of these methods", remedy))
        stages = dict.fromkeys(ruleset.stage for ruleset in self.design.rulesets.values())
        identifying = (in_stage(stage, key) for stage in stages for key in self._identifying)
        values = list(dict.fromkeys([*values, *(key for key in identifying if key in nodes)]))
        arrays, names = self.variants.worked(partial(results, values=values), "Rating"), categories(self.design)
        return with_columns(self.sheet.frame, {name: _column(array, names.get(name)) for name, array in arrays.items()})

    def unread_keys(self) -> list[str]:
        """Lists the keys of the input columns that no method reads in the first row."""
        try:
            inputs = make_record(self.row_design(0, self.design.file))["inputs"] if self.variants.size else {}
        except InputError:
            return []
        return [key for key in self._keys.values() if key in inputs and not inputs[key]["values"]]

    def row_design(self, row: int, file: str) -> Design:
        """Makes one row's own design. Raises `InputError` for a row that is unusable."""
        if fault := self.variants.faults.of(row):
            raise InputError(Problem(Place(file), fault, "Correct the row."))
        changes = {"title": f"{self.design.title}, row {self.sheet.row_number(row)}"} | self.variants.changes(row)
        for position, key in self._keys.items():
            if key in LABELS and (cell := _cell(self.sheet.frame.iloc[row, position])) != "":
                changes[key] = cell if isinstance(cell, str) else plain(cell)
        # What a stage states for itself is laid over what the train states.
        of_stages = {key: changes.pop(key) for key in list(changes) if stage_and_key(key)[0]}
        design = edited(self.design, changes, file)
        return changed(design, of_stages) if of_stages else design


def open_batch(
    design: Design,
    table: pd.DataFrame | str | os.PathLike[str],
    options: ColumnOptions,
    sheet_name: str | None = None,
    encoding: str | None = None,
) -> Batch:
    """Reads a table, from a file or a DataFrame, as variants of a design."""
    if isinstance(table, pd.DataFrame):
        return Batch(design, Sheet(table), options)
    if not isinstance(table, str | os.PathLike):
        raise TypeError(f"the table must be a DataFrame or the path of a file, not {type(table).__name__}")
    headings = Headings(design)

    def is_input(heading: str) -> bool:
        return headings.is_input(heading) or options.maps(heading)

    # Headings that only resemble inputs are found too, so that the refusal can name them.
    sheet = read_sheet(Path(table), [is_input, headings.may_be_input], sheet_name, encoding)
    return Batch(design, with_units_in_headings(sheet, is_input), options)


def with_columns(frame: pd.DataFrame, columns: dict[str, "Array | pd.Categorical[Any]"]) -> pd.DataFrame:
    """Adds columns to a table. One of the user's that has the name of a new one is kept under another."""
    taken, renamed = {*frame.columns, *columns}, {}
    for name in columns.keys() & set(frame.columns):
        renamed[name] = f"{name} (before)"
        while renamed[name] in taken:
            renamed[name] += " (before)"
    added = pd.DataFrame(
        {name: pd.Series(array, dtype=array.dtype, copy=False) for name, array in columns.items()}, copy=False
    )
    joined = pd.concat([frame.rename(columns=renamed).reset_index(drop=True), added], axis="columns")
    return joined.set_axis(frame.index, axis="index")


def _column(array: Array, names: Sequence[str] | None) -> "Array | pd.Categorical[Any]":
    return array if names is None else pd.Categorical.from_codes(array, pd.Index(names))


def _input_columns(sheet: Sheet, keys: Mapping[int, str], units: Mapping[int, str]) -> Iterator[InputColumn]:
    for position, key in keys.items():
        column = sheet.frame.iloc[:, position]
        named = key, units[position], sheet.place(str(column.name))
        if column.dtype.kind in "fiu":
            yield InputColumn(*named, _numbers(column))
        else:
            has_mixed_types = column.dtype == object and not sheet.dialect
            which, different = pd.factorize(column.map(_cell) if has_mixed_types else column)
            cells = [sheet.as_typed(_cell(content)) for content in different.tolist()]
            yield replace(InputColumn.listing(*named, [*cells, ""]).take(which), had_points=sheet.has_decimal_commas)


def _numbers(column: "pd.Series[float]") -> Array:
    if str(column.dtype).casefold() == "float32":
        # As the digits that it shows, or a module of 0.8 would become 0.800000012.
        return column.to_numpy(na_value=np.nan).astype(str).astype(float)
    return column.to_numpy(na_value=np.nan, dtype=float)


def _cell(content: object) -> float | str:
    """Turns whatever a table holds into a float or a tidy text, which is empty for a blank."""
    if isinstance(content, str):
        return " ".join(content.split())
    if isinstance(content, bool | np.bool_):
        return str(content).lower()
    if content is None or content is pd.NA or content is pd.NaT or (isinstance(content, float) and content != content):
        return ""
    return float(content) if isinstance(content, float) else " ".join(str(content).split())
