"""Draws a worm under its wheel, in the wheel's central plane and along the worm. The pitch point is the origin."""

import math

from compliance.presentation.values import MethodValues
from compliance.reporting.figures.canvas import UP, Canvas, Drawing, Label, Point, Style, along_arc
from compliance.reporting.figures.declaration import Figure, of_both
from compliance.reporting.figures.teeth import Tooth, around, rack_outline

_HEIGHT = 250
_THREADS = 2


def pair(values: MethodValues) -> Drawing:
    """Draws both views, and the forces on the worm if there is a load."""
    worm, wheel = values.own("pinion"), values.own("gear")
    half_length, half_end = (_THREADS + 1.5) * values["p_x"], max(worm["d_a"], values["b"]) / 2
    reach = max(wheel["d_a"] / 2, half_length)
    beside = 1.6 * reach + half_end
    corners = [(-reach, -(worm["d"] + worm["d_a"]) / 2), (beside + half_end, (wheel["d"] + wheel["d_a"]) / 2)]
    front = Canvas.fitting(corners, _HEIGHT, (60, 10))
    end, low, high = front.around((beside, 0)), (0.0, -worm["d"] / 2), (0.0, wheel["d"] / 2)
    levels = "".join(front.line([(-half_length, level), (half_length, level)]) for level in (0, low[1]))
    strokes: list[tuple[Style, str]] = [
        ("gear", front.shape(_wheel_teeth(wheel)) + end.shape(_wheel_section(worm, wheel))),
        ("pinion", front.shape(_threads(worm)) + end.circle(low, worm["d_a"] / 2)),
        ("thin", end.circle(low, worm["d_f"] / 2)),
        ("pitch", levels + front.circle(high, high[1]) + end.circle(low, -low[1])),
        ("pitch", end.line([(-half_end, high[1]), (half_end, high[1])])),
    ]
    labels = [front.label("Wheel", high, down=3), front.label("Worm", (-half_length, low[1]), "end", -4, 3)]
    if "F_n" in values:
        per_newton = 75 / front.scale / values["F_n"]
        for sheet, name, force in ((front, "axial", worm["F_a"]), (end, "tangential", worm["F_t"])):
            arrows, label = _forces(sheet, name, (per_newton * force, -per_newton * values["F_r"]))
            strokes, labels = [*strokes, ("force", arrows)], [*labels, label]
        labels.append(front.label("radial", (0, -per_newton * values["F_r"]), "start", 5, 3))
    return Drawing(_HEIGHT, front.scale, strokes, labels)


def _forces(sheet: Canvas, name: str, force: Point) -> tuple[str, Label]:
    arrows = sheet.arrow((0, 0), (force[0], 0)) + sheet.arrow((0, 0), (0, force[1]))
    return arrows, sheet.label(name, (force[0], 0), "start", 4, 3)


def _threads(worm: MethodValues) -> list[Point]:
    """Outlines the worm's axial section. With an odd number of starts, a thread lies opposite a space."""
    pitch, depths = worm["p_x"], (worm["h_a"], worm["h_f"])
    profile = rack_outline(pitch, pitch / 2, worm["alpha_x"], depths, _THREADS)[1:-1]
    shift, limit = pitch / 2 * (worm["z"] % 2), (_THREADS + 1) * pitch
    upper = [(-limit, -worm["h_f"]), *((x, -y) for x, y in profile), (limit, -worm["h_f"])]
    return [*upper, *((x if abs(x) == limit else x + shift, -worm["d"] - y) for x, y in reversed(upper))]


def _wheel_teeth(wheel: MethodValues) -> list[Point]:
    radius, angle = wheel["d"] / 2, wheel["alpha_x"]
    radii = radius, radius * math.cos(angle), wheel["d_a"] / 2
    tooth = Tooth(wheel["z"], *radii, angle, 0, wheel["p_x"] / 2, wheel["h_f"], wheel["c"])
    middles = (math.tau * count / wheel["z"] - UP for count in range(int(wheel["z"])))
    return around((0, radius), tooth.half_outline(), middles)


def _wheel_section(worm: MethodValues, wheel: MethodValues) -> list[Point]:
    """Outlines the wheel's section, whose tips are hollowed to go round the worm."""
    throat, half = worm["d"] / 2 - wheel["h_a"], wheel["b"] / 2
    hollow = along_arc((0, -worm["d"] / 2), throat, UP, math.acos(max(1 - wheel["h_a"] / throat, 0)))
    lower = [(max(-half, min(x, half)), y) for x, y in hollow if abs(x) <= half]
    lower = [(half, lower[0][1]), *lower, (-half, lower[0][1])]
    return [*lower, *((x, wheel["d"] - y) for x, y in reversed(lower))]


PAIR = Figure(
    pair,
    needs=("a", "gamma", "b", "p_x", "alpha_x", "d_f.pinion", "c.gear", *of_both("z", "d", "d_a", "h_a", "h_f")),
    optional=("F_n", "F_r", "F_a.pinion", "F_t.pinion"),
)
