"""Sets a ruleset out as a handbook of its formulas, tables and sources, to be held against the book."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from compliance.authoring.handbook.wording import EntryWording, HandbookLine, anchor_of
from compliance.catalogue.rulesets import Catalogue
from compliance.errors import Place
from compliance.formulas.figures import quantity, title_with_unit
from compliance.formulas.notation import Notation
from compliance.language.entries import Rule, Source
from compliance.language.folders import Manifest
from compliance.language.materials import Material
from compliance.language.tables import Axis, Table
from compliance.linking.graph import within_reach
from compliance.linking.linked import Node, Ruleset
from compliance.linking.merging import RulesetFile

# What follows an entry's title, by its heading in the file.
_KINDS = {"inputs": "input", "options": "option", "rules": "", "checks": "check", "requirements": "requirement"}
_KINDS |= {"advisories": "warning", "conflicts": "conflict"}
_INPUTS = "Inputs"
_MOST_COLUMNS = 14
_MATCHES = {"name": "", "exact": "", "up-to": "bands up to each key", "from": "bands from each key"}


@dataclass(frozen=True)
class Article:
    anchor: str
    title: str
    # Its name, what kind of entry it is, and where it stands.
    details: Sequence[str]
    lines: Sequence[HandbookLine]
    # The rows of a table, its headings first.
    grid: Sequence[Sequence[str]] = field(default_factory=list)
    is_input: bool = False


@dataclass(frozen=True)
class Handbook:
    manifest: Manifest
    facts: Sequence[str]
    chapters: Sequence[tuple[str, Sequence[Article]]]
    sources: Mapping[str, Source]


def handbook(catalogue: Catalogue, key: str, notation: type[Notation], own_only: bool = False) -> Handbook:
    """A method has what it inherits too, as far as it reads that."""
    folder = catalogue.folders[key]
    is_run = key in catalogue.running([key])
    linked = catalogue.variants(key) if is_run else catalogue.readers(key)
    wordings = {each.bound.place: each for ruleset in reversed(linked) for each in _wordings(ruleset, notation)}
    branches = (
        branch
        for each in wordings.values()
        if isinstance(each.bound.spec, Rule)
        for branch in each.bound.spec.with_cases()
    )
    tables = {name for branch in branches for name in branch.tables()}
    files = (each for each in catalogue.files(key) if each[0] == key or (is_run and not own_only))
    layers = [catalogue.layers(owner)[name] for owner, name in files]
    chapters: dict[str, list[Article]] = {}
    for layer in layers:
        for article in _articles(layer, wordings, tables, key, notation):
            chapters.setdefault(_INPUTS if article.is_input else _heading(layer), []).append(article)
    cited = {name for own in chapters.values() for each in own for line in each.lines for name in line.source or ()}
    sources = {name: source for name, source in catalogue.sources(key).items() if name in cited}
    facts = list(_facts(folder.manifest, folder.shipped, linked if is_run else []))
    return Handbook(folder.manifest, facts, sorted(chapters.items(), key=lambda each: each[0] == _INPUTS), sources)


def table_legend(table: Table) -> str:
    axes = (f"{side}: {_axis(axis)}." for side, axis in zip(("Rows", "Columns"), table.axes, strict=False))
    return " ".join([*axes, *(f"“{mark}”: {meaning}." for mark, meaning in table.blanks.items())])


def table_grid(table: Table) -> list[list[str]]:
    rows = ((name, *row) for name, row in zip(table.row_keys, table.grid, strict=True))
    headings = [table.rows.title, *(quantity(name, "") or "value" for name in table.column_keys)]
    return [headings, *([quantity(cell, "", 7) for cell in row] for row in rows)]


def table_title(table: Table) -> str:
    return title_with_unit(table.title, table.unit.symbol)


def _axis(axis: Axis) -> str:
    unit = f"{axis.title} in {axis.unit.symbol}" if axis.unit.symbol else axis.title
    held = f"the last value holds {' and '.join(axis.holds)}" if axis.holds else ""
    return ", ".join(filter(None, (unit, _MATCHES.get(axis.match, f"{axis.match} interpolation"), held)))


def _facts(manifest: Manifest, shipped: bool, variants: Sequence[Ruleset]) -> Iterator[str]:
    if not shipped:
        yield "These rules are the user's own, not the program's."
    forms = dict.fromkeys(each.setting.forms[each.setting.form].title for each in variants if each.setting.forms)
    lists = {"Extends": manifest.extends, "Reads the values of": manifest.uses, "Covers": forms}
    lists["Not assessed"] = variants[0].not_assessed if variants else ()
    yield from (f"{label}: {'; '.join(listed)}." for label, listed in lists.items() if listed)


def _wordings(ruleset: Ruleset, notation: type[Notation]) -> Iterator[EntryWording]:
    """One for each place: the first member's, and not a safety, a repeat's copy or a stand-in that shares it."""
    own = (node for node in ruleset.nodes.values() if node.owner == ruleset.id)
    nodes = [node for node in (*own, *within_reach(ruleset)) if node.is_as_written]
    others = (bound for bound in ruleset.bounds() if not isinstance(bound, Node))
    return (EntryWording(bound, ruleset.readable, notation) for bound in reversed([*nodes, *others]))


def _heading(layer: RulesetFile) -> str:
    if not layer.part.only:
        return layer.part.section or layer.title
    return f"{layer.part.section or 'Changes'} ({', '.join(layer.part.only)} only)"


def _articles(
    layer: RulesetFile, wordings: Mapping[Place, EntryWording], tables: set[str], key: str, notation: type[Notation]
) -> Iterator[Article]:
    part, place = layer.part, layer.document.place

    def where(*trail: str) -> str:
        return f"{layer.id}/{layer.name}:{place(*trail).line}"

    limits = (wordings.get(place("scope", index)) for index in range(len(part.scope)))
    if scope := [each.limit(each.bound.spec) for each in limits if each]:
        yield Article("", "Scope", [where("scope")], scope)
    for name, material in part.materials.items():
        yield Article("", material.title, [name, where("materials", name)], list(_material(material, notation)))
    for name, table in part.tables.items():
        if name in tables or layer.id == key:
            lines = [HandbookLine("Table", notation.words(table_legend(table)), source=table.source)]
            lines += [HandbookLine("Erratum", notation.words(table.erratum))] if table.erratum else []
            details = [name, where("tables", name)]
            yield Article(f"table.{name}", table_title(table), details, lines, _compact(table))
    for heading, kind in _KINDS.items():
        for name, spec in getattr(part, heading).items():
            if wording := wordings.get(place(heading, name)):
                anchor = anchor_of(key, name) if wording.bound.own.id else ""
                details = [", ".join(_traits(name, kind, spec)), where(heading, name)]
                yield Article(
                    anchor, getattr(spec, "title", "Conflict"), details, list(wording.lines()), (), heading == "inputs"
                )
    if without := part.without:
        yield Article("", "Left out", [where("without")], [HandbookLine("Lacks", notation.words(", ".join(without)))])


def _compact(table: Table) -> Sequence[Sequence[str]]:
    """A short one-way table of figures lies on its side."""
    grid = table_grid(table)
    is_short = not table.columns and table.rows.match != "name" and len(grid) <= _MOST_COLUMNS
    return list(zip(*grid, strict=True)) if is_short else grid


def _traits(name: str, kind: str, spec: Any) -> Iterator[str]:
    unit = spec.unit.symbol if isinstance(spec, Rule) else ""
    traits = (name, kind, unit and f"in {unit}", spec.each and "for each member", spec.replaces and "a replacement")
    return filter(None, traits)


def _material(material: Material, notation: type[Notation]) -> Iterator[HandbookLine]:
    groups = [("Is", material.identity, material.source), *(("Has", each.typed, each.source) for each in material.has)]
    for label, properties, source in groups:
        yield HandbookLine(label, notation.words(", ".join(map(" ".join, properties.items()))), source=source)
    for label, text in (("Also", ", ".join(material.also)), ("Note", material.note)):
        if text:
            yield HandbookLine(label, notation.words(text))
