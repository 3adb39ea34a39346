"""States the keys of one cylindrical gear."""

import math
import re

from compliance.importing.draft import Draft, number_text
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.reading import NotRatedError, Reader, Reading, state, worked_out
from compliance.importing.rexs.toothing import Toothing
from compliance.importing.rexs.vocabulary import vocabulary

_THICKNESS_SERIES = re.compile(r"(a|ab|b|bc|c|cd|d|e|f|g|h)(2[1-9]|30)")
_MOST_PROTUBERANCE = 0.2
# No tip lies further than this many modules from the reference circle: the largest shift and addendum.
_FURTHEST_TIP = 5
# In mm. Less than this is rounding.
_LEAST_CHAMFER = 0.005


def state_cylindrical_gear(
    draft: Draft, member: str, gear: Component, toothing: Toothing, reader: Reader
) -> list[Component]:
    """States all but the teeth, the shift and the material. Returns the further components that were read."""
    keys, flanks = vocabulary().keys, reader.model.linked("flanks", gear)
    reader.copy(draft, f"{member}.", keys.flank, *flanks, gear)
    if not gear.is_a("ring"):
        reader.copy(draft, f"{member}.", keys.external_gear, gear)
    _state_tip(draft, member, gear, toothing, reader)
    _state_usable_tip(draft, member, gear, toothing, reader)
    _state_thickness(draft, member, gear, reader)
    return [*_state_tool(draft, member, gear, toothing, reader), *_state_reliefs(draft, member, flanks, reader)]


def _state_tip(draft: Draft, member: str, gear: Component, toothing: Toothing, reader: Reader) -> None:
    teeth, module = toothing.mesh.teeth[gear is toothing.mesh.gear], toothing.module.number
    tip, diameter = reader.number("tip_diameter", gear), toothing.diameter(teeth)
    addendum = reader.number("addendum", *reader.model.linked("flanks", gear))
    # A ring's tips may well lie inside its base circle. That is a fault of the gear, which its rating must show.
    is_below = tip and not gear.is_a("ring") and tip.number <= toothing.base_diameter(teeth)
    if tip and (is_below or abs(tip.number - diameter) > 2 * _FURTHEST_TIP * module):
        where = "below the base circle" if tip.number < diameter else "far beyond the teeth"
        draft.remark(
            "omitted", f"The {member}'s tip diameter of {tip.text}, which is {where}. A standard tip is taken."
        )
    elif tip:
        state(draft, f"{member}.tip_diameter", tip)
        return
    if addendum and addendum.number != 1:
        draft.remark("omitted", f"The {member}'s addendum of {addendum.text} modules. State its tip_diameter.")


def _state_usable_tip(draft: Draft, member: str, gear: Component, toothing: Toothing, reader: Reader) -> None:
    """States a chamfer for a flank that ends short of the tip, unless the file has one that is as large."""
    in_meshes = reader.model.links["gear_data"].get(toothing.mesh.component, ())
    parts = [gear, *reader.model.linked("flanks", gear), *(ends[1] for ends in in_meshes if ends[0] is gear)]
    ends, outwards = [reader.number("usable_tip", part) for part in parts], -1 if gear.is_a("ring") else 1
    if not (usable := min(filter(None, ends), key=lambda end: outwards * end.number, default=None)):
        return
    tip = reader.number("tip_diameter", gear) if (member, "tip_diameter") in draft.entries else None
    chamfer = reader.number(vocabulary().keys.flank["tip_chamfer"], *parts)
    teeth, module = toothing.mesh.teeth[gear is toothing.mesh.gear], toothing.module.number
    height = outwards * (tip.number - usable.number) / 2 if tip else 0
    if not tip and abs(usable.number - toothing.diameter(teeth)) < 2 * _FURTHEST_TIP * module:
        draft.entries.pop((member, "tip_chamfer"), None)
        state(draft, f"{member}.tip_diameter", usable)
    elif not tip or height > module:
        draft.remark("omitted", f"The {member}'s usable tip diameter of {usable.text}, which does not fit its teeth.")
    elif height > (chamfer.number if chamfer else 0) + _LEAST_CHAMFER:
        state(draft, f"{member}.tip_chamfer", worked_out(round(height, 4), "mm", usable.origin))


def _state_thickness(draft: Draft, member: str, gear: Component, reader: Reader) -> None:
    limits = list(filter(None, (reader.number(name, gear) for name in ("upper_allowance", "lower_allowance"))))
    series = reader.word("thickness_series", gear)
    if thinnings := sorted({abs(limit.number) for limit in limits}):
        text = "-".join(f"{thinning:.7f}".rstrip("0").rstrip(".") for thinning in thinnings)
        state(draft, f"{member}.tooth_thinning", Reading(0, f"{text} mm", f"minus {limits[0].origin}"))
    elif series and _THICKNESS_SERIES.fullmatch(series.text):
        state(draft, f"{member}.thickness_tolerance", series)
    elif series:
        draft.remark("omitted", f"The {member}'s tooth thickness tolerance, which is no series of DIN 3967.")


def _state_tool(draft: Draft, member: str, gear: Component, toothing: Toothing, reader: Reader) -> list[Component]:
    """States the first tool, which cuts the root. Returns it, its like on the other flank, and all settings."""
    model, keys, prefix = reader.model, vocabulary().keys, f"{member}."
    flanks = model.linked("flanks", gear)
    steps = [model.linked("references", gear), *(model.linked("tools", flank) for flank in flanks)]
    firsts = [next((part for part in parts if part.is_a("rack_tool") or part.is_a("cutter")), None) for parts in steps]
    tools = list(dict.fromkeys(filter(None, firsts)))
    stated = []
    for tool in tools:
        own = Draft("", "")
        reader.copy(own, prefix, keys.tool_lengths, tool)
        reader.copy(own, prefix, keys.tool, tool)
        if tool.is_a("cutter"):
            reader.copy(own, prefix, keys.cutter, tool)
            reader.pass_over(["tip_diameter", "shift_length"], tool)
        stated.append({key: entry.value for key, entry in own.entries.items()})
        draft.entries |= own.entries
        for name, of_gear in (("module", toothing.module), ("pressure_angle", toothing.pressure_angle)):
            of_tool = reader.number(name, tool)
            if of_tool and of_gear and not math.isclose(of_tool.number, of_gear.number, rel_tol=1e-4):
                draft.remark(
                    "omitted", f"The {name.replace('_', ' ')} of the {member}'s tool, which is not the gear's."
                )
    if any(other != stated[0] for other in stated):
        raise NotRatedError(f"the two flanks of gear {gear.id} are cut by different tools")
    radius = draft.entries.get((member, "tool", "tip_radius"))
    if not tools:
        draft.remark("missing", "The tool's addendum and tip radius, if they are not 1.25 and 0.38 modules.")
    elif radius and radius.value in ("0", "0 mm"):
        draft.remark("check", f"The {member}'s tool has a tip radius of 0, which may be a default. State the real one.")
    if protuberance := reader.number("protuberance", *flanks):
        coefficient = protuberance.number / toothing.module.number
        if coefficient <= _MOST_PROTUBERANCE:
            state(draft, f"{prefix}tool.protuberance", worked_out(coefficient, "", protuberance.origin))
        else:
            draft.remark("omitted", f"The {member}'s protuberance of {number_text(coefficient, 'modules', 3)}.")
    return [*tools, *(part for parts in steps for part in parts if part.is_a("settings"))]


def _state_reliefs(draft: Draft, member: str, flanks: list[Component], reader: Reader) -> list[Component]:
    """States a relief that both flanks have, as the smaller of the two since it earns a credit."""
    read = []
    for name in ("tip_relief", "root_relief"):
        reliefs = [relief for flank in flanks for relief in reader.model.linked("references", flank, name)[:1]]
        depths = list(filter(None, (reader.number(name, relief) for relief in reliefs)))
        if depths and len(depths) == len(flanks):
            state(draft, f"{member}.{name}", min(depths, key=lambda depth: depth.number))
            read += reliefs
    return read
