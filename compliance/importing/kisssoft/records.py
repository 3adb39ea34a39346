"""Splits a KISSsoft calculation file into its records, and reads their values. Its scripts stay text."""

import re
from collections.abc import Iterator

from compliance.errors import InputError
from compliance.importing.decoding import bare_number, decoded
from compliance.importing.draft import foreign_text
from compliance.importing.kisssoft.maps import Code, maps
from compliance.importing.source import Source
from compliance.parsing.files import with_plain_breaks

ASK_AGAIN = "Ask for the file again, or open and save it in KISSsoft."

# Real files have 2,700 to 4,600.
_MANY_RECORDS, _MOST_RECORDS = 300, 500_000
# No record that is read comes near it.
_LARGEST_NUMBER = 1e15


class Records:
    """The records of one file, by name."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self._values: dict[str, str] = {}
        self._lines: dict[str, int] = {}
        self._contradicted: set[str] = set()
        for line, record in _split(source):
            name, _, value = (part.strip() for part in record.partition("="))
            self._lines.setdefault(name, line)
            if self._values.setdefault(name, value) != value:
                self._contradicted.add(name)
        if len(self._values) > _MANY_RECORDS and maps().keys.names.closing not in self:
            raise source.refusal("is cut short: its last records are missing", ASK_AGAIN)

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def matching(self, pattern: str) -> list[str]:
        """Lists the names that fit a pattern, in which * stands for any index."""
        if "*" not in pattern:
            return [pattern] if pattern in self else []
        fits = re.compile(re.escape(pattern).replace(r"\*", r"\d{1,3}")).fullmatch
        return list(filter(fits, self._values))

    def refusal(self, name: str, cause: str, remedy: str = ASK_AGAIN) -> InputError:
        """Makes the error for one record."""
        return self.source.refusal(cause, remedy, self._lines.get(name), name)

    def text(self, name: str) -> str:
        """Returns a record as it is written, or raises `InputError` if the file lacks it."""
        if name not in self:
            raise self.refusal(name, "is missing, so the file is damaged, or of a release that is not known")
        if name in self._contradicted:
            raise self.refusal(name, "occurs twice, with different values")
        return self._values[name]

    def number(self, name: str, absent: float | None = None) -> float:
        """Reads a number. `absent` is taken if the file lacks the record."""
        return float(absent) if absent is not None and name not in self else self._as_number(name, self.text(name))

    def numbers(self, name: str, most: int) -> list[float]:
        """Reads the first items of a list."""
        items = self.text(name).split(",", most)[:most]
        return [self._as_number(name, item.strip()) for item in items if item.strip()]

    def meaning(self, code: Code, gear: int = 0) -> str:
        """Reads a choice, or raises `InputError` for a code that is not known."""
        names = [name.format(gear=gear) for name in code.names]
        is_absent = code.absent is not None and not any(name in self for name in names)
        written = code.absent if is_absent else " ".join(map(self.text, names))
        if written in code.means:
            return code.means[written]
        cause = f"{foreign_text(str(written))!r} is not a known code for the {code.title}"
        raise self.refusal(names[0], cause + (f", with {names[1]}" if names[1:] else ""), code.remedy)

    def _as_number(self, name: str, text: str) -> float:
        if (number := bare_number(text)) is not None and abs(number) < _LARGEST_NUMBER:
            return number
        raise self.refusal(name, f"{foreign_text(text)!r} is not a usable number")


def _split(source: Source) -> Iterator[tuple[int, str]]:
    """Yields each record after the first line, with the line on which it starts.

    A record ends with a mark and a line feed. A script runs over many lines, and these may look like records.
    """
    if b"\0" in source.content[:8] and len(source.content) % 2:
        raise source.refusal("is cut short, in the middle of a character", ASK_AGAIN)
    text = with_plain_breaks(decoded(source.content))
    # A space that an editor left after a mark would join two records, and hide the second.
    _, _, body = re.sub(r"([¶;])[ \t]+\n", r"\1\n", text).rstrip().partition("\n")
    if (mark := body[-1:]) not in ("¶", ";") or (mark == ";" and body.count("¶\n") > 1):
        raise source.refusal("is cut short: its last record has no end", ASK_AGAIN)
    if body.count(f"{mark}\n") > _MOST_RECORDS:
        raise source.refusal(f"has more than {_MOST_RECORDS:,} records", "Check that this is the right file.")
    line = 2
    for record in body[:-1].split(f"{mark}\n"):
        yield line, record
        line += record.count("\n") + 1
