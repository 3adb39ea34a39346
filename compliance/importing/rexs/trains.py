"""Lines stages up as trains. A train ends wherever the power branches, or passes a stage that is not rated."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from compliance.importing.rexs.bodies import Bodies
from compliance.importing.rexs.drive import Drive
from compliance.importing.rexs.load_cases import load_ends
from compliance.importing.rexs.meshes import Stage
from compliance.importing.rexs.model import Component, Model
from compliance.importing.rexs.rated_stage import RatedStage

Train = list[RatedStage]


def plain_shafts(stages: Sequence[Stage], rigid: Bodies, model: Model) -> set[Component]:
    """Finds the bodies that only pass the power from one stage to another."""
    gears = [{part for mesh in stage.meshes for part in (mesh.pinion, mesh.gear, stage.component)} for stage in stages]
    on_body = Counter(body for parts in gears for body in {rigid.of(part) for part in parts})
    clutched = [side for joint, sides in model.relations("sides") if joint.is_a("clutch") for side in sides]
    return {body for body, count in on_body.items() if count == 2} - set(map(rigid.of, [*load_ends(model), *clutched]))


def find_trains(rated: Sequence[RatedStage], rigid: Bodies, drive: Drive | None, plain: set[Component]) -> list[Train]:
    """Lists the trains, the one with the most meshes first. It sets the driver of each stage that has none yet."""
    _guess_drivers(rated, rigid, plain)
    following: dict[RatedStage, RatedStage] = {}
    for before in rated:
        for after in rated:
            is_open = after is not before and before not in following and after not in following.values()
            if is_open and _passes_on(before, after, rigid, drive, plain):
                following[before] = after
    trains: list[Train] = []
    left = list(rated)
    # Stages that follow none come first. Any that are then left form a ring.
    for start in sorted(rated, key=lambda one: one in following.values()):
        line, link = [], start
        while link in left:
            left.remove(link)
            line.append(link)
            link = following.get(link, link)
        if line:
            trains.append(line)
    return sorted(trains, key=lambda train: -sum(2 if one.stage.kind == "planetary" else 1 for one in train))


def shares_idler(before: RatedStage, after: RatedStage) -> bool:
    """Tells whether the gear that one stage drives is the driver of the next."""
    return before.stage.members[before.driven] is after.stage.members[after.driver]


def _passes_on(
    before: RatedStage, after: RatedStage, rigid: Bodies, drive: Drive | None, plain: set[Component]
) -> bool:
    output, entry = before.stage.members[before.driven], after.stage.members[after.driver]
    is_plain_pair = all(
        one.stage.kind in ("cylindrical", "bevel") and len(one.stage.meshes) == 1 for one in (before, after)
    )
    if output is entry and not is_plain_pair:
        return False
    if not before.load or not after.load or not drive:
        is_alike = not before.load and not after.load and before.unsolved == after.unsolved
        return is_alike and rigid.of(output) is rigid.of(entry) and rigid.of(entry) in plain
    given, taken = before.load.torques[before.driven], after.load.torques[after.driver]
    return (
        all(shift.bodies[output] is shift.bodies[entry] or not given[shift.cases].any() for shift in drive.shifts)
        and np.allclose(given, taken, rtol=1e-9, atol=0)
        and math.isclose(before.loss_factor * before.efficiency, after.loss_factor)
    )


def _guess_drivers(rated: Sequence[RatedStage], rigid: Bodies, plain: set[Component]) -> None:
    """Has each line of stages whose flow is not known reduce the speed, with its worms driving."""
    left = [one for one in rated if not one.driver]

    def walk(start: RatedStage, member: str) -> Iterator[tuple[RatedStage, str]]:
        seen, step = set(), [(start, member)]
        while step:
            yield step[0]
            current, driver = step[0]
            seen.add(current)
            body = rigid.of(current.stage.members[current.other(driver)])
            unseen = (one for one in left if one not in seen and body in plain)
            step = [(one, name) for one in unseen for name in one.turning if rigid.of(one.stage.members[name]) is body]

    while left:
        end, driver = list(walk(left[0], left[0].turning[0]))[-1]
        line = list(walk(end, end.other(driver)))
        is_backwards = sum(_reduction(one, driver) for one, driver in line) < 0
        for one, driver in line:
            one.driver = "pinion" if one.stage.kind == "worm" else one.other(driver) if is_backwards else driver
            left.remove(one)


def _reduction(rated: RatedStage, driver: str) -> float:
    """Returns the logarithm of the ratio. The torques of sun, ring and carrier are as z_sun, z_ring and their sum."""
    first, last = rated.stage.meshes[0], rated.stage.meshes[-1]
    torques = dict(zip(("pinion", "gear"), first.teeth, strict=True))
    if rated.stage.kind == "planetary":
        sun = torques["pinion" if first.pinion is rated.stage.members["sun"] else "gear"]
        torques = {"sun": sun, "ring": last.teeth[1], "carrier": sun + last.teeth[1]}
    return math.log(torques[rated.other(driver)] / torques[driver])
