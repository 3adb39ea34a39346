"""Rates the same pairs with python-gearbox, for pitting and bending by its ISO 6336."""

import math

import pandas as pd
from gearbox.standards.iso import Bending, Pitting
from gearbox.transmition.gears import Gear, Lubricant, Material, Tool, Transmition

_SPEED = 960.0
_HOB = Tool(ha_p=1, hf_p=1.25, rho_fp=0.38, x=0, rho_ao=0, delta_ao=0, nc=10)
_STEELS = [Material(sh_limit=600, sf_limit=230, brinell=hardness, classification="V") for hardness in (320, 280)]
_OIL = Lubricant(v40=220)


def rate_with_peer(pairs: pd.DataFrame) -> None:
    """Works out the contact and root stresses of each pair."""
    for module, *teeth, width, helix, power in pairs.to_numpy().tolist():
        shared = {"beta": helix, "b": width, "bs": width, "m": module, "rz": 3.0, "precision_grade": 7}
        shaft = {"shaft_diameter": 8 * module, "schema": 3, "l": 4 * width, "s": 0}
        gears = [
            Gear(_HOB, steel, z, sr=4 * module, **shared, **shaft) for steel, z in zip(_STEELS, teeth, strict=True)
        ]
        pair = Transmition(_OIL, _SPEED, _SPEED * teeth[0] / teeth[1], 2, power, 20000, gears, 1.25, 1.4, 1)
        stresses = Pitting(pair).calculate()["sigmaHOne"], Bending(pair).calculate["sigmafone"]
        assert all(map(math.isfinite, stresses))
