"""Declares the files in `rulesets/imports/kisssoft`, which say what KISSsoft's names mean."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

from compliance.importing.maps import load_map
from compliance.language.fields import Spec


class Key(Spec):
    """A record that becomes a design key."""

    name: str
    unit: str = ""
    radians: bool = False
    negative_for_ring: bool = False
    zero_is_unset: bool = False
    needed: bool = False
    dispensable: bool = False
    only: Literal["external", "ring"] | None = None


class Names(Spec):
    """The records that the code reads itself."""

    release: str
    closing: str
    teeth: str
    face_width: str
    rim_diameter: str
    web_width: str
    gap_width: list[str]
    flank_angles: list[str]
    lower_allowance: str
    material_name: str
    hardness: str
    core_hardness: str
    mean_stress_factor: str
    mesh_load_factor: str
    life: str
    torque: str
    speed: str
    carrier_speed: str
    bins: str
    shares: str
    torque_factors: str
    speed_factors: str


class Keys(Spec):
    """The records that become design keys, by those keys."""

    mesh: dict[str, Key]
    member: dict[str, Key]
    shared: dict[str, str]
    cutter: dict[str, Key]
    material: dict[str, Key]
    strengths: dict[str, Key]
    service: dict[str, Key]
    mounting: dict[str, Key]
    planetary: dict[str, Key]
    required: dict[str, Key]
    names: Names
    last_release_without_thinning: int


class Code(Spec):
    """One record or more whose values, joined by spaces, stand for a choice."""

    names: list[str]
    title: str
    means: dict[str, str]
    absent: str | None = None
    remedy: str = "Have the file saved with the usual setting, or type the design in."


class Codes(Spec):
    """All choices that are read."""

    module: Code
    method: Code
    material: Code
    hardness_scale: Code
    core_hardness_scale: Code
    quality: Code
    tool: Code
    accuracy_standard: Code
    flanks: Code
    tolerances: Code
    double_helical: Code
    required_by_size: Code
    first_gear_drives: Code
    spectrum: Code


class Factor(Spec):
    """A factor that the file stores."""

    name: str
    flag: str
    symbol: str = ""
    each: Literal["member"] | None = None
    given_as: str = ""


class Factors(Spec):
    """The stored factors, by our names."""

    factors: dict[str, Factor]
    for_long_life: list[str]
    long_life_cycles: float
    reversed_bending: float


class Row(Spec):
    """A row of the printout."""

    symbols: list[str]
    unit: str = ""
    label: str = ""
    exponent: str = ""
    each: Literal["member"] | None = None
    # Ours is one value for the mesh.
    printed_for_each_gear: bool = False
    needed: bool = False


class Rows(Spec):
    """The rows of the printout, by our names."""

    methods: dict[str, str]
    identity: dict[str, Row]
    geometry: dict[str, Row]
    rating: dict[str, Row]
    required: dict[str, str]


class Setting(Spec):
    """Something that bears on the rating and is not carried over."""

    what: str
    names: list[str]
    usual: float = 0
    # What to state instead.
    key: str = ""


class Settings(Spec):
    """All such settings."""

    settings: list[Setting]
    of_bins: list[Setting]
    always: list[str]
    of_every_pair: list[str]


@dataclass(frozen=True)
class Maps:
    """The five files."""

    keys: Keys
    codes: Codes
    factors: Factors
    rows: Rows
    settings: Settings


@cache
def maps() -> Maps:
    """Loads the maps."""
    return Maps(
        load_map("kisssoft/keys", Keys),
        load_map("kisssoft/codes", Codes),
        load_map("kisssoft/factors", Factors),
        load_map("kisssoft/printout", Rows),
        load_map("kisssoft/settings", Settings),
    )
