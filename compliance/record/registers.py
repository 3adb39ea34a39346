"""The record's lists of what a reader must not miss: inputs, assumptions, overrides, errata and warnings."""

from collections.abc import Iterator, Mapping
from typing import Any

from compliance.formulas.figures import figure
from compliance.record.builder import Entry, RecordBuilder

Methods = Mapping[str, Entry]


def _values(methods: Methods) -> Iterator[tuple[str, str, Entry]]:
    for method, record in methods.items():
        for name, entry in record["values"].items():
            yield method, name, entry


def titled(entry: Mapping[str, Any]) -> str:
    return f"{entry['title']}, {entry['member']}" if entry["member"] else str(entry["title"])


def inputs(builder: RecordBuilder) -> dict[str, Entry]:
    """All that the design states for the methods run, in its order, with the values that each became."""
    listed: dict[str, Entry] = {}
    for value_id, statement in builder.tracer.design.stated.items():
        if (node := builder.tracer.nodes.get(value_id)) and not statement.source:
            entry: Entry = {"typed": statement.typed, "value": statement.value, "unit": node.own.unit.symbol}
            entry = listed.setdefault(statement.key, entry | node.heading | {"values": []})
            if value_id in builder.outcomes:
                entry["values"].append(value_id)
    return listed


def assumptions(methods: Methods) -> list[Entry]:
    """Defaults and assumed values. One that several methods share is listed once."""
    listed: dict[tuple[object, ...], Entry] = {}
    for method, name, entry in _values(methods):
        if entry["origin"] in ("default", "assumed"):
            kept = ("title", "symbol", "member", "index", "value", "unit", "origin", "reason", "source")
            new: Entry = {field: entry[field] for field in kept} | {"key": entry.get("key"), "values": []}
            identity = (entry.get("key", name), entry["value"], entry["reason"])
            listed.setdefault(identity, new)["values"].append(f"{method}.{name}")
    return list(listed.values())


def overrides(methods: Methods) -> list[str]:
    return [f"{method}.{name}" for method, name, entry in _values(methods) if entry["origin"] == "given"]


def errata(methods: Methods) -> list[Entry]:
    listed: dict[str, Entry] = {}
    for method, name, entry in _values(methods):
        for text in entry.get("errata", ()):
            new = {"text": text, "title": entry["title"], "values": []}
            listed.setdefault(text, new)["values"].append(f"{method}.{name}")
    return list(listed.values())


def warnings(methods: Methods, builder: RecordBuilder) -> list[Entry]:
    found = [
        (method, titled(entry), message)
        for method, record in methods.items()
        for entry, message in _warnings_of(record)
    ]
    found += ((next(iter(methods)), key, str(each.doubt)) for key, each in builder.tracer.design.doubts().items())
    # What an incomplete check would rest on is not known yet.
    all_judged = all(check["verdict"] != "incomplete" for each in methods.values() for check in each["checks"].values())
    behind_checks = builder.behind_checks() if builder.tracer.design.given else set()
    for value_id, statement in builder.tracer.design.given.items():
        if node := builder.tracer.nodes.get(value_id):
            title = f"Given value {node.name}"
            if not statement.reason:
                found.append((node.ruleset, title, "It is used with no reason given. Add one beside the value."))
            if all_judged and value_id not in behind_checks:
                found.append((node.ruleset, title, "No check of this run rests on it, so it changes no verdict."))
    return [{"method": method, "title": title, "message": message} for method, title, message in found]


def _warnings_of(record: Entry) -> Iterator[tuple[Entry, str]]:
    for advisory in record["advisories"].values():
        if advisory["verdict"] == "warning":
            yield advisory, advisory["message"]
    for check in record["checks"].values():
        if check["required"] is not None and check["required"] < 1:
            yield check, f"The required safety is {figure(check['required'])}: demand may exceed capacity and pass."
    for entry in record["values"].values():
        for lack in entry.get("replaced", {}).get("lacks", ()):
            if "value" in lack and "always" not in entry["replaced"]:
                yield entry, f"It is given where its rule has no answer. {lack['cause']}"
