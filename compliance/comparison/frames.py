"""A comparison as pandas tables."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from compliance.record_types import Record

_MARGIN_COLUMNS = "mode member method check demand capacity unit safety required load_margin allowable allowable_unit"
_NUMBERS = ("demand", "capacity", "safety", "required", "load_margin", "allowable")
_PAIR_COLUMNS = ["mode", "member", "lower", "higher", "basis", "ratio"]


def margins_frame(record: Record) -> pd.DataFrame:
    """Makes a table with one row for each failure mode, member and method."""
    frame = pd.DataFrame(_margin_rows(record), columns=[*_MARGIN_COLUMNS.split(), "verdict", "governs"])
    return frame.astype(dict.fromkeys(_NUMBERS, float))


def differences_frame(record: Record) -> pd.DataFrame:
    """Makes a table with one row for each pair of methods. A role without a part is 1, so that rows multiply out."""
    comparison = record["comparison"]
    neutral = dict.fromkeys(comparison["roles"], 1.0)
    rows = (
        {**group, **neutral, **difference["parts"], **difference}
        for group in comparison["groups"]
        for difference in group["differences"]
    )
    return pd.DataFrame(rows, columns=[*_PAIR_COLUMNS, *neutral, "unsplit", "sentence"])


def _margin_rows(record: Record) -> Iterator[dict[str, Any]]:
    for group in record["comparison"]["groups"]:
        for method, name in group["checks"].items():
            check = record["methods"][method]["checks"][name]
            row: dict[str, Any] = {**check, "method": method, "check": name, "member": group["member"]}
            if "arguments" in check:
                demand, capacity = check["arguments"][check["demand"]], check["arguments"][check["capacity"]]
                row |= {"demand": demand["value"], "capacity": capacity["value"], "unit": demand["unit"]}
            if allowable := check["allowable"]:
                row |= {"allowable": allowable["value"], "allowable_unit": allowable["unit"]}
            else:
                row |= {"allowable": None, "allowable_unit": None}
            yield row | {"governs": group["governing"]["method"] == method}
