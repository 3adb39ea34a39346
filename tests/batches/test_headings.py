"""Columns headed in the user's own words."""

import shlex

import pandas as pd
import pytest

import compliance
from compliance.batches.synonyms import listed_synonyms
from compliance.catalogue.rulesets import open_catalogue
from compliance.design.inputs import keys_of
from tests.support import PLAIN, problems_of

SHIFT = {"gear.profile_shift": [0]}
RATED_WITH = ["geometry.z.pinion", "geometry.z.gear", "geometry.m_n [mm]", "geometry.b [mm]", "geometry.P [kW]"]


def batch(columns, **options):
    return compliance.batch(PLAIN, pd.DataFrame(columns), "iso-6336", **options)


@pytest.mark.parametrize(
    ("heading", "key"),
    [
        *((heading, "pinion.teeth") for heading in ("Z1", "z_1", "z₁", "Np", "zin", "Zähnezahl Ritzel", "PinionTeeth")),
        *((heading, "gear.teeth") for heading in ("z2", "N_G", "zout", "ZAEHNEZAHL 2", "No. of teeth, wheel")),
        *((heading, "mesh.face_width") for heading in ("b", "Width", "F (in)", "width_mm", "Zahnbreite in mm")),
        *((heading, "mesh.module") for heading in ("m", "mn [mm]", "Modul", "Normal module")),
        *((heading, "duty.power") for heading in ("P", "Motor kW", "HP", "Nennleistung [kW]", "Rated power")),
        *((heading, "duty.torque") for heading in ("T1 [Nm]", "Mt", "Drehmoment", "Input torque")),
        *((heading, "duty.speed") for heading in ("n1 [rpm]", "RPM", "Drehzahl")),
        *((heading, "mesh.helix_angle") for heading in ("β", "beta [deg]", "ψ", "Schrägungswinkel")),
        ("αn", "mesh.pressure_angle"),
        ("x1", "pinion.profile_shift"),
        ("Achsabstand", "mesh.centre_distance"),
        ("K_A", "methods.iso-6336.given.K_A"),
    ],
)
def test_a_usual_symbol_or_word_stops_the_batch_and_names_its_key(heading, key):
    (problem,) = problems_of(batch, SHIFT | {heading: [20]})
    assert problem.place.key == heading
    assert key in problem.remedy


@pytest.mark.parametrize("column", [{"Price": [20]}, {"Qty": [2]}, {"m [kg]": [3]}, {"Gear": [1]}, {"b": ["spare"]}])
def test_the_users_own_columns_go_through(column):
    assert list(batch(SHIFT | column)[next(iter(column))]) == next(iter(column.values()))


@pytest.mark.parametrize("headings", ["duty.power [kW],Z1,Z2,Width", "power_kW,Z1,Z2,Width"])
def test_the_options_of_the_refusal_can_be_pasted(run, tmp_path, headings):
    (tmp_path / "t.csv").write_text(f"Pumps\n{headings}\n11,25,63,8\n")
    arguments = ["batch", PLAIN, "t.csv", "-m", "agma-2101", "--value", "geometry.b"]
    status, _, said = run(*arguments)
    assert status == 2
    status, out, _ = run(*arguments, *shlex.split(said.rpartition("add: ")[2]))
    assert status == 1
    assert out.splitlines()[1].endswith(",8")


def test_a_mapped_column_is_rated_as_one_headed_with_its_key():
    mapped = batch({"Z1": [21], "b": [2]}, map={"z1": "pinion.teeth", "b": "mesh.face_width [in]"})
    assert mapped["margin"][0] == batch({"pinion.teeth": [21], "mesh.face_width [in]": [2]})["margin"][0]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"map": {"b [mm]": "mesh.face_width [in]"}}, "is in mm, and is mapped to in"),
        ({"map": {"c": "mesh.face_width"}}, "has no heading 'c'"),
        ({"keep": "c"}, "has no heading 'c'"),
        ({"map": {"b": "width"}}, "is not a key"),
        ({"map": {"b": "mesh.face_width"}, "keep": "b"}, "also given to --keep"),
    ],
)
def test_an_option_that_does_not_fit_the_table_is_refused(options, cause):
    assert cause in problems_of(batch, SHIFT | {"b [mm]": [40]}, **options)[0].cause


def test_the_unit_of_a_mapped_column_is_never_guessed():
    assert problems_of(batch, {"b": [2]}, map={"b": "mesh.face_width"})[0].cause == "has no unit"


@pytest.mark.parametrize(("column", "options"), [({"Dents": [30]}, {}), ({"Z1": [30]}, {"keep": "Z1"})])
def test_beside_unread_numbers_the_result_shows_what_was_rated(column, options):
    assert list(batch(SHIFT | column, **options).loc[0, RATED_WITH]) == [24, 72, 4, 48, 11]


def test_without_unread_numbers_no_column_is_added():
    assert [name for name in batch(SHIFT | {"Order": ["A-1"]}) if name in RATED_WITH] == []


def test_every_synonym_stands_for_a_key_or_a_value_that_exists():
    catalogue = open_catalogue()
    rulesets = {method: catalogue.load(method) for method in catalogue.methods}
    known = set(keys_of(rulesets))
    known |= {f"methods.{key.replace('.', '.given.', 1)}" for ruleset in rulesets.values() for key in ruleset.nodes}
    (synonyms,) = listed_synonyms(catalogue)
    assert [key for key in synonyms.keys if key.replace("<member>", "gear") not in known] == []
