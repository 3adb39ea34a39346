"""The drawings that a ruleset can name under `figures`."""

from collections.abc import Callable

from compliance.reporting.figures import bevel, body, forces, mesh, worm
from compliance.reporting.figures.canvas import Drawing
from compliance.reporting.figures.values import FigureValues

_DRAWERS: dict[str, Callable[[FigureValues], Drawing]] = {
    "cylindrical-mesh": mesh.external,
    "internal-mesh": mesh.internal,
    "rack-mesh": mesh.rack,
    "cylindrical-forces": forces.cylindrical,
    "bevel-pair": bevel.pair,
    "worm-pair": worm.pair,
    "gear-body": body.bodies,
}


def draw(figure: str, values: FigureValues) -> Drawing | None:
    """None if the record lacks a value for it, and for a train, which is drawn once for all its stages."""
    try:
        return _DRAWERS[figure](values)
    except (KeyError, ValueError, ArithmeticError):
        return None
