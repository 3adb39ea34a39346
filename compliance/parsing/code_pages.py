"""Guesses the Windows code page of a text that is not Unicode.

A design has only a few words outside ASCII. That is little for chardet's statistics, so readings that no language would
write are struck out first, and a close race counts as doubt.
"""

import math
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from compliance.parsing import western_text

WESTERN = "cp1252"
_LATIN = (WESTERN, "cp1250", "cp1254", "cp1257")
_OTHER_ALPHABETS = ("cp1251", "cp1253", "cp1255", "cp1256", "cp874")
# For each double-byte code page, the older character set that holds its everyday characters.
_EVERYDAY = {"gb18030": "gb2312", "cp932": "shift_jis", "cp949": "euc_kr", "cp950": "big5"}

# A title or a cell with a byte outside ASCII. None of these delimiters can be the second byte of a character.
_FIELD = re.compile(rb"[^\x00-\x1f,;:\"'#=\x80-\xff]{0,40}[\x80-\xff][^\x00-\x1f,;:\"'#=]{0,400}")
_HIGH_BYTE = re.compile(rb"[\x80-\xff]")
_MOST_FIELDS = 2_000

_WORD = re.compile(r"[^\W\d_]+")
_ASCII_WORD = re.compile(r"[!-~]+")
_MIXED_ALPHABETS = re.compile(r"[A-Za-z][\u0370-\u0e7f]|[\u0370-\u0e7f][A-Za-z]|[а-яα-ω][А-ЯΑ-Ω]")
_SIGN_IN_A_WORD = re.compile(r"[^\W\d][•†‡‰¤¦¬¶]|[†‡‰¤¦¬¶][^\W\d]")
_INSIDE_A_LATIN_WORD = re.compile(r"[a-z][^\x00-\x7f][a-z]|\b[A-Z]?[^\x00-\x7f][a-z]{2}|[A-Z][a-z]+[^\x00-\x7f]\b")
_RARE = {"cp932": re.compile(r"[\uff61-\uff9f]"), "cp949": re.compile(r"[\u4e00-\u9fff\uf900-\ufaff]")}
_VOICED_HALF_WIDTH_KANA = re.compile("[ｶ-ﾄﾊ-ﾎ]ﾞ|[ﾊ-ﾎ]ﾟ")
# Icelandic has these letters where Turkish has its commonest.
_ICELANDIC = re.compile("[þðýÞÐÝ]")
# A word of phonetic letters or loose accents, which a Chinese or Korean name may be in UTF-8.
_SELDOM_TYPED = re.compile(
    r"(?<![^\W\d])[\u0180-\u036f\u0390\u03b0\u0460-\u0530\u0588-\u05cf\u0700-\u07ff]{1,3}(?![^\W\d])"
)

# By what factor a reading must outscore the next. The less there is to go by, the wider.
_SLIGHT_LEAD, _CLEAR_LEAD, _WIDE_LEAD, _WIDEST_LEAD = 1.2, 2, 3, 6
_FEW_BYTES, _BYTES_OF_A_NAME = 4, 8
# Under this score, chardet has recognised next to nothing of a language with an alphabet.
_RECOGNISED = 0.05


@dataclass(frozen=True)
class Guess:
    """The code pages that a text may be in, the likeliest first."""

    encodings: tuple[str, ...]
    is_sure: bool


def guess_code_page(content: bytes) -> Guess | None:
    """Ranks the code pages, or gives None if none can decode the content."""
    sample = _sample(content)
    texts = _readings(sample)
    if WESTERN in texts and western_text.is_plainly_western(texts[WESTERN]):
        return Guess((WESTERN,), is_sure=True)
    if not texts:
        return None
    plausible = {name: text for name, text in texts.items() if _is_plausible(name, text)}
    scores = {name: _score(name, text) for name, text in (plausible or texts).items()}
    if WESTERN in plausible and _is_western(plausible, scores):
        return Guess((WESTERN,), is_sure=True)
    ranking = sorted(scores, key=lambda name: -scores[name])
    if plausible and WESTERN not in plausible and _wins_clearly(ranking[0], plausible, scores):
        return Guess((ranking[0],), is_sure=True)
    # Where nothing speaks against it, the commonest code page is the best guess.
    if WESTERN in texts and western_text.is_fair_guess(texts[WESTERN]):
        ranking.insert(0, WESTERN)
    return Guess(tuple(dict.fromkeys([*ranking, *(texts if len(ranking) == 1 else [])])), is_sure=False)


def _wins_clearly(best: str, plausible: Mapping[str, str], scores: Mapping[str, float]) -> bool:
    """Tells whether the best reading is long enough, and far enough ahead, to be trusted."""
    text = plausible[best]
    letters = sum(not letter.isascii() for letter in text)
    # Any two bytes may pass for one character of a double-byte code page, or for two letters of an alphabet.
    if best in _EVERYDAY:
        is_recognised, size = letters > 1, 2 * letters
    else:
        is_recognised, size = scores[best] >= _RECOGNISED and (letters > 2 or best in _LATIN), letters
    rivals = [name for name in plausible if plausible[name] != text]
    return is_recognised and all(scores[best] > _lead_needed(best, name, text, size) * scores[name] for name in rivals)


def _lead_needed(best: str, rival: str, text: str, size: int) -> float:
    """Gives the factor by which the best reading of so many bytes must outscore a rival."""
    # Chinese and Korean share their bytes, and so do Hebrew and small Cyrillic or Greek letters.
    are_alike = (best in _EVERYDAY and rival in (*_EVERYDAY, "cp874")) or (rival == "cp1255" and text.islower())
    if not are_alike:
        return _CLEAR_LEAD if size > _FEW_BYTES else _WIDE_LEAD
    if size <= _FEW_BYTES and "cp932" not in (best, rival):
        return math.inf
    return _WIDE_LEAD if size > _BYTES_OF_A_NAME else _WIDEST_LEAD


def double_byte_pages(content: bytes) -> tuple[str, ...]:
    """Lists the double-byte code pages in which the content reads as everyday characters, the likeliest first."""
    texts = _readings(_sample(content))
    plausible = [name for name in _EVERYDAY if name in texts and _is_plausible(name, texts[name])]
    return tuple(sorted(plausible, key=lambda name: -_score(name, texts[name])))


def is_utf8_by_chance(content: bytes) -> bool:
    """Tells whether valid UTF-8 reads as a jumble of alphabets, as a short Chinese or Korean name may."""
    text = _sample(content).decode(errors="ignore")
    if max(text, default="") > "\u07ff":
        return False
    if len(text) == 1 and text >= "\N{CYRILLIC SMALL LETTER A}":
        return True
    runs = re.findall(r"[^\x00-\xb5]{2,}", text)
    return bool(_SELDOM_TYPED.search(text)) or any(len(set(map(_script, run)) - {"COMBINING"}) > 1 for run in runs)


def _script(letter: str) -> str:
    return unicodedata.name(letter, "").partition(" ")[0]


def _sample(content: bytes) -> bytes:
    """Gathers the different fields that are not plain ASCII, since keys and numbers would drown them."""
    fields: dict[bytes, None] = {}
    position = 0
    for _ in range(_MOST_FIELDS):
        if not (byte := _HIGH_BYTE.search(content, position)):
            break
        field = _FIELD.search(content, max(position, byte.start() - 40))
        assert field is not None
        fields[field[0].strip()], position = None, field.end()
    return b"\n".join(fields)


def _readings(sample: bytes) -> dict[str, str]:
    """Decodes a sample in each code page that can."""
    texts = {}
    for encoding in (*_LATIN, *_OTHER_ALPHABETS, *_EVERYDAY):
        with suppress(UnicodeDecodeError):
            texts[encoding] = sample.decode(encoding)
    return texts


def _is_plausible(encoding: str, text: str) -> bool:
    if encoding == WESTERN:
        return western_text.is_well_formed(text)
    if encoding in _LATIN:
        rest = western_text.unexplained(text)
        words = [word for word in _WORD.findall(rest) if not word.isascii()]
        has_stray_sign = any(not (letter.isascii() or letter.isalpha()) for letter in rest)
        return not has_stray_sign and all(map(western_text.is_latin_word, words))
    if encoding in _OTHER_ALPHABETS:
        return not (_MIXED_ALPHABETS.search(text) or _SIGN_IN_A_WORD.search(text))
    if encoding == "cp932" and _VOICED_HALF_WIDTH_KANA.search(text):
        text = _RARE[encoding].sub("", text)
    foreign = [letter for letter in text if not letter.isascii()]
    rare = [letter for letter in foreign if _is_rare(letter, encoding)]
    # A person's name may well have one rare character.
    return len(rare) <= len(foreign) // 3 and not _INSIDE_A_LATIN_WORD.search(text)


def _is_rare(letter: str, encoding: str) -> bool:
    if encoding in _RARE and _RARE[encoding].match(letter):
        return True
    return len(letter.encode(_EVERYDAY[encoding], "ignore")) != 2


def _is_western(plausible: Mapping[str, str], scores: Mapping[str, float]) -> bool:
    """Tells whether a text with less usual accents still reads better as Western than as Czech or Turkish, say."""
    western = plausible[WESTERN]
    if western_text.has_misplaced_accent(western):
        return False
    rivals = [scores[name] for name, text in plausible.items() if text != western]
    lead = _WIDE_LEAD if _ICELANDIC.search(western) else _SLIGHT_LEAD
    return all(scores[WESTERN] > lead * score for score in rivals)


def _score(encoding: str, text: str) -> float:
    """Asks chardet how well a text fits the languages of its code page."""
    # Imported here, since few files need it.
    import chardet

    if encoding not in _LATIN:
        # A type number such as ZQ350 is no evidence, and would decide a close race.
        text = _ASCII_WORD.sub("", text).strip()
    # Drawings are lettered in capitals, which its models hardly know.
    usual = text.lower() if text.isupper() and encoding not in _EVERYDAY else text
    # It answers with `no_match_encoding` where it recognises nothing.
    allowed = [encoding, "ascii"]
    found = chardet.detect(usual.encode(encoding, "ignore"), include_encodings=allowed, no_match_encoding="ascii")
    return 0.0 if found["encoding"] == "ascii" else float(found["confidence"])
