"""Rounds a rule's value to a step that depends on its size, as tolerance tables do."""

from compliance.errors import UnplacedError
from compliance.formulas.dimensions import NumberType, expect
from compliance.formulas.functions import FUNCTIONS
from compliance.language.fields import Spec
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope
from compliance.language.tables import Table


class Rounding(Spec):
    # A one-way table whose rows are bands of the value, and whose cells are the steps.
    steps: str

    def link(self, names: LinkScope) -> None:
        table = names.table(self.steps)
        names.cite(table.source)
        are_steps = all(isinstance(row[0], float) and row[0] > 0 for row in table.grid)
        if table.columns or table.rows.match not in ("up-to", "from") or not are_steps:
            raise UnplacedError(f"{self.steps} is not a table of steps", "Give it one banded axis and positive cells.")
        for unit in (table.unit, table.rows.unit):
            expect(NumberType.of(unit), names.own.value_type)

    def apply(self, derivation: Derivation, scope: Scope) -> None:
        table, unit, exact = scope.tables[self.steps], scope.own.unit, float(derivation.value)
        for row in table.rows.locate(table.row_keys, unit.convert(exact, table.rows.unit)):
            step = table.unit.convert(float(table.grid[row][0]), unit)
            derivation.value = step * FUNCTIONS["round"].apply(exact / step)
            derivation.trace["rounded"] = {"from": exact, "step": step}
            return
        raise scope.refuse(no_step(table))


def no_step(table: Table) -> str:
    return f"The table “{table.title}” has no step for a value of this size."
