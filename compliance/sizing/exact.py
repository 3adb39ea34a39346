"""Finds the size at which each method is just met. Safeties jump and ranges end, so it scans and does not iterate."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from compliance.batches.input_columns import InputColumn
from compliance.batches.results import check_names, column_name
from compliance.engine.arrays.masks import Array
from compliance.engine.arrays.verdicts import FAIL, PASS
from compliance.language.search import Unknown
from compliance.sizing.candidates import Candidates
from compliance.sizing.request import SizingRequest

# Together they close in to a part in 1e9.
_FIRST_SCAN, _FINER_SCAN, _FINER_SCANS = 2000, 201, 3


@dataclass(frozen=True)
class ExactSize:
    """The last size that passes, and the check that stops the next."""

    size: float
    check: str | None
    # False where it is the end of the method's range, and not a check, that sets the size.
    is_by_failure: bool


def exact_sizes(
    request: SizingRequest, unknown: Unknown, methods: Iterable[str], largest: bool
) -> dict[str, ExactSize]:
    """Finds each method's least size, or its `largest`. There is none where all sizes pass, or none does."""
    ref = request.search.refs[unknown.input]
    whole_range = np.geomspace(*unknown.ends(ref.unit), _FIRST_SCAN)
    scans = dict.fromkeys(methods, whole_range[::-1] if largest else whole_range)
    found: dict[str, ExactSize] = {}
    for _ in range(1 + _FINER_SCANS):
        if not scans:
            break
        sizes = np.unique(np.concatenate(list(scans.values())))
        tried = InputColumn(ref.key, ref.unit.symbol, request.search.place, sizes)
        candidates = Candidates(request, [tried], whole=False)
        kept = sizes[candidates.kept]
        for method, scan in list(scans.items()):
            # A size that the search turned down counts as not passing.
            rows = np.minimum(np.searchsorted(kept, scan), len(kept) - 1)
            verdicts: Array = np.where(
                kept[rows] == scan, candidates.results[column_name("verdict", method)][rows], FAIL
            )
            if not (first := int(np.argmax(verdicts == PASS))):
                del scans[method]
                continue
            index = candidates.results[column_name("governing", method)][rows[first - 1]]
            check = check_names(request.design.rulesets[method])[index] if index >= 0 else None
            found[method] = ExactSize(float(candidates.sizes[rows[first]]), check, bool(verdicts[first - 1] == FAIL))
            scans[method] = np.linspace(scan[first - 1], scan[first], _FINER_SCAN)
    return found
