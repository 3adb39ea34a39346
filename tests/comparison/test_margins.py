import math

import pytest

import compliance
from tests.support import DEMO, checks, plain, write_ruleset

CARBURIZED = {"kind": "carburized-steel", "hardness": "60 HRC", "iso_quality": "MQ"}
HELICAL = {"mesh.helix_angle": "18 deg", "pinion.material": CARBURIZED, "gear.material": CARBURIZED}


def strength_checks(result):
    methods = result.record["methods"].items()
    return [
        (key, name, check) for key, method in methods for name, check in method["checks"].items() if "mode" in check
    ]


@pytest.mark.parametrize("changes", [{}, HELICAL | {"mounting.support": "offset-stiff", "duty.life": "3e5 cycles"}])
def test_a_run_at_the_load_margin_just_meets_the_required_safety(changes):
    found = strength_checks(compliance.compare(plain(changes)))
    assert len(found) == 21
    for method, name, check in found:
        power = 11 * check["load_margin"]
        again = checks(compliance.check(plain(changes | {"duty.power": f"{power!r} kW"}), method), method)[name]
        assert again["safety"] == pytest.approx(check["required"], rel=1e-9)
        assert again["verdict"] == "pass"
        assert check["allowable"]["value"] == pytest.approx(power)
        assert (check["load_margin"] >= 1) == (check["verdict"] == "pass")


def test_with_constant_factors_the_margin_is_the_reserve_in_bending_and_its_square_in_pitting():
    agma = checks(compliance.compare(plain(agma_2101={"required": {"bending": 2, "pitting": 1.2}})), "agma-2101")
    assert agma["bending.gear"]["load_margin"] == pytest.approx(agma["bending.gear"]["safety"] / 2)
    assert agma["pitting.gear"]["load_margin"] == pytest.approx((agma["pitting.gear"]["safety"] / 1.2) ** 2)


def test_a_torque_and_a_power_are_scaled_together():
    torque = {"duty.torque": f"{11000 / (2 * math.pi * 16)} N*m"}
    designs = (plain(), plain(torque), plain(torque | {"duty.power": None}))
    margins = [
        checks(compliance.compare(content, "buckingham"), "buckingham")["wear"]["load_margin"] for content in designs
    ]
    assert margins == pytest.approx([margins[0]] * 3)


def test_a_check_that_no_load_meets_has_a_margin_of_zero_and_governs():
    record = compliance.compare(DEMO).record
    wear = record["methods"]["buckingham"]["checks"]["wear"]
    assert wear["load_margin"] == 0
    assert wear["allowable"]["value"] == 0
    assert record["comparison"]["governing"]["check"] == "wear"


def test_an_incomplete_check_leaves_its_method_and_the_design_without_an_allowable_power():
    comparison = compliance.compare(plain({"lubricant": None})).record["comparison"]
    assert comparison["methods"]["iso-6336"]["allowable"] is None
    assert comparison["methods"]["z-factor"]["allowable"]["unit"] == "kW"
    assert comparison["governing"]["complete"] is False
    assert comparison["governing"]["load_margin"] is None


@pytest.mark.parametrize("stress", ["10 MPa", "1000 MPa"])
def test_a_given_stress_has_no_margin(stress):
    agma = checks(compliance.compare(plain(agma_2101={"given": {"sigma_F.gear": stress}})), "agma-2101")
    assert agma["bending.gear"]["load_margin"] is None
    assert "does not move" in agma["bending.gear"]["load_margin_note"]


BEAM = """
load: {inputs: [F], value: F, rating: F}
inputs: {F: {title: Load, unit: N}}
rules:
  R: {title: Strength, unit: N, formula: 100 N, source: {book: p. 1}}
  D:
    title: Demand
    unit: N
    source: {book: p. 1}
    cases: [{when: F < 50 N, formula: F}, ABOVE]
checks:
  strength: {title: Strength, mode: breaking, demand: D, capacity: R, safety: S, required: "1", source: {book: p. 1}}
"""


def beam(folder, above, load, text=BEAM):
    rules = write_ruleset(folder, text.replace("ABOVE", above))
    return checks(compliance.compare({"F": load, "methods": ["trial"]}, rules=rules), "trial")["strength"]


@pytest.mark.parametrize("load", [10, 80])
def test_at_a_jump_the_margin_is_the_last_load_that_passes(tmp_path, load):
    check = beam(tmp_path, "{formula: 3 * F}", f"{load} N")
    assert check["load_margin"] == pytest.approx(50 / load)
    assert "jumps" in check["load_margin_note"]
    assert beam(tmp_path, "{formula: 3 * F}", f"{load * check['load_margin']!r} N")["verdict"] == "pass"


def test_a_limit_met_on_the_way_leaves_no_margin(tmp_path):
    check = beam(tmp_path, "{refuse: Too much.}", "10 N")
    assert check["verdict"] == "pass"
    assert check["load_margin"] is None
    assert "Too much." in check["load_margin_note"]


def test_a_ruleset_without_a_load_has_no_margin(tmp_path):
    check = beam(tmp_path, "{formula: F}", "10 N", BEAM.replace("load:", "# load:"))
    assert check["load_margin"] is None
    assert check["load_margin_note"] == "Its ruleset declares no `load`."
