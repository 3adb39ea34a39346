"""States what cylindrical and bevel gears both have: a width, a finish and a material."""

from compliance.importing.draft import Draft
from compliance.importing.rexs.materials import state_material
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.reading import Reader
from compliance.importing.rexs.vocabulary import vocabulary


def state_blank(draft: Draft, member: str, gear: Component, reader: Reader) -> list[Component]:
    """States the width, the finish and the material. Returns the material's component."""
    reader.copy(draft, f"{member}.", vocabulary().keys.gear, gear)
    iso, din = (draft.entries.get((member, "accuracy", scale)) for scale in ("iso_grade", "din_grade"))
    if iso and din:
        finer = "din_grade" if int(str(din.value)) <= int(str(iso.value)) else "iso_grade"
        del draft.entries[member, "accuracy", finer]
    materials = state_material(draft, member, gear, reader)
    # One writer leaves a case depth on every gear.
    kind = draft.entries.get((member, "material", "kind"))
    if kind and kind.value not in vocabulary().materials.surface_hardened:
        draft.entries.pop((member, "case_depth"), None)
    return materials
