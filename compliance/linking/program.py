"""All the rulesets that rate a design, as one graph of values. Designs with the same rulesets share it."""

from collections.abc import Iterable, Mapping
from functools import cached_property, lru_cache

from compliance.linking.graph import Edges, edges_of, reachable, reversed_edges
from compliance.linking.indices import indices_closed_by
from compliance.linking.linked import Node, Ruleset


class Program:
    """The values of some linked rulesets, and which of them read which."""

    def __init__(self, rulesets: tuple[Ruleset, ...]) -> None:
        self.rulesets = rulesets
        self.nodes: Mapping[str, Node] = {key: node for ruleset in rulesets for key, node in ruleset.nodes.items()}
        # For each root, the values that depend on its unknown and feed its equation.
        self.loops = {root: loop for ruleset in rulesets for root, loop in ruleset.loops.items()}
        self._varying: dict[str, frozenset[str]] = {}
        self._under: dict[str, frozenset[str]] = {}

    @cached_property
    def _edges(self) -> Edges:
        return edges_of(self.nodes)

    @cached_property
    def _readers(self) -> Edges:
        return reversed_edges(self._edges)

    def inputs_under(self, prefix: str) -> frozenset[str]:
        """Finds the ids of the inputs whose keys start with a prefix."""
        if prefix not in self._under:
            self._under[prefix] = frozenset(key for key, node in self.nodes.items() if node.own.key.startswith(prefix))
        return self._under[prefix]

    def resting_on(self, value_ids: Iterable[str]) -> set[str]:
        """Finds all that may depend on these values, themselves included."""
        causes = set(value_ids)
        return causes | reachable(self._readers, causes)

    def behind(self, value_ids: Iterable[str]) -> set[str]:
        """Finds all that these values may depend on."""
        return reachable(self._edges, value_ids)

    def varying_with(self, index_id: str) -> frozenset[str]:
        """Finds the values that differ between the places of an index, itself included. Sums over it do not."""
        if index_id not in self._varying:
            found, waiting = {index_id}, [index_id]
            while waiting:
                for reader in self._readers.get(waiting.pop(), ()):
                    if reader not in found and index_id not in indices_closed_by(self.nodes[reader]):
                        found.add(reader)
                        waiting.append(reader)
            self._varying[index_id] = frozenset(found)
        return self._varying[index_id]

    def leading_to(self, result: str, cause: str) -> set[str]:
        """Finds the values through which `cause` reaches `result`, with both ends."""
        return self.resting_on([cause]) & (reachable(self._edges, [result]) | {result, cause})


@lru_cache(maxsize=32)
def program_of(rulesets: tuple[Ruleset, ...]) -> Program:
    """Returns the program of these rulesets, which are in running order."""
    return Program(rulesets)
