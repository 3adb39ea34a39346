import math

import pytest

from compliance.presentation.planetary import planetary_stages
from compliance.reporting.figures.planetary import front_view
from tests.rulesets.test_planetary import STAGE
from tests.support import changed, reported, written


def points(path):
    return [tuple(map(float, pair.split(","))) for pair in path.strip("Mz").split()]


def depth_inside(point, outline):
    """Measures how far a point lies inside an outline, or gives 0 for one outside."""
    (x, y), edges = point, list(zip(outline, [*outline[1:], outline[0]], strict=True))
    crossings = sum((y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0) for (x0, y0), (x1, y1) in edges)
    return min(math.dist(point, corner) for corner in outline) if crossings % 2 else 0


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
        # A tooth that is half a pitch out would lie half a module deep in its mate.
        assert max(depth_inside(point, sun) for point in tips[:40]) < 0.35 * module
        assert all(
            depth_inside(point, ring) or min(math.dist(point, at) for at in ring) < 0.35 * module
            for point in tips[-12:]
        )


def test_the_front_pages_have_the_figure_and_each_members_speed(tmp_path):
    written(tmp_path / "stage.html", reported(STAGE), detail="summary")
    page = (tmp_path / "stage.html").read_text("utf-8")
    assert "The planetary stage, to scale" in page
    assert "266.7" in page.partition("<th>Carrier</th>")[2].partition("</tr>")[0]
