"""Finds the meshes of a model, and the stages that they make."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from compliance.importing.rexs.assembling import plain_name
from compliance.importing.rexs.bodies import Bodies
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.reading import Reader

Kind = Literal["cylindrical", "bevel", "worm", "planetary"]
_KINDS: dict[str, Kind] = {"cylindrical": "cylindrical", "bevel": "bevel", "worm_stage": "worm"}
_LONGEST_NAME = 32


@dataclass(frozen=True, eq=False)
class Mesh:
    """Two gears in mesh. The pinion is the worm, the mate of a ring, or the smaller. Unknown teeth are 0."""

    component: Component
    kind: Kind | None
    pinion: Component
    gear: Component
    teeth: tuple[int, int]
    # The planetary stage that it belongs to, which also stands for the carrier.
    planetary: Component | None

    @property
    def members(self) -> dict[str, Component]:
        """Its gears, by the names that a design has for them."""
        return {"pinion": self.pinion, "gear": self.gear}

    def mate(self, gear: Component) -> Component:
        """Returns the other gear."""
        return self.gear if gear is self.pinion else self.pinion


@dataclass(frozen=True, eq=False)
class Stage:
    """What a design rates as one: a pair, the two halves of a double helical pair, or a planetary stage."""

    component: Component
    kind: Kind | None
    # Of a planetary stage: each planet's mesh with the sun, and then its mesh with the ring.
    meshes: Sequence[Mesh]
    # The pinion and the gear; or the sun, the ring and the carrier. Empty for planets of any other arrangement.
    members: dict[str, Component]
    name: str = ""


def find_meshes(reader: Reader) -> list[Mesh]:
    """Lists the meshes. A spline has the same relation, and is none."""
    model = reader.model
    owners = {part: stage for stage in model.all("planetary") for part in model.linked("parts", stage)}
    meshes = []
    for component, gears in model.relations("gears"):
        if not component.is_a("joint"):
            teeth = {gear: int(reading.number) if (reading := reader.number("teeth", gear)) else 0 for gear in gears}
            pinion, gear = sorted(gears, key=lambda one: (one.is_a("ring"), not one.is_a("worm"), teeth[one]))
            kind = next((kind for role, kind in _KINDS.items() if component.is_a(role)), None)
            meshes.append(Mesh(component, kind, pinion, gear, (teeth[pinion], teeth[gear]), owners.get(component)))
    return meshes


def find_stages(meshes: Sequence[Mesh], bodies: Bodies, reader: Reader) -> list[Stage]:
    """Groups the meshes into stages, each with a name of its own."""
    groups: dict[object, list[Mesh]] = {}
    for mesh in meshes:
        shafts = (bodies.of(mesh.pinion), bodies.of(mesh.gear), mesh.teeth)
        groups.setdefault(mesh.planetary or shafts, []).append(mesh)
    stages = [stage for group in groups.values() for stage in _stages_of(group, reader)]
    names = [_name(stage) for stage in stages]
    counts = Counter(names)
    return [
        replace(stage, name=name if counts[name] == 1 else f"{name}_{place}")
        for place, (stage, name) in enumerate(zip(stages, names, strict=True), 1)
    ]


def _stages_of(group: Sequence[Mesh], reader: Reader) -> Iterator[Stage]:
    if planetary := group[0].planetary:
        yield _planetary(planetary, group)
    elif _is_double_helical(group, reader):
        yield Stage(group[0].component, group[0].kind, group, group[0].members)
    else:
        yield from (Stage(mesh.component, mesh.kind, [mesh], mesh.members) for mesh in group)


def _is_double_helical(group: Sequence[Mesh], reader: Reader) -> bool:
    """Tells whether like meshes between two shafts are two of opposite hands, since REXS has no double helix."""
    if len(group) != 2 or any(mesh.kind != "cylindrical" for mesh in group):
        return False
    first, second = (reader.number("helix_angle", mesh.pinion) for mesh in group)
    return bool(first and second and first.number and abs(first.number + second.number) < 1e-6)


def _planetary(component: Component, group: Sequence[Mesh]) -> Stage:
    with_ring = {mesh.pinion: mesh for mesh in group if mesh.gear.is_a("ring")}
    others = [mesh for mesh in group if not mesh.gear.is_a("ring")]
    with_sun = {gear: mesh for mesh in others for gear in (mesh.pinion, mesh.gear) if gear in with_ring}
    suns, rings = {mesh.mate(planet) for planet, mesh in with_sun.items()}, {mesh.gear for mesh in with_ring.values()}
    is_simple = len(suns) == len(rings) == 1 and len(with_ring) == len(with_sun) == len(others) == len(group) / 2
    if not is_simple or not suns.isdisjoint(with_ring) or any(mesh.kind != "cylindrical" for mesh in group):
        return Stage(component, "planetary", group, {})
    meshes = [mesh for planet in with_ring for mesh in (with_sun[planet], with_ring[planet])]
    return Stage(component, "planetary", meshes, {"sun": suns.pop(), "ring": rings.pop(), "carrier": component})


def _name(stage: Stage) -> str:
    """Makes a name as the author knows the stage. It ends in a number, so that no word of a design is taken."""
    spelt = (
        unicodedata.normalize("NFKD", plain_name(stage.component.name).casefold()).encode("ascii", "ignore").decode()
    )
    name = "-".join(re.findall(r"[a-z0-9]+", spelt))[:_LONGEST_NAME].rstrip("-")
    if not name[:1].isalpha():
        name = f"stage-{name}".rstrip("-")
    return name if name[-1].isdigit() else f"{name}-{abs(stage.component.id)}"
