"""Outlines teeth in the transverse section: a rack's, and a gear's as a rack would cut it."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from compliance.reporting.figures.canvas import Point, moved

# A radius, and the angle from the tooth's centre line.
Polar = tuple[float, float]
_POINTS = 12


@dataclass(frozen=True)
class Tooth:
    """A gear's tooth, in mm and radians. The tool's sizes are those of its normal section."""

    teeth: float
    radius: float
    base_radius: float
    tip_radius: float
    pressure_angle: float
    helix_angle: float
    # Normal, on the reference circle.
    thickness: float
    # How far the tool's tip reaches below the reference circle, and the radius of its corners.
    tool_depth: float
    tool_radius: float

    def flank_angle(self, radius: float) -> float:
        """Gives the angle between the tooth's centre line and its flank at a radius."""
        at_reference = self.thickness / math.cos(self.helix_angle) / (2 * self.radius)
        return at_reference + self._involute(self.radius) - self._involute(radius)

    def flank(self, inner: float, outer: float) -> list[Polar]:
        """Traces the involute between two radii."""
        radii = (inner + (outer - inner) * (step / _POINTS) ** 1.5 for step in range(_POINTS + 1))
        return [(radius, max(self.flank_angle(radius), 0)) for radius in radii]

    def half_outline(self) -> list[Polar]:
        """Traces the tooth from the middle of its tip to the middle of the next root."""
        fillet = list(self._fillet())
        flank = self.flank(max(fillet[-1][0], self.base_radius), self.tip_radius)
        return [(self.tip_radius, 0), *reversed(fillet + flank), (fillet[0][0], math.pi / self.teeth)]

    def _involute(self, radius: float) -> float:
        angle = math.acos(min(self.base_radius / radius, 1))
        return math.tan(angle) - angle

    def _fillet(self) -> Iterator[Polar]:
        """Traces the fillet. A point of the tool's corner cuts when its normal meets the pitch point."""
        angle, stretch = self.pressure_angle, 1 / math.cos(self.helix_angle)
        centre_depth = self.tool_depth - self.tool_radius
        centre = self.thickness / 2 + centre_depth * math.tan(angle) + self.tool_radius / math.cos(angle)
        was_inside = False
        for step in range(_POINTS + 1):
            turn = (math.pi / 2 - angle) * (step / _POINTS) ** 0.6
            depth = centre_depth + self.tool_radius * math.cos(turn)
            offset = -depth * math.tan(turn) / stretch
            rolled = ((centre - self.tool_radius * math.sin(turn)) * stretch - offset) / self.radius
            radius = math.hypot(offset, self.radius - depth)
            cut = rolled + math.atan2(offset, self.radius - depth)
            # An undercut comes back out through the flank, and ends there.
            is_inside = radius > self.base_radius and cut < self.flank_angle(radius) - 1e-9
            if was_inside and not is_inside:
                yield radius, self.flank_angle(radius)
                return
            was_inside = is_inside
            yield radius, cut


def around(centre: Point, half: list[Polar], middles: Iterable[float]) -> list[Point]:
    """Mirrors a half outline, and sets the whole at each of these angles."""
    whole = [*((radius, -angle) for radius, angle in reversed(half)), *half]
    return [moved(centre, middle + angle, radius) for middle in middles for radius, angle in whole]


def rack_outline(pitch: float, space: float, angle: float, depths: tuple[float, float], count: int) -> list[Point]:
    """Outlines a rack with a space at the origin and `count` teeth on each side.

    The teeth point down from the x axis by the first of `depths`, and their roots lie the second above it.
    """
    half = [(space / 2 - level * math.tan(angle), level) for level in (depths[1], -depths[0])]
    whole = [*((-x, y) for x, y in reversed(half)), *half]
    return [(x + pitch * position, y) for position in range(-count, count + 1) for x, y in whole]
