"""Links the stages of a train: each stage's rulesets are copied under ids such as `first/lewis`.

A stage's rules reach its neighbours' values as `previous.name` and `next.name`.
"""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, TypeVar

from compliance.errors import Place, ProblemCollector
from compliance.language.entries import Input, Load
from compliance.language.forms import NEIGHBOURS
from compliance.language.scope import ValueRef
from compliance.linking.linked import Linked, Node, Ruleset
from compliance.linking.program import program_of
from compliance.value_ids import MethodId, ValueId

# The key of a design under which its stages stand.
TRAIN = "train"

# Each stage's name and its rulesets, in the order that the power takes.
Train = tuple[tuple[str, tuple[Ruleset, ...]], ...]
AnyLinked = TypeVar("AnyLinked", bound=Linked[Any])


@lru_cache(maxsize=16)
def join_stages(train: Train) -> Mapping[str, Ruleset]:
    """Returns the rulesets of all stages in running order, with the references between neighbours resolved."""
    nodes = {stage: program_of(rulesets).nodes for stage, rulesets in train}
    prefixes = {stage: key_prefix(replace(rulesets[0], stage=stage)) for stage, rulesets in train if rulesets}
    with_ends = [None, *nodes, None]
    problems = ProblemCollector()
    joined: dict[str, Ruleset] = {}
    for position, (stage, rulesets) in enumerate(train):
        neighbours = dict(zip(NEIGHBOURS, (with_ends[position], with_ends[position + 2]), strict=True))
        linker = _StageLinker(stage, nodes, prefixes, neighbours, _supplied(rulesets, problems), problems)
        for ruleset in rulesets:
            copy = linker.ruleset(ruleset, joined)
            joined[copy.id] = copy
    problems.raise_any()
    return joined


def _supplied(rulesets: tuple[Ruleset, ...], problems: ProblemCollector) -> dict[str, ValueRef]:
    """Finds, by the id of each rule that a later ruleset `supplies`, the value that is read in its place."""
    supplied = {}
    for ruleset in rulesets:
        for value_id, name in ruleset.folder.manifest.supplies.items():
            wanted, own = ruleset.readable.get(value_id), ruleset.nodes.get(str(ValueId(ruleset.id, name)))
            if wanted and own and not wanted.own.key and wanted.own.unit is own.own.unit:
                supplied[value_id] = own.own
            else:
                remedy = "Name a rule of a used ruleset as id.name, and a value of this one in the same unit."
                problems.add(ruleset.folder.document.place("supplies"), f"{name} cannot stand for {value_id}", remedy)
    return supplied


def key_prefix(ruleset: Ruleset) -> str:
    """Returns what the keys of a ruleset's stage start with, the dot included. It is empty outside a train."""
    return f"{TRAIN}.{ruleset.written_stage}." if ruleset.written_stage else ""


def stage_and_key(key: str) -> tuple[str, str]:
    """Splits `train.first.mesh.module` into the stage and the key within it. Other keys have an empty stage."""
    match key.split(".", 2):
        case [train, stage, rest] if train == TRAIN:
            return stage, rest
    return "", key


def shared_keys(nodes: Mapping[str, Node]) -> set[str]:
    """Finds the keys that a train states once, for all its stages."""
    return {node.own.key for node in nodes.values() if isinstance(node.spec, Input) and node.spec.shared}


def in_stage(stage: str, value_id: str) -> str:
    """Returns the id that a value has in a stage of a train."""
    return str(ValueId.parse(value_id).in_stage(stage))


class _StageLinker:
    def __init__(
        self,
        stage: str,
        nodes: Mapping[str, Mapping[str, Node]],
        prefixes: Mapping[str, str],
        neighbours: Mapping[str, str | None],
        supplied: Mapping[str, ValueRef],
        problems: ProblemCollector,
    ) -> None:
        self._supplied, self._prefixes = supplied, prefixes
        self._stage, self._nodes, self._neighbours, self._problems = stage, nodes, neighbours, problems
        self._shared = shared_keys(nodes[stage])
        # Inputs of a neighbour that is not there, which are never stated.
        self._unstated: dict[str, Node] = {}

    def ruleset(self, ruleset: Ruleset, earlier: Mapping[str, Ruleset]) -> Ruleset:
        """Copies a ruleset into the stage. `earlier` has the copies of those that it uses."""
        method = self._method(ruleset.id)
        nodes = [self._node(node, method) for node in ruleset.nodes.values()]
        criteria: dict[str, Any] = {
            heading: tuple(map(self._entry, getattr(ruleset, heading)))
            for heading in ("scope", "checks", "requirements", "advisories", "conflicts", "alternatives", "provisional")
        }
        unstated = [node for node in self._unstated.values() if node.ruleset == method]
        return replace(
            ruleset,
            id=method,
            stage=self._stage,
            uses=tuple(earlier[self._method(used.id)] for used in ruleset.uses),
            nodes={node.own.id: node for node in (*nodes, *unstated)},
            loops={self._id(root): frozenset(map(self._id, loop)) for root, loop in ruleset.loops.items()},
            selectors=tuple(
                replace(selector, wanted={self._id(key): value for key, value in selector.wanted.items()})
                for selector in ruleset.selectors
            ),
            load=ruleset.load and self._load(ruleset.load),
            search=ruleset.search and self._entry(ruleset.search),
            **criteria,
        )

    def _node(self, node: Node, method: str) -> Node:
        tabulated = {name: self._id(value_id) for name, value_id in node.tabulated.items()}
        return replace(self._entry(node), ruleset=method, tabulated=tabulated)

    def _load(self, load: Linked[Load]) -> Linked[Load]:
        """Copies the load. What a margin quotes is the whole train's, and so that of its first or its last stage."""
        copy, spec, stages = self._entry(load), load.spec, list(self._nodes)
        ends = dict.fromkeys((spec.rating, *spec.also), stages[0]) | dict.fromkeys(spec.at_output, stages[-1])
        quoted = {
            name: replace(load.refs[name], id=in_stage(stage, load.refs[name].id))
            for name, stage in ends.items()
            if load.refs[name].id in self._nodes[stage]
        }
        return replace(copy, refs={**copy.refs, **quoted})

    def _entry(self, entry: AnyLinked) -> AnyLinked:
        refs = {name: self._ref(self._supplied.get(ref.id, ref), entry.place) for name, ref in entry.refs.items()}
        # A check or a limit has no value, and so no id, of its own.
        return replace(entry, own=self._ref(entry.own, entry.place) if entry.own.id else entry.own, refs=refs)

    def _method(self, ruleset: str) -> str:
        return str(MethodId(self._stage, ruleset))

    def _id(self, value_id: str) -> str:
        return in_stage(self._stage, value_id)

    def _ref(self, ref: ValueRef, place: Place) -> ValueRef:
        # Until now `previous` or `next` has stood in the place of a stage's name.
        neighbour, value_id = ValueId.parse(ref.id).stage, in_stage("", ref.id)
        stage = self._neighbours[neighbour] if neighbour else self._stage
        if stage and (not neighbour or value_id in self._nodes[stage]):
            # A neighbour's members may have other sections.
            key = self._nodes[stage][value_id].own.key if neighbour else ref.key
            key = self._prefixes[stage] + key if key and key not in self._shared else key
            return replace(ref, id=in_stage(stage, value_id), key=key)
        node = self._nodes[self._stage][value_id]
        if not isinstance(node.spec, Input):
            self._problems.add(place, f"{self._stage} has no {neighbour} stage with {value_id}", "Correct the ruleset.")
        own_id = ValueId(self._method(node.ruleset), f"{neighbour}_{node.name}")
        own = replace(ref, id=str(own_id), key=f"{ref.key} of a {neighbour} stage")
        self._unstated[own.id] = replace(node, name=own_id.name, own=own, ruleset=own_id.method)
        return own
