"""States the geometry of a straight bevel pair or a worm pair."""

import math

from compliance.importing.draft import Draft
from compliance.importing.rexs.blanks import state_blank
from compliance.importing.rexs.materials import state_material
from compliance.importing.rexs.meshes import Mesh
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.reading import NotRatedError, Reader, Reading, state, worked_out
from compliance.importing.rexs.toothing import agreed, on_flanks
from compliance.importing.rexs.vocabulary import vocabulary


def state_bevel(draft: Draft, mesh: Mesh, reader: Reader) -> list[Component]:
    """States a straight bevel pair, and returns the components on its gears that were read."""
    gears, stage = (mesh.pinion, mesh.gear), mesh.component
    if reader.essential("hypoid_offset", stage):
        raise NotRatedError("it is a hypoid pair")
    spirals = list(filter(None, (reader.essential("spiral_angle", gear) for gear in gears)))
    if not spirals:
        raise NotRatedError("the file does not tell whether its bevel gears are straight")
    if any(spiral.number for spiral in spirals):
        raise NotRatedError("it is a spiral bevel pair")
    draft.state(("mesh", "type"), "bevel", f"bevel_stage, component {stage.id}")
    read = []
    for member, gear in mesh.members.items():
        state(draft, f"{member}.teeth", reader.number("teeth", gear))
        state(draft, f"{member}.profile_shift", reader.essential("bevel_shift", gear))
        read += state_blank(draft, member, gear, reader)
        reader.copy(draft, f"{member}.", vocabulary().keys.bevel_flank, *reader.model.linked("flanks", gear))
    module = _outer_module(mesh, reader)
    state(draft, "mesh.module", module)
    angles = [reader.essential(name, stage) for name in ("drive_angle", "coast_angle")]
    angles += [on_flanks("pressure_angle", "pressure angle", gear, reader) for gear in gears]
    state(draft, "mesh.pressure_angle", agreed(angles, "its drive and coast flanks differ in their pressure angle"))
    state(draft, "mesh.shaft_angle", reader.essential("shaft_angle", stage))
    for member, gear in mesh.members.items():
        # The coefficient is that of half the thickness. No credit is taken for a thicker tooth.
        if (change := reader.number("thickness_modification", gear)) and change.number < 0:
            state(
                draft, f"{member}.tooth_thinning", worked_out(-2 * change.number * module.number, "mm", change.origin)
            )
    if reader.number("cutter_radius", stage):
        draft.remark(
            "check", "The teeth are rated as straight, though the file has a cutter radius as for Zerol gears."
        )
    _remark_on_stress_numbers(draft, "AGMA 2003")
    return read


def state_worm(draft: Draft, mesh: Mesh, reader: Reader) -> list[Component]:
    """States a worm pair, and returns the components on its gears that were read."""
    worm, wheel = mesh.pinion, mesh.gear
    # A writer may leave any figure as the wheel's axial module.
    if not worm.is_a("worm") or not (module := reader.essential("axial_module", worm)):
        raise NotRatedError("the file has no worm with an axial module for it")
    draft.state(("mesh", "type"), "worm", f"worm_stage, component {mesh.component.id}")
    state(draft, "mesh.module", module)
    state(draft, "mesh.pressure_angle", reader.essential("worm_pressure_angle", worm))
    reader.copy(draft, "", vocabulary().keys.worm_wheel, wheel)
    read = []
    for member, gear in mesh.members.items():
        state(draft, f"{member}.teeth", reader.number("teeth", gear))
        read += state_material(draft, member, gear, reader)
    diameter, factor = reader.essential("worm_diameter", worm), reader.number("diameter_factor", worm)
    if factor and not diameter:
        diameter = worked_out(factor.number * module.number, "mm", factor.origin)
    state(draft, "pinion.pitch_diameter", diameter)
    distance = reader.essential("centre_distance", mesh.component)
    unshifted = (diameter.number + mesh.teeth[1] * module.number) / 2 if diameter else None
    if distance and unshifted and abs(distance.number - unshifted) > 0.001 * module.number:
        draft.remark("omitted", f"The centre distance of {distance.text}. The wheel is rated without profile shift.")
    else:
        state(draft, "mesh.centre_distance", distance)
    _remark_on_stress_numbers(draft, "AGMA 6034")
    return read


def _outer_module(mesh: Mesh, reader: Reader) -> Reading:
    gears = (mesh.pinion, mesh.gear)
    mean = reader.number("mean_module", *gears)
    if module := reader.essential("outer_module", mesh.component):
        return module
    for gear, teeth in zip(gears, mesh.teeth, strict=True):
        if diameter := reader.essential("outer_diameter", gear):
            return worked_out(diameter.number / teeth, "mm", f"from {diameter.origin}")
    width = reader.number(vocabulary().keys.gear["face_width"], mesh.gear)
    if not mean or not width:
        raise NotRatedError("the file states no module for it")
    shaft_angle = reader.essential("shaft_angle", mesh.component)
    between = math.radians(shaft_angle.number if shaft_angle else 90)
    cone = math.atan2(math.sin(between), mesh.teeth[1] / mesh.teeth[0] + math.cos(between))
    return worked_out(mean.number + width.number * math.sin(cone) / mesh.teeth[0], "mm", f"from {mean.origin}")


def _remark_on_stress_numbers(draft: Draft, method: str) -> None:
    if any(key[-1].startswith("sigma_") for key in draft.entries):
        draft.remark("check", f"{method} rates a material by its own tables, and not by the file's stress numbers.")
