"""Describes the keys that rulesets declare, for listings, the schema, new designs and the manual."""

from collections.abc import Iterable
from dataclasses import dataclass

from compliance.language.entries import Input
from compliance.language.fields import POSITIVE
from compliance.linking.graph import within_reach
from compliance.linking.linked import Node, Ruleset
from compliance.units.table import units_like


@dataclass(frozen=True)
class KeyDescription:
    """One design key, and the inputs that can take it. These differ in their unit."""

    inputs: tuple[Input, ...]

    @property
    def spec(self) -> Input:
        """The first of its inputs, which speaks for all."""
        return self.inputs[0]

    def takes(self, in_full: bool = False) -> str:
        """Words what may be typed under the key. `in_full` gives every unit, and the range."""
        spec = self.spec
        if spec.flag:
            return "true or false"
        if spec.rows:
            return f"a list of {spec.rows.row}s ({', '.join(spec.rows.columns)}), or a CSV or xlsx file of them"
        if spec.text:
            return "text"
        if spec.choices or spec.names_material:
            return ", ".join(spec.choices) or "a name"
        if not in_full:
            return " or ".join(taker.unit.symbol for taker in self.inputs) or "a number"
        units = ", ".join(unit.symbol for taker in self.inputs if taker.unit.symbol for unit in units_like(taker.unit))
        is_plain = len(self.inputs) > 1 or spec.range.model_dump() == POSITIVE.model_dump()
        return "; ".join(filter(None, (units, "" if is_plain else spec.range.describe(spec.unit)))) or "a number"

    def __str__(self) -> str:
        default = f" (default {self.spec.default})" if self.spec.default is not None else ""
        return f"{self.spec.title}: {self.takes()}{default}" + (f". {self.spec.help}" if self.spec.help else "")


def keys_declared(rulesets: Iterable[Ruleset]) -> dict[str, KeyDescription]:
    """Describes all keys that these rulesets declare."""
    return _keys(node for ruleset in rulesets for node in ruleset.nodes.values())


def keys_read(rulesets: Iterable[Ruleset]) -> dict[str, KeyDescription]:
    """Describes the keys that these rulesets read, without those that a library merely brings along.

    Those of an assembly's parts are left out too, since they are the members' under other names.
    """
    read = (node for ruleset in rulesets for node in within_reach(ruleset))
    return _keys(node for node in read if node.own.key.partition(".")[0] not in node.parts.values())


def _keys(nodes: Iterable[Node]) -> dict[str, KeyDescription]:
    by_key: dict[str, dict[str, Input]] = {}
    for node in nodes:
        if isinstance(node.spec, Input) and not node.spec.implied:
            by_key.setdefault(node.own.key, {}).setdefault(node.own.unit.symbol, node.spec)
    return {key: KeyDescription(tuple(inputs.values())) for key, inputs in by_key.items()}
