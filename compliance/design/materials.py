"""Fills in the properties of the materials that a design names."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from compliance.catalogue.materials import CatalogueMaterial, find_material, material_catalogue
from compliance.catalogue.rulesets import Catalogue
from compliance.design.inputs import Keys, prefix_of
from compliance.design.model import Statement
from compliance.errors import ProblemCollector


def with_materials(
    stated: Mapping[str, Statement], keys: Keys, catalogue: Catalogue, problems: ProblemCollector
) -> tuple[dict[str, Statement], list[CatalogueMaterial]]:
    """Adds the statements that named materials supply, and returns them all with those materials."""
    by_key = {statement.key: statement for statement in stated.values()}
    namings = [statement for key, statement in by_key.items() if key in keys.naming_materials]
    materials = material_catalogue(catalogue) if namings else {}
    filled, named = dict(stated), []
    for naming in namings:
        with problems.at(naming.place):
            material = find_material(materials, naming.typed)
            filled |= {key: replace(naming, value=material.name) for key in stated if stated[key] == naming}
            filled |= _supplied(material, naming, by_key, keys, problems)
            named.append(material)
    return filled, named


def _supplied(
    material: CatalogueMaterial,
    naming: Statement,
    by_key: Mapping[str, Statement],
    keys: Keys,
    problems: ProblemCollector,
) -> Iterator[tuple[str, Statement]]:
    prefix = prefix_of(naming.key)
    whose = "the catalogue" if material.shipped else "the user's own catalogue"
    reason = " ".join(filter(None, (f"That of {material.name} in {whose}.", material.spec.note)))
    for supplied in material.properties:
        key = prefix + supplied.name
        if any(prefix + other in by_key for other in supplied.group):
            continue
        with problems.at(replace(material.place, key=f"{material.place.key}.{supplied.name}")):
            for value_id, statement in keys.read(key, supplied.typed, naming.place).items():
                if key not in by_key:
                    yield value_id, replace(statement, reason=reason, source=supplied.source)
                elif by_key[key].value != statement.value:
                    cause = f"contradicts {material.name}, whose {supplied.name} is {supplied.typed}"
                    problems.add(by_key[key].place, cause, "Leave out this key, or the material's name.")
