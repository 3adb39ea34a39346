"""Tries out a ruleset's materials and starters, whose faults would else show only when a design used them."""

from collections.abc import Iterator, Sequence

from compliance.authoring.starters import starting_text
from compliance.catalogue.materials import Property, material_catalogue
from compliance.catalogue.rulesets import Catalogue
from compliance.design.inputs import Keys, keys_of, prefix_of
from compliance.errors import InputError, Place, Problem, UnplacedError
from compliance.linking.linked import Ruleset


def material_problems(catalogue: Catalogue, key: str, linked: Sequence[Ruleset]) -> Iterator[Problem]:
    shipped = (catalogue.load(method) for method in catalogue.methods if catalogue.folders[method].shipped)
    keys = keys_of({each.id: each for each in (*linked, *shipped)})
    for material in (each for each in material_catalogue(catalogue).values() if each.ruleset == key):
        for each in material.properties:
            if fault := _unreadable(each, keys, material.place):
                yield Problem(material.place, f"{each.name}: {fault.cause}", fault.remedy)


def _unreadable(typed: Property, keys: Keys, place: Place) -> UnplacedError | None:
    """It is enough that one key which names a material can take it."""
    fault = None
    for naming in sorted(keys.naming_materials):
        try:
            keys.read(prefix_of(naming) + typed.name, typed.typed, place)
            return None
        except UnplacedError as refusal:
            fault = refusal
    return fault


def starter_problems(catalogue: Catalogue, key: str) -> Iterator[Problem]:
    for layer in catalogue.layers(key).values():
        for name in layer.part.starters:
            try:
                starting_text(catalogue, name, ())
            except InputError as error:
                for each in error.problems:
                    cause = f"{each.place.key or 'methods'}: {each.cause}"
                    yield Problem(layer.document.place("starters", name), cause, each.remedy)
