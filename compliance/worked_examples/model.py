"""What a file of worked examples holds."""

from collections.abc import Iterator
from typing import Any, Self

from pydantic import Field, model_validator

from compliance.errors import UnplacedError
from compliance.language.fields import Spec, Words
from compliance.record_types import Verdict
from compliance.value_ids import ValueId


class Example(Spec):
    """A design, with what is expected of it by method and name."""

    title: Words
    source: Words
    note: Words | None = None
    tolerance: str = Field("0.5 %", pattern=r"^\d+(\.\d+)? %$")
    design: dict[str, Any]
    # Values as the source prints them; and values from a separate calculation.
    published: dict[str, dict[str, str]] = {}
    recomputed: dict[str, dict[str, str]] = {}
    # Values that must have none, each with some words of the cause.
    lacking: dict[str, dict[str, Words]] = {}
    verdicts: dict[str, dict[str, Verdict]] = {}

    def expected(self, heading: str) -> Iterator[tuple[ValueId, str]]:
        """Yields each value or check under a heading, with what is written for it."""
        for method, by_name in getattr(self, heading).items():
            for name, written in by_name.items():
                yield ValueId(method, name), written

    def ids(self, *headings: str) -> list[str]:
        """Lists the ids of the values under these headings."""
        return [str(value_id) for heading in headings for value_id, _ in self.expected(heading)]

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        if not self.ids("published", "recomputed", "lacking", "verdicts"):
            raise UnplacedError("expects nothing", "Add `published`, `recomputed`, `lacking` or `verdicts`.")
        return self


class ExampleFile(Spec):
    """One file in a ruleset's folder of examples."""

    examples: list[Example] = Field(min_length=1)
