"""Peaks and load spectra, held against ratings under single loads, which the worked examples vouch for."""

import pytest

import compliance
from tests.engine.agreement import assert_agreement
from tests.support import ROOT, checks, example, problems_of, reported, write_ruleset, written

METHODS = ["iso-6336", "iso-6336-2006", "agma-2101"]
MEMBERS = ("pinion", "gear")
BINS = [
    {"torque": "1500 N*m", "speed": "600 rpm", "hours": "20 h"},
    {"torque": "1100 N*m", "speed": "3000 rpm", "hours": "2000 h"},
    {"torque": "300 N*m", "speed": "1480 rpm", "hours": "9000 h"},
    {"torque": "0 N*m", "speed": "1480 rpm", "hours": "980 h"},
]


def stage(duty, method="iso-6336", changes=None, **settings):
    return example("helical-reducer", {"duty": duty, "required": None, **(changes or {})}, **{method: settings})


def values(design, method="iso-6336"):
    entries = compliance.check(design).record["methods"][method]["values"]
    return {name: entry["value"] for name, entry in entries.items()}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("hours", [0.005, 2, 300, 20_000, 400_000])
def test_one_bin_gives_the_rating_under_a_single_load(method, hours):
    load = {"torque": "900 N*m", "speed": "1480 rpm"}
    found = values(stage({**load, "life": f"{hours} h", "spectrum": [{**load, "share": "100 %"}]}, method), method)
    for name in (f"{mode}{{}}.{member}" for mode in ("S_H", "S_F") for member in MEMBERS):
        assert found[name.format("spec")] == pytest.approx(found[name.format("")], rel=1e-4)


@pytest.mark.parametrize("name", ["internal-pair", "rack-and-pinion", "double-helical"])
def test_one_bin_gives_the_single_load_rating_of_other_pairs(name):
    load = {"torque": "50 N*m", "speed": "100 rpm"}
    design = example(name, {"duty": {**load, "life": "1e6 cycles", "spectrum": [{**load, "cycles": "5"}]}})
    judged = compliance.check(design, "iso-6336").record["methods"]["iso-6336"]["checks"]
    for member in MEMBERS:
        assert judged[f"spectrum_pitting.{member}"]["safety"] == pytest.approx(judged[f"pitting.{member}"]["safety"])


def test_each_bin_has_the_factors_of_its_own_load_and_speed():
    record = compliance.check(stage({"spectrum": BINS})).record
    table = record["methods"]["iso-6336"]["values"]["sigma_Hmax.pinion"]["rows"]
    columns = {column["id"].partition(".")[2]: column["values"] for column in table["columns"]}
    alone = [values(stage({"torque": bin["torque"], "speed": bin["speed"], "life": "1 h"})) for bin in BINS[:3]]
    assert columns["K_v_i"] == pytest.approx([*(found["K_v"] for found in alone), None])
    assert columns["sigma_Hi.pinion"] == pytest.approx([*(found["sigma_H.pinion"] for found in alone), None])


@pytest.mark.parametrize("method", METHODS)
def test_the_damage_is_the_sum_of_that_under_each_load_alone(method):
    required = {"bending": 1.6, "pitting": 1.3}
    whole = values(stage({"spectrum": BINS}, method, required=required), method)
    duties = ({"torque": bin["torque"], "speed": bin["speed"], "life": bin["hours"]} for bin in BINS[:3])
    alone = [values(stage(duty, method, required=required), method) for duty in duties]
    assert whole["U_H.gear"] == pytest.approx(sum(found["U_H.gear"] for found in alone))
    assert whole["L_H.gear"] == pytest.approx(12_000 / whole["U_H.gear"])


def test_the_peak_is_rated_as_that_torque_would_be_without_an_application_factor():
    duty = {"torque": "700 N*m", "speed": "1480 rpm", "life": "1e4 h"}
    peaked = values(stage({**duty, "application_factor": 1.5, "peak_factor": 3}))
    alone = values(stage({**duty, "torque": "2100 N*m", "life": "100 cycles"}))
    assert peaked["S_Hstat.gear"] == pytest.approx(alone["S_H.gear"])
    assert peaked["S_Fstat.pinion"] == pytest.approx(alone["S_F.pinion"])


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("speed", ["0 rpm", "10 rpm"])
def test_a_brief_bin_above_the_static_limit_fails(method, speed):
    brief = {"torque": "30000 N*m", "speed": speed, "hours": "0.001 h"}
    assert compliance.check(stage({"spectrum": [*BINS[2:], brief]}, method)).verdict == "fail"


@pytest.mark.parametrize(("owner", "name", "value"), [("geometry", "F_t", "9 kN"), ("iso-6336", "w", "100 N/mm")])
def test_a_given_load_does_not_stand_in_for_that_of_a_bin_or_the_peak(owner, name, value):
    design = stage({"torque": "300 N*m", "speed": "1480 rpm", "peak_factor": 20, "spectrum": BINS})
    design["methods"][owner] = {"given": {name: value}}
    judged = checks(compliance.check(design), "iso-6336")
    assert {judged[name]["verdict"] for name in ("peak_contact.gear", "spectrum_pitting.gear")} == {"incomplete"}
    assert f"{name} is given" in judged["spectrum_pitting.gear"]["lacks"][0]["cause"]


def test_a_bin_outside_a_rule_leaves_the_check_incomplete_and_is_named():
    fast = {"torque": "100 N*m", "speed": "40000 rpm", "hours": "1 h"}
    check = checks(compliance.check(stage({"spectrum": [*BINS, fast]}, "agma-2101")), "agma-2101")
    assert check["spectrum_bending.gear"]["verdict"] == "incomplete"
    assert "Bin 5: " in check["spectrum_bending.gear"]["lacks"][0]["cause"]


def test_the_spectrum_alone_decides_where_no_nominal_load_is_stated():
    alone = checks(compliance.check(stage({"spectrum": BINS})), "iso-6336")
    both = checks(compliance.check(stage({"spectrum": BINS, "torque": "900 N*m"})), "iso-6336")
    assert set(both) - set(alone) == {f"{mode}.{member}" for mode in ("bending", "pitting") for member in MEMBERS}


def test_at_its_load_margin_a_spectrum_is_just_borne():
    check = compliance.compare(stage({"spectrum": BINS})).record["methods"]["iso-6336"]["checks"][
        "spectrum_pitting.gear"
    ]
    scaled = [{**bin, "torque": f"{float(bin['torque'].split()[0]) * check['load_margin']:.9f} N*m"} for bin in BINS]
    assert values(stage({"spectrum": scaled}))["S_Hspec.gear"] == pytest.approx(check["required"])


def test_a_method_that_rates_neither_says_so():
    duty = {"torque": "300 N*m", "speed": "1480 rpm", "peak_factor": 6, "spectrum": BINS}
    record = compliance.check(stage(duty), ["lewis", "iso-6336"]).record
    assert {"Peak load not rated", "Load spectrum not rated"} <= {warning["title"] for warning in record["warnings"]}
    assert record["methods"]["lewis"]["verdict"] != "incomplete"


@pytest.mark.parametrize("name", ["worm-drive", "straight-bevel"])
def test_a_spectrum_above_the_nominal_load_does_not_pass_unrated(name):
    heavy, light = ([{"torque": torque, "hours": "100 h"}] for torque in ("5000 N*m", "1 N*m"))
    verdicts = [compliance.check(example(name, {"duty.spectrum": bins})).verdict for bins in (heavy, light)]
    assert verdicts == ["incomplete", "pass"]


def test_what_is_rated_is_no_longer_listed_as_not_assessed():
    topics = {"load spectra", "yielding under peak loads"}
    duty = {"torque": "700 N*m", "speed": "1480 rpm", "life": "1e4 h"}
    plain, varied = (
        compliance.check(stage(stated)).record["methods"]["iso-6336"]
        for stated in (duty, {**duty, "peak_factor": 3, "spectrum": BINS})
    )
    assert topics <= set(plain["to_assess"])
    assert topics.isdisjoint(varied["not_assessed"])


@pytest.mark.parametrize(("method", "safety"), [("iso-6336-20", "S_B"), ("iso-6336-21", "S_intS")])
def test_scuffing_takes_the_hottest_bin_and_a_peak_that_has_a_speed(method, safety):
    oil = {"lubricant.fzg_stage": 12, "lubricant.temperature": "70 degC"}
    peak = {"peak_torque": "2000 N*m", "peak_speed": "900 rpm"}
    found = values(stage({"spectrum": BINS, "application_factor": 2, **peak}, method, oil), method)
    loads = [*((bin["torque"], bin["speed"]) for bin in BINS[:3]), tuple(peak.values())]
    *bins, peaked = (values(stage({"torque": T, "speed": n}, method, oil), method)[safety] for T, n in loads)
    assert (found[f"{safety}spec"], found[f"{safety}peak"]) == pytest.approx((min(bins), peaked))


def test_scuffing_says_that_it_did_not_rate_a_peak_without_a_speed():
    duty = {"torque": "700 N*m", "speed": "1480 rpm", "peak_factor": 3}
    record = compliance.check(stage(duty, "iso-6336-21", {"lubricant.fzg_stage": 12})).record
    assert any("not rated at the peak" in warning["message"] for warning in record["warnings"])


def test_a_later_stage_is_rated_as_it_would_be_alone():
    pair = {"pinion": {"teeth": 20, "material": "18CrNiMo7-6"}, "gear": {"teeth": 50, "material": "18CrNiMo7-6"}}
    shared = {"mesh": {"module": "8 mm", "face_width": "90 mm"}, "lubricant": "ISO VG 220", "methods": ["iso-6336"]}
    shared["accuracy"] = {"iso_grade": 6}

    def duty(ratio):
        loads = ((1500, 600, 20), (900, 1500, 4000))
        bins = [{"torque": f"{T * ratio} N*m", "speed": f"{n / ratio} rpm", "hours": f"{h} h"} for T, n, h in loads]
        return {"spectrum": bins, "peak_torque": f"{3000 * ratio} N*m"}

    second = values({**shared, "duty": duty(1), "train": {"first": pair, "second": pair}}, "second/iso-6336")
    alone = values({**shared, **pair, "duty": duty(2.5)})
    names = ("S_Hspec.pinion", "S_Fspec.gear", "S_Hstat.gear")
    assert [second[name] for name in names] == pytest.approx([alone[name] for name in names])


@pytest.mark.parametrize("method", ["iso-6336", "agma-2101", "iso-6336-20"])
def test_a_batch_agrees_with_single_ratings(method):
    duty = {"torque": "700 N*m", "speed": "1480 rpm", "peak_factor": 2.5, "peak_speed": "1000 rpm", "spectrum": BINS}
    oil = {"lubricant.fzg_stage": 12} if method == "iso-6336-20" else {}
    rows = [
        {"mesh.face_width": f"{width} mm", "accuracy.iso_grade": grade} for width in (8, 40, 90) for grade in (5, 8)
    ]
    assert_agreement(stage(duty, method, oil), rows)


HOUSE = """
extends: [iso-6336]
rules:
  {name}: {{replaces: true, title: Our own, {body}, source: {{book: p. 1}}}}
"""


def test_a_house_rule_that_makes_a_factor_constant_holds_in_all_bins(tmp_path):
    rules = write_ruleset(tmp_path, HOUSE.format(name="K_v", body="formula: 1.3"))
    own = compliance.check(stage({"spectrum": BINS}, "trial"), rules=rules)
    given = compliance.check(stage({"spectrum": BINS}, given={"K_v": 1.3}))
    name = "spectrum_pitting.gear"
    assert checks(own, "trial")[name]["safety"] == pytest.approx(checks(given, "iso-6336")[name]["safety"])


@pytest.mark.parametrize(
    ("name", "body"),
    [
        ("Z_NT", "each: member, formula: 0.9 * inherited"),
        ("Z_NT", "each: member, formula: 0.9"),
        ("sigma_HG", "each: member, unit: MPa, formula: 0.7 * sigma_Hlim"),
    ],
)
def test_damage_is_not_summed_on_a_curve_that_a_house_rule_has_replaced(tmp_path, name, body):
    rules = write_ruleset(tmp_path, HOUSE.format(name=name, body=body))
    judged = checks(compliance.check(stage({"spectrum": BINS, "torque": "500 N*m"}, "trial"), rules=rules), "trial")
    assert judged["pitting.gear"]["verdict"] != "incomplete"
    assert judged["spectrum_pitting.gear"]["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("duty", "cause"),
    [
        ({"peak_torque": "600 N*m"}, "is below the nominal input torque of 700 N*m"),
        ({"peak_factor": 0.9}, "0.9 is out of range"),
        ({"peak_factor": 2, "peak_torque": "2000 N*m"}, "the two peaks disagree"),
        ({"peak_speed": "10 rpm"}, "none is stated"),
        ({"spectrum": BINS[3:]}, "has no bin that loads the teeth"),
    ],
)
def test_loads_that_cannot_be_meant_are_refused(duty, cause):
    (problem,) = problems_of(compliance.check, stage({"torque": "700 N*m", "speed": "1480 rpm", **duty}))
    assert cause in problem.cause


def test_the_report_lists_the_bins_and_charts_their_damage(tmp_path):
    written(tmp_path / "stage.html", reported(stage({"spectrum": BINS}, required={"pitting": 1.5})))
    page = (tmp_path / "stage.html").read_text()
    assert page.count('<table class="places stated">') == 1
    assert page.count('<svg class="damage"') == 4
    assert ">Bin 2</text>" in page


SLOW_AND_FAST = [
    {"torque": "71 N*m", "speed": "200 rpm", "share": "1 %"},
    {"torque": "70 N*m", "speed": "1450 rpm", "share": "99 %"},
]


def test_a_faster_bin_does_not_pass_unrated_behind_a_slow_one():
    worm = example("worm-drive") | {"duty": {"life": "10000 h", "spectrum": SLOW_AND_FAST}}
    assert compliance.check(worm).verdict == "incomplete"
    worm["duty"]["speed"] = "1450 rpm"
    assert compliance.check(worm).verdict == "fail"


@pytest.mark.parametrize(("factor", "verdict"), [(1.8, "pass"), (30, "incomplete")])
def test_a_high_peak_that_nothing_rates_is_no_pass(factor, verdict):
    assert compliance.check(example("worm-drive", {"duty.peak_factor": factor})).verdict == verdict


def by_spectrum_alone(bins, **oil):
    lubricant = {"viscosity_40": "ISO VG 320", "temperature": "70 degC", **oil}
    return compliance.check(
        example("hoist-stage", {"lubricant": lubricant, "duty": {"life": "9000 h", "spectrum": bins}})
    )


def test_scuffing_is_rated_in_the_fast_bins_when_the_highest_is_too_slow():
    checks = by_spectrum_alone(SLOW_AND_FAST, fzg_stage=12).record["methods"]["iso-6336-21"]["checks"]
    assert {name: check["verdict"] for name, check in checks.items()} == {"scuffing_in_a_bin": "pass"}


def test_micropitting_does_not_pass_on_a_brief_fast_bin():
    bins = [{**SLOW_AND_FAST[0], "speed": "1500 rpm"}, {**SLOW_AND_FAST[1], "speed": "200 rpm"}]
    assert by_spectrum_alone(bins, micropitting_stage=10).record["methods"]["iso-6336-22"]["verdict"] == "incomplete"


def test_a_pdf_with_a_limited_life_verifies(tmp_path):
    compliance.report(ROOT / "examples" / "hoist-stage.yaml", tmp_path / "hoist.pdf", detail="summary")
    assert compliance.verify(tmp_path / "hoist.pdf")


def test_a_sized_design_finds_its_spectrum_from_another_folder(run, tmp_path):
    assert run("size", ROOT / "examples" / "hoist-stage.yaml", "--for", "face-width", "-o", "out/wider.yaml")[0] == 0
    assert compliance.check(tmp_path / "out" / "wider.yaml").verdict == "pass"
