"""Scuffing, micropitting and losses in a whole design. Their formulas are held against the rulesets' own examples."""

import json

import pandas as pd
import pytest

import compliance
from compliance.presentation import headline
from compliance.presentation.units import SYSTEMS
from compliance.reporting.charts.curves import plot
from tests.support import example, problems_of, reported, write_ruleset, written

OIL = {"lubricant.fzg_stage": 12, "lubricant.micropitting_stage": 10, "lubricant.supply": "dip"}
FLANK_METHODS = {"iso-6336-20": "S_B", "iso-6336-21": "S_intS", "iso-6336-22": "S_lambda"}
STEEL = {"material": {"kind": "carburized-steel", "hardness": "60 HRC", "iso_quality": "MQ"}}
STAGE = {"mesh": {"module": "4 mm", "face_width": "40 mm"}, "pinion": {"teeth": 23}, "gear": {"teeth": 61}}
TRAIN = {
    "duty": {"torque": "100 N*m", "speed": "1500 rpm", "life": "1000 h"},
    "accuracy": {"iso_grade": 6},
    "lubricant": {"viscosity_40": "220 mm2/s", "temperature": "70 degC", "fzg_stage": 12},
    "pinion": STEEL,
    "gear": STEEL,
    "methods": ["lewis"],
    "train": {"first": STAGE, "second": STAGE},
}


def oiled(changes=None, **methods):
    return example("helical-reducer", OIL | (changes or {}), **methods)


def record_of(content, **options):
    return compliance.check(content, **options).record


def value(record, value_id):
    method, _, name = value_id.partition(".")
    return record["methods"][method]["values"][name]["value"]


def omissions(record):
    return list(headline.with_keys_to_state(headline.not_assessed(record), record))


def test_without_a_test_stage_nothing_more_runs_and_the_report_says_what_to_state():
    record = record_of(example("helical-reducer", {"lubricant.supply": "dip", "lubricant.temperature": "70 degC"}))
    assert list(record["methods"]) == ["geometry", "iso-6336", "agma-2101"]
    assert "scuffing (state lubricant.fzg_stage)" in omissions(record)


def test_a_weak_oil_fails_a_pair_whose_method_of_acceptance_passes():
    record = record_of(oiled({"lubricant.fzg_stage": 5}))
    assert (record["verdict"], record["methods"]["iso-6336"]["verdict"]) == ("fail", "pass")
    assert not [omission for omission in omissions(record) if omission.startswith(("scuffing", "micropitting"))]


def test_the_command_line_narrows_the_run_and_still_reads_the_stages():
    record = record_of(oiled(), methods=["iso-6336"])
    assert list(record["methods"]) == ["geometry", "iso-6336"]
    assert "scuffing" in omissions(record)


def test_what_the_command_line_leaves_out_is_named_beside_the_verdict_and_verifies(run, tmp_path):
    (tmp_path / "a.json").write_text(json.dumps(oiled({"lubricant.fzg_stage": 5})))
    status, said, _ = run("check", "a.json", "-m", "iso-6336", "-m", "iso-6336-22")
    assert "though the design calls for it: iso-6336-20, iso-6336-21. This is not" in " ".join(said.split())
    assert status == 0
    for methods in (["iso-6336"], None):
        record = record_of(tmp_path / "a.json", methods=methods)
        assert ("passed_over" in record) == bool(methods)
        (tmp_path / "record.json").write_text(json.dumps(record))
        assert run("verify", "record.json")[0] == 0


def test_a_method_that_only_lends_its_factors_has_no_say():
    record = record_of(oiled({"required": None, "pinion.material.sigma_Hlim": "500 MPa"}, agma_2101=None))
    lender = record["methods"]["iso-6336"]
    assert (record["verdict"], lender["verdict"], lender["decides"]) == ("pass", "fail", False)


def test_the_factors_are_those_of_the_variant_of_iso_6336_that_the_design_names(tmp_path):
    rules = write_ruleset(tmp_path, "extends: [iso-6336]")
    record = record_of(oiled(trial={"given": {"K_Hbeta": 1.7}}), rules=rules)
    assert "iso-6336" not in record["methods"]
    assert [value(record, f"{method}.K_Hbeta") for method in FLANK_METHODS] == [1.7] * 3


def test_a_variant_of_a_method_takes_its_place_when_a_stage_calls_for_it(tmp_path):
    record = record_of(oiled({"required": None}, trial=None), rules=write_ruleset(tmp_path, "extends: [iso-6336-22]"))
    assert "iso-6336-22" not in record["methods"]
    assert "iso-6336-21" in record["methods"]


@pytest.mark.parametrize(("required", "expected"), [(1.1, 1.8), ({"scuffing": 2.5}, 2.5)])
def test_only_its_own_name_sets_the_required_safety_against_scuffing(required, expected):
    for changes in ({}, {"acceptance": None}):
        record = record_of(oiled({"required": required, **changes}))
        assert record["methods"]["iso-6336-21"]["checks"]["scuffing"]["required"] == expected


@pytest.mark.parametrize(
    ("key", "typed", "value_id", "read"),
    [
        ("lubricant.fzg_stage", "> 12", "iso-6336-21.fzg_stage", 12),
        ("lubricant.fzg_stage", "12+", "iso-6336-21.fzg_stage", 12),
        ("lubricant.fzg_stage", "FLS 11", "iso-6336-21.fzg_stage", 11),
        ("lubricant.micropitting_stage", "≥ 10", "iso-6336-22.micropitting_stage", 10),
        ("lubricant.micropitting_stage", "GFT high", "iso-6336-22.micropitting_stage", 10),
        ("lubricant.type", "CLP HC", "iso-6336-21.X_L", 0.8),
        ("lubricant.type", "PAG", "iso-6336-21.X_L", 0.7),
        ("lubricant.supply", "oil bath", "iso-6336-21.X_S", 1),
        ("lubricant.supply", "oil jet", "iso-6336-21.X_S", 1.2),
        ("lubricant.density", "0.9 g/ml", "iso-6336-21.rho_15", 900),
    ],
)
def test_the_words_of_a_data_sheet_are_read(key, typed, value_id, read):
    assert value(record_of(oiled({key: typed})), value_id) == pytest.approx(read)


@pytest.mark.parametrize(
    ("key", "typed", "cause"),
    [
        ("lubricant.fzg_stage", "15", "out of range"),
        ("lubricant.fzg_stage", "< 12", "no low end"),
        ("lubricant.micropitting_stage", "low", "cannot be used"),
        ("lubricant.viscosity_100", "320 mm2/s", "not below the viscosity at 40"),
        ("lubricant.supply", "mist", "cannot be used"),
    ],
)
def test_an_oil_that_cannot_be_is_refused(key, typed, cause):
    (problem,) = problems_of(compliance.check, oiled({key: typed}))
    assert cause in problem.cause


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"duty.temperature": None}, "lubricant.temperature"),
        ({"lubricant.type": "grease"}, "Only oil"),
        ({"gear.material": {"kind": "ductile-iron", "hardness": "250 HB"}}, "gear steels"),
        ({"gear.internal": True, "mesh.centre_distance": None, "gear.tool": None}, "does not cover an internal pair"),
    ],
)
def test_what_is_not_covered_is_incomplete_and_stays_among_the_omissions(changes, cause):
    record = record_of(oiled(changes))
    for method in FLANK_METHODS:
        assert record["methods"][method]["verdict"] == "incomplete"
        assert cause in str(record["methods"][method]["checks"])
    assert {"scuffing", "micropitting"} <= set(record["methods"]["iso-6336"]["not_assessed"])


def test_the_oil_temperature_reaches_the_strength_methods_as_the_operating_one_does():
    hot = {"duty.temperature": None, "lubricant.temperature": "160 degC"}
    record = record_of(example("helical-reducer", hot))
    assert [record["methods"][key]["verdict"] for key in ("iso-6336", "agma-2101")] == ["incomplete"] * 2


def test_each_check_is_just_met_at_its_load_margin():
    methods = compliance.compare(oiled()).record["methods"]
    for method, safety in FLANK_METHODS.items():
        (check,) = methods[method]["checks"].values()
        at_margin = record_of(oiled({"duty.power": f"{110 * check['load_margin']} kW"}))
        assert value(at_margin, f"{method}.{safety}") == pytest.approx(check["required"], rel=1e-6)


def test_oil_that_is_too_hot_for_any_load_is_named_as_the_cause():
    record = compliance.compare(oiled({"lubricant.fzg_stage": 6, "lubricant.temperature": "100 degC"})).record
    check = record["methods"]["iso-6336-21"]["checks"]["scuffing"]
    assert check["load_margin"] == 0
    assert "the oil alone, at 100 degC, is too hot" in check["load_margin_note"]


def test_new_flanks_are_ranked_first_where_they_would_scuff():
    record = compliance.compare(
        oiled({"lubricant.fzg_stage": 9, "acceptance": ["iso-6336-21"], "required": None})
    ).record
    first = record["sensitivity"][0]
    assert (first["key"], first["verdict"]) == ("methods.iso-6336-21.run_in", "fail")


def test_a_batch_agrees_with_its_rows_rated_alone():
    rows = {
        "lubricant.fzg_stage": ["12", "7"],
        "duty.power": ["60 kW", "200 kW"],
        "mesh.helix_angle": ["15 deg", "10 deg"],
    }
    base = {"mesh.centre_distance": None, "mesh.centre_distance_tolerance": None}
    table = compliance.batch(oiled(base), pd.DataFrame(rows))
    for row in range(2):
        record = record_of(oiled(base | {key: cells[row] for key, cells in rows.items()}))
        for value_id in map(".".join, FLANK_METHODS.items()):
            assert table[value_id][row] == pytest.approx(value(record, value_id), rel=1e-9)


def test_a_column_of_stages_is_refused_where_no_method_would_read_it():
    (problem,) = problems_of(compliance.batch, example("helical-reducer"), pd.DataFrame({"lubricant.fzg_stage": [5]}))
    assert "iso-6336-21" in problem.remedy


def test_a_train_leaves_out_scuffing_only_in_the_stage_that_is_not_covered():
    bevel = {**STAGE, "mesh": {"type": "bevel", "module": "4 mm", "face_width": "30 mm"}}
    record = record_of({**TRAIN, "train": {"first": bevel, "second": STAGE}})
    assert record["not_run"] == ["first/iso-6336-20", "first/iso-6336-21"]
    assert record["methods"]["second/iso-6336-21"]["verdict"] == "pass"
    assert "scuffing in first" in omissions(record)


def test_the_report_of_a_train_with_calculated_losses_verifies(tmp_path):
    record = reported({**TRAIN, "mesh": {"efficiency": "calculated"}})
    efficiency = value(record, "first/mesh-losses.eta_z")
    assert 0.98 < efficiency < 1
    assert value(record, "second/geometry.T_in") == pytest.approx(100 * 61 / 23 * efficiency)
    written(tmp_path / "train.html", record)
    assert compliance.verify(tmp_path / "train.html")


def test_a_ruleset_cannot_supply_a_value_in_another_unit(tmp_path):
    text = """
        uses: [geometry]
        supplies: {geometry.eta_friction: size}
        rules: {size: {title: Size, unit: mm, formula: b, source: {book: p. 1}}}
    """
    content = {**TRAIN, "methods": ["trial"]}
    problems = problems_of(compliance.check, content, rules=write_ruleset(tmp_path, text))
    assert "size cannot stand for geometry.eta_friction" in problems[0].cause


def test_the_contact_temperature_is_plotted_along_the_path_in_the_units_of_the_report():
    record = reported(oiled())
    entry = record["methods"]["iso-6336-20"]["values"]["theta_BY"]
    marks, points = entry["curve"]["marks"], entry["curve"]["points"]
    assert marks["E"] == pytest.approx(value(record, "geometry.g_alpha"))
    assert max(temperature for _, temperature in points) == pytest.approx(value(record, "iso-6336-20.theta_Bmax"))
    coolest = min(points, key=lambda point: point[1])
    assert coolest[0] == pytest.approx(marks["C"], abs=marks["E"] / 64)
    drawn = plot([entry], SYSTEMS["us"])
    assert drawn.unit == "°F"
    assert float(drawn.y_ticks[-1][0]) >= 32 + 1.8 * entry["value"]


def test_a_report_says_that_the_flash_method_is_partly_reproduced_and_verifies(tmp_path):
    spur = {"mesh.helix_angle": "0 deg", "pinion.hand": None, "mesh.centre_distance": None}
    written(tmp_path / "oil.html", reported(oiled(spur | {"mesh.centre_distance_tolerance": None})), detail="summary")
    assert "flash temperature (partly reproduced)</a>" in (tmp_path / "oil.html").read_text(encoding="utf-8")
    assert compliance.verify(tmp_path / "oil.html")


@pytest.mark.parametrize(
    ("depths", "warned", "is_assessed"),
    [
        (("0.8-1.1 mm", "0.8-1.1 mm"), [], True),
        (("0.4 mm", "1.2-2 mm"), ["shallow_case.pinion", "deep_case.gear"], True),
        (("0.8 mm",), [], False),
    ],
)
def test_a_case_depth_outside_0_15_to_0_4_modules_only_warns(depths, warned, is_assessed):
    stated = dict(zip(("pinion.case_depth", "gear.case_depth"), depths, strict=False))
    record = record_of(example("helical-reducer", stated))
    advisories = record["methods"]["iso-6336"]["advisories"]
    assert [name for name, entry in advisories.items() if entry["verdict"] == "warning"] == warned
    assert (record["verdict"], "case depth" not in headline.not_assessed(record)) == ("pass", is_assessed)
