"""What a rule sees while it runs: the values it names, or the gaps that stand in their place."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Protocol

from compliance.formulas import arithmetic, tree
from compliance.formulas.dimensions import ValueType
from compliance.formulas.expression import Expression
from compliance.formulas.figures import quantity
from compliance.language.fields import PLACEHOLDER, Message
from compliance.language.tables import Table
from compliance.record_types import Condition, Origin, Scalar, Trace
from compliance.units.table import Unit

MEMBER = "<member>"
_MEMBER_IN_KEY = re.compile(rf"(?<=\w\.){MEMBER}|{MEMBER}(?=\.\w)")
_SECTION_OF_KEY = re.compile(r"(?<![\w.{-])\w+(?=\.[a-z]\w)")

# Whether a condition holds; and for each of its single tests the outcome, if that helped to settle it.
Decision = tuple[bool, list[bool | None]]
# The number of each case on the way down from a rule, counted from 0.
BranchPath = tuple[int, ...]


def with_member(text: str, member: str, name: str, parts: Mapping[str, str] | None = None) -> str:
    """Fills a member into a text: its id in a design key, and elsewhere the name that people call it by.

    In an assembly, keys start with the part that `parts` has for the member.
    """
    if not parts:
        return _MEMBER_IN_KEY.sub(member, text).replace(MEMBER, name)
    return _SECTION_OF_KEY.sub(lambda found: parts.get(found[0], found[0]), text).replace(MEMBER, name)


@dataclass(frozen=True)
class ValueRef:
    """A reference to a value, with its type. `key` is its place in the design, if it is an input."""

    id: str
    value_type: ValueType
    unit: Unit
    key: str = ""
    # Of a list: the name and the unit of each column.
    columns: tuple[tuple[str, Unit], ...] = ()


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
        """Makes the gap that stating any one of these keys would close."""
        return cls(f"State {' or '.join(keys)}.", keys)


class NoValue(Exception):
    """Raised in place of a value that cannot be worked out. Compiled code raises it without gaps."""

    def __init__(self, gaps: Iterable[Gap] = ()) -> None:
        self.gaps = tuple(dict.fromkeys(gaps))


@dataclass(slots=True)
class Derivation:
    """A value in its record unit, and the record's account of where it came from."""

    value: Scalar
    origin: Origin
    trace: Trace = field(default_factory=Trace)


class ValueSource(Protocol):
    """Where a scope gets its values: the tracer, the compiled engine, or lint's made-up inputs."""

    def value(self, value_id: str) -> Scalar:
        """Returns a value in its record unit, or raises `NoValue` with at least one gap."""

    def is_stated(self, value_id: str) -> bool:
        """Tells whether the design itself holds an input."""

    def with_trial_value(self, root_id: str, value: float, reads: dict[str, None]) -> "ValueSource":
        """Returns the same values with a root's unknown fixed. What is read outside its loop is noted in `reads`."""

    def over_index(self, value_id: str, kind: object) -> Scalar:
        """Works out a rule's index, sum or extreme by running through all the places, or raises `NoValue`."""

    def cell(self, list_id: str, column: str, row: float) -> float | None:
        """Returns a cell of a list that the design states, or None if the row leaves it out."""


@dataclass(slots=True)
class Scope:
    """One evaluation of one rule. It notes everything read, which makes the trace."""

    own: ValueRef
    member: str
    refs: Mapping[str, ValueRef]
    tables: Mapping[str, Table]
    values: ValueSource
    member_name: str = ""
    parts: Mapping[str, str] | None = None
    # The ids of the values that were read, in order; and of those that had no value.
    uses: dict[str, None] = field(default_factory=dict)
    missed: tuple[str, ...] = ()
    # Each name that was met, and whether its value was substituted.
    references: dict[str, bool] = field(default_factory=dict)
    # The cases that led to the value, or to the lack of one.
    branch_path: BranchPath = ()

    def untraced(self, values: ValueSource | None = None) -> "Scope":
        """Returns a scope with the same names, whose reads stay out of this trace."""
        return Scope(self.own, self.member, self.refs, self.tables, values or self.values, self.member_name, self.parts)

    def refuse(self, cause: str) -> NoValue:
        """Makes the exception which says that this rule has no answer."""
        return NoValue([Gap(cause, rule=self.own.id)])

    def fetch(self, references: Iterable[str]) -> dict[str, Scalar]:
        """Reads values in their record units. It goes on past a gap, so that one run names all that is missing."""
        found = {}
        gaps: tuple[Gap, ...] = ()
        for reference in references:
            value_id = self.refs[reference].id
            try:
                found[reference] = self.values.value(value_id)
            except NoValue as missing:
                gaps += missing.gaps
                self.missed += (value_id,)
            else:
                self.uses[value_id] = None
                self.references[reference] = True
        if gaps:
            raise NoValue(gaps)
        return found

    def arguments(self, references: Iterable[str], bare: Mapping[str, Unit] | None = None) -> dict[str, Scalar]:
        """Reads values for a formula: in the coherent system, or in the unit that `bare` has for the name."""
        found = self.fetch(references)
        for reference, value in found.items():
            if isinstance(value, float):
                unit, target = self.refs[reference].unit, bare.get(reference) if bare else None
                found[reference] = self._finite(unit.convert(value, target) if target else unit.to_coherent(value))
        return found

    def in_unit(self, coherent: float, unit: Unit) -> float:
        """Converts a result out of the coherent system."""
        return self._finite(unit.from_coherent(coherent))

    def _finite(self, converted: float) -> float:
        if not math.isfinite(converted):
            raise self.refuse("A value is too large to be converted between units. Check its exponent.")
        return converted

    def compute(self, expression: Expression) -> Scalar:
        """Works out a formula, in the coherent system."""
        return self.apply(expression, self.arguments(expression.names))

    def apply(self, expression: Expression, arguments: Mapping[str, Scalar]) -> Scalar:
        """Works out a formula from arguments that have been read already."""
        try:
            value: Scalar = expression.value(arguments)
        except arithmetic.Undefined as error:
            raise self.refuse(str(error)) from None
        return value

    def decide(self, condition: Expression) -> bool:
        """Tells whether a condition holds, or raises `NoValue` if that cannot be known."""
        return self._settle(condition)[0]

    def examine(self, condition: Expression) -> Condition:
        """Decides a condition, and returns the record's account of it."""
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
            holds = bool(self.compute(condition))
        return holds, [holds]

    def _combine(self, condition: Expression, decisive: bool) -> Decision:
        """Decides `and` or `or`. An operand with the `decisive` outcome settles it, whatever the others lack."""
        gaps: list[Gap] = []
        together: list[bool | None] = []
        for operand in condition.operands:
            try:
                holds, tests = self._settle(operand)
            except NoValue as undecided:
                gaps += undecided.gaps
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
        """Fills the member and the values into a message."""

        def shown(reference: str) -> str:
            try:
                return quantity(self.fetch([reference])[reference], self.refs[reference].unit.symbol)
            except NoValue:
                return reference

        text = with_member(message.text, self.member, self.member_name or self.member, self.parts)
        return PLACEHOLDER.sub(lambda match: shown(match[1]), text)
