"""Forms, in a ruleset that is not about gears."""

import pandas as pd
import pytest

import compliance
from tests.support import problems_of, write_ruleset

BAR = """
forms:
  tube: {title: a tube, when: {hollow: true}}
  rod: {title: a rod}
covers: [rod, tube]
files: [tube.yaml]
inputs:
  hollow: {key: bar.hollow, title: Hollow, flag: true}
  d: {key: bar.diameter, title: Diameter, unit: mm}
rules:
  A: {title: Area, unit: mm^2, formula: pi * d ** 2 / 4, source: {book: circle}}
  core: {title: Core, unit: mm, formula: d / 4, source: {book: core}}
requirements:
  thick: {title: Area, holds: A > 70 mm^2, else: Too thin., source: {book: limit}}
"""
TUBE = """
only: [tube]
without: [core]
rules:
  A: {replaces: true, title: Area, unit: mm^2, formula: 0.1 * d ** 2, source: {book: tube}}
"""
RODS_ONLY = """
uses: [trial]
requirements:
  small: {title: Core, holds: core < 5 mm, else: Too large., source: {book: limit}}
"""


@pytest.fixture
def rules(tmp_path):
    write_ruleset(write_ruleset(tmp_path, BAR), RODS_ONLY, id="rods")
    (tmp_path / "trial" / "tube.yaml").write_text(TUBE)
    return tmp_path


def bar(hollow):
    return {"bar": {"diameter": "10 mm", "hollow": hollow}}


def test_a_file_changes_the_rules_of_its_form_alone(rules):
    rod, tube = (compliance.check(bar(hollow), "trial", rules=rules) for hollow in (False, True))
    assert rod.value("trial.A") == pytest.approx(78.54, abs=0.01)
    assert rod.verdict == "pass"
    assert tube.value("trial.A") == pytest.approx(10)
    assert tube.verdict == "fail"
    assert "core" in rod.record["methods"]["trial"]["values"].keys() - tube.record["methods"]["trial"]["values"].keys()


def test_a_method_covers_only_the_usual_form_unless_it_says_more(rules):
    assert compliance.check(bar(False), "rods", rules=rules).verdict == "pass"
    small = compliance.check(bar(True), "rods", rules=rules).record["methods"]["rods"]["checks"]["small"]
    assert small["lacks"][0]["cause"] == "This method does not cover a tube. It covers a rod."


def test_a_row_of_another_form_is_not_rated_by_the_rules_of_the_base(rules):
    rows = compliance.batch(bar(False), pd.DataFrame({"bar.hollow": ["false", "true"]}), "trial", rules=rules)
    assert list(rows["verdict"]) == ["pass", "incomplete"]
    assert "a tube" in rows["reason"][1]


def test_a_file_for_an_unknown_form_is_refused(rules):
    (rules / "trial" / "tube.yaml").write_text(TUBE.replace("[tube]", "[tubes]"))
    problem = problems_of(compliance.check, bar(True), "trial", rules=rules)[0]
    assert problem.place.line == 2
    assert "tube" in problem.remedy
