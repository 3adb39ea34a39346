"""Ranked assumptions, held against the same design rated afresh with the alternative typed in."""

from functools import partial

import pytest
import yaml

import compliance
from compliance.api import open_design
from compliance.comparison.supplement import add_comparison
from compliance.record.assembly import make_record
from tests.support import ROOT, changed, example, plain, problems_of, write_ruleset

STAGE = {
    "mesh": {"module": "4 mm", "helix_angle": "12 deg", "face_width": "80 mm", "centre_distance": "200 mm"},
    "accuracy": {"iso_grade": 6},
    "pinion": {"teeth": 21, "profile_shift": 0.35, "material": {"name": "18CrNiMo7-6"}},
    "gear": {"teeth": 76, "material": {"name": "18CrNiMo7-6"}},
    "duty": {"power": "60 kW", "speed": "1485 rpm", "life": "50000 h"},
    "lubricant": {"viscosity_40": "320 mm2/s"},
    "acceptance": "iso-6336",
    "methods": {"iso-6336": {}, "agma-2101": {}},
}
# The safety is 10 * strength / load, and so 2 with the defaults.
BAR = """
    load: {inputs: [force], value: force, rating: force}
    inputs:
      force: {title: Force}
      strength: {title: Strength, default: 1, reason: A guess.}
      shock: {title: Shock factor, default: 1, reason: A guess.}
    rules:
      demand: {title: Demand, formula: force * shock, source: {book: demand}}
      capacity: {title: Capacity, formula: 10 * strength, source: {book: capacity}}
    checks:
      holds: {title: Holds, mode: yield, demand: demand, capacity: capacity, safety: S, required: 1, source: {book: it}}
    alternatives:
      other_strength: {input: strength, better: [{formula: 3 * strength}], worse: [0.625]}
      shocks: {input: shock, worse: [1.25, 1.5]}
"""


def bar(folder, text=BAR, **stated):
    return compliance.compare({"force": 5, "methods": ["trial"], **stated}, rules=write_ruleset(folder, text)).record


def check_of(record, check_id):
    method, _, name = check_id.partition(".")
    return record["methods"][method]["checks"][name]


def test_alternatives_are_ranked_by_their_effect(tmp_path):
    entries = bar(tmp_path)["sensitivity"]
    assert [(entry["key"], entry["assumed"], entry["alternative"]) for entry in entries] == [
        ("strength", "1", "3"),
        ("strength", "1", "0.625"),
        ("shock", "1", "1.5"),
        ("shock", "1", "1.25"),
    ]
    assert [entry["safety"] for entry in entries] == pytest.approx([6, 1.25, 2 / 1.5, 1.6])


def test_the_range_takes_all_alternatives_at_once_and_may_change_the_verdict(tmp_path):
    record = bar(tmp_path)
    assert check_of(record, "trial.holds")["safety_range"] == pytest.approx([1.25 / 1.5, 6])
    assert {entry["verdict"] for entry in record["sensitivity"]} == {"pass"}
    assert record["verdict_range"] == ["fail", "pass"]


def test_what_the_design_states_is_no_assumption(tmp_path):
    record = bar(tmp_path, strength=1, shock=1)
    assert record["sensitivity"] == []
    assert check_of(record, "trial.holds")["safety_range"] == [2, 2]


def test_an_alternative_that_contradicts_the_design_is_left_out(tmp_path):
    conflict = "    conflicts:\n      calm: {when: shock > 1.3, inputs: [shock], cause: is high, remedy: Lower it.}\n"
    record = bar(tmp_path, BAR + conflict)
    assert check_of(record, "trial.holds")["safety_range"][0] == pytest.approx(1.25 / 1.25)


def test_an_alternative_must_be_for_an_input(tmp_path):
    (problem,) = problems_of(bar, tmp_path, BAR.replace("input: shock", "input: demand"))
    assert problem.cause == "demand is not an input"


def test_lint_finds_an_alternative_that_its_key_cannot_take(run, tmp_path):
    status, out, said = run("rules", "lint", "--rules", write_ruleset(tmp_path, BAR.replace("0.625", "weak")))
    assert status != 0
    assert "alternatives.other_strength" in out + said


@pytest.mark.parametrize("design", [STAGE, plain(), example("gear-train"), example("worm-drive"), example("inch-spur")])
def test_each_entry_is_what_a_run_with_that_key_gives(design):
    entries = compliance.compare(design).record["sensitivity"]
    assert entries
    spelled_out = design | {"methods": dict.fromkeys(design.get("methods") or [design["acceptance"]])}
    if isinstance(design.get("methods"), dict):
        spelled_out = design
    for entry in entries:
        for keys, expected in (([entry["key"]], entry), (entry["together"]["keys"], entry["together"])):
            result = compliance.check(with_keys(spelled_out, keys, entry["alternative"]))
            method, _, name = expected["check"].partition(".")
            assert result.verdict == expected["verdict"]
            assert result.record["methods"][method]["checks"][name]["safety"] == pytest.approx(expected["safety"])


def with_keys(design, keys, typed):
    """Types a text under keys, and opens out a material or a method that stands in short."""
    design = changed(design, {})
    for key in keys:
        group = design
        *groups, name = key.split(".")
        for step in groups:
            inner = group.get(step) or {}
            group[step] = inner if isinstance(inner, dict) else {"name": inner}
            group = group[step]
        group[name] = typed
    return design


def test_a_quality_that_both_members_share_ranks_by_both_together():
    entries = compliance.compare(STAGE).record["sensitivity"]
    assert "pinion.material.iso_quality" in [entry["key"] for entry in entries[:6]]


def test_check_names_the_keys_that_matter_and_says_that_a_verdict_hangs_on_them(run, tmp_path):
    (tmp_path / "stage.yaml").write_text(yaml.safe_dump(STAGE))
    status, out, _ = run("check", "stage.yaml")
    assert status == 0
    assert "pinion.material.iso_quality and gear.material.iso_quality: ML assumed; with MQ, S_H is" in out
    assert "The verdict hangs on the assumptions" in out
    assert "poisson_ratio" not in out
    assert "poisson_ratio" in run("check", "stage.yaml", "--assumptions")[1]


def test_the_fully_stated_demo_draws_no_warning_and_hangs_on_nothing(run):
    status, out, _ = run("check", ROOT / "examples" / "helical-reducer.yaml")
    assert status == 0
    assert "Warnings" not in out
    assert "hangs" not in out


def test_a_difference_in_material_strength_is_marked_as_ours_until_the_quality_is_stated():
    def marked(changes):
        groups = compliance.compare(plain(changes), ["agma-2101", "iso-6336"]).record["comparison"]["groups"]
        parts = (part for group in groups for pair in group["differences"] for part in pair["assumed_parts"])
        return {key for part in parts if part["role"] == "material" for key in part["keys"]}

    qualities = {"pinion.material.iso_quality": "ML", "gear.material.iso_quality": "ML"}
    assert marked({}) >= qualities.keys()
    assert marked(qualities).isdisjoint(qualities)


def published_pairs():
    folder = ROOT / "rulesets" / "methods" / "iso-6336" / "examples"
    for path in sorted(folder.glob("published*.yaml")):
        for case in yaml.safe_load(path.read_text("utf-8"))["examples"]:
            published = case["published"].get("iso-6336", {})
            safeties = {name: float(text) for name, text in published.items() if name[:2] == "S_"}
            if safeties:
                yield pytest.param(case["design"], safeties, id=case["title"])


def typed_plainly(design):
    """Keeps the teeth, shifts, sizes, kind and hardness of material, duty, grade and oil."""

    def kept(group, keys):
        return {key: value for key, value in group.items() if key in keys.split()}

    sizes = "module diametral_pitch pressure_angle helix_angle double_helical face_width centre_distance"
    plainly = kept(design, "duty accuracy lubricant") | {"mesh": kept(design["mesh"], sizes), "acceptance": "iso-6336"}
    for member in ("pinion", "gear"):
        plainly[member] = kept(design[member], "teeth profile_shift face_width internal accuracy")
        plainly[member]["material"] = kept(design[member]["material"], "kind hardness")
    return plainly


@pytest.mark.parametrize(("design", "safeties"), list(published_pairs()))
def test_a_published_safety_lies_in_the_range_of_the_plainly_typed_pair(design, safeties):
    checks = compliance.compare(typed_plainly(design)).record["methods"]["iso-6336"]["checks"].values()
    ranges = {f"{check['ratio']}.{check['member']}": check["safety_range"] for check in checks}
    outside = {
        name: ranges[name] for name, safety in safeties.items() if not ranges[name][0] <= safety <= ranges[name][1]
    }
    assert outside == {}


@pytest.mark.parametrize("name", ["six-methods", "inch-spur", "straight-bevel"])
def test_sparing_the_trials_of_cross_checks_changes_nothing_that_decides(name):
    design = open_design(ROOT / "examples" / f"{name}.yaml", None, (), None)
    whole, spared = (make_record(design, partial(add_comparison, verdict_only=only)) for only in (False, True))
    assert whole["sensitivity"]
    assert (spared["sensitivity"], spared["verdict_range"]) == (whole["sensitivity"], whole["verdict_range"])
    deciding = [key for key, method in whole["methods"].items() if method["decides"]]
    assert [spared["methods"][key] for key in deciding] == [whole["methods"][key] for key in deciding]
