"""Walks a stored record and its recomputation side by side, and finds where they differ."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from compliance.formulas.figures import figure

FieldPath = tuple[str, ...]

# Far above the differences between machines, and far below any printed digit.
_RELATIVE, _ABSOLUTE = 1e-8, 1e-10
# Sentences with rounded figures in them.
_SENTENCES = ("message", "reason", "cause", "sentence", "load_margin_note")
FIGURE = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?(?:e-?\d+)?)")
_SHOWN, _SHOWN_BEFORE = 70, 20


class Absent:
    """Stands for a field that one side lacks."""


@dataclass(frozen=True)
class Difference:
    """One field in which a stored record and its recomputation differ."""

    key_path: FieldPath
    stored: Any
    recomputed: Any

    def __str__(self) -> str:
        where = ".".join(self.key_path)
        if self.stored is Absent:
            return f"{where} is missing from the record."
        if self.recomputed is Absent:
            return f"{where} is in the record, but does not come out of the recomputation."
        if isinstance(self.stored, list) and isinstance(self.recomputed, list | tuple):
            return f"{where} has {len(self.stored)} entries in the record, but {len(self.recomputed)} when recomputed."
        stored, recomputed = _side_by_side(self.stored, self.recomputed)
        return f"{where} is {stored} in the record, but {recomputed} when recomputed."


def differences(stored: Any, recomputed: Any, key_path: FieldPath = ()) -> Iterator[Difference]:
    """Yields each field in which two sets of data differ by more than machines do."""
    if isinstance(stored, Mapping) and isinstance(recomputed, Mapping):
        for key in {**recomputed, **stored}:
            yield from differences(stored.get(key, Absent), recomputed.get(key, Absent), (*key_path, key))
    elif isinstance(stored, list) and isinstance(recomputed, list | tuple) and len(stored) == len(recomputed):
        for index, pair in enumerate(zip(stored, recomputed, strict=True)):
            yield from differences(*pair, (*key_path, str(index)))
    elif not _agree(stored, recomputed, key_path):
        yield Difference(key_path, stored, recomputed)


def is_number(value: object) -> bool:
    """Tells whether a value is a number, which a truth value is not."""
    return type(value) in (int, float)


def same_figure(one: str, other: str) -> bool:
    """Tells whether two printed figures may be one number, whose last bit decided how it was rounded."""
    first, second = Decimal(one), Decimal(other)
    last_place = min(int(first.as_tuple().exponent), int(second.as_tuple().exponent))
    step = Decimal(1).scaleb(last_place)
    is_count = last_place == 0 and max(first, second) < 100
    return first == second or (abs(first - second) <= step and not is_count)


def _agree(stored: Any, recomputed: Any, key_path: FieldPath) -> bool:
    if is_number(stored) and is_number(recomputed):
        return math.isclose(stored, recomputed, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE)
    if type(stored) is not type(recomputed):
        return False
    if stored == recomputed:
        return True
    is_sentence = isinstance(stored, str) and key_path[-1] in _SENTENCES and key_path[0] != "design"
    return is_sentence and _same_sentence(stored, recomputed)


def _same_sentence(one: str, other: str) -> bool:
    # Words and figures alternate in these.
    first, second = FIGURE.split(one), FIGURE.split(other)
    return first[::2] == second[::2] and all(map(same_figure, first[1::2], second[1::2]))


def _side_by_side(stored: Any, recomputed: Any) -> list[str]:
    """Writes both briefly. Long texts are shown from just before the place where they part."""
    texts = [
        figure(value, 9) if isinstance(value, float) and math.isfinite(value) else json.dumps(value, ensure_ascii=False)
        for value in (stored, recomputed)
    ]
    alike = next((at for at, pair in enumerate(zip(*texts, strict=False)) if pair[0] != pair[1]), min(map(len, texts)))
    start = max(alike - _SHOWN_BEFORE, 0) if max(map(len, texts)) > _SHOWN else 0
    return [
        ("…" if start else "") + text[start : start + _SHOWN] + ("…" if text[start + _SHOWN :] else "")
        for text in texts
    ]
