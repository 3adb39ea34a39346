"""Finds the inputs, rules, tables and sources that nothing reads. A factor that no check takes in is the worst kind."""

from collections.abc import Iterator, Sequence
from typing import Any

from compliance.catalogue.rulesets import Catalogue
from compliance.errors import Place, Problem
from compliance.language.branch import Branch
from compliance.language.entries import Input
from compliance.language.fields import Spec
from compliance.linking.linked import Ruleset

_REMEDIES = {
    "inputs": "Use it in a formula, or remove it.",
    "options": "Use it in a formula, or remove it.",
    "rules": "Use it in a formula or a check. To have it only reported, give it `result: true`, and no `on_demand`.",
    "tables": "Read it with a `lookup`, or remove it.",
    "sources": "Cite it, or remove it.",
}


def unused_problems(catalogue: Catalogue, key: str, linked: Sequence[Ruleset]) -> Iterator[Problem]:
    """`linked` are all the rulesets that could read its values."""
    read = {place for ruleset in linked for place in _places_read(ruleset)}
    heirs = [each for each in catalogue.folders if key in catalogue.lineage(each)]
    named = {name for heir in heirs for layer in catalogue.layers(heir).values() for name in _named(layer.part)}
    for layer in catalogue.layers(key).values():
        for heading, remedy in _REMEDIES.items():
            for name, spec in getattr(layer.part, heading).items():
                place = layer.document.place(heading, name)
                is_result = heading == "rules" and spec.result and not (spec.on_demand or layer.part.on_demand)
                if not (is_result or place in read or (heading, name) in named):
                    yield Problem(place, "is not used", remedy)


def _places_read(ruleset: Ruleset) -> Iterator[Place]:
    nodes = ruleset.readable
    for bound in ruleset.bounds():
        ids = {ref.id.rpartition("/")[2] for ref in bound.refs.values() if ref != bound.own}
        yield from (nodes[key].place for key in ids)
    yield from (nodes[key].place for selector in ruleset.selectors for key in selector.wanted if key in nodes)
    yield from (node.place for node in nodes.values() if isinstance(node.spec, Input) and node.spec.names_material)


def _named(spec: Any) -> Iterator[tuple[str, str]]:
    """The tables and sources that are named anywhere in a model."""
    yield from (("sources", source) for source in getattr(spec, "source", ()))
    tables = spec.tables() if isinstance(spec, Branch) else [getattr(spec, "rows_of", "")]
    yield from (("tables", table) for table in tables)
    for field in type(spec).model_fields:
        value = getattr(spec, field)
        inner = value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else [value]
        yield from (name for each in inner if isinstance(each, Spec) for name in _named(each))
