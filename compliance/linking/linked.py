"""A ruleset ready to run: one node per value and member, with every name resolved."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, TypeVar

from compliance.errors import Place
from compliance.formulas.tree import stated_for
from compliance.language.alternatives import Alternatives, Provisional
from compliance.language.branch import Limit
from compliance.language.entries import Check, Conflict, Input, Load, Requirement, Role, Rule, Source
from compliance.language.folders import RulesetSource
from compliance.language.forms import LinkTarget, Selector
from compliance.language.scope import Scope, ValueRef, ValueSource, with_member
from compliance.language.search import Search
from compliance.language.sheets import RowGroup
from compliance.language.tables import Table
from compliance.record_types import Heading
from compliance.value_ids import MethodId

SpecType = TypeVar("SpecType", covariant=True)


@dataclass(frozen=True)
class Linked(Generic[SpecType]):
    """An entry of a ruleset with its names resolved, for one member or for none."""

    name: str
    member: str
    spec: SpecType
    own: ValueRef
    refs: Mapping[str, ValueRef]
    tables: Mapping[str, Table]
    place: Place
    # What people call its member in this form of design.
    member_name: str
    # In an assembly, the part that each member is.
    parts: Mapping[str, str]

    def scope(self, values: ValueSource) -> Scope:
        """Makes the scope in which the entry is evaluated over these values."""
        return Scope(self.own, self.member, self.refs, self.tables, values, self.member_name, self.parts)

    def worded(self, text: str) -> str:
        """Fills its member into a text, and gives the keys in it as the design has them."""
        return with_member(text, self.member, self.member_name, self.parts)

    @cached_property
    def _stated_for_when(self) -> frozenset[str]:
        when = getattr(self.spec, "when", None)
        return frozenset(self.refs[name].id for name in (stated_for(when.tree) if when else ()))

    def cannot_apply(self, stated: Mapping[str, object]) -> bool:
        """Tells, without evaluating anything, that its `when` is false because inputs are not stated."""
        return bool(self._stated_for_when) and stated.keys().isdisjoint(self._stated_for_when)


@dataclass(frozen=True)
class Node(Linked[Input | Rule]):
    """A linked input or rule: one value of the design."""

    ruleset: str
    # The ruleset in whose files it stands.
    owner: str
    title: str
    symbol: str
    # Empty if a report in US units has the same.
    us_symbol: str
    section: str
    # Left out of the record unless something reads it.
    on_demand: bool
    # The result of a check cannot be overridden: that would be a verdict without a calculation.
    is_safety: bool
    # An input whose key takes other quantities too, as a life does cycles or hours.
    shares_key: bool
    # That of its member, which its symbol carries.
    index: str
    steps: int
    # False for what the linker makes from an entry: a check's safety, a repeat's copy, a form's stand-in.
    is_as_written: bool
    # Of a sum or an extreme: by name, the ids of the values in its table. It does not depend on them.
    tabulated: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def heading(self) -> Heading:
        """How it is named in the record."""
        heading: Heading = {"title": self.title, "symbol": self.symbol, "member": self.member, "index": self.index}
        if self.us_symbol:
            heading["us_symbol"] = self.us_symbol
        if self.member_name != self.member:
            heading["member_name"] = self.member_name
        return heading


@dataclass(frozen=True, eq=False)
class Ruleset:
    """A ruleset that is linked for one form of design."""

    id: str
    folder: RulesetSource
    # Whether it and all that it extends ship with the program.
    shipped: bool
    uses: tuple["Ruleset", ...]
    members: Mapping[str, str]
    sources: Mapping[str, Source]
    tables: Mapping[str, Table]
    roles: Mapping[str, Role]
    load: Linked[Load] | None
    search: Linked[Search] | None
    not_assessed: tuple[str, ...]
    to_assess: Mapping[str, tuple[str, ...]]
    scope: tuple[Linked[Limit], ...]
    nodes: Mapping[str, Node]
    # For each root, the values that depend on its unknown and feed its equation.
    loops: Mapping[str, frozenset[str]]
    checks: tuple[Linked[Check], ...]
    requirements: tuple[Linked[Requirement], ...]
    advisories: tuple[Linked[Requirement], ...]
    conflicts: tuple[Linked[Conflict], ...]
    alternatives: tuple[Linked[Alternatives], ...]
    provisional: tuple[Linked[Provisional], ...]
    main_values: tuple[str, ...]
    sheets: tuple[RowGroup, ...]
    # Its own sentence. One that it inherits would vouch for rules that were never validated.
    validation: str
    figures: tuple[str, ...]
    target: LinkTarget
    selectors: tuple[Selector, ...]
    # Why it rates nothing, if it does not cover the design's form.
    uncovered: str = ""
    # The name of the stage of a train that it rates. A mesh of an assembly has its own after that: `low/sun-planet`.
    stage: str = ""

    @property
    def written_stage(self) -> str:
        """The name under which the design's `train` has its stage. Empty if the design is no train."""
        return MethodId.parse(self.stage).stage if self.target.position.mesh else self.stage

    @property
    def title(self) -> str:
        """Its title, after its stage in a train."""
        return f"{self.stage}: {self.folder.manifest.title}" if self.stage else self.folder.manifest.title

    @cached_property
    def readable(self) -> Mapping[str, Node]:
        """Its own values, and those of all that it uses."""
        return {key: node for ruleset in self.with_used.values() for key, node in ruleset.nodes.items()}

    @cached_property
    def unassessed_flags(self) -> list[Node]:
        """Its inputs that have `if_unassessed`."""
        return [node for node in self.nodes.values() if isinstance(node.spec, Input) and node.spec.if_unassessed]

    def entries(self) -> Iterator[Linked[Any]]:
        """Yields every entry in it that reads values."""
        yield from (*self.nodes.values(), *self.scope, *self.checks, *self.requirements, *self.advisories)
        yield from filter(None, (*self.conflicts, self.load, self.search))

    @cached_property
    def with_used(self) -> Mapping[str, "Ruleset"]:
        """Itself, after all that it rests on."""
        return {key: ruleset for used in self.uses for key, ruleset in used.with_used.items()} | {self.id: self}
