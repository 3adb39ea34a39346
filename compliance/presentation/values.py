"""Reads a record's values by id, or by name as the figures and the table of a train's shafts do."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from compliance.record_types import Record, ValueEntry, member_name
from compliance.value_ids import EntryName, MethodId, ValueId

# The ruleset whose values stand behind a method's own.
GEOMETRY = "geometry"


def value_entry(record: Record, value_id: str) -> ValueEntry:
    """Looks a value up by its id."""
    method, name = ValueId.parse(value_id)
    return record["methods"][method]["values"][name]


class ValueUnavailable(KeyError):
    """The record does not hold a value, since this design does not give enough to work it out."""


@dataclass(frozen=True)
class MethodValues:
    """A method's values by name. Indexing gives a number, with lengths in mm and angles in radians."""

    entries: Mapping[str, ValueEntry]
    # The names that may be read, or None for any. Reading another is a mistake in the code, and raises `NameError`.
    declared: Collection[str] | None = None
    # The member whose value a bare name means, as in a formula.
    member: str = ""

    @classmethod
    def of(cls, record: Record, method_id: str) -> "MethodValues":
        """Gathers a method's values, and behind them those of its stage's geometry."""
        methods = record["methods"]
        geometry = methods.get(str(MethodId(MethodId.parse(method_id).stage, GEOMETRY)))
        return cls((geometry["values"] if geometry else {}) | methods[method_id]["values"])

    def limited_to(self, declared: Collection[str]) -> "MethodValues":
        """Gives the same values, of which only the declared ones may be read."""
        return replace(self, declared=declared)

    def own(self, member: str) -> "MethodValues":
        """Gives the same values as one member sees them, so that `d` is that member's."""
        return replace(self, member=member)

    def get(self, name: str) -> ValueEntry | None:
        """Gives a value's entry, or None if the record does not hold it."""
        names = [str(EntryName(name, self.member)), name] if self.member else [name]
        if self.declared is not None:
            names = [candidate for candidate in names if candidate in self.declared]
            if not names:
                raise NameError(f"{EntryName(name, self.member)} is read, but not declared")
        return next((self.entries[candidate] for candidate in names if candidate in self.entries), None)

    def member_name(self) -> str:
        """Gives what people call the member whose values these are."""
        return next(
            (member_name(entry) for entry in self.entries.values() if entry["member"] == self.member), self.member
        )

    def choice(self, name: str) -> str:
        """Gives the value of a choice, or an empty text if the record does not hold it."""
        entry = self.get(name)
        return str(entry["value"]) if entry else ""

    def __contains__(self, name: str) -> bool:
        return self.get(name) is not None

    def __getitem__(self, name: str) -> float:
        if (entry := self.get(name)) is None:
            raise ValueUnavailable(name)
        number = float(entry["value"])
        return math.radians(number) if entry["unit"] == "deg" else number
