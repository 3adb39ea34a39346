"""The forms that a design can take, such as a bevel or a worm pair. A ruleset is linked afresh for each."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from compliance.errors import UnplacedError
from compliance.formulas.dimensions import NumberType
from compliance.formulas.expression import Expression
from compliance.formulas.parser import parse
from compliance.language.assemblies import Assembly, Mesh, Position
from compliance.language.entries import Input, Rule, ValueSpec
from compliance.language.fields import Identifier, Message, Spec, Words
from compliance.record_types import Scalar
from compliance.value_ids import EntryName

# In a train, the files that are `only` for these apply as well.
FIRST_STAGE, LATER_STAGE = STAGES = ("first-stage", "later-stage")
NEIGHBOURS = ("previous", "next")


class Form(Spec):
    """One form of design, such as a bevel pair.

    A design has the first form whose inputs it states as in `when`. The last has no `when`, and is the usual one.
    """

    # A noun phrase, used in "does not cover ...".
    title: Words
    when: dict[str, Words] = {}
    # What people call the members in this form, if not by their ids.
    members: dict[Identifier, Words] = {}

    def wanted(self, inputs: Mapping[str, Input]) -> dict[str, Scalar]:
        """Reads the values in `when`, by the name of each input."""
        for name in self.when:
            if name not in inputs or isinstance(inputs[name].value_type, NumberType):
                raise UnplacedError(f"{name} is not one of its choices or flags", "Name one that is.")
        return {name: inputs[name].read(typed) for name, typed in self.when.items()}


@dataclass(frozen=True)
class Selector:
    """A form's `when`, by the ids of the inputs."""

    form: str
    wanted: Mapping[str, Scalar]


@dataclass(frozen=True)
class LinkTarget:
    """The form of design, and the stage of a train, that a ruleset is linked for."""

    forms: Mapping[str, Form]
    form: str
    # A `Position`, as text.
    stage: str
    assemblies: Mapping[str, Assembly] = field(default_factory=dict)

    @cached_property
    def position(self) -> Position:
        """Where the pair stands in its train and its assembly."""
        return Position.parse(self.stage)

    @cached_property
    def mesh(self) -> Mesh | None:
        """The mesh of an assembly that the pair is."""
        return self.position.mesh_among(self.assemblies)

    @cached_property
    def parts(self) -> Mapping[str, str]:
        """The part of the assembly that each member is, such as "sun" for the pinion. Empty outside one."""
        return self.position.parts(self.assemblies)

    @cached_property
    def positions(self) -> tuple[str, ...]:
        """All that `only` may name, besides the forms."""
        meshes = (mesh for assembly in self.assemblies.values() for mesh in assembly.meshes)
        return (*STAGES, *self.assemblies, *meshes)

    @property
    def usual(self) -> str:
        """The name of the usual form."""
        return usual_form(self.forms)

    def member_name(self, member: str) -> str:
        """Returns what people call a member in this form, such as "worm" for the pinion."""
        if member in self.parts:
            return self.parts[member]
        return self.forms[self.form].members.get(member, member) if self.form in self.forms else member

    def by_member(self, name: str) -> str:
        """Rewrites the name of a part's value as that of its member: `z.sun` as `z.pinion`."""
        base, whose = EntryName.parse(name)
        return next((str(EntryName(base, member)) for member, part in self.parts.items() if part == whose), name)

    def key_of_part(self, key: str) -> str:
        """Rewrites a member's key as that of its part: `pinion.teeth` as `sun.teeth`."""
        section, dot, rest = key.partition(".")
        return self.parts.get(section, section) + dot + rest

    def is_in(self, only: tuple[str, ...]) -> bool:
        """Tells whether the pair is in an assembly, or is a mesh, that this `only` names."""
        return self.position.assembly in only or self.position.mesh in only

    def takes(self, only: tuple[str, ...]) -> bool:
        """Tells whether a file with this `only` applies."""
        if not only or self.form in only or self.position.in_train in only:
            return True
        # A method that does not cover a mesh is linked for another form, which the rules of that mesh need not fit.
        return self.mesh is not None and self.mesh.form == self.form and self.is_in(only)

    def stand_in(self, original: ValueSpec) -> Rule:
        """Makes the rule for a value that this form lacks. Its readers still link, and have no value either."""
        never = Expression(parse("0 > 1").tree, f"the design is not {self.forms[self.form].title}")
        kept = {name: getattr(original, name) for name in ("title", "each", "symbol", "unit", "choices", "flag")}
        return Rule.model_construct(**kept, when=never, refuse=Message(""))


def usual_form(forms: Mapping[str, Form]) -> str:
    """Returns the name of the last form, which a design has unless it states another; or empty if there are none."""
    return next(reversed(list(forms)), "")
