"""A comparison as pandas tables."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from compliance.comparison.methods import MethodComparison

_MARGIN_COLUMNS = "mode member method check demand capacity unit safety required load_margin allowable allowable_unit"
_NUMBERS = ("demand", "capacity", "safety", "required", "load_margin", "allowable")
_PAIR_COLUMNS = ["mode", "member", "lower", "higher", "basis", "ratio"]


def margins_frame(comparison: MethodComparison) -> pd.DataFrame:
    """Makes a table with one row for each failure mode, member and method."""
    frame = pd.DataFrame(_margin_rows(comparison), columns=[*_MARGIN_COLUMNS.split(), "verdict", "governs"])
    return frame.astype(dict.fromkeys(_NUMBERS, float))


def differences_frame(comparison: MethodComparison) -> pd.DataFrame:
    """Makes a table with one row for each pair of methods, and a column with each role's factor in their ratio.

    A role that has no such factor gets 1, so that the roles' columns times `unsplit` always give the ratio.
    """
    neutral = dict.fromkeys(comparison.entry["roles"], 1.0)
    rows = (
        {**group, **neutral, **difference["parts"], **difference}
        for group in comparison.entry["groups"]
        for difference in group["differences"]
    )
    return pd.DataFrame(rows, columns=[*_PAIR_COLUMNS, *neutral, "unsplit", "sentence"])


def _margin_rows(comparison: MethodComparison) -> Iterator[dict[str, Any]]:
    checks = {(check.method, check.name): check for check in comparison.checks}
    for group in comparison.entry["groups"]:
        for method, name in group["checks"].items():
            check = checks[method, name]
            yield {
                "mode": check.mode,
                "member": group["member"],
                "method": method,
                "check": name,
                **(check.at_design_load or {}),
                **({"unit": check.unit} if check.at_design_load else {}),
                "required": check.required,
                "load_margin": check.margin.factor,
                "allowable": check.allowable["value"] if check.allowable else None,
                "allowable_unit": check.allowable["unit"] if check.allowable else None,
                "verdict": check.verdict,
                "governs": group["governing"]["method"] == method,
            }
