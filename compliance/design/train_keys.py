"""Finds the values that a key reaches in a design with stages, be it the whole train's or one stage's."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import combinations

from compliance.design.assemblies import written_under
from compliance.design.inputs import Keys, keys_of
from compliance.design.model import ACCEPTANCE, Design, Statement
from compliance.design.overrides import given_under, name_in_mesh, overridden
from compliance.design.stages import holds
from compliance.errors import UnplacedError, suggest
from compliance.language.entries import Input
from compliance.language.scope import MEMBER
from compliance.linking.linked import Node, Ruleset
from compliance.linking.stages import key_prefix, stage_and_key


def keys_of_design(design: Design) -> Keys:
    """Returns the keys that can be varied. In a train, those without a stage reach all stages that inherit them."""
    if not design.has_stages:
        return keys_of(design.rulesets, design.catalogue)
    return Keys(design.rulesets.values(), design.catalogue, dict(_keys_of_inputs(design)))


def _keys_of_inputs(design: Design) -> Iterator[tuple[str, list[str]]]:
    """Yields the id of each input, with the keys that reach it."""
    nodes = design.program.nodes
    said_by_stages = {
        _subject(nodes[value_id])
        for value_id, statement in design.stated.items()
        if value_id in nodes and stage_and_key(statement.key)[0]
    }
    for ruleset in design.rulesets.values():
        target, written = ruleset.target, written_under(design.written.data, key_prefix(ruleset).removesuffix("."))
        refused = target.assemblies[target.position.assembly].refuses if target.mesh else {}
        for value_id, node in ruleset.nodes.items():
            stage, key = stage_and_key(node.own.key)
            if key in refused:
                yield value_id, []
            elif stage and not holds(written, _group(key)) and _subject(node) not in said_by_stages:
                yield value_id, [node.own.key, key]


def _group(key: str) -> str:
    """Gives the part of a key that a stage takes over as a whole, such as a material."""
    return key if key.startswith("methods.") else ".".join(key.split(".")[:2])


def _subject(node: Node) -> tuple[str, str]:
    """Names what an input says in its stage. Inputs that say one thing in different ways have the same."""
    stage, key = stage_and_key(node.own.key)
    says = node.spec.alternative_group if isinstance(node.spec, Input) else None
    return stage, says.replace(MEMBER, node.member_name) if says else _group(key)


def given_nodes(design: Design, key: str) -> list[Node]:
    """Finds the rules that a given value's key replaces, in all stages and meshes. May raise `UnplacedError`."""
    stage, own = stage_and_key(key)
    method, name = given_under(own) or ("", "")
    of_stage = [ruleset for ruleset in design.rulesets.values() if stage in ("", ruleset.written_stage)]
    if not (rulesets := [ruleset for ruleset in of_stage if ruleset.folder.manifest.id == method]):
        running = (ruleset.folder.manifest.id for ruleset in of_stage)
        raise UnplacedError(f"{method} is not a method of this run", suggest(method, dict.fromkeys(running)))
    nodes = [overridden(in_mesh, ruleset) for ruleset in rulesets if (in_mesh := name_in_mesh(name, ruleset))]
    if reached := [node for node in nodes if not _is_given_more_narrowly(design.given.get(node.own.id), key)]:
        return reached
    raise UnplacedError("reaches no stage or mesh, since each has its own value", "Name the stage or the mesh too.")


def _is_given_more_narrowly(given: Statement | None, key: str) -> bool:
    def narrowness(of_key: str) -> tuple[bool, bool]:
        stage, own = stage_and_key(of_key)
        # Only the name of a mesh has a hyphen.
        return "-" in own.partition(".given.")[2], bool(stage)

    return given is not None and narrowness(given.key) > narrowness(key)


def ready_to_vary(design: Design, varied: Collection[str], keys: Keys) -> Design:
    """Files what a stage takes over from the train under its own keys, where one of these keys varies it there.

    What such a key displaces is dropped. Raises `UnplacedError` if the keys would get in each other's way.
    """
    if not design.has_stages:
        return design
    reached = {key: list(_reached(design, key, keys)) for key in varied}
    _refuse_overlaps(reached)
    if any(stage_and_key(key)[1].startswith("methods.") for key in varied) and not _names_methods(design):
        raise UnplacedError("names no methods, so their settings cannot be varied", "List them under methods.")
    own = [node for key, nodes in reached.items() if stage_and_key(key)[0] for node in nodes if node.own.key]
    subjects, groups = set(map(_subject, own)), {_staged_group(node) for node in own}
    stated = {}
    for value_id, statement in design.stated.items():
        node = design.program.nodes.get(value_id)
        if not node or stage_and_key(statement.key)[0] or _subject(node) not in subjects:
            stated[value_id] = statement
        elif _staged_group(node) in groups:
            stated[value_id] = replace(statement, key=node.own.key)
    return replace(design, stated=stated)


def _staged_group(node: Node) -> tuple[str, str]:
    stage, key = stage_and_key(node.own.key)
    return stage, _group(key)


def _reached(design: Design, key: str, keys: Keys) -> Iterator[Node]:
    # An unknown key is refused where its column is read.
    with suppress(UnplacedError):
        if given_under(stage_and_key(key)[1]):
            yield from given_nodes(design, key)
        else:
            yield from (node for nodes in keys.inputs_for(keys.in_full(key)) for node in nodes)


def _refuse_overlaps(reached: dict[str, list[Node]]) -> None:
    subjects = {
        key: {_subject(node) if node.own.key else node.own.id for node in nodes} for key, nodes in reached.items()
    }
    for one, other in combinations(subjects, 2):
        is_apart = stage_and_key(one)[0] != stage_and_key(other)[0] or given_under(stage_and_key(one)[1])
        if is_apart and subjects[one] & subjects[other]:
            raise UnplacedError(f"has {one} and {other} varied together", "Vary it for each stage or mesh, or for all.")


def _names_methods(design: Design) -> bool:
    def names(ruleset: Ruleset) -> bool:
        headings = (prefix + heading for prefix in ("", key_prefix(ruleset)) for heading in ("methods", ACCEPTANCE))
        return any(written_under(design.written.data, heading) for heading in headings)

    return bool(design.methods) or all(map(names, design.rulesets.values()))
