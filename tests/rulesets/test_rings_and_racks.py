import math

import pytest

import compliance
from tests.support import SIX_METHODS, checks, example, plain, problems_of

GIVEN = {"agma-2101": {"Y_J.gear": 0.45}, "agma-classic": {"J.gear": 0.45}, "iso-6336": {"Y_F.gear": 1, "Y_S.gear": 2}}
TO_THE_RACK = [
    *(f"geometry.{name}" for name in ("eps_alpha", "g_alpha", "rho_red", "rho_Nf.pinion", "h_w", "c.gear", "F_r")),
    *("geometry.s_an.gear", "lewis.S_F.pinion", "buckingham.Q", "buckingham.S_w", "agma-2101.Z_I"),
    *("agma-2101.Y_J.pinion", "agma-2101.sigma_H.pinion", "agma-classic.I", "z-factor.sigma_H"),
    *("iso-6336.sigma_H0", "iso-6336.Z_BD.pinion", "iso-6336.Y_F.pinion"),
]


def rated(changes, methods=SIX_METHODS):
    return compliance.check(plain(changes), methods)


@pytest.mark.parametrize("helix", ["0 deg", "20 deg"])
@pytest.mark.parametrize("internal", [False, True])
def test_a_pair_tends_to_the_rack_as_its_gear_grows(internal, helix):
    # Tolerances grow with a gear, so the load factors have no such limit.
    common = {"mesh.helix_angle": helix, "pinion.profile_shift": 0.2, "methods": {"z-factor": {"given": {"K_H": 1}}}}
    rack = rated(common | {"gear.rack": True})
    near, far = (rated(common | {"gear.internal": internal, "gear.teeth": teeth}) for teeth in (100000, 200))
    assert {name: near.value(name) for name in TO_THE_RACK} == pytest.approx(
        {name: rack.value(name) for name in TO_THE_RACK}, rel=2e-3
    )
    # A ring's hollow flank fits the pinion better than a rack's, and a wheel's worse.
    assert (far.value("geometry.rho_red") > 1.05 * rack.value("geometry.rho_red")) == internal
    assert (far.value("geometry.rho_red") < 0.95 * rack.value("geometry.rho_red")) != internal


def half_thickness(teeth, radius):
    """Gives the half angle of a standard external tooth of module 2, which is that of a ring's space."""
    angle, at_radius = math.radians(20), math.acos(teeth * math.cos(math.radians(20)) / radius)
    return math.pi / (2 * teeth) + math.tan(angle) - angle - math.tan(at_radius) + at_radius


def in_a_ring_tooth(x, y, ring, space_at):
    radius = math.hypot(x, y)
    return radius > ring - 2 and abs(math.atan2(x, y) - space_at) > half_thickness(ring, radius) + 1e-9


def tips_strike(pinion, ring):
    """Rolls a standard pinion of module 2 out of the mesh, and sees whether its tip's corner enters a ring's tooth."""
    for turn in (step * math.pi / 4000 for step in range(4000)):
        corner = turn + half_thickness(pinion, pinion + 2)
        x, y = (pinion + 2) * math.sin(corner), ring - pinion + (pinion + 2) * math.cos(corner)
        if in_a_ring_tooth(x, y, ring, turn * pinion / ring):
            return True
    return False


def test_tips_foul_where_a_rolled_pinion_strikes_the_ring():
    rings = range(43, 53)
    results = (rated({"pinion.teeth": 40, "gear.teeth": ring, "gear.internal": True}, "geometry") for ring in rings)
    fouls = [checks(result, "geometry")["tip_fouling"]["verdict"] == "fail" for result in results]
    assert fouls == [tips_strike(40, ring) for ring in rings]
    assert fouls[0]
    assert not fouls[-1]


def warnings(result):
    return {warning["title"] for warning in result.record["warnings"]}


def strikes_on_the_way_in(pinion, ring):
    """Moves a standard pinion of module 2 along the line of centres, in many positions, and watches a tip's corner."""
    for turn in (step * math.pi / 600 for step in range(300)):
        corner = turn + half_thickness(pinion, pinion + 2)
        for distance in (step * (ring - pinion) / 300 for step in range(301)):
            x, y = (pinion + 2) * math.sin(corner), distance + (pinion + 2) * math.cos(corner)
            if in_a_ring_tooth(x, y, ring, turn * pinion / ring):
                return True
    return False


def test_radial_assembly_is_warned_of_where_a_pinion_that_is_moved_in_strikes_the_ring():
    rings = range(52, 62)
    results = (rated({"pinion.teeth": 40, "gear.teeth": ring, "gear.internal": True}, "geometry") for ring in rings)
    warned = ["Radial assembly of the pinion" in warnings(result) for result in results]
    assert warned == [strikes_on_the_way_in(40, ring) for ring in rings]
    assert warned[0]
    assert not warned[-1]


def test_a_double_helical_pinion_that_cannot_go_in_radially_is_not_told_to_go_in_axially():
    mesh = {"mesh.helix_angle": "25 deg", "mesh.double_helical": True}
    found = warnings(rated(mesh | {"pinion.teeth": 40, "gear.teeth": 49, "gear.internal": True}, "geometry"))
    assert "Assembly of the double helical pinion" in found
    assert "Radial assembly of the pinion" not in found


@pytest.mark.parametrize("form", ["gear.internal", "gear.rack"])
@pytest.mark.parametrize("method", GIVEN)
def test_the_root_is_rated_and_given_factors_take_the_place_of_the_calculated_ones(method, form):
    calculated = rated({form: True}, method)
    given = rated({form: True, "methods": {method: {"given": GIVEN[method]}}}, method)
    ratio = math.prod(value / calculated.value(f"{method}.{name}") for name, value in GIVEN[method].items())
    stress = f"{method}.{checks(given, method)['bending.gear']['demand']}.gear"
    before, after = calculated.value(stress), given.value(stress)
    assert after / before == pytest.approx(ratio if method == "iso-6336" else 1 / ratio)


@pytest.mark.parametrize(
    ("helix", "load_point"),
    [("0 deg", "single-contact"), ("0 deg", "tip"), ("5 deg", "tip"), ("30 deg", "single-contact")],
)
def test_j_of_a_rack_and_of_a_large_ring_is_that_of_a_large_external_gear(helix, load_point):
    common = {
        "mesh.helix_angle": helix,
        "pinion.profile_shift": 0.2,
        "gear.tooth_thinning": "0.05 mm",
        "methods": {"agma-2101": {"load_point": load_point}},
    }
    forms = ({"gear.teeth": 100000}, {"gear.rack": True}, {"gear.teeth": 100000, "gear.internal": True})
    external, rack, ring = (rated(common | form, "agma-2101").value("agma-2101.Y_J.gear") for form in forms)
    assert rack == pytest.approx(external, rel=1e-3)
    # Under a load at the tip, AGMA 908 follows the fillet's curve a little past its end. A ring's does not.
    assert ring == pytest.approx(external, rel=1e-3 if (helix, load_point) == ("0 deg", "single-contact") else 5e-3)


def test_the_older_edition_warns_that_it_flatters_a_ring():
    old, new = (compliance.check(example("internal-pair"), method) for method in ("iso-6336-2006", "iso-6336"))
    assert old.value("iso-6336-2006.sigma_F0.gear") < new.value("iso-6336.sigma_F0.gear")
    assert "Root form of the ring" in warnings(old) - warnings(new)


def test_an_unstated_cutter_is_a_ranked_assumption():
    # Only the ring's root is near its limit.
    changes = {"gear.tool": None, "gear.reversed_bending": True, "required": {"bending": 4, "pitting": 0.5}}
    record = compliance.compare(example("internal-pair", changes), "iso-6336").record
    safety = record["methods"]["iso-6336"]["checks"]["bending.gear"]["safety"]
    ranked = {
        str(row["alternative"]): row["safety"] for row in record["sensitivity"] if row["key"] == "gear.tool.teeth"
    }
    assert ranked["56"] < safety < ranked["28"]


@pytest.mark.parametrize("name", ["internal-pair", "rack-and-pinion"])
@pytest.mark.parametrize("method", ["iso-6336", "iso-6336-2006", "agma-2101"])
def test_the_root_of_a_ring_or_rack_is_rated_at_a_peak(name, method):
    def safety(factor):
        found = checks(compliance.check(example(name, {"duty.peak_factor": factor}), method), method)
        return found["yield.gear" if method == "agma-2101" else "peak_bending.gear"]["safety"]

    # ISO's load factors fall as the load rises.
    assert safety(2) / 2.0001 < safety(4) < safety(2)


def test_a_racks_cycles_follow_the_stroke_and_not_its_length():
    def cycles(changes):
        result = compliance.check(example("rack-and-pinion", changes), "iso-6336")
        return result.value("iso-6336.N.gear") / result.value("iso-6336.N.pinion")

    turn = math.pi * 25 * 3 / math.cos(math.radians(19.528))
    assert cycles({}) == pytest.approx(turn / 3000)
    assert cycles({"gear.stroke": None, "gear.teeth": 3000}) == 1
    (problem,) = problems_of(cycles, {"gear.stroke": "50 mm"})
    assert "one for each stroke" in problem.remedy


def test_double_helical_teeth_have_no_thrust_and_the_overlap_of_one_helix():
    double = compliance.check(example("double-helical", {"mesh.double_helical": True}))
    single = compliance.check(example("double-helical", {"mesh.double_helical": False}))
    assert double.value("geometry.F_a") == 0
    assert double.value("geometry.F_a_helix") == pytest.approx(single.value("geometry.F_a") / 2)
    assert double.value("geometry.eps_beta") == pytest.approx(80 * math.sin(math.radians(28)) / (5 * math.pi))


def test_a_racks_single_pair_contact_factor_is_the_limit_of_a_large_gears():
    pinion = {"pinion.teeth": 24, "pinion.profile_shift": -0.4}
    rack = compliance.check(plain(pinion | {"gear.rack": True}), "iso-6336")
    large = compliance.check(plain(pinion | {"gear.teeth": 50000}), "iso-6336")
    # By hand, in modules: the root of 12 sin 20° over (12 sin 20° − 1.4 / sin 20° + π cos 20°).
    assert rack.value("iso-6336.Z_BD.gear") == pytest.approx(1.177, abs=1e-3)
    assert large.value("iso-6336.Z_BD.gear") == pytest.approx(1.177, abs=1e-3)


@pytest.mark.parametrize("name", ["internal-pair", "rack-and-pinion"])
@pytest.mark.parametrize("method", ["iso-6336", "iso-6336-2006", "agma-2101"])
def test_a_spectrum_of_one_bin_gives_the_root_of_a_ring_or_rack_its_single_load_rating(name, method):
    load = {"torque": "50 N*m", "speed": "100 rpm"}
    duty = {**load, "life": "1e7 cycles", "spectrum": [{**load, "share": "100 %"}]}
    found = checks(compliance.check(example(name, {"duty": duty}), method), method)
    assert found["spectrum_bending.gear"]["safety"] == pytest.approx(found["bending.gear"]["safety"], rel=1e-4)
