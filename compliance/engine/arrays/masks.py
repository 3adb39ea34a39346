"""Picks and blends rows. What is the same in all rows is a NumPy scalar, and stays one for as long as it can."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Mask: TypeAlias = NDArray[Any]
# The positions of some rows.
Rows: TypeAlias = NDArray[Any]


def uniform(value: float) -> Array:
    scalar: Any = np.bool_(value) if isinstance(value, bool) else np.float64(value)
    return scalar  # type: ignore[no-any-return]


ALL, NONE = uniform(True), uniform(False)
NO_VALUE = uniform(np.nan)


def collapse_mask(mask: Mask) -> Mask:
    """`ALL` or `NONE` itself where the rows agree, so that `is` can tell."""
    if not mask.ndim:
        return ALL if mask else NONE
    count = np.count_nonzero(mask)
    return NONE if count == 0 else ALL if count == mask.size else mask


def both(one: Mask, other: Mask) -> Mask:
    if one is ALL or other is NONE:
        return other
    return one if other is ALL or one is NONE or one is other else collapse_mask(one & other)


def either(one: Mask, other: Mask) -> Mask:
    if one is NONE or other is ALL:
        return other
    return one if other is NONE or one is ALL or one is other else collapse_mask(one | other)


def without(mask: Mask, other: Mask) -> Mask:
    return mask if other is NONE else both(mask, ~other)


def blend(mask: Mask, chosen: Array, otherwise: Array) -> Array:
    return chosen if mask is ALL else otherwise if mask is NONE else np.where(mask, chosen, otherwise)


def take(values: Array, rows: Rows | slice) -> Array:
    return values[rows] if values.ndim else values


def spread(values: Array, size: int) -> Array:
    """With an entry for each row, to be read only."""
    return values if values.ndim else np.broadcast_to(values, size)
