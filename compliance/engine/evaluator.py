"""What the tracer and the compiled engine have in common."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Protocol

from compliance.design.model import Design, Statement
from compliance.errors import InputError, Place, Problem
from compliance.formulas.expression import Expression
from compliance.language.scope import Gap, ValueSource
from compliance.linking.linked import Linked, Node

RESTS_ON_ITSELF = "Its bounds, limits or conditions depend on the root itself. Correct the ruleset."


class Evaluator(ValueSource, Protocol):
    """The values of one design."""

    design: Design
    # For each ruleset, why the design lies outside its scope. Empty if it lies inside.
    out_of_scope: dict[str, tuple[Gap, ...]]

    def decide(self, linked: Linked[Any], condition: Expression) -> bool:
        """Tells whether one of an entry's conditions holds, or raises `NoValue` if that cannot be known."""


def stated_in_another_unit(node: Node, stated: Mapping[str, Statement]) -> Statement | None:
    """Finds what the design states under an unstated input's key, as hours where the input takes cycles.

    The input's default must not stand in then.
    """
    if not node.shares_key:
        return None
    return next((statement for statement in stated.values() if statement.key == node.own.key), None)


@contextmanager
def recursion_guard(design: Design) -> Iterator[None]:
    """Turns a chain of rules that overflows Python's stack into an error for the user."""
    try:
        yield
    except RecursionError:
        cause = "its rulesets hold a chain of rules too long to follow"
        raise InputError(Problem(Place(design.file), cause, "Keep each chain under 100 rules.")) from None
