"""Fills in the properties of named materials, in rows that differ in the name or in the keys beside it."""

from collections.abc import Mapping, Sequence

import numpy as np

from compliance.batches.cells import RowErrors
from compliance.batches.input_columns import InputColumn
from compliance.catalogue.materials import material_catalogue
from compliance.design.inputs import Keys, prefix_of
from compliance.design.materials import with_materials
from compliance.design.model import Design, Statement
from compliance.engine.arrays.columns import Cells, Codes
from compliance.engine.arrays.masks import Array, collapse_mask
from compliance.errors import InputError, Place, ProblemCollector


def supplied_cells(
    naming: str,
    design: Design,
    keys: Keys,
    columns: Sequence[InputColumn],
    cells: Mapping[str, Cells],
    codes: Codes,
    faults: RowErrors,
) -> dict[str, Cells]:
    """Gives all that the material under the key `naming` sets, beside what the rows' own `cells` do."""
    prefix = prefix_of(naming)
    beside = [column for column in columns if column.key.startswith(prefix)]
    base = {value_id: statement for value_id, statement in design.stated.items() if statement.key.startswith(prefix)}
    if not beside or naming not in {column.key for column in beside} | {statement.key for statement in base.values()}:
        return {}
    written = {value_id: statement for value_id, statement in base.items() if not statement.source}
    # Of the other keys it matters only whether they are stated.
    identities = {
        prefix + name for material in material_catalogue(design.catalogue).listed for name in material.spec.identity
    }
    marks = [column.as_texts().which if column.key in {naming, *identities} else column.blank() for column in beside]
    firsts, which = _different_rows([faults.which >= 0, *(mark for mark in marks if mark is not None)])

    supplied = {key: np.full(len(firsts), np.nan) for key in base}
    unusable = np.full(len(firsts), -1)
    causes: list[str] = []
    for index, row in enumerate(firsts):
        try:
            filled = _filled(written, beside, row, keys, design) if faults.which[row] < 0 else {}
        except InputError as error:
            unusable[index], problem = len(causes), error.problems[0]
            causes.append(f"{problem.place.key}: {problem.cause}. {problem.remedy}")
            continue
        for value_id, statement in filled.items():
            if statement.source or statement.key == naming or value_id in written:
                supplied.setdefault(value_id, np.full(len(firsts), np.nan))[index] = codes.of(statement.value)
    faults.add_each(unusable[which], causes)
    merged = {key: values[which] for key, values in supplied.items()}
    merged |= {key: np.where(np.isnan(merged[key]), cells[key].values, merged[key]) for key in merged.keys() & cells}
    return {key: Cells(values, collapse_mask(~np.isnan(values))) for key, values in merged.items()}


def _different_rows(marks: Sequence[Array]) -> tuple[Array, Array]:
    """Finds the first row of each different combination of marks, and for every row the index of its combination."""
    firsts = which = np.zeros(len(marks[0]), int)
    for mark in marks:
        _, firsts, which = np.unique(which * (mark.max(initial=0) + 2) + mark, return_index=True, return_inverse=True)
    return firsts, which


def _filled(
    written: Mapping[str, Statement], beside: Sequence[InputColumn], row: int, keys: Keys, design: Design
) -> dict[str, Statement]:
    """Reads one row's keys of a material, and fills in the rest from the catalogue."""
    stated, problems = dict(written), ProblemCollector()
    for column in beside:
        if cell := column.cell(row):
            stated |= keys.read(column.key, column.typed(cell), Place(column.place.file, key=column.key))
    filled, _ = with_materials(stated, keys, design.catalogue, problems)
    problems.raise_any()
    return filled
