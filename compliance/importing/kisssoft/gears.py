"""Carries over the teeth and the materials of a KISSsoft file."""

import math

from compliance.importing.draft import foreign_text, number_text
from compliance.importing.kisssoft.layout import Gear
from compliance.importing.kisssoft.maps import Code, maps
from compliance.importing.kisssoft.printout import Printout
from compliance.importing.kisssoft.transfer import Transfer


def state_gears(transfer: Transfer, rates_thinned_teeth: bool) -> None:
    """States the mesh and each gear."""
    keys, records, draft = maps().keys, transfer.records, transfer.draft
    records.meaning(maps().codes.accuracy_standard)
    _refuse_unlike_flanks(transfer)
    if transfer.layout.is_planetary:
        transfer.state(keys.planetary)
    transfer.state(keys.mesh)
    gears = transfer.layout.gears
    for gear in gears if transfer.layout.is_planetary else sorted(gears, key=lambda gear: gear.section != "pinion"):
        records.meaning(maps().codes.tool, gear.number)
        transfer.state(keys.member, gear)
        if gear.is_ring and not transfer.layout.is_planetary:
            draft.state((gear.section, "internal"), "true", f"the sign of {keys.names.teeth.format(gear=gear.number)}")
        if gear.is_ring and transfer.value(keys.cutter["tool.teeth"], gear):
            transfer.state(keys.cutter, gear)
        _state_material(transfer, gear)
    _state_thinning(transfer, rates_thinned_teeth)
    _state_web(transfer)
    _state_double_helix(transfer)
    _name_materials(transfer)
    for own, shared in keys.shared.items():
        draft.state_once([(gear.section, *own.split(".")) for gear in gears], tuple(shared.split(".")))


def _refuse_unlike_flanks(transfer: Transfer) -> None:
    transfer.records.meaning(maps().codes.flanks)
    names = [name for name in maps().keys.names.flank_angles if name in transfer.records]
    if len({round(transfer.records.number(name), 5) for name in names}) > 1:
        raise transfer.records.refusal(
            names[0], "the two flanks have different pressure angles", "Such teeth are not rated."
        )


def _state_material(transfer: Transfer, gear: Gear) -> None:
    names, codes, records = maps().keys.names, maps().codes, transfer.records

    def state(key: str, value: str, origin: str) -> None:
        transfer.draft.state(
            (gear.section, "material", key), value, origin.format(gear=gear.number), key == "core_hardness"
        )

    def state_hardness(key: str, name: str, scale: Code) -> None:
        if hardness := records.number(name.format(gear=gear.number), absent=0):
            state(key, number_text(hardness, records.meaning(scale, gear.number)), name)

    state("kind", kind := records.meaning(codes.material, gear.number), codes.material.names[0])
    if (quality := records.meaning(codes.quality, gear.number)) != "unstated":
        state("iso_quality", quality, codes.quality.names[0])
    state_hardness("hardness", names.hardness, codes.hardness_scale)
    if kind == "carburized-steel":
        state_hardness("core_hardness", names.core_hardness, codes.core_hardness_scale)
    transfer.state(maps().keys.material, gear)


def state_strengths(transfer: Transfer, printout: Printout | None) -> None:
    """Gives the endurance limits of the materials to the method: the lower ones, if the printout has others."""
    conflicts = []
    for name, key in maps().keys.strengths.items():
        row = maps().rows.rating[name]
        printed = {gear: float(text) for _, gear, text in printout.figures(row, transfer.layout)} if printout else {}
        for gear in transfer.layout.gears:
            if (limit := transfer.value(key, gear)) is None:
                continue
            origin, other = key.name.format(gear=gear.number), printed.get(gear, limit)
            if not math.isclose(other, limit, abs_tol=0.01):
                conflicts.append(
                    f"{name} of the {gear.section} is {other:g} {key.unit} there, and {limit:g} in the file"
                )
                limit, origin = min((limit, origin), (other, f"[{row.symbols[0]}]"))
            transfer.give(
                f"{name}.{gear.section}", number_text(limit, key.unit), "from the material in KISSsoft", origin
            )
    if conflicts:
        transfer.draft.remark(
            "check",
            f"The printout has another material than the file: {'; '.join(conflicts)}. The lower limits are rated, "
            "with the file's kind of material. Ask which is built.",
        )


def _name_materials(transfer: Transfer) -> None:
    """Keeps the names in a note, since a name in the design would bring the catalogue's properties with it."""
    sections: dict[str, list[str]] = {}
    for gear in transfer.layout.gears:
        name = maps().keys.names.material_name.format(gear=gear.number)
        if name in transfer.records and (material := foreign_text(transfer.records.text(name))):
            sections.setdefault(material, []).append(gear.section)
    if named := "; ".join(f"{material} ({', '.join(whose)})" for material, whose in sections.items()):
        transfer.draft.remark("check", f"Materials, rated with the properties that the file has: {named}.")


def _state_thinning(transfer: Transfer, is_rated: bool) -> None:
    names = {gear: maps().keys.names.lower_allowance.format(gear=gear.number) for gear in transfer.layout.gears}
    thinning = {gear: -transfer.records.number(name, absent=0) for gear, name in names.items()}
    thinning = {gear: amount for gear, amount in thinning.items() if amount > 0}
    if is_rated:
        for gear, amount in thinning.items():
            transfer.draft.state((gear.section, "tooth_thinning"), number_text(amount, "mm"), f"minus {names[gear]}")
    elif thinning:
        amounts = ", ".join(f"{gear.section} {number_text(amount, 'mm')}" for gear, amount in thinning.items())
        sentence = f"The tooth thinning ({amounts}), since the calculation is by a release of KISSsoft "
        sentence += f"up to {maps().keys.last_release_without_thinning}, which rates the nominal tooth."
        transfer.draft.remark("omitted", f"{sentence} State tooth_thinning to have it lower the root's safety.")


def _state_web(transfer: Transfer) -> None:
    """States the web of the larger gear of the first mesh, which is the one that our mesh stiffness takes."""
    names, records, mesh = maps().keys.names, transfer.records, transfer.layout.meshes[0]
    left_out = []
    for gear in transfer.layout.gears:
        web, face, rim = (
            records.number(name.format(gear=gear.number), absent=0)
            for name in (names.web_width, names.face_width, names.rim_diameter)
        )
        if not (rim and 0 < web < face):
            continue
        if gear in mesh.gears and gear != mesh.pinion and not gear.is_ring:
            origin = names.web_width.format(gear=gear.number)
            transfer.draft.state((gear.section, "web_width"), number_text(web, "mm"), origin, is_dispensable=True)
            left_out += ["the planet in its mesh with the ring"] if gear.section == "planet" else []
        else:
            left_out.append(f"the {gear.section}")
    if left_out:
        sentence = (
            f"The web of {' and of '.join(left_out)}. Our mesh stiffness takes only that of a mesh's larger gear."
        )
        transfer.draft.remark("omitted", sentence)


def _state_double_helix(transfer: Transfer) -> None:
    names, code, draft = maps().keys.names, maps().codes.double_helical, transfer.draft
    if transfer.records.meaning(code) == "false":
        return
    draft.state(("mesh", "double_helical"), "true", code.names[0])
    gap = max(transfer.records.number(name, absent=0) for name in names.gap_width)
    for gear in transfer.layout.gears if gap > 0 else ():
        name = names.face_width.format(gear=gear.number)
        draft.state(
            (gear.section, "face_width"),
            number_text(transfer.records.number(name) - gap, "mm"),
            f"{name}, less the gap",
        )
    draft.remark(
        "check", "The teeth are double helical. The file's face width is taken to hold both helices and the gap."
    )
