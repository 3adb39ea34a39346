"""Sets a ruleset out as a handbook of its formulas, tables and sources, to be held against the book."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from compliance.authoring.handbook.wording import EntryWording, HandbookLine, anchor_of
from compliance.catalogue.rulesets import Catalogue
from compliance.errors import Place
from compliance.formulas.figures import quantity, title_with_unit
from compliance.formulas.notation import Notation
from compliance.language.entries import Conflict, EntrySpec, Rule, Source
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
    """One entry, table or material of a handbook."""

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
    """A ruleset's articles by chapter, with the works that they cite."""

    manifest: Manifest
    facts: Sequence[str]
    chapters: Sequence[tuple[str, Sequence[Article]]]
    sources: Mapping[str, Source]


def handbook(catalogue: Catalogue, key: str, notation: type[Notation], own_only: bool = False) -> Handbook:
    """Sets a ruleset out. A method has what it inherits too, as far as it reads that, unless `own_only` is set."""
    folder = catalogue.folders[key]
    is_run = key in catalogue.running([key])
    linked = catalogue.in_every_form(key) if is_run else catalogue.readers(key)
    wordings = {
        wording.entry.place: wording for ruleset in reversed(linked) for wording in _wordings(ruleset, notation)
    }
    rules = (wording.entry.spec for wording in wordings.values() if isinstance(wording.entry.spec, Rule))
    tables = {name for rule in rules for branch in rule.with_cases() for name in branch.tables()}
    chapters: dict[str, list[Article]] = {}
    cited: set[str] = set()
    for owner, name in catalogue.files(key):
        if owner == key or (is_run and not own_only):
            file = catalogue.own_files(owner)[name]
            for article in _articles(file, wordings, tables, key, notation):
                chapters.setdefault(_INPUTS if article.is_input else _heading(file), []).append(article)
                cited.update(work for line in article.lines for work in line.source or ())
    inputs_last = sorted(chapters.items(), key=lambda chapter: chapter[0] == _INPUTS)
    sources = {name: source for name, source in catalogue.sources(key).items() if name in cited}
    facts = list(_facts(folder.manifest, folder.shipped, linked if is_run else []))
    return Handbook(folder.manifest, facts, inputs_last, sources)


def table_legend(table: Table) -> str:
    """Words how a table is entered, and what its blanks mean."""
    axes = (f"{side}: {_axis(axis)}." for side, axis in zip(("Rows", "Columns"), table.axes, strict=False))
    return " ".join([*axes, *(f"“{mark}”: {meaning}." for mark, meaning in table.blanks.items())])


def table_grid(table: Table) -> list[list[str]]:
    """Lays a table out as rows of text, its headings first."""
    rows = ((name, *row) for name, row in zip(table.row_keys, table.grid, strict=True))
    headings = [table.rows.title, *(quantity(name, "") or "value" for name in table.column_keys)]
    return [headings, *([quantity(cell, "", 7) for cell in row] for row in rows)]


def table_title(table: Table) -> str:
    """Gives a table's title with its unit."""
    return title_with_unit(table.title, table.unit.symbol)


def _axis(axis: Axis) -> str:
    unit = f"{axis.title} in {axis.unit.symbol}" if axis.unit.symbol else axis.title
    held = f"the last value holds {' and '.join(axis.holds)}" if axis.holds else ""
    return ", ".join(filter(None, (unit, _MATCHES.get(axis.match, f"{axis.match} interpolation"), held)))


def _facts(manifest: Manifest, shipped: bool, variants: Sequence[Ruleset]) -> Iterator[str]:
    if not shipped:
        yield "These rules are the user's own, not the program's."
    targets = (variant.target for variant in variants)
    forms = dict.fromkeys(target.forms[target.form].title for target in targets if target.forms)
    lists = {"Extends": manifest.extends, "Reads the values of": manifest.reads, "Covers": forms}
    lists["Not assessed"] = variants[0].not_assessed if variants else ()
    yield from (f"{label}: {'; '.join(listed)}." for label, listed in lists.items() if listed)


def _wordings(ruleset: Ruleset, notation: type[Notation]) -> Iterator[EntryWording]:
    """Yields the wording of each entry that is written in a file, so not of a safety, a repeat's copy or a stand-in.

    They come in reverse, so that the first member's is the last to be seen for its place.
    """
    declared = (node for node in ruleset.nodes.values() if node.owner == ruleset.id)
    nodes = [node for node in (*declared, *within_reach(ruleset)) if node.is_as_written]
    others = (entry for entry in ruleset.entries() if not isinstance(entry, Node))
    return (EntryWording(entry, ruleset.readable, notation) for entry in reversed([*nodes, *others]))


def _heading(file: RulesetFile) -> str:
    if not file.spec.only:
        return file.spec.section or file.title
    return f"{file.spec.section or 'Changes'} ({', '.join(file.spec.only)} only)"


def _articles(
    file: RulesetFile, wordings: Mapping[Place, EntryWording], tables: set[str], key: str, notation: type[Notation]
) -> Iterator[Article]:
    """Yields the articles of one file. An inherited file shows only those of its tables that are in `tables`."""
    part, place = file.spec, file.document.place

    def where(*key_path: str) -> str:
        return f"{file.id}/{file.name}:{place(*key_path).line}"

    limits = (wordings.get(place("scope", index)) for index in range(len(part.scope)))
    if scope := [wording.limit(wording.entry.spec) for wording in limits if wording]:
        yield Article("", "Scope", [where("scope")], scope)
    for name, material in part.materials.items():
        yield Article("", material.title, [name, where("materials", name)], list(_material(material, notation)))
    for name, table in part.tables.items():
        if name in tables or file.id == key:
            lines = [HandbookLine("Table", notation.words(table_legend(table)), source=table.source)]
            if table.erratum:
                lines.append(HandbookLine("Erratum", notation.words(table.erratum)))
            details = [name, where("tables", name)]
            yield Article(f"table.{name}", table_title(table), details, lines, _compact(table))
    for heading, kind in _KINDS.items():
        for name, spec in getattr(part, heading).items():
            if wording := wordings.get(place(heading, name)):
                anchor = anchor_of(key, name) if wording.entry.own.id else ""
                details = [", ".join(_traits(name, kind, spec)), where(heading, name)]
                title = "Conflict" if isinstance(spec, Conflict) else spec.title
                yield Article(anchor, title, details, list(wording.lines()), is_input=heading == "inputs")
    if without := part.without:
        yield Article("", "Left out", [where("without")], [HandbookLine("Lacks", notation.words(", ".join(without)))])


def _compact(table: Table) -> Sequence[Sequence[str]]:
    """Lays a table out, on its side if it is a short one-way table of figures."""
    grid = table_grid(table)
    is_short = not table.columns and table.rows.match != "name" and len(grid) <= _MOST_COLUMNS
    return list(zip(*grid, strict=True)) if is_short else grid


def _traits(name: str, kind: str, spec: EntrySpec | Conflict) -> Iterator[str]:
    yield name
    if kind:
        yield kind
    if isinstance(spec, Rule) and spec.unit.symbol:
        yield f"in {spec.unit.symbol}"
    if spec.each:
        yield "for each member"
    if spec.replaces:
        yield "a replacement"


def _material(material: Material, notation: type[Notation]) -> Iterator[HandbookLine]:
    groups = [("Is", material.identity, material.source)]
    groups += (("Has", group.typed, group.source) for group in material.has)
    for label, properties, source in groups:
        yield HandbookLine(label, notation.words(", ".join(map(" ".join, properties.items()))), source=source)
    for label, text in (("Also", ", ".join(material.also)), ("Note", material.note)):
        if text:
            yield HandbookLine(label, notation.words(text))
