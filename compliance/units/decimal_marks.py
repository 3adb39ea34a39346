"""Decides whether a comma or a point marks decimals or thousands: in a number, in a list and in a whole file.

A point marks decimals, and so does a comma, unless three digits follow it: 1,425 has two readings. In a file of decimal
commas, 1.425 is as doubtful.
"""

import re
from collections.abc import Callable, Iterable

from compliance.errors import AmbiguousNumber, UnplacedError

# A pattern for a number without its sign, and what reads its match.
NumberForm = tuple[str, Callable[[re.Match[str]], float]]

_EXPONENT = r"(?:[eE][-+]?\d+)?"
_FIRST_GROUP = r"[1-9]\d{0,2}"
_AMBIGUOUS_COMMA = rf"{_FIRST_GROUP},\d{{3}}(?![\d,.])"
_STARTS_AMBIGUOUSLY = re.compile(rf"[-+−]? ?{_AMBIGUOUS_COMMA}")
_MAY_BE_THOUSANDS = re.compile(rf"{_FIRST_GROUP}\.\d{{3}}(?![\d,.eE])")
_TRAILING_ZEROS = re.compile(r"\.000|(?<=\.\d)00|(?<=\.\d\d)0")

PLAIN_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
# Not 20.000, whose point can be doubted.
SURE_NUMBER = re.compile(rf"(?!{_FIRST_GROUP}\.\d\d0$){PLAIN_NUMBER.pattern}")

# What no one would write for thousands.
_SURE_DECIMAL = r"\s*[-+]?(?:(?:0|\d{4,})MARK\d+|\d+MARK(?:\d{1,2}|\d{4,}))(?![\d,.])"
_WITH_DECIMAL_COMMA = re.compile(r"[-+]?[0-9]*,[0-9]+(?:[eE][-+]?[0-9]+)?")
_WITH_THOUSANDS_POINT = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9])")


# One number


def _decimal(text: str) -> float:
    return float(re.sub("[ ']", "", text).replace(",", "."))


def _refuse_ambiguous(match: re.Match[str]) -> float:
    raise AmbiguousNumber(f"{match[0]} is ambiguous", f"Write {' or '.join(readings_of(match[0]))}.")


# To be tried in this order: 1,425.0, then 1,425, 1.425,0, 1 425 and 2,5.
DECIMAL_FORMS: tuple[NumberForm, ...] = (
    (_FIRST_GROUP + r"(?:(?:,\d{3}){2,}(?:\.\d+)?|,\d{3}\.\d+)", lambda match: float(match[0].replace(",", ""))),
    (_AMBIGUOUS_COMMA, _refuse_ambiguous),
    (_FIRST_GROUP + r"(?:(?:\.\d{3}){2,}(?:,\d+)?|\.\d{3},\d+)", lambda match: _decimal(match[0].replace(".", ""))),
    (_FIRST_GROUP + r"(?:[ ']\d{3})+(?:[.,]\d+)?", lambda match: _decimal(match[0])),
    (rf"(?:\d+(?:[.,]\d+|\.)?|\.\d+){_EXPONENT}", lambda match: _decimal(match[0])),
)


def readings_of(typed: str) -> tuple[str, ...]:
    """Writes a text both ways if its comma may mark decimals or thousands. Else gives nothing."""
    if "," in typed and _STARTS_AMBIGUOUSLY.match(typed):
        return typed.replace(",", ".", 1), typed.replace(",", "", 1)
    return ()


def as_thousands(typed: str) -> str | None:
    """Writes a text without its point, if that may be a mark for thousands."""
    return typed.replace(".", "", 1) if _MAY_BE_THOUSANDS.match(typed) else None


def is_doubtful(typed: str) -> bool:
    """Tells whether a text's comma or point can be read in two ways."""
    return bool(readings_of(typed) or as_thousands(typed))


def choose_reading(
    typed: str, is_possible: Callable[[str], bool], is_usual: Callable[[str], bool]
) -> tuple[str, str] | None:
    """Picks the only reading of an ambiguous comma that makes sense, and gives it with a note that says so."""
    readings = readings_of(typed)
    possible = list(filter(is_possible, readings))
    sensible = list(filter(is_usual, possible)) or possible
    if len(sensible) != 1:
        return None
    (other,) = set(readings) - {sensible[0]}
    return sensible[0], f"{typed} was read as {sensible[0]}, not as {other}."


def doubt_about_point(typed: str, is_usual: Callable[[str], bool]) -> str | None:
    """Words a note if a decimal point may have been meant for thousands, as much of Europe writes 20.000 h.

    Raises `AmbiguousNumber` where that is the likelier meaning.
    """
    other = as_thousands(typed)
    if other is None or not is_usual(other):
        return None
    plainly = _TRAILING_ZEROS.sub("", typed, count=1)
    has_trailing_zero = plainly != typed
    if has_trailing_zero and not is_usual(typed):
        raise AmbiguousNumber(f"{typed} is ambiguous", f"Write {plainly} or {other}.")
    return f"{typed} was read as {plainly}, not as {other}." if has_trailing_zero or not is_usual(typed) else None


# A list


def refuse_ambiguous_list(text: str, whole: bool) -> None:
    """Refuses a list of numbers whose commas may part its values or mark decimals. `whole` numbers have none."""
    between_digits = len(re.findall(r"(?<=\d),(?=\d)", text))
    if (
        re.search(r"\d,(0\d|\d{3}(?![\d.]))", text)
        or (between_digits and ", " in text)
        or (text.count(",") == between_digits == 1 and not whole and "." not in text)
    ):
        remedy = "Put a space after each comma of a list, and write 2.5; or part the values with semicolons."
        raise UnplacedError(f"the commas in {text!r} are ambiguous", remedy)


# A file


def has_decimal_commas(columns: Iterable[Iterable[str]], has_semicolons: bool) -> bool:
    """Tells from its columns of inputs whether a file writes decimal commas."""
    cells = [list(column) for column in columns]

    def has_decimal(mark: str) -> bool:
        sure = re.compile(_SURE_DECIMAL.replace("MARK", re.escape(mark)))
        return any(sure.match(cell) for column in cells for cell in column if mark in cell)

    # Semicolons come from the lands of the decimal comma.
    return has_decimal(",") or (has_semicolons and not has_decimal("."))


def from_decimal_comma(cell: str) -> str:
    """Rewrites a cell of a file of decimal commas as a design would have it.

    A point before three digits becomes a comma, so that 1.425 is doubted there as 1,425 is elsewhere.
    """
    if _WITH_DECIMAL_COMMA.fullmatch(cell):
        return cell.replace(",", ".")
    return cell.replace(".", ",", 1) if _WITH_THOUSANDS_POINT.match(cell) else cell


def with_point_restored(text: str) -> str:
    """Undoes the doubtful comma of `from_decimal_comma`, in a text that starts with the cell."""
    return text.replace(",", ".", 1)


def ambiguous_point(typed: str) -> AmbiguousNumber:
    """Words the refusal of a cell whose point `from_decimal_comma` made doubtful."""
    cause = f"{with_point_restored(typed)} is ambiguous in a file that has decimal commas"
    return AmbiguousNumber(cause, "Use one decimal mark throughout, and no mark for thousands.")


def to_decimal_comma(number: str) -> str:
    """Writes a plain number with a decimal comma."""
    return number.replace(".", ",")
