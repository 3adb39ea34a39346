"""Reads the values to try for an input: a range such as `20..60 mm step 5`, or a list such as `2, 2.5, 3 mm`."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from itertools import count, takewhile

from compliance.errors import UnplacedError
from compliance.units.decimal_marks import is_doubtful, refuse_ambiguous_list
from compliance.units.quantities import split_quantity
from compliance.units.table import fold_spelling

MOST_VALUES = 1_000_000
USUAL_STEPS = 20

_RANGE = re.compile(r"(.+?)\.\.(.+?)(?: step (x ?)?(.+))?")
_UNIT = re.compile(r"(?!step\b|(?:[-/]|to|or) ?\d)(?!.*\.\.)(?:(?:1/(?=\D)|[^\d.,]).*)?")
_HOW = "Write a range as 20..60 mm or 20..60 mm step 5, and a list as 2, 2.5, 3 mm."

# From a value with its unit, whose comma may mark decimals or thousands, to one that leaves no doubt.
Settle = Callable[[str], str]


@dataclass(frozen=True)
class Series:
    """The values to try. Numbers are in `unit`; a text is a choice, or has a unit of its own."""

    values: tuple[float | str, ...]
    unit: str = ""


def read_series(typed: str, whole: bool = False, numeric: bool = True, unit: str = "", settle: Settle = str) -> Series:
    """Reads a range or a list.

    A range of `whole` numbers goes in ones unless told otherwise. `unit` is that of bare numbers, if known.
    """
    text = " ".join(typed.replace("…", "..").split())
    if not numeric or ".." not in text:
        return _listed(text, whole, numeric, unit, settle)
    match = _RANGE.fullmatch(text)
    parts = [part.strip() for part in match.group(1, 2, 4) if part] if match else []
    if not match or None in (spelled := [_unit_of(part) for part in parts]):
        raise UnplacedError(f"{typed!r} is not a range", _HOW)
    units = list(filter(None, spelled))
    if len(set(map(fold_spelling, units))) > 1:
        raise UnplacedError(f"{typed!r} mixes units, or is not a range", f"Use one unit. {_HOW}")
    unit, times = units[0] if units else unit, bool(match[3])
    start, end, *step = (Decimal(repr(_number(part, unit, settle))) for part in parts)
    usual_stride = Decimal(1) if whole else (end - start) / USUAL_STEPS
    stride = step[0] if step else usual_stride
    if end <= start or stride <= (1 if times else 0) or (times and start <= 0):
        raise UnplacedError(f"{typed!r} does not rise", "Put the smaller end first, with a step above 0, or above x1.")
    if ((end / start).ln() / stride.ln() if times else (end - start) / stride) >= MOST_VALUES:
        raise UnplacedError(f"{typed!r} has more than the limit of {MOST_VALUES:,} values", "Take larger steps.")
    values = (start * stride**index if times else start + stride * index for index in count())
    return Series(tuple(map(float, takewhile(lambda value: value <= end, values))), unit)


def _unit_of(item: str) -> str | None:
    """Gives the unit of an item, which may be empty. None unless the item is one number."""
    split = split_quantity(item)
    return split[1] if split and _UNIT.fullmatch(split[1]) else None


def _number(item: str, unit: str, settle: Settle) -> float:
    in_full = item if _unit_of(item) else f"{item} {unit}".rstrip()
    split = split_quantity(settle(in_full) if is_doubtful(item) else item)
    if not split or not math.isfinite(number := split[0]()):
        raise UnplacedError(f"{item} is too large a number", "Check the exponent.")
    return number


def _listed(text: str, whole: bool, numeric: bool, unit: str, settle: Settle) -> Series:
    """Reads a list, without its repeats."""
    if numeric and ";" not in text:
        refuse_ambiguous_list(text, whole)
    items = [item.strip() for item in text.split(";" if ";" in text else ",")]
    if not all(items):
        raise UnplacedError(f"{text!r} has an empty value", _HOW)
    units = [_unit_of(item) if numeric else None for item in items]
    common = unit or units[-1] or ""
    values: list[float | str] = []
    following = common
    for item, item_unit in reversed(list(zip(items, units, strict=True))):
        # A bare number has the heading's unit, or else the one that follows it, as in 30, 40 mm, 2 in.
        following = item_unit or unit or following
        if item_unit is None or following != common:
            values.append(f"{item} {following}" if item_unit == "" else item)
        else:
            values.append(_number(item, common, settle))
    return Series(tuple(dict.fromkeys(reversed(values))), common)
