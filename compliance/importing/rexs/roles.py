"""States what follows from a stage's place in the drive: its driver, its idler, and how its teeth are loaded."""

from collections.abc import Sequence
from itertools import pairwise

from compliance.importing.rexs.drive import Drive
from compliance.importing.rexs.meshes import Stage
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.rated_stage import RatedStage
from compliance.importing.rexs.trains import shares_idler


def state_roles(train: Sequence[RatedStage], stages: Sequence[Stage], drive: Drive | None) -> None:
    """Adds the keys to each stage's draft."""
    linked: dict[RatedStage, list[Stage]] = {one: [one.stage] for one in train}
    for before, after in pairwise(train):
        if shares_idler(before, after):
            after.draft.state(("mesh", "link"), "idler", f"component {after.stage.members[after.driver].id} is in both")
            linked[before].append(after.stage)
            linked[after].append(before.stage)
    for one in train:
        _state_driver(one)
        gears = {name: part for name, part in one.stage.members.items() if part.is_a("gear")}
        for member, gear in gears.items():
            if one.load and one.load.has_both_flanks:
                one.draft.state((member, "reversed_bending"), "true", "the torque changes its sign")
            others = [stage for stage in stages if gear in stage.members.values() and stage not in linked[one]]
            _state_further_meshes(one, member, gear, others, drive)


def _state_driver(rated: RatedStage) -> None:
    draft, origin = rated.draft, "power flow" if rated.load and rated.load.driver else "assumed"
    if rated.stage.kind == "planetary":
        draft.state(("planetary", "held"), rated.held or "ring", "it stands still" if rated.held else "assumed")
        draft.state(("planetary", "input"), rated.driver, origin)
        if not rated.held:
            draft.remark("check", "The file does not tell which member is held. The ring is taken.")
    elif rated.driver == "gear":
        draft.state(("mesh", "driver"), "gear", origin)


def _state_further_meshes(
    rated: RatedStage, member: str, gear: Component, others: Sequence[Stage], drive: Drive | None
) -> None:
    """Allows for a gear's meshes that the design does not link to this one, as if each had this one's load."""
    contacts, is_reversed = 1, False
    for other in others:
        # The product is positive in a load case in which both meshes load the same flank, and NaN if not known.
        if drive:
            product = drive.flow.torque_into(rated.stage, gear) * drive.flow.torque_into(other, gear)
            contacts += not (product <= 0).all()
            is_reversed |= not (product >= 0).all()
        else:
            contacts, is_reversed = contacts + 1, True
    origin = f"component {gear.id} is in further meshes"
    if contacts > 1:
        rated.draft.state((member, "contacts_per_revolution"), str(contacts), origin)
    if is_reversed:
        rated.draft.state((member, "reversed_bending"), "true", origin)
    if contacts > 1 or is_reversed:
        names = ", ".join(other.name for other in others[:3])
        rated.draft.remark(
            "check", f"The {member} also meshes in {names}. Those load cycles count at this mesh's load."
        )
