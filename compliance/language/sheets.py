"""What a ruleset declares for a report's front pages: their rows, and a sentence on its validation."""

from typing import Any, Literal, NamedTuple

from pydantic import Field, model_validator

from compliance.language.fields import Identifier, Spec, Words

SheetName = Literal["summary", "data", "rating", "manufacture"]


class Row(Spec):
    """A line of a sheet: one value, for all the members that have it. Where there is none, the line is left out."""

    # Of several names, each member shows the first that has a value.
    value: tuple[Identifier, ...] = Field(min_length=1)
    title: Words | None = None
    # The forms in which it is shown, if not all.
    only: tuple[Words, ...] = ()
    not_in: tuple[Words, ...] = ()
    # The one system of units in which it is shown.
    units: Literal["si", "us"] | None = None
    # It is shown only where this other value is neither 0 nor false, as the terms of a helix are.
    shown_with: Identifier | None = Field(None, alias="with")
    # It is left out where all members have this value, written as in a design.
    unless: Words | None = None
    percent: bool = False
    # Its working is left to the full report, unless a check rests on it.
    brief: bool = False

    @model_validator(mode="before")
    @classmethod
    def _name_needs_no_key(cls, data: Any) -> Any:
        data = data if isinstance(data, dict) else {"value": data}
        return data | {"value": [data["value"]]} if isinstance(data.get("value"), str) else data

    @property
    def names(self) -> tuple[str, ...]:
        """All the names that it reads."""
        return (*self.value, self.shown_with) if self.shown_with else self.value


class RowGroup(NamedTuple):
    """The rows under one heading of a sheet. A heading without any keeps its place for another method's rows."""

    sheet: SheetName
    heading: str
    rows: tuple[Row, ...]


class Validation(Spec):
    """How well a ruleset's sources are known and what it was validated against, in a plain sentence."""

    text: Words
    # What has to be added for a form, such as that no published example covers it.
    in_form: dict[Words, Words] = {}

    @model_validator(mode="before")
    @classmethod
    def _text_needs_no_key(cls, data: Any) -> Any:
        return {"text": data} if isinstance(data, str) else data

    def for_form(self, form: str) -> str:
        """Gives the sentence, with what is added for this form."""
        return f"{self.text} {self.in_form.get(form, '')}".rstrip()
