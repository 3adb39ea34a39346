"""Finds cases at whose edge the value steps, by working the rule on both sides of it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial, reduce

from compliance.authoring.branches import WrittenBranch
from compliance.authoring.lint.edges import Edge, alternatives, is_on_a_count
from compliance.authoring.lint.probes import BESIDE, Probe, beside, satisfying
from compliance.errors import Problem
from compliance.formulas import tree
from compliance.formulas.dimensions import NumberType
from compliance.formulas.figures import quantity
from compliance.formulas.notation import in_plain_text
from compliance.language.kinds.cases import Cases
from compliance.language.limits import WorkBudget
from compliance.language.scope import NoValue
from compliance.linking.linked import Node

# The rounded constants of published fits leave smaller steps than this.
_TOLERATED = 0.005
_REMEDY = "Correct a constant; or if the source steps there, say so under `jump`."


def jump_problems(rule: WrittenBranch, node: Node, nodes: Mapping[str, Node], budget: WorkBudget) -> Iterator[Problem]:
    """Finds the edges of a rule's cases at which its value steps, unless the rule declares that under `jump`."""
    if isinstance(node.own.value_type, NumberType):
        yield from _among_cases(rule, node, Probe(nodes, budget, {}))


def _among_cases(owner: WrittenBranch, node: Node, probe: Probe) -> Iterator[Problem]:
    if owner.branch.jump:
        return
    for index, case in enumerate(owner.cases):
        if not case.branch.when:
            yield from _among_cases(case, node, probe)
            continue
        for parts in alternatives(case.branch.when.tree):
            probe.budget.spend(node.steps, node.place)
            inside = reduce(partial(satisfying, node), parts, probe)
            yield from _among_cases(case, node, inside)
            for edge in (part for part in parts if isinstance(part, Edge) and part.sign != "=="):
                if owner.takes_first_case and not case.branch.jump and not is_on_a_count(edge, node, probe.nodes):
                    with suppress(NoValue):
                        yield from _at_edge(edge, owner.cases, index, node, inside)


def _at_edge(edge: Edge, cases: Sequence[WrittenBranch], index: int, node: Node, probe: Probe) -> Iterator[Problem]:
    """Compares the case at `index`, just inside one of its edges, with the later cases just outside."""
    outside, inside = map(node.scope, beside(edge, node, probe))
    names = set(edge.expression.names)
    conditions = [(case.branch.when, case.branch) for case in cases]
    # An earlier case that holds there has this edge as its own, or hides it.
    if any(when and names.intersection(when.names) and outside.decide(when) for when, _ in conditions[:index]):
        return
    values = [
        float(cases[index].branch.derive(inside).value),
        float(Cases(conditions[index + 1 :]).derive(outside).value),
    ]
    # A value that starts from 0 at the edge has already moved a little beside it.
    from_zero = 0 in values or (isinstance(edge.limit, tree.Number) and edge.limit.value == 0)
    if not math.isclose(*values, rel_tol=_TOLERATED, abs_tol=1000 * BESIDE if from_zero else 0):
        step = " to ".join(quantity(value, node.own.unit.symbol, digits=4) for value in values)
        cause = f"jumps where {in_plain_text(edge.subject)} passes {in_plain_text(edge.limit)}, as from {step}"
        yield Problem(cases[index].place, cause, _REMEDY)
