"""The rules of a ruleset as they are written, each case with its line."""

from collections.abc import Iterator
from dataclasses import dataclass

from compliance.catalogue.rulesets import Catalogue
from compliance.errors import Place
from compliance.language.branch import Branch
from compliance.parsing.documents import Document, Trail

# The number of each case on the way down from a rule, counted from 0.
Way = tuple[int, ...]


@dataclass(frozen=True)
class Written:
    """A rule's own body, or one of its cases."""

    branch: Branch
    place: Place
    way: Way
    cases: tuple["Written", ...]

    def with_cases(self) -> Iterator["Written"]:
        yield self
        for case in self.cases:
            yield from case.with_cases()


def written_rules(catalogue: Catalogue, key: str) -> Iterator[Written]:
    """From the ruleset's own files."""
    for layer in catalogue.layers(key).values():
        for name, rule in layer.part.rules.items():
            yield _written(rule, layer.document, ("rules", name), ())


def _written(branch: Branch, document: Document, trail: Trail, way: Way) -> Written:
    heading = "cases" if branch.cases else "largest"
    cases = (_written(case, document, (*trail, heading, at), (*way, at)) for at, case in enumerate(branch.branches))
    number = f", case {'.'.join(str(index + 1) for index in way)}" if way else ""
    place = Place(document.file, document.place(*trail).line, document.place(*trail[:2]).key + number)
    return Written(branch, place, way, tuple(cases))
