"""Writes the record's entries for values, each with all that it was derived from."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any, cast

from compliance.design.stages import given_key
from compliance.engine.tracer import Outcome, Tracer
from compliance.language.entries import Rule
from compliance.language.scope import Gap
from compliance.linking.factors import factors_of, heading
from compliance.linking.linked import Linked, Node
from compliance.record.remedies import nearest_factors
from compliance.record.rows import rows_entry
from compliance.record_types import Argument, Lack, Missing, Unreplaced, ValueEntry
from compliance.value_ids import ValueId


def citations(entry: ValueEntry) -> list[tuple[str, str]]:
    """Lists all that an entry cites: for its value, for its limits, and for the value that it replaces."""
    cited = list(entry["source"].items())
    for limit in entry.get("limits", ()):
        cited += limit["source"].items()
    if replaced := replaced_value(entry):
        cited += citations(replaced)
    return cited


def replaced_value(entry: ValueEntry) -> ValueEntry | None:
    """Returns what the rule behind a given value came to, if it had an answer."""
    replaced = entry.get("replaced")
    return cast("ValueEntry", replaced) if replaced and "value" in replaced else None


def unreplaced(entry: ValueEntry) -> Unreplaced | None:
    """Returns why the rule behind a given value had no answer, if it had none."""
    replaced = entry.get("replaced")
    return replaced if replaced and "value" not in replaced else None


class RecordBuilder:
    """Gathers every value that is wanted, and with it every value that it read."""

    def __init__(self, tracer: Tracer) -> None:
        self.tracer = tracer
        self.outcomes: dict[str, Outcome] = {}
        self.read_by_checks: set[str] = set()
        self._arguments: dict[tuple[str, bool], Argument] = {}
        self._factors: dict[str, set[str]] = {}

    def include(self, value_ids: Iterable[str]) -> None:
        """Works out these values, and has the record hold them and all that they read."""
        waiting = list(value_ids)
        while waiting:
            if (value_id := waiting.pop()) not in self.outcomes:
                outcome = self.outcomes[value_id] = self.tracer.outcome(value_id)
                waiting += self.tracer.read_by(value_id, outcome)
                if outcome.derivation and "aggregate" in outcome.derivation.trace:
                    waiting += self.tracer.nodes[value_id].tabulated.values()
                if outcome.replaced and outcome.replaced.derivation:
                    waiting += self.tracer.read_by(value_id, outcome.replaced)

    def value(self, node: Node, outcome: Outcome) -> ValueEntry:
        """Writes the entry of a value that was worked out."""
        assert outcome.derivation is not None
        entry: ValueEntry = {
            "value": outcome.derivation.value,
            "unit": node.own.unit.symbol,
            "origin": outcome.derivation.origin,
            "uses": [_as_seen_from(node.ruleset, value_id) for value_id in outcome.uses],
            "source": {},
            "title": node.title,
            "symbol": node.symbol,
            "member": node.member,
            "index": node.index,
            "section": node.section,
            "declared_in": node.owner,
        }
        entry.update(cast("ValueEntry", {**node.heading, **outcome.derivation.trace}))
        # Records share nothing with the rules, so that a change to one cannot reach the next.
        entry["source"] = dict(entry["source"])
        self._add_wording(entry, node, outcome)
        if node.is_safety:
            entry["is_safety"] = True
        if outcome.derivation.origin not in ("input", "default", "given"):
            entry["arguments"] = self.arguments(node, outcome.references)
        if "aggregate" in entry and node.tabulated:
            entry["rows"] = rows_entry(node, outcome, self.tracer)
        if outcome.replaced:
            entry["replaced"] = self._replaced(node, outcome.replaced)
        return entry

    def _add_wording(self, entry: ValueEntry, node: Node, outcome: Outcome) -> None:
        """Adds the hints of a default or of the cases taken, and the title that the last of these gives the value."""
        hints = []
        if isinstance(node.spec, Rule) and entry["origin"] != "given":
            for branch in node.spec.along(outcome.branch_path):
                hints.append(branch.hint)
                if branch.called:
                    # A repeat's copy keeps its label.
                    entry["title"] = branch.called + node.title.removeprefix(node.spec.title)
        elif entry["origin"] == "default" and node.own.id not in self.tracer.design.stated:
            hints.append(node.spec.hint)
        if hint := " ".join(filter(None, hints)):
            entry["hint"] = node.worded(hint)

    def _replaced(self, node: Node, outcome: Outcome) -> ValueEntry | Unreplaced:
        if outcome.derivation:
            return self.value(node, outcome)
        missing = cast("Unreplaced", self.missing(outcome.gaps))
        if isinstance(node.spec, Rule) and node.spec.refuse:
            missing["always"] = True
        return missing

    def arguments(self, linked: Linked[Any], references: Mapping[str, bool]) -> dict[str, Argument]:
        """Says what each name in the formulas stands for, with the value that was substituted, if one was."""
        arguments = {}
        for reference, substituted in references.items():
            key = linked.refs[reference].id, substituted
            if key not in self._arguments:
                self._arguments[key] = self._argument(*key)
            arguments[reference] = self._arguments[key].copy()
        return arguments

    def _argument(self, value_id: str, substituted: bool) -> Argument:
        node = self.tracer.nodes[value_id]
        lettering = {name: field for name, field in node.heading.items() if name != "title"}
        argument = cast("Argument", {"id": value_id, **lettering})
        if node.own.key:
            argument["key"] = node.own.key
            if (statement := self.tracer.design.stated.get(value_id)) and statement.source:
                argument["from_material"] = True
            if node.shares_key:
                argument["as"] = node.own.unit.symbol
        # A root's equation had its values at the root. If another is given in its place, they may have none.
        if substituted and (derivation := self.tracer.outcome(value_id).derivation):
            argument["value"], argument["unit"] = derivation.value, node.own.unit.symbol
        return argument

    def missing(self, gaps: Iterable[Gap], wanted: Collection[str] = ()) -> Missing:
        """Words each gap with the keys that would close it, and lists the keys that only some branches ask for.

        A factor is offered if it lies between a gap and the `wanted` values. Without those, only its own rule can be.
        """
        unique = dict.fromkeys(gaps)
        lacks = [self._lack(gap, wanted) for gap in unique if gap.certain]
        named = {key for lack in lacks for key in lack["keys"]}
        perhaps = (key for gap in unique if not gap.certain for key in gap.keys if key not in named)
        return {"lacks": lacks, "may_lack": list(dict.fromkeys(perhaps))}

    def _lack(self, gap: Gap, wanted: Collection[str]) -> Lack:
        if not gap.rule:
            return {"cause": gap.cause, "keys": list(gap.keys)}
        node = self.tracer.nodes[gap.rule]
        ruleset = self.tracer.design.rulesets[node.ruleset]
        if ruleset.id not in self._factors:
            self._factors[ruleset.id] = factors_of(ruleset)
        factors = self._factors[ruleset.id]
        if offered := nearest_factors(gap, wanted or [gap.rule], factors, self.tracer):
            keys = [given_key(ruleset, self.tracer.nodes[value_id]) for value_id in offered]
        else:
            read = (self.tracer.nodes[value_id].own.key for value_id in self.tracer.outcome(gap.rule).uses)
            keys = list(dict.fromkeys(filter(None, read)))
        return {"cause": heading(node, gap.rule in factors) + gap.cause, "value": gap.rule, "keys": keys}


def _as_seen_from(method: str, value_id: str) -> str:
    parts = ValueId.parse(value_id)
    return parts.name if parts.method == method else value_id
