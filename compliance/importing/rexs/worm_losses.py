"""Allows for the friction of worms, which is too large to neglect where the file states the output's torque."""

from collections.abc import Sequence

from compliance.catalogue.rulesets import open_catalogue
from compliance.design.loading import load_design
from compliance.errors import InputError
from compliance.importing.draft import Draft, number_text
from compliance.importing.rexs.bodies import GROUND, Bodies
from compliance.importing.rexs.drive import Drive
from compliance.importing.rexs.meshes import Stage
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.rated_stage import RatedStage
from compliance.importing.source import Source
from compliance.importing.writing import design_text
from compliance.parsing.documents import parse_document
from compliance.record.assembly import make_record


def allow_for_worms(stages: Sequence[Stage], rated: Sequence[RatedStage], drive: Drive, source: Source) -> None:
    """Raises the torques before a worm by its losses, and drops the loads that cannot be known."""
    worms = {stage: _own(stage, rated) for stage in stages if stage.kind == "worm"}
    loads = {stage: own.load for stage, own in worms.items() if own}
    for worm, own in worms.items():
        sides = _sides(worm, stages, drive)
        front, back = sides.of(worm.members["pinion"]), sides.of(worm.members["gear"])
        before, behind = ([one for one in rated if sides.of(_moving(one)) is side] for side in (front, back))
        before, behind = ([one for one in side if one is not own] for side in (before, behind))
        itself, load = [own] if own else [], loads.get(worm)
        if load and (load.driver == "gear" or load.has_both_drivers):
            _drop([*before, *itself, *behind], f"the wheel of {worm.name} drives the worm, and that is not rated")
        elif any(sides.of(end) is back and torque.any() for end, torque in drive.flow.torques.items()):
            efficiency = _efficiency(own.draft, load.speeds["pinion"][load.heaviest], source) if own and load else None
            if own and efficiency:
                own.efficiency = efficiency
                for one in [*before, own]:
                    one.loss_factor /= efficiency
            else:
                _drop([*before, *itself], f"the torque is stated behind {worm.name}, whose efficiency is not known")


def _own(stage: Stage, rated: Sequence[RatedStage]) -> RatedStage | None:
    return next((one for one in rated if one.stage is stage), None)


def _moving(rated: RatedStage) -> Component:
    return rated.stage.members[rated.turning[0]]


def _sides(worm: Stage, stages: Sequence[Stage], drive: Drive) -> Bodies:
    """Joins all that passes power in any gear shift, but for one worm and its wheel."""
    joints = []
    for shift in drive.shifts:
        joints += [(part, body) for part, body in shift.bodies.items() if body is not GROUND]
        for mesh in (mesh for stage in stages if stage is not worm for mesh in stage.meshes):
            moving = [part for part, _ in drive.flow.coefficients[mesh] if shift.bodies[part] is not GROUND]
            joints += [(moving[0], part) for part in moving[1:]]
    return Bodies(joints)


def _drop(rated: Sequence[RatedStage], cause: str) -> None:
    for one in rated:
        one.load, one.unsolved, one.driver = None, one.unsolved or cause, ""


def _efficiency(worm: Draft, speed: float, source: Source) -> float | None:
    """Asks the geometry for the efficiency, so that the design later passes on just the torque that the file states."""
    trial = Draft("Worm", worm.program, {key: entry for key, entry in worm.entries.items() if key[0] != "acceptance"})
    trial.state(("duty", "speed"), number_text(speed, "rpm"))
    trial.state(("duty", "torque"), "1 N*m")
    trial.state(("methods",), ["geometry"])
    try:
        record = make_record(load_design(parse_document(design_text(trial, [source]), source.name), open_catalogue()))
    except InputError:
        return None
    values = record["methods"]["geometry"]["values"]
    efficiency = values["eta"].get("value") if "eta" in values else None
    return efficiency if isinstance(efficiency, float) and efficiency > 0 else None
