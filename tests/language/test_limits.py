"""A ruleset from anyone can neither run code, nor have a file read, nor keep the program busy."""

import os

import pytest

import compliance
from compliance.design import model
from tests.support import problems_of, reported, trial, write_ruleset

SOURCED = "title: T, source: {book: p. 1}"


@pytest.mark.parametrize(
    "formula",
    [
        "__import__('os').getcwd()",
        "open('x')",
        "(1).real",
        "[x for x in (1,)]",
        "(lambda: 1)()",
        "pi.__class__",
        "f'{1}'",
    ],
)
def test_a_formula_is_not_python(tmp_path, formula):
    (problem,) = problems_of(trial, tmp_path, f'rules: {{x: {{{SOURCED}, formula: "{formula}"}}}}')
    assert problem.place.key == "rules.x.formula"


def test_a_tower_of_powers_has_no_value(tmp_path):
    assert "x" in trial(tmp_path, f"rules: {{x: {{{SOURCED}, formula: 9 ** 9 ** 9 ** 9}}}}")["unavailable"]


def test_text_is_not_taken_for_a_template(tmp_path, run):
    write_ruleset(tmp_path, "rules: {x: {title: '{{ 6 * 7 }} {0.real}', formula: 1, source: {book: p. 1}}}")
    (tmp_path / "design.yaml").write_text("methods: [trial]")
    run("report", "design.yaml", "--rules", tmp_path, "-o", "out.html")
    assert "{{ 6 * 7 }} {0.real}</div>" in (tmp_path / "out.html").read_text("utf-8")


def test_a_file_outside_its_folder_is_not_read(tmp_path):
    (tmp_path / "private.yaml").write_text("section: Private")
    assert "is not in the folder" in problems_of(trial, tmp_path, "files: [../private.yaml]")[0].cause
    (tmp_path / "trial" / "more.yaml").symlink_to(tmp_path / "private.yaml")
    assert "not a plain file" in problems_of(trial, tmp_path, "files: [more.yaml]")[0].cause


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_not_waited_on(tmp_path):
    os.mkfifo(write_ruleset(tmp_path, "") / "trial" / "more.yaml")
    assert "not a plain file" in problems_of(trial, tmp_path, "files: [more.yaml]")[0].cause


def test_an_example_cannot_name_a_logo_to_have_it_opened(tmp_path, run):
    folder = write_ruleset(tmp_path, f"rules: {{x: {{{SOURCED}, formula: 1}}}}") / "trial" / "examples"
    folder.mkdir()
    design = "{document: {logo: absent.png}, methods: [trial]}"
    (folder / "a.yaml").write_text(
        f"examples: [{{title: T, source: S, design: {design}, recomputed: {{trial: {{x: 1}}}}}}]"
    )
    assert run("rules", "test", "--rules", tmp_path)[0] == 0


def many(count, entry):
    return "{" + ", ".join(entry.replace("#", str(number)) for number in range(count)) + "}"


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("members: " + many(13, "m#: i#"), "at most 12"),
        (f"members: {many(12, 'm#: i#')}\ninputs: " + many(300, "x#: {title: T, each: member}"), "3,000 values"),
        ("rules: " + many(101, f"x#: {{{SOURCED}, root: {{solve: x# == 1, from: 0, to: 2}}}}"), "100 roots"),
        ("requirements: " + many(301, f"x#: {{{SOURCED}, holds: 1 > 0, else: E}}"), "300 checks"),
        ("rules: " + many(1200, f"x#: {{{SOURCED}, formula: {'1.00000000000000000 * ' * 25}1}}"), "30,000 steps"),
    ],
    ids=lambda text: text[:12],
)
def test_a_ruleset_past_a_limit_does_not_load(tmp_path, text, limit):
    assert limit in problems_of(trial, tmp_path, text)[0].cause


def test_rulesets_that_rest_on_each_other_many_times_over_load_at_once(tmp_path):
    head = "format: 1\nid: {id}\ntitle: T\n"
    for level in range(40):
        below = [f"r{lower}" for lower in range(max(level - 2, 0), level)]
        write_ruleset(tmp_path, f"extends: {below}\nuses: {below}", f"r{level}", head)
    assert len(compliance.check({"methods": ["r39"]}, rules=tmp_path).record["methods"]) == 40


def test_work_without_end_is_stopped_and_gives_no_verdict(tmp_path, monkeypatch):
    monkeypatch.setattr(model, "MOST_STEPS_WORKED", 20_000)
    # The sign changes at a pole in every step, so that each is searched to the end.
    root = "root: {solve: 1 / cos(x * pi) == 0, from: 0.1, to: 100.1, steps: 100}"
    write_ruleset(tmp_path, f"rules: {{x: {{{SOURCED}, {root}}}}}")
    (problem,) = problems_of(reported, {"methods": ["trial"]}, rules=tmp_path)
    assert problem.place.key == "rules.x"
    assert "past the limit for one design" in problem.cause
