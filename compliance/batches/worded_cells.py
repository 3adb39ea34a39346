"""Reads the synonyms in a column's cells, and sets the inputs that they imply."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from compliance.batches.cells import RowErrors, notify_of_first
from compliance.batches.input_columns import InputColumn
from compliance.design.inputs import Keys, contradiction
from compliance.design.model import Design
from compliance.engine.arrays.columns import Cells, Codes
from compliance.engine.arrays.masks import Array, collapse_mask
from compliance.errors import UnplacedError
from compliance.linking.stages import stage_and_key
from compliance.units.quantities import unit_spelled

# The rows that hold a word, the word with its key, and what it implies.
Implication = tuple[Array, str, str, Mapping[str, str]]


def in_our_words(
    column: InputColumn, keys: Keys, faults: RowErrors, with_notes: bool = True
) -> tuple[InputColumn, list[Implication]]:
    """Replaces the synonyms in a column, and in its unit, by what they mean."""
    if column.key not in keys or keys.dictionary is None:
        return column, []
    nodes = keys.inputs_for(column.key)[0]
    if not (nodes[0].spec.choices or keys.dictionary.has_values_for(column.key)):
        return column, []
    if not unit_spelled(column.unit, [node.own.unit for node in nodes]) and keys.dictionary.quantity(
        column.key, column.typed("1")
    ):
        column = column.as_texts()
        column = replace(column, unit="", texts=[column.typed(text) for text in column.texts])
    if column.which is None:
        return column, []
    texts = list(column.texts)
    implications: list[Implication] = []
    notes: list[str] = []
    for index, typed in enumerate(map(column.typed, column.texts)):
        try:
            meant = keys.interpret(column.key, typed)
        except UnplacedError as error:
            faults.add(column.which == index, f"{column.key}: {error.cause}. {error.remedy}")
            continue
        if meant:
            texts[index] = meant.text
            notes += filter(None, [meant.assumption(typed)])
            if meant.synonym.implies:
                implications.append((column.which == index, column.key, typed, meant.synonym.implies))
    notify_of_first(column.place, notes if with_notes else [], "were also interpreted")
    return replace(column, texts=texts), implications


def implied_cells(
    implications: Sequence[Implication],
    base: Design,
    cells: Mapping[str, Cells],
    keys: Keys,
    codes: Codes,
    faults: RowErrors,
) -> dict[str, Cells]:
    """Gives the inputs that words imply, in the rows or in the base design. A row that says otherwise is unusable."""
    every_row = np.ones(faults.size, bool)
    of_base = {statement.key: statement for statement in base.stated.values() if statement.synonym}.values()
    implications = [
        *((every_row, said.key, said.typed, said.synonym.implies) for said in of_base if said.synonym),
        *implications,
    ]
    values: dict[str, Array] = {}
    for rows, key, word, implies in implications:
        for node, value in keys.implied(implies, stage_and_key(key)[0]):
            value_id, stated = node.own.id, base.stated.get(node.own.id)
            if value_id not in cells and stated and stated.value == value:
                continue
            if value_id not in values:
                shared = codes.of(stated.value) if stated else np.nan
                values[value_id] = (
                    np.array(cells[value_id].values) if value_id in cells else np.full(faults.size, shared)
                )
            differs = rows & ~np.isnan(values[value_id]) & (values[value_id] != codes.of(value))
            error = contradiction(word, node.own.key, "stated otherwise")
            faults.add(differs, f"{key}: {error.cause}. {error.remedy}")
            values[value_id][rows] = codes.of(value)
    return {value_id: Cells(column, collapse_mask(~np.isnan(column))) for value_id, column in values.items()}
