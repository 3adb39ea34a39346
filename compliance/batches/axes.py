"""Reads the inputs that a sweep or a search varies, and lays out every combination of their values."""

import math
from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np

from compliance.batches.cells import KeyInputs, RowErrors, inputs_of_key, read_cells
from compliance.batches.headings import LABELS, split_heading
from compliance.batches.input_columns import InputColumn
from compliance.batches.worded_cells import in_our_words
from compliance.design.inputs import Keys
from compliance.design.materials import read_material
from compliance.design.model import Design
from compliance.design.respelling import key_in_its_place, respelled_key
from compliance.design.train_keys import keys_of_design
from compliance.design.typed_values import read_typed
from compliance.engine.arrays.columns import Codes
from compliance.errors import AmbiguousNumber, InputError, Place, Problem, ProblemCollector, UnplacedError, notify
from compliance.formulas.dimensions import NumberType
from compliance.linking.linked import Node
from compliance.units.ranges import read_series

MOST_COMBINATIONS = 5_000_000


def read_axes(assignments: Iterable[str], design: Design, prefix: str = "") -> list[InputColumn]:
    """Reads assignments of the form KEY=VALUES. A key that also exists behind `prefix` is taken to mean that one."""
    keys, problems = keys_of_design(design), ProblemCollector()
    axes: dict[str, InputColumn] = {}
    for assignment in assignments:
        heading, equals, typed = assignment.partition("=")
        key, unit = split_heading(heading)
        key = respelled_key(key, design.catalogue)
        place = Place("--vary", key=key)
        if prefix + key in keys:
            key = prefix + key
        elif key not in keys:
            key = key_in_its_place(key, design.catalogue)
        with problems.at(place):
            if not equals:
                raise UnplacedError("has no values", 'Write it as "mesh.face_width=20..60 mm".')
            if key in LABELS:
                raise UnplacedError("changes no result, and so cannot be varied", "Leave it out.")
            if key in axes:
                raise UnplacedError("is varied twice", "Keep one of them.")
            inputs_for = inputs_of_key(keys.in_full(key), design, keys)
            node = inputs_for[0][0]
            settle = partial(_disambiguated, inputs_for[0], place)
            series = read_series(
                typed, node.spec.range.whole, isinstance(node.own.value_type, NumberType), unit, settle
            )
            if keys.in_full(key) in keys.naming_materials:
                for name in series.values:
                    read_material(str(name), keys.in_full(key), keys, design.catalogue)
            axes[key] = InputColumn.listing(key, series.unit, place, series.values)
            worded, _ = in_our_words(axes[key], keys, RowErrors(len(axes[key])), with_notes=False)
            if not worded.unit and _needs_unit(node, worded):
                raise UnplacedError("has no unit", f'Write it as "{heading}={typed} {node.own.unit.symbol}".')
            _refuse_unusable_values(worded, inputs_for, keys)
    problems.raise_any()
    return list(axes.values())


def _refuse_unusable_values(axis: InputColumn, inputs_for: KeyInputs, keys: Keys) -> None:
    """Raises the error that the first unusable value would get in a design file."""
    errors = RowErrors(len(axis))
    read_cells(axis, inputs_for, Codes(), errors)
    if errors.texts:
        typed = axis.typed(axis.cell(int(np.argmax(errors.which >= 0))))
        if axis.key in keys:
            keys.read(axis.key, typed, axis.place)
        for alternatives in inputs_for:
            read_typed(typed, alternatives)
        raise UnplacedError(f"{typed} cannot be used", "Leave it out.")


def _disambiguated(alternatives: Sequence[Node], place: Place, typed: str) -> str:
    """Rewrites a number that could be read in two ways, if only one of them fits the key."""
    try:
        read = read_typed(typed, alternatives)
    except AmbiguousNumber:
        raise
    except UnplacedError:
        # A step need not lie in the key's range, and the values are held against it later.
        return typed
    if read.doubt:
        notify(place, read.doubt)
    return read.text


def _needs_unit(node: Node, axis: InputColumn) -> bool:
    is_bare = not np.isnan(axis.numbers).all()
    return is_bare and bool(node.own.unit.symbol) and not getattr(node.spec, "unit_optional", False)


def grid(axes: Sequence[InputColumn]) -> list[InputColumn]:
    """Lays out every combination of the axes' values, one to a row. The last axis turns fastest."""
    shape = [len(axis) for axis in axes]
    if (size := math.prod(shape)) > MOST_COMBINATIONS:
        cause = f"makes {size:,} combinations, above the limit of {MOST_COMBINATIONS:,}"
        raise InputError(Problem(max(axes, key=len).place, cause, "Take fewer values, or larger steps."))
    places = np.indices(shape, sparse=True)
    return [axis.take(np.broadcast_to(place, shape).ravel()) for axis, place in zip(axes, places, strict=True)]
