"""Checks that sums, extremes and cells go by an index, and finds the values in their tables."""

from collections.abc import Mapping
from dataclasses import replace

from compliance.errors import suggest
from compliance.language.entries import Rule
from compliance.language.kinds.index import Index
from compliance.linking.graph import refusal
from compliance.linking.linked import Node
from compliance.value_ids import EntryName

# Among the values of a table, the key of the rule whose curve its chart draws.
CHART_CURVE = "chart curve"


def index_of(node: Node | None) -> Index | None:
    """Returns the index that a value is, if it is one."""
    return node.spec.index if node and isinstance(node.spec, Rule) else None


def indices_closed_by(node: Node) -> set[str]:
    """Finds the ids of the indices that a value takes a sum or an extreme over."""
    return {node.refs[terms.over].id for terms in node.spec.aggregated()} if isinstance(node.spec, Rule) else set()


def with_tables(nodes: Mapping[str, Node], used: Mapping[str, Node]) -> dict[str, Node]:
    """Refuses what goes by something other than its index, and gives each sum and extreme its table.

    Tables are resolved only now, since they may name the copies that repeats make.
    """
    readable = {**used, **nodes}
    by_name = {node.name: key for key, node in readable.items()}
    tabulated = dict(nodes)
    for key, node in nodes.items():
        if not (isinstance(node.spec, Rule) and node.is_as_written):
            continue
        for cell in filter(None, (branch.cell for branch in node.spec.with_cases())):
            row = readable.get(node.refs[cell.row].id)
            index = index_of(row)
            if not (row and index and index.rows_of and row.refs[index.rows_of] == node.refs[cell.of]):
                raise refusal(node, f"{cell.row} does not count the rows of {cell.of}", "Name an index that does.")
        for terms in node.spec.aggregated():
            if not index_of(readable.get(node.refs[terms.over].id)):
                raise refusal(node, f"{terms.over} is not an index", "Name a rule that has `index` under `over`.")
            # An inherited table may name a copy that is not made here, of a rule that was replaced by a constant.
            kept = [name for name in terms.table if node.owner == node.ruleset or _found(name, node, by_name)]
            found = {name: _column(name, node, by_name) for name in kept}
            if terms.chart:
                known = (name for name in terms.chart.curve if _found(name, node, by_name))
                found[CHART_CURVE] = _column(next(known, terms.chart.curve[0]), node, by_name)
            tabulated[key] = replace(node, tabulated={**tabulated[key].tabulated, **found})
    return tabulated


def _found(name: str, reader: Node, by_name: Mapping[str, str]) -> str | None:
    return by_name.get(str(EntryName(name, reader.member))) or by_name.get(name)


def _column(name: str, reader: Node, by_name: Mapping[str, str]) -> str:
    if value_id := _found(name, reader, by_name):
        return value_id
    raise refusal(reader, f"its table has {name}, which is not a known name", suggest(name, by_name))
