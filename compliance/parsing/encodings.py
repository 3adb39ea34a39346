"""Decodes a file's bytes, in whichever encoding an editor or a spreadsheet saved them."""

import codecs
import json
from pathlib import Path

from compliance.errors import InputError, Place, Problem
from compliance.parsing.decoded import Decodable, decodes

# Windows writes more characters than the standards of these names have.
_SUPERSETS = {"gbk": "gb18030", "gb2312": "gb18030", "shift_jis": "cp932", "euc_kr": "cp949", "big5": "cp950"}
_HOW_TO_SETTLE = "Save it as UTF-8, or name its code page, as in --encoding windows-1251."


def is_unicode(content: bytes) -> bool:
    """Tells whether bytes are valid UTF-8, UTF-16 or UTF-32."""
    return decodes(content, _unicode_encoding(content))


def with_encoding(content: bytes, path: Path, stated: str | None = None) -> Decodable:
    """Finds a file's encoding, and notes what was guessed. A byte-order mark outranks a `stated` one."""
    unicode = _unicode_encoding(content)
    is_marked = unicode != "utf-8-sig" or content.startswith(codecs.BOM_UTF8)
    if stated and not is_marked:
        return _as_stated(content, path, stated)
    if (is_marked or content.isascii()) and decodes(content, unicode):
        return Decodable(content, unicode)
    if unicode == "utf-8-sig":
        # Few files need a guess, and its patterns take a twentieth of a command's time to compile.
        from compliance.parsing.guessing import guess_encoding

        if guessed := guess_encoding(content, path, is_marked):
            return guessed
    raise InputError(Problem(Place(str(path)), "is not text in a known encoding", _HOW_TO_SETTLE))


def _unicode_encoding(content: bytes) -> str:
    # It goes by the byte-order mark, or else by the zero bytes of the first letters.
    found = json.detect_encoding(content)
    return "utf-8-sig" if found == "utf-8" else found


def _as_stated(content: bytes, path: Path, stated: str) -> Decodable:
    """Checks the content against the encoding that the user named."""
    try:
        name = codecs.lookup(stated).name
        encoding = _SUPERSETS.get(name, name)
        content.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(str(path), content.count(b"\n", 0, error.start) + 1)
        raise InputError(Problem(place, f"is not valid {stated}", "Check --encoding, or retype this line.")) from None
    except (LookupError, ValueError):
        remedy = "Use a name such as utf-8, windows-1252, windows-1251, gbk, shift-jis or cp949."
        raise InputError(Problem(Place("--encoding"), f"{stated!r} is not a text encoding", remedy)) from None
    return Decodable(content, encoding)
