"""Puts a model together from what a reader of XML or JSON finds, and refuses one that contradicts itself."""

import base64
import re
import struct
import sys
from collections.abc import Mapping
from typing import NamedTuple

from compliance.errors import InputError
from compliance.importing.draft import foreign_text
from compliance.importing.rexs import limits
from compliance.importing.rexs.model import Attribute, Component, Model
from compliance.importing.rexs.vocabulary import vocabulary
from compliance.importing.source import Source

EXPORT_AGAIN = "Have the model exported again."
_WHOLE_NUMBER = re.compile(r"\s*[-+]?[0-9]{1,15}(\.0*)?\s*")
_PATH = re.compile(r"\\|(?:^|[\s:=(])~?/\S+/|\S@\S+\.\w")
_CODES = {"float64": "d", "float32": "f"}
_OF_A_RATED_PART = ("flanks", "references", "tools", "gear_data")


class _Relation(NamedTuple):
    order: int
    type: str
    roles: Mapping[str, int]
    line: int | None


def plain_name(text: object) -> str:
    """Makes a name fit to be written. One that holds a path or an address is dropped."""
    name = foreign_text(text[:200]) if isinstance(text, str) else ""
    return "" if _PATH.search(name) else name


def decoded_array(code: object, text: object) -> tuple[float, ...] | None:
    """Reads a short array of numbers from base64."""
    if not isinstance(code, str) or code not in _CODES or not isinstance(text, str):
        return None
    try:
        content = base64.b64decode(text) if len(text) <= 12 * limits.LONGEST_ARRAY else b""
        return tuple(number for (number,) in struct.iter_unpack(f"<{_CODES[code]}", content)) or None
    except (ValueError, struct.error):
        return None


class Assembler:
    """Gathers the parts of a model in any order. Its reader keeps `line` up to date, if it can."""

    def __init__(self, source: Source) -> None:
        """Starts an empty model."""
        self.source = source
        self.line: int | None = None
        self.head: Mapping[str, object] = {}
        self.spectra = 0
        self._cases = 0
        self._names: set[str] = set()
        self._components: dict[int, Component] = {}
        self._in_cases: dict[int, tuple[Component, int | None]] = {}
        self._relations: list[_Relation] = []
        self._known = {name for link in vocabulary().types.links.values() for name in link.types}

    def damage(self, cause: str) -> InputError:
        """Makes the refusal of a model that breaks the rules of REXS."""
        return self.source.refusal(f"is damaged: {cause}", EXPORT_AGAIN, self.line)

    def limit(self, count: int, most: int, what: str) -> None:
        """Refuses a model that has too many of something."""
        if count > most:
            raise self.source.refusal(f"has more than {most:,} {what}", "Export a smaller part of it.", self.line)

    def identifier(self, written: object, of: str) -> int:
        """Reads the id of a component, or the order of a relation."""
        if not _WHOLE_NUMBER.fullmatch(text := str(written) if isinstance(written, str | float) else ""):
            raise self.damage(f"{of} is not a whole number")
        return int(text.partition(".")[0])

    def add_component(self, written_id: object, type_name: object, name: object) -> Component:
        """Adds a component, and returns it to take its attributes."""
        number = self.identifier(written_id, "the id of a component")
        if number in self._components:
            raise self.damage(f"two components have the id {number}")
        if not isinstance(type_name, str) or not type_name:
            raise self.damage(f"component {number} has no type")
        self.limit(len(self._components) + 1, limits.MOST_COMPONENTS, "components")
        self._components[number] = Component(number, sys.intern(type_name), name if isinstance(name, str) else "")
        return self._components[number]

    def add_load_case(self) -> None:
        """Starts a load case."""
        self._cases += 1
        self.limit(self._cases, limits.MOST_LOAD_CASES, "load cases")

    def component_in_case(self, written_id: object) -> Component:
        """Returns what takes a component's attributes in load cases, which may come before the components."""
        number = self.identifier(written_id, "the id of a component in a load case")
        if number not in self._in_cases:
            self.limit(len(self._in_cases) + 1, limits.MOST_COMPONENTS, "components")
            self._in_cases[number] = Component(number, "", ""), self.line
        return self._in_cases[number][0]

    def add_attribute(self, component: Component, name: object, attribute: Attribute) -> None:
        """Adds an attribute to a component, or to the current load case."""
        if not isinstance(name, str):
            raise self.damage(f"an attribute of component {component.id} has no id")
        if name.startswith("custom_"):
            return
        self._names.add(name)
        self.limit(len(self._names), limits.MOST_ATTRIBUTE_NAMES, "different attributes")
        if component.type:
            kept = component.attributes.setdefault(sys.intern(name), attribute)
        else:
            kept = component.in_cases.setdefault(sys.intern(name), {}).setdefault(self._cases - 1, attribute)
        if kept is not attribute and kept != attribute:
            raise self.damage(f"component {component.id} has two values of {foreign_text(name)}")
        self.limit(len(component.attributes or component.in_cases), limits.MOST_ATTRIBUTES, "attributes on a component")

    def add_relation(self, type_name: object, order: object) -> dict[str, int] | None:
        """Adds a relation, and returns its roles for `add_role`. One of a type that is not used has none."""
        if not isinstance(type_name, str):
            raise self.damage("a relation has no type")
        if type_name not in self._known:
            return None
        self.limit(len(self._relations) + 1, limits.MOST_RELATIONS, "relations")
        place = 0 if order is None else self.identifier(order, "the order of a relation")
        roles: dict[str, int] = {}
        self._relations.append(_Relation(place, sys.intern(type_name), roles, self.line))
        return roles

    def add_role(self, roles: dict[str, int], role: object, written_id: object) -> None:
        """Adds one reference to a relation."""
        if not isinstance(role, str) or role in roles:
            raise self.damage("a relation has a role twice, or a reference without one")
        roles[sys.intern(role)] = self.identifier(written_id, "an id in a relation")
        self.limit(len(roles), limits.MOST_ATTACHED, "references in a relation")

    def model(self) -> Model:
        """Resolves the references."""
        for number, (in_cases, line) in self._in_cases.items():
            self.line = line
            self._find(number, "a load case").in_cases = in_cases.in_cases
        program = " ".join(
            filter(None, (plain_name(self.head.get(k)) for k in ("applicationId", "applicationVersion")))
        )
        version = self.head.get("version")
        version = plain_name(str(version) if isinstance(version, float) else version)
        self._relations.sort(key=lambda relation: relation.order)
        links = {name: self._link(name) for name in vocabulary().types.links}
        return Model(version, program or "an unnamed program", self._components, links, self._cases, self.spectra)

    def _link(self, name: str) -> dict[Component, list[tuple[Component, ...]]]:
        link = vocabulary().types.links[name]
        found: dict[Component, list[tuple[Component, ...]]] = {}
        for _, type_name, roles, line in (relation for relation in self._relations if relation.type in link.types):
            self.line = line
            # A step in making a flank may lack its settings.
            needed = [link.start, *(link.ends[:1] if name == "tools" else link.ends)]
            if lacking := [role for role in needed if role not in roles]:
                raise self.damage(f"a relation of type {type_name} has no {lacking[0]}")
            start, *ends = (self._find(roles[role], "a relation") for role in (link.start, *link.ends) if role in roles)
            found.setdefault(start, []).append(tuple(ends))
            if name in _OF_A_RATED_PART or start.is_a("gear"):
                self.limit(len(found[start]), limits.MOST_ATTACHED, f"relations of type {type_name} on a component")
        return found

    def _find(self, number: int, referrer: str) -> Component:
        if number not in self._components:
            raise self.damage(f"{referrer} refers to component {number}, which is not in the model")
        return self._components[number]
