import math

import pytest

from tests.support import trial


def look_up(folder, rows, at, cells="{1: 10, 4: 40, 16: 10}"):
    text = f"""
    inputs: {{x: {{title: X}}}}
    tables:
      t: {{title: T, source: {{book: p. 1}}, rows: {{title: R, {rows}}}, cells: {cells}, blanks: {{U: undercut}}}}
    rules: {{y: {{title: Y, lookup: {{table: t, row: x}}}}}}
    """
    return trial(folder, text, {"x": at})


@pytest.mark.parametrize(
    ("rows", "at", "expected"),
    [
        ("match: exact", 4, 40),
        ("match: exact", 2, None),
        ("match: up-to", 0.5, 10),
        ("match: up-to", 4, 40),
        ("match: up-to", 4.01, 10),
        ("match: up-to", 17, None),
        ("match: from", 0.5, None),
        ("match: from", 3.99, 10),
        ("match: from", 4, 40),
        ("match: from", 99, 10),
        ("match: linear", 7, 32.5),
        ("match: linear", 0.5, None),
        ("match: linear", 17, None),
        ("match: linear, holds: [above]", 17, 10),
        ("match: linear, holds: [above]", 0.5, None),
        ("match: log-linear", 2, 25),
        ("match: log-log", 2, 20),
    ],
)
def test_a_table_is_read_as_its_axis_says(tmp_path, rows, at, expected):
    assert look_up(tmp_path, rows, at)["values"].get("y", {}).get("value") == pytest.approx(expected)


def test_nothing_is_interpolated_towards_a_blank_cell(tmp_path):
    cells = "{1: U, 4: 40}"
    assert "undercut" in look_up(tmp_path, "match: linear", 3.9, cells)["unavailable"]["y"]["lacks"][0]["cause"]
    assert look_up(tmp_path, "match: linear", 4, cells)["values"]["y"]["value"] == 40


def test_a_two_way_table_records_the_four_cells_read(tmp_path):
    text = """
    tables:
      t:
        title: T
        source: {book: p. 1}
        unit: in
        rows: {title: R, match: linear}
        columns: {title: C, unit: in, match: linear, keys: [1, 2]}
        cells: {0: [0, 4], 10: [8, 20]}
    rules: {y: {title: Y, unit: mm, lookup: {table: t, row: 2.5, column: 38.1 mm}}}
    """
    entry = trial(tmp_path, text)["values"]["y"]
    assert entry["origin"] == "table"
    assert entry["value"] == pytest.approx(5 * 25.4)
    assert [cell["at"] for cell in entry["table"]["cells"]] == [[0, 1], [0, 2], [10, 1], [10, 2]]
    assert [cell["weight"] for cell in entry["table"]["cells"]] == pytest.approx([0.375, 0.375, 0.125, 0.125])


def test_a_fit_takes_bare_numbers_in_its_own_units(tmp_path):
    text = """
    inputs: {v: {title: V, unit: m/s}}
    rules: {y: {title: Y, unit: kW, formula: 600 + v, empirical: {v: ft/min}, source: {book: p. 1}}}
    """
    entry = trial(tmp_path, text, {"v": "2.54 m/s"})["values"]["y"]
    assert entry["value"] == pytest.approx(1100)
    assert entry["empirical"]["v"]["value"] == pytest.approx(500)


CASES = """
inputs: {x: {title: X}, p: {title: P}, q: {title: Q}, r: {title: R}}
rules:
  y:
    title: Y
    source: {book: p. 1}
    cases:
      - {when: x < 1, formula: p + q}
      - {when: x < 2, formula: p + r, source: {book: p. 2}}
"""


def test_the_first_case_that_holds_is_taken_and_recorded(tmp_path):
    entry = trial(tmp_path, CASES, {"x": 1, "p": 2, "r": 5})["values"]["y"]
    assert entry["value"] == 7
    assert entry["source"] == {"book": "p. 2"}
    assert [(test["when"], test["holds"]) for test in entry["branch"]] == [("x < 1", False), ("x < 2", True)]


def test_a_value_that_no_case_covers_is_unavailable(tmp_path):
    assert "None of its cases" in trial(tmp_path, CASES, {"x": 2})["unavailable"]["y"]["lacks"][0]["cause"]


def test_an_undecided_case_looks_ahead_to_what_its_branches_need(tmp_path):
    entry = trial(tmp_path, CASES)["unavailable"]["y"]
    assert [lack["keys"] for lack in entry["lacks"]] == [["x"], ["p"]]
    assert entry["may_lack"] == ["q", "r"]


def solve(folder, equation, bounds):
    text = f"""
    inputs: {{c: {{title: C}}}}
    rules:
      square: {{title: S, range: any, formula: x ** 2, source: {{book: p. 1}}}}
      x: {{title: X, root: {{solve: {equation}, {bounds}}}, source: {{book: p. 1}}}}
    """
    return trial(folder, text, {"c": 2})


def test_a_root_runs_through_other_rules_and_leaves_no_cycle_in_the_record(tmp_path):
    values = solve(tmp_path, "square == c", "from: 0, to: 9")["values"]
    assert values["x"]["value"] == pytest.approx(math.sqrt(2), rel=1e-11)
    assert values["x"]["uses"] == ["c"]
    assert values["square"]["uses"] == ["x"]


def test_the_first_root_from_the_start_is_taken(tmp_path):
    found = solve(tmp_path, "sin(x) == 0", "from: 10, to: 1, steps: 9")["values"]["x"]["value"]
    assert found == pytest.approx(3 * math.pi)


@pytest.mark.parametrize("equation", ["square == -c", "tan(x) == 0", "floor(square) == 2.5"])
def test_neither_a_pole_nor_a_step_passes_for_a_root(tmp_path, equation):
    assert set(solve(tmp_path, equation, "from: 1, to: 2")["unavailable"]) == {"x", "square"}


def test_a_repeat_traces_its_second_pass(tmp_path):
    text = """
    inputs: {a: {title: A}, b: {title: B}}
    rules:
      twice: {title: Twice, formula: 2 * a, source: &s {book: p. 1}}
      y: {title: Y, formula: twice + 1, source: *s}
      again: {title: Again, repeat: {of: y, with: {a: b}, suffix: b, label: for b}, source: *s}
    """
    values = trial(tmp_path, text, {"a": 1, "b": 10})["values"]
    assert [values[name]["value"] for name in ("y", "twice_b", "again")] == [3, 20, 21]
    assert values["twice_b"]["uses"] == ["b"]


def test_a_rule_is_written_once_for_both_members(tmp_path):
    text = """
    members: {left: L, right: R}
    inputs: {n: {title: N, key: <member>.n, each: member}}
    rules: {ratio: {title: R, each: member, formula: n / n.mate, source: {book: p. 1}}}
    """
    values = trial(tmp_path, text, {"left": {"n": 1}, "right": {"n": 4}})["values"]
    assert values["ratio.left"]["value"] == 0.25
    assert values["ratio.right"]["value"] == 4


LARGEST = """
inputs: {a: {title: A}, b: {title: B}}
rules:
  y:
    title: Y
    source: {book: p. 1}
    largest: [{when: stated(a), formula: a}, {when: stated(b), formula: 2 * b}, {formula: "100"}]
"""


@pytest.mark.parametrize(
    ("stated", "expected"), [({"a": 5, "b": 3}, 6), ({"a": 7, "b": 3}, 7), ({"b": 1}, 2), ({}, 100)]
)
def test_largest_takes_the_greatest_case_that_applies_or_else_the_last(tmp_path, stated, expected):
    assert trial(tmp_path, LARGEST, stated)["values"]["y"]["value"] == expected


@pytest.mark.parametrize(("exact", "rounded"), [(4.94, 4.9), (7.25, 7.5), (9.7, 9.5), (12.49, 12)])
def test_a_value_is_rounded_to_the_step_of_its_band(tmp_path, exact, rounded):
    text = """
    inputs: {x: {title: X}}
    tables: {t: {title: T, source: {book: p. 1}, rows: {title: R, match: from}, cells: {0: 0.1, 5: 0.5, 10: 1}}}
    rules: {y: {title: Y, formula: x, rounded: {steps: t}, source: {book: p. 1}}}
    """
    entry = trial(tmp_path, text, {"x": exact})["values"]["y"]
    assert entry["value"] == pytest.approx(rounded)
    assert entry["rounded"]["from"] == exact
