"""The named things that a ruleset declares: sources, inputs, rules, checks and conflicts."""

import math
from functools import cached_property
from typing import Literal, Self

from pydantic import Field, model_validator

from compliance.errors import UnplacedError
from compliance.formulas.dimensions import BoolType, ChoiceType, NumberType, ValueType, expect
from compliance.formulas.figures import quantity
from compliance.language.branch import Branch
from compliance.language.code_writer import CodeWriter
from compliance.language.fields import (
    POSITIVE,
    CitationField,
    FormulaText,
    Identifier,
    MessageText,
    Range,
    RecordUnit,
    Spec,
    Words,
)
from compliance.language.limits import MOST_CHOICES, MOST_FORMS
from compliance.language.link_scope import LinkScope
from compliance.language.lists import ListSpec
from compliance.parsing.spelling import Vocabulary, mistyped_as
from compliance.record_types import Scalar
from compliance.units.quantities import number_after, read_quantity
from compliance.units.table import NUMBER

_FLAGS = dict.fromkeys(("true", "yes", "y", "on", "1"), True) | dict.fromkeys(("false", "no", "n", "off", "0"), False)
_FEW_CHOICES, _MOST_CHOICES_LISTED = 6, 40


def read_flag(typed: str) -> bool:
    """Reads true or false in any usual spelling, or raises `UnplacedError`."""
    if typed.casefold() not in _FLAGS:
        raise UnplacedError(f"{typed!r} is neither true nor false", "Write true or false.")
    return _FLAGS[typed.casefold()]


class Source(Spec):
    """A work that rules may cite, and how well it is known."""

    title: Words
    known: Literal["read", "second-hand", "unverified"]
    # How a step's margin names it.
    short: Words | None = None
    note: Words | None = None
    replaces: bool = False


class Role(Spec):
    """A part that values play in a check. Methods are compared role by role."""

    title: Words
    # The bare numbers in formulas, such as 2 and pi, count under this role.
    takes_constants: bool = False
    replaces: bool = False


class Load(Spec):
    """What a load margin scales: the `inputs`, and with them `value`. `rating` is quoted at the margin."""

    inputs: tuple[str, ...] = Field(min_length=1)
    value: str
    rating: str
    # More values to quote at the margin. In a train those of `also` are the first stage's, and the others the last's.
    also: tuple[str, ...] = ()
    at_output: tuple[str, ...] = ()
    # For a design that states no load: one of the inputs, and a value from which to search for the allowable one.
    trial: dict[str, FormulaText] = Field({}, max_length=1)


class Naming(Spec):
    """What an entry is called in one form of design. Whatever is left out stays as it is."""

    title: Words | None = None
    symbol: Words | None = None
    us_symbol: Words | None = None


class EntrySpec(Spec):
    """What every named entry of a ruleset has."""

    title: Words
    in_form: dict[Words, Naming] = Field({}, max_length=MOST_FORMS)
    each: Literal["member"] | None = None
    replaces: bool = False


class ValueSpec(EntrySpec):
    """Something that has a value, which a design can state or override."""

    symbol: Words | None = None
    # Its symbol in a report in US units.
    us_symbol: Words | None = None
    # For whoever types a design. No report shows it.
    help: Words | None = None
    # It is there to be reported, and nothing need read it.
    result: bool = False
    unit: RecordUnit = NUMBER
    range: Range = POSITIVE
    choices: tuple[Words, ...] = Field((), max_length=MOST_CHOICES)
    # Choices that came with a later release. Users' rules that repeat the list as it was go on linking.
    added_choices: tuple[Words, ...] = ()
    flag: bool = False
    role: Words | None = None
    # Only the value over this plays the role. The divisor splits into roles of its own.
    per: FormulaText | None = None

    @property
    def value_type(self) -> ValueType:
        """Whether it is a number, a choice or a flag."""
        if self.flag:
            return BoolType()
        return ChoiceType(self.choices, self.added_choices) if self.choices else NumberType.of(self.unit)

    def read(self, typed: str) -> Scalar:
        """Reads text as a value of this entry, in its record unit. Raises `UnplacedError` if it is none."""
        if self.flag:
            return read_flag(typed)
        if not self.choices:
            return self.within_range(typed, read_quantity(typed, [self.unit])[0])
        if typed in self.choices or (typed := Vocabulary(self.choices).spelled(typed)) in self.choices:
            return typed
        raise UnplacedError(f"{typed!r} is not a choice for this key", self._offered(typed))

    def _offered(self, typed: str) -> str:
        if len(self.choices) > _FEW_CHOICES and (near := mistyped_as(typed, self.choices)):
            return f"Did you mean {' or '.join(near)}?"
        if len(self.choices) > _MOST_CHOICES_LISTED:
            return f"Use one of its {len(self.choices)} choices, such as {self.choices[0]} or {self.choices[-1]}."
        return f"Use one of: {', '.join(sorted(self.choices))}."

    def within_range(self, typed: str, value: float) -> float:
        """Passes on a value that is in range, and raises `UnplacedError` for any other."""
        if not self.range.holds(value):
            raise UnplacedError(
                f"{typed} is out of range", self.range.remedy(self.unit, None if "%" in typed else value)
            )
        return value


class Omission(Spec):
    """A warning, once for a run, that an input which its rules read is left out."""

    warning: Words
    hint: Words | None = None
    # Names of values, in any method of the run, that say the same when they are stated or given.
    unless: tuple[Identifier, ...] = ()


class Unassessed(Spec):
    """When a flag is set: the design states `input`, and no method that decides has a check which assesses `topic`."""

    input: Identifier
    topic: Words


class Input(ValueSpec):
    """A value that the design states.

    Inputs that share a key differ in unit or in prefix, and the text says which one is meant.
    """

    key: str | None = Field(None, pattern=r"^(<member>|[\w-]+)(\.(<member>|[\w-]+))*$")
    unit_optional: bool = False
    # Words that may stand before the number, in place of the unit after it.
    prefixes: tuple[Words, ...] = ()
    # Its group's own key may hold it, if the text says that this input is meant: lubricant: ISO VG 320.
    short: bool = False
    # Narrower than `range`, and only ever used to choose between the two readings of 1,425 or 20.000.
    usual: Range | None = None
    # It takes the name of a material, whose properties then fill the keys beside it.
    names_material: bool = False
    # It takes any line of text, such as a drawing number.
    text: bool = False
    # It takes a list of rows, or the name of a file that holds them. Its own value is the number of rows.
    rows: ListSpec | None = Field(None, alias="list")
    # In a train it is stated once, for the whole, and no stage has its own.
    shared: bool = False
    # Inputs with the same word here say one thing in different ways, so a stage's displaces all of the train's.
    alternative_group: Words | None = Field(None, alias="says")
    # Of a range such as 56-60 HRC it takes this end. Unless an input of the same key takes the other, that is assumed.
    end: Literal["low", "high"] | None = None
    # No design can state it. It is set by a synonym that `implies` it.
    implied: bool = False
    # An implied flag that the program itself sets.
    if_unassessed: Unassessed | None = None
    if_omitted: Omission | None = None
    default: str | None = None
    reason: Words | None = None
    # What to state in place of the default. Only the terminal shows it.
    hint: Words | None = None
    source: CitationField = {}

    @property
    def value_type(self) -> ValueType:
        """As for any value, but a text or a material's name is a choice with no fixed list."""
        return ChoiceType(()) if self.names_material or self.text else super().value_type

    def read(self, typed: str) -> Scalar:
        """Reads text as a value of this input, which may allow a prefix or do without a unit."""
        if self.names_material or self.text:
            return typed
        if self.unit_optional or self.prefixes:
            value, _ = read_quantity(typed, [self.unit], unit_optional=self.unit_optional, prefixes=self.prefixes)
            return self.within_range(typed, value)
        return super().read(typed)

    def is_named_by(self, typed: str) -> bool:
        """Tells whether a text starts with one of its prefixes, or is one of its choices."""
        return bool(number_after(self.prefixes, typed)) or Vocabulary(self.choices).spelled(typed) in self.choices

    @property
    def is_reported(self) -> bool:
        """Whether the record holds it when it is stated, though no rule may read it."""
        return self.result or self.names_material

    @cached_property
    def default_value(self) -> Scalar:
        """Its default, in the record unit."""
        return self.read(self.default or "")

    @model_validator(mode="after")
    def _default_is_sound(self) -> Self:
        if self.default is not None:
            self.read(self.default)
            if not self.reason:
                raise UnplacedError(
                    "has a default but no reason", "Add `reason`: the report lists it as an assumption."
                )
        return self


class Curve(Spec):
    """A request that the report draw a rule against one of the values behind it."""

    against: str
    start: FormulaText = Field(alias="from")
    end: FormulaText = Field(alias="to")
    logarithmic: bool = False
    when: FormulaText | None = None
    # Named places on the axis.
    marks: dict[Words, FormulaText] = Field({}, max_length=MOST_CHOICES)

    def link(self, names: LinkScope) -> None:
        """Binds the value along the axis, and the ends and the marks of the axis."""
        names.condition(self.when)
        against = names.bind(self.against)
        for ref in (names.own, against):
            expect(ref.value_type, NumberType.of(ref.unit))
        for bound in (self.start, self.end, *self.marks.values()):
            expect(names.type_of(bound.tree), against.value_type)


class Rule(ValueSpec, Branch):
    """A derived value. Where its `when` is false, it does not exist."""

    on_demand: bool = False
    # No design may give it, as none may raise a house limit.
    fixed: bool = False
    curve: Curve | None = None

    def write_function(self, code: CodeWriter) -> None:
        """Writes the whole rule, with its `when` and its range, as the body of a function that returns its value."""
        if self.when:
            code.require(code.decide(self.when.tree))
        value = code.variable(self.compile(code))
        if isinstance(self.value_type, NumberType):
            test = f"{code.parameter(self.range.holds)}({value})"
            low, high = map(code.parameter, self.range.interior)
            code.require(test if self.range.whole else f"{low} < {value} < {high} or {test}")
        code.line(f"return {value}")

    def absent(self) -> str:
        """Words the gap for a rule whose `when` is false."""
        return f"It exists only where {self.when.text if self.when else 'it applies'}."

    def out_of_range(self, value: float) -> str:
        """Words the gap for a result outside the rule's range."""
        shown = quantity(value, self.unit.symbol) if math.isfinite(value) else "no finite number"
        return f"It comes to {shown}, but must be {self.range.describe(self.unit) or 'finite'}."

    @model_validator(mode="after")
    def _has_a_source(self) -> Self:
        if not self.is_sourced():
            raise UnplacedError("has no source", "Add `source: {id: where}` to the rule, or to each of its cases.")
        return self


class Criterion(EntrySpec):
    """What checks, requirements and advisories share."""

    when: FormulaText | None = None
    source: CitationField = Field(min_length=1)
    note: Words | None = None
    # Entries of `not_assessed` that no longer hold once it has been judged.
    assesses: tuple[Words, ...] = ()


class Check(Criterion):
    """A strength check. It passes if capacity over demand, recorded under the name `safety`, reaches `required`."""

    mode: Words
    demand: Identifier
    capacity: Identifier
    safety: Identifier
    required: FormulaText
    # Why no load at all meets it, where that can be. The values in it are those at a load of almost nothing.
    never_met: MessageText | None = None

    def safety_rule(self) -> Rule:
        """Makes the rule that gives the safety, so that it is traced like any other value."""
        formula = f"{self.capacity} / {self.demand}"
        fields = {"title": f"Safety factor, {self.mode}", "formula": formula, "range": "any", "source": self.source}
        return Rule.model_validate(fields).model_copy(update={"when": self.when, "each": self.each})


class Requirement(Criterion):
    """A condition. Under `requirements` it fails the design; under `advisories` it only warns."""

    holds: FormulaText
    otherwise: MessageText = Field(alias="else")
    # What to state if it is not met. Only the terminal shows it.
    hint: Words | None = None


class Conflict(Spec):
    """Inputs that cannot all be true. They make the design unusable, as a typing error would."""

    each: Literal["member"] | None = None
    replaces: bool = False
    when: FormulaText
    inputs: list[str] = Field(min_length=1)
    cause: MessageText
    remedy: MessageText
