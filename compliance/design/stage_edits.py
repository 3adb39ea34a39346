"""Changes one stage of a train, and leaves the others as they are."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from compliance.design.editing import edited
from compliance.design.model import Design
from compliance.linking.linked import Ruleset
from compliance.linking.stages import TRAIN, join_stages, key_prefix
from compliance.value_ids import ValueId


def unjoined(design: Design, stage: str) -> dict[str, Ruleset]:
    """Loads a stage's rulesets as they are before the stages are joined, with the ids and keys of a single pair."""
    rulesets = [ruleset for ruleset in design.rulesets.values() if ruleset.stage == stage]
    if not stage:
        return {ruleset.id: ruleset for ruleset in rulesets}
    ids = ((ruleset.folder.manifest.id, ruleset.target) for ruleset in rulesets)
    load = design.catalogue.load
    return {key: load(key, "" if target.form == target.usual else target.form, target.stage) for key, target in ids}


def with_ruleset(design: Design, stage: str, ruleset: Ruleset) -> Mapping[str, Ruleset]:
    """Returns the design's rulesets with one more in a stage. A single pair's stage has an empty name."""
    if not stage:
        return {**design.rulesets, ruleset.id: ruleset}
    names = dict.fromkeys(other.stage for other in design.rulesets.values())
    stages = {name: tuple(unjoined(design, name).values()) for name in names}
    stages[stage] += (ruleset,)
    return join_stages(tuple(stages.items()))


def with_own_keys(design: Design, stages: Collection[str]) -> Design:
    """Files what these stages take over from the train under their own keys, so that it can be dropped from them."""
    nodes = design.program.nodes
    stated = {
        value_id: replace(statement, key=nodes[value_id].own.key)
        for value_id, statement in design.stated.items()
        if value_id in nodes and ValueId.parse(value_id).stage in filter(None, stages)
    }
    return replace(design, stated={**design.stated, **stated})


def changed(design: Design, changes: Mapping[str, str | None]) -> Design:
    """Makes a design with some keys set or removed. In a train, those of one stage leave the others as they are."""
    moved = {key: typed for key, typed in _moved_into_stages(design, changes).items() if key not in changes}
    return edited(design, {**moved, **changes})


def _moved_into_stages(design: Design, changes: Mapping[str, str | None]) -> dict[str, str | None]:
    """Returns the edits that move into each stage those of the train's keys that stand in the way of `changes`.

    A stage cannot leave out a key of the train's, nor change one key of a group such as a material.
    """
    in_the_way = set()
    for key, typed in changes.items():
        if key.startswith(f"{TRAIN}."):
            parts = key.split(".")[2:]
            if parts[0] != "methods" and (typed is None or len(parts) > 2):
                in_the_way.add(".".join(parts[:2]))
    edits: dict[str, str | None] = {}
    for value_id, statement in design.stated.items():
        group = ".".join(statement.key.split(".")[:2])
        ruleset = design.rulesets.get(ValueId.parse(value_id).method)
        if ruleset and group in in_the_way and not statement.source:
            is_shared = design.program.nodes[value_id].own.key == statement.key
            edits[group] = None
            edits[statement.key if is_shared else key_prefix(ruleset) + statement.key] = statement.typed
    return edits
