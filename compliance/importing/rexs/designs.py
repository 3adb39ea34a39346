"""Makes a design of each part of a REXS model that can be rated."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePath

import numpy as np

from compliance.importing.draft import Draft, RemarkKind
from compliance.importing.rexs import limits
from compliance.importing.rexs.bodies import Bodies, rigid_bodies
from compliance.importing.rexs.claims import claim_results
from compliance.importing.rexs.drive import Drive, solve_drive
from compliance.importing.rexs.duty import state_duty
from compliance.importing.rexs.elimination import UnsolvedError
from compliance.importing.rexs.leftovers import listed, name_leftovers
from compliance.importing.rexs.meshes import Stage, find_meshes, find_stages
from compliance.importing.rexs.opening import open_model
from compliance.importing.rexs.rated_stage import RatedStage
from compliance.importing.rexs.reading import NotRatedError, Reader
from compliance.importing.rexs.roles import state_roles
from compliance.importing.rexs.stage_keys import stage_draft
from compliance.importing.rexs.stage_loads import held_member, stage_load
from compliance.importing.rexs.timing import Timing, read_timing
from compliance.importing.rexs.toothing import find_profile_shifts
from compliance.importing.rexs.trains import Train, find_trains
from compliance.importing.rexs.vocabulary import vocabulary
from compliance.importing.rexs.worm_losses import allow_for_worms
from compliance.importing.source import Source
from compliance.language.limits import MOST_ROWS

# The sections of a stage, in the order in which they are written.
_SECTIONS = ("acceptance", "duty", "planetary", "mesh", "pinion", "gear", "sun", "planet", "ring", "lubricant")


@dataclass(frozen=True)
class _Gearbox:
    """What the designs of one model share."""

    reader: Reader
    stages: Sequence[Stage]
    drive: Drive | None
    timing: Timing
    trains: Sequence[Train]
    not_rated: Sequence[str]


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
        gearbox = _Gearbox(reader, stages, drive, timing, find_trains(rated, stages, rigid, drive), not_rated)
        return [
            _design(train, gearbox, PurePath(source.name).name.rpartition(".rexs")[0] or source.name)
            for train in gearbox.trains
        ]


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


def _design(train: Train, gearbox: _Gearbox, name: str) -> Draft:
    reader, model = gearbox.reader, gearbox.reader.model
    span = " to ".join(dict.fromkeys((train[0].stage.name, train[-1].stage.name)))
    is_whole = len(train) == len(gearbox.stages)
    draft = Draft(name if is_whole else f"{name}, {span}", model.program)
    for sentence in gearbox.not_rated[: limits.MOST_NAMED_STAGES]:
        draft.remark("omitted", f"{sentence}.")
    if rest := gearbox.not_rated[limits.MOST_NAMED_STAGES :]:
        draft.remark("omitted", f"{len(rest)} further stages are not rated.")
    if others := [one.stage.name for other in gearbox.trains if other is not train for one in other]:
        draft.remark("omitted", f"Stages that are in another design of this import: {listed(others)}.")
    state_roles(train, gearbox.stages, gearbox.drive)
    stages = sum(map(len, gearbox.trains))
    state_duty(draft, train, gearbox.timing, min(MOST_ROWS, limits.MOST_RATED_BINS // stages))
    for one in train:
        prefix = ("train", one.stage.name) if len(train) > 1 else ()
        for key in sorted(one.draft.entries, key=lambda key: _SECTIONS.index(key[0])):
            draft.entries[*prefix, *key] = one.draft.entries[key]
    for one in train:
        claim_results(draft, one, f"{one.stage.name}/" if len(train) > 1 else "", reader)
    _gather_remarks(draft, train)
    name_leftovers(draft, train, [*model.all("unit")[:1], *model.all("casing")[:1]], reader)
    _remark_on_model(draft, train, gearbox)
    return draft


def _gather_remarks(draft: Draft, train: Train) -> None:
    """Makes each remark once, with the stages that it is about unless that is all of them."""
    stages: dict[tuple[RemarkKind, str], list[str]] = {}
    for one in train:
        for sentence, kind in one.draft.remarks.items():
            stages.setdefault((kind, sentence), []).append(one.stage.name)
    for (kind, sentence), names in stages.items():
        draft.remark(kind, sentence if len(names) == len(train) else f"{', '.join(names)}: {sentence}")


def _remark_on_model(draft: Draft, train: Train, gearbox: _Gearbox) -> None:
    draft.remark(
        "omitted",
        "Shafts, bearings and housing, and a rim that is modelled as a shaft. State mounting and any thin rim, or "
        "they are assumed.",
    )
    if (drive := gearbox.drive) and train[0].load:
        for doubt in drive.doubts:
            draft.remark("check", doubt)
        if drive.cases.has_other_shifts:
            draft.remark("omitted", "The gear shifts that no load case uses.")
        if any((torque * drive.flow.speeds[end] < 0).any() for end, torque in drive.flow.torques.items()):
            draft.remark(
                "check",
                "The file states the torque of an output, and no losses are added but a worm's. So the first stages "
                "carry some 1 to 2 % more for each stage that follows.",
            )
    version = gearbox.reader.model.version
    if ".".join(version.split(".")[:2]) not in vocabulary().types.versions:
        draft.remark(
            "check", f"The file's version of REXS, “{version}”, is not known. Compare the values with the model."
        )
