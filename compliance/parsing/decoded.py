"""A file's bytes once their encoding is chosen, and any doubt about that choice."""

import re
from contextlib import suppress
from dataclasses import dataclass

from compliance.errors import Place, Problem

_NAMES = {"gb18030": "GBK", "cp932": "Shift JIS", "cp949": "CP949", "cp950": "Big5", "cp874": "CP874", "utf-8": "UTF-8"}
_MOST_OFFERS, _LONGEST_SHOWN = 5, 60
# The signs of numbers and units, each in its usual place. No such text is a word in another code page.
UNIT_SIGN = re.compile(
    r"""(?<![^\x00-\x7f]) (?: \xa0 (?![^\x00-\x7f°µ])
    | (?<=\d) [½¼¾]?° | (?:(?<=[\d (\[]) | ^) [½¼¾°] (?![^\x00-\x7f]) (?![A-BD-EG-Za-z]) | (?<=\d) [½¼¾] (?=in|mm)
    | (?:(?<=[cdm/\d ]m) | (?<=[\d /]in) | (?<=10) | (?<=/s)) [²³] (?![^\W\d])
    | (?<![A-Za-z]) µ (?=m\b|in\b) | (?<=[A-Za-z]) · (?=(?:c?m|mm|in|ft|lbf?s?|s)\b) | (?<=\d) · (?=10)
    | (?<=\d) × (?=\d) | (?<=\d[ ]) × (?=[ ]\d) )""",
    re.VERBOSE | re.MULTILINE,
)


@dataclass(frozen=True)
class Doubt:
    """A warning that some letters of a file may have been misread."""

    place: Place
    encoding: str
    letters: re.Pattern[str]
    # The encodings that the file may be in. There are none for UTF-8 with a stray byte.
    candidates: tuple[str, ...] = ()

    def about(self, text: str) -> Problem | None:
        """Gives the reason to refuse this text of the file where it must be right, if there is one."""
        if not (letter := first_outside_units(self.letters, text)):
            return None
        start = max(letter.start() - _LONGEST_SHOWN // 2, 0)
        shown = text[start : start + _LONGEST_SHOWN]
        reading = name_of(self.encoding) if self.candidates else "UTF-8 with a stray byte"
        return Problem(self.place, f"may be garbled: as {reading} it reads {shown!r}", self.remedy(shown))

    def remedy(self, text: str) -> str:
        """Offers each likely encoding, with what this text of the file would read as."""
        content = text.encode(self.encoding, "ignore")
        options: dict[str, str] = {}
        for encoding in self.candidates:
            option = f"--encoding {name_of(encoding).lower().replace(' ', '-')}"
            options.setdefault(content.decode(encoding, "replace"), option)
        offers = [f"{option} for {reading!r}" for reading, option in options.items()][:_MOST_OFFERS]
        return f"Save it as UTF-8, or add {', or '.join(offers)}." if offers else "Retype it, and save it as UTF-8."


@dataclass(frozen=True)
class Decodable:
    """Bytes that are valid in their encoding."""

    content: bytes
    encoding: str
    doubt: Doubt | None = None


def decodes(content: bytes, encoding: str) -> bool:
    """Tells whether bytes are valid in an encoding."""
    with suppress(UnicodeDecodeError):
        content.decode(encoding)
        return True
    return False


def first_outside_units(letters: re.Pattern[str], text: str) -> re.Match[str] | None:
    """Finds the first of some letters that is not the sign of a unit, which is checked as a unit."""
    letter = letters.search(text)
    while letter and (sign := UNIT_SIGN.match(text, letter.start())):
        letter = letters.search(text, sign.end())
    return letter


def name_of(encoding: str) -> str:
    """Returns the name that users know an encoding by."""
    return _NAMES.get(encoding, f"Windows-{encoding.removeprefix('cp')}")
