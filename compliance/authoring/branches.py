"""Lists the rules of a ruleset as they are written, each case with its line."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import assert_never

from compliance.catalogue.rulesets import Catalogue
from compliance.errors import Place
from compliance.language.branch import Branch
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
from compliance.parsing.documents import Document, KeyPath


@dataclass(frozen=True)
class WrittenBranch:
    """A rule's own body, or one of its cases."""

    branch: Branch
    place: Place
    path: BranchPath
    cases: tuple["WrittenBranch", ...]

    @property
    def takes_first_case(self) -> bool:
        """Whether it has cases that exclude one another, since the first that holds is taken."""
        return _cases_heading(self.branch) == "cases"

    def with_cases(self) -> Iterator["WrittenBranch"]:
        """Yields this branch, and its cases at any depth."""
        yield self
        for case in self.cases:
            yield from case.with_cases()


def written_rules(catalogue: Catalogue, key: str) -> Iterator[WrittenBranch]:
    """Yields the rules in a ruleset's own files."""
    for file in catalogue.own_files(key).values():
        for name, rule in file.spec.rules.items():
            yield _written(rule, file.document, ("rules", name), ())


def _written(branch: Branch, document: Document, key_path: KeyPath, path: BranchPath) -> WrittenBranch:
    cases = tuple(
        _written(case, document, (*key_path, _cases_heading(branch), number), (*path, number))
        for number, case in enumerate(branch.branches)
    )
    case_number = f", case {'.'.join(str(number + 1) for number in path)}" if path else ""
    place = Place(document.file, document.place(*key_path).line, document.place(*key_path[:2]).key + case_number)
    return WrittenBranch(branch, place, path, cases)


def _cases_heading(branch: Branch) -> str:
    """Returns the key under which a branch's cases stand in its file, or nothing for a kind without cases."""
    match kind := branch.kind:
        case Cases():
            return "cases"
        case Largest():
            return "largest"
        case Formula() | Fit() | FixedChoice() | Lookup() | Root() | Repeat() | Refusal() | Needs():
            return ""
        case Index() | Cell() | Aggregate():
            return ""
        case _:
            assert_never(kind)
