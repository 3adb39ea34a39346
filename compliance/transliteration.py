"""Spells out in ASCII the signs that a terminal or a code page lacks."""

import codecs
import unicodedata

# The name of the error handler, for `errors=`.
SPELL_OUT = "compliance.spell_out"

_IN_ASCII = {"−": "-", "–": "-", "—": "-", "·": "*", "×": "x", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "√": "sqrt"}
_IN_ASCII |= {"→": "->", "…": "...", "°": " deg", "“": '"', "”": '"', "‘": "'", "’": "'", "²": "^2", "³": "^3"}
_IN_ASCII |= {"µ": "u", "λ": "lambda", "±": "+/-", "⁄": "/"}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """Replaces the signs that cannot be encoded. A question mark for a minus or for ≤ would change the meaning."""
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def _in_ascii(letter: str) -> str:
    if letter in _IN_ASCII:
        return _IN_ASCII[letter]
    name = unicodedata.name(letter, "")
    if name.startswith("GREEK") and "WITH" not in name:
        return name.split()[-1].capitalize() if "CAPITAL" in name else name.split()[-1].lower()
    if name.startswith("BOX DRAWINGS"):
        return "-" if name.endswith("HORIZONTAL") else "|"
    parts = (_IN_ASCII.get(part, part) for part in unicodedata.normalize("NFKD", letter))
    return "".join(part for part in parts if part.isascii()) or letter.encode("ascii", "backslashreplace").decode()


codecs.register_error(SPELL_OUT, _spell_out)
