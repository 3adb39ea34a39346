"""Finds the keys that a heading stands for in the usage of the trade, by the synonyms that rulesets list."""

import re
import unicodedata
from collections.abc import Container, Iterable, Iterator

from compliance.catalogue.rulesets import Catalogue
from compliance.language.synonyms import Synonyms
from compliance.parsing.spelling import one_spelling

_MEMBER = "<member>"
_WORD = re.compile(r"[^\W\d_]+|\d+")
_SMALL_THEN_CAPITAL = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
# German is typed with ä, with ae and with a.
_SPELLED_UMLAUT = re.compile("(?<=[aou])e")


def listed_synonyms(catalogue: Catalogue) -> list[Synonyms]:
    parts = (layer.part for key in catalogue.folders for layer in catalogue.layers(key).values())
    return [part.synonyms for part in parts if part.synonyms]


class Thesaurus:
    def __init__(self, lists: Iterable[Synonyms], keys: Container[str]) -> None:
        """Keeps the synonyms of those `keys` only."""
        self._keys: dict[str, dict[str, None]] = {}
        self._qualifiers: set[str] = set()
        for synonyms in lists:
            self._qualifiers |= {"".join(_words(word)) for word in synonyms.qualifiers}
            for phrase, key in _phrases(synonyms):
                if key in keys:
                    self._keys.setdefault(phrase, {})[key] = None

    def keys_for(self, name: str) -> list[str]:
        """Gives the keys that a heading without its unit may mean."""
        words = _words(name)
        essential = [word for word in words if word not in self._qualifiers]
        return list(self._keys.get("".join(words)) or self._keys.get("".join(essential), {}))


def _phrases(synonyms: Synonyms) -> Iterator[tuple[str, str]]:
    """Yields each synonym in its folded form with its key: alone, and after or before each name of its member."""
    names = {member: ["".join(_words(name)) for name in listed] for member, listed in synonyms.members.items()}
    for key, listed in synonyms.keys.items():
        for word in ("".join(_words(synonym)) for synonym in listed):
            if _MEMBER not in key:
                yield word, key
                continue
            for member, own in names.items():
                phrases = (word, *(word + name for name in own), *(name + word for name in own if name[1:]))
                yield from ((phrase, key.replace(_MEMBER, member)) for phrase in phrases)


def _words(name: str) -> list[str]:
    """One form for Zähnezahl_1, ZAEHNEZAHL 1 and zahnezahl₁, and for β and beta."""
    text = unicodedata.normalize("NFKD", one_spelling(_SMALL_THEN_CAPITAL.sub(" ", name)))
    plain = "".join(_in_latin(letter) for letter in text if not unicodedata.combining(letter))
    return _WORD.findall(_SPELLED_UMLAUT.sub("", plain))


def _in_latin(letter: str) -> str:
    name = unicodedata.name(letter, "")
    return name.split()[-1].lower() if name.startswith("GREEK") else letter
