"""The dependencies among a ruleset's values: the loops of roots, and cycles."""

from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

from compliance.errors import InputError, Problem
from compliance.language.entries import Input, Rule
from compliance.linking.linked import Node, Ruleset

Edges = Mapping[str, Iterable[str]]


def edges_of(nodes: Mapping[str, Node]) -> dict[str, set[str]]:
    """Maps each value to those that it may read."""
    return {key: {ref.id for ref in node.refs.values()} for key, node in nodes.items()}


def reachable(edges: Edges, starts: Iterable[str]) -> set[str]:
    """Finds all that one or more edges lead to from the starts."""
    reached: set[str] = set()
    waiting = [target for start in starts for target in edges.get(start, ())]
    while waiting:
        if (key := waiting.pop()) not in reached:
            reached.add(key)
            waiting += edges.get(key, ())
    return reached


def reversed_edges(edges: Edges) -> Edges:
    """Turns the edges round, so that they lead from each value to its readers."""
    readers: dict[str, list[str]] = {}
    for reader, targets in edges.items():
        for target in targets:
            readers.setdefault(target, []).append(reader)
    return readers


def between(edges: Edges, result: str, causes: Iterable[str]) -> set[str]:
    """Finds the values, `result` among them, that feed `result` and depend on one of `causes`."""
    return (reachable(edges, [result]) | {result}) & reachable(reversed_edges(edges), causes)


def within_reach(ruleset: Ruleset) -> list[Node]:
    """Lists the values that some design would make a ruleset work out. A library may bring others, unread."""
    criteria = (*ruleset.checks, *ruleset.requirements, *ruleset.advisories, *ruleset.conflicts, *ruleset.scope)
    wanted = {ref.id for criterion in criteria for ref in criterion.refs.values()}
    wanted |= {key for key, node in ruleset.nodes.items() if not node.on_demand or _is_reported(node)}
    wanted |= {key for node in ruleset.nodes.values() for key in node.tabulated.values()}
    wanted |= reachable(edges_of(ruleset.nodes), wanted)
    return [node for key, node in ruleset.nodes.items() if key in wanted]


def _is_reported(node: Node) -> bool:
    return isinstance(node.spec, Input) and node.spec.result


def refusal(node: Node, cause: str, remedy: str) -> InputError:
    """Makes the error that refuses a ruleset at one of its values."""
    return InputError(Problem(node.place, cause, remedy))


def loops_of(nodes: Mapping[str, Node]) -> dict[str, frozenset[str]]:
    """Finds each root's loop, and refuses any other way for a value to depend on itself."""
    edges = edges_of(nodes)
    for key, node in nodes.items():
        # An index works out what ranks its places at each of them, and so does not wait for that.
        if isinstance(node.spec, Rule) and node.spec.index:
            edges[key] = set()
    roots = [key for key, node in nodes.items() if isinstance(node.spec, Rule) and node.spec.solves()]
    loops = {root: frozenset(between(edges, root, [root])) for root in roots}
    for root, loop in loops.items():
        if not loop:
            raise refusal(nodes[root], "its equation does not depend on it", "Use the rule's own name as the unknown.")
        if others := loop.intersection(roots) - {root}:
            raise refusal(nodes[root], f"its equation runs through the root {min(others)}", "Solve one at a time.")
        edges[root] -= loop
    try:
        TopologicalSorter(edges).prepare()
    except CycleError as error:
        cycle = [nodes[key] for key in reversed(error.args[1])]
        path = " → ".join(node.name for node in cycle)
        remedy = "Break the cycle, or make one of them a root. A replacement reads its original as `inherited`."
        first = min(cycle, key=lambda node: (not node.is_as_written, node.place.line or 0))
        raise refusal(first, f"depends on itself: {path}", remedy) from None
    return loops
