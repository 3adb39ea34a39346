"""The rules of a ruleset as they are written, each case with its line."""

from collections.abc import Iterator
from dataclasses import dataclass

from compliance.catalogue.rulesets import Catalogue
from compliance.errors import Place
from compliance.language.branch import Branch
from compliance.language.scope import BranchPath
from compliance.parsing.documents import Document, KeyPath


@dataclass(frozen=True)
class WrittenBranch:
    """A rule's own body, or one of its cases."""

    branch: Branch
    place: Place
    way: BranchPath
    cases: tuple["WrittenBranch", ...]

    def with_cases(self) -> Iterator["WrittenBranch"]:
        yield self
        for case in self.cases:
            yield from case.with_cases()


def written_rules(catalogue: Catalogue, key: str) -> Iterator[WrittenBranch]:
    """From the ruleset's own files."""
    for layer in catalogue.layers(key).values():
        for name, rule in layer.part.rules.items():
            yield _written(rule, layer.document, ("rules", name), ())


def _written(branch: Branch, document: Document, trail: KeyPath, way: BranchPath) -> WrittenBranch:
    heading = "cases" if branch.cases else "largest"
    cases = (_written(case, document, (*trail, heading, at), (*way, at)) for at, case in enumerate(branch.branches))
    number = f", case {'.'.join(str(index + 1) for index in way)}" if way else ""
    place = Place(document.file, document.place(*trail).line, document.place(*trail[:2]).key + number)
    return WrittenBranch(branch, place, way, tuple(cases))
