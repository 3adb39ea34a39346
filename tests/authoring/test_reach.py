import pytest

from tests.support import ROOT, write_ruleset

RULES = """
inputs: {x: {title: X}}
tables:
  steps: {title: Steps, source: &page {book: p. 1}, rows: {title: X, match: from}, cells: {0: 5}}
rules:
  y:
    title: Y
    source: *page
    cases:
      - {when: x < 1, formula: 2 * x}
      - {when: x < 9, lookup: {table: steps, row: x}}
      - refuse: It is too large.
  z: {title: Z, formula: y + 1, source: *page}
"""


@pytest.fixture
def tested(run, tmp_path):
    def tested(*expectations, flags=()):
        folder = write_ruleset(tmp_path, RULES) / "trial" / "examples"
        folder.mkdir(exist_ok=True)
        head = "  - {{title: T, source: S, design: {{x: {}, methods: [trial]}}, {}: {{trial: {{{}}}}}}}\n"
        (folder / "all.yaml").write_text("examples:\n" + "".join(head.format(*fields) for fields in expectations))
        status, out, _ = run("rules", "test", "--rules", tmp_path, *flags)
        return status, [line.partition("ruleset.yaml:")[2] for line in out.splitlines() if "no example reaches" in line]

    return tested


def test_what_no_expected_value_rests_on_is_listed_with_its_line(tested):
    status, unreached = tested((0.5, "recomputed", "y: 1.00"))
    assert status == 0
    assert unreached == [
        "14: rules.y, case 2: no example reaches this branch",
        "15: rules.y, case 3: no example reaches this branch",
        "16: rules.z: no example reaches this rule",
        "7: tables.steps: no example reaches this table",
    ]
    assert tested((0.5, "recomputed", "y: 1.00"), flags=["--strict"])[0] == 1


def test_a_value_reaches_all_that_it_rests_on_and_a_gap_reaches_its_refusal(tested):
    examples = (0.5, "recomputed", "z: 2.00"), (2, "published", "z: 6.00"), (9, "lacking", "z: too large")
    status, unreached = tested(*examples, flags=["--strict"])
    assert unreached == []
    assert status == 0


@pytest.mark.parametrize("wrong", [(0.6, "recomputed", "z: 2"), (2, "lacking", "z: large"), (9, "lacking", "z: small")])
def test_an_example_that_does_not_match_fails_and_reaches_nothing(tested, wrong):
    status, unreached = tested(wrong)
    assert status == 1
    assert len(unreached) == 3


def test_the_example_rulesets_are_reached_in_full(run):
    assert run("rules", "test", "--strict", "--rules", ROOT / "examples" / "rules")[0] == 0
