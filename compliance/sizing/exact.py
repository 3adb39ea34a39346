"""Finds the size at which each method is just met. Safeties jump and ranges end, so it scans and does not iterate."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from compliance.batches.input_columns import InputColumn
from compliance.batches.results import check_names
from compliance.engine.arrays.masks import Array
from compliance.engine.arrays.verdicts import FAIL, PASS
from compliance.language.search import Unknown
from compliance.sizing.candidates import Candidates
from compliance.sizing.request import SizingRequest

# Together they close in to a part in 1e9.
_FIRST_SCAN, _FINER_SCAN, _FINER_SCANS = 2000, 201, 3


@dataclass(frozen=True)
class Exact:
    """The last size that passes, and the check that stops the next."""

    size: float
    check: str | None
    # False where it is the end of the method's range, and not a check, that sets the size.
    is_by_failure: bool


def exact_sizes(brief: SizingRequest, unknown: Unknown, largest: Mapping[str, bool]) -> dict[str, Exact]:
    """For each method its least size, or its `largest`. There is none where all sizes pass, or none."""
    ref = brief.search.refs[unknown.input]
    whole_range = np.geomspace(*unknown.ends(ref.unit), _FIRST_SCAN)
    scans = {key: whole_range[::-1] if from_above else whole_range for key, from_above in largest.items()}
    found: dict[str, Exact] = {}
    for _ in range(1 + _FINER_SCANS):
        if not scans:
            break
        sizes = np.unique(np.concatenate(list(scans.values())))
        tried = InputColumn(ref.key, ref.unit.symbol, brief.search.place, sizes)
        candidates = Candidates(brief, [tried], whole=False)
        rated, laid_out = candidates.rated, candidates.sizes
        for key, scan in list(scans.items()):
            # A size that the search turned down counts as not passing.
            rows = np.minimum(np.searchsorted(sizes[candidates.kept], scan), len(laid_out) - 1)
            verdicts: Array = np.where(sizes[candidates.kept][rows] == scan, rated[f"{key}.verdict"][rows], FAIL)
            if not (first := int(np.argmax(verdicts == PASS))):
                del scans[key]
                continue
            index = rated[f"{key}.governing"][rows[first - 1]]
            check = check_names(brief.design.rulesets[key])[index] if index >= 0 else None
            found[key] = Exact(float(laid_out[rows[first]]), check, bool(verdicts[first - 1] == FAIL))
            scans[key] = np.linspace(scan[first - 1], scan[first], _FINER_SCAN)
    return found
