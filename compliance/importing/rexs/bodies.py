"""Joins the components that turn as one into bodies, and tells which way each shaft's axis points."""

from collections.abc import Iterable, Iterator

import numpy as np

from compliance.importing.rexs.model import Component
from compliance.importing.rexs.reading import Reader

# The body of the casing, and of all that is fixed to it.
GROUND = Component(0, "gear_casing", "")
# No shaft is likely to be square to this, so parallel axes can be told from opposed ones by it.
_FORWARD = np.array([1, 0.3141592653, 0.0271828182])
_MOST_FRAMES = 8


class Bodies:
    """Sets of components, each known by one of them."""

    def __init__(self, joints: Iterable[tuple[Component, Component]]) -> None:
        """Joins each pair."""
        self._parents: dict[Component, Component] = {}
        for pair in joints:
            first, second = sorted(map(self.of, pair), key=lambda body: body is GROUND)
            if first is not second:
                self._parents[first] = second

    def of(self, component: Component) -> Component:
        """Finds the body that a component belongs to."""
        path = []
        while component in self._parents:
            path.append(component)
            component = self._parents[component]
        self._parents.update(dict.fromkeys(path, component))
        return component


def rigid_bodies(reader: Reader) -> Bodies:
    """Joins all that is joined for good, which leaves out the clutches."""
    return Bodies(_joints(reader))


def _joints(reader: Reader) -> Iterator[tuple[Component, Component]]:
    model = reader.model
    yield from ((casing, GROUND) for casing in model.all("casing"))
    planets = {shaft for _, (shaft,) in model.relations("planet_shafts")}
    for holder, (part,) in model.relations("parts"):
        on_shaft = holder.is_a("shaft") and part.is_a("shaft_part")
        on_carrier = holder.is_a("carrier") and part.is_a("carrier_part") and part not in planets
        if on_shaft or on_carrier or (holder.is_a("planetary") and part.is_a("carrier")):
            yield holder, part
    yield from ((stage, shaft) for stage, (shaft,) in model.relations("carrier_shafts"))
    for link in ("sides", "gears"):
        for joint, (inner, outer) in model.relations(link):
            if joint.is_a("joint"):
                stiffness = reader.number("torsional_stiffness", joint)
                if not stiffness or stiffness.number:
                    yield inner, outer


def sense_of(component: Component, reader: Reader) -> int:
    """Returns 1 or -1, alike for components whose u axes point the same way. Speeds and torques are signed about it."""
    axis = np.array(reader.vector("u_axis", component) or (1, 0, 0))
    for _ in range(_MOST_FRAMES):
        reference = reader.number("position_reference", component)
        frame = reader.model.components.get(int(reference.number)) if reference else None
        if frame is None or frame is component or frame.is_a("unit"):
            break
        u, w = (
            np.array(reader.vector("u_axis", frame) or (1, 0, 0)),
            np.array(reader.vector("w_axis", frame) or (0, 0, 1)),
        )
        axis, component = axis[0] * u + axis[1] * np.cross(w, u) + axis[2] * w, frame
    return -1 if axis @ _FORWARD < 0 else 1
