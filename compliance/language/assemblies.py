"""Stages that consist of several meshes with members in common, such as a planetary stage."""

from collections.abc import Mapping
from typing import NamedTuple, Self

from pydantic import Field

from compliance.language.fields import Identifier, Spec, Words
from compliance.language.limits import MOST_FORMS

_SWAPPED = "swapped"


class Mesh(Spec):
    """One mesh of an assembly, which is rated like a stage of a train."""

    form: Words
    # For each member of the rulesets, the part of the assembly that it is. A part has a section of the design.
    members: dict[Identifier, Identifier]
    # A key of each part. The parts change places if the first has the larger number under it.
    smaller_first: Identifier | None = None
    # The keys that go without saying.
    states: dict[Words, Words] = {}


class Assembly(Spec):
    """A stage of several meshes. A design is one if it has the assembly's own section, or that of one of its parts."""

    # A noun phrase, used in messages.
    title: Words
    meshes: dict[Words, Mesh] = Field(min_length=1, max_length=MOST_FORMS)
    # The sections by which a design is known to be one.
    known_by: tuple[Words, ...] = Field(min_length=1)
    # The remedy for each key that a design must not state, and for each under which it must not list several values.
    refuses: dict[Words, Words] = {}
    refuses_several: dict[Words, Words] = {}

    @property
    def parts(self) -> list[str]:
        """The parts of all its meshes."""
        return list(dict.fromkeys(part for mesh in self.meshes.values() for part in mesh.members.values()))

    @property
    def members(self) -> list[str]:
        """The members that its parts stand for."""
        return list(dict.fromkeys(member for mesh in self.meshes.values() for member in mesh.members))


class Position(NamedTuple):
    """Where a pair stands: in a train, and in an assembly. As text it is the `stage` that a ruleset is linked for."""

    in_train: str
    assembly: str = ""
    mesh: str = ""
    is_swapped: bool = False

    @classmethod
    def parse(cls, text: str) -> Self:
        """Reads a position, which is empty for a single pair."""
        in_train, assembly, mesh, swapped = (*text.split(), "", "", "", "")[:4]
        return cls(in_train, assembly, mesh, bool(swapped))

    def __str__(self) -> str:
        return " ".join(filter(None, (self.in_train, self.assembly, self.mesh, _SWAPPED if self.is_swapped else "")))

    def mesh_among(self, assemblies: Mapping[str, Assembly]) -> Mesh | None:
        """Finds the mesh, unless the pair is in none of these assemblies."""
        return assemblies[self.assembly].meshes[self.mesh] if self.assembly in assemblies else None

    def parts(self, assemblies: Mapping[str, Assembly]) -> dict[str, str]:
        """Maps each member to the part that it is. Empty outside an assembly."""
        mesh = self.mesh_among(assemblies)
        members = mesh.members if mesh else {}
        return dict(zip(members, reversed(members.values()) if self.is_swapped else members.values(), strict=True))
