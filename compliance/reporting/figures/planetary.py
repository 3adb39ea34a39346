"""Draws a planetary stage from the front, with every tooth in its place."""

import math

from compliance.presentation.planetary import MEMBER_VALUES, PlanetaryStage
from compliance.presentation.values import MethodValues, ValueUnavailable
from compliance.reporting.figures.canvas import UP, WIDTH, Canvas, Drawing, Point, Style, moved
from compliance.reporting.figures.declaration import Figure, of_both
from compliance.reporting.figures.mesh import tooth_of
from compliance.reporting.figures.teeth import Polar, around

_HEIGHT, _MARGIN = 250, 6
# The rim of a ring that states none, in modules.
_USUAL_RIM = 3.5
# Beyond this a tooth is smaller than the pen.
_MOST_TEETH = 400
_OF_A_GEAR = ("z", "d", "d_b", "d_a", "d_f", "d_w", "h_a0", "rho_a0", "x_E", "s_n", "e_n", "rim_inner_diameter")

# It is drawn once for both meshes, on the sheet of data.
PLANETARY = Figure(
    None, optional=(*MEMBER_VALUES, "m_n", "alpha_n", "beta", "a", "rim_outer_diameter", *of_both(*_OF_A_GEAR))
)


def front_view(stage: PlanetaryStage) -> Drawing | None:
    """Draws the stage, or returns None if the design does not give enough for it."""
    with_sun, with_ring = (mesh.limited_to(PLANETARY.reads) for mesh in (stage.with_sun, stage.with_ring))
    try:
        return _drawn(with_sun.own(stage.sun), with_sun.own(stage.planet), with_ring.own("gear"))
    # Dimensions that make no gear fail in the trigonometry.
    except (ValueUnavailable, ValueError, ArithmeticError):
        return None


def _drawn(sun: MethodValues, planet: MethodValues, ring: MethodValues) -> Drawing:
    has_rim = "rim_outer_diameter" in ring
    outer = ring["rim_outer_diameter"] / 2 if has_rim else ring["d_f"] / 2 + _USUAL_RIM * ring["m_n"]
    sheet, axis = Canvas((WIDTH / 2, _HEIGHT / 2), (_HEIGHT / 2 - _MARGIN) / outer), (0.0, 0.0)
    space = tooth_of(ring, ring["e_n"])
    of_space = [(ring["d_f"] / 2, 0.0), *space.flank(ring["d_a"] / 2, ring["d_f"] / 2)[::-3]]
    # The sun has a tooth at the top. Each planet follows from the sun, and the ring from the top planet.
    first_space = UP - math.pi * (1 - planet["z"]) / ring["z"]
    strokes: list[tuple[Style, str]] = [
        ("gear", sheet.circle(axis, outer)),
        ("hole", _toothed(sheet, ring, axis, of_space, first_space)),
        *_wheel(sheet, sun, axis, UP),
    ]
    places, count = sun["z"] + ring["z"], int(sun["planets"])
    for number in range(count):
        turned = math.tau * round(number * places / count) / places
        facing_sun = UP + turned + math.pi - (math.pi - turned * sun["z"]) / planet["z"]
        strokes += _wheel(sheet, planet, moved(axis, UP + turned, sun["a"]), facing_sun)
    strokes.append(("pitch", sheet.circle(axis, sun["a"])))
    labels, on_rim = [], moved(axis, -0.7, (outer + ring["d_f"] / 2) / 2)
    for name, point in (("Planet", (0, sun["a"])), ("Sun", axis), ("Ring", on_rim)):
        end = outer + 16 / sheet.scale, point[1]
        strokes += [("thin", sheet.line([point, end])), ("solid", sheet.dot(point))]
        labels.append(sheet.label(name, end, "start", 3, 3))
    return Drawing(_HEIGHT, sheet.scale, strokes, labels)


def _wheel(sheet: Canvas, gear: MethodValues, centre: Point, first_tooth: float) -> list[tuple[Style, str]]:
    # At this scale every third point will do.
    tip, *flank, root = tooth_of(gear, gear["s_n"]).half_outline()
    outline = _toothed(sheet, gear, centre, [tip, *flank[::3], root], first_tooth)
    if "rim_inner_diameter" not in gear:
        return [("pinion", outline)]
    return [("pinion", outline), ("hole", sheet.circle(centre, gear["rim_inner_diameter"] / 2))]


def _toothed(sheet: Canvas, gear: MethodValues, centre: Point, half: list[Polar], first: float) -> str:
    teeth = int(gear["z"])
    if teeth > _MOST_TEETH:
        return sheet.circle(centre, gear["d_w"] / 2)
    return sheet.shape(around(centre, half, (first + math.tau * number / teeth for number in range(teeth))))
