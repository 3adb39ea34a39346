"""The seeded table of helical pairs that the batches rate."""

import numpy as np
import pandas as pd


def helical_pairs(count: int) -> pd.DataFrame:
    """Draws pairs, no two alike. With the base design's materials many pass, and a few leave AGMA's range."""
    draw = np.random.default_rng(6336)
    module, teeth = draw.choice([2, 2.5, 3, 4, 5, 6, 8], count), draw.integers(18, 41, count)
    return pd.DataFrame(
        {
            "mesh.module [mm]": module,
            "pinion.teeth": teeth,
            "gear.teeth": np.rint(teeth * draw.uniform(1.5, 5, count)).astype(int),
            "mesh.face_width [mm]": module * draw.uniform(8, 40, count),
            "mesh.helix_angle [deg]": draw.uniform(8, 30, count),
            "duty.power [kW]": module**3 * draw.uniform(0.1, 1, count),
        }
    )
