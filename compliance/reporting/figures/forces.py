"""Draws the forces on a spur or helical pinion, at the pitch point."""

import math

from compliance.presentation.values import MethodValues
from compliance.reporting.figures.canvas import UP, WIDTH, Canvas, Drawing, Label, Point, Style, moved
from compliance.reporting.figures.declaration import Figure
from compliance.reporting.figures.mesh import ABOVE, BELOW, pitch_arc

_HEIGHT = 190


def cylindrical(pair: MethodValues) -> Drawing:
    """Draws the forces from the front, and for helical teeth from the side too."""
    radius, is_helical = pair["d_w.pinion"] / 2, pair["beta"] > 0
    sheet = Canvas((150 if is_helical else WIDTH / 2, 42), min(68 / radius, 170 / pair["b"]))
    per_newton = 1.25 * radius / pair["F_n"]
    tangential, radial = (-per_newton * pair["F_wt"], 0.0), (0.0, -per_newton * pair["F_r"])
    centre, tick = (0.0, -radius), 4 / sheet.scale
    cross = "".join(sheet.line([moved(centre, angle, -tick), moved(centre, angle, tick)]) for angle in (0, UP))
    strokes: list[tuple[Style, str]] = [
        ("pitch", sheet.circle(centre, radius) + sheet.line(_mate(pair, 1.4 * radius))),
        ("thin", cross + sheet.arc(centre, 0.45 * radius, -UP, 1.1)),
        ("solid", sheet.arrow(moved(centre, -2.55, 0.45 * radius), moved(centre, -2.7, 0.45 * radius))),
        ("dashed", sheet.line([(0, 0), (tangential[0], radial[1]), tangential])),
        ("force", sheet.arrow((0, 0), tangential) + sheet.arrow((0, 0), radial)),
    ]
    labels = [
        sheet.label("torque", centre, down=18),
        sheet.label("tangential", tangential, "end", -5, 3),
        sheet.label("radial", radial, "start", 5),
    ]
    if is_helical:
        side_strokes, label = _from_the_side(pair, Canvas((370, 42), sheet.scale), per_newton)
        strokes, labels = [*strokes, *side_strokes], [*labels, label]
    return Drawing(_HEIGHT, sheet.scale, strokes, labels)


def _mate(pair: MethodValues, reach: float) -> list[Point]:
    if "d_w.gear" not in pair:
        return [(0, 0), (reach, 0)]
    diameter, is_ring = pair["d_w.gear"], "d_a_min" in pair
    return pitch_arc(diameter, BELOW if is_ring else ABOVE, diameter, reach)


def _from_the_side(pair: MethodValues, sheet: Canvas, per_newton: float) -> tuple[list[tuple[Style, str]], Label]:
    radius, half = pair["d_w.pinion"] / 2, pair["b"] / 2
    thrusts = [(0.0, per_newton * pair["F_a"])]
    if "F_a_helix" in pair:
        thrusts = [(math.copysign(half / 2, sign), sign * per_newton * pair["F_a_helix"]) for sign in (-1, 1)]
    arrows = "".join(sheet.arrow((start, 0), (start + length, 0)) for start, length in thrusts)
    strokes: list[tuple[Style, str]] = [
        ("gear", sheet.box((-half, 0), (half, -2 * radius))),
        ("pitch", sheet.line([(-half - 0.3 * radius, -radius), (half + 0.3 * radius, -radius)])),
        ("force", arrows + sheet.arrow((0, 0), (0, -per_newton * pair["F_r"]))),
    ]
    return strokes, sheet.label("axial", (sum(thrusts[-1]), 0), "start", down=-6)


CYLINDRICAL = Figure(
    cylindrical,
    needs=("d_w.pinion", "beta", "b", "F_n", "F_wt", "F_r", "F_a", "T.pinion"),
    optional=("d_w.gear", "F_a_helix"),
    of_some_forms=("d_a_min",),
)
