"""Finds the conversions of units that textbooks write into their formulas, and that are wrong between quantities."""

from collections.abc import Iterator

from compliance.errors import Problem
from compliance.formulas import tree
from compliance.language.entries import Rule
from compliance.language.kinds.formula import Fit
from compliance.linking.linked import Node

# By which textbooks convert speeds, torques and powers.
_CONVERSIONS = (60, 60_000, 9549, 9550, 5252, 33_000, 63_000, 63_025)
_REMEDY = "Leave it out, since formulas work on quantities; or declare the formula as `empirical`."


def conversion_problems(node: Node) -> Iterator[Problem]:
    """Finds such bare numbers in those of a rule's formulas that read a speed of rotation. A fit may have them."""
    if not isinstance(node.spec, Rule):
        return
    kinds = (branch.kind for branch in node.spec.with_cases() if not isinstance(branch.kind, Fit))
    for formula in (formula for kind in kinds for formula in kind.expressions()):
        if not any(node.refs[name].unit.symbol == "rpm" for name in formula.names):
            continue
        for part in tree.walk(formula.tree):
            if isinstance(part, tree.Number) and part.value in _CONVERSIONS and not part.unit.symbol:
                yield Problem(node.place, f"{part.text} looks like a conversion of units", _REMEDY)
