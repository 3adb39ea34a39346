"""Reads what the two gears of a cylindrical mesh share, and finds the profile shifts that the file leaves out."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from compliance.importing.rexs.meshes import Mesh
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.reading import NotRatedError, Reader, Reading, worked_out

# Two figures of one size may differ by this share, for rounding.
_AGREEMENT = 1e-4
_STANDARD_PRESSURE_ANGLE = 20
# A sum of shifts that a centre distance misses by less is rounding.
_LEAST_SHIFT = 0.01


@dataclass(frozen=True)
class Toothing:
    """The sizes of a mesh."""

    mesh: Mesh
    module: Reading
    helix_angle: Reading | None
    pressure_angle: Reading | None
    centre_distance: Reading | None
    shifts: dict[Component, Reading]

    def diameter(self, teeth: int) -> float:
        """Returns the reference diameter of a gear."""
        return teeth * self.module.number / math.cos(self._angles[0])

    def base_diameter(self, teeth: int) -> float:
        """Returns the base diameter of a gear."""
        return self.diameter(teeth) * math.cos(self._angles[2])

    @property
    def shift_sum(self) -> float | None:
        """The sum of shifts that fits the centre distance, if any does."""
        teeth = self.mesh.teeth[0] + self.mesh.teeth[1] * (-1 if self.mesh.gear.is_a("ring") else 1)
        base_distance = abs(self.base_diameter(teeth)) / 2
        if not self.centre_distance or self.centre_distance.number <= base_distance:
            return None
        _, normal, transverse = self._angles
        working = math.acos(base_distance / self.centre_distance.number)
        return (math.tan(working) - working - math.tan(transverse) + transverse) * teeth / (2 * math.tan(normal))

    @property
    def _angles(self) -> tuple[float, float, float]:
        helix = math.radians(self.helix_angle.number if self.helix_angle else 0)
        normal = math.radians(self.pressure_angle.number if self.pressure_angle else _STANDARD_PRESSURE_ANGLE)
        return helix, normal, math.atan(math.tan(normal) / math.cos(helix))


@dataclass(frozen=True)
class FoundShift:
    """A shift that the file does not state. If no gear in its chain of meshes has one, it is a guess."""

    reading: Reading
    is_guess: bool


def agreed(readings: Sequence[Reading | None], otherwise: str) -> Reading | None:
    """Returns the first of figures that must be equal, or raises `NotRatedError`."""
    present = [reading for reading in readings if reading]
    if any(not math.isclose(one.number, present[0].number, rel_tol=_AGREEMENT, abs_tol=_AGREEMENT) for one in present):
        raise NotRatedError(otherwise)
    return present[0] if present else None


def on_flanks(name: str, what: str, gear: Component, reader: Reader) -> Reading | None:
    """Reads what both flanks of a gear must have alike."""
    readings = [reader.essential(name, part) for part in (*reader.model.linked("flanks", gear), gear)]
    return agreed(readings, f"the two flanks of gear {gear.id} differ in their {what}")


def read_toothing(mesh: Mesh, reader: Reader) -> Toothing:
    """Reads the sizes of a mesh, or raises `NotRatedError`."""
    gears = (mesh.pinion, mesh.gear)
    module = agreed([reader.essential("module", gear) for gear in gears], "its gears differ in their module")
    if not module:
        raise NotRatedError("the file states no module for it")
    helices = filter(None, (reader.essential("helix_angle", gear) for gear in gears))
    sizes = [worked_out(abs(helix.number), "deg", helix.origin) for helix in helices]
    angles = [on_flanks("pressure_angle", "pressure angle", gear, reader) for gear in gears]
    return Toothing(
        mesh,
        module,
        agreed(sizes, "its gears differ in their helix angle, as crossed helical gears do"),
        agreed(angles, "its gears differ in their pressure angle"),
        reader.essential("centre_distance", mesh.component),
        {gear: shift for gear in gears if (shift := _shift(gear, module, reader))},
    )


def find_profile_shifts(meshes: Sequence[Mesh], reader: Reader) -> dict[Component, FoundShift]:
    """Carries shifts along each chain of meshes, since a writer may state only one for the whole chain."""
    toothings = []
    for mesh in meshes:
        with suppress(NotRatedError):
            toothings += [read_toothing(mesh, reader)] if mesh.kind == "cylindrical" and all(mesh.teeth) else []
    stated = {gear: shift for toothing in toothings for gear, shift in toothing.shifts.items()}
    sums = {toothing.mesh: total for toothing in toothings if (total := toothing.shift_sum) is not None}
    known = {gear: FoundShift(shift, False) for gear, shift in stated.items()}
    while step := _next_shift(sums, known):
        known |= step
    return {gear: shift for gear, shift in known.items() if gear not in stated}


def _next_shift(sums: dict[Mesh, float], known: dict[Component, FoundShift]) -> dict[Component, FoundShift]:
    for mesh, total in sums.items():
        for gear in (mesh.pinion, mesh.gear):
            if gear not in known and (mate := known.get(mesh.mate(gear))):
                origin = f"from center_distance, component {mesh.component.id}"
                return {gear: FoundShift(worked_out(round(total - mate.reading.number, 7), "", origin), mate.is_guess)}
    for mesh, total in sums.items():
        if mesh.pinion not in known and abs(total) > _LEAST_SHIFT:
            return {mesh.pinion: FoundShift(worked_out(round(total / 2, 7), "", "assumed: half the sum"), True)}
    return {}


def _shift(gear: Component, module: Reading, reader: Reader) -> Reading | None:
    if shift := on_flanks("shift", "profile shift", gear, reader):
        reader.pass_over(["shift_length"], *reader.model.linked("flanks", gear))
        return shift
    length = on_flanks("shift_length", "profile shift", gear, reader)
    return worked_out(length.number / module.number, "", length.origin) if length else None
