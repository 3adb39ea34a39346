import pytest

import compliance
from tests.support import design, problems_of, trial, write_ruleset

SOURCED = "title: T, source: {book: p. 1}"


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("{title: T, formula: 1}", "has no source"),
        ("{title: T, cases: [{when: 1 > 2, formula: 1, source: {book: p. 1}}, {formula: 2}]}", "has no source"),
        ("{title: T, formula: 1, source: {bok: p. 1}}", "not a declared source"),
        (f"{{{SOURCED}}}", "has nothing to give its value"),
        (f"{{{SOURCED}, formula: 1, choice: a}}", "has formula and choice"),
        (f"{{{SOURCED}, formula: 1, unti: mm}}", "not a key"),
        (f"{{{SOURCED}, formula: 1 +}}", "not a formula"),
        (f"{{{SOURCED}, formula: y}}", "not a known name"),
        (f"{{{SOURCED}, formula: x + 1}}", "depends on itself"),
        (f"{{{SOURCED}, formula: 5, unit: m/s}}", "dimensions differ"),
        (f"{{{SOURCED}, formula: 5 psi, unit: psi}}", "not recorded in psi"),
        (f"{{{SOURCED}, formula: 1, each: member}}", "there are none"),
        (f"{{{SOURCED}, formula: 1, replaces: true}}", "replaces nothing"),
        (f"{{{SOURCED}, cases: [{{formula: 1}}, {{formula: 2}}]}}", "hides those after it"),
        (f"{{{SOURCED}, root: {{solve: 1 == 2, from: 0, to: 1}}}}", "does not depend on it"),
        (f"{{{SOURCED}, formula: 1, role: lead}}", "not a role"),
        (f"{{{SOURCED}, formula: 1, per: 2}}", "`per` needs one"),
        ("{title: T, lookup: {table: absent, row: 1}}", "no table"),
    ],
)
def test_a_faulty_rule_does_not_load(tmp_path, rule, cause):
    (problem,) = problems_of(trial, tmp_path, f"rules:\n  x: {rule}")
    assert cause in problem.cause
    assert problem.place.file == str(tmp_path / "trial" / "ruleset.yaml")
    assert problem.place.line == 6
    assert problem.remedy


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("rows: {title: R, match: linear}, cells: {2: 1, 1: 2}", "do not rise"),
        ("rows: {title: R, match: linear}, cells: {1: 1, 2: x}", "not a number"),
        ("rows: {title: R}, columns: {title: C, keys: [a, b]}, cells: {r: [1]}", "does not have 2"),
        ("rows: {title: R, match: log-log}, cells: {1: 0, 2: 1}", "positive cells"),
        ("gives: choice, rows: {title: R, match: linear}, cells: {1: a, 2: b}", "cannot be interpolated"),
    ],
)
def test_a_faulty_table_does_not_load(tmp_path, table, cause):
    assert cause in problems_of(trial, tmp_path, f"tables:\n  t: {{{SOURCED}, {table}}}")[0].cause


def test_a_default_needs_a_reason(tmp_path):
    assert "no reason" in problems_of(trial, tmp_path, "inputs: {x: {title: T, default: 1}}")[0].cause


def test_a_fit_must_state_the_unit_of_each_dimensional_argument(tmp_path):
    text = f"inputs: {{v: {{title: V, unit: m/s}}}}\nrules: {{x: {{{SOURCED}, formula: 3 + v, empirical: {{}}}}}}"
    assert "unit of v" in problems_of(trial, tmp_path, text)[0].cause


def test_a_file_that_the_manifest_omits_is_not_skipped_silently(tmp_path):
    (write_ruleset(tmp_path, "") / "trial" / "checks.yaml").write_text("checks: {}")
    assert "not listed" in problems_of(trial, tmp_path, "")[0].cause


def test_a_users_ruleset_cannot_pose_as_a_shipped_one(tmp_path):
    assert "is taken" in problems_of(compliance.check, design(), rules=write_ruleset(tmp_path, "", "lewis"))[0].cause


def test_rulesets_cannot_rest_on_each_other(tmp_path):
    write_ruleset(tmp_path, "extends: [trial]", "other")
    assert "rests on itself" in problems_of(trial, tmp_path, "uses: [other]")[0].cause


HOUSE = """
extends: [agma-2101]
rules:
  K_o: {%s title: Overload factor, formula: 2, source: {book: p. 1}}
"""


def test_an_extension_replaces_one_rule_and_keeps_the_rest(tmp_path):
    rules = write_ruleset(tmp_path, HOUSE % "replaces: true,", "house")
    result = compliance.check(design(), ["agma-2101", "house"], rules=rules)
    assert result.value("house.sigma_F.gear") == pytest.approx(2 * result.value("agma-2101.sigma_F.gear"))
    assert [method["shipped"] for method in result.record["methods"].values()] == [True, True, False]


def test_a_rule_is_not_replaced_by_accident(tmp_path):
    (problem,) = problems_of(compliance.check, design(), "house", rules=write_ruleset(tmp_path, HOUSE % "", "house"))
    assert "replaces: true" in problem.remedy


def test_a_name_that_two_used_rulesets_have_must_be_qualified(tmp_path):
    text = f"uses: [lewis, agma-2101]\nrules: {{x: {{{SOURCED}, formula: %sS_F.gear}}}}"
    assert "could be" in problems_of(trial, tmp_path, text % "", design())[0].cause
    assert trial(tmp_path, text % "agma_2101.", design())["values"]["x"]["uses"] == ["agma-2101.S_F.gear"]


def test_a_manifest_places_an_inherited_file_among_its_own(tmp_path):
    for key, head, name in (("base", "kind: library\nfiles: [b.yaml]", "b"), ("trial", "", "a")):
        (write_ruleset(tmp_path, head, key) / key / f"{name}.yaml").write_text(
            f"rules: {{{name}: {{{SOURCED}, formula: 1}}}}"
        )

    def order(files):
        write_ruleset(tmp_path, f"extends: [base]\nfiles: {files}", head="format: 1\nid: {id}\ntitle: T\n")
        return list(compliance.check({"methods": ["trial"]}, rules=tmp_path).record["methods"]["trial"]["values"])

    assert order("[a.yaml]") == ["b", "a"]
    assert order("[a.yaml, base/b.yaml]") == ["a", "b"]
    assert problems_of(order, "[a.yaml, base/c.yaml]")[0].cause == "base has no file c.yaml"


def test_the_hidden_files_that_macos_leaves_are_passed_over(tmp_path):
    write_ruleset(tmp_path, "extends: [lewis]")
    (tmp_path / "trial" / "._ruleset.yaml").write_bytes(b"\x00\x05\x16\x07")
    assert "trial" in compliance.check(design(trial=None), rules=tmp_path).record["methods"]
