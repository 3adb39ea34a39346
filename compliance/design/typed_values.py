"""Reads what was typed for one value, the same in a design, in a table's cell and on the command line."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from compliance.errors import AmbiguousNumber, UnplacedError
from compliance.formulas.dimensions import NumberType
from compliance.language.entries import Input
from compliance.linking.linked import Node
from compliance.record_types import Scalar
from compliance.units.quantities import as_thousands, read_quantity, readings_of

_IDLE_ZEROS = re.compile(r"\.000|(?<=\.\d)00|(?<=\.\d\d)0")


@dataclass(frozen=True)
class TypedValue:
    node: Node
    value: Scalar
    # The text that was read, which leaves no doubt.
    text: str
    # Where what was typed could be read in two ways, this says which was taken.
    doubt: str | None = None


def read_typed(typed: str, alternatives: Sequence[Node]) -> TypedValue:
    """The alternatives differ in their unit. Of two readings of a comma, the only one that makes sense is taken."""
    text, possible = typed.strip(), []
    for each in readings_of(text) if isinstance(alternatives[0].own.value_type, NumberType) else ():
        with suppress(UnplacedError):
            possible.append(_read(each, alternatives))
    sensible = list(filter(_is_usual, possible)) or possible
    if len(sensible) != 1:
        return _with_point_in_mind(_read(text, alternatives), alternatives)
    (other,) = set(readings_of(text)) - {sensible[0].text}
    return replace(sensible[0], doubt=f"{text} was read as {sensible[0].text}, not as {other}.")


def _with_point_in_mind(read: TypedValue, alternatives: Sequence[Node]) -> TypedValue:
    """A point marks decimals. But 20.000 h, as much of Europe writes twenty thousand, must not pass for 20 h."""
    if not (getattr(read.node.spec, "usual", None) and (other := as_thousands(read.text))):
        return read
    try:
        if not _is_usual(_read(other, alternatives)):
            return read
    except UnplacedError:
        return read
    has_idle_zero, plainly = bool(_IDLE_ZEROS.search(read.text)), _IDLE_ZEROS.sub("", read.text, count=1)
    if has_idle_zero and not _is_usual(read):
        raise AmbiguousNumber(f"{read.text} is ambiguous", f"Write {plainly} or {other}.")
    is_doubtful = has_idle_zero or not _is_usual(read)
    return replace(read, doubt=f"{read.text} was read as {plainly}, not as {other}.") if is_doubtful else read


def _read(text: str, alternatives: Sequence[Node]) -> TypedValue:
    node = alternatives[0]
    if alternatives[1:]:
        _, unit = read_quantity(text, [each.own.unit for each in alternatives])
        node = next(each for each in alternatives if each.own.unit is unit)
    return TypedValue(node, node.spec.read(text), text)


def _is_usual(reading: TypedValue) -> bool:
    spec = reading.node.spec
    return not (isinstance(spec, Input) and spec.usual) or spec.usual.holds(float(reading.value))
