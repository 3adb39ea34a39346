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


def tips_strike(pinion, ring):
    """Rolls a standard pinion of module 2 out of the mesh, and sees whether its tip's corner enters a ring's tooth."""
    angle = math.radians(20)

    def half_thickness(teeth, radius):
        at_radius = math.acos(teeth * math.cos(angle) / radius)
        return math.pi / (2 * teeth) + math.tan(angle) - angle - math.tan(at_radius) + at_radius

    for turn in (step * math.pi / 4000 for step in range(4000)):
        corner = turn + half_thickness(pinion, pinion + 2)
        x, y = (pinion + 2) * math.sin(corner), ring - pinion + (pinion + 2) * math.cos(corner)
        in_ring = abs(math.atan2(x, y) - turn * pinion / ring)
        if math.hypot(x, y) > ring - 2 and in_ring > half_thickness(ring, math.hypot(x, y)) + 1e-9:
            return True
    return False


def test_tips_foul_where_a_rolled_pinion_strikes_the_ring():
    rings = range(43, 53)
    results = (rated({"pinion.teeth": 40, "gear.teeth": ring, "gear.internal": True}, "geometry") for ring in rings)
    fouls = [checks(result, "geometry")["tip_fouling"]["verdict"] == "fail" for result in results]
    assert fouls == [tips_strike(40, ring) for ring in rings]
    assert fouls[0]
    assert not fouls[-1]


@pytest.mark.parametrize("form", ["gear.internal", "gear.rack"])
@pytest.mark.parametrize("method", GIVEN)
def test_pitting_is_rated_and_the_root_factor_is_asked_for(method, form):
    found = checks(rated({form: True}, method), method)
    assert found["pitting.gear"]["safety"] > 0
    asked = {key for lack in found["bending.gear"].get("lacks", ()) for key in lack["keys"]}
    is_computed = (method, form) == ("iso-6336", "gear.rack")
    assert asked == (set() if is_computed else {f"methods.{method}.given.{name}" for name in GIVEN[method]})
    given = {"methods": {method: {"given": GIVEN[method]}}}
    assert checks(rated({form: True} | given, method), method)["bending.gear"]["safety"] > 0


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
