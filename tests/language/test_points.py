"""Sums and extremes over named points. The expected values are those of a stepped cantilever, worked by hand."""

import pytest

import compliance
from compliance.api import open_design
from compliance.design.places import standing_at_typed
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.tracer import Tracer
from compliance.record.assembly import make_record
from tests.engine.agreement import assert_agreement
from tests.support import disagreements, problems_of, reported, trial, write_ruleset, written

BEAM = """
inputs:
  F: {title: Force, key: beam.force, unit: N}
  l: {title: Length, key: beam.length, unit: mm}
rules:
  Y: {title: Section, choices: [root, step, tip], index: {largest: sigma_Y}, source: &book {book: p. 1}}
  x_Y:
    title: Lever arm
    unit: mm
    range: {min: 0}
    source: *book
    cases: [{when: Y == "root", formula: l}, {when: Y == "step", formula: l - 40 mm}, {formula: 0 mm}]
  W_Y:
    title: Section modulus
    unit: mm^3
    source: *book
    cases: [{when: Y == "root", formula: 1000 mm^3}, {formula: 500 mm^3}]
  sigma_Y: {title: Stress, unit: MPa, range: {min: 0}, formula: F * x_Y / W_Y, source: *book}
  share: {title: Share, range: {min: 0}, formula: sigma_Y / total, source: *book}
  total: {title: Sum, unit: MPa, sum: {of: sigma_Y, over: Y}, source: *book}
  least: {title: Least, unit: MPa, minimum: {of: sigma_Y, over: Y, where: x_Y > 0}, source: *book}
  sigma: {title: Greatest, unit: MPa, maximum: {of: sigma_Y, over: Y, table: [x_Y, sigma_Y, share]}, source: *book}
  limit: {title: Strength, unit: MPa, formula: 200 MPa, source: *book}
  k: {title: Factor at which the squares add up, root: {solve: squares == 1, from: 0.01, to: 100}, source: *book}
  squares: {title: Squares, sum: {of: (k * sigma_Y / limit) ** 2, over: Y}, source: *book}
checks:
  bending: {title: Bending, mode: bending, demand: sigma, capacity: limit, safety: S, required: "1", source: *book}
"""
STATED = {"beam": {"force": "1000 N", "length": "100 mm"}}
DESIGN = {**STATED, "methods": ["trial"]}


def test_a_sum_and_the_extremes_run_over_all_points(tmp_path):
    values = trial(tmp_path, BEAM, STATED)["values"]
    found = {name: values[name]["value"] for name in ("sigma", "least", "total", "x_Y", "k")}
    assert found == pytest.approx({"sigma": 120, "least": 100, "total": 220, "x_Y": 60, "k": 200 / 24400**0.5})
    assert values["Y"]["value"] == "step"


def test_the_record_holds_the_values_of_each_point(tmp_path):
    rows = trial(tmp_path, BEAM, STATED)["values"]["sigma"]["rows"]
    assert rows["places"] == ["root", "step", "tip"]
    assert [column["values"] for column in rows["columns"]] == [
        pytest.approx(column) for column in ([100, 60, 0], [100, 120, 0], [100 / 220, 120 / 220, 0])
    ]


def test_a_gap_at_any_point_leaves_the_check_incomplete_and_names_the_point(tmp_path):
    check = trial(tmp_path, BEAM, {"beam": {"force": "1 N", "length": "30 mm"}})["checks"]["bending"]
    assert check["verdict"] == "incomplete"
    assert "Section step: It comes to -10 mm" in check["lacks"][0]["cause"]


def test_a_missing_input_is_asked_for(tmp_path):
    check = trial(tmp_path, BEAM, {"beam": {"length": "100 mm"}})["checks"]["bending"]
    assert check["lacks"] == [{"cause": "State beam.force.", "keys": ["beam.force"]}]


def test_any_one_point_can_be_traced(tmp_path):
    design = standing_at_typed(open_design(DESIGN, None, write_ruleset(tmp_path, BEAM)), "ROOT")
    values = make_record(design)["methods"]["trial"]["values"]
    assert (values["sigma_Y"]["value"], values["sigma"]["value"]) == pytest.approx((100, 120))


def test_the_three_evaluators_agree(tmp_path):
    rules = write_ruleset(tmp_path, BEAM)
    design = open_design(DESIGN, None, rules)
    assert not disagreements(CompiledRating(design), Tracer(design), design.program.nodes)
    rows = [
        {"beam.force": f"{force} N", "beam.length": f"{length} mm"} for force in (1, 3e3) for length in (30, 60, 99)
    ]
    assert_agreement(DESIGN, rows, rules=rules)


def test_the_report_prints_the_formula_once_and_then_the_table(tmp_path):
    written(tmp_path / "beam.html", reported(DESIGN, rules=write_ruleset(tmp_path, BEAM)))
    page = (tmp_path / "beam.html").read_text()
    assert page.count('<table class="places">') == 1
    assert '<tr class="shown"><td>step</td><td>60' in page


def test_a_sum_over_what_is_no_index_is_refused(tmp_path):
    rules = write_ruleset(tmp_path, BEAM.replace("sum: {of: sigma_Y, over: Y}", "sum: {of: sigma_Y, over: x_Y}"))
    (problem,) = problems_of(compliance.check, DESIGN, rules=rules)
    assert problem.cause == "x_Y is not an index"
