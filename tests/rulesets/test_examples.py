import pytest

from compliance.authoring.reach import Reach
from compliance.catalogue.rulesets import open_catalogue
from compliance.worked_examples.running import find_examples
from docs.refresh import all_runs, refreshed

CATALOGUE = open_catalogue()


@pytest.fixture(scope="module")
def runs():
    return all_runs(CATALOGUE)


@pytest.mark.parametrize("key", CATALOGUE.running(CATALOGUE.folders))
def test_the_worked_examples_match(runs, key):
    assert runs[key]
    assert [(str(run.place), run.mismatches) for run in runs[key] if run.mismatches] == []


def test_the_examples_reach_every_branch_and_table(runs):
    reach = Reach()
    for run in (run for each in runs.values() for run in each):
        reach.add(run)
    assert [str(place) for key in CATALOGUE.folders for place, _ in reach.tally(CATALOGUE, key).unreached] == []


def test_what_is_generated_from_the_rulesets_is_current(runs):
    files = refreshed(CATALOGUE, runs)
    assert set(CATALOGUE.methods) <= {path.stem for path in files}
    assert [path.name for path, text in files.items() if path.read_text(encoding="utf-8") != text] == [], (
        "Run make docs."
    )


@pytest.mark.parametrize("method", CATALOGUE.methods)
def test_each_method_is_held_against_a_publication(method):
    assert any(method in example.published for example, _ in find_examples(CATALOGUE, method))


def test_lint_finds_no_fault(run):
    status, out, _ = run("rules", "lint")
    assert (status, out) == (0, f"0 faults in {len(CATALOGUE.folders)} rulesets.\n")
