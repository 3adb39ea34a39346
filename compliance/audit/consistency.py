"""Checks that a record agrees with itself, as it must whichever build made it."""

from collections.abc import Iterator, Mapping
from typing import Any

from compliance.audit.differences import differences
from compliance.record.provenance import digest, fingerprint

Record = Mapping[str, Any]


def inconsistencies(record: Record) -> Iterator[str]:
    if fingerprint(record) != record["fingerprint"]:
        yield "The fingerprint is not that of this record."
    for key, ruleset in record["rulesets"].items():
        if digest(ruleset["files"]) != ruleset["sha256"]:
            yield f"The text of the ruleset {key} is not the one that its digest names."
    values = {
        f"{key}.{name}": entry["value"]
        for key, method in record["methods"].items()
        for name, entry in method["values"].items()
    }
    for where, value_id, quoted in _quoted_values(record):
        if value_id in values and any(differences(quoted, values[value_id], (where,))):
            yield f"{where} takes {value_id} as {quoted}, but the record has it as {values[value_id]}."


def _quoted_values(record: Record) -> Iterator[tuple[str, str, Any]]:
    """Yields each place that repeats a value, the id of that value, and what the place has."""
    for key, method in record["methods"].items():
        for part in ("values", "checks", "advisories"):
            for name, entry in method[part].items():
                arguments = (argument for argument in entry.get("arguments", {}).values() if "value" in argument)
                yield from ((f"{key}.{name}", argument["id"], argument["value"]) for argument in arguments)
                if "ratio" in entry:
                    yield f"{key}.{name}", entry["arguments"][entry["ratio"]]["id"], entry["safety"]
    for assumption in record["assumptions"]:
        yield from (("The register", value_id, assumption["value"]) for value_id in assumption["values"])
