"""Holds claimed figures against ours, in the order of the calculation."""

import math
from collections.abc import Iterator, Mapping

from compliance.design.model import Claim
from compliance.engine.tracer import Outcome
from compliance.record.builder import RecordBuilder
from compliance.record_types import ClaimEntry

# For the digits that the other party's inputs lost in print, and for its rounded constants.
_UNSEEN_ROUNDING = 0.001


def claim_entries(builder: RecordBuilder) -> list[ClaimEntry]:
    """Has the record hold each claimed value, and writes the entries. Each stands after those that it depends on."""
    design, nodes = builder.tracer.design, builder.tracer.nodes
    claims = {claim.id: claim for claim in design.claims.figures} if design.claims else {}
    in_running_order = [value_id for value_id in nodes if value_id in claims] if claims else []
    builder.include(in_running_order)
    position = {value_id: number for number, value_id in enumerate(in_running_order)}
    behind = {value_id: sorted(_nearest(value_id, claims, builder), key=position.__getitem__) for value_id in position}
    entries: dict[str, ClaimEntry] = {}
    for value_id in _after_their_causes(behind):
        earlier = [entries[other] for other in behind[value_id] if other in entries]
        outcome, unit = builder.outcomes[value_id], nodes[value_id].own.unit.symbol
        entries[value_id] = _compared(claims[value_id], outcome, unit, earlier)
    return [*entries.values(), *(_entry(claim) for claim in claims.values() if claim.id not in nodes)]


def _nearest(value_id: str, claims: Mapping[str, Claim], builder: RecordBuilder) -> set[str]:
    """Finds the claimed values that one was worked out from, with no other claim in between."""
    seen, waiting = {value_id}, [value_id]
    while waiting:
        reader = waiting.pop()
        read = set(builder.tracer.read_by(reader, builder.outcomes[reader])) - seen
        seen |= read
        waiting += read.difference(claims)
    return seen.intersection(claims) - {value_id}


def _after_their_causes(behind: Mapping[str, list[str]]) -> Iterator[str]:
    """Keeps the given order, but moves each value in front of the first that needs it. A root's loop is a cycle."""
    entered, done = set[str](), set[str]()
    waiting = list(reversed(list(behind)))
    while waiting:
        if (value_id := waiting[-1]) not in entered:
            entered.add(value_id)
            waiting += (other for other in reversed(behind[value_id]) if other not in entered)
        elif waiting.pop() not in done:
            done.add(value_id)
            yield value_id


def _entry(claim: Claim) -> ClaimEntry:
    return {
        "id": claim.id,
        "claimed": claim.value,
        "ours": None,
        "deviation": None,
        "unit": "",
        "typed": claim.typed,
        "significant_digits": claim.significant_digits,
        "outcome": "not-run",
        "entered": claim.entered,
        "follows": [],
    }


def _compared(claim: Claim, outcome: Outcome, unit: str, earlier: list[ClaimEntry]) -> ClaimEntry:
    entry = _entry(claim)
    entry["unit"], entry["ours"] = unit, (ours := _number(outcome))
    if outcome.replaced:
        entry["by_rules"] = _number(outcome.replaced)
    if ours is None:
        entry["outcome"] = "not-calculated"
        return entry
    if claim.value and math.isfinite(ratio := ours / claim.value):
        entry["deviation"] = ratio - 1
    elif ours == claim.value:
        entry["deviation"] = 0.0
    # The other party may have gone on with its rounded figures.
    agreeing = [other for other in earlier if other["outcome"] == "agrees"]
    entry["outcome"] = "agrees" if _is_accounted_for(claim, ours, agreeing) else "differs"
    if entry["outcome"] == "differs" and _is_accounted_for(claim, ours, earlier):
        entry["follows"] = [other["id"] for other in earlier if other["outcome"] == "differs"]
    return entry


def _is_accounted_for(claim: Claim, ours: float, earlier: list[ClaimEntry]) -> bool:
    """Tells whether a difference lies within the claim's rounding and the deviations that it was worked out from.

    Stresses and safeties are products and quotients of their factors, so at most all deviations act together.
    """
    ratios = [abs(1 + deviation) for other in earlier if (deviation := other["deviation"]) and deviation != -1]
    handed_on = math.prod(max(ratio, 1 / ratio) for ratio in ratios) - 1
    return abs(ours - claim.value) <= claim.rounding + max(_UNSEEN_ROUNDING, handed_on) * max(
        abs(claim.value), abs(ours)
    )


def _number(outcome: Outcome) -> float | None:
    return float(outcome.derivation.value) if outcome.derivation else None
