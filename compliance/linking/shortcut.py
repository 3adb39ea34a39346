"""A quick way through the commonest rule, a bare formula. It gives what the general way does, or else stands aside."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from compliance.formulas import tree
from compliance.formulas.arithmetic import Prepared, Undefined
from compliance.language.entries import Input, Rule
from compliance.language.scope import Derivation, NoValue, ValueRef, ValueSource
from compliance.units.table import Unit


@dataclass(frozen=True, slots=True)
class Shortcut:
    """A formula that has a value has read all its arguments, so its trace is known beforehand."""

    is_in_range: Callable[[float], bool]
    formula: Prepared
    arguments: tuple[tuple[str, str, float, float], ...]
    unit: Unit
    trace: dict[str, Any]
    uses: Mapping[str, None]
    met: Mapping[str, bool]

    @classmethod
    def of(cls, rule: Input | Rule, refs: Mapping[str, ValueRef]) -> "Shortcut | None":
        if not isinstance(rule, Rule) or not rule.formula or isinstance(rule.formula.tree, tree.Name | tree.Text):
            return None
        if rule.flag or rule.when or rule.valid or rule.rounded or rule.assumed or rule.empirical is not None:
            return None
        read = {reference: refs[reference] for reference in rule.formula.names}
        arguments = tuple((name, each.id, each.unit.scale, each.unit.offset) for name, each in read.items())
        trace: dict[str, Any] = {"formula": rule.formula.text, "source": rule.source}
        rule.add_remarks(trace, [])
        uses, met = dict.fromkeys(each.id for each in read.values()), dict.fromkeys(read, True)
        return cls(rule.range.holds, rule.formula.value, arguments, rule.unit, trace, uses, met)

    def derive(self, values: ValueSource) -> Derivation | None:
        value_of: Any = values.value
        arguments = {}
        try:
            for reference, value_id, scale, offset in self.arguments:
                arguments[reference] = value_of(value_id) * scale + offset
            value = (self.formula(arguments) - self.unit.offset) / self.unit.scale
        except (NoValue, Undefined):
            return None
        return Derivation(value, "formula", self.trace) if self.is_in_range(value) else None
