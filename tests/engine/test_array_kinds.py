"""Each kind of rule over rows, at its edges. The single rating is the reference."""

from textwrap import dedent

import pandas as pd
import pytest

import compliance
from compliance.engine.arrays import arithmetic
from compliance.formulas import functions
from tests.engine.agreement import assert_agreement
from tests.support import write_ruleset

HEAD = """
inputs:
  p: {title: P, key: part.p, range: any}
  q: {title: Q, key: part.q, range: any}
  grade: {title: Grade, key: part.grade, choices: [one, two, three], default: one, reason: The first.}
requirements:
  known: {title: Known, holds: y == y, else: Never., source: {book: p. 1}}
"""
POINTS = [-2, -1, 0, 0.3, 0.5, 1, 1 + 1e-13, 1 - 1e-13, 1.5, 2, 2.5, 3, 4, 4.001, 9, 800, 1e200]


def agreed(folder, rule, tables="", rows=None):
    text = HEAD + f"rules:\n  y: {{title: Y, range: any, source: {{book: p. 1}}, {rule}}}\n" + tables
    rows = rows or [{"part.p": p, "part.q": q} for p in POINTS for q in (1, 2.5)] + [{"part.p": 1}, {"part.q": 1}]
    return assert_agreement({"methods": ["trial"]}, rows, rules=write_ruleset(folder, text))


def test_every_function_and_comparison_has_a_version_for_rows():
    assert arithmetic.FUNCTIONS.keys() == functions.FUNCTIONS.keys()
    assert arithmetic.COMPARISONS.keys() == functions.COMPARISONS.keys()


@pytest.mark.parametrize("name", functions.FUNCTIONS)
def test_functions_agree(tmp_path, name):
    agreed(tmp_path, f"formula: '{name}({'p, q' if functions.FUNCTIONS[name].takes_several else 'p'})'")


@pytest.mark.parametrize(
    "formula",
    [
        "1 / (1 / p)",
        "atan(q / p)",
        "min(q, 1 / p)",
        "(1 / p) ** 0",
        "1 ** sqrt(p)",
        "exp(-exp(p))",
        "p * p * p - p * p * p",
    ],
)
def test_a_later_step_cannot_hide_one_that_has_no_value(tmp_path, formula):
    frame = agreed(tmp_path, f"formula: '{formula}'")
    assert frame["reason"].str.contains("no finite real value").any()


@pytest.mark.parametrize(
    "when",
    [*(f"p {sign} q" for sign in functions.COMPARISONS), "p > 2 or q > 2", "not (p > 2 and 1 / p < q)", "0 < p <= 1"],
)
def test_conditions_agree_at_the_edge_and_where_one_side_is_missing(tmp_path, when):
    frame = agreed(tmp_path, f"cases: [{{when: {when}, formula: 1}}, {{formula: 2}}]")
    assert set(frame["trial.y"].dropna()) == {1, 2}


@pytest.mark.parametrize(
    "rule",
    [
        "cases: [{when: p < 0, refuse: No.}, {when: p < 1, formula: ln(p)}, {when: p < 3, needs: [q]}]",
        "largest: [{when: p > 0, formula: p}, {when: p < 3, formula: q}]",
        "largest: [{when: p > 2, formula: sqrt(4 - p)}, {when: p > 1, formula: q}, {formula: -7}]",
        "when: p > 0, formula: p - q, valid: [{when: p <= 4, else: Too much.}]",
        "root: {solve: y * y == p, from: 0, to: q}",
        "root: {solve: sin(3 * y) == p / 4, from: 0.1, to: 5, steps: 9}",
        "root: {solve: 1 / (y - 1.23) == p, from: 0, to: 4, steps: 4}",
        "root: {solve: sqrt(2 - y) == p, from: 0, to: 4, steps: 8}",
        "root: {solve: floor(y) + 0.25 == p, from: 0, to: 4}",
    ],
)
def test_cases_and_roots_agree(tmp_path, rule):
    assert "incomplete" in set(agreed(tmp_path, rule)["verdict"])


def test_a_root_that_few_rows_need_agrees_and_gives_each_its_own_reason(tmp_path):
    rule = "cases: [{when: q > 1, formula: 2 * side}, {formula: 0}]"
    side = """  side:
        {title: Side, on_demand: true, source: {book: p. 1}, root: {solve: side * side == p, from: 0, to: q}}
    """
    rows = [{"part.p": p, "part.q": 1} for p in POINTS]
    for position, p, q in ((2, 4, 3), (5, 30, 5), (6, -1, 2), (11, 9, 4)):
        rows[position] = {"part.p": p, "part.q": q}
    frame = agreed(tmp_path, rule, side, rows)
    assert list(frame["trial.y"][[2, 11]]) == pytest.approx([4, 6])
    assert "between 0 and 5" in frame["reason"][5]
    assert "between 0 and 2" in frame["reason"][6]


def test_rows_that_differ_only_in_a_given_value_of_a_loop_get_their_own_roots(tmp_path):
    rules = dedent("""
        options:
          share: {title: Share, default: 0.5, reason: Half.}
        rules:
          y: {title: Y, source: {book: p. 1}, root: {solve: y + half == p, from: 0, to: 9}}
          half: {title: Half, range: any, source: {book: p. 1}, formula: share * y}
    """)
    rows = [{"part.p": 3} | ({"methods.trial.given.half": given} if given else {}) for given in (0, 0, 2, 2, 0.5)]
    folder = write_ruleset(tmp_path, HEAD + rules)
    frame = compliance.batch({"methods": ["trial"]}, pd.DataFrame(rows), values=["trial.y"], rules=folder)
    assert list(frame["trial.y"]) == pytest.approx([2, 2, 1, 1, 2.5])


@pytest.mark.parametrize("holds", ["[]", "[below]", "[above]"])
@pytest.mark.parametrize("match", ["exact", "up-to", "from", "linear", "log-linear", "log-log"])
def test_tables_agree_on_their_edges_off_their_ends_and_beside_a_blank(tmp_path, match, holds):
    tables = f"""tables:
      t:
        title: T
        source: {{book: p. 2}}
        blanks: {{U: undercut}}
        rows: {{title: P, match: {match}, holds: {holds}}}
        columns: {{title: Q, match: {match}, keys: [1, 3]}}
        cells: {{0.5: [1, 2], 1: [3, 5], 2: [8, U], 4: [9, 20]}}
    """
    assert {"pass", "incomplete"} == set(agreed(tmp_path, "lookup: {table: t, row: p, column: q}", tables)["verdict"])


def test_a_table_of_names_and_rounding_agree(tmp_path):
    tables = """tables:
      t: {title: T, source: {book: p. 2}, rows: {title: Grade}, cells: {two: 7.3, one: 2.6}}
      steps: {title: Steps, source: {book: p. 3}, rows: {title: Y, match: up-to}, cells: {3: 0.5, 5: 1}}
    """
    rows = [{"part.grade": grade} for grade in ("one", "two", "three")]
    frame = agreed(tmp_path, "lookup: {table: t, row: grade}, rounded: {steps: steps}", tables, rows)
    assert frame["trial.y"][0] == 2.5
    assert "no step" in frame["reason"][1]
    assert "no entry for three" in frame["reason"][2]
