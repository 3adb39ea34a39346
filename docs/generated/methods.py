"""Writes the reference part of the page of a method or a library."""

from collections.abc import Callable, Iterable, Iterator

from compliance.authoring.handbook.articles import table_grid, table_legend, table_title
from compliance.catalogue.rulesets import Catalogue
from compliance.design.key_reference import keys_read
from compliance.language.branch import Branch
from compliance.language.entries import Rule
from compliance.language.scope import MEMBER
from compliance.language.tables import Table
from compliance.linking.graph import within_reach
from compliance.linking.linked import Node, Ruleset
from compliance.record_types import Citation
from compliance.value_ids import EntryName
from docs.generated.conditions import in_words
from docs.generated.markdown import grid, section

Row = tuple[str, ...]


def method_reference(catalogue: Catalogue, key: str) -> Iterator[str]:
    """Yields the parts of a ruleset's page. A library's page has only its tables, and the methods' link to it."""
    if key in catalogue.methods:
        yield from _method(catalogue.in_every_form(key), catalogue)
    if tables := _own_tables(catalogue, key):
        yield "## Tables"
        yield from (part for table in tables.values() for part in _table(table, catalogue, key))


def _method(variants: list[Ruleset], catalogue: Catalogue) -> Iterator[str]:
    ruleset = variants[0]
    branches = [branch for variant in variants for node in within_reach(variant) for branch in _branches(node)]
    prefix = f"methods.{ruleset.id}."
    if ruleset.not_assessed:
        yield f"Not assessed: {'; '.join(ruleset.not_assessed)}."
    keys = keys_read(variants).items()
    options = [(f"`{key.removeprefix(prefix)}`", str(meaning)) for key, meaning in keys if key.startswith(prefix)]
    yield from section("Options", ("option", "meaning"), options)

    yield from section("Limits", ("of", "range", "outside it, the message is"), _with_forms(variants, _limits))
    yield from section("Warnings", ("on", "usual range", "the warning is"), _with_forms(variants, _warnings))

    tables = {name: table for variant in variants for name, table in variant.tables.items()}
    read = {name for branch in branches for name in branch.kind.tables()}
    citing = [
        *(branch.source for branch in branches),
        *(limit.source for branch in branches for limit in branch.valid),
        *(source for variant in variants for source in _criterion_sources(variant)),
        *(tables[name].source for name in read),
    ]
    works = (work for key, work in ruleset.sources.items() if any(key in source for source in citing))
    rows = ((f"{work.title}. {work.note or ''}".strip(), work.known) for work in works)
    yield from section("Sources", ("work", "known"), rows)
    if shared := [key for key in catalogue.lineage(ruleset.id)[:-1] if read & _own_tables(catalogue, key).keys()]:
        yield f"It also reads tables of {', '.join(f'[{key}]({key}.md)' for key in shared)}."


def _criterion_sources(ruleset: Ruleset) -> Iterator[Citation]:
    return (criterion.spec.source for criterion in (*ruleset.checks, *ruleset.requirements, *ruleset.advisories))


def _limits(ruleset: Ruleset) -> Iterator[Row]:
    for entry in ruleset.scope:
        yield "The method", *in_words(entry.spec.when, entry.spec.otherwise, entry, ruleset)
    for node in within_reach(ruleset):
        for branch in _branches(node) if node.is_as_written else ():
            for limit in branch.valid:
                yield _named(node), *in_words(limit.when, limit.otherwise, node, ruleset)


def _warnings(ruleset: Ruleset) -> Iterator[Row]:
    for entry in ruleset.advisories:
        title = entry.spec.title.replace(MEMBER, "member")
        yield title, *in_words(entry.spec.holds, entry.spec.otherwise, entry, ruleset)


def _with_forms(variants: list[Ruleset], rows_of: Callable[[Ruleset], Iterable[Row]]) -> Iterator[Row]:
    """Yields the rows of all variants. A row that the usual form lacks is marked with the forms that have it."""
    holders: dict[Row, list[Ruleset]] = {}
    for ruleset in variants:
        for row in rows_of(ruleset):
            holders.setdefault(row, []).append(ruleset)
    for (subject, *cells), held in holders.items():
        stages = dict.fromkeys(variant.target.position.assembly or "train" for variant in held)
        forms = dict.fromkeys(variant.target.form for variant in held if not variant.target.stage) or list(stages)[:1]
        yield subject if held[0] is variants[0] else f"{subject} ({', '.join(forms)})", *cells


def _branches(node: Node) -> Iterable[Branch]:
    return node.spec.with_cases() if isinstance(node.spec, Rule) else ()


def _named(node: Node) -> str:
    return f"{node.spec.title}, `{EntryName.parse(node.name).base}`"


def _own_tables(catalogue: Catalogue, key: str) -> dict[str, Table]:
    return {name: table for file in catalogue.own_files(key).values() for name, table in file.spec.tables.items()}


def _table(table: Table, catalogue: Catalogue, key: str) -> Iterator[str]:
    works = catalogue.sources(key)
    cited = "; ".join(f"{works[name].short}, {where} ({works[name].known})" for name, where in table.source.items())
    yield f"### {table_title(table)}"
    yield " ".join(filter(None, (f"Source: {cited}.", table_legend(table), table.erratum)))
    headings, *rows = table_grid(table)
    yield grid(headings, rows)
