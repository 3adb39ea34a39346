"""Sizes one stage within its train, so that the load, the idlers and the later stages are the train's own."""

from dataclasses import dataclass, replace
from functools import cached_property

from compliance.design.inputs import keys_of
from compliance.design.model import Design, Statement
from compliance.design.respelling import stage_name
from compliance.design.stage_edits import unjoined, with_ruleset
from compliance.errors import InputError, Place, Problem, suggest
from compliance.language.search import SIZING, Tie
from compliance.linking.linked import Ruleset
from compliance.linking.stages import TRAIN, in_stage, key_prefix, shared_keys
from compliance.parsing.spelling import fold_word
from compliance.value_ids import MethodId, ValueId


@dataclass(frozen=True)
class Stage:
    """The pair that is sized: a stage of a train, a mesh of an assembly, or under an empty name the whole design."""

    design: Design
    name: str

    def rulesets(self) -> dict[str, Ruleset]:
        """Loads its rulesets as they are before the stages are joined, with the ids and keys of a single pair."""
        return unjoined(self.design, self.name)

    def stated(self) -> dict[str, Statement]:
        """Returns its statements, under the ids of a single pair."""
        statements = self.design.stated.items()
        return {in_stage("", key): statement for key, statement in statements if ValueId.parse(key).stage == self.name}

    def key(self, key: str) -> str:
        """Returns the key under which this stage states what a single pair states under `key`."""
        return key if key in self._shared else key_prefix(self._first) + self._first.target.key_of_part(key)

    @property
    def written_name(self) -> str:
        """The name under which the design's `train` has it. Empty if the design is no train."""
        return self._first.written_stage

    def other_meshes(self) -> list[str]:
        """Names the other meshes of its assembly."""
        meshes = (ruleset for ruleset in self.design.rulesets.values() if ruleset.target.mesh)
        names = dict.fromkeys(ruleset.stage for ruleset in meshes if ruleset.written_stage == self.written_name)
        return [name for name in names if name != self.name]

    @cached_property
    def _first(self) -> Ruleset:
        return next(ruleset for ruleset in self.design.rulesets.values() if ruleset.stage == self.name)

    @cached_property
    def _shared(self) -> set[str]:
        """The keys that the train states once for all its stages."""
        return shared_keys(self.design.program.nodes)

    def with_search(self, search: Ruleset) -> tuple[Design, Ruleset]:
        """Adds a search to this stage. Returns the design, and the search as it runs there."""
        rulesets = with_ruleset(self.design, self.name, search)
        # What the search's rules cannot read off the design's keys.
        facts = {f"{SIZING}.units": self.design.units, f"{SIZING}.stage": search.target.position.in_train}
        keys, stated = keys_of(rulesets), dict(self.design.stated)
        for key, fact in facts.items():
            if fact and self.key(key) in keys:
                stated |= keys.read(self.key(key), fact, Place(self.design.file))
        placed = rulesets[str(MethodId(self.name, search.id))]
        return replace(self.design, rulesets=rulesets, stated=stated), placed

    def tied_by(self, tie: Tie | None) -> list[str]:
        """Names the other stages that are joined to this one as `tie` says, directly or through each other."""
        groups: list[list[str]] = []
        for name in stage_names(self.design):
            stage = Stage(self.design, name)
            stated = {statement.key: statement.value for statement in stage.stated().values()}
            is_tied = tie and all(stated.get(stage.key(key), stated.get(key)) == to for key, to in tie.when.items())
            if groups and is_tied:
                groups[-1].append(name)
            else:
                groups.append([name])
        return [name for group in groups if self.name in group for name in group if name != self.name]


def stage_names(design: Design) -> list[str]:
    """Lists the stages of a train in order. A single pair has none."""
    return list(dict.fromkeys(ruleset.stage for ruleset in design.rulesets.values() if ruleset.stage))


def chosen_stage(design: Design, name: str | None) -> Stage:
    """Finds the stage that `--stage` names, or raises `InputError`. An assembly is sized from its first mesh."""
    first: dict[str, str] = {}
    for ruleset in design.rulesets.values():
        first.setdefault(ruleset.written_stage, ruleset.stage)
    names = list(filter(None, first))
    if not names:
        if name is not None:
            cause = f"{design.file} is a single {'stage' if design.has_stages else 'pair'}, not a train"
            raise InputError(Problem(Place("--stage"), cause, "Leave it out."))
        return Stage(design, first[""])
    if name is None:
        remedy = f"Name one with --stage: {', '.join(names)}."
        raise InputError(Problem(design.written.place(TRAIN), "is sized one stage at a time", remedy))
    name = stage_name(name)
    alike = [name] if name in names else [known for known in names if fold_word(known) == fold_word(name)]
    if len(alike) != 1:
        raise InputError(Problem(Place("--stage"), f"{name} is not a stage of this train", suggest(name, names)))
    return Stage(design, first[alike[0]])
