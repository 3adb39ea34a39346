"""Finds the rules, branches and tables that no example reaches.

To be worked out is not enough: a value that the example expects must rest on it, or a lack that it expects end in it.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from compliance.authoring.branches import written_rules
from compliance.catalogue.rulesets import Catalogue
from compliance.engine.tracer import Tracer
from compliance.errors import Place
from compliance.language.entries import Rule
from compliance.language.scope import BranchPath
from compliance.worked_examples.running import ExampleRun


@dataclass(frozen=True)
class Tally:
    """Of one ruleset's own files."""

    branches: int
    tables: int
    unreached: list[tuple[Place, str]]


@dataclass
class Reach:
    _branches: set[tuple[Place, BranchPath]] = field(default_factory=set)
    # By identity, since a table has no place of its own once it is linked.
    _tables: set[int] = field(default_factory=set)

    def add(self, run: ExampleRun) -> None:
        example, tracer = run.example, run.tracer
        if run.mismatches:
            return
        for search in filter(None, (ruleset.search for ruleset in tracer.design.rulesets.values())):
            tried = (each for each in search.spec.tries if tracer.is_stated(search.refs[each.input].id))
            self._tables.update(id(search.tables[each.rows_of]) for each in tried if each.rows_of)
        for value_id in _behind(tracer, example.ids("published", "recomputed")):
            self._note(tracer, value_id)
        for value_id in _behind(tracer, [*example.ids("lacking"), *_read_by_incomplete_checks(run)]):
            if not tracer.outcome(value_id).derivation:
                self._note(tracer, value_id)

    def tally(self, catalogue: Catalogue, key: str) -> Tally:
        written = list(written_rules(catalogue, key))
        ends = [(rule.place, each) for rule in written for each in rule.with_cases() if not each.cases]
        entered = {rule for rule, _ in self._branches}
        missed = ((rule, each.place) for rule, each in ends if (rule, each.way) not in self._branches)
        unreached = dict((place, "branch") if rule in entered else (rule, "rule") for rule, place in missed)
        tables = [
            (layer.document.place("tables", name), table)
            for layer in catalogue.layers(key).values()
            for name, table in layer.part.tables.items()
        ]
        unreached |= {place: "table" for place, table in tables if id(table) not in self._tables}
        return Tally(len(ends), len(tables), list(unreached.items()))

    def _note(self, tracer: Tracer, value_id: str) -> None:
        node, outcome = tracer.nodes[value_id], tracer.outcome(value_id)
        if not isinstance(node.spec, Rule) or outcome.replaced or not outcome.applies:
            return
        taken = node.spec.along(outcome.branch_path)
        if outcome.derivation or taken[-1].refuse or taken[-1].needs:
            self._branches.add((node.place, outcome.branch_path))
        if outcome.derivation:
            self._tables.update(id(node.tables[name]) for branch in taken for name in branch.tables())


def _read_by_incomplete_checks(run: ExampleRun) -> Iterator[str]:
    for method, verdicts in run.example.verdicts.items():
        ruleset = run.tracer.design.rulesets[method]
        for bound in (*ruleset.checks, *ruleset.requirements):
            if verdicts.get(bound.name) == "incomplete":
                yield from (ref.id for ref in bound.refs.values())


def _behind(tracer: Tracer, value_ids: Iterable[str]) -> set[str]:
    found: set[str] = set()
    waiting = list(value_ids)
    while waiting:
        if (key := waiting.pop()) not in found:
            found.add(key)
            node, outcome = tracer.nodes[key], tracer.outcome(key)
            # A root's `uses` leave out its own loop.
            waiting += (
                *outcome.uses,
                *(node.refs[name].id for name, substituted in outcome.references.items() if substituted),
            )
    return found
