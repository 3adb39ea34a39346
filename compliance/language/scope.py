"""What a rule sees while it runs: the values it names, or the gaps that stand in their place."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol

from compliance.formulas import arithmetic, tree
from compliance.formulas.dimensions import ValueType
from compliance.formulas.expression import Expression
from compliance.formulas.figures import quantity
from compliance.language.fields import PLACEHOLDER, Message
from compliance.language.tables import Table
from compliance.record_types import Scalar
from compliance.units.table import Unit

MEMBER = "<member>"
_NONE_PLAIN: Mapping[str, Unit] = {}

# Whether a condition holds; and for each of its single tests the outcome, if that helped to settle it.
Decision = tuple[bool, list[bool | None]]


@dataclass(frozen=True)
class ValueRef:
    """A value as formulas see it. `key` is its place in the design, if it is an input."""

    id: str
    value_type: ValueType
    unit: Unit
    key: str = ""


@dataclass(frozen=True, slots=True)
class Gap:
    """Why there is no value: one of the inputs `keys` is missing, or the rule `rule` has no answer."""

    cause: str
    keys: tuple[str, ...] = ()
    rule: str = ""
    # False where it matters only in a branch that may not be taken.
    certain: bool = True

    @classmethod
    def missing(cls, *keys: str) -> "Gap":
        return cls(f"State {' or '.join(keys)}.", keys)


class NoValue(Exception):
    def __init__(self, gaps: Iterable[Gap]) -> None:
        self.gaps = tuple(dict.fromkeys(gaps))


@dataclass(slots=True)
class Derivation:
    """A value in its record unit, and the record's account of where it came from."""

    value: Scalar
    origin: str
    trace: dict[str, Any] = field(default_factory=dict)


class ValueSource(Protocol):
    def value(self, value_id: str) -> Scalar:
        """Raises `NoValue` if there is none."""

    def is_stated(self, value_id: str) -> bool: ...

    def with_trial_value(self, root_id: str, value: float, reads: dict[str, None]) -> "ValueSource":
        """The same values with a root's unknown fixed. Values read from outside its loop are added to `reads`."""


@dataclass(slots=True)
class Scope:
    """One evaluation of one rule. It notes everything read, which makes the trace."""

    own: ValueRef
    member: str
    refs: Mapping[str, ValueRef]
    tables: Mapping[str, Table]
    values: ValueSource
    uses: dict[str, None] = field(default_factory=dict)
    missed: tuple[str, ...] = ()
    # Each reference met, and whether its value was put in.
    references: dict[str, bool] = field(default_factory=dict)

    def untraced(self, values: ValueSource | None = None) -> "Scope":
        """The same scope, but what is read through it stays out of this trace."""
        return Scope(self.own, self.member, self.refs, self.tables, values or self.values)

    def refuse(self, cause: str) -> NoValue:
        return NoValue([Gap(cause, rule=self.own.id)])

    def fetch(self, references: Iterable[str], plain: Mapping[str, Unit] | None = None) -> dict[str, Scalar]:
        """In record units; or with `plain` in the coherent system, bar the names listed, which are in those units.

        It goes on past a gap, so that one run names all that is lacking.
        """
        found = {}
        gaps: tuple[Gap, ...] = ()
        for reference in references:
            ref = self.refs[reference]
            try:
                value = self.values.value(ref.id)
            except NoValue as lacking:
                gaps += lacking.gaps
                self.missed += (ref.id,)
                continue
            if plain is not None and isinstance(value, float):
                unit = ref.unit
                value = (
                    unit.convert(value, plain[reference]) if reference in plain else value * unit.scale + unit.offset
                )
            found[reference] = value
            self.uses[ref.id] = None
            self.references[reference] = True
        if gaps:
            raise NoValue(gaps)
        return found

    def compute(self, expression: Expression) -> Scalar:
        """The value in the coherent system."""
        return self.apply(expression, self.fetch(expression.names, _NONE_PLAIN))

    def apply(self, expression: Expression, arguments: Mapping[str, Scalar]) -> Scalar:
        try:
            value: Scalar = expression.value(arguments)
        except arithmetic.Undefined as error:
            raise self.refuse(str(error)) from None
        return value

    def decide(self, condition: Expression) -> bool:
        return self._settle(condition)[0]

    def examine(self, condition: Expression) -> dict[str, Any]:
        """The record's account of a condition. `tests` has the outcome of each single test that settled it."""
        holds, tests = self._settle(condition)
        return {"when": condition.text, "holds": holds, "tests": tests}

    def _settle(self, condition: Expression) -> Decision:
        part = condition.tree
        if type(part) is tree.Stated:
            value_id = self.refs[part.reference].id
            if holds := self.values.is_stated(value_id):
                self.values.value(value_id)
                self.uses[value_id] = None
            self.references[part.reference] = holds or self.references.get(part.reference, False)
        elif type(part) is tree.Logic:
            return self._combine(condition, part.operator == "or")
        elif type(part) is tree.Not:
            holds, tests = self._settle(condition.operands[0])
            return not holds, tests
        else:
            holds = bool(self.apply(condition, self.fetch(condition.names, _NONE_PLAIN)))
        return holds, [holds]

    def _combine(self, condition: Expression, decisive: bool) -> Decision:
        """One operand that settles the answer settles it, whatever the others lack."""
        gaps: list[Gap] = []
        together: list[bool | None] = []
        for operand in condition.operands:
            try:
                holds, tests = self._settle(operand)
            except NoValue as lacking:
                gaps += lacking.gaps
                together += [None] * operand.test_count
                continue
            if holds == decisive:
                alone: list[bool | None] = [None] * condition.test_count
                alone[len(together) : len(together) + len(tests)] = tests
                return holds, alone
            together += tests
        if gaps:
            raise NoValue(gaps)
        return not decisive, together

    def say(self, message: Message) -> str:
        def shown(reference: str) -> str:
            try:
                return quantity(self.fetch([reference])[reference], self.refs[reference].unit.symbol)
            except NoValue:
                return reference

        return PLACEHOLDER.sub(lambda match: shown(match[1]), message.text.replace(MEMBER, self.member))
