"""Holds a design while it is gathered from another program's file, with what its reader must be told."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from compliance.formulas.figures import figure
from compliance.parsing.control_characters import CONTROL
from compliance.parsing.documents import Data

# `check`: carried over, but changed or open to doubt. `omitted`: in the file, and not in the design.
# `missing`: needed or worth stating, and not in the file.
RemarkKind = Literal["check", "omitted", "missing"]
KeyPath = tuple[str, ...]

_DIGITS = 8
_LONGEST_TEXT = 80
_LIKE_THOUSANDS = r"[1-9]\d{0,2}\.\d{3}"


@dataclass(frozen=True)
class Entry:
    """A value of the design, and the name that it has in the source, which is written beside it."""

    value: Data
    origin: str = ""
    # It matters so little that it is left out, with a remark, if the design would else be refused.
    is_dispensable: bool = False


@dataclass
class Draft:
    """One design. Its entries are written in the order in which their groups were first stated."""

    title: str
    # The program that wrote the source, with its release.
    program: str
    entries: dict[KeyPath, Entry] = field(default_factory=dict)
    remarks: dict[str, RemarkKind] = field(default_factory=dict)

    def state(self, key: KeyPath, value: Data, origin: str = "", is_dispensable: bool = False) -> None:
        """Sets a key of the design."""
        self.entries[key] = Entry(value, origin, is_dispensable)

    def state_once(self, keys: Sequence[KeyPath], shared: KeyPath) -> None:
        """Puts one key in the place of several, if they are all stated and have the same value."""
        first, *others = (self.entries.get(key) for key in keys)
        if first and all(other and other.value == first.value for other in others):
            self.entries = {key: entry for key, entry in self.entries.items() if key not in keys}
            self.entries[shared] = first

    def remark(self, kind: RemarkKind, sentence: str) -> None:
        """Notes something for the reader, once."""
        self.remarks.setdefault(sentence, kind)

    def claim(self, by: str, value_id: str, claimed: str, origin: str = "", entered: bool = False) -> None:
        """Adds a figure that the other party calculated, or `entered` by hand."""
        self.state(("claimed", "by"), by)
        self.state(
            ("claimed", "values", value_id), {"value": claimed, "entered": "true"} if entered else claimed, origin
        )

    def remarks_of(self, kind: RemarkKind) -> list[str]:
        """Lists the remarks of one kind."""
        return [sentence for sentence, own in self.remarks.items() if own == kind]


def number_text(value: float, unit: str = "", digits: int = _DIGITS) -> str:
    """Writes a number as a design states it."""
    written = figure(value, digits)
    # The point of 48.899 rpm could be taken for a mark of thousands.
    return f"{written}{'0' if re.fullmatch(_LIKE_THOUSANDS, written) else ''} {unit}" if unit else written


def foreign_text(text: str) -> str:
    """Makes a name from someone else's file fit for one line of a design or a message."""
    line = " ".join(CONTROL.sub(" ", text).replace("\ufeff", " ").split())
    return line if len(line) <= _LONGEST_TEXT else f"{line[: _LONGEST_TEXT - 1]}…"
