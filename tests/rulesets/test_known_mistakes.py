"""Mistakes that the users of other gear programs have met. Some more are in test_physics.py."""

import math

import pytest

from tests.support import checks, rate

HARDENED = {"kind": "carburized-steel", "hardness": "60 HRC"}


def steel(hardness):
    return {"kind": "through-hardened-steel", "hardness": f"{hardness} HB"}


def test_a_helical_gears_shift_is_in_normal_modules():
    result = rate({"mesh.helix_angle": "30 deg", "pinion.profile_shift": 0.4, "gear.profile_shift": -0.4})
    assert result.value("geometry.d_a.pinion") == pytest.approx(18 * 2.5 / math.cos(math.pi / 6) + 2 * 2.5 * 1.4)


def test_a_blank_is_solid_unless_a_rim_is_stated_and_so_is_one_without_a_bore():
    for changes in ({}, {"gear.rim_inner_diameter": "0 mm"}):
        assert rate(changes).value("agma-2101.K_B.gear") == 1


def test_two_hardened_gears_get_no_credit_for_their_hardness_ratio():
    result = rate({"pinion.material": HARDENED, "gear.material": HARDENED | {"hardness": "55 HRC"}})
    assert result.value("agma-2101.Z_W.gear") == 1


def test_a_hardness_ratio_of_exactly_1_2_lies_in_the_middle_band():
    result = rate({"pinion.material": steel(276), "gear.material": steel(230)})
    assert result.value("agma-2101.A_H") == pytest.approx(0.00898 * 1.2 - 0.00829)


def test_a_speed_of_exactly_12_5_metres_a_second_lies_in_one_band_in_any_units():
    speed = f"{12.5 * 60_000 / (math.pi * 45.72)!r} rpm"
    sizes = {"mesh.module": "2.54 mm"}, {"mesh.module": None, "mesh.diametral_pitch": "10 /in"}
    metric, inch = (rate(size | {"duty.speed": speed}, lewis=None).value("lewis.C_v") for size in sizes)
    assert metric == pytest.approx(inch)
    assert round(metric, 6) in [round(factor, 6) for factor in (3 / 15.5, 4.5 / 17)]


def test_one_method_out_of_its_range_leaves_all_else_reported():
    result = rate({"duty.reliability": "99.9999 %"})
    assert {checks(result, "agma-2101")[name]["verdict"] for name in ("bending.gear", "pitting.gear")} == {"incomplete"}
    assert result.value("agma-2101.sigma_H.gear") == rate().value("agma-2101.sigma_H.gear")
    assert checks(result, "lewis")["bending.gear"]["verdict"] == "pass"
