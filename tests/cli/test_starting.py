import json
import re

import jsonschema
import pytest
import yaml

import compliance
from compliance.authoring.starters import starters, starting_text
from compliance.catalogue.rulesets import open_catalogue
from compliance.design.schema import design_schema
from tests.support import ROOT, design, write_ruleset

RULES = ROOT / "examples" / "rules"
CATALOGUE = open_catalogue()
FORMS = {"internal": "internal", "rack": "rack", "bevel": "bevel", "worm": "worm"}


@pytest.fixture(scope="module")
def validator():
    schema = json.loads(json.dumps(design_schema(open_catalogue([RULES]))))
    jsonschema.Draft7Validator.check_schema(schema)
    return jsonschema.Draft7Validator(schema)


def covering(kind):
    methods = [key for key in CATALOGUE.methods if not CATALOGUE.load(key, FORMS.get(kind, "external")).uncovered]
    return [key for key in methods if key != "gear-body" or kind not in ("train", "planetary")]


@pytest.mark.parametrize("kind", starters(CATALOGUE))
@pytest.mark.parametrize("every_method", [False, True])
def test_a_new_design_passes_as_it_is_and_fits_the_schema(tmp_path, validator, kind, every_method):
    text = starting_text(CATALOGUE, kind, covering(kind) if every_method else [])
    (tmp_path / "new.yaml").write_text(text, encoding="utf-8")
    record = compliance.check(tmp_path / "new.yaml").record
    methods = record["methods"].items()
    assert [
        (key, name) for key, method in methods for name, check in method["checks"].items() if check["verdict"] != "pass"
    ] == []
    assert [key for key, entry in record["inputs"].items() if not entry["values"]] == []
    assert [error.message for error in validator.iter_errors(yaml.safe_load(text))] == []


@pytest.mark.parametrize("kind", starters(CATALOGUE))
def test_a_new_design_names_its_method_of_acceptance_and_is_near_its_limit_without_a_warning(tmp_path, kind):
    (tmp_path / "new.yaml").write_text(starting_text(CATALOGUE, kind, []), encoding="utf-8")
    record = compliance.compare(tmp_path / "new.yaml").record
    assert record["acceptance"]
    assert 1 < record["comparison"]["governing"]["load_margin"] < 1.35
    assert record["warnings"] == []


def test_a_new_design_for_another_method_is_near_that_methods_limit(tmp_path):
    (tmp_path / "new.yaml").write_text(starting_text(CATALOGUE, "spur", ["Lewis"]), encoding="utf-8")
    record = compliance.compare(tmp_path / "new.yaml").record
    assert record["acceptance"] == ["lewis"]
    assert 1 < record["comparison"]["governing"]["load_margin"] < 1.35


@pytest.mark.parametrize("kind", ["spur", "train"])
def test_the_keys_behind_a_hash_are_what_is_assumed(tmp_path, kind):
    text = starting_text(CATALOGUE, kind, [])
    stated, count = re.subn(r"(?m)^( {2,8})# (\w+: )", r"\1\2", text)
    assert count > 5
    safeties = []
    for version in (text, stated):
        (tmp_path / "new.yaml").write_text(version, encoding="utf-8")
        methods = compliance.check(tmp_path / "new.yaml").record["methods"].values()
        safeties.append([check["safety"] for method in methods for check in method["checks"].values()])
    assert safeties[0] == safeties[1]


def test_a_placeholder_has_no_reason_and_so_cannot_be_signed(tmp_path):
    pair = json.dumps(starters(CATALOGUE)["bevel"].design)
    given = "{agma-2003: {given: {Z_I: 0.08, Y_J.pinion: 0.24, Y_J.gear: 0.2}}}"
    starter = f"{{title: Charted pair, methods: [agma-2003], design: {pair}, settings: {given}}}"
    rules = write_ruleset(tmp_path, f"kind: library\nstarters: {{charted: {starter}}}")
    (tmp_path / "new.yaml").write_text(starting_text(open_catalogue([rules]), "charted", []), encoding="utf-8")
    warnings = compliance.check(tmp_path / "new.yaml").record["warnings"]
    assert sum("No reason is given" in warning["message"] for warning in warnings) == 3


def test_init_writes_the_schema_that_it_names_and_overwrites_nothing(run, tmp_path):
    assert run("init", "a/pin.yaml", "--type", "pin", "--rules", RULES)[0] == 0
    named = re.match(r"# yaml-language-server: \$schema=(.+)", (tmp_path / "a/pin.yaml").read_text("utf-8"))[1]
    assert "pin" in json.loads((tmp_path / "a" / named).read_text())["properties"]
    assert run("check", "a/pin.yaml", "--rules", RULES)[0] == 0
    assert "exists already" in run("init", "a/pin.yaml")[2]
    assert "exists already" in run("schema", "-o", "a/pin.yaml")[2]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [(["--type", "helicl"], "Did you mean helical?"), (["--type", "worm", "-m", "lewis"], "Try agma-6034.")],
)
def test_init_says_what_it_can_write(run, arguments, said):
    status, _, message = run("init", *arguments)
    assert status == 2
    assert said in message


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.yaml")), ids=lambda path: path.stem)
def test_each_example_fits_the_schema(validator, path):
    assert [error.message for error in validator.iter_errors(yaml.safe_load(path.read_text("utf-8")))] == []


@pytest.mark.parametrize(
    "changes",
    [
        {"mesh.fase_width": "3 mm"},
        {"mesh.module": 2.5},
        {"duty.driver": "rough"},
        {"methods": {"lewis": {"given": {"y": {"valeu": 1}}}}},
    ],
)
def test_the_schema_marks_a_mistake(validator, changes):
    assert not validator.is_valid(design(changes))


def test_the_schema_shows_the_units(validator):
    assert "kW, W, MW, mW, hp, PS" in validator.schema["properties"]["duty"]["properties"]["power"]["description"]
