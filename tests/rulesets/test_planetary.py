import math
from itertools import permutations, product

import pytest

import compliance
from tests.support import ROOT, SIX_METHODS, changed, problems_of

STEEL = {"kind": "through-hardened-steel", "hardness": "320 HB", "tensile_strength": "1050 MPa"}
COMMON = {
    "mesh": {"module": "3 mm", "face_width": "30 mm"},
    "duty": {"torque": "120 N*m", "speed": "1200 rpm", "life": "5000 h"},
    "accuracy": {"iso_grade": 6},
    "lubricant": {"viscosity_40": "220 mm2/s"},
    "methods": ["iso-6336"],
}
SUN, PLANET, RING = ({"teeth": teeth, "material": STEEL} for teeth in (24, 30, 84))
GEARS = {"planetary": {"planets": 3}, "sun": SUN, "planet": PLANET, "ring": RING}
STAGE = COMMON | GEARS
MEMBERS = ("sun", "ring", "carrier")


def rated(changes=None, methods=None):
    return compliance.check(changed(STAGE, changes), methods)


def safeties(result, method):
    checks = result.record["methods"][method]["checks"]
    return {name: check["safety"] for name, check in checks.items() if check.get("safety")}


@pytest.mark.parametrize(("held", "driving"), list(permutations(MEMBERS, 2)))
def test_torques_and_powers_balance_whichever_member_is_held(held, driving):
    changes = {"planetary.held": held, "planetary.input": driving, "mesh.efficiency": "99.9 %"}
    result = rated(changes, "geometry")

    def value(name, mesh="sun-planet"):
        return result.value(f"{mesh}/geometry.{name}")

    torque = {member: value(f"T_{member}") * (-1 if member == "carrier" else 1) for member in MEMBERS}
    speed = {member: value(f"n_{member}") for member in MEMBERS}
    speed["ring"] *= -1 if held == "carrier" else 1
    assert (speed[held], abs(speed[driving]), abs(torque[driving])) == pytest.approx((0, 1200, 120))
    assert sum(torque.values()) == pytest.approx(0, abs=1e-9)
    assert sum(torque[member] * speed[member] for member in MEMBERS) == pytest.approx(0, abs=1e-6)
    # The planets roll on both gears, and their pins carry the carrier's torque.
    assert 24 * (speed["sun"] - speed["carrier"]) == pytest.approx(-84 * (speed["ring"] - speed["carrier"]))
    on_the_pin = value("F_wt") + value("F_wt", "planet-ring")
    assert 3 * on_the_pin * 0.081 == pytest.approx(value("T_carrier"))
    # What is lost between the shafts is what the six meshes lose, to the first order.
    lost = 120 * 1200 - value("T_out") * value("n_out")
    assert lost == pytest.approx(6 * 0.001 * value("T.pinion") * value("n.pinion"), rel=0.005)


@pytest.mark.parametrize("method", SIX_METHODS)
def test_a_stage_with_its_carrier_held_equals_the_same_gears_as_a_train_with_an_idler(method):
    stages = {
        "first": {"pinion": SUN, "gear": PLANET},
        "second": {"mesh": {"link": "idler"}, "pinion": PLANET, "gear": RING | {"internal": True}},
    }
    train = compliance.check(COMMON | {"train": stages, "mounting": {"support": "balanced"}}, method)
    stage = rated({"planetary": {"planets": 1, "held": "carrier"}, "mounting": {"support": "balanced"}}, method)
    for mesh, pair in (("sun-planet", "first"), ("planet-ring", "second")):
        assert len(safeties(train, f"{pair}/{method}")) >= 2
        assert safeties(stage, f"{mesh}/{method}") == pytest.approx(safeties(train, f"{pair}/{method}"))
    for name in ("n_out", "T_out", "i_total", "sense_out"):
        assert stage.value(f"sun-planet/geometry.{name}") == pytest.approx(train.value(f"second/geometry.{name}"))


@pytest.mark.parametrize("method", SIX_METHODS)
def test_every_method_rates_the_most_heavily_loaded_planet(method):
    uneven = rated({"planetary.mesh_load_factor": 1.5}, method)
    even = rated({"planetary.mesh_load_factor": 1, "duty.torque": "180 N*m"}, method)
    for key in (f"sun-planet/{method}", f"planet-ring/{method}"):
        assert len(safeties(even, key)) >= 2
        assert safeties(uneven, key) == pytest.approx(safeties(even, key))


def works(sun, planet, planets):
    gap = (sun + planet) * (math.sin(math.pi / planets) if planets > 2 else 1) - planet - 2
    return 2 * (sun + planet) % planets == 0 and gap >= 0.5


@pytest.mark.parametrize(
    ("teeth", "planets"),
    [((24, 30, 85), 3), ((18, 27, 75), 3), ((19, 30, 79), 4), ((12, 36, 84), 4), ((24, 30, 84), 7), ((41, 20, 81), 5)],
)
def test_a_set_that_fails_a_condition_is_told_the_nearest_teeth_that_work(teeth, planets):
    changes = dict(zip(("sun.teeth", "planet.teeth", "ring.teeth"), teeth, strict=True))
    result = rated(changes | {"planetary.planets": planets}, "geometry")
    offered = [round(result.value(f"sun-planet/geometry.z_{part}_near")) for part in ("sun", "planet", "ring")]

    def distance(sun, planet):
        return sum(abs(one - other) for one, other in zip((sun, planet, sun + 2 * planet), teeth, strict=True))

    assert result.verdict == "fail"
    assert works(*offered[:2], planets)
    assert distance(*offered[:2]) == min(
        distance(*set_) for set_ in product(range(5, 90), repeat=2) if works(*set_, planets)
    )
    messages = [
        check["message"]
        for check in result.record["methods"]["sun-planet/geometry"]["checks"].values()
        if check["verdict"] == "fail"
    ]
    assert any("{}, {} and {} for sun".format(*offered) in message for message in messages)


def test_the_planet_is_one_gear_in_both_meshes():
    result = rated({"mesh.centre_distance": "83 mm", "sun.profile_shift": 0.3}, "geometry")
    for name in ("x", "d_a", "d_f", "n"):
        assert result.value(f"planet-ring/geometry.{name}.pinion") == result.value(f"sun-planet/geometry.{name}.gear")
    assert result.value("sun-planet/geometry.k") < 0
    assert result.value("planet-ring/geometry.a_0") == pytest.approx(83)


@pytest.mark.parametrize(
    ("names", "overridden"),
    [
        (["K_v"], ["sun-planet/iso-6336.K_v", "planet-ring/iso-6336.K_v"]),
        (["planet-ring/K_v"], ["planet-ring/iso-6336.K_v"]),
        (["K_v.sun-planet"], ["sun-planet/iso-6336.K_v"]),
        (["Y_F.planet"], ["sun-planet/iso-6336.Y_F.gear", "planet-ring/iso-6336.Y_F.pinion"]),
        (["sun-planet/Y_F.planet", "Y_F.ring"], ["sun-planet/iso-6336.Y_F.gear", "planet-ring/iso-6336.Y_F.gear"]),
    ],
)
def test_a_value_is_given_for_a_member_or_for_one_mesh(names, overridden):
    assert rated({"methods": {"iso-6336": {"given": dict.fromkeys(names, 1.2)}}}).record["overrides"] == overridden


def test_what_is_given_for_one_mesh_goes_first_wherever_it_stands():
    for given in ({"K_v": 1.1, "planet-ring/K_v": 1.3}, {"planet-ring/K_v": 1.3, "K_v": 1.1}):
        result = rated({"methods": {"iso-6336": {"given": given}}})
        assert [result.value(f"{mesh}/iso-6336.K_v") for mesh in ("sun-planet", "planet-ring")] == [1.1, 1.3]


def test_the_face_load_factor_is_a_ranked_assumption_unless_it_is_given():
    def ranked(changes):
        return {entry["key"] for entry in compliance.compare(changed(STAGE, changes)).record["sensitivity"]}

    assert "planetary.sun_face_load_factor" in ranked({})
    assert "planetary.sun_face_load_factor" not in ranked({"methods": {"iso-6336": {"given": {"K_Hbeta": 1.2}}}})


def test_scuffing_is_rated_at_the_sun_and_said_not_to_be_at_the_ring():
    oil = {"lubricant.fzg_stage": 12, "lubricant.temperature": "70 degC", "duty.torque": "20 N*m"}
    record = rated(oil | {"methods": ["iso-6336", "iso-6336-21"]}).record
    assert record["verdict"] == "pass"
    assert record["methods"]["sun-planet/iso-6336-21"]["values"]["n_p"]["value"] == 3
    assert "planet-ring/iso-6336-21" in record["not_run"]
    assert "scuffing" in record["methods"]["planet-ring/iso-6336"]["not_assessed"]
    assert "scuffing" not in record["methods"]["sun-planet/iso-6336"]["not_assessed"]


def test_the_duty_may_be_that_of_the_output():
    result = rated({"duty": {"output_torque": "540 N*m", "output_speed": "200 rpm"}}, "geometry")
    assert [result.value(f"sun-planet/geometry.{name}") for name in ("T_sun", "n_sun")] == pytest.approx([120, 900])


PAIR = {"pinion": {"teeth": 20}, "gear": {"teeth": 40}}


def test_each_kind_of_stage_takes_its_own_sections_from_the_train():
    stages = {
        "low": {"planetary": {"planets": 3}, "sun": {"teeth": 24}, "planet": {"teeth": 30}, "ring": RING},
        "high": PAIR,
    }
    shared = {name: {"material": STEEL} for name in ("sun", "planet", "pinion", "gear")}
    record = compliance.check(COMMON | shared | {"train": stages}).record
    assert record["verdict"] != "incomplete"
    assert record["methods"]["high/geometry"]["values"]["T_in"]["value"] == pytest.approx(540)
    assert record["methods"]["low/planet-ring/geometry"]["values"]["z.pinion"]["key"] == "train.low.planet.teeth"


@pytest.mark.parametrize(
    ("changes", "key", "said"),
    [
        ({"planet.teeth": [30, 18]}, "planet.teeth", "stepped planets are not covered"),
        ({"second_planet": PLANET}, "second_planet", "stepped planets are not covered"),
        ({"mesh.type": "compound planetary"}, "mesh.type", "stepped planets are not covered"),
        ({"mesh.type": "bevel"}, "mesh.type", "not covered"),
        ({"ring.internal": False}, "ring.internal", "not covered"),
        ({"mesh.driver": "gear"}, "mesh.driver", "planetary.input"),
        ({"planetary.input": "ring"}, "planetary.input", "cannot drive while it is held"),
        ({"planet.teth": 30}, "planet.teth", "Did you mean teeth"),
        ({"ring.rim_outer_diameter": "200 mm"}, "ring.rim_outer_diameter", "larger ring.rim_outer_diameter"),
        ({"ring.teeth": 81, "mesh.centre_distance": "81 mm"}, "mesh.centre_distance", "24, 30 and 84"),
        ({"methods": {"iso-6336": {"given": {"Y_F.pinion": 2}}}}, "methods.iso-6336.given.Y_F.pinion", "Y_F.sun"),
        ({"duty.output_torque": "500 N*m"}, "duty.output_torque", "Keep one speed and one load"),
    ],
)
def test_bad_input_is_refused_once_in_the_designs_own_keys(changes, key, said):
    (problem,) = problems_of(rated, changes)
    assert problem.place.key == key
    assert said in str(problem)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"train.high.mesh": {"link": "idler"}}, "train.high.mesh.link"),
        ({"duty": {"output_torque": "500 N*m", "speed": "100 rpm"}}, "duty.output_torque"),
        ({"train.high": GEARS, "duty": {"output_torque": "500 N*m", "speed": "100 rpm"}}, "duty.output_torque"),
        ({"train.high": None, "pinion": {"material": STEEL}}, "pinion"),
    ],
)
def test_a_train_refuses_what_does_not_fit_a_planetary_stage(changes, key):
    train = changed(COMMON | {"train": {"low": GEARS, "high": PAIR}}, changes)
    assert key in {problem.place.key for problem in problems_of(compliance.check, train, "geometry")}


def test_everyday_words_are_read_and_the_smaller_gear_is_the_pinion():
    typed = {"planetary": None, "mesh.type": "planetary", "mesh.planets": 3, "material": "C45"}
    result = rated(typed | {"sun": {"z": 42}, "planet": {"z": 21}, "ring": {"z": 84}}, "lewis")
    assert result.record["methods"]["sun-planet/lewis"]["member_names"] == {"pinion": "planet", "gear": "sun"}
    assert result.value("sun-planet/geometry.i_total") == pytest.approx(3)
    assert result.verdict != "incomplete"


def test_a_formula_says_which_symbols_are_the_other_meshs(run):
    _, out, _ = run("explain", ROOT / "examples" / "planetary-stage.yaml", "planet-ring/geometry.n.planet")
    assert "= n_1,sun-planet · z_1,sun-planet / z_1\n" in out
