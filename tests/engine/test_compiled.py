"""The compiled engine against the tracer, in the corners that no shipped ruleset has."""

import ast
import itertools
from dataclasses import replace

import pytest

import compliance
from compliance.api import open_design
from compliance.catalogue.rulesets import open_catalogue
from compliance.design import model
from compliance.engine.compiled.code_cache import rule_code
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.tracer import Tracer
from compliance.engine.verdicts import verdict_of
from compliance.language.code_writer import RUNTIME
from compliance.language.entries import Rule
from compliance.language.scope import NoValue
from tests.support import PLAIN, example, plain, problems_of, reported, write_ruleset, written

SOURCED = "title: T, range: any, source: {book: p. 1}"
INPUTS = "inputs: {x: {title: X, range: any}, y: {title: Y, range: any}}\n"


def value_or_none(evaluator, value_id):
    try:
        return evaluator.value(value_id)
    except NoValue:
        return None


def all_values(evaluator):
    return {value_id: value_or_none(evaluator, value_id) for value_id in evaluator.design.program.nodes}


def rated(folder, rules, stated=None, **settings):
    """The compiled value of each rule, which must be the traced one."""
    content = {**(stated or {}), "methods": {"trial": settings}}
    design = open_design(content, None, write_ruleset(folder, INPUTS + rules))
    values = all_values(CompiledRating(design))
    assert values == all_values(Tracer(design))
    return {value_id.removeprefix("trial."): value for value_id, value in values.items()}


def flag_rule(condition):
    return f"rules: {{r: {{{SOURCED}, cases: [{{when: '{condition}', formula: 1}}, {{formula: 0}}]}}}}"


@pytest.mark.parametrize(
    ("condition", "x", "expected"),
    [
        ("y > 0 or x > 0", 1, 1),
        ("y > 0 or x > 0", -1, None),
        ("y > 0 and x > 0", -1, 0),
        ("y > 0 and x > 0", 1, None),
        ("not (y > 0 and x > 0)", -1, 1),
        ("not y > 0", 1, None),
        ("1 / x > 0 or x == 0", 0, 1),
        ("2 < x < y", 1, None),
        ("stated(y) or not stated(x)", 1, 0),
    ],
)
def test_a_condition_with_a_gap_is_decided_only_if_the_gap_cannot_matter(tmp_path, condition, x, expected):
    assert rated(tmp_path, flag_rule(condition), {"x": x})["r"] == expected


@pytest.mark.parametrize(
    "formula",
    ["1 / (x * x)", "min(x * x, 1)", "(x * x) ** 0", "atan(-(x * x))", "x * x - x * x", "0 * (x * x)", "(-x) ** 0.5"],
)
def test_an_overflow_or_a_complex_number_is_not_swallowed_by_a_later_step(tmp_path, formula):
    assert rated(tmp_path, f"rules: {{r: {{{SOURCED}, formula: '{formula}'}}}}", {"x": "1e200"})["r"] is None


def test_an_overflow_decides_no_condition(tmp_path):
    assert rated(tmp_path, flag_rule("x * x > 0"), {"x": "1e200"})["r"] is None


def test_zero_is_a_value(tmp_path):
    rules = f"rules: {{a: {{{SOURCED}, formula: x - x}}, b: {{{SOURCED}, formula: a + a + 2}}}}"
    assert rated(tmp_path, rules, {"x": 3})["b"] == 2


@pytest.mark.parametrize(("stated", "expected"), [({"x": 1}, 7), ({"x": -1}, None), ({}, 7)])
def test_a_given_value_counts_unless_its_rule_is_known_not_to_apply(tmp_path, stated, expected):
    rules = f"rules: {{r: {{{SOURCED}, when: x > 0, formula: y}}}}"
    assert rated(tmp_path, rules, stated, given={"r": 7})["r"] == expected


def test_the_loop_of_a_root_ends_at_the_root_and_not_at_the_last_trial(tmp_path):
    rules = f"""rules:
      square: {{{SOURCED}, formula: r * r}}
      r: {{{SOURCED}, root: {{solve: square == x, from: 0, to: 10, steps: 3}}}}"""
    values = rated(tmp_path, rules, {"x": 2})
    assert values["r"] == pytest.approx(2**0.5)
    assert values["square"] == values["r"] * values["r"]


ROOT = "root: {solve: twice == x, from: 0, to: 10}"


@pytest.mark.parametrize(
    ("body", "given"),
    [
        (f"{ROOT}, assumed: 'It is {{twice}}'", {}),
        (f"cases: [{{when: x > 0, formula: 1, assumed: 'It is {{twice}}'}}, {{{ROOT}}}]", {}),
        (f"cases: [{{when: twice > 5 or x > 0, formula: 1}}, {{{ROOT}}}]", {}),
        (f"{ROOT}, valid: [{{when: twice < 5, else: No.}}]", {"r": 1}),
        (f"{ROOT}, when: twice < 5", {"r": 1}),
    ],
)
@pytest.mark.parametrize("first", ["r", "twice"])
def test_a_root_that_reads_its_loop_too_early_leaves_no_gap_in_it(tmp_path, body, given, first):
    rules = f"""rules:
      r: {{{SOURCED}, {body}}}
      twice: {{{SOURCED}, formula: 2 * r}}
requirements: {{q: {{title: T, holds: {first} > 0 and twice > 1, else: E, source: {{book: p. 1}}}}}}"""
    content = {"x": 2, "methods": {"trial": {"given": given}}}
    result = compliance.check(content, rules=write_ruleset(tmp_path, INPUTS + rules))
    assert result.verdict == "pass"
    assert result.record["verdict"] == "pass"
    assert result.record["methods"]["trial"]["values"]["twice"]["value"] == pytest.approx(2)


def test_a_given_root_at_which_its_loop_has_no_value_still_has_a_report(tmp_path):
    rules = f"""rules:
      r: {{{SOURCED}, root: {{solve: twice == x, from: 0.1, to: 10}}}}
      twice: {{title: T, source: {{book: p. 1}}, formula: 2 * r}}"""
    content = {"x": 2, "methods": {"trial": {"given": {"r": -1}}}}
    record = reported(content, rules=write_ruleset(tmp_path, INPUTS + rules))
    assert record["methods"]["trial"]["values"]["r"]["replaced"]["value"] == pytest.approx(1)
    assert "must be above 0" in written(tmp_path / "report.html", record).read_text("utf-8")


@pytest.mark.parametrize("condition", ["abs(P) > 1 kW", "max(P, 1 kW) > 1 kW", "P > 1 kW", "1 kW / P < 1"])
def test_a_value_that_overflows_in_a_conversion_decides_no_condition(tmp_path, condition):
    rules = flag_rule(condition).replace("rules: {", f"rules: {{P: {{{SOURCED}, unit: kW, formula: 1 kW}}, ")
    assert rated(tmp_path, rules, given={"P": "1e305 kW"})["r"] is None


def test_a_choice_is_not_converted_even_if_it_has_a_unit(tmp_path):
    choice = "rules: {c: {title: T, source: {book: p. 1}, unit: deg, choices: [a, b], choice: a}, "
    assert rated(tmp_path, flag_rule('c == "a"').replace("rules: {", choice))["r"] == 1


@pytest.mark.parametrize("order", [list, reversed])
def test_a_chain_that_has_a_verdict_has_a_record_too(tmp_path, order):
    chain = [f"a{n}: {{{SOURCED}, cases: [{{when: x > 0 and a{n - 1} > 0, formula: {n + 1}}}]}}" for n in range(1, 300)]
    rules = f"rules: {{a0: {{{SOURCED}, formula: 1}}, {', '.join(order(chain))}}}"
    assert rated(tmp_path, rules, {"x": 1})["a299"] == 300
    assert (
        compliance.check({"x": 1, "methods": ["trial"]}, rules=tmp_path).record["methods"]["trial"]["unavailable"] == {}
    )


def test_the_deepest_cases_and_conditions_that_load_can_be_compiled(tmp_path):
    condition, body = "x > 0", "formula: 5"
    for operator in itertools.islice(itertools.cycle(["and", "or"]), 38):
        condition = f"x > 0 {operator} ({condition})"
    for _ in range(14):
        body = f"cases: [{{when: {condition}, {body}}}]"
    assert rated(tmp_path, f"rules: {{r: {{{SOURCED}, {body}}}}}", {"x": 1})["r"] == 5


def test_the_limit_on_work_stops_a_verdict_too(tmp_path, monkeypatch):
    monkeypatch.setattr(model, "MOST_STEPS_WORKED", 20_000)
    # The sign changes at a pole in every step, so that each is searched to the end.
    root = "root: {solve: 1 / cos(r * pi) == 0, from: 0.1, to: 100.1, steps: 100}"
    # An `or` goes on after a gap, but must not after this.
    requirement = "requirements: {q: {title: T, holds: r > 0 or 1 > 0, else: E, source: {book: p. 1}}}"
    write_ruleset(tmp_path, f"rules: {{r: {{{SOURCED}, {root}}}}}\n{requirement}")
    (problem,) = problems_of(compliance.check, {"methods": ["trial"]}, rules=tmp_path)
    assert "past the limit for one design" in problem.cause


def test_generated_code_holds_no_text_and_no_name_of_a_ruleset():
    catalogue = open_catalogue()
    nodes = [node for method in catalogue.methods for node in catalogue.load(method).nodes.values()]
    sources = {rule_code(node).source() for node in nodes if isinstance(node.spec, Rule)}
    parts = [part for source in sources for part in ast.walk(ast.parse(source))]
    constants = {type(part.value) for part in parts if isinstance(part, ast.Constant)}
    names = {part.id.rstrip("0123456789") for part in parts if isinstance(part, ast.Name) and part.id not in RUNTIME}
    assert constants == {float, bool, type(None)}
    assert names == {"values", "work", "rating", "p", "v"}
    assert {part.attr for part in parts if isinstance(part, ast.Attribute)} == {"solve", "stated", "over_index", "cell"}


def test_a_choice_that_looks_like_code_stays_a_choice(tmp_path):
    choice = "a'); raise SystemExit; ('"
    rules = f"""rules:
      r: {{title: T, source: {{book: p. 1}}, choices: ["{choice}"], choice: "{choice}"}}"""
    assert rated(tmp_path, rules)["r"] == choice


@pytest.mark.parametrize(
    "changes",
    [
        {"duty.power": "30 kW"},
        {"pinion.teeth": 13},
        {"mesh.helix_angle": "15 deg"},
        {"mesh.helix_angle": "60 deg"},
        {"accuracy.iso_grade": None},
        {"duty.life": "1e7 cycles"},
        {"gear.internal": True},
        {"methods": {**dict.fromkeys(plain()["methods"]), "iso-6336": {"given": {"K_v": 1.3}}}},
    ],
    ids=str,
)
@pytest.mark.parametrize("backwards", [False, True])
def test_a_variant_has_the_values_of_a_fresh_trace(changes, backwards):
    first, second = (open_design(content, None, ()) for content in (plain(), plain(changes)))
    if backwards:
        first, second = second, first
    rating = CompiledRating(first)
    before = all_values(rating)
    variant, tracer = rating.variant(second), Tracer(second)
    assert all_values(variant) == all_values(tracer)
    assert all_values(variant) != before
    assert verdict_of(variant) == verdict_of(tracer)
    assert all_values(rating) == before


def test_a_variant_reworks_only_what_its_change_reaches():
    design = open_design(PLAIN, "iso-6336", ())
    rating = CompiledRating(design)
    all_values(rating)
    oil = {key: replace(said, value=100.0) for key, said in design.stated.items() if said.key.startswith("lubricant")}
    variant = rating.variant(replace(design, stated={**design.stated, **oil}))
    left = variant.budget.left
    variant.value("iso-6336.S_F.pinion")
    assert variant.budget.left == left
    assert variant.value("iso-6336.S_H.pinion") < rating.value("iso-6336.S_H.pinion")
    assert variant.budget.left < left


def test_a_train_has_the_traced_values():
    design = open_design(example("gear-train"), None, ())
    assert all_values(CompiledRating(design)) == all_values(Tracer(design))


def test_a_result_gives_its_verdict_and_main_values_before_any_trace(monkeypatch):
    expected = compliance.check(PLAIN).record["methods"]["iso-6336"]["values"]["S_H.pinion"]["value"]
    monkeypatch.setattr(Tracer, "__init__", lambda *_: pytest.fail("traced"))
    comparison = compliance.compare(PLAIN)
    assert comparison.value("iso-6336.S_H.pinion") == expected
    assert len(comparison.margins()) > 6
