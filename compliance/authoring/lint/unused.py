"""Finds the inputs, rules, tables and sources that nothing reads. A factor that no check takes in is the worst kind."""

from collections.abc import Iterator, Sequence

from compliance.authoring.neighbours import node_of
from compliance.catalogue.rulesets import Catalogue
from compliance.errors import Place, Problem
from compliance.language.branch import Branch
from compliance.language.entries import Input
from compliance.language.fields import Spec
from compliance.language.search import Try
from compliance.linking.linked import Ruleset
from compliance.value_ids import ValueId

_REMEDIES = {
    "inputs": "Use it in a formula, or remove it.",
    "options": "Use it in a formula, or remove it.",
    "rules": "Use it in a formula or a check. To have it only reported, give it `result: true`, and no `on_demand`.",
    "tables": "Read it with a `lookup`, or remove it.",
    "sources": "Cite it, or remove it.",
}


class Usage:
    """What the rulesets of a catalogue read and name. Each is walked once, however many libraries it extends."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._read: dict[Ruleset, set[Place]] = {}
        self._named: dict[str, set[tuple[str, str]]] = {}

    def unused_problems(self, key: str, linked: Sequence[Ruleset]) -> Iterator[Problem]:
        """Finds what a ruleset declares and nothing uses. `linked` are all the rulesets that could read its values."""
        catalogue = self._catalogue
        read = [self._read_by(ruleset) for ruleset in linked]
        heirs = (heir for heir in catalogue.folders if key in catalogue.lineage(heir))
        named = {name for heir in heirs for name in self._named_by(heir)}
        named |= {("rules", name) for ruleset in linked for name in _read_of_other_meshes(ruleset)}
        for file in catalogue.own_files(key).values():
            for heading, remedy in _REMEDIES.items():
                for name, spec in getattr(file.spec, heading).items():
                    place = file.document.place(heading, name)
                    is_result = heading == "rules" and spec.result and not (spec.on_demand or file.spec.on_demand)
                    if not (is_result or (heading, name) in named or any(place in places for places in read)):
                        yield Problem(place, "is not used", remedy)

    def _read_by(self, ruleset: Ruleset) -> set[Place]:
        if ruleset not in self._read:
            self._read[ruleset] = set(_places_read(ruleset))
        return self._read[ruleset]

    def _named_by(self, key: str) -> set[tuple[str, str]]:
        if key not in self._named:
            files = self._catalogue.own_files(key).values()
            self._named[key] = {name for file in files for name in _tables_and_sources(file.spec)}
        return self._named[key]


def _places_read(ruleset: Ruleset) -> Iterator[Place]:
    """Yields the place of each value that another entry reads, that selects a form, or that is only reported."""
    nodes = ruleset.readable
    read = {ref.id for entry in ruleset.entries() for ref in entry.refs.values() if ref.id != entry.own.id}
    read |= {value_id for node in ruleset.nodes.values() for value_id in node.tabulated.values()}
    yield from (node_of(nodes, value_id).place for value_id in read)
    yield from (nodes[key].place for selector in ruleset.selectors for key in selector.wanted if key in nodes)
    yield from (node.place for node in nodes.values() if isinstance(node.spec, Input) and node.spec.is_reported)


def _read_of_other_meshes(ruleset: Ruleset) -> Iterator[str]:
    """Yields the names that a mesh of an assembly reads of its neighbours, which have other rules than it has."""
    if ruleset.target.mesh:
        ids = (ValueId.parse(ref.id) for entry in ruleset.entries() for ref in entry.refs.values())
        yield from (value_id.name for value_id in ids if value_id.stage)


def _tables_and_sources(spec: Spec) -> Iterator[tuple[str, str]]:
    """Yields the heading and name of each table and source that is named anywhere in a model."""
    yield from (("sources", source) for source in getattr(spec, "source", ()))
    if isinstance(spec, Branch):
        yield from (("tables", table) for table in spec.tables())
    elif isinstance(spec, Try) and spec.rows_of:
        yield "tables", spec.rows_of
    for field in type(spec).model_fields:
        for inner in _models_in(getattr(spec, field)):
            yield from _tables_and_sources(inner)


def _models_in(content: object) -> list[Spec]:
    """Lists the models that a field holds: itself, or in a list or a mapping."""
    if isinstance(content, dict):
        content = list(content.values())
    items = content if isinstance(content, list | tuple) else [content]
    return [item for item in items if isinstance(item, Spec)]
