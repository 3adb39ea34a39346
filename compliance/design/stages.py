"""Reads a train or an assembly: each pair as a design of its own, whose statements are then put together."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import NamedTuple

from compliance.catalogue.synonyms import MEMBER
from compliance.design.assemblies import assembly_in, mesh_documents, section_of, written_under
from compliance.design.model import ACCEPTANCE, EVERY_MODE, REQUIRED, StageInputs, Statement
from compliance.errors import ProblemCollector
from compliance.language.assemblies import Assembly, Position
from compliance.language.entries import Input
from compliance.language.forms import FIRST_STAGE, LATER_STAGE
from compliance.linking.linked import Node, Ruleset
from compliance.linking.program import program_of
from compliance.linking.stages import TRAIN, in_stage, join_stages, key_prefix, shared_keys
from compliance.parsing.documents import Data, Document, KeyPath
from compliance.value_ids import EntryName, MethodId

MOST_STAGES = 20


class Pair(NamedTuple):
    """A single pair, a stage of a train or a mesh of an assembly, as a design of its own."""

    document: Document
    position: Position = Position("")
    # The methods that its stage names itself.
    named: Sequence[str] = ()
    # The other meshes of its assembly.
    beside: Sequence[Position] = ()


def written_stage(name: str, inputs: StageInputs) -> str:
    """Returns the name under which the design's `train` has a pair. Empty if the design is no train."""
    is_mesh = any(ruleset.target.mesh for ruleset in inputs.rulesets.values())
    return MethodId.parse(name).stage if is_mesh else name


def given_key(ruleset: Ruleset, node: Node) -> str:
    """Returns the key under which a design gives a rule's value, for this stage or mesh alone."""
    name = EntryName(EntryName.parse(node.name).base, node.parts.get(node.member, node.member))
    mesh = f"{ruleset.target.position.mesh}/" if ruleset.target.mesh else ""
    return f"{key_prefix(ruleset)}methods.{ruleset.folder.manifest.id}.given.{mesh}{name}"


def pairs_of(document: Document, assemblies: Mapping[str, Assembly], problems: ProblemCollector) -> dict[str, Pair]:
    """Splits a design into its pairs, by their names. A single pair has an empty name."""
    assert isinstance(document.data, dict)
    stages = _stages(document, document.data, assemblies, problems) if TRAIN in document.data else {"": Pair(document)}
    pairs = {}
    for name, stage in stages.items():
        assert isinstance(stage.document.data, dict)
        if not (assembly := assembly_in(stage.document.data, assemblies)):
            pairs[name] = stage
            continue
        in_train = stage.position.in_train or FIRST_STAGE
        meshes = list(mesh_documents(stage.document, in_train, assembly, assemblies[assembly], problems))
        for mesh, position in meshes:
            beside = [other for _, other in meshes if other != position]
            pairs[str(MethodId(name, position.mesh))] = Pair(mesh, position, stage.named, beside)
    return pairs


def _stages(
    document: Document, data: Mapping[str, Data], assemblies: Mapping[str, Assembly], problems: ProblemCollector
) -> dict[str, Pair]:
    """Makes a design of each stage: the train's sections and methods, with the stage's own laid over them."""
    written, of_train = data[TRAIN], {key: part for key, part in data.items() if key != TRAIN}
    listed = written if isinstance(written, dict) else {}
    if not 0 < len(listed) <= MOST_STAGES:
        remedy = "Put under it a name for each stage, from input to output; see docs/trains.md."
        problems.add(document.place(TRAIN), f"must name 1 to {MOST_STAGES} stages", remedy)
    kinds = {name: assembly_in(part, assemblies) for name, part in listed.items() if isinstance(part, dict)}
    sections = {kind: _own_sections(kind, assemblies) for kind in kinds.values()}
    stages = {}
    for position, (name, of_stage) in enumerate(listed.items()):
        if not re.fullmatch(r"[A-Za-z0-9_-]+", name):
            problems.add(document.place(TRAIN, name), "is not a name for a stage", "Use letters, digits, - and _.")
        if not isinstance(of_stage, dict) or not of_stage:
            problems.add(document.place(TRAIN, name), "must hold the keys of a design", "Write them under it.")
        else:
            # The train's sections for another kind of stage are left to those. If there is none, they are refused.
            of_others = set[str]().union(*sections.values()) - sections[kinds[name]]
            shared = {key: part for key, part in of_train.items() if section_of(key) not in of_others}
            merged = shared | {key: _overlaid(key, shared.get(key), part) for key, part in of_stage.items()}
            lines: dict[KeyPath, int] = {**document.lines, **document.part(None, TRAIN, name).lines}
            named = [str(key) for heading in (ACCEPTANCE, "methods") for key in _by_method(of_stage.get(heading)) or ()]
            in_train = Position(LATER_STAGE if position else FIRST_STAGE)
            stages[name] = Pair(Document(document.file, merged, lines), in_train, named)
            if kinds[name] and (plain := set(assemblies[kinds[name]].members).intersection(map(section_of, shared))):
                remedy = f"Put its keys under {', '.join(assemblies[kinds[name]].parts)}."
                problems.add(document.place(min(plain)), "is a section that no stage of this train has", remedy)
                problems.raise_any()
    return stages


def _own_sections(kind: str, assemblies: Mapping[str, Assembly]) -> set[str]:
    """Finds the sections that only an assembly has, or with an empty name only a plain pair."""
    if kind:
        return {kind, *assemblies[kind].parts}
    return {member for assembly in assemblies.values() for member in assembly.members}


def _overlaid(key: str, shared: Data, of_stage: Data) -> Data:
    # A section is merged one level deep, so that a stage's material takes nothing over from another.
    if key == "methods":
        return _merged(_by_method(shared), _by_method(of_stage), depth=3)
    if key == REQUIRED and isinstance(shared, str) and isinstance(of_stage, dict):
        return {EVERY_MODE: shared} | of_stage
    return _merged(shared, of_stage, depth=1)


def _by_method(written: Data) -> Data:
    ids = [written] if isinstance(written, str) else written
    return dict.fromkeys(map(str, ids)) if isinstance(ids, list) else written


def _merged(shared: Data, of_stage: Data, depth: int) -> Data:
    if not (depth and isinstance(shared, dict) and isinstance(of_stage, dict)):
        return shared if of_stage is None and depth else of_stage
    return shared | {key: _merged(shared.get(key), part, depth - 1) for key, part in of_stage.items()}


def joined(stages: Mapping[str, StageInputs], document: Document, problems: ProblemCollector) -> StageInputs:
    """Puts the pairs of a train or an assembly together, as the inputs of one design."""
    problems.raise_any()
    stated: dict[str, Statement] = {}
    given: dict[str, Statement] = {}
    for name, inputs in stages.items():
        stage = _Stage(name, inputs, document, problems)
        stated |= stage.placed(stage.not_displaced(inputs.stated))
        given |= stage.placed(inputs.given)
    rulesets = join_stages(tuple((name, tuple(inputs.rulesets.values())) for name, inputs in stages.items()))
    materials = [material for inputs in stages.values() for material in inputs.materials]
    known = [method for inputs in stages.values() for method in inputs.known]

    def of_all_stages(methods: Callable[[StageInputs], Sequence[str]]) -> list[str]:
        return [str(MethodId(name, method)) for name, inputs in stages.items() for method in methods(inputs)]

    not_run, acceptance = of_all_stages(attrgetter("not_run")), of_all_stages(attrgetter("acceptance"))
    cross_checks = of_all_stages(attrgetter("cross_checks"))
    passed_over = list(dict.fromkeys(method for inputs in stages.values() for method in inputs.passed_over))
    return StageInputs(rulesets, stated, given, materials, (), known, not_run, acceptance, cross_checks, passed_over)


class _Stage:
    """Tells what a stage writes itself from what it takes over from the train."""

    def __init__(self, name: str, inputs: StageInputs, document: Document, problems: ProblemCollector) -> None:
        self._name, self._problems = name, problems
        self._nodes = program_of(tuple(inputs.rulesets.values())).nodes
        self._shared = shared_keys(self._nodes)
        self._prefix = f"{TRAIN}.{stage}." if (stage := written_stage(name, inputs)) else ""
        self._written = written_under(document.data, self._prefix.removesuffix(".")) if self._prefix else None

    def not_displaced(self, stated: Mapping[str, Statement]) -> dict[str, Statement]:
        """Drops the train's statements where the stage says the same thing by another input."""
        specs = {key: node.spec for key, node in self._nodes.items() if key in stated}
        groups = {
            key: spec.alternative_group.replace(MEMBER, self._nodes[key].member)
            for key, spec in specs.items()
            if isinstance(spec, Input) and spec.alternative_group
        }
        written_here = {key for key in groups if holds(self._written, stated[key].key)}
        displaced = {groups[key] for key in written_here}
        return {
            key: statement
            for key, statement in stated.items()
            if key in written_here or groups.get(key) not in displaced
        }

    def placed(self, statements: Mapping[str, Statement]) -> dict[str, Statement]:
        """Gives statements the ids and the keys that they have in the train."""
        return {in_stage(self._name, key): self._with_full_key(statement) for key, statement in statements.items()}

    def _with_full_key(self, statement: Statement) -> Statement:
        if not holds(self._written, statement.key):
            return statement
        key = self._prefix + statement.key
        place = replace(statement.place, key=key)
        if statement.key in self._shared:
            self._problems.add(place, "is the whole train's, at its input", f"State it once, as {statement.key}.")
        return replace(statement, key=key, place=place)


def holds(data: Data, key: str) -> bool:
    """Tells whether a key is written here, nested or with dots, or comes with a material that is named here."""
    if not isinstance(data, dict):
        return data is not None
    within = ((part, key[len(name) + 1 :]) for name, part in data.items() if f"{key}.".startswith(f"{name}."))
    return not key or any(holds(part, rest) for part, rest in within)
