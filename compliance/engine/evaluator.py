"""What the tracer and the compiled engine have in common."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Protocol

from compliance.design.model import Design, Statement
from compliance.errors import InputError, Place, Problem
from compliance.language.branch import examine_limits
from compliance.language.scope import Gap, ValueSource
from compliance.linking.linked import Node, Ruleset


class Evaluator(ValueSource, Protocol):
    """The values of one design."""

    design: Design
    # For each ruleset, why the design lies outside its scope. Empty if it lies inside.
    out_of_scope: dict[str, tuple[Gap, ...]]


def examine_scope(ruleset: Ruleset, evaluator: Evaluator) -> tuple[tuple[Gap, ...], list[str]]:
    """Finds why a design is outside a ruleset's scope, and which values were read to tell.

    The evaluator must know that already of the rulesets that this one uses.
    """
    gaps = [gap for used in ruleset.uses for gap in evaluator.out_of_scope[used.id]]
    if not gaps and ruleset.uncovered:
        gaps = [Gap(ruleset.uncovered)]
    read = [key for selector in ruleset.selectors for key in selector.wanted if evaluator.is_stated(key)]
    for limit in ruleset.scope:
        scope = limit.scope(evaluator)
        keys = tuple(ref.key for ref in limit.refs.values() if ref.key)
        _, broken = examine_limits([limit.spec], scope)
        gaps += (replace(gap, keys=gap.keys or keys) for gap in broken)
        read += scope.uses
    return tuple(dict.fromkeys(gaps)), read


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
