"""Finds what stands in for each key that a design leaves out, to show it in grey in the empty field."""

from collections.abc import Iterator
from functools import lru_cache

from compliance.comparison.assumptions import alternatives_of
from compliance.design.model import Design
from compliance.formulas import tree
from compliance.formulas.figures import quantity
from compliance.language.branch import Branch
from compliance.language.entries import Input, Rule
from compliance.linking.linked import Node
from compliance.linking.program import Program
from compliance.linking.stages import stage_and_key
from compliance.presentation.findings import deciding
from compliance.presentation.units import Units
from compliance.record_types import Record, Scalar
from compliance.value_ids import ValueId
from compliance.workbench.keys import DesignKeys
from compliance.workbench.rating import Rated


def placeholders(rated: Rated, keys: DesignKeys) -> dict[str, str]:
    """Words the value that holds under each key. Where methods differ, it is that of one which decides."""
    design, nodes = rated.design, rated.design.program.nodes
    by_key: dict[str, str] = {}
    # From the least telling to the most.
    for node in _deciding_last(design, list(nodes.values())):
        if isinstance(node.spec, Input) and node.spec.default is not None:
            by_key[node.own.key] = node.spec.default
    by_key |= {key: offer.assumed for offer in alternatives_of(rated.rating.copy()) for key in offer.reaches}
    by_key |= dict(_derived(rated))
    for node in _deciding_last(design, [nodes[key] for key in design.stated if key in nodes]):
        statement = design.stated[node.own.id]
        is_as_typed = stage_and_key(statement.key)[1] == stage_and_key(node.own.key)[1] and not statement.source
        by_key[node.own.key] = statement.typed if is_as_typed else _worded(statement.value, node, rated.units)
    by_key |= dict(_needed(rated.record))
    for own, values in _by_own_key(by_key, keys).items():
        if len(values) == 1:
            by_key.setdefault(own, values.pop())
    return by_key | {key: by_key[option] for key, option in keys.required().items() if option in by_key}


def _needed(record: Record) -> Iterator[tuple[str, str]]:
    """Yields the keys for want of which a check that decides is incomplete."""
    for check in (check for method in deciding(record).values() for check in method["checks"].values()):
        for lack in check.get("lacks", ()):
            for key in lack["keys"] if "value" not in lack else ():
                yield key, "needed" if len(lack["keys"]) == 1 else "needed, or its alternative"


def _by_own_key(by_key: dict[str, str], keys: DesignKeys) -> dict[str, set[str]]:
    """Gathers what a train's stages have under each key. A stage that has nothing counts as one more value."""
    stages = keys.stages
    found = {stage_and_key(key): text for key, text in by_key.items()}
    return {own: {found.get((stage, own), "") for stage in stages} for stage, own in found if stage}


def _deciding_last(design: Design, nodes: list[Node]) -> list[Node]:
    return sorted(nodes, key=lambda node: not design.decides(node.ruleset))[::-1]


def _derived(rated: Rated) -> Iterator[tuple[str, str]]:
    """Yields what the rules have worked out in place of an input, unless one method has several such values."""
    design, methods = rated.design, rated.record["methods"]
    rules = _standing_in(design.program)
    for node in _deciding_last(design, [design.program.nodes[value_id] for value_id in rules]):
        entries = (methods[rule.method]["values"].get(rule.name) for rule in rules[node.own.id])
        values = {entry["value"] for entry in entries if entry}
        if len(values) == 1:
            yield node.own.key, _worded(values.pop(), node, rated.units)


@lru_cache(maxsize=8)
def _standing_in(program: Program) -> dict[str, list[ValueId]]:
    """Finds, for each input, the rules that simply take its value where it is stated, or that are named as it is."""
    found: dict[str, list[ValueId]] = {}
    inputs = {_naming(node): value_id for value_id, node in program.nodes.items() if node.own.key}
    for value_id, node in program.nodes.items():
        if not node.own.key and _naming(node) in inputs:
            found.setdefault(inputs[_naming(node)], []).append(ValueId.parse(value_id))
        for name in _names_taken(node.spec) if isinstance(node.spec, Rule) and node.spec.cases else ():
            if (ref := node.refs.get(name)) and ref.key and ref.unit is node.own.unit:
                found.setdefault(ref.id, []).append(ValueId.parse(value_id))
    return found


def _naming(node: Node) -> tuple[str, ...]:
    return node.ruleset, node.title, node.symbol, node.member, node.own.unit.symbol


def _names_taken(branch: Branch) -> Iterator[str]:
    if branch.formula and isinstance(branch.formula.tree, tree.Name):
        yield from branch.formula.names
    for case in branch.cases or ():
        yield from _names_taken(case)


def _worded(value: Scalar, node: Node, units: Units) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return units.quantity(value, node.own.unit.symbol, 5) if isinstance(value, float) else quantity(value, "")
