"""Words the lowest load margin and the load that it allows."""

from collections.abc import Iterator

from compliance.comparison.margins import NEVER_MET
from compliance.formulas.figures import figure_at_most
from compliance.presentation.findings import decides, method_name
from compliance.presentation.planetary import MESHES
from compliance.presentation.units import Units
from compliance.record.registers import titled
from compliance.record_types import Allowable, CheckEntry, OtherRating, Quantity, Record, member_name


def margin_text(margin: float | None) -> str:
    """Writes a load margin, rounded down. None comes out empty."""
    if margin is None:
        return ""
    return figure_at_most(margin) if margin else "0"


def rating_text(rating: Quantity, units: Units) -> str:
    """Writes an allowable load, rounded down."""
    value, unit = units.shown(rating["value"], rating["unit"])
    return f"{margin_text(value)} {unit}".rstrip()


def nonzero_ratings(allowable: Allowable) -> list[OtherRating]:
    """Lists the measures of an allowable load but those of 0, as the power of a pair at rest is."""
    main: OtherRating = {
        "title": allowable["title"],
        "member": "",
        "value": allowable["value"],
        "unit": allowable["unit"],
    }
    return [rating for rating in (main, *allowable.get("also", ())) if rating["value"]]


def allowable_text(check: CheckEntry, units: Units) -> str:
    """Writes the load that a check allows, or nothing if that is not known."""
    if not (allowable := check.get("allowable")):
        return ""
    ratings = nonzero_ratings(allowable)
    return rating_text(ratings[0], units) if ratings else "no load"


def governing_sentences(record: Record, units: Units) -> Iterator[str]:
    """Says which of the checks that decide has the lowest load margin, and what load that allows."""
    governing = record["comparison"]["governing"]
    if not (governing["method"] and governing["check"]):
        return
    check = record["methods"][governing["method"]]["checks"][governing["check"]]
    if check["safety"] is None:
        yield "No load is stated, so there is no verdict on strength."
    if is_never_met(check):
        yield from _no_load_passes(record, units)
    elif not governing["complete"]:
        yield f"Of the checks that can be rated, {_lowest(record, governing['method'], check)}."
        yield "The others may allow less."
    else:
        yield _capitalized(f"{_lowest(record, governing['method'], check)}.")
        if check["allowable"] and (ratings := nonzero_ratings(check["allowable"])):
            yield f"The allowable {_listed(ratings, units)}."
        held = governing.get("factors_held")
        if held and held["allowable"] and (ratings := nonzero_ratings(held["allowable"])):
            amount = rating_text(ratings[0], units)
            amount = "the same" if amount == allowable_text(check, units) else amount
            title = _uncapitalized(ratings[0]["title"])
            yield f"With the factors held as at the design's load, the allowable {title} is {amount}."
    deciding = filter(decides, record["methods"].values())
    if any("message" in criterion for method in deciding for criterion in method["checks"].values()):
        yield "The design also fails a condition, which the load margins do not show."


def is_never_met(check: CheckEntry) -> bool:
    """Tells whether a check is not met at any load."""
    return check.get("load_margin") == 0 or (check.get("load_margin_note") or "").startswith(NEVER_MET)


def why_never_met(check: CheckEntry) -> str:
    """Gives the reason why no load meets a check, or nothing if its note has none."""
    return (check["load_margin_note"] or "").partition(NEVER_MET)[2].strip()


def _no_load_passes(record: Record, units: Units) -> Iterator[str]:
    """Names the checks that no load meets, with their reasons, and the lowest of the others."""
    checks = [
        (key, check)
        for key, method in record["methods"].items()
        if decides(method)
        for check in method["checks"].values()
    ]
    for key, check in checks:
        if is_never_met(check):
            yield f"No load passes the check {_named(record, key, check)}."
            if reason := why_never_met(check):
                yield reason
    if others := [(size, key, check) for key, check in checks if (size := _size(check))]:
        _, key, check = min(others, key=lambda other: other[0])
        yield f"Of the other checks, {_lowest(record, key, check)}."
        if check["allowable"] and (ratings := nonzero_ratings(check["allowable"])):
            yield f"By that check the allowable {_listed(ratings, units)}."


def _size(check: CheckEntry) -> float:
    """Returns what ranks a check by the load that it allows, or 0 if that is none or unknown."""
    allowable = check.get("allowable")
    ratings = nonzero_ratings(allowable) if allowable else []
    return check.get("load_margin") or (ratings[0]["value"] if ratings else 0)


def _lowest(record: Record, method: str, check: CheckEntry) -> str:
    if check["load_margin"] is None:
        return f"the load is limited by {_named(record, method, check)}"
    return f"the lowest load margin is {margin_text(check['load_margin'])}, in {_named(record, method, check)}"


def _named(record: Record, method: str, check: CheckEntry) -> str:
    entry = record["methods"][method]
    part = "mesh" if entry.get("stage", "").endswith(MESHES) else "stage"
    of_stage = f" of the {part} {entry['stage']}," if entry.get("stage") else ""
    return f"“{titled(check)}”{of_stage} by {method_name(entry)}"


def _listed(ratings: list[OtherRating], units: Units) -> str:
    """Words ratings as in "power is 3 kW; the allowable torque is 20 N*m on the pinion and 60 N*m on the gear"."""
    by_title: dict[str, list[str]] = {}
    for rating in ratings:
        place = f" on the {member_name(rating)}" if rating["member"] else ""
        by_title.setdefault(_uncapitalized(rating["title"]), []).append(rating_text(rating, units) + place)
    return "; the allowable ".join(f"{title} is {' and '.join(texts)}" for title, texts in by_title.items())


def _capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def _uncapitalized(text: str) -> str:
    return text[:1].lower() + text[1:]
