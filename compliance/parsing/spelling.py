"""One form for the ways in which a word is written: its letter case, its hyphens, and US or British spelling."""

import re
import unicodedata
from collections.abc import Iterable

_VARIANTS = {"center": "centre", "gray": "grey", "aluminum": "aluminium", "fiber": "fibre", "ised": "ized"}
_VARIANT = re.compile("|".join(_VARIANTS))
_JOINT = r"[\s_\-‐-–]+"


def one_spelling(text: str) -> str:
    """Folds letter case, and US and British spelling."""
    return _VARIANT.sub(lambda match: _VARIANTS[match[0]], unicodedata.normalize("NFKC", text).casefold())


def fold_word(word: str) -> str:
    """Gives one form for Moderate Shock and moderate-shock. Between digits a joint stays, and so does a sign."""
    joined = re.sub(_JOINT, "-", one_spelling(word.strip()))
    return re.sub(r"(?<=[^\W\d])-(?=\w)|(?<=\w)-(?=[^\W\d])", "", joined)


def fold_name(name: str) -> str:
    """Gives one form for AISI 4140, aisi-4140 and AISI4140."""
    return re.sub(_JOINT, "", one_spelling(name))


class Vocabulary:
    """Known words, which may be typed in any of their forms."""

    def __init__(self, words: Iterable[str]) -> None:
        self._words = set(words)
        self._by_folded: dict[str, list[str]] = {}
        for word in self._words:
            self._by_folded.setdefault(fold_word(word), []).append(word)

    def spelled(self, typed: str) -> str:
        """Gives the one word that is meant, or else what was typed."""
        meant = [] if typed in self._words else self._by_folded.get(fold_word(typed), [])
        return meant[0] if len(meant) == 1 else typed
