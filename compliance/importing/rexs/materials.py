"""States the material of a gear."""

from compliance.catalogue.rulesets import open_catalogue
from compliance.design.material_names import NameReader
from compliance.errors import UnplacedError
from compliance.importing.draft import Draft
from compliance.importing.rexs.assembling import plain_name
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.reading import Reader, Reading, state
from compliance.importing.rexs.vocabulary import vocabulary


def state_material(draft: Draft, member: str, gear: Component, reader: Reader) -> list[Component]:
    """States the keys under `material`, and returns the component that they come from, if there is one."""
    materials = reader.model.linked("references", gear, "material")[:1]
    kind = _state_identity(draft, member, materials, reader)
    if kind == "thermoplastic":
        # A writer may have left the figures of a steel on it.
        draft.remark("omitted", "The strengths of a plastic gear. ISO 6336 does not rate it; see docs/materials.md.")
        reader.pass_over(vocabulary().keys.material.values(), gear, *materials)
        return []
    reader.copy(draft, f"{member}.", vocabulary().keys.material, gear, *materials)
    # This is sigma_FE, which is twice sigma_Flim. If the two disagree, the lower counts.
    root = reader.number("root_strength", gear, *materials)
    nominal = reader.number(vocabulary().keys.material["material.sigma_Flim"], gear, *materials)
    if root and (not nominal or root.number < 1.99 * nominal.number):
        draft.entries.pop((member, "material", "sigma_Flim"), None)
        state(draft, f"{member}.material.sigma_FE", root)
    if kind:
        _state_hardness(draft, member, kind, materials, reader)
    return materials


def _state_identity(draft: Draft, member: str, materials: list[Component], reader: Reader) -> str:
    """States the kind, and the name if the catalogue has it as that kind. Returns the kind, or nothing."""
    table = vocabulary().materials
    designation, treatment, category = (
        reader.word(name, *materials) for name in ("designation", "treatment", "category")
    )
    if category and category.text in table.categories:
        state(draft, f"{member}.material.kind", Reading(0, table.categories[category.text], category.origin))
        return table.categories[category.text]
    written = plain_name(designation.text) if designation else ""
    kind = table.kinds.get(treatment.text, "") if treatment else ""
    listed_kind = _listed_kind(written, kind) if written else ""
    # REXS has no type for a bronze, so a writer leaves that of a steel on it.
    if listed_kind and listed_kind not in table.kinds.values():
        kind = ""
    if designation and listed_kind and kind in ("", listed_kind):
        state(draft, f"{member}.material.name", Reading(0, written, designation.origin))
        if not kind:
            draft.remark("check", f"The material “{written}” is taken as {listed_kind}, by its name alone.")
    elif written:
        without = "is not in the catalogue, and the file does not tell its kind"
        remark = f"is rated by its kind, {kind}, and the file's figures" if kind else without
        draft.remark("check", f"The material “{written}” {remark}.")
    if treatment and kind:
        state(draft, f"{member}.material.kind", Reading(0, kind, treatment.origin))
        if caution := table.cautions.get(treatment.text):
            draft.remark("check", caution)
    return kind or listed_kind


def _listed_kind(name: str, kind: str) -> str:
    """Returns the kind that the catalogue has for a name, or nothing. A stated kind selects among its treatments."""
    try:
        named = NameReader(open_catalogue(), lambda _: None, {"kind": kind} if kind else {}).read(name)
    except UnplacedError:
        return ""
    return named.material.kind if named.is_listed and not named.figures else ""


def _state_hardness(draft: Draft, member: str, kind: str, materials: list[Component], reader: Reader) -> None:
    is_hardened = kind in vocabulary().materials.surface_hardened
    scales = ("vickers", "rockwell", "brinell") if is_hardened else ("brinell", "rockwell")
    if hardness := _first(scales, materials, reader):
        state(draft, f"{member}.material.hardness", hardness)
        reader.pass_over(("vickers", "rockwell", "brinell"), *materials)
    core = _first(("core_brinell", "core_rockwell"), materials, reader) if is_hardened else None
    state(draft, f"{member}.material.core_hardness", core)
    if core or not is_hardened:
        reader.pass_over(["core_vickers"], *materials)


def _first(scales: tuple[str, ...], materials: list[Component], reader: Reader) -> Reading | None:
    return next(filter(None, (reader.number(scale, *materials) for scale in scales)), None)
