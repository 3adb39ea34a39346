"""Works out the speed of each gear and the load of each mesh, without losses.

A mesh gives z1 (n1 - nc) + z2 (n2 - nc) = 0, with a ring's teeth negative and nc the speed of the carrier. The same
coefficients, times the mesh's load, are the torques that the three bodies put into it.
"""

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from compliance.importing.rexs.bodies import GROUND, Bodies
from compliance.importing.rexs.elimination import Known, Solution, Solver, Terms, UnsolvedError, summed
from compliance.importing.rexs.load_cases import Flags, Load, LoadCases, Numbers
from compliance.importing.rexs.meshes import Mesh, Stage
from compliance.importing.rexs.model import Component

# Stated speeds or torques that fix each other may differ by this share, for rounding.
_AGREEMENT = 1e-3
_KILOWATT_IN_NEWTON_METRE_RPM = 30_000 / math.pi


@dataclass(frozen=True)
class Shift:
    """The load cases that have the same clutches engaged and the same ends free, and the bodies in them."""

    cases: Flags
    bodies: Mapping[Component, Component]


@dataclass(frozen=True)
class Flow:
    """The loads in each case, signed about one direction for all parallel shafts. NaN is what is not determined."""

    # The coefficients of each mesh's equation.
    coefficients: Mapping[Mesh, Sequence[tuple[Component, int]]]
    speeds: dict[Component, Numbers] = field(default_factory=dict)
    mesh_loads: dict[Mesh, Numbers] = field(default_factory=dict)
    # Of the loads that define a torque.
    torques: dict[Component, Numbers] = field(default_factory=dict)

    def torque_into(self, stage: Stage, member: Component) -> Numbers:
        """Returns the torque that a member puts into a stage."""
        if stage.kind != "planetary":
            # The second half of a double helical pair has gears of its own.
            return (
                dict(self.coefficients[stage.meshes[0]])[member] * len(stage.meshes) * self.mesh_loads[stage.meshes[0]]
            )
        terms = ((dict(self.coefficients[mesh]).get(member, 0), self.mesh_loads[mesh]) for mesh in stage.meshes)
        return np.asarray(sum(teeth * load for teeth, load in terms))


def mesh_coefficients(mesh: Mesh, sense: int) -> list[tuple[Component, int]]:
    """Returns the coefficients of a mesh. `sense` is -1 if both gears turn the same way, as with a ring."""
    pinion, gear = mesh.teeth[0], sense * mesh.teeth[1]
    return [(mesh.pinion, pinion), (mesh.gear, gear), (mesh.planetary or GROUND, -pinion - gear)]


def find_shifts(
    cases: LoadCases, clutch_sides: Mapping[Component, Sequence[Component]], rigid: Bodies, parts: Sequence[Component]
) -> Iterator[Shift]:
    """Groups the load cases that share their equations."""
    flags = [*cases.engaged.values(), *(~np.isnan(speed) for speed in cases.speeds.values())]
    flags += [flag for load in cases.loads for flag in (load.defines, load.is_free)]
    table, left = np.array([np.full(cases.count, True), *flags]), np.full(cases.count, True)
    while left.any():
        first = int(left.argmax())
        alike = np.asarray((table == table[:, [first]]).all(axis=0))
        closed = (clutch_sides[clutch] for clutch, engaged in cases.engaged.items() if engaged[first])
        joined = Bodies((rigid.of(sides[0]), rigid.of(sides[-1])) for sides in closed)
        yield Shift(alike, {part: joined.of(rigid.of(part)) for part in (GROUND, *parts)})
        left &= ~alike


def solve_shift(
    flow: Flow, shift: Shift, stages: Sequence[Stage], cases: LoadCases, senses: Mapping[Component, int], solver: Solver
) -> None:
    """Fills in the flow for the cases of one shift, or raises `UnsolvedError`."""
    bodies, chosen, first = shift.bodies, shift.cases, int(shift.cases.argmax())
    meshes = {mesh: summed((bodies[part], teeth) for part, teeth in row) for mesh, row in flow.coefficients.items()}

    shafts = [shaft for shaft, speed in cases.speeds.items() if not np.isnan(speed[first])]
    stated = [summed([(bodies[shaft], 1), (Known(index), -senses[shaft])]) for index, shaft in enumerate(shafts)]
    speeds = _Values(
        solver.solve([summed([(GROUND, 1)]), *stated, *meshes.values()]),
        [cases.speeds[shaft] for shaft in shafts],
        chosen,
    )
    if not speeds.is_consistent():
        raise UnsolvedError("the stated speeds contradict the teeth, or the gears are locked")
    for part, body in bodies.items():
        flow.speeds.setdefault(part, np.full(cases.count, np.nan))[chosen] = speeds.of(body)

    loads = [load for load in cases.loads if load.defines[first]]
    for load in loads:
        torque = _torque(load, senses[load.component], flow.speeds[load.component], chosen)
        flow.torques.setdefault(load.component, np.zeros(cases.count))[chosen] = torque
    balances: dict[Hashable, list[tuple[Hashable, int]]] = {}
    for mesh, row in meshes.items():
        for loaded_body, teeth in row.items():
            balances.setdefault(loaded_body, []).append((mesh, int(teeth)))
    for index, load in enumerate(loads):
        balances.setdefault(bodies[load.component], []).append((Known(index), -1))
    free = {GROUND, *(bodies[load.component] for load in cases.loads if load.is_free[first])}
    # If nothing else takes the torque, then whatever keeps a shaft at its stated speed does.
    driven = {bodies[shaft] for shaft in shafts} - {bodies[load.component] for load in loads}
    for ends in (free, free | driven):
        equations = [*_equal_shares(stages), *(summed(terms) for body, terms in balances.items() if body not in ends)]
        torques = _Values(solver.solve(equations), [flow.torques[load.component] for load in loads], chosen)
        if torques.is_consistent():
            break
    else:
        raise UnsolvedError("the stated torques do not balance, and no free end takes the rest")
    for mesh in meshes:
        flow.mesh_loads.setdefault(mesh, np.full(cases.count, np.nan))[chosen] = torques.of(mesh)


def _equal_shares(stages: Sequence[Stage]) -> Iterator[Terms]:
    """Has like planets, and the halves of a double helical pair, carry the same load. Other paths stay open."""
    for stage in stages:
        first: dict[object, Mesh] = {}
        for mesh in stage.meshes:
            yield summed([(mesh, 1), (first.setdefault((mesh.teeth, mesh.gear.type), mesh), -1)])


def _torque(load: Load, sense: int, speed: Numbers, chosen: Flags) -> Numbers:
    """Returns a load's torque. If it states a power too, the larger of the two counts."""
    torque, power, speed = sense * load.torque[chosen], load.power[chosen], speed[chosen]
    from_power = np.where(power == 0, 0, power * _KILOWATT_IN_NEWTON_METRE_RPM / np.where(speed == 0, np.nan, speed))
    torque = np.where(np.isnan(torque) | (abs(from_power) > abs(torque) * (1 + _AGREEMENT)), from_power, torque)
    if not np.isfinite(torque).all():
        raise UnsolvedError(f"load {load.component.id} states a power, and its shaft has no speed")
    return torque


class _Values:
    """Puts the stated values of some load cases into a solution."""

    def __init__(self, solution: Solution, known: Sequence[Numbers], chosen: Flags) -> None:
        self._solution, self._count = solution, int(chosen.sum())
        self._known = np.array([values[chosen] for values in known]).reshape(len(known), self._count)

    def of(self, unknown: Hashable) -> Numbers:
        total, size = self._sum(self._solution.substituted(summed([(unknown, 1)])))
        # Loads that cancel leave only their rounding.
        return np.where(abs(total) <= 1e-12 * size, 0, total)

    def is_consistent(self) -> bool:
        sums = map(self._sum, filter(None, self._solution.conditions))
        return not any((abs(total) > _AGREEMENT * size).any() for total, size in sums)

    def _sum(self, terms: Terms) -> tuple[Numbers, Numbers]:
        weights = np.zeros(len(self._known))
        for name, coefficient in terms.items():
            if not isinstance(name, Known):
                return np.full(self._count, np.nan), np.zeros(self._count)
            if not 1e-30 < abs(coefficient) < 1e30:
                raise UnsolvedError("the ratio is beyond all reason")
            weights[name.index] = coefficient
        return weights @ self._known, abs(weights) @ abs(self._known)
