"""Tells which of our members and meshes each of a KISSsoft file's gears is."""

from dataclasses import dataclass

from compliance.importing.kisssoft.maps import maps
from compliance.importing.kisssoft.records import Records

_PARTS = ("sun", "planet", "ring")
_LARGEST_TEETH = 100_000


@dataclass(frozen=True)
class Gear:
    """A gear, by its number in the file and its section in the design."""

    number: int
    section: str
    teeth: int
    is_ring: bool


@dataclass(frozen=True)
class Mesh:
    """A mesh, with its gears in the file's order. Its `prefix` stands before the ids of its values."""

    number: int
    prefix: str
    gears: tuple[Gear, Gear]

    @property
    def pinion(self) -> Gear:
        """The smaller gear."""
        return min(self.gears, key=lambda gear: (gear.teeth, gear.is_ring))


@dataclass(frozen=True)
class Layout:
    """The gears of a pair or of a planetary stage."""

    gears: tuple[Gear, ...]
    meshes: tuple[Mesh, ...]

    @property
    def is_planetary(self) -> bool:
        """Whether it is a planetary stage."""
        return len(self.meshes) > 1

    @property
    def description(self) -> str:
        """What it is, for a title."""
        gears = self.gears if self.is_planetary else sorted(self.gears, key=lambda gear: gear.teeth)
        teeth = "/".join(str(gear.teeth) for gear in gears)
        return f"{'planetary stage' if self.is_planetary else 'pair'} of {teeth} teeth"


def read_layout(records: Records) -> Layout:
    """Reads the gears, or raises `InputError`."""
    is_planetary = records.meaning(maps().codes.module) == "planetary"
    names = [maps().keys.names.teeth.format(gear=number) for number in range(3 if is_planetary else 2)]
    teeth = [_teeth(records, name) for name in names]
    if is_planetary:
        if [number < 0 for number in teeth] != [False, False, True]:
            raise records.refusal(names[2], "the third gear of a planetary stage must be its only ring")
        sun, planet, ring = (Gear(number, _PARTS[number], abs(teeth[number]), number == 2) for number in range(3))
        return Layout(
            (sun, planet, ring), (Mesh(0, "sun-planet/", (sun, planet)), Mesh(1, "planet-ring/", (planet, ring)))
        )
    smaller = min(range(2), key=lambda number: (abs(teeth[number]), teeth[number] < 0))
    if teeth[smaller] < 0:
        raise records.refusal(names[smaller], "is negative, as for a ring, but this is the smaller gear")
    first, second = (
        Gear(number, "pinion" if number == smaller else "gear", abs(teeth[number]), teeth[number] < 0)
        for number in range(2)
    )
    return Layout((first, second), (Mesh(0, "", (first, second)),))


def _teeth(records: Records, name: str) -> int:
    number = records.number(name)
    if not (number.is_integer() and 0 < abs(number) <= _LARGEST_TEETH):
        raise records.refusal(name, f"{number:g} is not a number of teeth")
    return int(number)
