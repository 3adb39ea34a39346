"""Guesses the Windows code page of a text that is not Unicode.

A design has only a few words outside ASCII. That is little for chardet's statistics, so readings that no language would
write are struck out first, and a close race counts as doubt.
"""

import re
from contextlib import suppress
from dataclasses import dataclass

WESTERN = "cp1252"
_LATIN = (WESTERN, "cp1250", "cp1254", "cp1257")
_OTHER_ALPHABETS = ("cp1251", "cp1253", "cp1255", "cp1256", "cp874")
# For each double-byte code page, the older character set that holds its everyday characters.
_EVERYDAY = {"gb18030": "gb2312", "cp932": "shift_jis", "cp949": "euc_kr", "cp950": "big5"}

# A title or a cell with a byte outside ASCII. None of these delimiters can be the second byte of a character.
_FIELD = re.compile(rb"[^\x00-\x1f,;:\"'#=\x80-\xff]{0,40}[\x80-\xff][^\x00-\x1f,;:\"'#=]{0,400}")
_HIGH_BYTE = re.compile(rb"[\x80-\xff]")
_MOST_FIELDS = 2_000

_NOT_LATIN = re.compile(
    r"""[^\x00-\x7f\xa0]{4}                                    # a long run of accents and signs
    | (?<![A-Za-z0-9\x80-\uffff]) (?![äöüÄÖÜß°±×½¼¾²³µ\xa0]+(?![^\x00-\x7f]))
      [^\x00-\x7f\xa0]{2,3} (?![A-Za-z0-9\x80-\uffff])         # or a short one that stands alone
    | [^\W\d_²³][³¹¼¾¿¡ªº£¥¯±¶¬¦¨¸][^\W\d_] | [£¥¯][a-z]{2}    # a sign where a letter belongs
    | [ƒˆ˜‡†¤]""",
    re.VERBOSE,
)
_MIXED_ALPHABETS = re.compile(r"[A-Za-z][\u0370-\u0e7f]|[\u0370-\u0e7f][A-Za-z]|[а-яα-ω][А-ЯΑ-Ω]")
_RARE = {"cp932": re.compile(r"[\uff61-\uff9f]"), "cp949": re.compile(r"[\u4e00-\u9fff\uf900-\ufaff]")}
# Icelandic has these letters where Turkish has its commonest.
_ICELANDIC = re.compile("[þðýÞÐÝ]")

# By what factor a reading must outscore the next: in general, and where there is little to go by.
_CLEAR_LEAD, _WIDE_LEAD = 2, 3
_FEW_BYTES = 4
# Under this score, chardet has recognised next to nothing of a language with an alphabet.
_RECOGNISED = 0.05


@dataclass(frozen=True)
class Guess:
    encoding: str
    is_sure: bool


def guess_code_page(content: bytes) -> Guess | None:
    """Finds the likeliest code page, or None if no code page can decode the content."""
    sample = _sample(content)
    texts = {name: text for name in (*_LATIN, *_OTHER_ALPHABETS, *_EVERYDAY) if (text := _decoded(sample, name))}
    plausible = {name: text for name, text in texts.items() if _is_plausible(name, text)}
    if WESTERN in plausible:
        return Guess(WESTERN, not _has_latin_rival(plausible))
    ranking = _ranked(plausible or texts)
    if not ranking:
        return None
    (score, best), *rivals = ranking
    size = len(_HIGH_BYTE.findall(sample))
    lead = _CLEAR_LEAD if size > _FEW_BYTES else _WIDE_LEAD
    leads = all(score > lead * rival_score for rival_score, name in rivals if texts[name] != texts[best])
    # Any two bytes may pass for one character of a double-byte code page.
    is_recognised = size > 2 if best in _EVERYDAY else score >= _RECOGNISED
    return Guess(best, best in plausible and leads and is_recognised)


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


def _decoded(sample: bytes, encoding: str) -> str | None:
    with suppress(UnicodeDecodeError):
        return sample.decode(encoding)
    return None


def _is_plausible(encoding: str, text: str) -> bool:
    if encoding in _LATIN:
        return not _NOT_LATIN.search(text)
    if encoding in _OTHER_ALPHABETS:
        return not _MIXED_ALPHABETS.search(text)
    foreign = [letter for letter in text if not letter.isascii()]
    rare = [letter for letter in foreign if _is_rare(letter, encoding)]
    # A person's name may well have one rare character.
    return len(rare) <= len(foreign) // 3


def _is_rare(letter: str, encoding: str) -> bool:
    if encoding in _RARE and _RARE[encoding].match(letter):
        return True
    return len(letter.encode(_EVERYDAY[encoding], "ignore")) != 2


def _has_latin_rival(texts: dict[str, str]) -> bool:
    """Tells whether the text reads much better as Czech or Turkish, say, than as a Western language."""
    western = texts[WESTERN]
    rivals = [_score(name, texts[name]) for name in _LATIN if texts.get(name, western) != western]
    if not rivals:
        return False
    own, rival = _score(WESTERN, western), max(rivals)
    if _ICELANDIC.search(western):
        return own < 1.5 * rival
    return rival > (_CLEAR_LEAD if rival >= _RECOGNISED else _WIDE_LEAD) * own


def _ranked(texts: dict[str, str]) -> list[tuple[float, str]]:
    return sorted(((_score(name, text), name) for name, text in texts.items()), key=lambda scored: -scored[0])


def _score(encoding: str, text: str) -> float:
    # Imported here, since few files need it.
    import chardet

    # Drawings are lettered in capitals, which its models hardly know.
    usual = text.lower() if text.isupper() and encoding not in _EVERYDAY else text
    # It answers with `no_match_encoding` where it recognises nothing.
    allowed = [encoding, "ascii"]
    found = chardet.detect(usual.encode(encoding, "ignore"), include_encodings=allowed, no_match_encoding="ascii")
    return 0.0 if found["encoding"] == "ascii" else float(found["confidence"])
