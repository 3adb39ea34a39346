"""Adds to a report's record the rows that the rulesets declare for its front pages."""

from collections.abc import Sequence
from dataclasses import dataclass

from compliance.design.model import Design
from compliance.engine.tracer import Tracer
from compliance.language.sheets import Row
from compliance.linking.linked import Node, Ruleset
from compliance.record_types import Record, Scalar, SheetRow
from compliance.value_ids import EntryName, ValueId


def add_sheets(record: Record, tracer: Tracer) -> None:
    """Lists each method's rows that have a value, and its sentence on validation. Nothing more is evaluated."""
    for key, ruleset in tracer.design.rulesets.items():
        method, finder = record["methods"][key], _Finder(record, tracer.design, ruleset)
        for sheet, heading, rows in ruleset.sheets:
            listed = method.setdefault("sheets", {}).setdefault(sheet, {}).setdefault(heading, [])
            listed += filter(None, map(finder.entry, rows))
        if ruleset.validation:
            method["validation"] = ruleset.validation


@dataclass(frozen=True)
class _Finder:
    """Finds the values of a ruleset's rows in the record."""

    record: Record
    design: Design
    ruleset: Ruleset

    def entry(self, row: Row) -> SheetRow | None:
        """Writes a row's entry, unless the row is left out."""
        if row.shown_with and not any(map(self._value, self._nodes([row.shown_with]))):
            return None
        nodes = self._nodes(row.value)
        if not nodes or (row.unless and all(self._value(node) == node.spec.read(row.unless) for node in nodes)):
            return None
        ids = [node.own.id for node in nodes if self._is_worked_out(node)]
        entry: SheetRow = {"name": row.value[0], "values": ids}
        if unread := [self.design.stated[node.own.id].key for node in nodes if not self._is_worked_out(node)]:
            entry["inputs"] = unread
        if row.title:
            entry["title"] = row.title
        if row.units:
            entry["units"] = row.units
        if row.percent:
            entry["percent"] = True
        if row.brief:
            entry["brief"] = True
        return entry

    def _nodes(self, names: Sequence[str]) -> list[Node]:
        """Finds for each member the first of these names that has a value, its own or that of the whole design."""
        found: dict[str, Node] = {}
        for member in self.ruleset.members or [""]:
            full_names = (full_name for name in names for full_name in (str(EntryName(name, member)), name))
            if node := next(filter(None, map(self._node, full_names)), None):
                found[node.own.id] = node
        return list(found.values())

    def _node(self, name: str) -> Node | None:
        """Finds a value that the record holds: the ruleset's own, or else that of one which it uses."""
        ids = (str(ValueId(owner, name)) for owner in reversed(list(self.ruleset.with_used)))
        nodes = [self.ruleset.readable[value_id] for value_id in ids if value_id in self.ruleset.readable]
        nodes.sort(key=lambda node: not self._is_worked_out(node))
        return next((node for node in nodes if self._value(node) is not None), None)

    def _is_worked_out(self, node: Node) -> bool:
        return node.name in self.record["methods"][node.ruleset]["values"]

    def _value(self, node: Node) -> Scalar | None:
        """Gives a value as it was worked out, or as it is stated if no rule reads it."""
        if self._is_worked_out(node):
            return self.record["methods"][node.ruleset]["values"][node.name]["value"]
        statement = self.design.stated.get(node.own.id)
        listed = self.record["inputs"].get(statement.key) if statement else None
        # One key may set several inputs, and the record lists it as the first.
        return listed["value"] if listed and (listed["title"], listed["member"]) == (node.title, node.member) else None
