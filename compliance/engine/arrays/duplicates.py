"""Finds the rows that are equal in some columns, so that only one of them need be worked."""

from collections.abc import Iterable

import numpy as np

from compliance.engine.arrays.masks import Array, Rows

# Any large odd number would mix the bits.
_HASH_FACTOR = np.uint64(0x9E3779B97F4A7C15)


def distinct_rows(columns: Iterable[Array], size: int) -> tuple[Rows, Rows]:
    """Picks one row from each set of rows that are equal, to the bit, in all columns.

    Returns the rows picked, and for every row an index into those.
    """
    patterns = [column.astype(float, copy=False).view(np.uint64) for column in columns if column.ndim]
    hashes, rows = np.zeros(size, np.uint64), np.arange(size)
    for bits in patterns:
        hashes = ((hashes >> 32) ^ hashes ^ bits) * _HASH_FACTOR
    different, groups = np.unique(hashes, return_inverse=True)
    if len(different) == size:
        return rows, rows
    picked = np.empty(len(different), int)
    picked[groups] = rows
    # Equal hashes prove nothing. After a collision each row stands for itself.
    if all(np.array_equal(bits[picked][groups], bits) for bits in patterns):
        return picked, groups
    return rows, rows
