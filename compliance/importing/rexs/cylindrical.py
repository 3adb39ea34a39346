"""States the geometry of a cylindrical pair or a planetary stage."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from compliance.importing.draft import Draft
from compliance.importing.rexs.blanks import state_blank
from compliance.importing.rexs.cylindrical_gears import state_cylindrical_gear
from compliance.importing.rexs.meshes import Mesh, Stage
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.reading import NotRatedError, Reader, Reading, state, worked_out
from compliance.importing.rexs.toothing import FoundShift, Toothing, agreed, read_toothing
from compliance.importing.rexs.vocabulary import vocabulary

FoundShifts = Mapping[Component, FoundShift]


def state_pair(draft: Draft, stage: Stage, found: FoundShifts, reader: Reader) -> list[Component]:
    """States a pair, and returns the components on its gears that were read."""
    mesh = stage.meshes[0]
    if mesh.pinion.is_a("ring"):
        raise NotRatedError("both of its gears are rings")
    toothing = read_toothing(mesh, reader)
    _state_mesh(draft, toothing)
    read = []
    for member, gear in mesh.members.items():
        read += _state_gear(draft, member, gear, toothing, found, reader)
    if mesh.gear.is_a("ring"):
        draft.state(("gear", "internal"), "true", f"ring_gear, component {mesh.gear.id}")
    _remark_on_shifts(draft, toothing)
    _narrow_to_common_width(draft, mesh, {gear: member for member, gear in mesh.members.items()}, reader)
    for other in stage.meshes[1:]:
        _state_second_helix(draft, mesh, other, found, reader)
    return read


def state_planetary(draft: Draft, stage: Stage, found: FoundShifts, reader: Reader) -> list[Component]:
    """States a planetary stage by its first planet, and returns the components on its gears that were read."""
    if not stage.members:
        raise NotRatedError("it has double or stepped planets, or lacks a sun or a ring")
    toothings = [read_toothing(mesh, reader) for mesh in stage.meshes]
    if len({(mesh.gear.is_a("ring"), mesh.teeth) for mesh in stage.meshes}) > 2:
        raise NotRatedError("its planets differ in their teeth")
    distance = agreed(
        [toothing.centre_distance for toothing in toothings], "its meshes differ in their centre distance"
    )
    with_sun, with_ring, *_ = toothings
    draft.state(("planetary", "planets"), str(len(toothings) // 2), f"counted in component {stage.component.id}")
    _state_mesh(draft, with_sun)
    state(draft, "mesh.centre_distance", distance)
    names = {stage.members["sun"]: "sun", with_ring.mesh.pinion: "planet", stage.members["ring"]: "ring"}
    read = []
    for gear, member in names.items():
        read += _state_gear(draft, member, gear, with_ring if member == "ring" else with_sun, found, reader)
    first = _values(with_ring.mesh.pinion, with_ring, found, reader)
    if any(not _values(one.mesh.pinion, one, found, reader).items() <= first.items() for one in toothings[3::2]):
        draft.remark("omitted", f"Differences between the planets. All are rated as gear {with_ring.mesh.pinion.id}.")
    _remark_on_shifts(draft, with_sun)
    for toothing in (with_sun, with_ring):
        _narrow_to_common_width(draft, toothing.mesh, names, reader)
    return read


def _state_mesh(draft: Draft, toothing: Toothing) -> None:
    state(draft, "mesh.module", toothing.module)
    state(draft, "mesh.pressure_angle", toothing.pressure_angle)
    state(draft, "mesh.helix_angle", toothing.helix_angle)
    state(draft, "mesh.centre_distance", toothing.centre_distance)


def _state_gear(
    draft: Draft, member: str, gear: Component, toothing: Toothing, found: FoundShifts, reader: Reader
) -> list[Component]:
    state(draft, f"{member}.teeth", reader.number("teeth", gear))
    state(draft, f"{member}.profile_shift", found[gear].reading if gear in found else toothing.shifts.get(gear))
    if gear in found and found[gear].is_guess:
        draft.remark("check", "The file has no profile shifts. Their sum is split evenly; state those of the drawing.")
    return [*state_blank(draft, member, gear, reader), *state_cylindrical_gear(draft, member, gear, toothing, reader)]


def _values(gear: Component, toothing: Toothing, found: FoundShifts, reader: Reader) -> dict[object, str]:
    """Reads a gear apart from the design, to compare it with one that should be its like."""
    own = Draft("", "")
    _state_gear(own, "gear", gear, toothing, found, reader)
    shift = own.entries.pop(("gear", "profile_shift"), None)
    values: dict[object, str] = {key: str(entry.value) for key, entry in own.entries.items()}
    return values | ({"shift": f"{float(str(shift.value)) + 10:.3f}"} if shift else {})


def _remark_on_shifts(draft: Draft, toothing: Toothing) -> None:
    numbers = [shift.number for shift in toothing.shifts.values()]
    if len(numbers) == 2 and numbers[0] and abs(numbers[0] - numbers[1]) < 1e-6:
        draft.remark(
            "check", "Both profile shifts are equal. The writer may have split their sum evenly; compare the drawing."
        )


def _narrow_to_common_width(draft: Draft, mesh: Mesh, names: Mapping[Component, str], reader: Reader) -> None:
    """Allows for gears that are offset along their axes, since a design takes the narrower to be fully in mesh."""
    gears = (mesh.pinion, mesh.gear)
    widths = list(filter(None, (reader.number(vocabulary().keys.gear["face_width"], gear) for gear in gears)))
    common = reader.number("common_face_width", mesh.component)
    if len(widths) < 2:
        for gear in gears:
            if (names[gear], "face_width") not in draft.entries:
                state(draft, f"{names[gear]}.face_width", common)
        return
    narrower = min(width.number for width in widths)
    overlap = sum(width.number for width in widths) / 2 - _axial_offset(mesh, reader)
    if not common and 0 < overlap < 0.99 * narrower:
        common = worked_out(round(overlap, 3), "mm", "the overlap, by the positions of the gears")
    if common and common.number < 0.999 * narrower:
        narrowed = gears[widths[1].number <= widths[0].number]
        state(draft, f"{names[narrowed]}.face_width", common)
        draft.remark("check", f"The gears are offset, so the {names[narrowed]} is rated with the common face width.")
    elif not common and overlap <= 0:
        draft.remark("check", "By their positions the gears do not overlap, but the full width is rated.")


def _axial_offset(mesh: Mesh, reader: Reader) -> float:
    first, second = (_placement(gear, reader) for gear in (mesh.pinion, mesh.gear))
    if not (first and second and first.frame == second.frame):
        return 0
    return abs(float(np.dot(np.subtract(first.centre, second.centre), first.axis)))


class _Placement(NamedTuple):
    centre: Sequence[float]
    axis: Sequence[float]
    # The id of the component in whose coordinates they are.
    frame: float | None


def _placement(gear: Component, reader: Reader) -> _Placement | None:
    """Finds where a gear is, by its own position or by that on its shaft."""
    shafts = (whole for whole, parts in reader.model.relations("parts") if gear in parts and whole.is_a("shaft"))
    on_shaft = reader.number("on_shaft", gear)
    for part, along in ((gear, 0), *((shaft, on_shaft.number) for shaft in shafts if on_shaft)):
        if (origin := reader.vector("position", part)) and (axis := reader.vector("u_axis", part)):
            frame = reader.number("position_reference", part)
            centre = [start + along * step for start, step in zip(origin, axis, strict=True)]
            return _Placement(centre, axis, frame.number if frame else None)
    return None


def _state_second_helix(draft: Draft, mesh: Mesh, other: Mesh, found: FoundShifts, reader: Reader) -> None:
    toothings = [read_toothing(half, reader) for half in (mesh, other)]
    for member in mesh.members:
        first, second = (_values(one.mesh.members[member], one, found, reader) for one in toothings)
        if first != second or toothings[0].module.text != toothings[1].module.text:
            raise NotRatedError("the two halves of its double helical gears differ")
        if width := draft.entries.get((member, "face_width")):
            both = worked_out(2 * float(str(width.value).split()[0]), "mm", f"twice {width.origin}")
            state(draft, f"{member}.face_width", both)
    state(draft, "mesh.double_helical", Reading(0, "true", f"components {mesh.component.id} and {other.component.id}"))
    draft.remark("check", "Two meshes of opposite hand are rated as one double helical pair, sharing the load equally.")
