"""Finds what is wrong in rulesets: what keeps them from loading, and what loads but is likely a mistake."""

from collections.abc import Iterator, Sequence

from compliance.authoring.branches import written_rules
from compliance.authoring.lint.bands import band_problems
from compliance.authoring.lint.dimensions import conversion_problems, dimension_problems
from compliance.authoring.lint.displaced import displacement_problems
from compliance.authoring.lint.jumps import jump_problems
from compliance.authoring.lint.trials import material_problems, starter_problems
from compliance.authoring.lint.unused import unused_problems
from compliance.catalogue.rulesets import Catalogue
from compliance.errors import InputError, Problem
from compliance.language.limits import WorkBudget
from compliance.linking.linked import Node, Ruleset


def lint(catalogue: Catalogue, ids: Sequence[str]) -> list[Problem]:
    """A ruleset that does not load is not looked at further."""
    found: list[Problem] = []
    for key in ids:
        try:
            linked = catalogue.readers(key)
            found += unused_problems(catalogue, key, linked)
            found += _in_formulas(catalogue, key, linked)
            found += displacement_problems(catalogue, key)
            found += material_problems(catalogue, key, linked)
            found += starter_problems(catalogue, key)
        except InputError as error:
            found += error.problems
    return sorted(dict.fromkeys(found), key=lambda problem: (problem.place.file, problem.place.line or 0))


def _in_formulas(catalogue: Catalogue, key: str, linked: Sequence[Ruleset]) -> Iterator[Problem]:
    files, allowance = {layer.document.file for layer in catalogue.layers(key).values()}, WorkBudget()
    written = {each.place: each for each in written_rules(catalogue, key)}
    seen = set()
    for ruleset in linked:
        for bound in ruleset.bounds():
            is_made = isinstance(bound, Node) and not bound.is_as_written
            if is_made or bound.place in seen or bound.place.file not in files:
                continue
            seen.add(bound.place)
            yield from dimension_problems(bound)
            if isinstance(bound, Node) and bound.place in written:
                yield from conversion_problems(bound)
                yield from band_problems(written[bound.place], bound, ruleset.readable)
                yield from jump_problems(written[bound.place], bound, ruleset.readable, allowance)
