"""A value from a list that the design states: one column, in the row at which an index stands."""

from collections.abc import Iterable

from compliance.errors import UnplacedError, suggest
from compliance.formulas.dimensions import NumberType, expect
from compliance.formulas.expression import Expression
from compliance.language.code_writer import CodeWriter, converted
from compliance.language.fields import FormulaText, Spec
from compliance.language.kinds import KindDefaults
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope


class Cell(Spec, KindDefaults):
    """The kind `cell`."""

    of: str
    column: str
    row: str
    # What stands in where a row leaves this column out.
    blank: FormulaText

    def expressions(self) -> Iterable[Expression]:
        return (self.blank,)

    def link(self, names: LinkScope) -> None:
        units = dict(names.bind_list(self.of).columns)
        if self.column not in units:
            raise UnplacedError(f"{self.of} has no column {self.column}", suggest(self.column, units))
        if units[self.column] is not names.own.unit:
            raise UnplacedError("is not in the unit of its column", f"Use {units[self.column].symbol or 'no unit'}.")
        names.bind(self.row)
        expect(NumberType.of(names.own.unit), names.own.value_type)
        expect(names.type_of(self.blank.tree), names.own.value_type)

    def derive(self, scope: Scope) -> Derivation:
        row = int(scope.fetch([self.of, self.row])[self.row])
        value = scope.values.cell(scope.refs[self.of].id, self.column, row)
        if value is None:
            value = scope.in_unit(float(scope.compute(self.blank)), scope.own.unit)
            return Derivation(value, "formula", {"formula": self.blank.text})
        return Derivation(
            value, "formula", {"cell": {"key": scope.refs[self.of].key, "column": self.column, "row": row}}
        )

    def compile(self, code: CodeWriter) -> str:
        place = f"{code.parameter(code.refs[self.of].id)}, {code.parameter(self.column)}, {code.read(self.row)}"
        value = code.variable(f"rating.cell({place})")
        with code.block(f"if {value} is None"):
            code.line(f"{value} = {converted(code.compute(self.blank.tree), None, code.own.unit)}")
        return value
