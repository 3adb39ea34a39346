import json

import pytest

from tests.audit.tampering import edit_record
from tests.support import design, reported, write_ruleset, written

# These files share the reports of the fixture `originals`, which each worker would make anew.
pytestmark = pytest.mark.xdist_group("audit")


def test_a_report_and_a_changed_design_give_the_inputs_and_the_moves(run, files, saved):
    status, said, _ = run("diff", "pass.pdf", saved({"duty.power": "12 kW"}, lewis=None))
    lines = [" ".join(line.split()) for line in said.splitlines()]
    assert status == 0
    assert {"Verdict: PASS -> FAIL", "- duty.power: 3 kW -> 12 kW", "The rules are the same."} <= set(lines)
    assert "lewis.bending.pinion 3.49 -> 0.87 1.00 3.49 -> 0.874 PASS -> FAIL" in lines


def test_two_forms_of_one_calculation_do_not_differ(run, files, saved):
    (files / "check.json").write_text(run("check", saved(lewis=None), "--json")[1])
    assert "No margin or verdict moves." in run("diff", "check.json", "pass.html")[1]


def test_a_changed_rule_is_named_with_both_formulas(run, tmp_path):
    house = "extends: [lewis]\nrules: {C_s: {replaces: true, title: S, formula: %s, source: {book: p. 1}}}"
    for factor in (2, 3):
        written(
            tmp_path / f"{factor}.json", reported(design(trial=None), rules=write_ruleset(tmp_path, house % factor))
        )
    found = json.loads(run("diff", "2.json", "3.json", "--json")[1])
    assert found["inputs"] == []
    assert found["rules"] == [{"key": "trial.rules.C_s.formula", "old": "2", "new": "3"}]
    assert [check["check"] for check in found["checks"] if check["moved"]] == [
        "trial.bending.pinion",
        "trial.bending.gear",
    ]


def test_an_edited_record_is_not_compared(run, files):
    edit_record(files / "pass.json", lambda record: record.update(verdict="fail"))
    status, _, said = run("diff", "pass.json", "pass.html")
    assert status == 2
    assert "does not verify" in said
