"""Judges whether a text that was decoded as Windows-1252 reads as a Western European language.

Nearly any bytes decode so. What gives a wrong reading away is a sign or an accent where no one would write it.
"""

import re

from compliance.parsing.decoded import UNIT_SIGN

_LETTER = "A-Za-zÀ-ÖØ-öø-ÿŠšŽžŒœŸ"
_VOWEL = "[aeiouyáéíóúäöü]"
_CONSONANT = "[b-df-hj-np-tv-xzç]"

_PUNCTUATION = re.compile(
    rf"""(?<!\S) [–—•·×€§©±£…«»] (?!\S) | (?<![^\s(\d]) [€§£±Øø] (?=[ ]?\d) | (?<=\d) [€‰] (?!\w)
    | (?<=[A-Za-z\d]{{2}}) [–—] (?=[A-Za-z\d]) | (?<=\d) – (?=\d)
    | (?<=[{_LETTER}]{{2}}) [®™…’] (?!\w) | (?<=[A-Za-zé]) [’´] (?=[a-zàâéèêîôÉ]|[A-Z][a-z])
    | (?:(?<=\d) | (?<=\b[NnM]) | (?<=\d\.)) [ºª°] (?![^\W\d]) | (?<!\S) [¿¡] (?=[A-Z][a-z])""",
    re.VERBOSE,
)
_QUOTATION = re.compile(r"(?<![^\s(])[„“”‚‘«»](\w[^„“”‚‘«»\n]+)[“”‘’«»](?!\w)")
_WORD = re.compile(f"[{_LETTER}]+")
_FOREIGN_SIGN = re.compile(f"[^\\x00-\\x7f{_LETTER}]")
# A word of one letter, before a word in Latin letters.
_SHORT_WORD = re.compile(
    r"(?<!\S)(?:[àèéåÀÈÉ](?= [A-Za-z]?[a-zé])|à(?= \d)|Ü(?=\d)|(?<=[a-z]{2} )à(?!\S)|Ø(?!\S)(?<=[a-zß] Ø))"
)
_ABBREVIATED_NAME = re.compile(r"(?<!\S)[ÄÖÜÅÉÁØ]\.(?=[ -]?(?:[A-Z]|[ÄÖÜÅÉÁØ][a-z]))")
_COMMONEST_LETTER = re.compile("[äöüßåéø]", re.IGNORECASE)
_LINES_PER_ODDITY = 10
_USUAL_CASE = re.compile(r"(?:U?l+)(?:Ul+)*|U+")

# Each accent where a Western language has it. In other places it is likelier a Czech č, a Polish ę or a Turkish ş.
_USUAL_ACCENT = re.compile(
    rf"""[äöüßéó] | (?<!^)[áíú] | ^[áíú](?={_CONSONANT}) | å
    | (?<=[aeiouy])ë | (?<=[aou])ï(?=[cdflmnqstv]) | ç(?=[aouãõ]) | ã(?=[oe]) | õ(?=e)
    | (?<={_VOWEL})ñ(?={_VOWEL}) | (?<=[b-df-hj-np-tv-xzçiu])è(?={_CONSONANT}{{1,2}}u?e|s$)
    | (?:(?<={_CONSONANT})|^)[øæ](?={_CONSONANT}|y|iv) | (?<=[b-df-hj-np-tv-xz])à$ | (?<=[cglnrtz])ò$
    | ô(?=[lmnpt]) | (?<=[ao])î(?=[nt]) | (?<=o)û | ê(?=t[er]|t$|me|nc|s$) | â(?=t[ei]|nc|m[ia]|ble) | œ(?=[ui])""",
    re.VERBOSE,
)
# The places in which Western languages hardly ever have an accent.
_MISPLACED_ACCENT = re.compile(
    rf"""ø(?={_VOWEL})(?![ey]) | (?<={_VOWEL})[øæ] | [èòìùà](?={_VOWEL}) | ñ(?!{_VOWEL}) | ^[èòìù] | [ìò](?!$)
    | ã(?![oes]) | õ(?!e) | œ(?![ui]) | ê(?=[bdgk]) | (?<![aeiouyg])ë | [áíú](?=[áíú]) | ií""",
    re.VERBOSE,
)


def unexplained(text: str) -> str:
    """Takes out the signs and the words of one letter that stand where Western text has them."""
    text = _QUOTATION.sub(r" \1 ", _PUNCTUATION.sub(" ", UNIT_SIGN.sub(" ", text)))
    return _SHORT_WORD.sub(" ", _ABBREVIATED_NAME.sub(" ", text))


def is_well_formed(text: str) -> bool:
    """Tells whether all that is not ASCII is a sign in its place, or an accent in a word of Latin letters."""
    rest = unexplained(text)
    return not _FOREIGN_SIGN.search(rest) and all(map(is_latin_word, _accented_words(rest)))


def is_plainly_western(text: str) -> bool:
    """Tells whether nearly every line is well formed, with each accent where Western languages often have it."""
    lines = text.split("\n")
    odd = [line for line in lines if not (is_well_formed(line) and _has_usual_accents(line))]
    return len(odd) <= len(lines) // _LINES_PER_ODDITY and not any(map(has_misplaced_accent, odd))


def is_fair_guess(text: str) -> bool:
    """Tells whether a text has only Western words and the commonest Western letters, though that proves nothing."""
    words = _WORD.sub(lambda word: "" if is_latin_word(word[0]) else word[0], unexplained(text))
    return _COMMONEST_LETTER.sub("", words).isascii() and not has_misplaced_accent(text)


def _has_usual_accents(text: str) -> bool:
    return all(_USUAL_ACCENT.sub("", word.lower()).isascii() for word in _accented_words(unexplained(text)))


def has_misplaced_accent(text: str) -> bool:
    """Tells whether some accent is in a place where Western languages hardly ever have it."""
    return any(_MISPLACED_ACCENT.search(word.lower()) for word in _accented_words(unexplained(text)))


def is_latin_word(word: str) -> bool:
    """Tells whether a word has plain letters among its accents, and capitals only where words have them."""
    cases = "".join("U" if letter.isupper() else "l" for letter in word.replace("ß", ""))
    plain = sum(letter.isascii() for letter in word)
    return 3 * plain >= len(word) and _USUAL_CASE.fullmatch(cases) is not None


def _accented_words(text: str) -> list[str]:
    return [word for word in _WORD.findall(text) if not word.isascii()]
