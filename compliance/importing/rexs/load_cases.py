"""Reads what drives the model in each load case: speeds, torques, free ends and clutches."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from compliance.errors import UnplacedError
from compliance.importing.rexs import limits
from compliance.importing.rexs.elimination import UnsolvedError
from compliance.importing.rexs.model import Attribute, Component, Model
from compliance.importing.rexs.reading import flag_of, number_of
from compliance.importing.rexs.vocabulary import vocabulary

# One value for each load case. NaN stands for none.
Numbers = NDArray[np.float64]
Flags = NDArray[np.bool_]


@dataclass(frozen=True)
class Load:
    """An external load that passes torque. Where it does not define the torque, it is a free end."""

    component: Component
    defines: Flags
    is_free: Flags
    torque: Numbers
    power: Numbers


@dataclass(frozen=True)
class LoadCases:
    """The load cases. A model without any has one."""

    count: int
    speeds: dict[Component, Numbers]
    loads: list[Load]
    engaged: dict[Component, Flags]
    # Set if a clutch has a state for a gear shift that no case uses.
    has_other_shifts: bool


def numbers_by_case(model: Model, name: str, component: Component) -> Numbers:
    """Reads a number in each load case, or raises `UnsolvedError`."""
    field = vocabulary().attributes[name]
    return _by_case(model, name, component, lambda attribute: number_of(attribute, field))


def load_ends(model: Model) -> list[Component]:
    """Lists the external loads that may pass a torque."""
    return [load for load in model.all("load") if _may_be_set(load, "transmits_torque", "defines_torque")]


def read_load_cases(model: Model, meshes: int) -> LoadCases:
    """Reads the load cases, or raises `UnsolvedError`."""
    count = max(model.load_cases, 1)
    shafts = [shaft for shaft in model.all("shaft") if _may_be_set(shaft, "defines_speed")]
    ends = load_ends(model)
    clutches = [clutch for clutch in model.links["sides"] if clutch.is_a("clutch")]
    parts = len(shafts) + len(ends) + len(clutches)
    if parts > limits.MOST_MESHES or (parts + meshes) * count > limits.MOST_LOAD_VALUES:
        raise UnsolvedError("the model has too many loads, clutches or load cases")
    speeds = {}
    for shaft in shafts:
        defines, speed = _flags(model, "defines_speed", shaft) == 1, numbers_by_case(model, "speed", shaft)
        _require(defines, speed, f"the speed of shaft {shaft.id}")
        speeds[shaft] = np.where(defines, speed, np.nan)
    unit = model.all("unit")[:1]
    shift = numbers_by_case(model, "gear_shift", unit[0]) if clutches and unit else np.full(count, np.nan)
    engaged = {clutch: _engaged(model, clutch, shift) for clutch in clutches}
    shifts = max((len(_states(stated)) for clutch in clutches for stated in _engagements(clutch)), default=1)
    return LoadCases(count, speeds, [_load(model, end) for end in ends], engaged, shifts > len(np.unique(shift)))


def _by_case(model: Model, name: str, component: Component, read: Callable[[Attribute], float]) -> Numbers:
    values = np.full(max(model.load_cases, 1), np.nan)
    names = vocabulary().attributes[name].names[::-1]
    try:
        for name in names:
            if name in component.attributes:
                values[:] = read(component.attributes[name])
        for name in names:
            for case, attribute in component.in_cases.get(name, {}).items():
                values[case] = read(attribute)
    except UnplacedError as error:
        raise UnsolvedError(f"{name} of component {component.id} is {error.cause}") from None
    return values


def _flags(model: Model, name: str, component: Component) -> Numbers:
    return _by_case(model, name, component, lambda attribute: flag_of(attribute.value))


def _may_be_set(component: Component, *flags: str) -> bool:
    names = (name for flag in flags for name in vocabulary().attributes[flag].names)
    return any(stated.value not in (False, "false") for name in names for stated in component.stated(name))


def _require(needed: Flags, values: Numbers, what: str) -> None:
    if (lacking := np.flatnonzero(needed & np.isnan(values))).size:
        raise UnsolvedError(f"the file lacks {what}" + (f" in load case {lacking[0] + 1}" if len(values) > 1 else ""))


def _load(model: Model, component: Component) -> Load:
    transmits = _flags(model, "transmits_torque", component)
    defines = (_flags(model, "defines_torque", component) == 1) & (transmits != 0)
    torque, power = numbers_by_case(model, "torque", component), numbers_by_case(model, "power", component)
    _require(defines, np.fmax(torque, power), f"the torque of load {component.id}")
    return Load(component, defines, (transmits == 1) & ~defines, torque, power)


def _engagements(clutch: Component) -> list[Attribute]:
    return [stated for name in vocabulary().attributes["engaged"].names for stated in clutch.stated(name)]


def _states(attribute: Attribute) -> tuple[object, ...]:
    return attribute.value if isinstance(attribute.value, tuple) else (attribute.value,)


def _engaged(model: Model, clutch: Component, shift: Numbers) -> Flags:
    """Looks up a clutch's state in each case's gear shift. The shifts count from 1."""
    tables: dict[tuple[bool, ...], int] = {}

    def table_number(attribute: Attribute) -> float:
        return tables.setdefault(tuple(map(flag_of, _states(attribute))), len(tables))

    numbers = _by_case(model, "engaged", clutch, table_number)
    if len(tables) > limits.MOST_SYSTEMS:
        raise UnsolvedError("the model has too many gear shifts")
    engaged = np.full(len(shift), np.nan)
    for states, number in tables.items():
        for index, is_engaged in enumerate(states, 1):
            engaged[(numbers == number) & ((shift == index) | (len(set(states)) == 1))] = is_engaged
    _require(np.full(len(shift), True), engaged, f"the state of clutch {clutch.id} in the gear shift that is set")
    return np.asarray(engaged == 1)
