"""A value read from a table, with the cells read and their weights."""

import math
from functools import cached_property
from typing import Any

from pydantic import Field

from compliance.errors import UnplacedError
from compliance.formulas.dimensions import ChoiceType, NumberType, expect
from compliance.formulas.expression import Expression
from compliance.formulas.figures import quantity
from compliance.formulas.tree import Name, Text
from compliance.language.fields import FormulaText, MessageText, Spec
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope
from compliance.language.tables import Axis, Table
from compliance.record_types import AxisKey


class Lookup(Spec):
    table: str
    row: FormulaText
    column: FormulaText | None = None
    # A column that is always the same, by its name.
    pick: str | None = None
    # For a table of choices, the one that stands for "not listed".
    unlisted: str | None = None
    remedy: MessageText | None = Field(None, alias="else")

    @cached_property
    def across(self) -> Expression | None:
        return Expression(Text(self.pick), f'"{self.pick}"') if self.pick else self.column

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return self.row.names + (self.column.names if self.column else ())

    def entrances(self, table: Table) -> list[tuple[Axis, tuple[AxisKey, ...], Expression]]:
        rows, columns, column = (table.rows, table.row_keys, self.row), table.columns, self.across
        return [rows, (columns, table.column_keys, column)] if columns and column else [rows]

    def link(self, names: LinkScope) -> None:
        table = names.table(self.table)
        names.cite(table.source)
        if (self.across is None) != (table.columns is None) or (self.pick and self.column):
            raise UnplacedError(
                "the lookup does not fit its table", "A table with columns takes one of `column` and `pick`."
            )
        for axis, keys, expression in self.entrances(table):
            found, listed = names.type_of(expression.tree), ChoiceType(tuple(map(str, keys)))
            if axis.match != "name":
                expect(found, NumberType.of(axis.unit))
            elif isinstance(expression.tree, Name):
                expect(listed, found)
            else:
                expect(found, listed)
        expect(
            ChoiceType(table.choices) if table.gives == "choice" else NumberType.of(table.unit), names.own.value_type
        )
        if self.unlisted:
            expect(ChoiceType((self.unlisted,)), names.own.value_type)
        if self.remedy:
            names.message(self.remedy)

    def derive(self, scope: Scope) -> Derivation:
        table = scope.tables[self.table]
        ways = self.entrances(table)
        arguments = scope.fetch(self.reads, {})
        entered, located = [], []
        for axis, keys, expression in ways:
            at, unit = scope.apply(expression, arguments), axis.unit
            at = at if isinstance(at, str) else unit.from_coherent(at)
            entered.append(
                {"title": axis.title, "by": expression.text, "at": at, "unit": unit.symbol, "match": axis.match}
            )
            located.append(axis.locate(keys, at))
            if not located[-1] and not self.unlisted:
                raise scope.refuse(self._with_remedy(off_the_table(table, axis, keys, at), scope))
        cells, unit = self._cells(table, located, scope), table.unit
        account = {"id": self.table, "title": table.title, "unit": unit.symbol, "axes": entered, "cells": cells}
        trace: dict[str, Any] = {"table": account, "source": table.source}
        if table.erratum:
            trace["errata"] = [table.erratum]
        if not cells:
            return Derivation(str(self.unlisted), "table", trace)
        value = _blend(table, cells) if cells[1:] else cells[0]["value"]
        return Derivation(value if isinstance(value, str) else unit.convert(value, scope.own.unit), "table", trace)

    def _cells(self, table: Table, located: list[dict[int, float]], scope: Scope) -> list[dict[str, Any]]:
        cells = []
        for row, row_weight in located[0].items():
            for column, column_weight in (located[1] if located[1:] else {0: 1.0}).items():
                keys = [table.row_keys[row], table.column_keys[column]] if located[1:] else [table.row_keys[row]]
                cell = table.grid[row][column]
                if isinstance(cell, str) and cell in table.blanks:
                    raise scope.refuse(self._with_remedy(blank_at(table, row, column), scope))
                cells.append({"at": keys, "value": cell, "weight": row_weight * column_weight})
        return cells

    def _with_remedy(self, cause: str, scope: Scope) -> str:
        return f"{cause} {scope.say(self.remedy)}" if self.remedy else cause


def _blend(table: Table, cells: list[dict[str, Any]]) -> float:
    if any(axis.match == "log-log" for axis in table.axes):
        return float(math.prod(cell["value"] ** cell["weight"] for cell in cells))
    return float(sum(cell["value"] * cell["weight"] for cell in cells))


def off_the_table(table: Table, axis: Axis, keys: tuple[AxisKey, ...], at: AxisKey) -> str:
    shown = [quantity(key, axis.unit.symbol) for key in keys]
    covered = ", ".join(shown) if axis.match in ("name", "exact") else f"{shown[0]} to {shown[-1]}"
    wanted = quantity(at, axis.unit.symbol)
    return f"The table “{table.title}” has no entry for {wanted} ({axis.title}: {covered})."


def blank_at(table: Table, row: int, column: int) -> str:
    pairs = zip(table.axes, (table.row_keys[row], table.column_keys[column]), strict=False)
    where = "; ".join(f"{axis.title}: {quantity(key, axis.unit.symbol)}" for axis, key in pairs)
    return f"The table “{table.title}” is blank there ({where}): {table.blanks[str(table.grid[row][column])]}."
