"""Times a batch of trains and of planetary stages, for each mesh, against a batch of single pairs."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

import compliance
from benchmarks.timing import in_turn, machine, seconds
from compliance.api import open_design
from compliance.batches.axes import read_axes
from compliance.batches.sweep import sweep

ROWS = 100_000
_AXES = (
    "mesh.module=2..5.96 mm step 0.04",
    "mesh.face_width=20..69.5 mm step 0.5",
    "duty.torque=50..275 N*m step 25",
)
_STEEL = {"kind": "carburized-steel", "hardness": "60 HRC"}
_SUN, _PLANET, _RING = ({"teeth": teeth, "material": _STEEL} for teeth in (24, 30, 84))
_PAIR = {"pinion": _SUN, "gear": _PLANET}
_PLANETARY = {"planetary": {"planets": 3}, "sun": _SUN, "planet": _PLANET, "ring": _RING}
_COMMON = {
    "duty": {"torque": "100 N*m", "speed": "1200 rpm", "life": "5000 h"},
    "mesh": {"module": "3 mm", "face_width": "30 mm"},
    "accuracy": {"iso_grade": 6},
    "lubricant": {"viscosity_40": "220 mm2/s"},
    "methods": ["iso-6336", "agma-2101"],
}
# Each design, with its number of meshes.
DESIGNS: dict[str, tuple[dict[str, Any], int]] = {
    "single pair": (_COMMON | _PAIR, 1),
    "train of three pairs": (_COMMON | {"train": dict.fromkeys(("first", "second", "third"), _PAIR)}, 3),
    "planetary stage": (_COMMON | _PLANETARY, 2),
    "planetary stage and a pair": (_COMMON | {"train": {"first": _PLANETARY, "second": _PAIR}}, 3),
}


def table() -> pd.DataFrame:
    """Makes rows that all differ, in keys that reach every mesh."""
    uniform = partial(np.random.default_rng(1).uniform, size=ROWS)
    return pd.DataFrame(
        {
            "mesh.module [mm]": uniform(2.5, 5),
            "mesh.face_width [mm]": uniform(25, 45),
            "mesh.helix_angle [deg]": uniform(0, 20),
            "duty.torque [N*m]": uniform(50, 300),
            "duty.speed [rpm]": uniform(300, 1500),
        }
    )


def swept(design: dict[str, Any]) -> pd.DataFrame:
    """Rates a grid of as many rows."""
    opened = open_design(design, None, ())
    return sweep(opened, read_axes(_AXES, opened)).rated()


if __name__ == "__main__":
    print(machine())
    actions: dict[str, Callable[[Any], object]] = {"batch": partial(compliance.batch, frame=table()), "sweep": swept}
    for name, action in actions.items():
        times = in_turn(*(partial(seconds, partial(action, design)) for design, _ in DESIGNS.values()), rounds=3)
        for (title, (_, meshes)), taken in zip(DESIGNS.items(), times, strict=True):
            share = taken / meshes / times[0]
            print(f"{name} of {ROWS:,} rows, {title}: {taken:.2f} s, or {share:.2f} of a pair's time for each mesh")
