import math
from itertools import pairwise

import pytest

from compliance.presentation.planetary import planetary_stages
from compliance.reporting.figures.planetary import front_view
from tests.rulesets.test_planetary import STAGE
from tests.support import changed, reported, written


def points(path):
    return [tuple(map(float, pair.split(","))) for pair in path.strip("Mz").split()]


def depth_inside(point, outline):
    """Measures how far a point lies inside an outline. Outside it the depth is negative."""
    (x, y), edges = point, [edge for edge in pairwise([*outline, outline[0]]) if edge[0] != edge[1]]
    crossings = sum((y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0) for (x0, y0), (x1, y1) in edges)

    def distance(start, end):
        along, offset = complex(*end) - complex(*start), complex(*point) - complex(*start)
        return abs(offset - along * min(max((offset / along).real, 0), 1))

    return min(distance(*edge) for edge in edges) * (1 if crossings % 2 else -1)


@pytest.mark.parametrize(("teeth", "planets"), [((24, 30, 84), 3), ((33, 21, 75), 4)])
def test_the_teeth_are_drawn_to_scale_and_in_mesh(teeth, planets):
    changes = dict(zip(("sun.teeth", "planet.teeth", "ring.teeth"), teeth, strict=True))
    (stage,) = planetary_stages(reported(changed(STAGE, changes | {"planetary.planets": planets}), "geometry"))
    drawing = front_view(stage)
    ring = points(drawing.strokes[1][1])
    sun, *wheels = (points(path) for style, path in drawing.strokes if style == "pinion")
    module = 3 * drawing.scale
    assert len(wheels) == planets
    assert max(math.dist(point, (250, 125)) for point in sun) == pytest.approx((teeth[0] / 2 + 1) * module, rel=0.01)
    for planet in wheels:
        tips = sorted(planet, key=lambda point: math.dist(point, (250, 125)))
        # The flanks touch. A tooth that is out of place would lie deep in its mate.
        assert max(depth_inside(point, sun) for point in tips[:30]) == pytest.approx(0, abs=0.1 * module)
        assert min(depth_inside(point, ring) for point in tips[-30:]) == pytest.approx(0, abs=0.1 * module)


def test_the_front_pages_have_the_figure_and_each_members_speed(tmp_path):
    written(tmp_path / "stage.html", reported(STAGE), detail="summary")
    page = (tmp_path / "stage.html").read_text("utf-8")
    assert "The planetary stage, to scale" in page
    assert "266.7" in page.partition("<th>Carrier</th>")[2].partition("</tr>")[0]
