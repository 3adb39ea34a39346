"""Draws a bevel pair in the plane of its axes. The apex is the origin, and the pinion's axis runs to the right."""

import math
from dataclasses import dataclass

from compliance.presentation.values import MethodValues
from compliance.reporting.figures.canvas import Canvas, Drawing, Point, Style, moved
from compliance.reporting.figures.declaration import Figure, of_both

_HEIGHT = 240
_APEX = (0.0, 0.0)


@dataclass(frozen=True)
class _Cone:
    """One member's pitch cone, whose axis has the direction `axis`."""

    member: MethodValues
    axis: float

    def at(self, side: int, distance: float, height: float = 0) -> Point:
        """Finds the point at a cone distance. `height` is over the pitch cone's outer end, and tapers to the apex."""
        along = self.axis + side * self.member["delta"]
        return moved(moved(_APEX, along, distance), along + side * math.pi / 2, height * distance / self.member["R_e"])

    def band(self, side: int, lower: float, upper: float) -> list[Point]:
        """Outlines the strip between two heights, along the face."""
        outer = self.member["R_e"]
        inner = outer - self.member["b"]
        return [self.at(side, *corner) for corner in ((inner, lower), (inner, upper), (outer, upper), (outer, lower))]

    def teeth(self) -> list[list[Point]]:
        """Outlines a tooth on each side of the axis."""
        return [self.band(side, -self.member["h_f"], self.member["h_a"]) for side in (1, -1)]

    def blank(self) -> list[Point]:
        """Outlines a plain disc under the teeth, since the design does not say what the blank is like."""
        root, outer = -self.member["h_f"], self.member["R_e"]
        depth = min(self.member["h"], outer * math.tan(self.member["delta"]) + root)
        half = [(outer - self.member["b"], root), (outer, root), (outer, root - depth)]
        return [*(self.at(1, *corner) for corner in half), *(self.at(-1, *corner) for corner in reversed(half))]

    def axis_end(self) -> Point:
        """Finds where the axis ends, behind the blank."""
        behind = self.member["R_e"] * (math.cos(self.member["delta"]) + 0.12) + 2 * self.member["h"]
        return moved(_APEX, self.axis, behind)


def pair(values: MethodValues) -> Drawing:
    """Draws both cones, and the forces on the pinion if there is a load."""
    pinion, gear = _Cone(values.own("pinion"), 0), _Cone(values.own("gear"), -values["Sigma"])
    cones: dict[Style, _Cone] = {"gear": gear, "pinion": pinion}
    extent = [point for cone in cones.values() for shape in (*cone.teeth(), [cone.axis_end()]) for point in shape]
    sheet = Canvas.fitting([_APEX, *extent], _HEIGHT, (60, 16))
    strokes: list[tuple[Style, str]] = []
    for style, cone in cones.items():
        rims = [cone.at(side, values["R_e"]) for side in (1, -1)]
        strokes += [(style, "".join(map(sheet.shape, (cone.blank(), *cone.teeth()))))]
        strokes += [("pitch", sheet.line([rims[0], _APEX, rims[1]]) + sheet.line([_APEX, cone.axis_end()]))]
    labels = [
        sheet.label("apex", _APEX, "end", -5, -5),
        sheet.label("Pinion", pinion.axis_end(), "start", 4, 3),
        sheet.label("Gear", gear.axis_end(), down=10),
    ]
    marks = sheet.dot(_APEX)
    if "F_t" in values:
        middle, per_newton = pinion.at(-1, values["R_m"]), 170 / sheet.scale / values["F_n"]
        radial = moved(middle, math.pi / 2, per_newton * values["F_r.pinion"])
        axial = moved(middle, 0, per_newton * values["F_a.pinion"])
        strokes.append(("force", sheet.arrow(middle, radial) + sheet.arrow(middle, axial)))
        labels += [sheet.label("radial", radial, down=-4), sheet.label("axial", axial, "start", 10, 3)]
        marks += sheet.dot(middle)
    return Drawing(_HEIGHT, sheet.scale, [*strokes, ("hole", marks)], labels)


PAIR = Figure(
    pair,
    needs=("Sigma", "R_e", "b", *of_both("delta", "h", "h_a", "h_f")),
    optional=("R_m", "F_t", "F_n", *of_both("F_r", "F_a")),
)
