"""Solves the power flow of a whole model, also where the file leaves a sense of rotation open."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice, product

import numpy as np

from compliance.importing.decoding import bare_number
from compliance.importing.rexs import limits
from compliance.importing.rexs.bodies import Bodies, sense_of
from compliance.importing.rexs.elimination import Solver, UnsolvedError
from compliance.importing.rexs.load_cases import LoadCases, read_load_cases
from compliance.importing.rexs.meshes import Mesh, Stage
from compliance.importing.rexs.model import Component
from compliance.importing.rexs.power_flow import Flow, Shift, find_shifts, mesh_coefficients, solve_shift
from compliance.importing.rexs.reading import Reader
from compliance.importing.rexs.vocabulary import vocabulary


@dataclass(frozen=True)
class Drive:
    """The solved model."""

    cases: LoadCases
    shifts: Sequence[Shift]
    flow: Flow
    # What the reader must be told of all its loads.
    doubts: Sequence[str]


def solve_drive(stages: Sequence[Stage], rigid: Bodies, reader: Reader) -> Drive:
    """Works out the flow, or raises `UnsolvedError`."""
    model, meshes = reader.model, [mesh for stage in stages for mesh in stage.meshes]
    cases = read_load_cases(model, len(meshes))
    _refuse_gaps(meshes, cases)
    ends = [*cases.speeds, *(load.component for load in cases.loads)]
    parts = [*ends, *(part for mesh in meshes for part, _ in mesh_coefficients(mesh, 1))]
    sides = {clutch: model.linked("sides", clutch) for clutch in cases.engaged}
    shifts = list(islice(find_shifts(cases, sides, rigid, parts), limits.MOST_SYSTEMS + 1))
    known = {mesh: _sense(mesh, reader) for mesh in meshes}
    unknown = [mesh for mesh, sense in known.items() if not sense]
    systems = len(shifts) * 2 ** len(unknown)
    if systems > limits.MOST_SYSTEMS or 2 ** len(unknown) * len(meshes) * cases.count > limits.MOST_LOAD_VALUES:
        raise UnsolvedError("the model has too many gear shifts, or too many worm and bevel stages")
    shafts = {part: holder for holder, (part,) in model.relations("parts") if holder.is_a("shaft")}
    senses = {end: sense_of(shafts.get(end, end), reader) for end in ends}
    flows, causes, solver = [], [], Solver()
    for choice in product((1, -1), repeat=len(unknown)):
        chosen = known | dict(zip(unknown, choice, strict=True))
        flow = Flow({mesh: mesh_coefficients(mesh, sense) for mesh, sense in chosen.items()})
        try:
            for shift in shifts:
                solve_shift(flow, shift, stages, cases, senses, solver)
            flows.append(flow)
        except UnsolvedError as error:
            causes.append(error)
    if not flows:
        raise causes[0]
    ranked = sorted(((_rank(flow, cases), flow) for flow in flows), key=lambda pair: pair[0], reverse=True)
    doubts = []
    if any(rank[0] == ranked[0][0][0] and rank != ranked[0][0] for rank, _ in ranked):
        doubts.append(
            "The file does not tell the sense of rotation across a bevel or worm stage. The one with the higher loads "
            "is taken, or else the one in which the shaft with the stated speed drives."
        )
    if model.spectra > 1:
        doubts.append(f"The load cases of the file's {model.spectra} load spectra are taken as one spectrum.")
    return Drive(cases, shifts, ranked[0][1], [*doubts, *_ignored_torques(cases, reader)])


def _refuse_gaps(meshes: Sequence[Mesh], cases: LoadCases) -> None:
    if not any(load.defines.any() for load in cases.loads):
        raise UnsolvedError("no load in the file defines a torque")
    if not cases.speeds:
        raise UnsolvedError("no shaft in the file defines a speed")
    for mesh in meshes:
        if not all(mesh.teeth) or mesh.pinion is mesh.gear:
            raise UnsolvedError(f"the teeth of the mesh with the id {mesh.component.id} are not known")


def _sense(mesh: Mesh, reader: Reader) -> int:
    """Returns 1 if the gears' speeds have opposite signs, -1 if the same, and 0 if that is not known."""
    if mesh.kind == "cylindrical":
        return -1 if mesh.gear.is_a("ring") else 1
    # Bevel gears turn in opposite senses about axes that both point to the apex.
    sense = 1
    for gear in (mesh.pinion, mesh.gear):
        cone = reader.word("cone_orientation", gear)
        sense *= int(cone.text) * sense_of(gear, reader) if cone and reader.vector("u_axis", gear) else 0
    return sense


def _rank(flow: Flow, cases: LoadCases) -> tuple[int, float, int]:
    """Prefers a flow in which the worms drive, then the heavier, then that in which the stated speed is the input's."""

    def driving(mesh: Mesh, gear: Component) -> int:
        power = dict(flow.coefficients[mesh])[gear] * flow.mesh_loads[mesh] * flow.speeds[gear]
        return int(np.sign(np.nansum(power)))

    worms = sum(driving(mesh, mesh.pinion) for mesh in flow.mesh_loads if mesh.kind == "worm")
    weight = sum(float(np.nansum(abs(load))) for load in flow.mesh_loads.values())
    inputs = sum(
        driving(mesh, gear)
        for mesh in flow.mesh_loads
        for gear in (mesh.pinion, mesh.gear)
        if any(np.array_equal(flow.speeds[gear], flow.speeds[shaft]) for shaft in islice(cases.speeds, 1))
    )
    return worms, float(f"{weight:.9g}"), inputs


def _ignored_torques(cases: LoadCases, reader: Reader) -> list[str]:
    """Names a torque on a load that is not marked as passing any."""
    counted = {load.component for load in cases.loads if (load.defines | load.is_free).any()}
    names = [name for field in ("torque", "power") for name in vocabulary().attributes[field].names]
    for load in reader.model.all("load"):
        if load not in counted and any(bare_number(stated.value) for name in names for stated in load.stated(name)):
            return [f"Load {load.id} has a torque, but is not marked as transmitting one. It is left out."]
    return []
