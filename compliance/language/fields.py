"""The field types that ruleset models share, and validation that points at the line."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, ConfigDict, PlainValidator, StringConstraints, ValidationError, model_validator
from pydantic_core import ErrorDetails

from compliance.errors import ProblemCollector, UnplacedError, suggest
from compliance.formulas.expression import Expression
from compliance.formulas.figures import quantity
from compliance.formulas.functions import COMPARISONS, SAME
from compliance.formulas.parser import parse
from compliance.language.limits import LONGEST_NAME, LONGEST_TEXT
from compliance.parsing.documents import Document
from compliance.units.table import Unit, unit_named, units_like

Model = TypeVar("Model", bound=BaseModel)
PLACEHOLDER = re.compile(r"\{([\w.]+)\}")


class Spec(BaseModel):
    """The base of every model of a ruleset's YAML. It is frozen, and refuses unknown keys."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


@dataclass(frozen=True)
class Message:
    """Text for the user, in which `{name}` stands for a value with its unit, and `<member>` for the member."""

    text: str

    @property
    def names(self) -> list[str]:
        """The names of the values that it shows."""
        return PLACEHOLDER.findall(self.text)


def _from_text(read: Callable[[str], object]) -> PlainValidator:
    def validate(value: object) -> object:
        if not isinstance(value, str):
            raise UnplacedError("one line of text is needed here", "Put quotes round text that starts with [ or {.")
        if len(value) > LONGEST_TEXT:
            raise UnplacedError(f"is longer than the limit of {LONGEST_TEXT:,} characters", "Shorten it.")
        return read(value)

    return PlainValidator(validate)


def _record_unit(symbol: str) -> Unit:
    unit = unit_named(symbol)
    if (standard := units_like(unit)[0]) is not unit:
        raise UnplacedError(f"values are not recorded in {symbol}", f"Use {standard.symbol or 'no unit'}.")
    return unit


FormulaText = Annotated[Expression, _from_text(parse)]
MessageText = Annotated[Message, _from_text(Message)]
AnyUnit = Annotated[Unit, _from_text(unit_named)]
RecordUnit = Annotated[Unit, _from_text(_record_unit)]
Words = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=LONGEST_TEXT)]
Identifier = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$", max_length=LONGEST_NAME)]
# The id of a source, and where in it to look.
CitationField = dict[str, Words]
# The source of what the design itself states.
DESIGN = "design"


class Range(Spec):
    """The values that make sense. Without a lower bound a value must be positive; `any` lifts that."""

    above: float | None = None
    min: float | None = None
    max: float | None = None
    below: float | None = None
    whole: bool = False

    @model_validator(mode="before")
    @classmethod
    def _positive_unless_told(cls, data: Any) -> Any:
        if data == "any":
            return {}
        return {"above": 0, **data} if isinstance(data, dict) and "min" not in data else data

    def fractional(self) -> "Range":
        """Returns the same bounds, without the demand for a whole number."""
        return Range.model_construct(above=self.above, min=self.min, max=self.max, below=self.below)

    def bounds(self) -> Iterator[tuple[str, str, float]]:
        """Yields each bound that is set, after its sign and the words for that."""
        lower = ((">", "above", self.above), (">=", "at least", self.min))
        upper = (("<=", "at most", self.max), ("<", "below", self.below))
        for sign, words, bound in (*lower, *upper):
            if bound is not None:
                yield sign, words, bound

    @cached_property
    def interior(self) -> tuple[float, float]:
        """Two numbers between which a value keeps the bounds, however it was rounded. Most values lie there."""
        lows = [bound + 2 * SAME * abs(bound) for bound in (self.above, self.min) if bound is not None]
        highs = [bound - 2 * SAME * abs(bound) for bound in (self.below, self.max) if bound is not None]
        return max(lows, default=-math.inf), min(highs, default=math.inf)

    def holds(self, value: float) -> bool:
        """Tells whether a value is in range. One that is not finite never is."""
        low, high = self.interior
        within = low < value < high or (
            math.isfinite(value) and all(COMPARISONS[sign](value, bound) for sign, _, bound in self.bounds())
        )
        return within and (not self.whole or value.is_integer())

    def describe(self, unit: Unit) -> str:
        """Words the range, as in "above 0 mm and at most 50 mm"."""
        bounds = " and ".join(f"{words} {quantity(bound, unit.symbol)}" for _, words, bound in self.bounds())
        return f"a whole number {bounds}" if self.whole else bounds

    def remedy(self, unit: Unit, bare: float | None = None) -> str:
        """Words the remedy for a value out of range. `bare` is the value, if it was typed with no percent sign."""
        must = f"It must be {self.describe(unit) or 'finite'}."
        if bare and not unit.symbol and (self.max or self.below or 2) <= 1 and self.holds(bare / 100):
            return f"{must} For a percentage, write {bare:g} %."
        return must


# Not validated, since that would have pydantic set itself up at every start.
POSITIVE = Range.model_construct(above=0.0)


def validated(model: type[Model], document: Document) -> Model:
    """Reads a document into a model, or raises `InputError` with the line of each fault."""
    try:
        return model.model_validate(document.data)
    except ValidationError as error:
        problems = ProblemCollector()
        for detail in error.errors():
            problems.add(document.place(*detail["loc"]), *_explain(detail))
        problems.raise_any()
        raise


def _explain(detail: ErrorDetails) -> tuple[str, str]:
    manual = "See docs/rulesets.md."
    if isinstance(fault := detail.get("ctx", {}).get("error"), UnplacedError):
        return fault.cause, fault.remedy
    match detail["type"]:
        case "extra_forbidden":
            key = str(detail["loc"][-1])
            return "is not a key that belongs here", suggest(key, set(_keys(Spec)) - {key}, manual)
        case "missing":
            return "is missing", f"Add it. {manual}"
        case "string_pattern_mismatch" if "A-Za-z0-9_" in detail["msg"]:
            return "is not a plain name", "Use letters, digits and _. A check takes its member from `each`."
        case "model_type" | "dict_type":
            return "must be a mapping of keys to values", manual
    return detail["msg"].replace("Input should", "must").replace("String should", "must"), manual


def _keys(model: type[BaseModel]) -> Iterator[str]:
    yield from (field.alias or name for name, field in model.model_fields.items())
    for submodel in model.__subclasses__():
        yield from _keys(submodel)
