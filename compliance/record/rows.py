"""Writes the table behind a sum or an extreme: some values at every place of its index."""

from compliance.design.places import places_of
from compliance.engine.tracer import Outcome, Tracer
from compliance.language.entries import Rule
from compliance.language.kinds.aggregate import Aggregate
from compliance.linking.indices import CHART_CURVE
from compliance.linking.linked import Node
from compliance.record_types import RowsColumn, RowsEntry


def rows_entry(node: Node, outcome: Outcome, tracer: Tracer) -> RowsEntry:
    """Writes the table of a value that is a sum or an extreme. A column that has no value anywhere is left out."""
    assert isinstance(node.spec, Rule)
    kind = node.spec.along(outcome.branch_path)[-1].kind
    assert isinstance(kind, Aggregate)
    index = tracer.nodes[node.refs[kind.terms.over].id]
    columns: list[RowsColumn] = []
    for listed in (tracer.nodes[node.tabulated[name]] for name in kind.terms.table if name in node.tabulated):
        values = tracer.places.at_every_place(index, listed)
        if any(value is not None for value in values):
            columns.append({"id": listed.own.id, **listed.heading, "unit": listed.own.unit.symbol, "values": values})
    entry: RowsEntry = {
        "title": index.title,
        "places": places_of(index, tracer.design),
        "terms": tracer.places.terms(node, kind),
        "columns": columns,
    }
    ids = node.tabulated
    if (chart := kind.terms.chart) and chart.along in ids and chart.level in ids:
        entry["chart"] = {"curve": ids[CHART_CURVE], "along": ids[chart.along], "level": ids[chart.level]}
    return entry
