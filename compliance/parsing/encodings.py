"""Decodes a file's bytes, in whichever encoding an editor or a spreadsheet saved them."""

import codecs
import json
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from compliance.errors import InputError, Place, Problem, notify
from compliance.parsing.code_pages import WESTERN, Guess, double_byte_pages, guess_code_page, is_utf8_by_chance
from compliance.parsing.western_text import UNIT_SIGN

_NAMES = {"gb18030": "GBK", "cp932": "Shift JIS", "cp949": "CP949", "cp950": "Big5", "cp874": "CP874", "utf-8": "UTF-8"}
# Windows writes more characters than the standards of these names have.
_SUPERSETS = {"gbk": "gb18030", "gb2312": "gb18030", "shift_jis": "cp932", "euc_kr": "cp949", "big5": "cp950"}
_HOW_TO_SETTLE = "Save it as UTF-8, or name its code page, as in --encoding windows-1251."
_MOST_OFFERS, _LONGEST_SHOWN = 5, 60
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
# How Python stands in for a byte that is not UTF-8.
_STRAY = re.compile("[\udc80-\udcff]")
_STRAY_BESIDE_A_LETTER = re.compile("[\udc80-\udcff][^\x00-\x7f]|[^\x00-\x7f][\udc80-\udcff]")
# In Windows-1252, „Maß“ ends in two bytes that happen to be UTF-8.
_SOUND_LETTER = re.compile("[\x80-\u017f\u0800-\ud7ff\ue000-\U0010ffff]|(?<![A-Za-z])[\u0180-\u07ff]")
_SOUND_BYTES_PER_STRAY = 4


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
        if not (letter := _first_outside_units(self.letters, text)):
            return None
        start = max(letter.start() - _LONGEST_SHOWN // 2, 0)
        shown = text[start : start + _LONGEST_SHOWN]
        reading = _name_of(self.encoding) if self.candidates else "UTF-8 with a stray byte"
        return Problem(self.place, f"may be garbled: as {reading} it reads {shown!r}", self.remedy(shown))

    def remedy(self, text: str) -> str:
        """Offers each likely encoding, with what this text of the file would read as."""
        content = text.encode(self.encoding, "ignore")
        options: dict[str, str] = {}
        for encoding in self.candidates:
            option = f"--encoding {_name_of(encoding).lower().replace(' ', '-')}"
            options.setdefault(content.decode(encoding, "replace"), option)
        offers = [f"{option} for {reading!r}" for reading, option in options.items()][:_MOST_OFFERS]
        return f"Save it as UTF-8, or add {', or '.join(offers)}." if offers else "Retype it, and save it as UTF-8."


@dataclass(frozen=True)
class Decodable:
    """Bytes that are valid in their encoding."""

    content: bytes
    encoding: str
    doubt: Doubt | None = None


def is_unicode(content: bytes) -> bool:
    """Tells whether bytes are valid UTF-8, UTF-16 or UTF-32."""
    return _decodes(content, _unicode_encoding(content))


def with_encoding(content: bytes, path: Path, stated: str | None = None) -> Decodable:
    """Finds a file's encoding, and notes what was guessed. A byte-order mark outranks a `stated` one."""
    unicode = _unicode_encoding(content)
    is_marked = unicode != "utf-8-sig" or content.startswith(codecs.BOM_UTF8)
    if stated and not is_marked:
        return _as_stated(content, path, stated)
    if _decodes(content, unicode):
        if (
            not (is_marked or content.isascii())
            and is_utf8_by_chance(content)
            and (pages := double_byte_pages(content))
        ):
            return _as_guessed(content, path, Guess(("utf-8", *pages), is_sure=False))
        return Decodable(content, unicode)
    if unicode == "utf-8-sig":
        text = content.decode(unicode, "surrogateescape")
        if is_marked or _is_mostly_utf8(text, content):
            return _without_strays(text, path)
        if (guess := guess_code_page(content)) and _decodes(content, guess.encodings[0]):
            return _as_guessed(content, path, guess)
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


def _is_mostly_utf8(text: str, content: bytes) -> bool:
    """Tells UTF-8 with something pasted in from a code page, some of whose bytes pass for UTF-8 by chance."""
    sound = len("".join(_SOUND_LETTER.findall(text)).encode())
    if _STRAY_BESIDE_A_LETTER.search(text):
        return sound > _SOUND_BYTES_PER_STRAY * len(_STRAY.findall(text)) and not double_byte_pages(content)
    return sound > 0 and not (is_utf8_by_chance(content) and double_byte_pages(content))


def _without_strays(text: str, path: Path) -> Decodable:
    """Reads each byte that is not UTF-8 as Windows-1252."""
    first = _STRAY.search(text)
    assert first is not None
    as_western = {ord(stray): bytes([ord(stray) - 0xDC00]).decode(WESTERN, "replace") for stray in _STRAY.findall(text)}
    mended, place = text.translate(as_western), Place(str(path), text.count("\n", 0, first.start()) + 1)
    notify(place, f"is UTF-8 but for a stray byte, which was read as {mended[first.start()]!r}. Retype it.")
    letters = re.compile(f"[{''.join(as_western.values())}]")
    doubt = Doubt(place, "utf-8", letters) if _first_outside_units(letters, mended) else None
    return Decodable(mended.encode(), "utf-8", doubt)


def _as_guessed(content: bytes, path: Path, guess: Guess) -> Decodable:
    """Reads the content in the likeliest encoding, with a note that shows its first word."""
    encoding = guess.encodings[0]
    text = content.decode(encoding)
    if not (letter := _first_outside_units(_NOT_ASCII, text)):
        return Decodable(content, encoding)
    place = Place(str(path), text.count("\n", 0, letter.start()) + 1)
    word = re.findall(r"[^\s,;]*$", text[max(letter.start() - 20, 0) : letter.start()])[0]
    word += re.findall(r"^[^\s,;]*", text[letter.start() : letter.start() + 20])[0]
    if guess.is_sure:
        advice = f"If {word!r} is not what it says, save it as UTF-8 or use --encoding."
        notify(place, f"was read as {_name_of(encoding)}. {advice}")
        return Decodable(content, encoding)
    doubt = Doubt(place, encoding, _NOT_ASCII, guess.encodings)
    notify(place, f"was read as {_name_of(encoding)}, but its code page is in doubt. {doubt.remedy(word)}")
    return Decodable(content, encoding, doubt)


def _first_outside_units(letters: re.Pattern[str], text: str) -> re.Match[str] | None:
    """Finds the first of some letters that is not the sign of a unit, which is checked as a unit."""
    letter = letters.search(text)
    while letter and (sign := UNIT_SIGN.match(text, letter.start())):
        letter = letters.search(text, sign.end())
    return letter


def _name_of(encoding: str) -> str:
    return _NAMES.get(encoding, f"Windows-{encoding.removeprefix('cp')}")
