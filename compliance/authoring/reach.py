"""Finds the rules, branches and tables that no example reaches.

To be worked out is not enough: a value that the example expects must rest on it, or a gap that it expects end in it.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import assert_never

from compliance.authoring.branches import written_rules
from compliance.catalogue.rulesets import Catalogue
from compliance.design.places import places_of, standing_at
from compliance.engine.tracer import Tracer
from compliance.errors import Place
from compliance.language.branch import Branch
from compliance.language.entries import Rule
from compliance.language.kinds.aggregate import Aggregate
from compliance.language.kinds.cases import Cases
from compliance.language.kinds.cell import Cell
from compliance.language.kinds.choice import FixedChoice
from compliance.language.kinds.formula import Fit, Formula
from compliance.language.kinds.index import Index
from compliance.language.kinds.largest import Largest
from compliance.language.kinds.lookup import Lookup
from compliance.language.kinds.refusal import Needs, Refusal
from compliance.language.kinds.repeat import Repeat
from compliance.language.kinds.root import Root
from compliance.language.scope import BranchPath
from compliance.linking.indices import index_of
from compliance.linking.repeats import AS_GIVEN
from compliance.worked_examples.running import ExampleRun

_PLACES_TRACED = 12


@dataclass(frozen=True)
class Tally:
    """The number of branches and tables in one ruleset's own files, and those that no example reaches."""

    branches: int
    tables: int
    unreached: list[tuple[Place, str]]


@dataclass
class Reach:
    """The branches and tables that the examples added so far have reached."""

    _branches: set[tuple[Place, BranchPath]] = field(default_factory=set)
    # By identity, since a table has no place of its own once it is linked.
    _tables: set[int] = field(default_factory=set)

    def add(self, run: ExampleRun) -> None:
        """Notes what an example reaches. One that does not match reaches nothing."""
        example, tracer = run.example, run.tracer
        if run.mismatches:
            return
        for search in filter(None, (ruleset.search for ruleset in tracer.design.rulesets.values())):
            for tried in search.spec.tries:
                if tried.rows_of and tracer.is_stated(search.refs[tried.input].id):
                    self._tables.add(id(search.tables[tried.rows_of]))
        expected = example.ids("published", "recomputed")
        for value_id in tracer.behind(expected):
            self._note(tracer, value_id)
            if index_of(tracer.nodes[value_id]) and tracer.outcome(value_id).derivation:
                self._note_other_places(tracer, value_id, expected)
        for value_id in tracer.behind([*example.ids("lacking"), *_read_by_incomplete_checks(run)]):
            if not tracer.outcome(value_id).derivation:
                self._note(tracer, value_id)

    def tally(self, catalogue: Catalogue, key: str) -> Tally:
        """Counts a ruleset's branches and tables, and lists those not reached. A rule never entered is listed once."""
        rules = written_rules(catalogue, key)
        leaves = [(rule, branch) for rule in rules for branch in rule.with_cases() if not branch.cases]
        entered = {place for place, _ in self._branches}
        unreached: dict[Place, str] = {}
        for rule, leaf in leaves:
            if rule.place not in entered:
                unreached[rule.place] = "rule"
            elif (rule.place, leaf.path) not in self._branches:
                unreached[leaf.place] = "branch"
        tables = [
            (file.document.place("tables", name), table)
            for file in catalogue.own_files(key).values()
            for name, table in file.spec.tables.items()
        ]
        unreached |= {place: "table" for place, table in tables if id(table) not in self._tables}
        return Tally(len(leaves), len(tables), list(unreached.items()))

    def _note_other_places(self, tracer: Tracer, index_id: str, expected: list[str]) -> None:
        """Notes the branches that the first places of an index take, since a sum or an extreme rests on all."""
        design = tracer.design
        for place in places_of(tracer.nodes[index_id], design)[:_PLACES_TRACED]:
            there = Tracer(standing_at(design, {index_id: place}))
            for value_id in there.behind(expected) & design.program.varying_with(index_id):
                self._note(there, value_id)

    def _note(self, tracer: Tracer, value_id: str) -> None:
        node, outcome = tracer.nodes[value_id], tracer.outcome(value_id)
        if not isinstance(node.spec, Rule) or outcome.replaced or not outcome.applies:
            return
        taken = node.spec.along(outcome.branch_path)
        if outcome.derivation or _never_has_a_value(taken[-1]):
            # A copy that follows a given value has its original's body as its second case.
            path = outcome.branch_path
            if AS_GIVEN not in node.refs or path[:1] == (1,):
                self._branches.add((node.place, path[1:] if AS_GIVEN in node.refs else path))
        if outcome.derivation:
            self._tables.update(id(node.tables[name]) for branch in taken for name in branch.tables())


def _never_has_a_value(branch: Branch) -> bool:
    """Tells whether a gap is all that the branch is there to give."""
    match kind := branch.kind:
        case Refusal() | Needs():
            return True
        case Formula() | Fit() | FixedChoice() | Cases() | Largest() | Lookup() | Root() | Repeat():
            return False
        case Index() | Cell() | Aggregate():
            return False
        case _:
            assert_never(kind)


def _read_by_incomplete_checks(run: ExampleRun) -> Iterator[str]:
    for method, verdicts in run.example.verdicts.items():
        ruleset = run.tracer.design.rulesets[method]
        for criterion in (*ruleset.checks, *ruleset.requirements):
            if verdicts.get(criterion.name) == "incomplete":
                yield from (ref.id for ref in criterion.refs.values())
