"""Works out indices, cells, sums and extremes. All the places of an index are worked together, as further rows."""

from dataclasses import dataclass

import numpy as np

from compliance.design.model import Design
from compliance.design.places import count_of, places_of
from compliance.engine.arrays.arithmetic import converted
from compliance.engine.arrays.columns import NO_ROW_GAPS, Column, RowGap, RowGaps, assembled, lazy_message
from compliance.engine.arrays.masks import ALL, NO_VALUE, NONE, Array, Mask, Rows, collapse_mask, spread
from compliance.engine.arrays.scope import ArrayScope, ArrayValues
from compliance.formulas.expression import Expression
from compliance.formulas.figures import quantity
from compliance.formulas.functions import SAME
from compliance.language.kinds.aggregate import Aggregate
from compliance.language.kinds.cell import Cell
from compliance.language.kinds.index import Index
from compliance.linking.indices import index_of
from compliance.linking.linked import Node


@dataclass(frozen=True)
class Terms:
    """A formula at every place, in the coherent system. Each array has a line for each row."""

    values: Array
    # False where the condition fails, or where there is no value.
    counted: Mask
    # Of the rows, each with the cause at the first place that has one.
    gaps: RowGaps


def place_values(index: Node, values: ArrayValues) -> Array:
    """Gives the number that stands for each place of an index."""
    if index.spec.choices:
        return np.array([values.codes.of(choice) for choice in index.spec.choices])
    return np.arange(1.0, count_of(index, values.design) + 1)


def terms_at_places(index_id: str, of: Expression, where: Expression | None, scope: ArrayScope) -> Terms:
    """Works out a formula of the scope's entry at every place of an index."""
    values, index = scope.values, scope.values.design.program.nodes[index_id]
    if not (count := count_of(index, values.design)):
        kind = index_of(index)
        assert kind is not None and kind.rows_of
        nothing = np.zeros((values.size, 1))
        return Terms(nothing, nothing.astype(bool), values.column(index.refs[kind.rows_of].id).gaps)
    inner = ArrayScope(scope.linked, values.at_places(index_id, count))
    test = inner.decide(where)
    wanted = test.holds()
    column = Column(NO_VALUE) if wanted is NONE else inner.compute(of)
    gaps = test.gaps | column.gaps.within(wanted)
    shape, size = (values.size, count), inner.values.size
    counted = spread(wanted & ~gaps.rows, size).reshape(shape)
    return Terms(spread(column.values, size).reshape(shape), counted, _by_row(gaps, index, values, shape))


def _by_row(gaps: RowGaps, index: Node, values: ArrayValues, shape: tuple[int, int]) -> RowGaps:
    by_row = NO_ROW_GAPS
    for cause, mask in gaps.causes.items():
        lacking = spread(mask, shape[0] * shape[1]).reshape(shape)
        placed = _placed(cause, lacking, index, values.design)
        by_row = by_row.adding(placed, _anywhere(lacking))
    return by_row


def _placed(cause: RowGap, lacking: Mask, index: Node, design: Design) -> RowGap:
    """Words a cause for the first place that has it, and names that place unless the cause lies outside the index."""
    is_named = cause.rule in design.program.varying_with(index.own.id)

    def wording(rows: Rows) -> list[str]:
        first = lacking[rows].argmax(axis=1)
        texts, places = cause.wording(rows * lacking.shape[1] + first), places_of(index, design)
        if not is_named:
            return texts
        return [f"{index.title} {quantity(places[at], '')}: {text}" for at, text in zip(first, texts, strict=True)]

    return RowGap(wording, cause.rule, cause.traced)


def derive(kind: Index | Cell | Aggregate, scope: ArrayScope) -> Column:
    """Derives a kind of rule that has to do with an index, in all rows."""
    if isinstance(kind, Index):
        return _standing(kind, scope)
    return _cells(kind, scope) if isinstance(kind, Cell) else _aggregated(kind, scope)


def _aggregated(kind: Aggregate, scope: ArrayScope) -> Column:
    """Takes a sum or an extreme in all rows."""
    terms = terms_at_places(scope.linked.refs[kind.terms.over].id, kind.terms.of, kind.terms.where, scope)
    gaps = terms.gaps
    if kind.function == "sum":
        result = np.where(terms.counted, terms.values, 0).sum(axis=1)
    else:
        sign = 1 if kind.function == "maximum" else -1
        result = sign * np.where(terms.counted, sign * terms.values, -np.inf).max(axis=1)
        gaps = scope.refuse(gaps, ~_anywhere(terms.counted), lazy_message(kind.has_no_terms))
    return Column(converted(_collapsed(result), None, scope.linked.own.unit), gaps)


def _standing(kind: Index, scope: ArrayScope) -> Column:
    """Finds where an index stands in each row: at the first place with the extreme, or at the first if none ranks."""
    if kind.rows_of and (unstated := scope.column(kind.rows_of).gaps).rows is ALL:
        return Column(NO_VALUE, unstated)
    own = scope.linked.own.id
    terms = terms_at_places(own, kind.ranking, kind.where, scope)
    ranks = np.where(terms.counted, terms.values if kind.largest else -terms.values, -np.inf)
    best = ranks.max(axis=1, keepdims=True)
    # Places that differ only by rounding noise tie, so that the same one is shown on any machine.
    first = (ranks >= best - SAME * abs(best)).argmax(axis=1)
    return Column(_collapsed(place_values(scope.values.design.program.nodes[own], scope.values)[first]))


def _cells(kind: Cell, scope: ArrayScope) -> Column:
    """Reads a column of a list, in the row at which its index stands in each row of the block."""
    row = scope.column(kind.row)
    if row.gaps.rows is ALL:
        return Column(NO_VALUE, row.gaps)
    listing = scope.values.design.stated[scope.linked.refs[kind.of].id].listing
    assert listing is not None
    values = np.array(listing.columns[kind.column], float)[np.nan_to_num(row.known(), nan=1).astype(int) - 1]
    blank = collapse_mask(np.isnan(values))
    parts = [(~blank, Column(values))]
    if blank is not NONE:
        instead = scope.compute(kind.blank)
        parts.append((blank, Column(converted(instead.values, None, scope.linked.own.unit), instead.gaps)))
    return assembled(parts, row.gaps)


def _anywhere(at_places: Mask) -> Mask:
    return collapse_mask(np.asarray(at_places.any(axis=1)))


def _collapsed(values: Array) -> Array:
    """Makes a scalar of a single row's value, since it may serve as the same value in many."""
    collapsed: Array = values[0] if len(values) == 1 else values
    return collapsed
