"""Finds a record's planetary stages, and lists the members of each with their speeds and torques."""

from dataclasses import dataclass
from itertools import pairwise

from compliance.presentation.values import GEOMETRY, MethodValues
from compliance.record_types import Record, ValueEntry
from compliance.value_ids import MethodId

# The mesh with the sun asks for the table of members, and for the drawing, by naming this under `figures`.
PLANETARY_FIGURE = "planetary"
MESHES = ("sun-planet", "planet-ring")
_COAXIAL = ("sun", "ring", "carrier")
_FUNCTIONS = {"held": "held", "input_member": "input", "output_member": "output"}
# The values that the table reads of the mesh with the sun.
MEMBER_VALUES = (
    *("planets", *_FUNCTIONS),
    *(f"{quantity}_{member}" for quantity in ("n", "T") for member in _COAXIAL),
    *(f"{quantity}.{member}" for quantity in ("z", "n") for member in ("pinion", "gear")),
)


@dataclass(frozen=True)
class Member:
    """One row of the table of members."""

    name: str
    function: str
    teeth: ValueEntry | None
    # A planet's is relative to the carrier.
    speed: ValueEntry | None
    torque: ValueEntry | None


@dataclass(frozen=True)
class PlanetaryStage:
    """The geometry of a planetary stage's two meshes."""

    # Its name in the train, or empty; and the names of its meshes as stages.
    name: str
    meshes: tuple[str, str]
    with_sun: MethodValues
    with_ring: MethodValues
    # The members that the sun and the planet are in their mesh.
    sun: str
    planet: str

    def members(self) -> list[Member]:
        """Lists the sun, the planets, the ring and the carrier."""
        stage = self.with_sun.limited_to(MEMBER_VALUES)
        functions = {stage.choice(name): function for name, function in _FUNCTIONS.items()}
        teeth = {"sun": stage.get(f"z.{self.sun}"), "ring": self.with_ring.get("z.gear")}

        def coaxial(name: str) -> Member:
            speed, torque = stage.get(f"n_{name}"), stage.get(f"T_{name}")
            return Member(name.capitalize(), functions.get(name, ""), teeth.get(name), speed, torque)

        sun, ring, carrier = map(coaxial, _COAXIAL)
        count = f"{stage['planets']:g} " if "planets" in stage else ""
        planet = stage.get(f"z.{self.planet}"), stage.get(f"n.{self.planet}")
        return [sun, Member("Planet", f"{count}on the carrier", *planet, None), ring, carrier]


def planetary_stages(record: Record) -> list[PlanetaryStage]:
    """Lists the planetary stages, from the input to the output."""
    geometries = [key for key in record["methods"] if MethodId.parse(key).ruleset == GEOMETRY]
    stages = []
    for keys in pairwise(geometries):
        with_sun, with_ring = (record["methods"][key] for key in keys)
        if PLANETARY_FIGURE in with_sun["figures"]:
            members = {part: member for member, part in with_sun["member_names"].items()}
            meshes, values = (with_sun["stage"], with_ring["stage"]), (MethodValues.of(record, key) for key in keys)
            name = MethodId.parse(with_sun["stage"]).stage
            stages.append(PlanetaryStage(name, meshes, next(values), next(values), members["sun"], members["planet"]))
    return stages
