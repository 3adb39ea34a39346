"""The reference part of the page of a method or a library."""

from collections.abc import Callable, Iterable, Iterator

from compliance.authoring.handbook.articles import table_grid, table_legend, table_title
from compliance.catalogue.rulesets import Catalogue
from compliance.design.key_reference import keys_read
from compliance.language.branch import Branch
from compliance.language.entries import Rule
from compliance.language.tables import Table
from compliance.linking.graph import within_reach
from compliance.linking.linked import Node, Ruleset
from docs.generated.markdown import grid, section

Row = tuple[str, str]


def method_reference(catalogue: Catalogue, key: str) -> Iterator[str]:
    """A library's has only its tables, and the methods' pages link to it."""
    if key in catalogue.methods:
        yield from _method(catalogue.variants(key), catalogue)
    if tables := _own_tables(catalogue, key):
        yield "## Tables"
        yield from (part for table in tables.values() for part in _table(table, catalogue, key))


def _method(variants: list[Ruleset], catalogue: Catalogue) -> Iterator[str]:
    ruleset, nodes = variants[0], [node for each in variants for node in within_reach(each)]
    branches = [(node, branch) for node in nodes for branch in _branches(node)]
    prefix = f"methods.{ruleset.id}."
    if ruleset.not_assessed:
        yield f"Not assessed: {'; '.join(ruleset.not_assessed)}."
    keys = keys_read(variants).items()
    options = [(f"`{key.removeprefix(prefix)}`", str(each)) for key, each in keys if key.startswith(prefix)]
    yield from section("Options", ("option", "meaning"), options)

    limits = _with_forms(variants, _limits)
    yield from section("Limits", ("value", "is worked out, in the case that has this limit, only if"), limits)
    yield from section("Warnings", ("subject", "a warning is given unless"), _with_forms(variants, _warnings))

    tables = {name: table for each in variants for name, table in each.tables.items()}
    read = {branch.lookup.table for _, branch in branches if branch.lookup}
    citing = [
        *(branch.source for _, branch in branches),
        *(limit.source for _, branch in branches for limit in branch.valid),
        *(each.spec.source for one in variants for each in (*one.checks, *one.requirements, *one.advisories)),
        *(tables[name].source for name in read),
    ]
    works = (work for key, work in ruleset.sources.items() if any(key in source for source in citing))
    yield from section("Sources", ("work", "known"), ((f"{w.title}. {w.note or ''}".strip(), w.known) for w in works))
    if shared := [key for key in catalogue.lineage(ruleset.id)[:-1] if read & _own_tables(catalogue, key).keys()]:
        yield f"It also reads tables of {', '.join(f'[{key}]({key}.md)' for key in shared)}."


def _limits(ruleset: Ruleset) -> Iterator[Row]:
    yield from (("all", f"`{limit.spec.when.text}`") for limit in ruleset.scope)
    for node in within_reach(ruleset):
        yield from ((_named(node), f"`{limit.when.text}`") for branch in _branches(node) for limit in branch.valid)


def _warnings(ruleset: Ruleset) -> Iterator[Row]:
    return ((each.spec.title, f"`{each.spec.holds.text}`") for each in ruleset.advisories)


def _with_forms(variants: list[Ruleset], rows_of: Callable[[Ruleset], Iterable[Row]]) -> Iterator[Row]:
    """A row that the usual form lacks is marked with those that have it."""
    holders: dict[Row, list[Ruleset]] = {}
    for ruleset in variants:
        for row in rows_of(ruleset):
            holders.setdefault(row, []).append(ruleset)
    for (subject, condition), held in holders.items():
        forms = dict.fromkeys(each.setting.form for each in held if not each.setting.stage) or ["train"]
        yield subject if held[0] is variants[0] else f"{subject} ({', '.join(forms)})", condition


def _branches(node: Node) -> Iterable[Branch]:
    return node.spec.with_cases() if isinstance(node.spec, Rule) else ()


def _named(node: Node) -> str:
    return f"{node.spec.title}, `{node.name.partition('.')[0]}`"


def _own_tables(catalogue: Catalogue, key: str) -> dict[str, Table]:
    return {name: table for layer in catalogue.layers(key).values() for name, table in layer.part.tables.items()}


def _table(table: Table, catalogue: Catalogue, key: str) -> Iterator[str]:
    works = catalogue.sources(key)
    cited = "; ".join(f"{works[name].short}, {where} ({works[name].known})" for name, where in table.source.items())
    yield f"### {table_title(table)}"
    yield " ".join(filter(None, (f"Source: {cited}.", table_legend(table), table.erratum)))
    headings, *rows = table_grid(table)
    yield grid(headings, rows)
