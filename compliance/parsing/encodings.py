"""Decodes a file's bytes, in whichever encoding an editor or a spreadsheet saved them."""

import codecs
import json
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from compliance.errors import InputError, Place, Problem, notify
from compliance.parsing.code_pages import WESTERN, guess_code_page

_NAMES = {"gb18030": "GBK", "cp932": "Shift JIS", "cp949": "CP949", "cp950": "Big5"}
# Windows writes more characters than the standards of these names have.
_SUPERSETS = {"gbk": "gb18030", "gb2312": "gb18030", "shift_jis": "cp932", "euc_kr": "cp949", "big5": "cp950"}
_HOW_TO_SETTLE = "Save it as UTF-8, or name its code page, as in --encoding windows-1251."
# Signs in units are checked as units.
_UNIT_SIGNS = "\xa0°²³µ·×¼½¾"
# How Python stands in for a byte that is not UTF-8.
_STRAY = re.compile("[\udc80-\udcff]")
_STRAY_BESIDE_A_LETTER = re.compile("[\udc80-\udcff][^\x00-\x7f]|[^\x00-\x7f][\udc80-\udcff]")
# In Windows-1252, „Maß“ ends in two bytes that happen to be UTF-8.
_SOUND_LETTER = re.compile("[\x80-\u017f\u0800-\ud7ff\ue000-\U0010ffff]|(?<![A-Za-z])[\u0180-\u07ff]")
_SOUND_BYTES_PER_STRAY = 4


@dataclass(frozen=True)
class Doubt:
    """Says that some letters of a file may have been misread."""

    place: Place
    reading: str
    letters: re.Pattern[str]

    def about(self, text: str) -> Problem | None:
        """Gives the reason to refuse this text of the file where it must be right, if there is one."""
        if not self.letters.search(text):
            return None
        return Problem(self.place, f"may be garbled: as {self.reading} it reads {text[:60]!r}", _HOW_TO_SETTLE)


@dataclass(frozen=True)
class Decodable:
    """Bytes that are valid in their encoding."""

    content: bytes
    encoding: str
    doubt: Doubt | None = None


def is_unicode(content: bytes) -> bool:
    return _decodes(content, _unicode_encoding(content))


def with_encoding(content: bytes, path: Path, stated: str | None = None) -> Decodable:
    """Finds a file's encoding, and notes what was guessed. A byte-order mark outranks a `stated` one."""
    unicode = _unicode_encoding(content)
    is_marked = unicode != "utf-8-sig" or content.startswith(codecs.BOM_UTF8)
    if stated and not is_marked:
        return _as_stated(content, path, stated)
    if _decodes(content, unicode):
        return Decodable(content, unicode)
    if unicode == "utf-8-sig":
        text = content.decode(unicode, "surrogateescape")
        if is_marked or _is_mostly_utf8(text):
            return _without_strays(text, path)
        if (guess := guess_code_page(content)) and _decodes(content, guess.encoding):
            return _as_guessed(content, path, guess.encoding, guess.is_sure)
    raise InputError(Problem(Place(str(path)), "is not text in a known encoding", _HOW_TO_SETTLE))


def _unicode_encoding(content: bytes) -> str:
    # It goes by the byte-order mark, or else by the zero bytes of the first letters.
    found = json.detect_encoding(content)
    return "utf-8-sig" if found == "utf-8" else found


def _decodes(content: bytes, encoding: str) -> bool:
    with suppress(UnicodeDecodeError):
        content.decode(encoding)
        return True
    return False


def _as_stated(content: bytes, path: Path, stated: str) -> Decodable:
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


def _is_mostly_utf8(text: str) -> bool:
    """Tells UTF-8 with something pasted in from a code page, some of whose bytes pass for UTF-8 by chance."""
    sound = len("".join(_SOUND_LETTER.findall(text)).encode())
    if _STRAY_BESIDE_A_LETTER.search(text):
        return sound > _SOUND_BYTES_PER_STRAY * len(_STRAY.findall(text))
    return sound > 0


def _without_strays(text: str, path: Path) -> Decodable:
    first = _STRAY.search(text)
    assert first is not None
    as_western = {ord(stray): bytes([ord(stray) - 0xDC00]).decode(WESTERN, "replace") for stray in _STRAY.findall(text)}
    mended, place = text.translate(as_western), Place(str(path), text.count("\n", 0, first.start()) + 1)
    notify(place, f"is UTF-8 but for a stray byte, which was read as {mended[first.start()]!r}. Retype it.")
    doubtful = "".join(letter for letter in as_western.values() if letter not in _UNIT_SIGNS)
    doubt = Doubt(place, "UTF-8 with a stray byte", re.compile(f"[{doubtful}]")) if doubtful else None
    return Decodable(mended.encode(), "utf-8", doubt)


def _as_guessed(content: bytes, path: Path, encoding: str, is_sure: bool) -> Decodable:
    text, name = content.decode(encoding), _NAMES.get(encoding, f"Windows-{encoding.removeprefix('cp')}")
    letters = re.compile(rf"[^\x00-\x7f{_UNIT_SIGNS}]")
    if not (letter := letters.search(text)):
        return Decodable(content, encoding)
    place = Place(str(path), text.count("\n", 0, letter.start()) + 1)
    word = re.findall(r"[^\s,;]*$", text[max(letter.start() - 20, 0) : letter.start()])[0]
    word += re.findall(r"^[^\s,;]*", text[letter.start() : letter.start() + 20])[0]
    doubt = "" if is_sure else ", but its code page is in doubt"
    notify(place, f"was read as {name}{doubt}. If {word!r} is not what it says, save it as UTF-8 or use --encoding.")
    return Decodable(content, encoding, None if is_sure else Doubt(place, name, letters))
