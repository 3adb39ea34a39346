"""Lists a train's shafts, with the gears, the speed and the torque of each."""

from dataclasses import dataclass

from compliance.presentation.planetary import planetary_stages
from compliance.presentation.values import MethodValues
from compliance.record_types import Record, ValueEntry

# A ruleset asks for the table of shafts, and for the diagram, by naming this under `figures`.
TRAIN_FIGURE = "train"
# The values that the table reads of each stage.
SHAFT_VALUES = ("z_in", "z_out", "n_in", "n_out", "T_in", "T_out", "i_total", "sense_out", "link")
# Those that only a planetary stage has.
PLANETARY_VALUES = ("input_member", "output_member")
_SENSES = {"same": "same as input", "opposite": "opposite to input", "across": "on another axis"}


@dataclass(frozen=True)
class Shaft:
    """One row of the table of shafts."""

    number: int
    # Its gears, by stage and teeth.
    carries: str
    # An idler's shaft has no torque, and a rack neither speed nor torque.
    speed: ValueEntry | None
    torque: ValueEntry | None
    ratio: ValueEntry | None
    sense: str


def stages(record: Record) -> dict[str, MethodValues]:
    """Gives the values of each stage by its name, or nothing if the design is no train.

    A planetary stage has those of its mesh with the sun.
    """
    planetary = planetary_stages(record)
    names = {mesh: "" for stage in planetary for mesh in stage.meshes} | {one.meshes[0]: one.name for one in planetary}
    return {
        name: MethodValues.of(record, key)
        for key, method in record["methods"].items()
        if TRAIN_FIGURE in method["figures"] and (name := names.get(method["stage"], method["stage"]))
    }


def shafts(record: Record) -> list[Shaft]:
    """Lists the shafts from the input to the output, or none if the design is no train."""
    listed = [(name, stage.limited_to((*SHAFT_VALUES, *PLANETARY_VALUES))) for name, stage in stages(record).items()]
    if not listed:
        return []
    name, first = listed[0]
    rows = [Shaft(1, _gear(name, first, "z_in"), first.get("n_in"), first.get("T_in"), None, "input")]
    for (name, stage), following in zip(listed, [*listed[1:], None], strict=True):
        if "z_out" not in stage and "output_member" not in stage:
            continue
        carries, torque = _gear(name, stage, "z_out"), stage.get("T_out")
        if following and is_driven_by_idler(following[1]):
            carries, torque = f"{carries}, idler", None
        elif following:
            carries = f"{carries}; {_gear(*following, 'z_in')}"
        sense = _SENSES.get(stage.choice("sense_out"), "")
        rows.append(Shaft(len(rows) + 1, carries, stage.get("n_out"), torque, stage.get("i_total"), sense))
    return rows


def is_driven_by_idler(stage: MethodValues) -> bool:
    """Tells whether a stage's driver is the driven gear of the stage before."""
    return stage.choice("link") == "idler"


def _gear(stage: str, values: MethodValues, teeth: str) -> str:
    if member := values.choice("input_member" if teeth == "z_in" else "output_member"):
        return f"{member} (stage “{stage}”)"
    return f"z = {values[teeth]:g} (stage “{stage}”)" if teeth in values else f"stage “{stage}”"
