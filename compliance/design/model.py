"""A design once it is read: what it states, what it overrides, and the rulesets that will rate it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from compliance.catalogue.materials import CatalogueMaterial
from compliance.catalogue.rulesets import Catalogue
from compliance.errors import Place
from compliance.language.limits import WorkBudget
from compliance.linking.linked import Node, Ruleset
from compliance.parsing.documents import Document
from compliance.record_types import Logo, Scalar

DOCUMENT_KEYS = ("number", "revision", "project", "date", "prepared_by", "checked_by", "approved_by", "logo")
# The keys of a design that no ruleset declares.
OWN_KEYS = ("title", "document", "format", "methods", "train")


@dataclass(frozen=True)
class Statement:
    key: str
    typed: str
    value: Scalar
    place: Place
    reason: str | None = None
    # Only for a property that a named material supplies.
    source: Mapping[str, str] | None = None
    # Which of two possible readings was taken.
    doubt: str | None = None


@dataclass(frozen=True)
class StageInputs:
    """What a design, or one stage of a train, gives its rulesets to work on."""

    rulesets: Mapping[str, Ruleset]
    stated: Mapping[str, Statement]
    given: Mapping[str, Statement]
    materials: Sequence[CatalogueMaterial]
    # The methods chosen; and all whose settings were read.
    methods: Sequence[str]
    known: Sequence[str]
    not_run: Sequence[str]


@dataclass(frozen=True)
class Design:
    file: str
    title: str
    document: Mapping[str, str]
    # In running order: each after those that it uses.
    rulesets: Mapping[str, Ruleset]
    # Both by the id of the value.
    stated: Mapping[str, Statement]
    given: Mapping[str, Statement]
    materials: Sequence[CatalogueMaterial]
    logo: Logo | None
    # Methods that would have run by default, but do not cover it.
    not_run: Sequence[str]
    # What it takes to read it again: the design as written, the methods chosen, and every ruleset that had a say.
    written: Document
    methods: Sequence[str]
    catalogue: Catalogue
    consulted: Sequence[str]
    # Shared with the variants that a study makes of it.
    allowance: WorkBudget

    def doubts(self) -> dict[str, Statement]:
        """What could have been read in two ways, by key."""
        return {each.key: each for each in (*self.stated.values(), *self.given.values()) if each.doubt}

    def nodes(self) -> dict[str, Node]:
        nodes: dict[str, Node] = {}
        for ruleset in self.rulesets.values():
            nodes |= ruleset.nodes
        return nodes
