"""Chooses an encoding for bytes that are neither plain ASCII nor marked as sound Unicode."""

import re
from pathlib import Path

from compliance.errors import Place, notify
from compliance.parsing.code_pages import WESTERN, Guess, double_byte_pages, guess_code_page, is_utf8_by_chance
from compliance.parsing.decoded import Decodable, Doubt, decodes, first_outside_units, name_of

_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
# How Python stands in for a byte that is not UTF-8.
_STRAY = re.compile("[\udc80-\udcff]")
_STRAY_BESIDE_A_LETTER = re.compile("[\udc80-\udcff][^\x00-\x7f]|[^\x00-\x7f][\udc80-\udcff]")
# In Windows-1252, „Maß“ ends in two bytes that happen to be UTF-8.
_SOUND_LETTER = re.compile("[\x80-\u017f\u0800-\ud7ff\ue000-\U0010ffff]|(?<![A-Za-z])[\u0180-\u07ff]")
_SOUND_BYTES_PER_STRAY = 4


def guess_encoding(content: bytes, path: Path, is_marked: bool) -> Decodable | None:
    """Reads bytes as UTF-8 or in a code page, and notes what was guessed. Returns None if nothing fits.

    `is_marked` says that they start with UTF-8's byte-order mark.
    """
    if decodes(content, "utf-8-sig"):
        if is_utf8_by_chance(content) and (pages := double_byte_pages(content)):
            return _as_guessed(content, path, Guess(("utf-8", *pages), is_sure=False))
        return Decodable(content, "utf-8-sig")
    text = content.decode("utf-8-sig", "surrogateescape")
    if is_marked or _is_mostly_utf8(text, content):
        return _without_strays(text, path)
    if (guess := guess_code_page(content)) and decodes(content, guess.encodings[0]):
        return _as_guessed(content, path, guess)
    return None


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
    doubt = Doubt(place, "utf-8", letters) if first_outside_units(letters, mended) else None
    return Decodable(mended.encode(), "utf-8", doubt)


def _as_guessed(content: bytes, path: Path, guess: Guess) -> Decodable:
    """Reads the content in the likeliest encoding, with a note that shows its first word."""
    encoding = guess.encodings[0]
    text = content.decode(encoding)
    if not (letter := first_outside_units(_NOT_ASCII, text)):
        return Decodable(content, encoding)
    place = Place(str(path), text.count("\n", 0, letter.start()) + 1)
    word = re.findall(r"[^\s,;]*$", text[max(letter.start() - 20, 0) : letter.start()])[0]
    word += re.findall(r"^[^\s,;]*", text[letter.start() : letter.start() + 20])[0]
    if guess.is_sure:
        advice = f"If {word!r} is not what it says, save it as UTF-8 or use --encoding."
        notify(place, f"was read as {name_of(encoding)}. {advice}")
        return Decodable(content, encoding)
    doubt = Doubt(place, encoding, _NOT_ASCII, guess.encodings)
    notify(place, f"was read as {name_of(encoding)}, but its code page is in doubt. {doubt.remedy(word)}")
    return Decodable(content, encoding, doubt)
