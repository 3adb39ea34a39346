"""Writes the record's entries for values, each with all that it was derived from."""

from collections.abc import Iterable, Mapping
from typing import Any

from compliance.design.stages import settings_key
from compliance.engine.traced.evaluator import Outcome, Tracer
from compliance.language.entries import Rule
from compliance.language.scope import Gap
from compliance.linking.linked import Linked, Node

Entry = dict[str, Any]


def citations(entry: Mapping[str, Any]) -> list[tuple[str, str]]:
    """All that an entry cites: for its value, for its limits, and for the value that it replaces."""
    own = [*entry.get("source", {}).items()]
    for limit in entry.get("limits", ()):
        own += limit["source"].items()
    return own + (citations(entry["replaced"]) if "replaced" in entry else [])


class RecordBuilder:
    """Gathers every value that is wanted, and with it every value that it read."""

    def __init__(self, tracer: Tracer) -> None:
        self.tracer = tracer
        self.outcomes: dict[str, Outcome] = {}
        self.read_by_checks: set[str] = set()
        self._arguments: dict[tuple[str, bool], Entry] = {}

    def include(self, value_ids: Iterable[str]) -> None:
        waiting = list(value_ids)
        while waiting:
            if (key := waiting.pop()) not in self.outcomes:
                outcome = self.outcomes[key] = self.tracer.outcome(key)
                waiting += self._read_by(key, outcome)
                if outcome.replaced and outcome.replaced.derivation:
                    waiting += self._read_by(key, outcome.replaced)

    def behind_checks(self) -> set[str]:
        """Every value that a verdict rests on."""
        found: set[str] = set()
        waiting = list(self.read_by_checks)
        while waiting:
            if (key := waiting.pop()) not in found:
                found.add(key)
                waiting += self._read_by(key, self.outcomes[key])
        return found

    def _read_by(self, key: str, outcome: Outcome) -> list[str]:
        """A root's `uses` leave out its own loop, to keep the record free of cycles; its equation still reads it."""
        node = self.tracer.nodes[key]
        if key not in self.tracer.design.rulesets[node.ruleset].loops:
            return list(outcome.uses)
        refs = node.refs
        return [
            *outcome.uses,
            *(refs[reference].id for reference, substituted in outcome.references.items() if substituted),
        ]

    def value(self, node: Node, outcome: Outcome) -> Entry:
        assert outcome.derivation is not None
        entry: Entry = {
            "value": outcome.derivation.value,
            "unit": node.own.unit.symbol,
            "origin": outcome.derivation.origin,
            "uses": [key.removeprefix(f"{node.ruleset}.") for key in outcome.uses],
            "source": {},
            **node.heading,
            "section": node.section,
            "declared_in": node.owner,
            **outcome.derivation.trace,
        }
        # Records share nothing, so that a change to one cannot reach the next.
        entry["source"] = dict(entry["source"])
        for heading in ("errata", "notes"):
            if heading in entry:
                entry[heading] = list(entry[heading])
        if node.is_safety:
            entry["is_safety"] = True
        if outcome.derivation.origin not in ("input", "default", "given"):
            entry["arguments"] = self.arguments(node, outcome.references)
        if replaced := outcome.replaced:
            entry["replaced"] = self.value(node, replaced) if replaced.derivation else self.lacks(replaced.gaps)
            if isinstance(node.spec, Rule) and node.spec.refuse:
                # It never has a value of its own, as one that comes from a chart does not.
                entry["replaced"]["always"] = True
        return entry

    def arguments(self, bound: Linked[Any], met: Mapping[str, bool]) -> Entry:
        """What each name in the formulas stands for, with the value that was put in, if one was."""
        arguments = {}
        for reference, substituted in met.items():
            key = bound.refs[reference].id, substituted
            if key not in self._arguments:
                self._arguments[key] = self._argument(*key)
            arguments[reference] = self._arguments[key].copy()
        return arguments

    def _argument(self, value_id: str, substituted: bool) -> Entry:
        node = self.tracer.nodes[value_id]
        argument: Entry = {"id": value_id, **node.lettering}
        if node.own.key:
            argument["key"] = node.own.key
            if (statement := self.tracer.design.stated.get(value_id)) and statement.source:
                argument["from_material"] = True
            if node.shares_key:
                argument["as"] = node.own.unit.symbol
        if substituted:
            argument["value"], argument["unit"] = self.tracer.value(value_id), node.own.unit.symbol
        return argument

    def lacks(self, gaps: Iterable[Gap]) -> Entry:
        """Each gap with the keys that would close it; and the keys that only some branches would ask for."""
        unique = dict.fromkeys(gaps)
        lacks = [self._lack(gap) for gap in unique if gap.certain]
        named = {key for lack in lacks for key in lack["keys"]}
        perhaps = (key for gap in unique if not gap.certain for key in gap.keys if key not in named)
        return {"lacks": lacks, "may_lack": list(dict.fromkeys(perhaps))}

    def _lack(self, gap: Gap) -> Entry:
        if not gap.rule:
            return {"cause": gap.cause, "keys": list(gap.keys)}
        node = self.tracer.nodes[gap.rule]
        outcome = self.tracer.outcome(gap.rule)
        lack: Entry = {"cause": f"{node.title} ({node.name}): {gap.cause}", "value": gap.rule}
        # Giving a choice would only steer round the limit, so the inputs that it read are named instead.
        if outcome.applies and not node.is_safety and not node.spec.choices:
            return lack | {"keys": [f"{settings_key(self.tracer.design.rulesets[node.ruleset])}.given.{node.name}"]}
        keys = (self.tracer.nodes[used].own.key for used in outcome.uses)
        return lack | {"keys": list(dict.fromkeys(filter(None, keys)))}
