"""Reads what was typed for one value, the same in a design, in a table's cell and on the command line."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from compliance.errors import UnplacedError
from compliance.formulas.dimensions import NumberType
from compliance.language.entries import Input
from compliance.language.fields import Range
from compliance.linking.linked import Node
from compliance.record_types import Scalar
from compliance.units.decimal_marks import choose_reading, doubt_about_point, is_doubtful
from compliance.units.quantities import read_quantity


@dataclass(frozen=True)
class TypedValue:
    """A value as it was read, with the input or rule that takes it."""

    node: Node
    value: Scalar
    # The text that was read, which leaves no doubt.
    text: str
    # Where what was typed could be read in two ways, this says which was taken.
    doubt: str | None = None


def read_typed(typed: str, alternatives: Sequence[Node]) -> TypedValue:
    """Reads a text for one of several values that differ in their unit.

    Of two readings of a comma, the only one that makes sense is taken.
    """
    text = typed.strip()
    if not (isinstance(alternatives[0].own.value_type, NumberType) and is_doubtful(text)):
        return _read(text, alternatives)
    is_usual = partial(_is_usual, alternatives)
    if chosen := choose_reading(text, partial(_is_possible, alternatives), is_usual):
        reading, doubt = chosen
        return replace(_read(reading, alternatives), doubt=doubt)
    read = _read(text, alternatives)
    return replace(read, doubt=doubt_about_point(text, is_usual)) if _usual_range(read.node) else read


def _read(text: str, alternatives: Sequence[Node]) -> TypedValue:
    node = alternatives[0]
    if len(alternatives) > 1:
        _, unit = read_quantity(text, [alternative.own.unit for alternative in alternatives])
        node = next(alternative for alternative in alternatives if alternative.own.unit is unit)
    return TypedValue(node, node.spec.read(text), text)


def _is_possible(alternatives: Sequence[Node], text: str) -> bool:
    try:
        _read(text, alternatives)
    except UnplacedError:
        return False
    return True


def _is_usual(alternatives: Sequence[Node], text: str) -> bool:
    if not _is_possible(alternatives, text):
        return False
    read = _read(text, alternatives)
    usual = _usual_range(read.node)
    return usual is None or usual.holds(float(read.value))


def _usual_range(node: Node) -> Range | None:
    return node.spec.usual if isinstance(node.spec, Input) else None
