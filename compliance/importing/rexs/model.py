"""Holds a REXS model, whichever syntax it came in."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from compliance.importing.rexs.vocabulary import vocabulary

Scalar = str | float | bool


class Attribute(NamedTuple):
    """A value as the file has it. It is None if it is of no use, as a matrix is."""

    value: Scalar | tuple[Scalar, ...] | None
    unit: str


@dataclass(eq=False, slots=True)
class Component:
    """A shaft, a gear, a stage or any other part of the model."""

    id: int
    type: str
    name: str
    attributes: dict[str, Attribute] = field(default_factory=dict)
    # What the load cases state, by attribute and by the number of the case, from 0.
    in_cases: dict[str, dict[int, Attribute]] = field(default_factory=dict)

    def is_a(self, role: str) -> bool:
        """Tells whether its type is one of those that `types.yaml` lists under a name."""
        return self.type in vocabulary().types.components[role]

    def stated(self, name: str) -> list[Attribute]:
        """Lists the different values that an attribute has in the model and in its load cases."""
        own = [self.attributes[name]] if name in self.attributes else []
        return list(dict.fromkeys([*own, *self.in_cases.get(name, {}).values()]))


@dataclass
class Model:
    """The components, and the links between them that `types.yaml` names."""

    version: str
    program: str
    components: dict[int, Component]
    # By link and start: the ends of each relation, in the order that the relations state.
    links: dict[str, dict[Component, list[tuple[Component, ...]]]]
    load_cases: int
    spectra: int

    def all(self, role: str) -> list[Component]:
        """Lists the components of a role."""
        types = vocabulary().types.components[role]
        return [component for component in self.components.values() if component.type in types]

    def relations(self, link: str) -> Iterator[tuple[Component, tuple[Component, ...]]]:
        """Yields the start and the ends of each relation of a link."""
        for start, listed in self.links[link].items():
            yield from ((start, ends) for ends in listed)

    def linked(self, link: str, start: Component, role: str = "") -> list[Component]:
        """Lists the components that a link leads to, or those of them that have a role."""
        ends = dict.fromkeys(end for ends in self.links[link].get(start, ()) for end in ends)
        return [end for end in ends if not role or end.is_a(role)]
