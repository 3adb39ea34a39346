"""Tells for each stage which member drives it, and with what torque and speed."""

from dataclasses import dataclass

import numpy as np

from compliance.importing.rexs.bodies import GROUND, Bodies
from compliance.importing.rexs.drive import Drive
from compliance.importing.rexs.elimination import UnsolvedError
from compliance.importing.rexs.load_cases import Flags, Numbers
from compliance.importing.rexs.meshes import Stage
from compliance.importing.rexs.reading import NotRatedError


@dataclass(frozen=True)
class StageLoad:
    """The sizes of the torque and the speed of the two members that turn, in each load case."""

    torques: dict[str, Numbers]
    speeds: dict[str, Numbers]
    # The member that drives in the heaviest case. Empty at a stall.
    driver: str
    heaviest: int
    # Whether the cases that take time load both flanks, and whether the other member drives in some.
    has_both_flanks: bool
    has_both_drivers: bool


def held_member(stage: Stage, rigid: Bodies, drive: Drive | None) -> str:
    """Finds what stands still in a planetary stage. Empty if that is not known; raises `NotRatedError` for none."""
    fixed = [name for name, member in stage.members.items() if rigid.of(member) is GROUND]
    if len(fixed) == 1 or not drive:
        return fixed[0] if len(fixed) == 1 else ""
    loaded = np.asarray(drive.flow.mesh_loads[stage.meshes[0]] != 0)
    cases = loaded if loaded.any() else ~loaded
    shifts = [shift for shift in drive.shifts if (shift.cases & cases).any()]
    braked = [name for name, member in stage.members.items() if all(one.bodies[member] is GROUND for one in shifts)]
    speeds = {name: drive.flow.speeds[member][cases] for name, member in stage.members.items()}
    for still in (braked, [name for name, speed in speeds.items() if (speed == 0).all()]):
        if len(still) == 1:
            return still[0]
    if any(np.isnan(speed).any() for speed in speeds.values()) or not any(speed.any() for speed in speeds.values()):
        return ""
    raise NotRatedError("no one member of it is held throughout, as in a differential or a shifted planetary stage")


def stage_load(stage: Stage, turning: list[str], drive: Drive, timed: Flags) -> StageLoad:
    """Reads a stage's load from the flow, or raises `UnsolvedError`."""
    torques = {name: drive.flow.torque_into(stage, stage.members[name]) for name in turning}
    speeds = {name: drive.flow.speeds[stage.members[name]] for name in turning}
    first, second = turning
    if np.isnan(torques[first]).any():
        raise UnsolvedError("the file does not tell how the power is shared between its paths or free ends")
    loaded = torques[first] != 0
    if not (loaded & timed).any():
        raise UnsolvedError("the stage carries no torque in the file's load cases and gear shifts")
    if np.isnan(speeds[first][loaded]).any():
        raise UnsolvedError("no stated speed fixes that of the stage")
    speeds = {name: np.nan_to_num(speed) for name, speed in speeds.items()}
    power, size = (torques[first] * speeds[first])[timed], np.where(timed, abs(torques[first]), 0)
    turning_size = np.where(power != 0, size[timed], 0)
    driver = (first if power[turning_size.argmax()] > 0 else second) if power.any() else ""
    return StageLoad(
        {name: abs(torque) for name, torque in torques.items()},
        {name: abs(speed) for name, speed in speeds.items()},
        driver,
        int(np.where(size == size.max(), abs(speeds[first]), -1).argmax()),
        _has_both_signs(torques[first][timed]),
        _has_both_signs(power),
    )


def _has_both_signs(values: Numbers) -> bool:
    return bool((values > 0).any() and (values < 0).any())
