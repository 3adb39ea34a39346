"""States all keys of one stage that do not depend on its load."""

from collections.abc import Sequence

from compliance.importing.draft import Draft
from compliance.importing.rexs.bevel_and_worm import state_bevel, state_worm
from compliance.importing.rexs.cylindrical import FoundShifts, state_pair, state_planetary
from compliance.importing.rexs.meshes import Stage
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.reading import NotRatedError, Reader, state
from compliance.importing.rexs.vocabulary import vocabulary


def stage_draft(
    stage: Stage, found: FoundShifts, casings: Sequence[Component], reader: Reader
) -> tuple[Draft, list[Component]]:
    """Returns a stage's keys and the attached components that they come from, or raises `NotRatedError`."""
    if not stage.kind:
        raise NotRatedError("its type is not known")
    for mesh in stage.meshes:
        for gear in (mesh.pinion, mesh.gear):
            if not gear.is_a("gear") or mesh.pinion is mesh.gear:
                raise NotRatedError(f"its mesh with the id {mesh.component.id} does not have two gears")
            if not reader.essential("teeth", gear):
                raise NotRatedError(f"the file states no number of teeth for gear {gear.id}")
    draft = Draft(stage.name, reader.model.program)
    draft.state(("acceptance",), vocabulary().types.acceptance[stage.kind])
    match stage.kind:
        case "cylindrical":
            read = state_pair(draft, stage, found, reader)
        case "planetary":
            read = state_planetary(draft, stage, found, reader)
        case "bevel":
            read = state_bevel(draft, stage.meshes[0], reader)
        case "worm":
            read = state_worm(draft, stage.meshes[0], reader)
    return draft, [*read, *_state_conditions(draft, stage, casings, reader)]


def _state_conditions(draft: Draft, stage: Stage, casings: Sequence[Component], reader: Reader) -> list[Component]:
    """States the application factor, the temperature and the oil. What a stage lacks is taken from the casing."""
    keys, own = vocabulary().keys, [*(mesh.component for mesh in stage.meshes), stage.component]
    factor, overload = (reader.number(name, *own) for name in ("application_factor", "overload_factor"))
    state(draft, "duty.application_factor", factor or overload)
    if factor and overload and overload.number > factor.number:
        draft.remark("omitted", f"The overload factor of {overload.text} for another method, which is above K_A.")
    reader.copy(draft, "", keys.stage, *own, *casings)
    oils = [oil for part in (*own, *casings) for oil in reader.model.linked("references", part, "lubricant")]
    reader.copy(draft, "", keys.lubricant, *oils[:1])
    return oils[:1]
