"""A train: stages that are each read as a design of their own, and then joined under ids such as `first/lewis`.

A stage's rules reach its neighbours' values as `previous.name` and `next.name`.
"""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from compliance.design.model import Design, StageInputs, Statement
from compliance.errors import InputError, Place, Problem, ProblemCollector
from compliance.language.entries import Input, Load
from compliance.language.forms import FIRST_STAGE, LATER_STAGE
from compliance.language.scope import ValueRef
from compliance.linking.linked import Linked, Node, Ruleset
from compliance.parsing.documents import Data, Document, KeyPath

TRAIN = "train"
MOST_STAGES = 20

# By name: each stage as a design, whether it is the first or a later one, and the methods that it names itself.
Stages = Mapping[str, tuple[Document, str, list[str]]]


def settings_key(ruleset: Ruleset) -> str:
    """Where the design keeps a method's options and given values."""
    own = f"methods.{ruleset.folder.manifest.id}"
    return f"{TRAIN}.{ruleset.stage}.{own}" if ruleset.stage else own


def refuse_train(design: Design) -> None:
    if any(ruleset.stage for ruleset in design.rulesets.values()):
        remedy = "Put one stage in a design of its own, with the speed and torque that `check --json` gives it."
        raise InputError(Problem(design.written.place(TRAIN), "cannot be sized, swept or run in a batch", remedy))


def stage_documents(document: Document, data: Mapping[str, Data], problems: ProblemCollector) -> Stages:
    """A stage has the design's sections with its own keys laid over them. So with its methods and their settings."""
    written, shared = data[TRAIN], {key: part for key, part in data.items() if key != TRAIN}
    listed = written if isinstance(written, dict) else {}
    if not 0 < len(listed) <= MOST_STAGES:
        remedy = "Put under it a name for each stage, in the order that the power takes; see docs/trains.md."
        problems.add(document.place(TRAIN), f"must name 1 to {MOST_STAGES} stages", remedy)
    stages = {}
    for position, (name, own) in enumerate(listed.items()):
        if not re.fullmatch(r"[A-Za-z0-9_-]+", name):
            problems.add(document.place(TRAIN, name), "is not a name for a stage", "Use letters, digits, - and _.")
        elif not isinstance(own, dict) or not own:
            problems.add(document.place(TRAIN, name), "must hold the keys of a design", "Write them under it.")
        else:
            merged = shared | {key: _overlaid(key, shared.get(key), part) for key, part in own.items()}
            lines: dict[KeyPath, int] = {**document.lines, **document.part(None, TRAIN, name).lines}
            named = list(map(str, _by_method(own.get("methods")) or ()))
            stages[name] = Document(document.file, merged, lines), LATER_STAGE if position else FIRST_STAGE, named
    problems.raise_any()
    return stages


def _overlaid(key: str, shared: Data, own: Data) -> Data:
    # A section is merged one level deep, so that a stage's material takes nothing over from another.
    if key == "methods":
        return _merged(_by_method(shared), _by_method(own), depth=3)
    return _merged(shared, own, depth=1)


def _by_method(written: Data) -> Data:
    ids = [written] if isinstance(written, str) else written
    return dict.fromkeys(map(str, ids)) if isinstance(ids, list) else written


def _merged(shared: Data, own: Data, depth: int) -> Data:
    if not (depth and isinstance(shared, dict) and isinstance(own, dict)):
        return shared if own is None and depth else own
    return shared | {key: _merged(shared.get(key), part, depth - 1) for key, part in own.items()}


def joined(cases: Mapping[str, StageInputs], document: Document, problems: ProblemCollector) -> StageInputs:
    problems.raise_any()
    names = list(cases)
    rulesets: dict[str, Ruleset] = {}
    stated: dict[str, Statement] = {}
    given: dict[str, Statement] = {}
    for name, before, after in zip(names, [None, *names], [*names[1:], None], strict=False):
        case = cases[name]
        stage = _Stage(name, cases, {"previous": before, "next": after}, problems)
        for ruleset in case.rulesets.values():
            rulesets[f"{name}/{ruleset.id}"] = stage.ruleset(ruleset, rulesets)
        for statements, whole in ((stage.not_displaced(case.stated, document), stated), (case.given, given)):
            whole |= {f"{name}/{key}": stage.statement(each, document) for key, each in statements.items()}
    materials = [material for case in cases.values() for material in case.materials]
    known = [key for case in cases.values() for key in case.known]
    not_run = [f"{name}/{key}" for name, case in cases.items() for key in case.not_run]
    return StageInputs(rulesets, stated, given, materials, (), known, not_run)


class _Stage:
    def __init__(
        self,
        name: str,
        cases: Mapping[str, StageInputs],
        neighbours: Mapping[str, str | None],
        problems: ProblemCollector,
    ) -> None:
        self._name, self._neighbours, self._problems = name, neighbours, problems
        self._nodes = {stage: _nodes(case) for stage, case in cases.items()}
        own = self._nodes[name].values()
        self._shared = {node.own.key for node in own if isinstance(node.spec, Input) and node.spec.shared}
        # Inputs of a neighbour that is not there, which are never stated.
        self._unstated: dict[str, Node] = {}

    def not_displaced(self, stated: Mapping[str, Statement], document: Document) -> dict[str, Statement]:
        specs = {key: node.spec for key, node in self._nodes[self._name].items() if key in stated}
        says = {key: spec.says for key, spec in specs.items() if isinstance(spec, Input) and spec.says}
        own = {key for key in says if self._writes(stated[key], document)}
        said = {says[key] for key in own}
        return {key: each for key, each in stated.items() if key in own or says.get(key) not in said}

    def _writes(self, statement: Statement, document: Document) -> bool:
        return _holds(_inside(document.data, TRAIN, self._name), statement.key)

    def statement(self, statement: Statement, document: Document) -> Statement:
        if not self._writes(statement, document):
            return statement
        key = f"{TRAIN}.{self._name}.{statement.key}"
        place = replace(statement.place, key=key)
        if statement.key in self._shared:
            self._problems.add(place, "is the whole train's, at its input", f"State it once, as {statement.key}.")
        return replace(statement, key=key, place=place)

    def ruleset(self, ruleset: Ruleset, earlier: Mapping[str, Ruleset]) -> Ruleset:
        key = f"{self._name}/{ruleset.id}"
        nodes = [self._bound(node, ruleset=key) for node in ruleset.nodes.values()]
        criteria: dict[str, Any] = {
            heading: tuple(map(self._bound, getattr(ruleset, heading)))
            for heading in ("scope", "checks", "requirements", "advisories", "conflicts")
        }
        unstated = [node for node in self._unstated.values() if node.ruleset == key]
        return replace(
            ruleset,
            id=key,
            stage=self._name,
            uses=tuple(earlier[f"{self._name}/{used.id}"] for used in ruleset.uses),
            nodes={node.own.id: node for node in (*nodes, *unstated)},
            loops={self._id(root): frozenset(map(self._id, loop)) for root, loop in ruleset.loops.items()},
            selectors=tuple(
                replace(each, wanted={self._id(key): value for key, value in each.wanted.items()})
                for each in ruleset.selectors
            ),
            load=ruleset.load and self._load(ruleset.load),
            **criteria,
        )

    def _load(self, load: Linked[Load]) -> Linked[Load]:
        """A margin is quoted as a rating of the whole train, which is that of its first stage."""
        bound: Linked[Load] = self._bound(load)
        rating, first = load.refs[load.spec.rating], next(iter(self._nodes))
        if rating.id not in self._nodes[first]:
            return bound
        return replace(bound, refs={**bound.refs, load.spec.rating: replace(rating, id=f"{first}/{rating.id}")})

    def _bound(self, bound: Linked[Any], **more: Any) -> Any:
        refs = {reference: self._handle(ref, bound.place) for reference, ref in bound.refs.items()}
        return replace(bound, own=self._handle(bound.own, bound.place), refs=refs, **more)

    def _id(self, value_id: str) -> str:
        return f"{self._name}/{value_id}"

    def _handle(self, ref: ValueRef, place: Place) -> ValueRef:
        neighbour, _, value_id = ref.id.rpartition("/")
        stage = self._neighbours[neighbour] if neighbour else self._name
        if not neighbour or (stage and value_id in self._nodes[stage]):
            key = f"{TRAIN}.{stage}.{ref.key}" if ref.key and ref.key not in self._shared else ref.key
            return replace(ref, id=value_id and f"{stage}/{value_id}", key=key)
        node = self._nodes[self._name][value_id]
        if not isinstance(node.spec, Input):
            self._problems.add(place, f"{self._name} has no {neighbour} stage with {value_id}", "Correct the ruleset.")
        name, ruleset = f"{neighbour}_{node.name}", self._id(node.ruleset)
        own = replace(ref, id=f"{ruleset}.{name}", key=f"{ref.key} of a {neighbour} stage")
        self._unstated[own.id] = replace(node, name=name, own=own, ruleset=ruleset)
        return own


def _nodes(case: StageInputs) -> dict[str, Node]:
    return {key: node for ruleset in case.rulesets.values() for key, node in ruleset.nodes.items()}


def _inside(data: Any, *trail: str) -> Any:
    return _inside(data[trail[0]], *trail[1:]) if trail else data


def _holds(data: Data, key: str) -> bool:
    """Whether the key is written here, nested or with dots, or comes with a material that is named here."""
    if not isinstance(data, dict):
        return data is not None
    within = ((part, key[len(name) + 1 :]) for name, part in data.items() if f"{key}.".startswith(f"{name}."))
    return not key or any(_holds(part, rest) for part, rest in within)
