from itertools import chain

import pytest

from compliance.authoring.reach import Reach
from compliance.catalogue.rulesets import open_catalogue
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.verdicts import verdict_of
from compliance.worked_examples.running import find_examples
from docs.refresh import all_runs, refreshed
from tests.support import disagreements

CATALOGUE = open_catalogue()


@pytest.fixture(scope="module")
def runs():
    return all_runs(CATALOGUE)


@pytest.mark.parametrize("key", CATALOGUE.running(CATALOGUE.folders))
def test_the_worked_examples_match(runs, key):
    assert runs[key]
    assert [(str(run.place), run.mismatches) for run in runs[key] if run.mismatches] == []


@pytest.mark.parametrize("key", CATALOGUE.running(CATALOGUE.folders))
def test_the_compiled_engine_agrees_with_the_tracer_in_every_example(runs, key):
    for run in runs[key]:
        compiled = CompiledRating(run.tracer.design)
        assert run.traced
        assert disagreements(compiled, run.tracer, run.traced) == {}, str(run.place)
        assert verdict_of(compiled) == verdict_of(run.tracer), str(run.place)


def test_the_examples_reach_every_branch_and_table(runs):
    reach = Reach()
    for run in chain.from_iterable(runs.values()):
        reach.add(run)
    assert [str(place) for key in CATALOGUE.folders for place, _ in reach.tally(CATALOGUE, key).unreached] == []


def test_what_is_generated_from_the_rulesets_is_current(runs):
    files = refreshed(CATALOGUE, runs)
    assert set(CATALOGUE.methods) <= {path.stem for path in files}
    outdated = [path.name for path, text in files.items() if path.read_text(encoding="utf-8") != text]
    assert outdated == [], "Run make docs."


@pytest.mark.parametrize("method", CATALOGUE.methods)
def test_each_method_is_held_against_a_publication(method):
    assert any(method in example.published for example, _ in find_examples(CATALOGUE, method))


def test_lint_finds_no_fault(run):
    status, out, _ = run("rules", "lint")
    assert out == f"0 faults in {len(CATALOGUE.folders)} rulesets.\n"
    assert status == 0
