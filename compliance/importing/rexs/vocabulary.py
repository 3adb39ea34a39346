"""Loads the maps from the names of REXS to ours, which are in `rulesets/imports/rexs`."""

from dataclasses import dataclass
from functools import cache

from compliance.importing.maps import load_map
from compliance.language.fields import POSITIVE, Range, Spec


class Field(Spec):
    """One attribute under all its names, and how to read it. `keys.yaml` explains the fields."""

    names: tuple[str, ...]
    unit: str = ""
    range: Range = POSITIVE
    highest: bool = False
    lowest: bool = False
    size: bool = False
    dispensable: bool = False
    neutral: float | None = None
    choices: dict[str, str] = {}


Fields = dict[str, Field]


class _Units(Spec):
    units: dict[str, dict[str, float]]


class _Attributes(Spec):
    attributes: Fields


class Link(Spec):
    """A way from one component to others, along relations."""

    types: list[str]
    start: str
    ends: list[str]


class Types(Spec):
    """The versions, and the types of component and relation, that are known."""

    versions: list[str]
    acceptance: dict[str, str]
    components: dict[str, frozenset[str]]
    links: dict[str, Link]


class Keys(Spec):
    """The attributes that become design keys as they are."""

    stage: Fields
    lubricant: Fields
    gear: Fields
    external_gear: Fields
    flank: Fields
    bevel_flank: Fields
    tool: Fields
    tool_lengths: Fields
    cutter: Fields
    material: Fields
    worm_wheel: Fields


class Materials(Spec):
    """The types of material."""

    kinds: dict[str, str]
    cautions: dict[str, str]
    surface_hardened: list[str]
    categories: dict[str, str]


class Claims(Spec):
    """The stored results that become claims."""

    mesh: Fields
    gear: Fields
    loaded_mesh: Fields
    loaded_gear: Fields


class Subject(Spec):
    """Attributes that are named together when they are left out."""

    words: str
    patterns: list[str]
    neutral: float = 0
    only: str = ""


class Unmapped(Spec):
    """What is said of attributes and components that were not read."""

    named: list[Subject]
    harmless: list[str]
    modifications: dict[str, str]
    components: dict[str, str]
    harmless_components: list[str]


@dataclass(frozen=True)
class Vocabulary:
    """All the maps."""

    # The spellings have no spaces.
    units: dict[str, dict[str, float]]
    attributes: Fields
    types: Types
    keys: Keys
    materials: Materials
    claims: Claims
    unmapped: Unmapped


@cache
def vocabulary() -> Vocabulary:
    """Reads the maps, once."""
    units = load_map("rexs/units", _Units).units
    return Vocabulary(
        {ours: {name.replace(" ", ""): factor for name, factor in theirs.items()} for ours, theirs in units.items()},
        load_map("rexs/attributes", _Attributes).attributes,
        load_map("rexs/types", Types),
        load_map("rexs/keys", Keys),
        load_map("rexs/materials", Materials),
        load_map("rexs/claims", Claims),
        load_map("rexs/unmapped", Unmapped),
    )
