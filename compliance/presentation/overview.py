"""Words what stands beside the table of checks in the terminal and in a notebook. Only these show the hints."""

from collections.abc import Iterable, Iterator, Mapping

from compliance.formulas.notation import Notation
from compliance.presentation import acceptance, claims, findings, registers, sensitivity
from compliance.presentation.allowable import governing_sentences
from compliance.presentation.planetary import MESHES
from compliance.presentation.units import Units
from compliance.presentation.values import value_entry
from compliance.presentation.working import Working
from compliance.record_types import CheckEntry, Record, ValueEntry, member_name
from compliance.value_ids import EntryName, MethodId, ValueId

# A heading, and its paragraphs with their labels.
Section = tuple[str, list[tuple[str, str]]]

_MOST_PERHAPS = 4


def sections(
    record: Record, units: Units, all_assumptions: bool = False, examples: Mapping[str, str] | None = None
) -> list[Section]:
    """Lists the failures, gaps, warnings, overrides and assumptions. `examples` has a line to type, by key."""
    unread = [key for key, entry in record["inputs"].items() if not entry["values"]]
    parts: dict[str, Iterable[tuple[str, str]]] = {
        "Failed": _failures(record),
        "Incomplete": _shortfalls(record, examples or {}),
        "Warnings": _warnings(record),
        "Overrides": _overrides(record),
        "Inputs not used by these methods": [("", ", ".join(unread))] if unread else [],
        findings.NOT_RUN: [("", ", ".join(record["not_run"]))] if record["not_run"] else [],
    }
    if all_assumptions:
        parts["All assumed values"] = _assumptions(record, units)
        parts["Assumptions by their effect"] = _effects(sensitivity.ranked(record))
    elif "sensitivity" in record:
        parts["Assumptions that matter most"] = _effects(sensitivity.foremost(record))
    return [(heading, [(label, units.converted(text)) for label, text in rows]) for heading, rows in parts.items()]


def basis(record: Record, units: Units) -> Iterator[str]:
    """Says which methods decide, which check governs, how far the assumptions can move it, and how claims compare."""
    yield from acceptance.basis(record)
    yield from acceptance.complete_methods(record)
    if "comparison" in record:
        yield from map(units.converted, (*governing_sentences(record, units), *sensitivity.conclusions(record)))
    yield from findings.own_rules(record)
    yield from claims.conclusions(record, units)


def one_line(record: Record) -> str:
    """Sums a rating up: its verdict, its title, and the deciding safety factor of each mode of failure."""
    lowest: dict[str, tuple[float, findings.CheckRow]] = {}
    for key, check in _checks(record):
        if findings.decides(record["methods"][key]) and check["safety"] is not None and check["required"]:
            mode, found = check.get("mode", ""), (check["safety"] / check["required"], findings.check_row(key, check))
            lowest[mode] = min(lowest.get(mode, found), found, key=lambda pair: pair[0])
    safeties = "; ".join(f"{mode} {row.safety}, required {row.required}" for mode, (_, row) in lowest.items() if mode)
    said = [
        f"{findings.tally(record)}.",
        f"Safety factors: {safeties}." if safeties else "",
        *acceptance.caveats(record),
    ]
    return f"{record['verdict'].upper()} {record['title']!r}: {' '.join(filter(None, said))}"


def assumed_count(record: Record) -> Iterator[str]:
    """Counts the assumptions, if there are any."""
    if assumed := registers.assumptions(record):
        counted = findings.counted(len(assumed), "assumption")
        yield f"The results depend on {counted}; `check --assumptions` lists them."


def with_hint(text: str, entry: CheckEntry | ValueEntry) -> str:
    """Adds to an entry's sentence its hint on what to type, if it has one."""
    return f"{text} {entry['hint']}" if "hint" in entry else text


def _checks(record: Record) -> Iterator[tuple[str, CheckEntry]]:
    return ((key, check) for key, method in record["methods"].items() for check in method["checks"].values())


def _failures(record: Record) -> Iterator[tuple[str, str]]:
    return ((key, with_hint(check["message"], check)) for key, check in _checks(record) if "message" in check)


def _shortfalls(record: Record, examples: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Yields what is lacking, each thing once, under the methods that lack it, or their number if they are many."""
    checks = [check for _, check in _checks(record) if check["verdict"] == "incomplete"]
    lacks = {lack["cause"]: lack["keys"] for check in checks for lack in check["lacks"]}
    before = None
    for methods, line in findings.shared_shortfalls(record):
        label = ", ".join(methods) if len(methods) <= 2 else f"{len(methods)} methods"
        example = next((examples[key] for key in lacks.get(line, ()) if key in examples), None)
        has_its_own = ": " in line
        yield "" if methods == before else label, f"{line}\n  {example}" if example and not has_its_own else line
        before = methods
    named = {key for keys in lacks.values() for key in keys}
    if perhaps := list(dict.fromkeys(key for check in checks for key in check["may_lack"] if key not in named)):
        # A longer list is of keys that only one choice or another would ask for.
        few = f"Depending on those, perhaps also: {', '.join(perhaps)}."
        yield "", few if len(perhaps) <= _MOST_PERHAPS else "Depending on those, further inputs may be needed."


def _warnings(record: Record) -> Iterator[tuple[str, str]]:
    """Yields each warning once, though several members draw it."""
    titles: dict[tuple[tuple[str, ...], str], list[str]] = {}
    for methods, title, message in findings.warnings(record):
        titles.setdefault((tuple(methods), message), []).append(title)
    hints = {
        message: dict.fromkeys(
            warning.get("hint", "") for warning in record["warnings"] if warning["message"] == message
        )
        for _, message in titles
    }
    for ((first, *others), message), (title, *more) in titles.items():
        heading = " and ".join([title, *(other.removeprefix(f"{title.rpartition(', ')[0]}, ") for other in more)])
        also = f"(Also in {', '.join(others)}.)" if others else ""
        yield first, " ".join(filter(None, (f"{heading}:", message, *hints[message], also)))


def _overrides(record: Record) -> Iterator[tuple[str, str]]:
    for value_id in record["overrides"]:
        method, name = ValueId.parse(value_id)
        working = Working(entry := value_entry(record, value_id), Notation)
        # A sun or a ring is given by that name.
        if entry["member"] and MethodId.parse(method).stage.endswith(MESHES):
            name = str(EntryName(EntryName.parse(name).base, member_name(entry)))
        yield method, f"{name} = {working.result()}. {working.given()}"


def _effects(ranked: Iterable[sensitivity.RankedAssumption]) -> Iterator[tuple[str, str]]:
    return (("-", f"{assumption.keys}: {assumption.text}.") for assumption in ranked)


def _assumptions(record: Record, units: Units) -> Iterator[tuple[str, str]]:
    for row in registers.assumptions(record):
        entry, entries = row.entry, [value_entry(record, value_id) for value_id in row.ids]
        members = " and ".join(dict.fromkeys(filter(None, map(member_name, entries))))
        name = row.key or ", ".join(filter(None, (entry["title"], members)))
        hints = dict.fromkeys(of_member["hint"] for of_member in entries if "hint" in of_member)
        value = units.quantity(entry["value"], entry["unit"])
        yield row.methods[0], " ".join([f"{name}: {value}. {entry['reason']}", *hints])
