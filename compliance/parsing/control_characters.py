"""Keeps control characters out of users' text, from where they would reach terminals, drawings and PDFs."""

import re

from compliance.errors import UnplacedError

# All but the tab and the line end; and what XML or UTF-8 cannot hold.
CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]|\r(?!\n)")
# A path whose only escapes are \n or \_, which give no control character.
_WINDOWS_PATH = re.compile(r"(?<!\w)[A-Za-z]:\\[^\\\s][^\\]*(?:\\|\.[A-Za-z]\w{1,4}\b)")
_ESCAPED_TAB = re.compile(r"(?<!\\)(?:\\\\)*\\t")
IN_SINGLE_QUOTES = "In double quotes a backslash starts an escape. Put a path in single quotes: 'D:\\tests\\a.xlsx'."


def refuse_control_characters(text: str, in_double_quotes: str = "") -> None:
    """Raises `UnplacedError` for such text. `in_double_quotes` is the text as it was typed, if it stood in them."""
    found = CONTROL.search(text)
    if "\\" in in_double_quotes:
        if found or _ESCAPED_TAB.search(in_double_quotes) or _WINDOWS_PATH.search(in_double_quotes):
            raise UnplacedError("has a backslash that turns into a control character", IN_SINGLE_QUOTES)
    elif found:
        raise UnplacedError(f"holds the control character {found[0]!r}", "Remove it.")


def printable(text: str) -> str:
    """Shows each control character as its escape, for the text of a file that may come from anyone."""
    return CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)
