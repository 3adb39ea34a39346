"""Reads attributes as numbers and words, and keeps account of what was read and what could not be."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from compliance.errors import UnplacedError
from compliance.importing.decoding import bare_number
from compliance.importing.draft import Draft, foreign_text, number_text
from compliance.importing.rexs.model import Attribute, Component, Model
from compliance.importing.rexs.vocabulary import Field, Fields, vocabulary

_FLAGS: dict[object, bool] = {"true": True, "false": False, "1": True, "0": False}
WRONG_TYPE = "of the wrong type"
_VARIES = "not the same in all load cases"


class NotRatedError(Exception):
    """Says why a stage cannot be rated, as the end of a sentence that starts with its name."""


@dataclass(frozen=True)
class Reading:
    """A number or a text from the file, and where it stands there."""

    number: float
    text: str
    origin: str


def worked_out(number: float, unit: str, origin: str) -> Reading:
    """Makes a reading of a number."""
    return Reading(number, number_text(number, unit), origin)


def state(draft: Draft, key: str, reading: Reading | None, is_dispensable: bool = False) -> None:
    """Sets a dotted key, if there is a value for it."""
    if reading:
        draft.state(tuple(key.split(".")), reading.text, reading.origin, is_dispensable)


def flag_of(value: object) -> bool:
    """Reads true or false, or raises `UnplacedError`."""
    flag = value if isinstance(value, bool) else _FLAGS.get(value.lower() if isinstance(value, str) else None)
    if flag is None:
        raise UnplacedError(WRONG_TYPE, "")
    return flag


def number_of(attribute: Attribute, field: Field) -> float:
    """Reads a number in the field's unit, or raises `UnplacedError`."""
    if (number := bare_number(attribute.value)) is None:
        raise UnplacedError("no finite number" if isinstance(attribute.value, str | float) else WRONG_TYPE, "")
    # A value without a unit has the one that REXS fixes for it.
    factor = vocabulary().units[field.unit].get(attribute.unit.replace(" ", "")) if attribute.unit else 1
    if factor is None:
        raise UnplacedError(f"in the unexpected unit “{foreign_text(attribute.unit[:20])}”", "")
    number = (abs(number) if field.size else number) * factor
    if not field.range.holds(number):
        raise UnplacedError("out of range", "")
    return number


def _word_of(attribute: Attribute, field: Field) -> str:
    if not isinstance(attribute.value, str):
        raise UnplacedError(WRONG_TYPE, "")
    if field.choices and attribute.value not in field.choices:
        raise UnplacedError("an unknown choice", "")
    return field.choices.get(attribute.value, attribute.value)


class Reader:
    """Reads the attributes of one model."""

    def __init__(self, model: Model) -> None:
        """Starts with nothing read."""
        self.model = model
        self.taken: set[tuple[Component, str]] = set()
        self.faults: dict[tuple[Component, str], str] = {}
        self._readings: dict[tuple[Component, str, int], Reading | None] = {}

    def number(self, name: str | Field, *components: Component) -> Reading | None:
        """Reads a number from the first component that has it. One that cannot be read counts as absent."""
        field = _field(name)
        readings = self._all(field, components, is_word=False)
        if field.highest or field.lowest:
            readings.sort(key=lambda one: one.number, reverse=field.highest)
        reading = next(iter(readings), None)
        return None if reading and reading.number == field.neutral else reading

    def word(self, name: str | Field, *components: Component) -> Reading | None:
        """Reads a text or a choice from the first component that has it."""
        return next(iter(self._all(_field(name), components, is_word=True)), None)

    def essential(self, name: str, *components: Component) -> Reading | None:
        """Reads a number that must not give way to a default if it is there, or raises `NotRatedError`."""
        reading = self.number(name, *components)
        for component in components:
            for attribute in _field(name).names:
                if cause := self.faults.get((component, attribute)):
                    raise NotRatedError(f"{attribute} of component {component.id} is {cause}")
        return reading

    def vector(self, name: str, component: Component) -> tuple[float, ...] | None:
        """Reads a direction, or a position in mm."""
        attribute = component.attributes.get(_field(name).names[0])
        if not attribute or not isinstance(attribute.value, tuple) or attribute.unit not in ("", "mm", "none"):
            return None
        numbers = [number for number in map(bare_number, attribute.value) if number is not None and abs(number) < 1e9]
        return tuple(numbers) if len(numbers) == len(attribute.value) == 3 else None

    def copy(self, draft: Draft, prefix: str, fields: Fields, *components: Component) -> None:
        """States each key of a map for which the components have a value."""
        for key, field in fields.items():
            reading = (self.word if field.choices else self.number)(field, *components)
            state(draft, f"{prefix}{key}", reading, field.dispensable)

    def pass_over(self, names: Iterable[str | Field], *components: Component) -> None:
        """Counts attributes as read that others have made needless."""
        self.taken |= {(one, attribute) for name in names for attribute in _field(name).names for one in components}

    def _all(self, field: Field, components: Sequence[Component], is_word: bool) -> list[Reading]:
        readings = []
        for component in components:
            for name in field.names:
                if name in component.attributes or name in component.in_cases:
                    if (key := (component, name, id(field))) not in self._readings:
                        self._readings[key] = self._read(component, name, field, is_word)
                    readings.append(self._readings[key])
        return [reading for reading in readings if reading]

    def _read(self, component: Component, name: str, field: Field, is_word: bool) -> Reading | None:
        self.taken.add((component, name))
        origin = f"{name}, component {component.id}"
        try:
            if is_word:
                found = {Reading(0, _word_of(attribute, field), origin) for attribute in component.stated(name)}
            else:
                numbers = {number_of(attribute, field) for attribute in component.stated(name)}
                ends = {max(numbers)} if field.highest else {min(numbers), max(numbers)}
                found = {worked_out(number, field.unit, origin) for number in ends}
        except UnplacedError as error:
            self.faults[component, name] = error.cause
            return None
        if len(found) > 1:
            self.faults[component, name] = _VARIES
            return None
        return found.pop()


def _field(name: str | Field) -> Field:
    return vocabulary().attributes[name] if isinstance(name, str) else name
