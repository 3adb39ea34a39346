"""Finds the rows that are equal in some columns, so that only one of them need be worked."""

from collections.abc import Iterable

import numpy as np

from compliance.engine.arrays.masks import Array, Rows

# Any large odd number would mix the bits.
_HASH_FACTOR = np.uint64(0x9E3779B97F4A7C15)
# If no two of so many rows are equal, the rest are not worth searching.
_ROWS_PROBED = 4000


def distinct_rows(columns: Iterable[Array], size: int) -> tuple[Rows, Rows]:
    """Picks one row from each set of rows that are equal, to the bit, in all columns.

    Returns the rows picked, and for every row an index into those. Equal rows may be left apart.
    """
    patterns = [column.astype(float, copy=False).view(np.uint64) for column in columns if column.ndim]
    rows, probed = np.arange(size), np.sort(_hashes(patterns, min(size, _ROWS_PROBED)))
    if np.all(probed[1:] != probed[:-1]):
        return rows, rows
    different, groups = np.unique(_hashes(patterns, size), return_inverse=True)
    picked = np.empty(len(different), int)
    picked[groups] = rows
    # Equal hashes prove nothing. After a collision each row stands for itself.
    if all(np.array_equal(bits[picked][groups], bits) for bits in patterns):
        return picked, groups
    return rows, rows


def _hashes(patterns: list[Array], count: int) -> Array:
    """Hashes the first `count` rows."""
    hashes = np.zeros(count, np.uint64)
    for bits in patterns:
        hashes = ((hashes >> 32) ^ hashes ^ bits[:count]) * _HASH_FACTOR
    return hashes
