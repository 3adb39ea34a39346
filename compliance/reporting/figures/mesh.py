"""Draws a pinion in mesh with a gear, a ring or a rack. The pitch point is the origin, and the pinion lies below it."""

import math
from collections.abc import Iterable

from compliance.presentation.values import MethodValues
from compliance.reporting.figures.canvas import UP, WIDTH, Canvas, Drawing, Label, Point, Style, along_arc, moved
from compliance.reporting.figures.declaration import Figure, of_member
from compliance.reporting.figures.teeth import Tooth, around, rack_outline

_HEIGHT = 230
# How many modules are in view on each side of the pitch point, and how many teeth cover that.
_REACH, _TEETH = 10, 8
# The side of the pitch point on which a member's centre lies.
BELOW, ABOVE = -1, 1


def external(pair: MethodValues) -> Drawing:
    """Draws the pinion in mesh with an external gear."""
    gear = pair.own("gear")
    return _drawing(pair, _wheel(gear, ABOVE), *_circles(gear, ABOVE), mate="Gear")


def internal(pair: MethodValues) -> Drawing:
    """Draws the pinion in mesh with a ring, whose spaces have the shape of an external gear's teeth."""
    ring = pair.own("gear")
    space, centre = tooth_of(ring, thickness=ring["e_n"]), (0, -ring["d_w"] / 2)
    half = [(ring["d_f"] / 2, 0), *space.flank(ring["d_a"] / 2, ring["d_f"] / 2)[::-1]]
    first, count = UP + space.flank_angle(ring["d_w"] / 2), min(_TEETH, int(ring["z"] / 2))
    teeth = around(centre, half, (first + math.tau * position / ring["z"] for position in range(-count, count + 1)))
    beyond = along_arc(centre, ring["d_f"] / 2 + 3 * _REACH * pair["m_t"], first, -math.tau * count / ring["z"])
    return _drawing(pair, [*teeth, *beyond], *_circles(ring, BELOW), mate="Ring")


def rack(pair: MethodValues) -> Drawing:
    """Draws the pinion in mesh with a rack."""
    bar, reach = pair.own("gear"), _REACH * pair["m_t"]
    level, space = pair["a"] - pair["d_w.pinion"] / 2, bar["e_n"] / math.cos(pair["beta"])
    middle = -space / 2 - level * math.tan(pair["alpha_t"])
    profile = rack_outline(pair["p_t"], space, pair["alpha_t"], (bar["h_a"], bar["h_f"]), _TEETH)
    outline = [*((middle + x, level + y) for x, y in profile), (0, 9 * reach)]
    return _drawing(pair, outline, [(-reach, level), (reach, level)], [], mate="Rack")


def pitch_arc(diameter: float, side: int, pitch_diameter: float, reach: float) -> list[Point]:
    """Traces as much of a member's circle as comes within `reach` of the line of centres."""
    sweep = math.asin(2 * reach / diameter) if 2 * reach < diameter else math.pi
    return along_arc((0, side * pitch_diameter / 2), diameter / 2, -side * UP, sweep)


def _drawing(pair: MethodValues, outline: Iterable[Point], pitch: list[Point], base: list[Point], mate: str) -> Drawing:
    pinion, reach = pair.own("pinion"), _REACH * pair["m_t"]
    sheet = Canvas((WIDTH / 2, _HEIGHT / 2), WIDTH / 2 / reach)

    def on_line(from_pinion_base: float) -> Point:
        return moved((0, 0), pair["alpha_wt"], max(-2 * reach, min(from_pinion_base - pinion["rho_C"], 2 * reach)))

    points = {"A": on_line(pinion["rho_Nf"]), "C": (0.0, 0.0), "E": on_line(pinion["rho_a"])}
    pinion_pitch, pinion_base = _circles(pinion, BELOW)
    strokes: list[tuple[Style, str]] = [
        ("pinion", sheet.shape(_wheel(pinion, BELOW))),
        ("gear", sheet.shape(outline)),
        ("pitch", sheet.line(pinion_pitch) + sheet.line(pitch)),
        ("dashed", "".join(sheet.line(circle) for circle in (pinion_base, base) if circle)),
        ("action", sheet.line([on_line(0), on_line(pair["g_T"] if mate == "Gear" else math.inf)])),
        ("contact", sheet.line([points["A"], points["E"]])),
        ("hole", "".join(map(sheet.dot, points.values()))),
    ]
    labels = [sheet.label(name, point, "end", -4, -4) for name, point in points.items()]
    above, below = (pair.own(member).member_name().capitalize() for member in ("gear", "pinion"))
    labels += [Label(above, (WIDTH / 2, 14), "middle"), Label(below, (WIDTH / 2, _HEIGHT - 8), "middle")]
    return Drawing(_HEIGHT, sheet.scale, strokes, labels)


def _circles(member: MethodValues, side: int) -> tuple[list[Point], list[Point]]:
    pitch, base = (pitch_arc(member[name], side, member["d_w"], _REACH * member["m_t"]) for name in ("d_w", "d_b"))
    return pitch, base


def tooth_of(member: MethodValues, thickness: float) -> Tooth:
    """Shapes a member's tooth, with this normal thickness on the reference circle."""
    radii = member["d"] / 2, member["d_b"] / 2, member["d_a"] / 2
    tool = (member["h_a0"] - member["x_E"]) * member["m_n"], member["rho_a0"] * member["m_n"]
    return Tooth(member["z"], *radii, member["alpha_n"], member["beta"], thickness, *tool)


def _wheel(member: MethodValues, side: int) -> list[Point]:
    """Outlines the teeth in view, placed so that a working flank passes through the pitch point."""
    tooth, reach = tooth_of(member, member["s_n"]), _REACH * member["m_t"]
    first = -side * UP + tooth.flank_angle(member["d_w"] / 2)
    is_whole = tooth.radius < 1.5 * reach
    counts = range(int(tooth.teeth)) if is_whole else range(-6, 7)
    angles = (first + math.tau * count / tooth.teeth for count in counts)
    teeth = around((0, side * member["d_w"] / 2), tooth.half_outline(), angles)
    return teeth if is_whole else [*teeth, (0, side * 2 * reach)]


# What is read of a member to shape its teeth, and to draw it as an external gear.
_OF_A_TOOTH = ("z", "d", "d_b", "d_a", "d_w", "h_a0", "rho_a0", "x_E")
_OF_A_WHEEL = (*_OF_A_TOOTH, "s_n")
_OF_ANY_MESH = (
    *("m_n", "m_t", "alpha_n", "alpha_wt", "beta", "g_alpha"),
    *of_member("pinion", (*_OF_A_WHEEL, "rho_C", "rho_Nf", "rho_a")),
)

EXTERNAL = Figure(external, needs=(*_OF_ANY_MESH, "g_T", *of_member("gear", _OF_A_WHEEL)))
INTERNAL = Figure(internal, needs=(*_OF_ANY_MESH, *of_member("gear", (*_OF_A_TOOTH, "e_n", "d_f"))))
RACK = Figure(rack, needs=(*_OF_ANY_MESH, "a", "p_t", "alpha_t", *of_member("gear", ("e_n", "h_a", "h_f"))))
