"""The loads that follow from a model. Each expected figure comes from the ratios of the teeth."""

import math

import pytest
from pytest import approx

from tests.importing.rexs.models import Gearbox, draft, drafts, keys, record, reducer, said, value


def duty(of_draft):
    stated = keys(of_draft)
    return tuple(float(stated[f"duty.{name}"].split()[0]) for name in ("torque", "speed"))


def with_cases(*cases, **attributes):
    box = reducer(**attributes)
    for share, torque, speed in cases:
        changes = {box.load: {"torque_around_u_axis": (torque, "N m")}}
        box.case(share, changes | {box.input: {"rotational_speed": (speed, "1 / min")}})
    return box


def bins(of_draft):
    return [tuple(float(text.split()[0]) for text in row.values()) for row in keys(of_draft)["duty.spectrum"]]


def test_a_lone_stage_is_a_plain_design_that_gets_a_verdict():
    design = draft(reducer())
    assert duty(design) == (100, 1500)
    assert not any(key[0] == "train" for key in design.entries)
    assert record(design)["verdict"] in ("pass", "fail")


def test_stages_follow_the_power_whatever_their_order_in_the_file():
    box = Gearbox()
    first, middle, last = box.shaft(1200), box.shaft(), box.shaft(torque=-900)
    box.add_load(first)
    box.pair(last, middle, (51, 17), "Slow 2")
    wheel = box.gear(None, 40)
    box.join(middle, wheel, "feather_key_connection")
    box.mesh(wheel, box.gear(first, 20), "Fast 1")
    design = draft(box)
    rated = record(design)
    assert duty(design) == approx((900 / 6, 1200))
    assert (value(rated, "slow-2/geometry.T.pinion"), value(rated, "slow-2/geometry.n.pinion")) == approx((300, 600))
    assert "torque of an output" in said(design, "check")


def test_a_power_gives_the_torque():
    box = reducer()
    box.set(box.load, torque_around_u_axis=None, power=(10, "kW"))
    assert duty(draft(box)) == approx((10_000 / (1500 * math.pi / 30), 1500))


@pytest.mark.parametrize(("axis", "driver"), [([1, 0, 0], None), ([-1, 0, 0], "gear")])
def test_a_torque_is_signed_about_the_axis_of_its_own_shaft(axis, driver):
    box = Gearbox()
    # About the pinion's axis the wheel turns backwards, so a positive torque brakes it.
    box.pair(box.shaft(1500, free=True), box.shaft(torque=300, u_axis_vector=(axis, "mm")), (20, 60))
    design = draft(box)
    assert keys(design).get("mesh.driver") == driver
    assert duty(design) == ((300, 500) if driver else (100, 1500))


def test_a_branch_gives_a_design_for_each_part_at_its_own_load():
    box = Gearbox()
    motor, middle = box.shaft(1000, free=True), box.shaft()
    box.pair(motor, middle, (20, 40), "Main 1")
    box.pair(middle, box.shaft(torque=-120), (20, 60), "Left 2")
    box.pair(middle, box.shaft(torque=-200), (20, 80), "Right 3")
    main, left, right = drafts(box)
    assert [duty(part) for part in (main, left, right)] == [((40 + 50) / 2, 1000), (40, 500), (50, 500)]
    assert "left-2, right-3" in said(main, "omitted")


def test_a_pinion_that_drives_two_wheels_is_loaded_twice_in_a_turn():
    box = Gearbox()
    pinion = box.gear(box.shaft(1000, free=True), 20)
    for teeth in (40, 60):
        box.mesh(pinion, box.gear(box.shaft(torque=60), teeth))
    stated = [keys(part) for part in drafts(box)]
    assert [own["duty.torque"] for own in stated] == ["30 N*m", "20 N*m"]
    assert all(own["pinion.contacts_per_revolution"] == "2" and "pinion.reversed_bending" not in own for own in stated)


def test_an_idler_is_linked_and_bent_both_ways():
    box = Gearbox()
    idler = box.gear(box.shaft(), 31)
    box.mesh(box.gear(box.shaft(1000, 50), 20), idler, "In 1")
    box.mesh(idler, box.gear(box.shaft(free=True), 25), "Out 2")
    rated = record(draft(box))
    assert value(rated, "out-2/geometry.T.pinion") == approx(50 * 25 / 20)
    assert value(rated, "in-1/geometry.root_load.gear") == value(rated, "out-2/geometry.root_load.gear") == "reversed"


@pytest.mark.parametrize(
    ("held", "driver", "sun_torque", "sun_speed"),
    [("ring", "sun", 90, 600 * 66 / 90), ("ring", "carrier", 24, 600 * 66 / 24), ("sun", "ring", 90 * 24 / 66, 440)],
)
def test_a_planetary_stage_shares_its_load_among_the_planets(held, driver, sun_torque, sun_speed):
    box = Gearbox()
    shafts = {name: box.shaft(free=True) for name in ("sun", "ring", "carrier") if name not in (held, driver)}
    shafts |= {held: box.held(), driver: box.shaft(600, 90)}
    box.planetary(shafts["sun"], shafts["ring"], shafts["carrier"])
    design = draft(box)
    assert [keys(design)[f"planetary.{key}"] for key in ("planets", "held", "input")] == ["3", held, driver]
    rated = record(design)
    assert value(rated, "sun-planet/geometry.T.gear") == approx(sun_torque / 3)
    assert value(rated, "sun-planet/geometry.n.gear") == approx(sun_speed)


def test_a_differential_is_named_and_passes_its_load_on():
    box = Gearbox()
    carrier = box.shaft()
    box.planetary(box.shaft(900, 24), box.shaft(150, free=True), carrier)
    box.pair(carrier, box.shaft(free=True), (20, 60))
    design = draft(box)
    assert duty(design) == approx((24 + 66, (24 * 900 + 66 * 150) / 90))
    assert "planets-1 is not rated: no one member of it is held" in said(design, "omitted")


def test_stepped_planets_are_named_and_pass_their_load_on():
    box = Gearbox()
    carrier, stage = box.shaft(), box.add("planetary_stage", "Stepped 1")
    box.relate("planet_carrier_shaft", planetary_stage=stage, shaft=carrier)
    sun, ring = box.gear(box.shaft(1000, 10), 20), box.gear(box.held(), 80, "ring_gear")
    for planet in (box.shaft(), box.shaft()):
        for gears in ((sun, box.gear(planet, 40)), (box.gear(planet, 20), ring)):
            box.relate("assembly", assembly=stage, part=box.mesh(*gears))
    box.pair(carrier, box.shaft(free=True), (20, 60))
    design, ratio = draft(box), 1 + 40 / 20 * 80 / 20
    assert duty(design) == approx((10 * ratio, 1000 / ratio))
    assert "stepped planets" in said(design, "omitted")


def test_a_spiral_bevel_stage_splits_the_train_and_the_longer_part_comes_first():
    box = Gearbox()
    shafts = [box.shaft(1200, 10), box.shaft(), box.shaft(), box.shaft(), box.shaft(free=True)]
    box.pair(*shafts[:2], (20, 40))
    box.bevel(*shafts[1:3], (15, 45), spiral=35)
    box.pair(*shafts[2:4], (20, 40))
    box.pair(*shafts[3:], (20, 40))
    parts = drafts(box)
    assert [duty(part) for part in parts] == [(60, 200), (10, 1200)]
    assert all("bevel-1 is not rated: it is a spiral bevel pair" in said(part, "omitted") for part in parts)


def test_each_stage_of_a_mixed_train_has_its_own_method_and_the_wheel_gets_the_stated_torque():
    box = Gearbox()
    shafts = [box.shaft(1500, free=True), box.shaft(), box.shaft(), box.shaft(torque=400)]
    box.bevel(*shafts[:2], (20, 30))
    box.pair(*shafts[1:3], (20, 40), "Spur 2")
    box.worm(*shafts[2:])
    design = draft(box)
    rated = record(design)
    deciding = {name for name, method in rated["methods"].items() if method["decides"] and "geometry" not in name}
    assert deciding == {"bevel-1/agma-2003", "spur-2/iso-6336", "worm-1/agma-6034"}
    assert rated["verdict"] != "incomplete"
    assert value(rated, "worm-1/geometry.T.gear") == approx(400)
    assert duty(design)[0] > 1.1 * 400 / 60


def test_a_lone_worm_states_the_torque_of_its_wheel():
    box = Gearbox()
    box.worm(box.shaft(1000, free=True), box.shaft(torque=250))
    stated = keys(draft(box))
    assert (stated["duty.output_torque"], stated["duty.speed"], stated["mesh.module"]) == (
        "250 N*m",
        "1000 rpm",
        "5 mm",
    )
    assert "gear.material.kind" not in stated


def test_a_worm_that_its_wheel_drives_gets_no_load():
    box = Gearbox()
    box.worm(box.shaft(1000, -10), box.shaft(free=True))
    assert "drives the worm" in said(draft(box), "missing")


def test_two_meshes_of_opposite_hand_are_one_double_helical_pair():
    box = Gearbox()
    shafts = box.shaft(1000, 80), box.shaft(free=True)
    for hand in (1, -1):
        box.pair(*shafts, (20, 60))
        for gear, sign in zip(box.gears, (hand, -hand), strict=True):
            box.set(gear, helix_angle_reference_diameter=(25 * sign, "deg"))
    stated = keys(draft(box))
    assert (stated["mesh.double_helical"], stated["mesh.face_width"], stated["duty.torque"]) == (
        "true",
        "60 mm",
        "80 N*m",
    )


def test_parallel_paths_get_no_guessed_share():
    box = Gearbox()
    shafts = box.shaft(1000, 80), box.shaft(free=True)
    box.pair(*shafts, (20, 60))
    box.pair(*shafts, (21, 63))
    assert ["how the power is shared" in said(part, "missing") for part in drafts(box)] == [True, True]


def test_a_model_without_loads_is_a_reducing_train_that_lists_its_duty():
    box = Gearbox()
    shafts = [box.shaft() for _ in range(3)]
    box.pair(shafts[2], shafts[1], (60, 20), "Slow 2")
    box.pair(shafts[1], shafts[0], (40, 20), "Fast 1")
    design = draft(box)
    assert "duty.torque and duty.speed of the pinion of fast-1" in said(design, "missing")
    rated = record(design)
    assert (rated["verdict"], value(rated, "slow-2/geometry.i_total")) == ("incomplete", approx(6))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda box: box.set(box.load, torque_around_u_axis=(100, "lbf ft")), "unexpected unit “lbf ft”"),
        (lambda box: box.set(box.load, torque_around_u_axis=("NaN", "N m")), "no finite number"),
        (lambda box: box.set(box.output, defines_speed=True, rotational_speed=(7, "1 / min")), "contradict"),
        (lambda box: box.join(box.output, box.casing), "locked"),
        (lambda box: box.set(box.input, defines_speed=False), "no shaft"),
    ],
)
def test_a_load_that_cannot_be_solved_is_listed_to_add(change, cause):
    box = reducer()
    change(box)
    design = draft(box)
    assert cause in said(design, "missing")
    assert "duty.torque" not in keys(design)


def test_load_cases_become_the_spectrum():
    design = draft(with_cases((20, 150, 900), (50, 60, 1800), (30, 0, 0)))
    assert bins(design) == [(150, 900, 20), (60, 1800, 50), (0, 0, 30)]
    assert "duty.torque" not in keys(design)
    assert value(record(design), "geometry.T.pinion") == 150


def test_an_application_factor_is_not_lost_to_the_spectrum():
    design = draft(with_cases((20, 150, 900), (80, 60, 1800), application_factor_iso_6336_2006=1.5))
    assert (duty(design), keys(design)["duty.application_factor"]) == ((150, 1800), "1.5")


@pytest.mark.parametrize(
    ("torque", "speed", "is_reversed", "flows_back"),
    [(-50, -900, True, False), (-50, 900, True, True), (50, -900, False, True)],
)
def test_only_a_reversed_torque_bends_the_teeth_both_ways(torque, speed, is_reversed, flows_back):
    design = draft(with_cases((70, 100, 1000), (30, torque, speed)))
    assert bins(design) == [(100, 1000, 70), (50, 900, 30)]
    assert ("pinion.reversed_bending" in keys(design)) == ("gear.reversed_bending" in keys(design)) == is_reversed
    assert ("flows backwards" in said(design, "check")) == flows_back


def test_a_heavier_case_without_time_is_the_peak():
    stated = keys(draft(with_cases((100, 100, 1000), (0, 260, 0))))
    assert [stated[f"duty.{key}"] for key in ("torque", "peak_torque", "peak_speed")] == ["100 N*m", "260 N*m", "0 rpm"]


def test_without_shares_the_highest_torque_and_speed_last_for_the_whole_life():
    design = draft(with_cases((None, 100, 1000), (40, 130, 500)))
    assert duty(design) == (130, 1000)
    assert "State the shares" in said(design, "check")


def test_shares_that_miss_the_whole_are_scaled_with_a_remark():
    design = draft(with_cases((10, 100, 1000), (30, 130, 500)))
    assert [share for *_, share in bins(design)] == [25, 75]
    assert "add up to 40 %" in said(design, "check")


def test_too_many_cases_are_classed_upwards():
    cases = [(100 / 2500, 1 + step / 10, 500 + step * 7 % 900) for step in range(2500)]
    classed = bins(draft(with_cases(*cases)))
    assert len(classed) <= 2000
    assert max(classed)[0] == approx(250.9)
    assert sum(torque * share for torque, _, share in classed) >= sum(torque * share for share, torque, _ in cases)


def test_each_stage_of_a_shifted_gearbox_is_loaded_only_in_its_own_gear():
    box = Gearbox()
    motor, output = box.shaft(1000, 40), box.shaft(free=True)
    for teeth, engaged in (((20, 60), [True, False]), ((30, 50), [False, True])):
        loose = box.shaft()
        box.pair(motor, loose, teeth)
        box.join(output, loose, "switchable_coupling", is_engaged=engaged)
    box.case(25, {box.unit: {"gear_shift_index": 1}})
    box.case(75, {box.unit: {"gear_shift_index": 2}})
    assert list(map(bins, drafts(box))) == [[(40, 1000, 25), (0, 1000, 75)], [(0, 1000, 25), (40, 1000, 75)]]


def test_a_bevel_pair_under_a_spectrum_is_rated_at_its_highest_torque_and_speed():
    box = Gearbox()
    motor = box.shaft(1000, 40)
    box.bevel(motor, box.shaft(free=True), (20, 40))
    box.case(50, {box.load: {"torque_around_u_axis": (90, "N m")}})
    box.case(50, {motor: {"rotational_speed": (1600, "1 / min")}})
    rated = record(draft(box))
    assert (value(rated, "geometry.T.pinion"), value(rated, "geometry.n.pinion")) == (90, 1600)
    assert rated["verdict"] != "incomplete"


def test_the_shaft_with_the_stated_speed_takes_the_torque_if_no_end_is_free():
    box = Gearbox()
    box.pair(box.shaft(1500), box.shaft(torque=300), (20, 60))
    assert duty(draft(box)) == (100, 1500)


def test_hours_of_the_load_cases_give_the_life_and_the_shares():
    box = with_cases((None, 100, 1000), (None, 130, 500))
    for case, hours in zip(box.cases, (300, 100), strict=True):
        case[box.unit] = {"operating_time": (hours, "h")}
    design = draft(box)
    assert (keys(design)["duty.life"], bins(design)) == ("400 h", [(100, 1000, 75), (130, 500, 25)])
    assert "operating_time" not in said(design, "omitted")
