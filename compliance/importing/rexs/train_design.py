"""Puts the stages of a train, its duty and the remarks on it together as one design."""

from collections.abc import Sequence
from dataclasses import dataclass

from compliance.importing.draft import Draft, RemarkKind
from compliance.importing.rexs import limits
from compliance.importing.rexs.claims import claim_results
from compliance.importing.rexs.drive import Drive
from compliance.importing.rexs.duty import state_duty
from compliance.importing.rexs.leftovers import listed, name_leftovers
from compliance.importing.rexs.meshes import Stage
from compliance.importing.rexs.reading import Reader
from compliance.importing.rexs.roles import state_roles
from compliance.importing.rexs.timing import Timing
from compliance.importing.rexs.trains import Train
from compliance.importing.rexs.vocabulary import vocabulary
from compliance.language.limits import MOST_ROWS

# The sections of a stage, in the order in which they are written.
_SECTIONS = ("acceptance", "duty", "planetary", "mesh", "pinion", "gear", "sun", "planet", "ring", "lubricant")


@dataclass(frozen=True)
class Gearbox:
    """What the designs of one model share."""

    reader: Reader
    stages: Sequence[Stage]
    drive: Drive | None
    timing: Timing
    trains: Sequence[Train]
    not_rated: Sequence[str]


def train_draft(train: Train, gearbox: Gearbox, name: str) -> Draft:
    """Makes the design of one train. A lone stage gives a plain design."""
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
        one.draft.state_once([(member, "face_width") for member in _gears_of(one.draft)], ("mesh", "face_width"))
        for key in sorted(one.draft.entries, key=lambda key: _SECTIONS.index(key[0])):
            draft.entries[*prefix, *key] = one.draft.entries[key]
    for one in train:
        claim_results(draft, one, f"{one.stage.name}/" if len(train) > 1 else "", reader)
    _gather_remarks(draft, train)
    if ("duty", "life") not in draft.entries and ("duty", "spectrum") in draft.entries:
        _list_hidden_gaps(draft, train)
    name_leftovers(draft, train, [*model.all("unit")[:1], *model.all("casing")[:1]], reader)
    _remark_on_model(draft, train, gearbox)
    return draft


def _gears_of(stage: Draft) -> list[str]:
    return [key[0] for key in stage.entries if key[1:] == ("teeth",)]


def _gather_remarks(draft: Draft, train: Train) -> None:
    """Makes each remark once, with the stages that it is about unless that is all of them."""
    stages: dict[tuple[RemarkKind, str], list[str]] = {}
    for one in train:
        for sentence, kind in one.draft.remarks.items():
            stages.setdefault((kind, sentence), []).append(one.stage.name)
    for (kind, sentence), names in stages.items():
        draft.remark(kind, sentence if len(names) == len(train) else f"{', '.join(names)}: {sentence}")


def _list_hidden_gaps(draft: Draft, train: Train) -> None:
    """Lists what the checks of a spectrum ask for only once it has a life."""
    stated = [{step for key in one.draft.entries for step in key} for one in train if one.stage.kind != "worm"]
    for step, key in (("accuracy", "accuracy.iso_grade"), ("viscosity_40", "lubricant.viscosity_40")):
        if any(step not in steps for steps in stated):
            draft.remark("missing", f"State {key}.")


def _remark_on_model(draft: Draft, train: Train, gearbox: Gearbox) -> None:
    draft.remark(
        "omitted",
        "Shafts, bearings and housing. A typical mounting is assumed, and solid gears unless a rim is stated.",
    )
    if (drive := gearbox.drive) and train[0].load:
        for doubt in drive.doubts:
            draft.remark("check", doubt)
        if drive.cases.has_other_shifts:
            draft.remark("omitted", "The gear shifts that no load case uses.")
        states_output = any((torque * drive.flow.speeds[end] < 0).any() for end, torque in drive.flow.torques.items())
        if states_output and any(stage.kind != "worm" for stage in gearbox.stages):
            draft.remark(
                "check",
                "The file states the torque of an output, and only the losses of worms are added. The input really "
                "carries some 1 to 2 % more for each other stage.",
            )
    version = gearbox.reader.model.version
    if ".".join(version.split(".")[:2]) not in vocabulary().types.versions:
        draft.remark(
            "check", f"The file's version of REXS, “{version}”, is not known. Compare the values with the model."
        )
