"""Picks and blends rows. What is the same in all rows is a NumPy scalar, and stays one for as long as it can."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Mask: TypeAlias = NDArray[Any]
# The positions of some rows.
Rows: TypeAlias = NDArray[Any]


def uniform(value: float) -> Array:
    """Makes the scalar that stands for one value in all rows."""
    scalar: Any = np.bool_(value) if isinstance(value, bool) else np.float64(value)
    return scalar  # type: ignore[no-any-return]


ALL, NONE = uniform(True), uniform(False)
NO_VALUE = uniform(np.nan)


def collapse_mask(mask: Mask) -> Mask:
    """Returns `ALL` or `NONE` itself where the rows agree, so that `is` can tell."""
    if not mask.ndim:
        return ALL if mask else NONE
    count = np.count_nonzero(mask)
    if count == 0:
        return NONE
    return ALL if count == mask.size else mask


def both(one: Mask, other: Mask) -> Mask:
    """Finds the rows that are in both masks."""
    if one is ALL or other is NONE:
        return other
    return one if other is ALL or one is NONE or one is other else collapse_mask(one & other)


def either(one: Mask, other: Mask) -> Mask:
    """Finds the rows that are in either mask."""
    if one is NONE or other is ALL:
        return other
    return one if other is NONE or one is ALL or one is other else collapse_mask(one | other)


def without(mask: Mask, other: Mask) -> Mask:
    """Finds the rows that are in `mask` and not in `other`."""
    return mask if other is NONE else both(mask, ~other)


def blend(mask: Mask, chosen: Array, otherwise: Array) -> Array:
    """Takes `chosen` in the rows of the mask, and `otherwise` in the rest."""
    if mask is ALL:
        return chosen
    return otherwise if mask is NONE else np.where(mask, chosen, otherwise)


def take(values: Array, rows: Rows | slice) -> Array:
    """Picks some rows. A scalar stays as it is."""
    return values[rows] if values.ndim else values


def put(values: Array, rows: Rows, size: int) -> Array:
    """Undoes `take`. The other rows get 0 or false."""
    whole = np.zeros(size, values.dtype)
    whole[rows] = values
    return whole


def spread(values: Array, size: int) -> Array:
    """Gives a scalar an entry for each row. The result must not be written to."""
    return values if values.ndim else np.broadcast_to(values, size)
