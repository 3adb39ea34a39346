"""What is typed in a field ends up in the text, however that is written."""

import pytest

import compliance
from compliance.catalogue.rulesets import open_catalogue
from compliance.errors import UnplacedError
from compliance.parsing.documents import parse_document
from compliance.workbench.changes import with_methods, with_value
from compliance.workbench.entries import entries_of
from tests.support import ROOT
from tests.workbench.support import PAIR

TRAIN = (ROOT / "examples" / "gear-train.yaml").read_text()


def changed(text, key, typed):
    return with_value(text, key, typed, open_catalogue())


def data(text):
    return parse_document(text, "").data


@pytest.mark.parametrize(
    ("before", "key", "typed", "after"),
    [
        ("wheel: {z: 72}  # D-102\n", "gear.teeth", "70", "wheel: {z: 70}  # D-102\n"),
        ("wheel: {z: 72}\n", "gear.hand", "left", "wheel: {z: 72, hand: left}\n"),
        ("mesh.module: 4 mm\n", "mesh.module", "5 mm", "mesh.module: 5 mm\n"),
        ("duty: {service_factor: 1.5}\n", "duty.application_factor", "2", "duty: {service_factor: 2}\n"),
        ("duty: {power_kw: 5, life: 9 h}\n", "duty.power", "15 hp", "duty: {life: 9 h, power: 15 hp}\n"),
        ("gear: {material: C45}\n", "gear.material.name", "C60", "gear: {material: C60}\n"),
        ("gear: {material: C45}\n", "gear.material.grade", "1", "gear: {material: {name: C45, grade: 1}}\n"),
        ("required: 1.3\n", "required.bending", "2", "required: {all: 1.3, bending: 2}\n"),
        ("title: A\nmounting:\n  support: balanced\n", "mounting.support", "", "title: A\n"),
        ("methods: {lewis: {form_factor: table}}\n", "methods.lewis.form_factor", "", "methods: {lewis: {}}\n"),
    ],
)
def test_a_change_is_made_where_and_as_the_file_has_the_key(before, key, typed, after):
    assert changed(before, key, typed) == after


def test_an_entry_that_stands_for_two_keys_keeps_the_other():
    after = changed("mesh: {teeth: 20/60}\n", "pinion.teeth", "21")
    assert entries_of(after, open_catalogue()).values == {"pinion.teeth": "21", "gear.teeth": "60"}


def test_a_given_value_and_its_reason_are_changed_apart():
    key = "methods.agma-2101.given.Y_J.gear"
    text = changed(changed("methods: [agma-2101, lewis]\n", key, "0.4"), f"{key}.reason", "Chart, fig. 3")
    text = changed(changed(text, key, ""), key, "0.5")
    given = {"Y_J.gear": {"reason": "Chart, fig. 3", "value": "0.5"}}
    assert data(text) == {"methods": {"agma-2101": {"given": given}, "lewis": None}}


def test_an_option_leaves_the_default_methods_running():
    text = PAIR.replace("acceptance: agma-2101\n", "")
    before = compliance.check(data(text)).record["methods"].keys()
    after = compliance.check(data(changed(text, "methods.lewis.form_factor", "table"))).record["methods"].keys()
    assert len(before) > 5 and before == after


def test_a_method_that_is_unticked_goes_and_the_others_keep_their_settings():
    text = "methods:\n  lewis:\n    form_factor: table  # As the book\n  buckingham:\n"
    after = with_methods(text, ["lewis", "iso-6336"], open_catalogue())
    assert after == text.replace("buckingham", "iso-6336")


def test_a_stage_keeps_the_rest_of_the_trains_material_and_the_other_stages_keep_all_of_it():
    record = compliance.check(data(changed(TRAIN, "train.input.gear.material.hardness", "300 HB"))).record
    assert record["inputs"]["train.input.gear.material.hardness"]["value"] == 300
    assert record["inputs"]["train.input.gear.material.kind"]["value"] == "through-hardened-steel"
    assert record["inputs"]["gear.material.hardness"]["value"] == 340


def test_a_stage_whose_own_material_is_cleared_takes_the_trains_again():
    key = "train.input.gear.material.name"
    assert data(changed(changed(TRAIN, key, "C45"), key, "")) == data(TRAIN)


def test_a_control_character_is_refused():
    with pytest.raises(UnplacedError, match="control character"):
        changed(PAIR, "title", "a\x1b[2J")


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.yaml")), ids=lambda path: path.stem)
def test_every_key_of_every_example_can_be_changed_and_cleared_alone(path):
    text = path.read_text()
    values = entries_of(text, open_catalogue()).values
    for key in values:
        assert entries_of(changed(text, key, "7 mm"), open_catalogue()).values == {**values, key: "7 mm"}
        left = entries_of(changed(text, key, ""), open_catalogue()).values
        assert left == {other: typed for other, typed in values.items() if other != key}
