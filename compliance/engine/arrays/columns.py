"""One value in all rows, with the rows in which it is lacking and why."""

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
    take,
    uniform,
    without,
)
from compliance.record_types import Scalar

# The text for each of some rows. It is asked for only where it will be shown.
LazyMessage: TypeAlias = Callable[[Rows], list[str]]


def lazy_message(say: Callable[..., str], *arguments: Array) -> LazyMessage:
    """Calls `say` once for each different set of arguments."""

    def wording(rows: Rows) -> list[str]:
        if not any(argument.ndim for argument in arguments):
            return [say(*(argument.item() for argument in arguments))] * len(rows)
        per_row = list(zip(*(np.broadcast_to(take(each, rows), len(rows)).tolist() for each in arguments), strict=True))
        texts = {values: say(*values) for values in set(per_row)}
        return [texts[values] for values in per_row]

    return wording


@dataclass(frozen=True, eq=False, slots=True)
class RowGap:
    wording: LazyMessage
    # The id of the rule that has no answer, if it is not an input that is missing.
    rule: str = ""


@dataclass(frozen=True, slots=True)
class RowGaps:
    """The rows without a value. Each belongs to one cause: the first that was met."""

    causes: Mapping[RowGap, Mask]
    rows: Mask

    def adding(self, cause: RowGap, rows: Mask) -> "RowGaps":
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
        if mask is ALL or self.rows is NONE:
            return self
        kept = ((cause, both(rows, mask)) for cause, rows in self.causes.items())
        return RowGaps({cause: rows for cause, rows in kept if rows is not NONE}, both(self.rows, mask))

    def take(self, rows: Rows) -> "RowGaps":
        """The causes' wordings still count rows from the whole."""
        taken = NO_ROW_GAPS
        for cause, mask in self.causes.items():
            taken = taken.adding(cause, collapse_mask(take(mask, rows)))
        return taken


NO_ROW_GAPS = RowGaps({}, NONE)


@dataclass(frozen=True, slots=True)
class Column:
    """Numbers in the record's unit, the codes of choices, or truths. A lacking row holds anything at all."""

    values: Array
    lacks: RowGaps = NO_ROW_GAPS
    # Its values in other units and under functions, since many rules ask for the same cosine.
    remembered: dict[Any, Array] = field(default_factory=dict)

    def lacking(self, lacks: RowGaps) -> "Column":
        return self if lacks is self.lacks else Column(self.values, lacks, self.remembered)

    def known(self) -> Array:
        """With NaN in the rows that lack it."""
        return blend(self.lacks.rows, NO_VALUE, self.values)

    def holds(self) -> Mask:
        return without(self.values, self.lacks.rows)

    def fails(self) -> Mask:
        return without(~self.values, self.lacks.rows)


def assembled(parts: Iterable[tuple[Mask, Column]], lacks: RowGaps = NO_ROW_GAPS) -> Column:
    """Each part gives its own rows. Those that none gives must be in `lacks`."""
    whole = None
    for rows, part in parts:
        if rows is not NONE:
            whole = part if whole is None else Column(blend(rows, part.values, whole.values))
            lacks |= part.lacks.within(rows)
    return (whole or Column(NO_VALUE)).lacking(lacks)


@dataclass(frozen=True, slots=True)
class Cells:
    """What the rows state for an input, or give for a rule."""

    values: Array
    present: Mask = field(default_factory=lambda: ALL)

    def take(self, rows: Rows | slice) -> "Cells":
        return Cells(take(self.values, rows), collapse_mask(take(self.present, rows)))


class Codes:
    """Stands a number in for each choice, so that arrays hold no text."""

    def __init__(self) -> None:
        self._codes: dict[str, int] = {}
        self._unused: Iterator[int] = count(1)

    def of(self, value: Scalar) -> Array:
        return uniform(self._codes.setdefault(value, next(self._unused)) if isinstance(value, str) else value)

    def choice(self, code: float) -> str:
        return next(choice for choice, known in tuple(self._codes.items()) if known == code)
