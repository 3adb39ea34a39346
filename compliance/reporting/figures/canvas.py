"""Turns shapes in millimetres, with y upwards, into SVG's paths."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from compliance.presentation.units import Units

Point = tuple[float, float]
# The template gives each its pen.
Style = Literal["pinion", "gear", "hole", "thin", "pitch", "dashed", "action", "contact", "force", "solid", "shaft"]
WIDTH = 500
UP = math.pi / 2
_RULE_LENGTH = 70


def rounded(value: float) -> str:
    """Writes a coordinate. It is rounded twice, so that a float's last bit changes no digit and no sign of 0."""
    return f"{round(round(value, 6), 1) + 0.0:g}"


@dataclass(frozen=True)
class Label:
    """A text at a place on the sheet. `anchor` is SVG's text-anchor."""

    text: str
    place: Point
    anchor: str


@dataclass(frozen=True)
class Drawing:
    """A finished figure: its paths, each with a style, and its labels."""

    height: float
    # How many units of the sheet make a millimetre.
    scale: float
    strokes: Sequence[tuple[Style, str]]
    labels: Sequence[Label]

    def rule(self, units: Units) -> tuple[str, float]:
        """Picks a round length for the scale bar, and gives it as text and as a length on the sheet."""
        in_a_metre, unit = units.shown(1000.0, "mm")
        per_unit = self.scale * 1000 / in_a_metre
        decade = 10.0 ** math.floor(math.log10(_RULE_LENGTH / per_unit))
        length = max(decade * digit for digit in (1, 2, 5) if decade * digit * per_unit <= _RULE_LENGTH + 0.001)
        return f"{length:g} {unit}", length * per_unit


@dataclass(frozen=True)
class Canvas:
    """A view on the sheet: where its origin lies, and how many units of the sheet make a millimetre."""

    origin: Point
    scale: float

    @classmethod
    def fitting(cls, points: Iterable[Point], height: float, margin: Point) -> "Canvas":
        """Makes the largest view that centres the points and leaves these margins, across and up."""
        across, up = zip(*points, strict=True)
        room = WIDTH - 2 * margin[0], height - 2 * margin[1]
        scale = min(room[0] / (max(across) - min(across)), room[1] / (max(up) - min(up)))
        middle = (max(across) + min(across)) / 2, (max(up) + min(up)) / 2
        return cls((WIDTH / 2 - scale * middle[0], height / 2 + scale * middle[1]), scale)

    def around(self, point: Point) -> "Canvas":
        """Makes a view of the same scale with its origin at a point."""
        return Canvas(self.at(point), self.scale)

    def at(self, point: Point) -> Point:
        """Converts a point to the sheet's coordinates."""
        return self.origin[0] + self.scale * point[0], self.origin[1] - self.scale * point[1]

    def line(self, points: Iterable[Point]) -> str:
        """Writes an open path through the points."""
        return "M" + " ".join(f"{rounded(x)},{rounded(y)}" for x, y in map(self.at, points))

    def shape(self, points: Iterable[Point]) -> str:
        """Writes a closed path through the points."""
        return self.line(points) + "z"

    def box(self, corner: Point, opposite: Point) -> str:
        """Writes the rectangle between two corners."""
        return self.shape([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])])

    def arc(self, centre: Point, radius: float, middle: float, half_sweep: float) -> str:
        """Writes an arc that reaches `half_sweep` to each side of the direction `middle`."""
        return self.line(along_arc(centre, radius, middle, half_sweep))

    def circle(self, centre: Point, radius: float) -> str:
        """Writes a circle."""
        left, right = (self.line([moved(centre, angle, radius)])[1:] for angle in (math.pi, 0))
        half = f"A{rounded(radius * self.scale)} {rounded(radius * self.scale)} 0 0 0 "
        return f"M{left}{half}{right}{half}{left}z"

    def dot(self, centre: Point) -> str:
        """Writes a dot, whose size does not depend on the scale."""
        return self.circle(centre, 2 / self.scale)

    def arrow(self, start: Point, end: Point) -> str:
        """Writes an arrow with its head at `end`."""
        back = math.atan2(start[1] - end[1], start[0] - end[0])
        barbs = [moved(end, back + spread, 6 / self.scale) for spread in (-0.3, 0.3)]
        return self.line([start, end]) + self.line([end, *barbs, end])

    def label(self, text: str, point: Point, anchor: str = "middle", right: float = 0, down: float = 0) -> Label:
        """Places a text at a point. `right` and `down` shift it in units of the sheet."""
        x, y = self.at(point)
        return Label(text, (x + right, y + down), anchor)


def moved(point: Point, direction: float, distance: float) -> Point:
    """Moves a point by a distance in a direction."""
    return point[0] + distance * math.cos(direction), point[1] + distance * math.sin(direction)


def along_arc(centre: Point, radius: float, middle: float, half_sweep: float) -> list[Point]:
    """Lists points on an arc that reaches `half_sweep` to each side of the direction `middle`."""
    return [moved(centre, middle + half_sweep * step / 24, radius) for step in range(-24, 25)]
