"""A comparison as pandas tables."""

from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

_MARGIN_COLUMNS = "mode member method check demand capacity unit safety required load_margin allowable allowable_unit"
_NUMBERS = ("demand", "capacity", "safety", "required", "load_margin", "allowable")
_PAIR_COLUMNS = ["mode", "member", "lower", "higher", "basis", "ratio"]


def margins_frame(record: Mapping[str, Any]) -> pd.DataFrame:
    frame = pd.DataFrame(_margin_rows(record), columns=[*_MARGIN_COLUMNS.split(), "verdict", "governs"])
    return frame.astype(dict.fromkeys(_NUMBERS, float))


def differences_frame(record: Mapping[str, Any]) -> pd.DataFrame:
    """A role that a pair lacks, or that does not split, is 1, so that each row multiplies out."""
    comparison = record["comparison"]
    neutral = dict.fromkeys(comparison["roles"], 1.0)
    rows = (group | neutral | each["parts"] | each for group in comparison["groups"] for each in group["differences"])
    return pd.DataFrame(rows, columns=[*_PAIR_COLUMNS, *neutral, "unsplit", "sentence"])


def _margin_rows(record: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    for group in record["comparison"]["groups"]:
        for method, name in group["checks"].items():
            check = record["methods"][method]["checks"][name]
            row = check | {"method": method, "check": name, "member": group["member"]}
            if "arguments" in check:
                demand, capacity = (check["arguments"][check[side]] for side in ("demand", "capacity"))
                row |= {"demand": demand["value"], "capacity": capacity["value"], "unit": demand["unit"]}
            allowable = check["allowable"] or {}
            row |= {"allowable": allowable.get("value"), "allowable_unit": allowable.get("unit")}
            yield row | {"governs": group["governing"]["method"] == method}
