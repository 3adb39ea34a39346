"""The inputs that a sweep or a search varies, and every combination of their values."""

import math
from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np

from compliance.batches.cells import Faults, read_cells, takers_of
from compliance.batches.headings import LABELS, split_heading
from compliance.batches.input_columns import Entries
from compliance.catalogue.materials import find_material, stock
from compliance.design.inputs import keys_of
from compliance.design.model import Design
from compliance.design.respelling import respelled_key
from compliance.design.stages import refuse_train
from compliance.design.typed_values import read_typed
from compliance.engine.arrays.columns import Codes
from compliance.errors import AmbiguousNumber, Fault, InputError, Place, Problem, Problems, notify
from compliance.formulas.dimensions import Measure
from compliance.linking.linked import Node
from compliance.units.ranges import Series, read_series

MOST_COMBINATIONS = 5_000_000


def read_axes(assignments: Iterable[str], design: Design, prefix: str = "") -> list[Entries]:
    """Each is KEY=VALUES. A key that exists behind `prefix` too is taken to mean that one."""
    refuse_train(design)
    keys, problems = keys_of(design.rulesets), Problems()
    axes: dict[str, Entries] = {}
    for assignment in assignments:
        heading, equals, typed = assignment.partition("=")
        key, unit = split_heading(heading)
        key = respelled_key(key, design.catalogue)
        place = Place("--vary", key=key)
        key = prefix + key if prefix + key in keys else key
        with problems.at(place):
            if not equals:
                raise Fault("has no values", 'Write it as "mesh.face_width=20..60 mm".')
            if key in LABELS:
                raise Fault("changes no result, and so cannot be varied", "Leave it out.")
            if key in axes:
                raise Fault("is varied twice", "Keep one of them.")
            takers = takers_of(keys.in_full(key), design, keys)
            node = takers[0][0]
            settle = partial(_settled, takers[0], place)
            series = read_series(typed, node.spec.range.whole, isinstance(node.own.sort, Measure), unit, settle)
            for name in series.values if node.own.key in keys.naming_materials else ():
                find_material(stock(design.catalogue), str(name))
            if not (unit := series.unit) and _needs_unit(node, series):
                raise Fault("has no unit", f'Write it as "{heading}={typed} {node.own.unit.symbol}".')
            axes[key], faults = Entries.listing(key, unit, place, series.values), Faults(len(series.values))
            read_cells(axes[key], takers, Codes(), faults)
            if faults.texts:
                cause, _, remedy = faults.texts[0].removeprefix(f"{key}: ").partition(". ")
                raise Fault(cause, remedy)
    problems.raise_any()
    return list(axes.values())


def _settled(alternatives: Sequence[Node], place: Place, typed: str) -> str:
    try:
        read = read_typed(typed, alternatives)
    except AmbiguousNumber:
        raise
    except Fault:
        # A step need not lie in the key's range, and the values are held against it later.
        return typed
    if read.doubt:
        notify(place, read.doubt)
    return read.text


def _needs_unit(node: Node, series: Series) -> bool:
    is_bare = any(isinstance(value, float) for value in series.values)
    return is_bare and bool(node.own.unit.symbol) and not getattr(node.spec, "unit_optional", False)


def grid(axes: Sequence[Entries]) -> list[Entries]:
    """The last axis turns fastest."""
    shape = [len(axis) for axis in axes]
    if (size := math.prod(shape)) > MOST_COMBINATIONS:
        cause = f"makes {size:,} combinations, above the limit of {MOST_COMBINATIONS:,}"
        raise InputError(Problem(max(axes, key=len).place, cause, "Take fewer values, or larger steps."))
    places = np.indices(shape, sparse=True)
    return [axis.take(np.broadcast_to(place, shape).ravel()) for axis, place in zip(axes, places, strict=True)]
