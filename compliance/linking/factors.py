"""Tells the factors of a method's equations, which a user can look up and give, from its inner values."""

from collections.abc import Iterator

from compliance.formulas.tree import Arithmetic, Name, Number, Tree
from compliance.language.entries import Rule
from compliance.linking.linked import Node, Ruleset
from compliance.record_types import member_name


def factors_of(ruleset: Ruleset) -> set[str]:
    """Finds the ids of the rules that stand as factors in the equations of a ruleset's checks.

    An equation is a formula for a quantity, such as a stress, or a plain product of numbers. The search follows
    equations down from each check, and stops at whatever has a role, comes from a table or is worked out otherwise.
    """
    factors: set[str] = set()
    seen: set[str] = set()
    waiting = [
        check.refs[name].id
        for check in ruleset.checks
        for name in (check.spec.demand, check.spec.capacity, *check.spec.required.names)
    ]
    while waiting:
        node = ruleset.nodes.get(waiting.pop())
        if node is None or node.own.id in seen or not isinstance(rule := node.spec, Rule):
            continue
        seen.add(node.own.id)
        is_quantity = bool(node.own.unit.symbol)
        is_equation = _is_equation(rule, is_quantity)
        if is_equation:
            waiting += _read_by_formulas(node, rule)
        is_fit = any(branch.empirical is not None for branch in rule.with_cases())
        if is_fit or not (is_equation and is_quantity):
            factors.add(node.own.id)
    # A requirement has no equation, but may hold a value against a tabulated limit.
    limits = (ruleset.nodes.get(ref.id) for requirement in ruleset.requirements for ref in requirement.refs.values())
    factors.update(node.own.id for node in limits if node and isinstance(node.spec, Rule) and node.spec.lookup)
    return {value_id for value_id in factors if _can_be_given(ruleset.nodes[value_id])}


def heading(node: Node, is_factor: bool) -> str:
    """Words what stands before the cause of a rule's gap. An inner value's name would mean nothing to the reader."""
    if is_factor:
        return f"{node.title} ({node.name}): "
    return f"{node.title}, {member_name(node.heading)}: " if node.member else f"{node.title}: "


def _is_equation(rule: Rule, is_quantity: bool) -> bool:
    if rule.role and not rule.per:
        return False
    ways = [branch for branch in rule.with_cases() if not (branch.branches or branch.refuse or branch.needs)]
    return bool(ways) and all(way.formula and (is_quantity or _is_product(way.formula.tree)) for way in ways)


def _is_product(tree: Tree) -> bool:
    if isinstance(tree, Arithmetic):
        return tree.operator in ("*", "/") and _is_product(tree.left) and _is_product(tree.right)
    return isinstance(tree, Name | Number)


def _read_by_formulas(node: Node, rule: Rule) -> Iterator[str]:
    """Yields what a rule's formulas read, without what only its conditions and limits do."""
    for branch in rule.with_cases():
        if branch.formula:
            yield from (node.refs[name].id for name in branch.formula.names)


def _can_be_given(node: Node) -> bool:
    # Giving a choice would only steer round a limit.
    return isinstance(node.spec, Rule) and not (
        node.spec.fixed or node.spec.choices or node.spec.index or node.is_safety
    )
