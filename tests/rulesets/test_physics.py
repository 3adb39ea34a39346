"""Properties that must hold whatever the numbers, checked across the shipped methods."""

import math

import pytest

from tests.support import design, rate

IRON = {"kind": "grey-iron", "grade": 40}
STEEL = {"kind": "through-hardened-steel", "hardness": "300 HB"}


def safeties(result):
    methods = result.record["methods"].items()
    checks = {(key, name): check for key, method in methods for name, check in method["checks"].items()}
    return {check_id: check["safety"] for check_id, check in checks.items() if check["safety"]}


def test_inches_and_millimetres_give_one_result_even_on_a_bands_edge():
    metric = {"mesh.module": "2.54 mm", "mesh.face_width": "25.4 mm", "duty.power": "2.9827994863 kW"}
    inch = {"mesh.module": None, "mesh.diametral_pitch": "10 /in", "mesh.face_width": "1 in", "duty.power": "4 hp"}
    assert len(safeties(rate(inch))) == 9
    assert safeties(rate(inch)) == pytest.approx(safeties(rate(metric)), rel=1e-9)


def test_results_are_continuous_as_the_helix_angle_goes_to_zero():
    assert safeties(rate({"mesh.helix_angle": "0.0001 deg"})) == pytest.approx(safeties(rate()), rel=1e-4)


def test_more_load_lowers_every_safety():
    light, heavy = safeties(rate()), safeties(rate({"duty.power": "3.1 kW"}))
    assert [heavy[check] < light[check] for check in light] == [True] * 9


@pytest.mark.parametrize("name", ["lewis.sigma_0", "buckingham.sigma_e", "agma-2101.sigma_FP", "agma-2101.sigma_HP"])
def test_swapping_the_materials_swaps_the_strengths(name):
    one = rate({"pinion.material": STEEL, "gear.material": IRON})
    other = rate({"pinion.material": IRON, "gear.material": STEEL})
    assert one.value(f"{name}.pinion") == other.value(f"{name}.gear") > one.value(f"{name}.gear")
    assert one.value(f"{name}.gear") == other.value(f"{name}.pinion")


def test_contact_stress_of_unlike_materials_is_that_of_two_hertz_cylinders():
    pinion, gear = (
        {"elastic_modulus": "200 GPa", "poisson_ratio": 0.28},
        {"elastic_modulus": "100 GPa", "poisson_ratio": 0.35},
    )
    unit_factors = {"contact_geometry": "pitch-point", "given": {"K_v": 1, "K_H": 1}}
    result = rate({"pinion.material": pinion, "gear.material": gear}, agma_2101=unit_factors)
    angle = math.radians(20)
    load_per_width = 3000 / (math.pi * 0.045 * 1425 / 60) / math.cos(angle) / 30
    curvature = (1 / 22.5 + 1 / 62.5) / math.sin(angle)
    flexibility = (1 - 0.28**2) / 200e3 + (1 - 0.35**2) / 100e3
    hertz = math.sqrt(load_per_width * curvature / (math.pi * flexibility))
    assert result.value("agma-2101.sigma_H.pinion") == pytest.approx(hertz)


def test_the_forces_of_a_shifted_helical_pair_add_up_to_the_normal_force():
    result = rate({"mesh.helix_angle": "25 deg", "pinion.profile_shift": 0.5}, geometry=None)
    components = [result.value(f"geometry.{name}") for name in ("F_wt", "F_r", "F_a")]
    assert math.hypot(*components) == pytest.approx(result.value("geometry.F_n"))


def test_the_pitch_point_understates_contact_stress_by_about_a_tenth():
    at_pitch_point = rate(agma_2101={"contact_geometry": "pitch-point"}).value("agma-2101.sigma_H.pinion")
    assert rate().value("agma-2101.sigma_H.pinion") / at_pitch_point == pytest.approx(math.sqrt(0.1182 / 0.0989), 1e-3)


def leaves(group, prefix=""):
    for name, content in group.items():
        yield from leaves(content, f"{prefix}{name}.") if isinstance(content, dict) else [prefix + name]


@pytest.mark.parametrize("key", [key for key in leaves(design()) if key.startswith(("mesh", "pinion", "gear", "duty"))])
def test_a_missing_input_is_either_asked_for_or_listed_as_assumed(key):
    record = rate({key: None}, agma_2101=None).record
    checks = [check for method in record["methods"].values() for check in method["checks"].values()]
    asked = {wanted for check in checks for lack in check.get("lacks", ()) for wanted in lack["keys"]}
    one_more_assumption = len(record["assumptions"]) == len(rate(agma_2101=None).record["assumptions"]) + 1
    assert (key in asked and record["verdict"] == "incomplete") or one_more_assumption
