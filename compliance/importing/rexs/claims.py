"""Turns the results that a file stores into claims."""

from compliance.importing.draft import Draft
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.rated_stage import RatedStage
from compliance.importing.rexs.reading import Reader
from compliance.importing.rexs.vocabulary import Fields, vocabulary


def claim_results(draft: Draft, rated: RatedStage, prefix: str, reader: Reader) -> None:
    """Claims the stored results of a stage, whose ids start with `prefix`. Those that vary by load case are left."""
    stage, claims = rated.stage, vocabulary().claims

    def claim(fields: Fields, component: Component, mesh_name: str, member: str = "") -> None:
        for value_id, field in fields.items():
            if all(len(component.stated(name)) < 2 for name in field.names) and (
                found := reader.number(field, component)
            ):
                draft.claim(draft.program, f"{prefix}{mesh_name}{value_id}{member}", found.text, found.origin)

    if stage.kind == "planetary":
        meshes = dict(zip(("sun-planet/", "planet-ring/"), stage.meshes, strict=False))
    else:
        # The results for one half of a double helical pair are not those of the pair.
        meshes = {"": stage.meshes[0]} if stage.kind == "cylindrical" and len(stage.meshes) == 1 else {}
    for name, mesh in meshes.items():
        claim(claims.mesh | (claims.loaded_mesh if rated.load else {}), mesh.component, name)
        data = {ends[0]: ends[1] for ends in reader.model.links["gear_data"].get(mesh.component, ())}
        # Of a sun and a planet with the same teeth, the sun is the pinion.
        gears = sorted(mesh.members.values(), key=lambda gear: gear is not stage.members.get("sun"))
        members = dict(zip(mesh.members, gears, strict=True)) if mesh.teeth[0] == mesh.teeth[1] else mesh.members
        for member, gear in members.items():
            claim(claims.gear, gear, name, f".{member}")
            if rated.load and gear in data:
                claim(claims.loaded_gear, data[gear], name, f".{member}")
