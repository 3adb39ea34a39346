import hashlib
import math

import pytest
from pytest import approx

from tests.importing.kisssoft.support import PAIR, PAIR_ROWS, PLANETARY, PLANETARY_ROWS, calculation, swapped

ISO = "iso-6336-2006"


def claims(result):
    return {claim["id"]: claim for claim in result.record["claims"]}


def notes(result):
    return " ".join(result.record["document"]["notes"])


def test_the_recheck_of_a_pair_agrees_with_its_printout(imported):
    result = imported(rows=PAIR_ROWS)
    found = claims(result)
    assert len(found) == 19 and all(abs(claim["deviation"]) < 0.005 for claim in found.values())
    assert (found[f"{ISO}.S_F.gear"]["claimed"], found[f"{ISO}.N.gear"]["claimed"]) == (3.09, 3096.199e6)
    assert (found["geometry.F_t"]["claimed"], found[f"{ISO}.K_v"]["claimed"]) == (240064.4, 1.092)
    assert [value_id for value_id, claim in found.items() if claim["entered"]] == [f"{ISO}.K_Hbeta"]
    assert result.verdict == "pass" and result.value(f"{ISO}.required_bending") == 1.56


def test_the_design_names_its_sources_and_no_login_or_path(imported, tmp_path):
    imported(rows=PAIR_ROWS)
    text = (tmp_path / "stage.yaml").read_text()
    for name in ("stage.Z12", "stage.rtf"):
        assert name in text and hashlib.sha256((tmp_path / name).read_bytes()).hexdigest() in text
    assert "secret-login" not in text and str(tmp_path) not in text
    assert any(line.split() == ["module:", "14", "mm", "#", "ZS.Geo.mn"] for line in text.splitlines())


def test_the_printouts_edition_goes_before_the_files(imported):
    assert imported({"RechSt.RechenMethID": 10029}).record["acceptance"] == ["iso-6336"]
    result = imported({"RechSt.RechenMethID": 10029}, rows=PAIR_ROWS)
    assert result.record["acceptance"] == [ISO]
    assert "The printout is by ISO 6336:2006, but the file names ISO 6336:2019" in notes(result)


def test_only_entered_factors_are_given_and_the_others_are_claims(imported):
    result = imported({"ZP[0].KV.KV": 1.3})
    assert result.value(f"{ISO}.K_v") == approx(1.092, abs=0.001) and claims(result)[f"{ISO}.K_v"]["claimed"] == 1.3
    assert imported({"ZP[0].KV.KV": 1.3, "Zst.KVFlag": 1}).value(f"{ISO}.K_v") == 1.3
    assert f"{ISO}.K_Hbeta" not in imported({"Zst.KHbVariant": 0}).record["overrides"]


def test_an_entered_transverse_factor_reaches_the_root(imported):
    result = imported({"ZP[0].KHa": 1.2, "Zst.KHaFlag": 1})
    assert result.value(f"{ISO}.K_Halpha") == result.value(f"{ISO}.K_Falpha") == 1.2


def test_of_two_entered_lubricant_factors_the_lower_is_taken(imported):
    assert imported({"RechSt.ZLflag": 1, "ZPP[1].Flanke.ZL": 0.95}).value(f"{ISO}.Z_L") == 0.95


def test_what_the_printout_has_as_entered_holds(imported):
    assert imported({"ZP[0].KHb": 1.4}, rows=PAIR_ROWS).value(f"{ISO}.K_Hbeta") == 1.15
    result = imported(rows=PAIR_ROWS.replace("User specified factor KHb:", ""))
    assert f"{ISO}.K_Hbeta" not in result.record["overrides"] and "the printout calculates it" in notes(result)


def test_factors_for_a_long_life_are_not_compared_at_a_short_one(imported):
    assert f"{ISO}.Z_L" in claims(imported()) and f"{ISO}.Z_L" not in claims(imported({"ZS.H": 100}))


@pytest.mark.parametrize(("release", "thinning"), [("03/2017 A", 0), ("2020 C", 0.19), (None, 0.19)])
def test_the_root_is_thinned_unless_the_release_is_known_not_to(imported, release, thinning):
    result = imported({"KSOFTVERSION": release})
    assert result.value("geometry.Delta_s.pinion") == thinning
    assert ("tooth thinning (pinion 0.19 mm" in notes(result)) == (not thinning)


@pytest.mark.parametrize("first_drives", [0, 1])
def test_the_larger_gear_may_come_first(imported, first_drives):
    load = {"ZR[0].Tnominal": 162105.5, "ZR[0].nnominal": -294.539, "ZP[0].Impulsnominal": first_drives}
    rows = PAIR_ROWS.replace("24||95", "95||24").replace("3.26|3.09", "3.09|3.26")
    result = imported(load, swapped(PAIR), rows)
    assert (result.value("geometry.z.pinion"), result.value("geometry.x.pinion")) == (24, 0.48)
    assert result.value("geometry.T.pinion") == approx(40953, rel=1e-5)
    assert result.value("geometry.n.pinion") == approx(1165.885, rel=1e-5)
    assert ("mesh.driver" in result.record["inputs"]) == bool(first_drives)
    assert claims(result)[f"{ISO}.S_F.pinion"]["claimed"] == 3.26


def test_a_ring_has_positive_sizes_and_keeps_its_shift(imported):
    ring = {name.replace("ZR[2]", "ZR[1]"): value for name, value in PLANETARY.items() if name.startswith("ZR[2]")}
    planet = {name.replace("ZR[1]", "ZR[0]"): value for name, value in PLANETARY.items() if name.startswith("ZR[1]")}
    load = {"ZR[0].nnominal": 123.4, "ZS.Geo.mn": 21, "ZS.Geo.beta": 0, "ZP[0].a": -584, "ZP[0].KHdat.l": 0}
    result = imported(ring | planet | load)
    assert result.value("geometry.eps_alpha") == approx(1.618, abs=0.001)
    assert result.value("geometry.d_f.gear") == approx(2000.581, abs=0.002)
    assert result.value(f"{ISO}.Y_M.pinion") == 0.7


def test_a_planetary_stage_agrees_with_its_printout_up_to_the_dynamic_factor(imported):
    result = imported(records=PLANETARY, rows=PLANETARY_ROWS)
    found = claims(result)
    assert result.value("sun-planet/geometry.T_carrier") == approx(999650.9, rel=1e-6)
    assert result.value("sun-planet/geometry.F_t") == approx(285900, rel=1e-5)
    assert result.value(f"planet-ring/{ISO}.K_Hbeta") == 1.15
    roots = [
        f"{mesh}/{ISO}.sigma_F0.{member}" for mesh in ("sun-planet", "planet-ring") for member in ("pinion", "gear")
    ]
    assert [found[root]["claimed"] for root in roots] == [73.95, 74.21, 61.98, 69.12]
    assert all(found[root]["outcome"] == "agrees" for root in roots)
    assert next(key for key, claim in found.items() if claim["outcome"] == "differs") == f"sun-planet/{ISO}.K_v"


@pytest.mark.parametrize(
    ("sun", "ring", "carrier", "first_drives", "held", "torque"),
    [(111, 0, 18, 1, "ring", 18), (93, -18, 0, 0, "carrier", 93), (0, 111, 93, 1, "sun", 93)],
)
def test_the_member_that_stands_still_is_held(imported, sun, ring, carrier, first_drives, held, torque):
    speeds = {"ZR[0].nnominal": sun, "ZR[2].nnominal": ring, "ZS.Planet.nStegnominal": carrier}
    result = imported(speeds | {"ZR[0].Tnominal": 18000, "ZP[0].Impulsnominal": first_drives}, PLANETARY)
    assert result.record["inputs"]["planetary.held"]["value"] == held
    assert result.record["inputs"]["duty.torque"]["value"] == approx(1000 * torque)
    assert result.value("sun-planet/geometry.T_sun") == approx(18000)


def test_a_planet_without_its_reversed_bending_is_flagged(imported):
    claim = claims(imported({"ZR[1].Fuss.Kwb": 1}, PLANETARY))[f"sun-planet/{ISO}.Y_M.gear"]
    assert (claim["entered"], claim["ours"], claim["by_rules"]) == (True, 1, 0.7)


def test_a_spectrum_is_carried_over_as_factors_on_the_nominal_load(imported):
    spectrum = {"ZS.LK.Anz": 2, "ZS.LK.h": "0.25,0.75,0", "ZS.LK.T": "3,0.5,0", "ZS.LK.n": "0.5,1,0"}
    result = imported(spectrum)
    first = result.record["design"]["data"]["duty"]["spectrum"][0]
    assert [float(first[key].split()[0]) for key in ("torque", "speed", "share")] == approx(
        [3 * 1.25 * 40953, 582.94, 25], rel=1e-5
    )
    assert result.verdict == "fail" and "2 bins, up to 3 times" in notes(result)
    assert imported(spectrum | {"ZS.LK.T": "1,-0.5"}).value(f"{ISO}.Y_M.gear") == 0.7
    single = {"ZS.LK.Anz": 1, "ZS.LK.h": 1, "ZS.LK.T": 1, "ZS.LK.n": 1}
    assert "duty.spectrum" not in imported(single).record["inputs"]


def test_a_file_without_a_load_gives_the_geometry_and_lists_what_to_add(imported, tmp_path):
    result = imported({"RechSt.RechenMethID": 10010, "ZR[0].Tnominal": 0, "ZR[0].nnominal": 0, "ZP[0].KHb": 0})
    assert result.verdict == "incomplete" and result.value("geometry.eps_alpha") == approx(1.463, abs=0.001)
    assert "claims" not in result.record and "#   - State duty.speed." in (tmp_path / "stage.yaml").read_text()


def test_an_unusual_setting_of_a_gear_in_use_is_named(imported):
    assert "chamfer" not in notes(imported())
    assert "a tip chamfer or rounding (ZR[1].KopfKant)" in notes(imported({"ZR[1].KopfKant": 2}))


def test_required_safeties_that_go_by_size_come_from_the_printout_or_are_named(imported):
    by_size = {"ZS.SSiFlags.SizeDependent": 1, "ZS.SSi_fix.Fuss": 1.1}
    assert imported(by_size, rows=PAIR_ROWS).value(f"{ISO}.required_bending") == 1.56
    assert "The required safeties" in notes(imported(by_size))


def test_the_gap_of_a_double_helix_carries_no_load(imported):
    assert imported({"ZS.PfeilZahn": 1, "ZR[0].PfeilNutB": 40}).value("geometry.b") == 320


def test_a_strength_that_does_not_fit_the_hardness_is_left_out_and_named(imported):
    soft = {"typ": 2, "behandlung": 2, "haerte": 210, "haerteDim": 0, "isoclass": 0, "limh": 490, "limf": 182}
    result = imported({f"ZR[1].mat.{name}": value for name, value in soft.items()})
    assert "gear.material.tensile_strength, 1200 MPa" in notes(result)
    assert result.value(f"{ISO}.sigma_Hlim.gear") == 490 and result.verdict == "fail"


def test_a_script_is_neither_run_nor_read(imported):
    script = "number a = 1;\nZS.Geo.mn = 99;\nZS.Geo.mn=99;\nZR[0].z=11"
    result = imported({"script.direct": script})
    assert (result.value("geometry.m_n"), result.value("geometry.z.pinion")) == (14, 24)


@pytest.mark.parametrize(
    ("end", "line_end", "encoding"),
    [
        (";", "\n", "utf-16"),
        ("¶", "\r\n", "utf-16-le"),
        ("¶", "\n", "utf-8-sig"),
        ("¶", "\r\n", "cp1252"),
        ("¶", " \n", "utf-8"),
        ("¶", "\r", "utf-8"),
    ],
)
def test_a_file_is_read_as_an_older_release_or_an_editor_saves_it(imported, end, line_end, encoding):
    result = imported(content=calculation(PAIR, end=end).replace("\n", line_end).encode(encoding))
    assert result.value("geometry.F_t") == approx(2000 * 40952.98 * math.cos(math.radians(10)) / (24 * 14))


def test_of_the_files_and_the_printouts_endurance_limits_the_lower_is_rated(imported):
    result = imported({"ZR[0].mat.limf": 400, "ZR[1].mat.limf": 500}, rows=PAIR_ROWS)
    assert [result.value(f"{ISO}.sigma_Flim.{member}") for member in ("pinion", "gear")] == [400, 430]
    assert "sigma_Flim of the gear is 430 MPa there, and 500 in the file" in notes(result)


def test_a_factor_that_the_file_has_entered_and_the_printout_contradicts_is_calculated(imported):
    entered = {"RechSt.YXflag": 1, "ZR[0].Fuss.YX": 1, "ZR[1].Fuss.YX": 1}
    result = imported(entered, rows=PAIR_ROWS + "Size factor|[YX]|0.910|0.910")
    claim = claims(result)[f"{ISO}.Y_X.pinion"]
    assert (claim["claimed"], claim["ours"], claim["entered"]) == (0.91, approx(0.91), False)
    assert "the printout has another value" in notes(result)
