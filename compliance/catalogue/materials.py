"""Gathers the named materials of all rulesets at hand, each property with its source."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from compliance.catalogue.rulesets import Catalogue
from compliance.errors import Place, ProblemCollector, UnplacedError, suggest
from compliance.language.entries import Source
from compliance.language.materials import Material
from compliance.parsing.spelling import fold_name
from compliance.record_types import Citation


@dataclass(frozen=True)
class Property:
    """One property of a named material, as text to be read like a design's own."""

    name: str
    typed: str
    # Its ids start with that of the material's ruleset, since a method may know another work by the same id.
    source: Citation
    # The properties that hold only together with it; none for one that a design cannot contradict.
    group: tuple[str, ...]


@dataclass(frozen=True)
class CatalogueMaterial:
    """A named material, with the sources that it cites and the ruleset that holds it."""

    name: str
    spec: Material
    properties: tuple[Property, ...]
    sources: Mapping[str, Source]
    ruleset: str
    shipped: bool
    place: Place


@lru_cache(maxsize=1)
def material_catalogue(catalogue: Catalogue) -> Mapping[str, CatalogueMaterial]:
    """Gathers the materials by each of their names, folded. Shipped methods hold none, and are not read."""
    found: dict[str, CatalogueMaterial] = {}
    problems = ProblemCollector()
    for key, folder in catalogue.folders.items():
        if folder.manifest.kind == "materials" or not folder.shipped:
            for material in _materials_of(catalogue, key, problems):
                for name in (material.name, *material.spec.also):
                    if (other := found.setdefault(fold_name(name), material)) is not material:
                        problems.add(material.place, f"{name} is taken by {other.place}", "Choose another name.")
    problems.raise_any()
    return found


def find_material(materials: Mapping[str, CatalogueMaterial], typed: str) -> CatalogueMaterial:
    """Finds a material by any of its names, or raises `UnplacedError`."""
    if material := materials.get(fold_name(typed)):
        return material
    names = (name for listed in materials.values() for name in (listed.name, *listed.spec.also))
    nearest = suggest(typed, names, "State its properties instead.")
    raise UnplacedError(f"{typed!r} is not in the catalogue", f"{nearest} `compliance materials` lists the names.")


def _materials_of(catalogue: Catalogue, key: str, problems: ProblemCollector) -> Iterator[CatalogueMaterial]:
    known = catalogue.sources(key)
    for file in catalogue.own_files(key).values():
        for name, spec in file.spec.materials.items():
            place = file.document.place("materials", name)
            with problems.at(place):
                properties = tuple(_properties(spec, key, known))
                cited = {source: known[source.partition(":")[2]] for item in properties for source in item.source}
                yield CatalogueMaterial(name, spec, properties, cited, key, catalogue.folders[key].shipped, place)


def _properties(spec: Material, owner: str, known: Iterable[str]) -> Iterator[Property]:
    groups: list[tuple[dict[str, str], Citation, tuple[str, ...]]] = [(spec.identity, spec.source, ())]
    groups += ((together.typed, together.source or spec.source, tuple(together.typed)) for together in spec.has)
    seen = set()
    for typed, source, group in groups:
        if unknown := set(source) - set(known):
            raise UnplacedError(f"{min(unknown)} is not a declared source", "Declare it under `sources`.")
        for name, text in typed.items():
            if name in seen:
                raise UnplacedError(f"has its {name} twice", "Keep one.")
            seen.add(name)
            yield Property(name, text, {f"{owner}:{work}": where for work, where in source.items()}, group)
