"""Binds the names in a ruleset's load, checks, requirements and conflicts, and refuses those that do not fit."""

from compliance.errors import Fault
from compliance.formulas.dimensions import Measure, expect
from compliance.language.entries import Check, Conflict, Load, Requirement
from compliance.language.link_scope import Names
from compliance.units.table import NUMBER


def verify_load(load: Load, names: Names) -> None:
    for reference in load.inputs:
        names.bind_input(reference)
    for reference in (*load.inputs, load.value, load.rating):
        if not isinstance(names.bind(reference).sort, Measure):
            raise Fault(f"{reference} is not a number", "Name a value that grows with the load.")


def verify_check(check: Check, names: Names) -> None:
    names.condition(check.when)
    expect(names.sort_of(check.required.tree), Measure.of(NUMBER))
    for reference in (check.demand, check.capacity, check.safety):
        names.bind(reference)


def verify_requirement(requirement: Requirement, names: Names) -> None:
    names.cite(requirement.source)
    names.condition(requirement.when)
    names.condition(requirement.holds)
    names.message(requirement.otherwise)


def verify_conflict(conflict: Conflict, names: Names) -> None:
    names.condition(conflict.when)
    names.message(conflict.cause)
    names.message(conflict.remedy)
    for reference in conflict.inputs:
        names.bind_input(reference)
