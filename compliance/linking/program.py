"""All the rulesets that rate a design, as one graph of values. Designs with the same rulesets share it."""

from collections.abc import Iterable, Mapping
from functools import cached_property, lru_cache

from compliance.linking.graph import Edges, edges_of, reachable, reversed_edges
from compliance.linking.linked import Node, Ruleset


class Program:
    """The values of some linked rulesets, and which of them read which."""

    def __init__(self, rulesets: tuple[Ruleset, ...]) -> None:
        self.rulesets = rulesets
        self.nodes: Mapping[str, Node] = {key: node for ruleset in rulesets for key, node in ruleset.nodes.items()}
        # For each root, the values that depend on its unknown and feed its equation.
        self.loops = {root: loop for ruleset in rulesets for root, loop in ruleset.loops.items()}

    @cached_property
    def _edges(self) -> Edges:
        return edges_of(self.nodes)

    @cached_property
    def _readers(self) -> Edges:
        return reversed_edges(self._edges)

    def resting_on(self, value_ids: Iterable[str]) -> set[str]:
        """Finds all that may depend on these values, themselves included."""
        causes = set(value_ids)
        return causes | reachable(self._readers, causes)

    def leading_to(self, result: str, cause: str) -> set[str]:
        """Finds the values through which `cause` reaches `result`, with both ends."""
        return self.resting_on([cause]) & (reachable(self._edges, [result]) | {result, cause})


@lru_cache(maxsize=32)
def program_of(rulesets: tuple[Ruleset, ...]) -> Program:
    """Returns the program of these rulesets, which are in running order."""
    return Program(rulesets)
