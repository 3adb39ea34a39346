"""Carries single records of a KISSsoft file over to a design."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from compliance.importing.draft import Draft, number_text
from compliance.importing.kisssoft.layout import Gear, Layout
from compliance.importing.kisssoft.maps import Key
from compliance.importing.kisssoft.records import Records

# An angle may be stored to six decimals of a radian.
_DECIMALS_OF_DEGREES = 4


@dataclass(frozen=True)
class Transfer:
    """A file and the design that is being made of it, which is to be rated by `method`."""

    records: Records
    layout: Layout
    draft: Draft
    method: str
    # The keys whose records the file lacks.
    absent: dict[str, None] = field(default_factory=dict)

    def value(self, key: Key, gear: Gear | None = None) -> float | None:
        """Reads a key's record in our unit and sign. Returns None if it is absent or unset."""
        name = self._name(key, gear)
        if not key.needed and name not in self.records:
            return None
        value = self.records.number(name)
        if key.radians:
            return round(abs(math.degrees(value)), _DECIMALS_OF_DEGREES)
        return None if key.zero_is_unset and not value else abs(value) if key.negative_for_ring else value

    def state(self, keys: Mapping[str, Key], gear: Gear | None = None) -> None:
        """States these keys, of one gear or of the whole design."""
        for written, key in keys.items():
            if gear and key.only and (key.only == "ring") != gear.is_ring:
                continue
            key_path = (*([gear.section] if gear else []), *written.split("."))
            if (value := self.value(key, gear)) is not None:
                self.draft.state(key_path, number_text(value, key.unit), self._name(key, gear), key.dispensable)
            elif self._name(key, gear) not in self.records:
                self.absent[".".join(key_path)] = None

    def give(self, name: str, figure: str, reason: str, origin: str) -> None:
        """Gives a value to the method, in place of its own."""
        self.draft.state(("methods", self.method, "given", name), {"value": figure, "reason": reason}, origin)

    @staticmethod
    def _name(key: Key, gear: Gear | None) -> str:
        return key.name.format(gear=gear.number if gear else 0)
