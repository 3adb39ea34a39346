"""Rounds a rule's value to a step that depends on its size, as tolerance tables do."""

import math
from functools import partial

from compliance.errors import UnplacedError
from compliance.formulas.dimensions import NumberType, expect
from compliance.formulas.functions import FUNCTIONS
from compliance.language.code_writer import CodeWriter
from compliance.language.fields import Spec
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, NoValue, Scope
from compliance.language.tables import Table
from compliance.units.table import Unit


class Rounding(Spec):
    """What a rule has under `rounded`."""

    # A one-way table whose rows are bands of the value, and whose cells are the steps.
    steps: str

    def link(self, names: LinkScope) -> None:
        """Checks that the table holds steps in the rule's unit."""
        table = names.table(self.steps)
        names.cite(table.source)
        are_steps = all(isinstance(row[0], float) and row[0] > 0 for row in table.grid)
        if table.columns or table.rows.match not in ("up-to", "from") or not are_steps:
            raise UnplacedError(f"{self.steps} is not a table of steps", "Give it one banded axis and positive cells.")
        for unit in (table.unit, table.rows.unit):
            expect(NumberType.of(unit), names.own.value_type)

    def apply(self, derivation: Derivation, scope: Scope) -> None:
        """Rounds a derived value, and notes the step in its trace."""
        table, exact = scope.tables[self.steps], float(derivation.value)
        step = _step(table, scope.own.unit, exact)
        if step is None:
            raise scope.refuse(no_step(table))
        derivation.value = _to_multiple(exact, step)
        derivation.trace["rounded"] = {"from": exact, "step": step}

    def compile(self, exact: str, code: CodeWriter) -> str:
        """Wraps a compiled expression so that it is rounded."""
        return f"{code.parameter(partial(_rounded, code.tables[self.steps], code.own.unit))}({exact})"


def _step(table: Table, unit: Unit, value: float) -> float | None:
    rows = table.rows.locate(table.row_keys, unit.convert(value, table.rows.unit))
    step = table.unit.convert(float(table.grid[min(rows)][0]), unit) if rows else None
    return step if step and math.isfinite(value / step) else None


def _to_multiple(value: float, step: float) -> float:
    return step * FUNCTIONS["round"].apply(value / step)


def _rounded(table: Table, unit: Unit, value: float) -> float:
    step = _step(table, unit, value)
    if step is None:
        raise NoValue
    return _to_multiple(value, step)


def no_step(table: Table) -> str:
    """Words the gap for a value outside the table of steps."""
    return f"The table “{table.title}” has no step for a value of this size."
