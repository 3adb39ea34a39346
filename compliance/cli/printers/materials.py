"""Prints the catalogue of materials, or one material with its sources."""

from compliance.catalogue.materials import CatalogueMaterial, Property, find_material, material_catalogue
from compliance.catalogue.rulesets import Catalogue
from compliance.cli.printers.console import open_console, print_list
from compliance.errors import Place, ProblemCollector


def print_materials(catalogue: Catalogue) -> None:
    """Prints all materials, grouped by kind."""
    console = open_console()
    materials = {material.name: material for material in material_catalogue(catalogue).values()}
    by_kind: dict[str, list[tuple[str, str]]] = {}
    for material in materials.values():
        kind, *others = material.properties
        measured = ", ".join(f"{fact.name.replace('_', ' ')} {fact.typed}" for fact in others if fact.group)
        text = f"{material.spec.title}: {measured}" if measured else material.spec.title
        by_kind.setdefault(kind.typed, []).append((material.name, text))
    for heading, rows in by_kind.items():
        print_list(console, heading, rows)
    console.print("\n`compliance materials NAME` gives a material's other names, and the source of each property.")


def print_material(catalogue: Catalogue, name: str) -> None:
    """Prints one material's properties, each with its source."""
    console, materials, problems = open_console(), material_catalogue(catalogue), ProblemCollector()
    with problems.at(Place(name)):
        material = find_material(materials, name)
    problems.raise_any()
    console.print(f"{material.name}: {material.spec.title}", style="bold")
    if material.spec.also:
        console.print(f"Also called {', '.join(material.spec.also)}.")
    if material.spec.note:
        console.print(material.spec.note)
    print_list(console, "Properties", ((fact.name, _cited(fact, material)) for fact in material.properties))
    works = material.sources.values()
    print_list(console, "Sources", ((work.known, f"{work.title}. {work.note or ''}") for work in works))


def _cited(cited: Property, material: CatalogueMaterial) -> str:
    works = ((material.sources[source], where) for source, where in cited.source.items())
    return f"{cited.typed}  [{'; '.join(f'{work.short or work.title}: {where}' for work, where in works)}]"
