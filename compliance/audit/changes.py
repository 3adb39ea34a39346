"""What differs between two records: inputs, rules, and each check's margin and verdict."""

import json
import math
from collections.abc import Iterator, Mapping
from typing import Any

from compliance.audit.recomputing import Record
from compliance.linking.merging import NAMESPACES
from compliance.parsing.documents import parse_document
from compliance.record.builder import Entry
from compliance.record.provenance import digest

_OF_A_CHECK = ("verdict", "safety", "required", "load_margin")
_ENTRY_HEADINGS = (*NAMESPACES, "materials")


def changes(old: Record, new: Record) -> Entry:
    return {
        "fingerprint": {"old": old["fingerprint"], "new": new["fingerprint"]},
        "verdict": {"old": old["verdict"], "new": new["verdict"]},
        "inputs": list(_changed(_design_keys(old), _design_keys(new))),
        "rules": list(_rule_changes(old["rulesets"], new["rulesets"])),
        "checks": list(check_moves(old, new)),
    }


def check_moves(old: Record, new: Record) -> Iterator[Entry]:
    before, after = _checks(old), _checks(new)
    for key in before | after:
        one, other = before.get(key), after.get(key)
        is_same = one and other and all(_same(one[field], other[field]) for field in _OF_A_CHECK)
        yield {"check": key, "old": one, "new": other, "moved": not is_same}


def _checks(record: Record) -> dict[str, Entry]:
    return {
        f"{key}.{name}": {field: check.get(field) for field in _OF_A_CHECK}
        for key, method in record["methods"].items()
        for name, check in method["checks"].items()
    }


def _same(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-8)
    return one == other


def _changed(old: Mapping[str, str], new: Mapping[str, str]) -> Iterator[Entry]:
    for key in {**old, **new}:
        if old.get(key) != new.get(key):
            yield {"key": key, "old": old.get(key), "new": new.get(key)}


def _flat(data: Any, trail: tuple[str, ...] = ()) -> Iterator[tuple[str, str]]:
    if isinstance(data, Mapping):
        yield from (pair for key, part in data.items() for pair in _flat(part, (*trail, key)))
    elif isinstance(data, list) and any(isinstance(each, Mapping) for each in data):
        yield from (pair for index, part in enumerate(data, 1) for pair in _flat(part, (*trail, str(index))))
    elif data is not None:
        yield ".".join(trail), data if isinstance(data, str) else json.dumps(data).replace('"', "")


def _design_keys(record: Record) -> dict[str, str]:
    design = record["design"]
    keys = dict(_flat(design["data"])) | {"methods": ", ".join(design["methods"])}
    # The same file name may hold another picture.
    return keys | ({"document.logo": f"picture {digest(design['logo'])[:8]}"} if design["logo"] else {})


def _rule_changes(old: Record, new: Record) -> Iterator[Entry]:
    for key in {**old, **new}:
        if key not in old or key not in new:
            yield {"key": key, "old": "used" if key in old else None, "new": "used" if key in new else None}
        elif old[key]["sha256"] != new[key]["sha256"]:
            found = list(_changed(_entries(key, old[key]["files"]), _entries(key, new[key]["files"])))
            yield from found or [{"key": key, "old": "comments or layout", "new": "edited"}]


def _entries(key: str, files: Mapping[str, str]) -> dict[str, str]:
    """Field by field. An entry is known by its name, so moving it to another file is no change."""
    flat: dict[str, str] = {}
    for name, text in files.items():
        data = parse_document(text, f"{key}/{name}").data
        for heading, part in data.items() if isinstance(data, dict) else ():
            flat |= _flat(part, (key, heading) if heading in _ENTRY_HEADINGS else (key, name, heading))
    return flat
