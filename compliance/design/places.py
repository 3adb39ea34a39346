"""Lists the places that an index runs through in a design, and has the design's working shown at one of them."""

from collections.abc import Mapping
from dataclasses import replace

from compliance.design.model import Design, Statement
from compliance.errors import Place, UnplacedError
from compliance.formulas.figures import quantity
from compliance.linking.indices import index_of
from compliance.linking.linked import Node
from compliance.record_types import Scalar


def count_of(index: Node, design: Design) -> int:
    """Counts the places of an index. There are none if it counts the rows of a list that is not stated."""
    kind = index_of(index)
    assert kind is not None
    if not kind.rows_of:
        return len(index.spec.choices)
    statement = design.stated.get(index.refs[kind.rows_of].id)
    return int(statement.value) if statement else 0


def places_of(index: Node, design: Design) -> list[Scalar]:
    """Lists the places of an index: the names of its points, or the numbers of its rows."""
    return list(index.spec.choices) or [float(row) for row in range(1, count_of(index, design) + 1)]


def standing_at(design: Design, places: Mapping[str, Scalar]) -> Design:
    """Returns the design with some indices, by id, standing at these places. Sums and extremes stay as they are."""
    given = {
        index_id: Statement("--at", quantity(place, ""), place, Place(design.file), "as asked for")
        for index_id, place in places.items()
    }
    return replace(design, given={**design.given, **given})


def standing_at_typed(design: Design, typed: str) -> Design:
    """Has each index that has a place of this name or number stand there. Raises `UnplacedError` if none has."""
    indices = {key: places_of(node, design) for key, node in design.program.nodes.items() if index_of(node)}
    wanted = typed.strip().casefold()
    found = {key: place for key, places in indices.items() for place in places if _named(place).casefold() == wanted}
    if not found:
        offered = dict.fromkeys(_in_short(places) for places in indices.values() if places)
        remedy = f"Use {', or '.join(offered)}." if offered else "Leave it out: this design has no rows or points."
        raise UnplacedError(f"{typed} is not a row or a point of this design", remedy)
    return standing_at(design, found)


def _named(place: Scalar) -> str:
    return f"{place:.0f}" if isinstance(place, float) else str(place)


def _in_short(places: list[Scalar]) -> str:
    return f"1 to {len(places)}" if isinstance(places[0], float) else f"one of {', '.join(map(str, places))}"
