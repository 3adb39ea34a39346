"""A method's values as the drawings read them: lengths in mm, and angles in radians."""

import math
from dataclasses import dataclass
from typing import Literal

from compliance.presentation.working import Entry

MEMBERS: tuple[Literal["pinion", "gear"], ...] = ("pinion", "gear")


@dataclass(frozen=True)
class FigureValues:
    entries: Entry

    @classmethod
    def of(cls, record: Entry, method_id: str) -> "FigureValues":
        """The method's own, and behind them those of its stage's geometry."""
        stage, slash, _ = method_id.rpartition("/")
        geometry = record["methods"].get(f"{stage}{slash}geometry", {"values": {}})
        return cls(geometry["values"] | record["methods"][method_id]["values"])

    def __contains__(self, name: str) -> bool:
        return name in self.entries

    def __getitem__(self, name: str) -> float:
        entry = self.entries[name]
        return math.radians(entry["value"]) if entry["unit"] == "deg" else float(entry["value"])

    def choice(self, name: str) -> str:
        return str(self.entries[name]["value"]) if name in self else ""

    def own(self, member: str) -> "FigureValues":
        """Where `d` is the member's, as in a formula."""
        suffix = f".{member}"
        return FigureValues(
            {**self.entries, **{name.removesuffix(suffix): entry for name, entry in self.entries.items()}}
        )
