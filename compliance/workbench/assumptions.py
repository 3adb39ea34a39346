"""Lists the assumptions that matter, each with the values that one click would state in its place."""

from dataclasses import dataclass

from compliance.design.model import Design
from compliance.presentation import sensitivity
from compliance.presentation.sensitivity import RankedAssumption
from compliance.record_types import Record, Verdict
from compliance.workbench.keys import DesignKeys


@dataclass(frozen=True)
class Offer:
    """A value that the design could state."""

    typed: str
    # Under all the keys that make the assumption.
    changes: dict[str, str]
    # By how many percent it would move the load margin. None for the value that is assumed now.
    percent: int | None = None
    # The verdict with it, if that is another.
    verdict: Verdict | None = None


@dataclass(frozen=True)
class Assumption:
    """An assumption, with what confirms it and what replaces it."""

    ranked: RankedAssumption
    # None if what is assumed is nothing that a design could state.
    confirmation: Offer | None
    alternatives: list[Offer]
    # Why, if it is how something that the design states was read.
    reason: str | None


def assumptions(record: Record, design: Design, keys: DesignKeys) -> tuple[list[Assumption], list[Assumption]]:
    """Gives the few assumptions that matter most, and the others that have any effect."""
    foremost = {ranked.all_keys for ranked in sensitivity.foremost(record)}
    reasons = {statement.key: statement.assumed for statement in design.stated.values() if statement.assumed}
    listed = [
        _with_offers(ranked, record, keys, reasons.get(ranked.all_keys[0])) for ranked in sensitivity.ranked(record)
    ]
    return (
        [assumption for assumption in listed if assumption.ranked.all_keys in foremost],
        [assumption for assumption in listed if assumption.ranked.all_keys not in foremost],
    )


def _with_offers(ranked: RankedAssumption, record: Record, keys: DesignKeys, reason: str | None) -> Assumption:
    entries = [entry for entry in record["sensitivity"] if tuple(entry["together"]["keys"]) == ranked.all_keys]
    alternatives = {
        entry["alternative"]: Offer(
            entry["alternative"],
            dict.fromkeys(ranked.all_keys, entry["alternative"]),
            round(100 * (entry["effect"] - 1)),
            verdict if (verdict := entry["together"]["verdict"]) != record["verdict"] else None,
        )
        for entry in sorted(entries, key=lambda entry: entry["effect"])
    }
    assumed, key = entries[0]["assumed"], keys.find(ranked.all_keys[0])
    can_be_stated = key and not key.names_material and key.takes(assumed)
    confirmation = Offer(assumed, dict.fromkeys(ranked.all_keys, assumed)) if can_be_stated else None
    return Assumption(ranked, confirmation, list(alternatives.values()), reason)
