"""The printed symbol of a name: sigma_F is σ with the subscript F, written σ_F."""

import re

_GREEK_NAMES = "alpha beta gamma delta eps zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξρστφχψω", strict=True)) | {"Delta": "Δ", "Sigma": "Σ"}
_LONGEST_LETTERS = 3


def symbol_of(name: str) -> str:
    """Makes the printed symbol of a name. One that starts with a word, such as life_curve, is printed as words."""
    base, *subscripts = name.split("_")
    if base not in _GREEK and is_words(name):
        return name.replace("_", " ")
    lettered = [_GREEK.get(part) or _with_greek_ending(part) for part in subscripts]
    return _GREEK.get(base, base) + ("_" + ",".join(lettered) if lettered else "")


def is_words(symbol: str) -> bool:
    """Tells whether a symbol is words, which take no index as a subscript."""
    return len(symbol.partition("_")[0]) > _LONGEST_LETTERS


def _with_greek_ending(part: str) -> str:
    match = re.fullmatch("([A-Z])([a-z]+)", part)
    return match[1] + _GREEK[match[2]] if match and match[2] in _GREEK else part
