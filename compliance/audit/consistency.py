"""Checks that a record agrees with itself, as it must whichever build made it."""

from collections.abc import Iterator

from compliance.audit.differences import differences
from compliance.record.provenance import digest, fingerprint
from compliance.record.registers import all_values
from compliance.record_types import CriterionEntry, Record, Scalar, ValueEntry
from compliance.value_ids import ValueId


def inconsistencies(record: Record) -> Iterator[str]:
    """Words each place where a record contradicts its digests or its own values."""
    if fingerprint(record) != record["fingerprint"]:
        yield "The fingerprint is not that of this record."
    for key, ruleset in record["rulesets"].items():
        if digest(ruleset["files"]) != ruleset["sha256"]:
            yield f"The text of the ruleset {key} is not the one that its digest names."
    values = {str(value_id): entry["value"] for value_id, entry in all_values(record["methods"])}
    for where, value_id, quoted in _quoted_values(record):
        if value_id in values and any(differences(quoted, values[value_id], (where,))):
            yield f"{where} takes {value_id} as {quoted}, but the record has it as {values[value_id]}."


def _quoted_values(record: Record) -> Iterator[tuple[str, str, Scalar | None]]:
    """Yields each place that repeats a value, the id of that value, and what the place has."""
    for key, method in record["methods"].items():
        entries: list[tuple[str, ValueEntry | CriterionEntry]] = [
            *method["values"].items(),
            *method["checks"].items(),
            *method["advisories"].items(),
        ]
        for name, entry in entries:
            for argument in entry.get("arguments", {}).values():
                if "value" in argument:
                    yield str(ValueId(key, name)), argument["id"], argument["value"]
        for name, check in method["checks"].items():
            if "ratio" in check:
                yield str(ValueId(key, name)), check["arguments"][check["ratio"]]["id"], check["safety"]
    for assumption in record["assumptions"]:
        yield from (("The register", value_id, assumption["value"]) for value_id in assumption["values"])
