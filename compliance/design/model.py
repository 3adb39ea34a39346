"""A design once it is read: what it states, what it overrides, and the rulesets that will rate it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from compliance.catalogue.materials import CatalogueMaterial
from compliance.catalogue.rulesets import Catalogue
from compliance.design.unit_system import UnitSystem, unit_system
from compliance.errors import Place
from compliance.language.limits import MOST_STEPS_WORKED, WorkBudget
from compliance.language.lists import Listing
from compliance.language.synonyms import Synonym
from compliance.linking.linked import Ruleset
from compliance.linking.program import Program, program_of
from compliance.parsing.documents import Document
from compliance.record_types import Logo, Scalar, StoredList

DOCUMENT, DRAWING, REVISIONS, NOTES = "document", "drawing", "revisions", "notes"
# The keys under `document` that every record has; and all of them.
DOCUMENT_KEYS = ("number", "revision", "project", "date", "prepared_by", "checked_by", "approved_by", "logo")
TITLE_BLOCK_KEYS = (*DOCUMENT_KEYS, "customer", DRAWING, REVISIONS, NOTES)
# The keys of a design that no ruleset declares.
ACCEPTANCE, REQUIRED, CLAIMED = "acceptance", "required", "claimed"
# Stands under `required` for a single figure, which is for the modes of failure that have none of their own.
EVERY_MODE = "all"
OWN_KEYS = ("title", DOCUMENT, NOTES, "format", "methods", "train", ACCEPTANCE, REQUIRED, CLAIMED)


@dataclass(frozen=True)
class Statement:
    """One value that a design states or gives, as typed and as read."""

    key: str
    typed: str
    value: Scalar
    place: Place
    reason: str | None = None
    # Only for a property that a named material supplies.
    source: Mapping[str, str] | None = None
    # Which of two possible readings was taken.
    doubt: str | None = None
    # Why it is read so, if that is an interpretation; and what else it might have been read as.
    assumed: str | None = None
    alternatives: tuple[str, ...] = ()
    # What was typed, in our words and as one value.
    reading: str | None = None
    # The synonym by which it was read. What that implies is a statement of its own, under the same key.
    synonym: Synonym | None = None
    # The rows, if it states a list. Its value is then their number.
    listing: Listing | None = None


@dataclass(frozen=True)
class Claim:
    """A figure of someone else's calculation, for the value with this id."""

    id: str
    typed: str
    # In the value's own unit; or as it was typed, if its method is not run.
    value: float
    significant_digits: int
    # Half a step of its last digit, in the same unit.
    rounding: float
    # The other party entered it by hand, and did not calculate it.
    entered: bool


@dataclass(frozen=True)
class Claims:
    """What someone else calculated, and who."""

    by: str
    figures: Sequence[Claim]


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
    acceptance: Sequence[str]
    cross_checks: Sequence[str]
    passed_over: Sequence[str]


@dataclass(frozen=True)
class Design:
    """A design that has been read and found usable."""

    file: str
    title: str
    document: Mapping[str, Any]
    # In running order: each after those that it uses.
    rulesets: Mapping[str, Ruleset]
    # Both by the id of the value.
    stated: Mapping[str, Statement]
    given: Mapping[str, Statement]
    materials: Sequence[CatalogueMaterial]
    logo: Logo | None
    # Methods that would have run by default, but do not cover it.
    not_run: Sequence[str]
    # The methods of acceptance that run, and the methods that only check on them.
    acceptance: Sequence[str]
    cross_checks: Sequence[str]
    # What it takes to read it again: the design as written, the methods chosen, and every ruleset that had a say.
    written: Document
    methods: Sequence[str]
    catalogue: Catalogue
    consulted: Sequence[str]
    # By each key that was typed in other words: what else it says, as `pinion.speed` says that the pinion drives.
    implied: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    # The lists that it keeps in files, by their names.
    lists: Mapping[str, StoredList] = field(default_factory=dict)
    claims: Claims | None = None
    # Methods with checks that one of its keys calls for, where only others were asked for.
    passed_over: Sequence[str] = ()

    @cached_property
    def program(self) -> Program:
        """The values of all its rulesets, as one graph."""
        return program_of(tuple(self.rulesets.values()))

    @cached_property
    def units(self) -> UnitSystem:
        """The system of units that it is written in."""
        nodes = self.program.nodes
        return unit_system(
            (statement.reading or statement.typed, nodes[value_id].own.unit)
            for value_id, statement in self.stated.items()
            if value_id in nodes and not statement.source
        )

    @property
    def has_stages(self) -> bool:
        """Whether it is a train or an assembly, and not a single pair."""
        return any(ruleset.stage for ruleset in self.rulesets.values())

    def decides(self, method: str) -> bool:
        """Tells whether a method that runs has a say in the verdict, as all have but the cross-checks."""
        return method not in self.cross_checks

    def cell(self, list_id: str, column: str, row: float) -> float | None:
        """Returns a cell of a list that it states, or None if the row leaves it out."""
        listing = self.stated[list_id].listing
        assert listing is not None
        return listing.cell(column, int(row))

    def work_budget(self) -> WorkBudget:
        """Makes the budget for one run, which grows with the number of stages."""
        return WorkBudget(MOST_STEPS_WORKED * len({ruleset.stage for ruleset in self.rulesets.values()}))

    def doubts(self) -> dict[str, Statement]:
        """Lists, by key, the statements that could have been read in two ways."""
        statements = (*self.stated.values(), *self.given.values())
        return {statement.key: statement for statement in statements if statement.doubt}
