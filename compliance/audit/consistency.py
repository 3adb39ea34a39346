"""Checks that a record agrees with itself, as it must whichever build made it."""

from collections.abc import Iterator

from compliance.audit.differences import differences
from compliance.catalogue.rulesets import Catalogue
from compliance.record.provenance import digest, fingerprint
from compliance.record.registers import all_values
from compliance.record_types import CriterionEntry, Record, Scalar, ValueEntry
from compliance.value_ids import MethodId, ValueId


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


def false_claims_of_shipping(record: Record, embedded: Catalogue) -> Iterator[str]:
    """Words each `shipped` mark that the record's other marks contradict. `embedded` has the record's rulesets.

    A recomputation takes the rulesets' marks as it finds them, and so cannot judge them.
    """
    users_own = {key for key, ruleset in record["rulesets"].items() if not ruleset["shipped"]}
    for key in record["rulesets"]:
        if key not in users_own and (below := users_own.intersection(embedded.with_all_needed([key]))):
            yield f"The ruleset {key} is marked as shipped, but rests on the user's own {', '.join(sorted(below))}."
    for key, method in record["methods"].items():
        ruleset = MethodId.parse(key).ruleset
        if ruleset in embedded.folders and method["shipped"] != users_own.isdisjoint(embedded.lineage(ruleset)):
            yield f"The method {key} and its rulesets disagree on whether they ship with the program."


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
