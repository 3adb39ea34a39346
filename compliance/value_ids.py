"""Takes the ids of values and methods apart, and puts them together.

A record and a design write an id as text, such as `first/lewis.S_F.pinion`. This is the one place that knows its form.
"""

from functools import lru_cache
from typing import NamedTuple, Self


class MethodId(NamedTuple):
    """A ruleset as it runs in a design: `lewis`, or `first/lewis` in a train."""

    stage: str
    ruleset: str

    @classmethod
    def parse(cls, text: str) -> Self:
        """Reads an id, whose stage is empty outside a train."""
        stage, _, ruleset = text.rpartition("/")
        return cls(stage, ruleset)

    def __str__(self) -> str:
        return f"{self.stage}/{self.ruleset}" if self.stage else self.ruleset


class EntryName(NamedTuple):
    """A value or a check within its method: `K_v`, or `S_F.pinion` if it is one member's."""

    base: str
    member: str = ""

    @classmethod
    def parse(cls, text: str) -> Self:
        """Reads a name, whose member is empty for a value of the whole design."""
        base, _, member = text.partition(".")
        return cls(base, member)

    def __str__(self) -> str:
        return f"{self.base}.{self.member}" if self.member else self.base


class ValueId(NamedTuple):
    """A value of a design. Its two parts are the keys of `record["methods"][method]["values"][name]`."""

    method: str
    name: str

    @staticmethod
    @lru_cache(maxsize=16_384)
    def parse(text: str) -> "ValueId":
        """Reads an id such as `lewis.S_F.pinion`."""
        method, _, name = text.partition(".")
        return ValueId(method, name)

    def __str__(self) -> str:
        return f"{self.method}.{self.name}"

    @property
    def stage(self) -> str:
        """The stage of a train, or empty."""
        return MethodId.parse(self.method).stage

    @property
    def ruleset(self) -> str:
        """The id of the method's ruleset, without the stage."""
        return MethodId.parse(self.method).ruleset

    @property
    def base(self) -> str:
        """The name without its member."""
        return EntryName.parse(self.name).base

    @property
    def member(self) -> str:
        """The member, or empty."""
        return EntryName.parse(self.name).member

    def in_stage(self, stage: str) -> "ValueId":
        """Gives the id of the same value in another stage, or outside a train if `stage` is empty."""
        return ValueId(str(MethodId(stage, self.ruleset)), self.name)
