"""Each figure declares the values that it reads, so that none vanishes when a rule is renamed."""

import re
import shutil

import pytest

from compliance.bundled import RULESETS, TEMPLATES
from compliance.catalogue.rulesets import Catalogue, open_catalogue
from compliance.language.folders import RulesetSource
from compliance.presentation.values import MethodValues
from compliance.reporting.figures.catalogue import FIGURES, draw, figure_problems
from tests.support import design, example, problems_of, rate, reported, write_ruleset

CATALOGUE = open_catalogue()
WITH_FIGURES = [
    key for key in CATALOGUE.folders if any(file.spec.figures for file in CATALOGUE.own_files(key).values())
]


def test_the_shipped_rulesets_have_what_their_figures_read_in_every_form_and_stage():
    assert WITH_FIGURES
    assert figure_problems(CATALOGUE, WITH_FIGURES) == []


@pytest.mark.parametrize("name", FIGURES)
def test_a_shipped_form_names_each_figure_and_has_all_that_it_may_read(name):
    rulesets = (ruleset for key in WITH_FIGURES for ruleset in CATALOGUE.in_every_form(key) if name in ruleset.figures)
    assert any(FIGURES[name].reads <= {node.name for node in ruleset.readable.values()} for ruleset in rulesets)


def test_what_the_captions_read_is_declared():
    read = set(re.findall(r'value\(values, "([^"]+)"\)', (TEMPLATES / "parts" / "figures.html").read_text("utf-8")))
    assert read
    assert read <= {name for figure in FIGURES.values() for name in figure.reads}


def test_a_renamed_rule_is_a_fault_at_the_line_that_names_its_figure(tmp_path):
    folder = shutil.copytree(RULESETS / "methods" / "gear-body", tmp_path / "gear-body")
    for path in folder.glob("*.yaml"):
        path.write_text(path.read_text("utf-8").replace("l_hub", "hub_length_"), "utf-8")
    others = (source for key, source in CATALOGUE.folders.items() if key != "gear-body")
    (problem,) = figure_problems(Catalogue([*others, RulesetSource.open(folder, shipped=False)]), ["gear-body"])
    assert problem.cause.endswith(": l_hub.pinion, l_hub.gear")
    assert problem.place.file == str(folder / "ruleset.yaml")
    assert (folder / "ruleset.yaml").read_text("utf-8").splitlines()[problem.place.line - 1].startswith("figures:")


FAULTS = [
    ("cylindrical-mash", "cylindrical-mash is not a figure\n  Did you mean cylindrical-mesh?"),
    ("bevel-pair", "the figure bevel-pair reads values that neither trial nor a geometry that it uses has: Sigma"),
]


@pytest.mark.parametrize(("figure", "said"), FAULTS)
def test_a_report_refuses_a_figure_that_could_never_be_drawn(tmp_path, figure, said):
    rules = write_ruleset(tmp_path, f"uses: [geometry]\nfigures: [{figure}]")
    (problem,) = problems_of(reported, design(trial=None), rules=rules)
    assert problem.place.line == 6
    assert said in str(problem)


@pytest.mark.parametrize(("figure", "said"), FAULTS)
def test_lint_finds_a_figure_that_could_never_be_drawn(run, tmp_path, figure, said):
    status, out, _ = run("rules", "lint", "--rules", write_ruleset(tmp_path, f"uses: [geometry]\nfigures: [{figure}]"))
    assert status == 1
    assert said in out


def test_a_users_ruleset_draws_from_the_geometry_that_it_uses(tmp_path):
    rules = write_ruleset(tmp_path, "uses: [geometry]\nfigures: [cylindrical-mesh]")
    assert draw("cylindrical-mesh", MethodValues.of(reported(design(trial=None), rules=rules), "trial"))


def test_without_a_load_the_teeth_are_drawn_and_the_forces_are_not():
    values = MethodValues.of(rate({"duty": None}, geometry=None).record, "geometry")
    assert draw("cylindrical-mesh", values)
    assert draw("cylindrical-forces", values) is None


def test_without_a_load_a_bevel_pair_is_drawn_without_its_forces():
    values = MethodValues.of(reported(example("straight-bevel", {"duty": None}), "geometry"), "geometry")
    assert "force" not in dict(draw("bevel-pair", values).strokes)


def test_reading_a_value_that_is_not_declared_is_an_error_even_if_the_record_has_it():
    values = MethodValues.of(rate(geometry=None).record, "geometry").limited_to(["d.gear"])
    assert "d" in values.own("gear")
    with pytest.raises(NameError, match="is read, but not declared"):
        values.own("pinion")["d"]
