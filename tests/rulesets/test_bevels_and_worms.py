import math

import numpy as np
import pytest

import compliance
from tests.support import checks, example


def geometry(name, changes):
    result = compliance.check(example(name, changes), "geometry")
    return lambda key: result.value(f"geometry.{key}")


@pytest.mark.parametrize("shafts", [45, 90, 105])
def test_the_forces_on_bevel_gears_are_equal_and_opposite(shafts):
    value = geometry("straight-bevel", {"mesh.shaft_angle": f"{shafts} deg"})
    angle = math.radians(shafts)
    # Each axis leaves the apex. A radial force points from the mesh to its member's axis.
    on_pinion = value("F_a.pinion") * np.array([1, 0]) + value("F_r.pinion") * np.array([0, -1])
    axis, radial = np.array([math.cos(angle), math.sin(angle)]), np.array([-math.sin(angle), math.cos(angle)])
    on_gear = value("F_a.gear") * axis + value("F_r.gear") * radial
    assert on_pinion == pytest.approx(-on_gear)
    assert math.hypot(*on_pinion, value("F_t")) == pytest.approx(value("F_n"))
    assert value("F_t") * value("d_m.gear") / 2000 == pytest.approx(value("T.gear"))


@pytest.mark.parametrize("starts", [1, 2, 4])
def test_the_forces_and_the_power_of_a_worm_balance(starts):
    value = geometry("worm-drive", {"pinion.teeth": starts})
    on_worm = math.hypot(value("F_t.pinion"), value("F_a.pinion"), value("F_r"))
    assert on_worm == pytest.approx(math.hypot(value("F_n"), value("F_f")))
    assert value("F_a.pinion") == value("F_t.gear")
    assert value("F_a.gear") == value("F_t.pinion")
    at_wheel = value("T.gear") * value("n.gear") * math.pi / 30_000
    assert at_wheel == pytest.approx(3 * value("eta"))
    assert at_wheel == pytest.approx(3 - value("F_f") * value("v_s") / 1000)


def test_a_worm_locks_where_friction_exceeds_its_lead():
    locking = math.cos(math.radians(20)) / 10
    states = [
        geometry("worm-drive", {"pinion.teeth": 1, "methods": {"geometry": {"given": {"mu": factor * locking}}}})
        for factor in (1.01, 0.99)
    ]
    assert [value("self_locking") for value in states] == ["running", "at-rest"]


@pytest.mark.parametrize(
    ("name", "method"),
    [
        ("worm-drive", "lewis"),
        ("straight-bevel", "iso-6336"),
        ("internal-pair", "gear-body"),
        ("inch-spur", "agma-2003"),
    ],
)
def test_a_method_that_does_not_cover_the_type_says_so(name, method):
    result = compliance.check(example(name), method)
    lacks = [check["lacks"][0]["cause"] for check in checks(result, method).values()]
    assert result.verdict == "incomplete"
    assert lacks
    assert all("does not cover" in cause for cause in lacks)


def test_default_methods_that_do_not_cover_the_type_are_named():
    record = compliance.check(example("straight-bevel", {"methods": None, "acceptance": None})).record
    assert set(record["methods"]) == {"geometry", "lewis", "buckingham", "z-factor", "agma-2003"}
    assert set(record["not_run"]) == {"agma-2101", "agma-classic", "agma-6034", "iso-6336"}


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("worm-drive", {"pinion.diameter_factor": 2.5}),
        ("worm-drive", {"gear.teeth": 8}),
        ("worm-drive", {"pinion.face_width": "3 mm"}),
        ("worm-drive", {"pinion.material.hardness": "25 HRC"}),
        ("worm-drive", {"mounting.enclosure": "open"}),
        ("worm-drive", {"duty.temperature": "150 degC"}),
        ("straight-bevel", {"duty.temperature": "400 degC"}),
        ("straight-bevel", {"mesh.helix_angle": "35 deg"}),
        ("straight-bevel", {"mesh.shaft_angle": "120 deg"}),
        ("gear-body", {"methods.gear-body.overhang": "1 mm"}),
    ],
)
def test_what_a_method_is_not_meant_for_does_not_pass_at_any_load(name, changes):
    light = {"duty.power": "0.1 kW"}
    assert compliance.check(example(name, light)).verdict == "pass"
    assert compliance.check(example(name, light | changes)).verdict != "pass"


@pytest.mark.parametrize(
    ("changes", "title", "is_warned"),
    [
        ({"pinion.teeth": 19}, "Geometry factors of a small pinion", True),
        ({"pinion.teeth": 20}, "Geometry factors of a small pinion", False),
        ({"mesh.shaft_angle": "60 deg"}, "Geometry factors outside the charts", True),
        ({"mesh.shaft_angle": "90 deg"}, "Geometry factors outside the charts", False),
    ],
)
def test_calculated_bevel_factors_are_warned_of_where_they_are_least_sure(changes, title, is_warned):
    def titles(settings):
        record = compliance.check(example("straight-bevel", changes, agma_2003=settings)).record
        return {warning["title"] for warning in record["warnings"]}

    assert (title in titles(None)) == is_warned
    assert title not in titles({"given": {"Z_I": 0.08, "Y_J.pinion": 0.24, "Y_J.gear": 0.2}})
