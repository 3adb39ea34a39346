"""Keeps control characters out of users' text, from where they would reach terminals, drawings and PDFs."""

import re

from compliance.errors import UnplacedError

# All but the tab and the line end; and what XML or UTF-8 cannot hold.
CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]|\r(?!\n)")
# The signs of a Windows path whose backslashes happen to be escapes. Doubled backslashes have been replaced by NUL.
_WINDOWS_PATH = re.compile(
    r"""(?<!\w)[A-Za-z]:\\(?!u[0-9A-Fa-f]{4}|x[89A-F][0-9A-F]|n[^a-z0-9_]|"|\s)  # a drive, but not "Case A:\nText"
    | (?:["\s]\0[\w.$-]+ | ["\s]\.\.? | %\w+%) \\(?![u"\s])      # a server, a relative folder or a variable
    | \\[n_][\w-]*\.(?i:xls[xm]?|csv|pdf|docx?|txt|ya?ml|json|dwg|dxf|ste?p|png|jpe?g|zip)\b
    | (?<=[^\W\d])\\_\w | \\x[0-7] | \\t                         # escapes that no one would mean
    """,
    re.VERBOSE,
)
IN_SINGLE_QUOTES = "In double quotes a backslash starts an escape. Put a path in single quotes: 'D:\\tests\\a.xlsx'."


def refuse_control_characters(text: str, in_double_quotes: str = "") -> None:
    """Raises `UnplacedError` for text with a control character, or with a path that its escapes have garbled.

    `in_double_quotes` is the text as it was typed, quotes included, if it stood in them.
    """
    found = CONTROL.search(text)
    if "\\" in in_double_quotes:
        if found or _WINDOWS_PATH.search(in_double_quotes.replace("\\\\", "\0")):
            raise UnplacedError("has a backslash that turns into a control character or is lost", IN_SINGLE_QUOTES)
    elif found:
        raise UnplacedError(f"holds the control character {found[0]!r}", "Remove it.")


def printable(text: str) -> str:
    """Shows each control character as its escape, for the text of a file that may come from anyone."""
    return CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)
