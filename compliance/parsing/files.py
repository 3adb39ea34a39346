"""Reads a file up to a limit."""

import re
from contextlib import suppress
from pathlib import Path

from compliance.errors import InputError, Place, Problem
from compliance.parsing.decoded import Doubt
from compliance.parsing.encodings import with_encoding

LARGEST_FILE = 1_000_000

# What comes along when text is pasted, and the end mark of old editors.
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\xad]|\x1a$")


def read_at_most(path: Path, size: int) -> bytes:
    """Reads the first bytes of a file."""
    try:
        with path.open("rb") as file:
            return file.read(size)
    except OSError as error:
        raise InputError(Problem(Place(str(path)), f"cannot be read: {error.strerror}", "Check the path.")) from None


def read_bounded(path: Path, largest: int) -> bytes:
    """Reads a whole file, and refuses one of more than `largest` bytes."""
    size = 0
    with suppress(OSError):
        size = path.stat().st_size
    # A pipe has no size, and so is read up to the limit.
    if size > largest or len(content := read_at_most(path, largest + 1)) > largest:
        cause = f"is larger than the limit of {largest / 1e6:g} MB"
        raise InputError(Problem(Place(str(path)), cause, "Check that this is the right file."))
    return content


def read_text(path: Path, encoding: str | None = None) -> tuple[str, Doubt | None]:
    """Reads a text file, and says which of its letters may have been misread."""
    found = with_encoding(read_bounded(path, LARGEST_FILE), path, encoding)
    return visible_text(found.content.decode(found.encoding)), found.doubt


def with_plain_breaks(text: str) -> str:
    """Ends every line with a line feed alone."""
    return text.replace("\r\n", "\n").replace("\r", "\n")


def visible_text(text: str) -> str:
    """Drops the characters that no editor shows, and makes every space a plain one."""
    return _INVISIBLE.sub("", text).replace("\N{NO-BREAK SPACE}", " ")
