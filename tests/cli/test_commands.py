import json
import os
import re
import subprocess
import sys

import pytest

from tests.support import DEMO, PLAIN, ROOT, SIX_METHODS, write_ruleset


def test_exit_status_is_the_verdict(run, saved):
    assert run("check", saved(lewis=None))[0] == 0
    assert run("check", saved(buckingham=None))[0] == 1
    assert run("check", saved({"duty.power": None}))[0] == 3


def test_bad_input_gets_file_line_cause_and_remedy_on_standard_error(run, tmp_path):
    (tmp_path / "bad.yaml").write_text("mesh:\n  module: 2.5\n")
    said = "bad.yaml:2: mesh.module: 2.5 has no unit\n  Add one of: mm, um, cm, m, in, ft, uin.\n"
    status, out, error = run("check", "bad.yaml", "--json")
    assert status == 2
    assert out == ""
    assert error == said


def test_a_crash_is_not_mistaken_for_a_verdict(run, monkeypatch):
    monkeypatch.setattr("compliance.cli.commands.rating.make_record", lambda design: 1 / 0)
    status, out, _ = run("check", DEMO)
    assert status == 70
    assert out == ""


def test_the_table_has_a_row_per_check_and_says_what_is_lacking(run, saved):
    lines = run("check", saved({"duty.life": None, "title": "[bold]Drive"}))[1].splitlines()
    assert lines[0] == "[bold]Drive"
    table = lines[: lines.index("")]
    assert [line.split()[-1] for line in table if "Wear load" in line or "Pitting, gear" in line] == [
        "FAIL",
        "INCOMPLETE",
    ]
    assert "  agma-2101  State duty.life." in lines


def test_json_is_all_that_goes_to_standard_output(run):
    assert list(json.loads(run("check", DEMO, "--json", "--method", "lewis")[1])["methods"]) == ["geometry", "lewis"]


def test_without_pango_or_a_browser_html_is_still_written_and_pdf_says_what_to_install(run, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    monkeypatch.setattr("compliance.reporting.pdf.browser.browsers", list)
    status, _, said = run("report", DEMO, "-o", "a.pdf", "-o", "a.html")
    assert status == 2
    assert [path.name for path in tmp_path.iterdir()] == ["a.html"]
    assert "libpango" in said


def test_report_never_overwrites_the_design(run, saved, tmp_path):
    before = (tmp_path / saved()).read_text()
    assert run("report", "pair.json", "-o", "pair.json")[0] == 2
    assert (tmp_path / "pair.json").read_text() == before


def test_an_unwritable_report_leaves_nothing_behind(run, tmp_path):
    (tmp_path / "taken.html").mkdir()
    status, _, said = run("report", DEMO, "-o", "taken.html")
    assert status == 2
    assert [path.name for path in tmp_path.iterdir()] == ["taken.html"]
    assert "cannot be written" in said


def test_explain_follows_a_value_down_to_the_inputs(run):
    status, shown, _ = run("explain", DEMO, "agma-2101.K_v")
    assert status == 0
    assert shown.split()[:3] == ["agma-2101.K_v", "=", "1.3462"]
    assert "((59.773 + √(200 · 3.3576)) / 59.773)^0.82548" in shown
    assert "(duty.speed)" in shown
    assert "(duty.speed)" not in run("explain", DEMO, "agma-2101.K_v", "--depth", 1)[1]


def test_explain_says_why_there_is_no_value(run, saved):
    status, shown, _ = run("explain", saved({"duty.life": None}), "agma-2101.S_F")
    assert status == 3
    assert shown.count("State duty.life.") == 2


def test_explain_suggests_a_name(run):
    status, _, said = run("explain", DEMO, "agma-2101.Kv")
    assert status == 2
    assert "Did you mean K_v?" in said


def test_methods_lists_methods_and_their_options(run):
    listed = [line.split()[0] for line in run("methods")[1].splitlines() if line[2:3].strip() and line[0] == " "]
    others = ["iso-6336-2006", "iso-6336-20", "iso-6336-21", "iso-6336-22", "mesh-losses", "agma-2003", "agma-6034"]
    assert sorted(listed) == sorted(["geometry", *SIX_METHODS, *others, "gear-body"])
    assert "general, critical (default general)" in run("methods", "agma-2101")[1]


def test_rules_test_runs_a_users_examples(run):
    status, out, _ = run("rules", "test", "pin-shear", "--rules", ROOT / "examples" / "rules")
    said = "pin-shear: 1 of 1 examples match (3 values)\nOf 3 branches and 1 table, all are reached.\n"
    assert status == 0
    assert out == said


@pytest.mark.parametrize(
    ("expected", "status"),
    [
        ("published: {trial: {x: 2.006}}", 0),
        ("published: {trial: {x: 2.02}}", 1),
        ("published: {trial: {y: 2}}", 1),
        ("recomputed: {trial: {x: 2.0}}", 0),
        ("verdicts: {trial: {absent: pass}}", 1),
        ("published: {trial: {x: 2 mm}}", 2),
        ("published: {}", 2),
    ],
)
def test_rules_test_fails_when_an_example_does(run, tmp_path, expected, status):
    folder = write_ruleset(tmp_path, "rules: {x: {title: X, formula: 2, source: {book: p. 1}}}") / "trial" / "examples"
    folder.mkdir()
    (folder / "a.yaml").write_text(f"examples: [{{title: T, source: S, design: {{methods: [trial]}}, {expected}}}]")
    assert run("rules", "test", "trial", "--rules", tmp_path)[0] == status


@pytest.mark.parametrize("name", ["helical-reducer", "inch-spur"])
def test_the_example_designs_pass(run, name):
    assert run("check", ROOT / "examples" / f"{name}.yaml")[0] == 0


def test_output_survives_a_windows_code_page():
    command = [sys.executable, "-m", "compliance", "explain", DEMO, "agma-2101.sigma_H.gear"]
    done = subprocess.run(command, capture_output=True, cwd=ROOT, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert done.returncode == 0
    assert done.stderr == b""


def test_compare_prints_margins_causes_and_the_governing_method(run):
    status, out, _ = run("compare", PLAIN, "-m", "lewis", "-m", "agma-2101")
    assert status == 0
    assert "Why they differ in bending of the gear" in out
    assert re.search(r"The lowest load margin is [\d.]+, in “Pitting, gear” by AGMA 2101", out)


def test_compare_as_json_is_the_record_with_load_margins(run):
    status, out, _ = run("compare", DEMO, "--json")
    lewis = json.loads(out)["methods"]["lewis"]["checks"]["bending.pinion"]
    assert status == 1
    assert lewis["load_margin"] == pytest.approx(lewis["safety"])


def test_compare_without_a_load_says_what_is_lacking(run, saved):
    status, out, _ = run("compare", saved({"duty.power": None}))
    assert status == 3
    assert "State duty.power or duty.torque" in out


def test_materials_lists_the_catalogue_and_cites_one(run):
    assert "18CrNiMo7-6" in run("materials")[1]
    assert "900 MPa  [EN 10083" in run("materials", "42crmo4")[1]
    assert run("materials", "cheese")[0] == 2
