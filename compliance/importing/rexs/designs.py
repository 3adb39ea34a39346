"""Makes a design of each part of a REXS model that can be rated."""

from collections.abc import Sequence

import numpy as np

from compliance.importing.draft import Draft
from compliance.importing.rexs import limits
from compliance.importing.rexs.bodies import Bodies, rigid_bodies
from compliance.importing.rexs.drive import Drive, solve_drive
from compliance.importing.rexs.elimination import UnsolvedError
from compliance.importing.rexs.leftovers import listed
from compliance.importing.rexs.meshes import Stage, find_meshes, find_stages
from compliance.importing.rexs.opening import open_model
from compliance.importing.rexs.rated_stage import RatedStage
from compliance.importing.rexs.reading import NotRatedError, Reader
from compliance.importing.rexs.stage_keys import stage_draft
from compliance.importing.rexs.stage_loads import held_member, stage_load
from compliance.importing.rexs.timing import Timing, read_timing
from compliance.importing.rexs.toothing import find_profile_shifts
from compliance.importing.rexs.train_design import Gearbox, train_draft
from compliance.importing.rexs.trains import find_trains, plain_shafts
from compliance.importing.rexs.worm_losses import allow_for_worms
from compliance.importing.source import Source


def rexs_drafts(source: Source) -> list[Draft]:
    """Reads a model into designs, the most substantial first, or raises `InputError`."""
    reader = Reader(open_model(source))
    rigid = rigid_bodies(reader)
    stages = _stages(source, rigid, reader)
    timing = read_timing(reader)
    # A load that overflows is not finite, and is then treated as one that is not known.
    with np.errstate(all="ignore"):
        try:
            drive, unsolved = solve_drive(stages, rigid, reader), ""
        except UnsolvedError as error:
            drive, unsolved = None, str(error)
        rated, not_rated = _rated_stages(stages, rigid, drive, reader)
        if not rated:
            cause = f"has no stage that can be rated. {listed(not_rated, separator='. ')}"
            raise source.refusal(cause, "docs/rexs.md lists the stages that are read.")
        for one in rated:
            _find_load(one, drive, timing, unsolved)
        if drive:
            allow_for_worms(stages, rated, drive, source)
        trains = find_trains(rated, rigid, drive, plain_shafts(stages, rigid, reader.model))
        gearbox = Gearbox(reader, stages, drive, timing, trains, not_rated)
        return [train_draft(train, gearbox, source.stem) for train in gearbox.trains]


def _stages(source: Source, rigid: Bodies, reader: Reader) -> list[Stage]:
    if sum(not stage.is_a("joint") for stage, _ in reader.model.relations("gears")) > limits.MOST_MESHES:
        raise source.refusal(f"has more than {limits.MOST_MESHES} meshes", "Export a smaller part of it.")
    if not (meshes := find_meshes(reader)):
        raise source.refusal("is a REXS model without a gear stage", "Export a model that has gears in mesh.")
    return find_stages(meshes, rigid, reader)


def _rated_stages(
    stages: Sequence[Stage], rigid: Bodies, drive: Drive | None, reader: Reader
) -> tuple[list[RatedStage], list[str]]:
    """Returns the stages that can be rated, and a sentence on each other one."""
    found = find_profile_shifts([mesh for stage in stages for mesh in stage.meshes], reader)
    casings = reader.model.all("casing")[:1]
    rated: list[RatedStage] = []
    not_rated = []
    for stage in stages:
        try:
            if len(rated) == limits.MOST_RATED_STAGES:
                raise NotRatedError(f"at most {limits.MOST_RATED_STAGES} stages of a model are imported")
            draft, attached = stage_draft(stage, found, casings, reader)
            held = held_member(stage, rigid, drive) if stage.kind == "planetary" else ""
            rated.append(RatedStage(stage, draft, attached, held))
        except NotRatedError as error:
            not_rated.append(f"Stage {stage.name} is not rated: {error}")
    return rated, not_rated


def _find_load(rated: RatedStage, drive: Drive | None, timing: Timing, unsolved: str) -> None:
    rated.unsolved = unsolved
    if drive and rated.stage.kind == "planetary" and not rated.held:
        rated.unsolved = "the speeds of the stage are not determined"
    elif drive:
        try:
            rated.load = stage_load(rated.stage, rated.turning, drive, timing.shares > 0)
            rated.driver = rated.load.driver
        except UnsolvedError as error:
            rated.unsolved = str(error)
