"""Columns headed in the user's own words."""

import re
import shlex

import pandas as pd
import pytest

import compliance
from compliance.catalogue.rulesets import open_catalogue
from compliance.catalogue.synonyms import listed_synonyms
from compliance.design.inputs import keys_of
from tests.support import PLAIN, plain, problems_of, write_ruleset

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
        ("K_A", "duty.application_factor"),
    ],
)
def test_a_usual_symbol_or_word_stops_the_batch_and_names_its_key(heading, key):
    (problem,) = problems_of(batch, SHIFT | {heading: [20]})
    assert problem.place.key == heading
    assert key in problem.remedy


def offered(heading, cell=20):
    """The targets of the --map options that the refusal shows."""
    (problem,) = problems_of(batch, SHIFT | {heading: [cell]})
    return re.findall(r'--map "[^"]*=([^"]*)"', problem.remedy)


@pytest.mark.parametrize(
    ("headings", "target"),
    [
        ("Power P [kW]|Motor [kW]|HP|PS|Power (P) [kW]|Leistung in kW", "duty.power"),
        ("Leistung P|P1 Leistung|Shaft power|Absorbed power|Motor rating|Motor size kW", "duty.power [kW]"),
        ("Horsepower|Motor size hp", "duty.power [hp]"),
        ("Mn [Nm]|Drehmoment T1 in Nm|Torque lb-in", "duty.torque"),
        ("Speed n1|Drehzahl n1|Drehz.|Speed (in)|Ritzelnenndrehzahl", "duty.speed [rpm]"),
        ("rev/min|min-1|U/min", "duty.speed"),
        ("omega", "duty.speed [rad/s]"),
        ("Number of teeth z1|Zähnezahl z1|z1 Zähnezahl|Pinion tooth no.", "pinion.teeth"),
        ("Teeth z2|Zähnezahl 2|Teeth (gear)|Zähnezahl (z2)", "gear.teeth"),
        ("Normal module mn|Module m", "mesh.module [mm]"),
        ("Modul mn [mm]", "mesh.module"),
        ("DP", "mesh.diametral_pitch"),
        ("Pd|Diametral Pitch", "mesh.diametral_pitch [/in]"),
        ("Zahnbreite b [mm]|Breite in mm|Face width F (in)", "mesh.face_width"),
        ("Achsabstand a|Betriebsachsabstand|Ctr Dist", "mesh.centre_distance [mm]"),
        ("Lebensdauer Lh|L10", "duty.life [h]"),
        ("NL|Lastspielzahl", "duty.life [cycles]"),
        ("Cycles", "duty.life"),
        ("Profilverschiebungsfaktor x1|Profile shift coeff.", "pinion.profile_shift"),
        ("Pinion HV|Härte Ritzel HRC", "pinion.material.hardness"),
        ("Application factor KA", "duty.application_factor"),
        ("Kv", "methods.iso-6336.given.K_v"),
        ("KHβ|Km", "methods.iso-6336.given.K_Hbeta"),
        ("SHmin", "methods.iso-6336.required.pitting"),
        ("SFmin", "methods.iso-6336.required.bending"),
    ],
)
def test_words_symbols_members_and_units_combine_into_one_offer(headings, target):
    for heading in headings.split("|"):
        assert offered(heading) == [target], heading


@pytest.mark.parametrize(
    ("heading", "cell", "targets"),
    [
        ("Mt", 100, ["duty.torque [N*m]", "duty.torque [lbf*in]", "duty.torque [lbf*ft]"]),
        ("Q", 9, ["accuracy.iso_grade", "accuracy.agma_qv"]),
        ("Quality", "Q6", ["accuracy.iso_grade", "accuracy.agma_qv"]),
        ("HRC", 58, ["pinion.material.hardness", "gear.material.hardness"]),
        ("Material", "GG25", ["pinion.material", "gear.material"]),
        ("Driven machine", "heavy-shock", ["duty.driven"]),
        ("Life", 1e8, ["duty.life [cycles]", "duty.life [h]"]),
        ("Width", 2, ["mesh.face_width [in]", "mesh.face_width [mm]"]),
        ("Power", "15 hp", ["duty.power"]),
        ("Ra1", 0.8, ["pinion.flank_ra [um]", "pinion.flank_ra [uin]"]),
        ("Kv", 0.8, []),
    ],
)
def test_the_cells_narrow_the_offer_and_what_stays_open_is_left_to_the_user(heading, cell, targets):
    assert offered(heading, cell) == targets


@pytest.mark.parametrize(
    "heading", ["Torque T1", "Torque Ta", "Trq", "SF", "Required safety", "σHlim", "σFlim", "Kernhärte"]
)
def test_a_heading_with_several_readings_stops_the_batch(heading):
    assert len(offered(heading)) > 1


@pytest.mark.parametrize(
    "heading",
    ["n2", "Output torque", "Abtriebsmoment", "Ft", "Wt", "Ratio", "i", "Übersetzung", "Circular pitch", "mt"],
)
def test_a_derived_quantity_stops_the_batch_but_is_offered_no_key(heading):
    assert offered(heading) == []


def test_a_derived_quantity_goes_through_beside_the_input_that_it_follows_from():
    assert batch({"gear.teeth": [48], "Ratio": [2]})["geometry.z.gear"][0] == 48


@pytest.mark.parametrize(
    ("heading", "key", "value_id", "value"),
    [("HP", "duty.power", "geometry.P [kW]", 4.474), ("DP", "mesh.diametral_pitch", "geometry.m_n [mm]", 25.4 / 6)],
)
def test_a_heading_that_is_a_unit_is_read_in_that_unit(heading, key, value_id, value):
    base = plain({"mesh": {"face_width": "48 mm"}}) if heading == "DP" else PLAIN
    rated = compliance.batch(base, pd.DataFrame({heading: [6], "Price": [1]}), "lewis", map={heading: key})
    assert rated[value_id][0] == pytest.approx(value, rel=1e-3)


def test_the_options_for_all_columns_leave_out_those_that_are_open():
    remedy = problems_of(batch, SHIFT | {"Z1": [21], "Q": [7]})[-1].remedy
    assert remedy.startswith("Choose for each of Q,")
    assert remedy.endswith('add: --map "Z1=pinion.teeth"')


@pytest.mark.parametrize(
    "heading", ["P/N", "PN no", "Module no", "Speed no", "Min", "Mean", "Bin", "EAN", "Q1", "Belt speed", "Cost per kW"]
)
@pytest.mark.filterwarnings("ignore:.*is not read")
def test_a_heading_that_only_holds_a_symbol_or_word_goes_through(heading):
    assert batch(SHIFT | {heading: [12]})[heading][0] == 12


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


def test_a_scale_of_hardness_cannot_be_mapped_to_another():
    (problem,) = problems_of(batch, {"HV": [300]}, map={"HV": "gear.material.hardness [HB]"})
    assert "is in HV, and is mapped to HB" in problem.cause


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
    known |= {"gear.material"}
    known |= {key for mesh in catalogue.declaring("geometry") for key in keys_of({mesh.id: mesh})}
    listed = []
    for _, synonyms in listed_synonyms(catalogue):
        listed += [*synonyms.keys, *synonyms.member_of, *synonyms.only_with, *synonyms.usual]
        listed += [key for derived in synonyms.derived.values() for key in derived.instead_of]
    assert [key for key in listed if key.replace("<member>", "gear") not in known] == []


def test_a_given_value_is_read_even_if_no_method_of_the_run_has_an_option(tmp_path):
    rules = """
    rules: {K: {title: K, formula: 1, source: &page {book: p. 1}}}
    requirements: {small: {title: S, holds: K < 2, else: Too large., source: *page}}
    """
    rows = pd.DataFrame({"methods.trial.given.K": [1.5, 3]})
    rated = compliance.batch({"methods": ["trial"]}, rows, rules=write_ruleset(tmp_path, rules))
    assert list(rated["verdict"]) == ["pass", "fail"]
