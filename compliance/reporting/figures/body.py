"""Draws each gear's body from the front and in section."""

import math

from compliance.presentation.values import MethodValues
from compliance.reporting.figures.canvas import UP, Canvas, Drawing, Label, Point, Style, moved
from compliance.reporting.figures.declaration import MEMBERS, Figure, of_both

_HEIGHT = 230


def bodies(values: MethodValues) -> Drawing:
    """Draws the pinion's body and the gear's side by side."""
    members = [values.own(member) for member in MEMBERS]
    largest = max(member["d_a"] for member in members)
    gap, centres, right = 0.08 * largest, [], 0.0
    for member in members:
        centres.append((right + member["d_a"] / 2, right + member["d_a"] + gap + _length(member) / 2))
        right += member["d_a"] + _length(member) + 3 * gap
    sheet = Canvas.fitting([(0, -largest / 2), (right - 2 * gap, largest / 2)], _HEIGHT, (20, 18))
    strokes: list[tuple[Style, str]] = []
    labels: list[Label] = []
    for name, member, (front, side) in zip(MEMBERS, members, centres, strict=True):
        strokes += _front(member, sheet.around((front, 0)), name) + _section(member, sheet.around((side, 0)), name)
        labels.append(sheet.label(name.capitalize(), (front, -member["d_a"] / 2), down=12))
    return Drawing(_HEIGHT, sheet.scale, strokes, labels)


def _length(member: MethodValues) -> float:
    return member["l_hub" if "l_hub" in member else "b_face"]


def _front(member: MethodValues, sheet: Canvas, style: Style) -> list[tuple[Style, str]]:
    def circle(diameter: str) -> str:
        return sheet.circle((0, 0), member[diameter] / 2)

    strokes: list[tuple[Style, str]] = [(style, circle("d_a")), ("thin", circle("d_f")), ("pitch", circle("d"))]
    if "d_rim" in member:
        strokes.append(("hole" if "n_arms" in member else "thin", circle("d_rim")))
    if "n_arms" in member:
        angles = (UP + math.tau * count / member["n_arms"] for count in range(int(member["n_arms"])))
        strokes += [(style, sheet.shape(_arm(member, angle))) for angle in angles]
    if "d_hub" not in member:
        return [*strokes, ("dashed", circle("d_shaft"))]
    return [*strokes, (style, circle("d_hub")), ("hole", circle("d_shaft"))]


def _arm(member: MethodValues, angle: float) -> list[Point]:
    """Outlines one arm. The source's width at the hub is that on the gear's axis."""
    root, tip = member["arm_major"] / 2, member["arm_major_rim"] / 2
    end = moved((0, 0), angle, math.sqrt((member["d_rim"] / 2) ** 2 - tip**2))
    corners = (((0.0, 0.0), root), (end, tip), (end, -tip), ((0.0, 0.0), -root))
    return [moved(point, angle + UP, offset) for point, offset in corners]


def _section(member: MethodValues, sheet: Canvas, style: Style) -> list[tuple[Style, str]]:
    face, length = member["b_face"], _length(member)
    # Widths and diameters, from the bore outwards.
    steps = [(face, 0.0)]
    if "d_hub" in member:
        hub = min(member["d_hub"], member["d_f"])
        steps = [(length, member["d_shaft"]), (length, hub), (face, hub)]
    if "d_rim" in member and member["d_rim"] > member["d_hub"]:
        inner, outer = ("arm_minor", "arm_minor_rim") if "n_arms" in member else ("t_web", "t_web")
        steps[-1:] = [(member[inner], member["d_hub"]), (member[outer], member["d_rim"]), (face, member["d_rim"])]
    steps.append((face, member["d_f"]))
    upper = [
        *((-width / 2, size / 2) for width, size in steps),
        *((width / 2, size / 2) for width, size in steps[::-1]),
    ]
    halves = "".join(sheet.shape((x, side * y) for x, y in upper) for side in (1, -1))
    teeth = (sheet.box((-face / 2, side * member["d_f"] / 2), (face / 2, side * member["d_a"] / 2)) for side in (1, -1))
    axis = sheet.line([(-0.7 * length, 0), (0.7 * length, 0)])
    return [(style, halves), ("hole", "".join(teeth)), ("pitch", axis)]


BODIES = Figure(
    bodies,
    needs=of_both("d", "d_a", "d_f", "b_face", "d_shaft"),
    optional=of_both(
        "d_hub", "l_hub", "d_rim", "t_web", "n_arms", "arm_major", "arm_minor", "arm_major_rim", "arm_minor_rim"
    ),
)
