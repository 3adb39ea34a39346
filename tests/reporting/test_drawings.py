import math

import pytest

from compliance.reporting.figures.teeth import Tooth
from tests.support import rate


def tooth(teeth, helix=0):
    """Of module 1, cut by the standard rack."""
    normal, beta = math.radians(20), math.radians(helix)
    radius = teeth / 2 / math.cos(beta)
    base = radius * math.cos(math.atan(math.tan(normal) / math.cos(beta)))
    return Tooth(teeth, radius, base, radius + 1, normal, beta, math.pi / 2, 1.25, 0.38)


@pytest.mark.parametrize(("teeth", "helix"), [(24, 0), (72, 0), (30, 25)])
def test_the_drawn_tooth_has_the_dimensions_that_the_rules_give(teeth, helix):
    stated = {"mesh.module": "1 mm", "gear.teeth": teeth, "mesh.helix_angle": f"{helix} deg"}
    result, outline = rate(stated, geometry=None), tooth(teeth, helix).half_outline()
    (tip_radius, tip_angle), (form_radius, flank_angle), (_, fillet_angle) = outline[1], outline[13], outline[14]
    assert 2 * tip_radius * tip_angle == pytest.approx(result.value("geometry.s_at.gear"))
    assert 2 * outline[-1][0] == pytest.approx(result.value("geometry.d_f.gear"))
    assert 2 * form_radius == pytest.approx(result.value("geometry.d_Ff.gear"))
    assert fillet_angle == pytest.approx(flank_angle)


def test_an_undercut_tooth_is_narrower_below_its_base_circle():
    small = tooth(9)
    waist = min(angle for radius, angle in small.half_outline() if radius < small.base_radius)
    assert waist < 0.95 * small.flank_angle(small.base_radius)
