"""The designs here are a chain of products, so every expected figure is worked by hand."""

import pytest
from pytest import approx

import compliance
from compliance.presentation.claims import by_method, conclusions
from compliance.presentation.units import SYSTEMS
from tests.support import example, problems_of, write_ruleset

# stress = 100 MPa * 1.234 * 1.5 = 185.1 MPa, and the safety is 200 / 185.1 = 1.0805.
RULES = """
inputs:
  load: {key: part.load, title: Nominal stress, unit: MPa}
  extra: {key: part.extra, title: Further stress, unit: MPa}
rules:
  stress: {title: Stress, unit: MPa, formula: load * K_1 * K_2, source: {book: p. 1}}
  K_1: {title: First factor, formula: 1.234, source: {book: p. 1}}
  K_2: {title: Second factor, formula: 1.5, source: {book: p. 1}}
  limit: {title: Limit, unit: MPa, formula: 200 MPa, source: {book: p. 1}}
  needed: {title: Required safety, formula: 1, source: {book: p. 1}}
  other: {title: Other stress, unit: MPa, formula: 2 * extra, on_demand: true, source: {book: p. 1}}
checks:
  strength:
    {title: Strength, mode: bending, safety: S, demand: stress, capacity: limit, required: needed, source: {book: p. 1}}
"""


@pytest.fixture
def rate(tmp_path):
    def rate(values, load="100 MPa", given=None, action=compliance.check):
        claimed = {"by": "A supplier", "values": {f"trial.{name}": figure for name, figure in values.items()}}
        design = {"part": {"load": load}, "methods": {"trial": {"given": given or {}}}, "claimed": claimed}
        return action(design, rules=write_ruleset(tmp_path, RULES))

    return rate


def outcomes(result):
    return {claim["id"].removeprefix("trial."): claim["outcome"] for claim in result.record["claims"]}


def said(result, units="si"):
    return " ".join(conclusions(result.record, SYSTEMS[units]))


def test_claims_are_in_the_order_of_the_calculation_with_our_deviation_from_them(rate):
    result = rate({"S": "1.00", "stress": "0.2 GPa", "K_2": "1.62", "K_1": "1.234"})
    assert list(outcomes(result)) == ["K_1", "K_2", "stress", "S"]
    stress = result.record["claims"][2]
    assert (stress["claimed"], stress["ours"], stress["deviation"]) == approx((200, 185.1, 185.1 / 200 - 1))
    assert "first part at K_2, the second factor: theirs is 1.62 and ours 1.500" in said(result)


@pytest.mark.parametrize(
    ("figure", "outcome"),
    [
        ("1.2", "agrees"),
        ("1.23", "agrees"),
        ("1,23", "agrees"),
        ("1.25", "differs"),
        ("1.230", "differs"),
        ("1", "differs"),
    ],
)
def test_a_figure_may_be_rounded_to_its_own_digits(rate, figure, outcome):
    assert outcomes(rate({"K_1": figure})) == {"K_1": outcome}


def test_rounding_is_handed_on_only_from_a_claimed_figure(rate):
    # 100 * 1.23 * 1.5
    assert outcomes(rate({"K_1": "1.23", "stress": "184.50 MPa"}))["stress"] == "agrees"
    assert outcomes(rate({"stress": "184.50 MPa"}))["stress"] == "differs"


def test_a_difference_that_an_earlier_one_cannot_account_for_is_named_too(rate):
    following = rate({"K_1": "1.300", "stress": "195.0 MPa"})
    assert following.record["claims"][1]["follows"] == ["trial.K_1"] and "larger" not in said(following)
    further = rate({"K_1": "1.300", "stress": "260.0 MPa"})
    assert further.record["claims"][1]["follows"] == [] and "A larger difference arises at stress" in said(further)


@pytest.mark.parametrize(("load", "safety", "verdict"), [("100 MPa", "0.2", "pass"), ("150 MPa", "5", "fail")])
def test_claims_never_change_the_verdict(rate, load, safety, verdict):
    result = rate({"S": safety, "K_1": {"value": "1", "entered": True}, "other": "5 MPa"}, load)
    assert result.verdict == result.record["verdict"] == verdict
    assert outcomes(result)["other"] == "not-calculated" and "no value for 1 claimed figure" in said(result)
    assert "K_1 = 1.00, where the rules give 1.234" in said(result)


def test_a_pass_that_hangs_on_an_entered_factor_says_so_beside_the_verdict(rate):
    entered, given = {"K_2": {"value": "1.10", "entered": True}}, {"K_2": {"value": 1.1, "reason": "theirs"}}
    result = rate(entered, "120 MPa", given, compliance.compare)
    assert result.verdict == "pass" and result.record["claims"][0]["by_rules"] == 1.5
    assert result.record["without_entered"]["safety"] == approx(200 / (120 * 1.234 * 1.5))
    assert "would be FAIL, with 0.90 against 1.00" in said(result) and "passes only with" in repr(result)
    assert "passes only with" not in repr(rate(entered, "100 MPa", given, compliance.compare))


def test_figures_are_shown_in_the_readers_units_and_our_safety_is_rounded_down(rate):
    rows = by_method(rate({"stress": "26.85 ksi", "S": "1.080"}).record, SYSTEMS["us"])["trial"]
    assert [(row.theirs, row.ours, row.unit) for row in rows] == [("26850", "26846", "psi"), ("1.080", "1.080", "")]


def test_a_bare_number_is_in_the_records_unit_unless_the_design_is_in_inches(rate):
    assert outcomes(rate({"stress": "185.1"})) == {"stress": "agrees"}
    assert "has no unit" in problems_of(rate, {"stress": "26850"}, "14500 psi")[0].cause


def with_claims(claimed, name="helical-reducer"):
    return example(name) | {"claimed": claimed}


@pytest.mark.parametrize(
    ("claimed", "words"),
    [
        ("1.8", "is a group of keys"),
        ({"iso-6336.K_v": 1}, "Figures go under values"),
        ({"values": [1]}, "must map"),
        ({"values": {"K_v": 1}}, "Did you mean iso-6336.K_v or agma-2101.K_v?"),
        ({"values": {"iso-6336.S_H": 1}}, "iso-6336.S_H.pinion or iso-6336.S_H.gear?"),
        ({"values": {"iso-6336.d.gear": "1 mm"}}, "Did you mean geometry.d.gear?"),
        ({"values": {"iso-6363.K_v": 1}}, "Did you mean iso-6336.K_v?"),
        ({"values": {"first/lewis.C_v": 1}}, "is not the id of a value"),
        ({"values": {"iso-6336.sigma_H0": "5 mm"}}, "is not a unit of stress"),
        ({"values": {"iso-6336.K_v": "high"}}, "is not a plain number"),
        ({"values": {"lewis.C_v": "high"}}, "does not start with a number"),
        ({"values": {"iso-6336.K_v": {"value": 1, "entered": "perhaps"}}}, "neither true nor false"),
        ({"values": {"iso-6336.K_v": {"figure": 1}}}, "needs one figure"),
        ({"values": {"iso-6336.speed_range": "subcritical"}}, "only numbers can be compared"),
    ],
)
def test_a_claim_that_cannot_be_read_is_refused(claimed, words):
    (problem,) = problems_of(compliance.check, with_claims(claimed))
    assert problem.place.key.startswith("claimed") and words in str(problem)


def test_a_claim_for_a_method_that_is_not_run_is_listed_and_not_compared():
    result = compliance.check(with_claims({"values": {"iso-6336.K_v": 1.03}}), "lewis")
    assert outcomes(result) == {"iso-6336.K_v": "not-run"} and "of iso-6336, which was not run" in said(result)


def test_a_member_goes_by_its_name_in_the_design():
    values = {"planet-ring/geometry.z.planet": 30, "sun-planet/geometry.z.pinion": 21}
    result = compliance.check(with_claims({"values": values}, "planetary-stage"))
    assert outcomes(result) == {"sun-planet/geometry.z.pinion": "agrees", "planet-ring/geometry.z.pinion": "agrees"}
    twice = with_claims({"values": values | {"sun-planet/geometry.z.sun": 21}}, "planetary-stage")
    assert "claimed twice" in problems_of(compliance.check, twice)[0].cause


def test_a_claimed_safety_under_the_required_one_is_pointed_out(rate):
    assert "under the required safety: S = 0.95 against 1" in said(rate({"S": "0.95"}))
    assert "required safety" not in said(rate({"S": "1.05"}))


def test_entered_factors_of_a_method_that_is_not_run_are_not_said_to_be_rated():
    assert "without_entered" in compliance.compare(example("nrel-stage-3")).record
    assert "without_entered" not in compliance.compare(example("nrel-stage-3"), "iso-6336").record
