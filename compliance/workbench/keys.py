"""Describes the keys that can have a field, from the rulesets that a design runs."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from compliance.catalogue.rulesets import Catalogue
from compliance.catalogue.synonyms import MEMBER
from compliance.design.acceptance import required_option
from compliance.design.key_reference import KeyDescription
from compliance.design.loading import stages_despite_faults
from compliance.design.methods import is_supplementary
from compliance.design.model import ACCEPTANCE, DOCUMENT, DOCUMENT_KEYS, DRAWING, EVERY_MODE, REQUIRED, StageInputs
from compliance.design.overrides import given_under, name_in_mesh
from compliance.design.stages import written_stage
from compliance.design.typed_values import is_readable
from compliance.errors import UnplacedError
from compliance.language.entries import Input, ValueSpec
from compliance.language.forms import LinkTarget
from compliance.language.lists import ListSpec
from compliance.linking.graph import within_reach
from compliance.linking.linked import Node, Ruleset
from compliance.linking.stages import stage_and_key
from compliance.value_ids import ValueId
from compliance.workbench.entries import METHODS, REASON, Entries

TITLE_BLOCK = ("title", *(f"{DOCUMENT}.{key}" for key in (*DOCUMENT_KEYS[:3], "customer", DRAWING, *DOCUMENT_KEYS[3:])))
LOGO = f"{DOCUMENT}.logo"
_LOGO_HELP = "A PNG, JPEG or SVG file in the design's folder."


@dataclass(frozen=True)
class Key:
    """One key of a single pair, or of any stage."""

    key: str
    title: str
    help: str = ""
    # The inputs that take it, which differ in unit; or the rule that it overrides. A key of our own has none.
    nodes: tuple[Node, ...] = ()
    # Whether some rule of the methods that run may read it.
    is_read: bool = True
    # What people call the member, if it is the only one with such a key.
    owner: str = ""
    # What the pair that has it is linked for.
    target: LinkTarget | None = None

    @property
    def spec(self) -> ValueSpec | None:
        """The declaration that speaks for all its inputs."""
        return self.nodes[0].spec if self.nodes else None

    @property
    def member(self) -> str:
        """The member, if every member has such a key."""
        return self.nodes[0].member if self.nodes else ""

    @property
    def label(self) -> str:
        """The title, with the member."""
        whose = self.nodes[0].member_name if self.member else self.owner
        return f"{self.title}, {whose}" if whose and (self.member or whose not in self.title.lower()) else self.title

    @property
    def short_name(self) -> str:
        """The last part of the key, in words. Capitals are as in the title or the symbol: AGMA Qv."""
        spelled = [*filter(str.isupper, self.title.split()), *(node.symbol.replace("_", "") for node in self.nodes)]
        in_title = {word.casefold(): word for word in spelled}
        return " ".join(in_title.get(word, word) for word in self.key.rpartition(".")[2].split("_"))

    @property
    def pattern(self) -> str:
        """The key as it is the same for all members."""
        section = self.nodes[0].parts.get(self.member, self.member) if self.member else ""
        return ".".join(MEMBER if step == section else step for step in self.key.split("."))

    @property
    def declared_as(self) -> str:
        """The key as its ruleset has it. In an assembly, that of one member alone has that member's section."""
        return self.spec.key if isinstance(self.spec, Input) and self.spec.key and self.nodes[0].parts else self.pattern

    @property
    def is_shared(self) -> bool:
        """Whether a train states it once, for all its stages."""
        return isinstance(self.spec, Input) and self.spec.shared

    @property
    def names_material(self) -> bool:
        """Whether it takes the name of a material."""
        return isinstance(self.spec, Input) and self.spec.names_material

    @property
    def rows(self) -> ListSpec | None:
        """The shape of the list that it takes, if it takes one."""
        return self.spec.rows if isinstance(self.spec, Input) else None

    @property
    def choices(self) -> tuple[str, ...]:
        """What it can be, if it is a choice or a flag."""
        return ("true", "false") if self.spec and self.spec.flag else self.spec.choices if self.spec else ()

    @property
    def is_number(self) -> bool:
        """Whether it takes a number."""
        is_text = isinstance(self.spec, Input) and (self.spec.text or self.spec.names_material or self.spec.rows)
        return bool(self.spec) and not (is_text or self.choices)

    def takes(self, typed: str) -> bool:
        """Tells whether a text can be read under it."""
        return bool(self.nodes) and is_readable(typed, self.nodes)


class DesignKeys:
    """The keys of a design, as far as its text tells which rulesets run."""

    def __init__(self, entries: Entries, catalogue: Catalogue) -> None:
        # Each single pair, stage of a train or mesh of an assembly.
        self.pairs: Mapping[str, StageInputs] = stages_despite_faults(entries.respelled, catalogue)
        self.catalogue = catalogue
        # The names under the design's `train`.
        self.stages = list(dict.fromkeys(filter(None, map(written_stage, self.pairs, self.pairs.values()))))
        self.is_train = bool(self.stages)
        self._by_stage = {
            stage: _joined(tuple(tuple(inputs.rulesets.values()) for inputs in self.pairs_of(stage)))
            for stage in ("", *self.stages)
        }
        if calling := self._keys_that_call_for_a_method():
            self._by_stage = {stage: {**own, **calling, **own} for stage, own in self._by_stage.items()}

    def pairs_of(self, stage: str) -> list[StageInputs]:
        """Lists the pairs of a stage, or with an empty name those of the whole design."""
        return [inputs for name, inputs in self.pairs.items() if stage in ("", written_stage(name, inputs))]

    def _keys_that_call_for_a_method(self) -> dict[str, Key]:
        """Describes the keys that have a field before their method runs, since stating one is what starts it."""
        found: dict[str, Key] = {}
        for method in self.catalogue.methods:
            calling = self.catalogue.folders[method].manifest.runs_with
            if calling and self.is_covered_by(method):
                declared = _keys_of((self.catalogue.load(method),))
                found |= {key: replace(declared[key], is_read=True) for key in calling if key in declared}
        return found

    def is_covered_by(self, method: str) -> bool:
        """Tells whether a method covers the form of the design, or of one of its stages."""
        covers = self.catalogue.covers(method)
        return any(ruleset.target.form in covers for pair in self.pairs.values() for ruleset in pair.rulesets.values())

    @property
    def shape(self) -> str:
        """Tells apart the designs that need different forms."""
        parts = (
            (name, inputs.acceptance, [(key, ruleset.target.form) for key, ruleset in inputs.rulesets.items()])
            for name, inputs in self.pairs.items()
        )
        return repr(list(parts))

    def rulesets(self, stage: str) -> dict[str, Ruleset]:
        """Gives the rulesets of a stage. For a whole train, each is that of the first stage which runs it."""
        chosen = self.pairs_of(stage)
        return {key: ruleset for inputs in reversed(chosen) for key, ruleset in inputs.rulesets.items()}

    def inputs(self, stage: str) -> Mapping[str, Key]:
        """Gives the keys that a stage's rulesets declare, in their order."""
        return self._by_stage.get(stage, {})

    def required(self) -> dict[str, str]:
        """Maps each key under the design's `required` to the option of the first method that it speaks to."""
        options: dict[str, str] = {}
        for inputs in self.pairs.values():
            further = (method for method in inputs.methods if is_supplementary(method, self.catalogue))
            for method in (*(inputs.acceptance or inputs.methods), *further):
                start = required_option(method, "")
                for key in sorted(key for key in self.inputs("") if key.startswith(start)):
                    options.setdefault(f"{REQUIRED}.{key.removeprefix(start)}", key)
        return options

    def find(self, key: str) -> Key | None:
        """Describes any key of the design, with or without a stage. Returns None for one that nothing takes."""
        stage, own = stage_and_key(key)
        if found := self.inputs(stage).get(own):
            return found
        if given := given_under(own):
            found_in = (self._given(own, pair.rulesets.get(given[0]), given[1]) for pair in self.pairs_of(stage))
            return next(filter(None, found_in), None)
        if own.startswith(f"{REQUIRED}.") and own in (options := self.required()):
            return replace(self.inputs("")[options[own]], key=own, help="For the methods that decide.")
        if own == f"{REQUIRED}.{EVERY_MODE}":
            return Key(own, "Required safety factor", "For every mode of failure that has none of its own.")
        if own == ACCEPTANCE:
            return Key(own, "Method of acceptance", "The method that decides. The others are then cross-checks.")
        if key in TITLE_BLOCK:
            name = key.rpartition(".")[2]
            return Key(key, name.replace("_", " ").capitalize(), _LOGO_HELP if key == LOGO else "For the report.")
        return None

    def label(self, name: str) -> str:
        """Names a key by its title, with its member and its stage."""
        (stage, own), key = stage_and_key(name), self.find(name)
        return (key.label if key else own) + (f" ({stage})" if stage else "")

    @staticmethod
    def _given(key: str, ruleset: Ruleset | None, name: str) -> Key | None:
        node = None
        with suppress(UnplacedError):
            own_name = ruleset and name_in_mesh(name.removesuffix(f".{REASON}"), ruleset)
            node = ruleset.nodes.get(str(ValueId(ruleset.id, own_name))) if ruleset and own_name else None
        if not node:
            return None
        title = f"{node.title}, {node.member_name}" if node.member else node.title
        if name.endswith(f".{REASON}"):
            return Key(key, f"Reason for: {title}", "Where your value comes from. The report prints it.")
        return Key(key, title, "Your own value, in place of the method's.", (replace(node, member=""),))


@lru_cache(maxsize=64)
def _keys_of(rulesets: tuple[Ruleset, ...]) -> dict[str, Key]:
    running = {ruleset.id for ruleset in rulesets}
    read = {node.own.key for ruleset in rulesets if not ruleset.uncovered for node in within_reach(ruleset)}
    by_key: dict[str, dict[str, Node]] = {}
    for node in (node for ruleset in rulesets for node in ruleset.nodes.values()):
        if isinstance(node.spec, Input) and not node.spec.implied:
            heading, method, *_ = *node.own.key.split("."), ""
            if heading != METHODS or method in running:
                by_key.setdefault(node.own.key, {}).setdefault(node.own.unit.symbol, node)
    names = {member: ruleset.target.member_name(member) for ruleset in rulesets for member in ruleset.members}
    target = rulesets[0].target if rulesets else None
    if target and target.mesh:
        names = {part: part for part in target.parts.values()}
        # The form of a mesh is fixed.
        selecting = (rulesets[0].nodes.get(key) for selector in rulesets[0].selectors for key in selector.wanted)
        read -= {*target.assemblies[target.position.assembly].refuses, *(node.own.key for node in selecting if node)}
    described = {key: _described(tuple(nodes.values())) for key, nodes in by_key.items()}
    return {
        key: replace(one, is_read=key in read, owner=names.get(key.partition(".")[0], ""), target=target)
        for key, one in described.items()
    }


@lru_cache(maxsize=16)
def _joined(stages: tuple[tuple[Ruleset, ...], ...]) -> dict[str, Key]:
    joined: dict[str, Key] = {}
    for key, described in (item for rulesets in stages for item in _keys_of(rulesets).items()):
        if key not in joined or (described.is_read and not joined[key].is_read):
            joined[key] = described
    return joined


def _described(nodes: tuple[Node, ...]) -> Key:
    first = nodes[0]
    inputs = tuple(node.spec for node in nodes if isinstance(node.spec, Input))
    spec = inputs[0]
    is_listed = spec.choices or spec.flag or spec.text or spec.names_material
    takes = "" if is_listed else f"Takes: {KeyDescription(inputs).takes(in_full=True)}."
    search = "Type a part of its name or kind, in any standard." if spec.names_material else ""
    default = f"If empty, {spec.default}: {spec.reason}" if spec.default is not None else ""
    return Key(first.own.key, first.title, " ".join(filter(None, (spec.help, search, takes, default))), nodes)
