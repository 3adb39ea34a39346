"""Holds one value in all rows, with the rows in which it is missing and why."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import count
from typing import Any, TypeAlias

import numpy as np

from compliance.engine.arrays.masks import (
    ALL,
    NO_VALUE,
    NONE,
    Array,
    Mask,
    Rows,
    blend,
    both,
    collapse_mask,
    either,
    put,
    take,
    uniform,
    without,
)
from compliance.language.scope import Gap
from compliance.record_types import Scalar

# The text for each of some rows. It is asked for only where it will be shown.
LazyMessage: TypeAlias = Callable[[Rows], list[str]]


def lazy_message(say: Callable[..., str], *arguments: Array) -> LazyMessage:
    """Makes a message that calls `say` once for each different set of arguments."""

    def wording(rows: Rows) -> list[str]:
        if not any(argument.ndim for argument in arguments):
            return [say(*(argument.item() for argument in arguments))] * len(rows)
        columns = (np.broadcast_to(take(argument, rows), len(rows)).tolist() for argument in arguments)
        per_row = list(zip(*columns, strict=True))
        texts = {values: say(*values) for values in set(per_row)}
        return [texts[values] for values in per_row]

    return wording


@dataclass(frozen=True, eq=False, slots=True)
class RowGap:
    """One reason why some rows have no value."""

    wording: LazyMessage
    # The id of the rule that has no answer, if it is not an input that is missing.
    rule: str = ""
    # The causes as a single design's evaluator gave them, if the gap came from one.
    traced: tuple[Gap, ...] = ()

    def renumbered(self, original_rows: Callable[[Rows], Rows]) -> "RowGap":
        """Returns the same cause for rows that are counted in another way."""
        return RowGap(lambda rows: self.wording(original_rows(rows)), self.rule, self.traced)


@dataclass(frozen=True, slots=True)
class RowGaps:
    """The rows without a value. Each belongs to one cause: the first that was met."""

    causes: Mapping[RowGap, Mask]
    rows: Mask

    def adding(self, cause: RowGap, rows: Mask) -> "RowGaps":
        """Adds a cause, for those of the rows that have none yet."""
        new = without(rows, self.rows)
        if new is NONE:
            return self
        return RowGaps({**self.causes, cause: either(self.causes.get(cause, NONE), new)}, either(self.rows, new))

    def __or__(self, other: "RowGaps") -> "RowGaps":
        if self.rows is NONE:
            return other
        joined = self
        if without(other.rows, self.rows) is not NONE:
            for cause, rows in other.causes.items():
                joined = joined.adding(cause, rows)
        return joined

    def within(self, mask: Mask) -> "RowGaps":
        """Keeps only the gaps in the rows of a mask."""
        if mask is ALL or self.rows is NONE:
            return self
        kept = ((cause, both(rows, mask)) for cause, rows in self.causes.items())
        return RowGaps({cause: rows for cause, rows in kept if rows is not NONE}, both(self.rows, mask))

    def take(self, rows: Rows) -> "RowGaps":
        """Picks some rows."""
        taken = NO_ROW_GAPS
        for cause, mask in self.causes.items():
            taken = taken.adding(cause.renumbered(rows.__getitem__), collapse_mask(take(mask, rows)))
        return taken


NO_ROW_GAPS = RowGaps({}, NONE)


@dataclass(frozen=True, slots=True)
class Column:
    """Numbers in the record's unit, the codes of choices, or truths. A row with a gap holds anything at all."""

    values: Array
    gaps: RowGaps = NO_ROW_GAPS
    # Its values in other units and under functions, since many rules ask for the same cosine.
    cache: dict[Any, Array] = field(default_factory=dict)

    def with_gaps(self, gaps: RowGaps) -> "Column":
        """Returns the same values with other gaps."""
        return self if gaps is self.gaps else Column(self.values, gaps, self.cache)

    def take(self, rows: Rows) -> "Column":
        """Picks some rows."""
        return Column(take(self.values, rows), self.gaps.take(rows))

    def put(self, rows: Rows, size: int) -> "Column":
        """Undoes `take`, for rows in rising order. The other rows hold anything at all."""
        gaps = NO_ROW_GAPS
        for cause, mask in self.gaps.causes.items():
            gaps = gaps.adding(cause.renumbered(rows.searchsorted), collapse_mask(put(mask, rows, size)))
        return Column(put(self.values, rows, size), gaps)

    def known(self) -> Array:
        """Returns the values, with NaN in the rows that have a gap."""
        return blend(self.gaps.rows, NO_VALUE, self.values)

    def holds(self) -> Mask:
        """Finds the rows in which a condition is known to be true."""
        return without(self.values, self.gaps.rows)

    def fails(self) -> Mask:
        """Finds the rows in which a condition is known to be false."""
        return without(~self.values, self.gaps.rows)


def assembled(parts: Iterable[tuple[Mask, Column]], gaps: RowGaps = NO_ROW_GAPS) -> Column:
    """Joins columns, each of which gives its own rows. Rows that none gives must be in `gaps`."""
    whole = None
    for rows, part in parts:
        if rows is not NONE:
            whole = part if whole is None else Column(blend(rows, part.values, whole.values))
            gaps |= part.gaps.within(rows)
    return (whole or Column(NO_VALUE)).with_gaps(gaps)


@dataclass(frozen=True, slots=True)
class Cells:
    """What the rows state for an input, or give for a rule."""

    values: Array
    present: Mask = field(default_factory=lambda: ALL)

    def take(self, rows: Rows | slice) -> "Cells":
        """Picks some rows."""
        return Cells(take(self.values, rows), collapse_mask(take(self.present, rows)))


class Codes:
    """The numbers that stand in for choices, so that arrays hold no text."""

    def __init__(self) -> None:
        self._codes: dict[str, int] = {}
        self._unused: Iterator[int] = count(1)

    def of(self, value: Scalar) -> Array:
        """Returns the code of a choice. A number or a truth stands for itself."""
        return uniform(self._codes.setdefault(value, next(self._unused)) if isinstance(value, str) else value)

    def choice(self, code: float) -> str:
        """Returns the choice that a code stands for."""
        return next(choice for choice, known in tuple(self._codes.items()) if known == code)
