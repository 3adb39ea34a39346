"""What is carried over of gears, tools and materials, and what is said of the rest."""

import math

import pytest
from pytest import approx

from compliance.errors import InputError
from compliance.importing.rexs.vocabulary import vocabulary
from tests.importing.rexs.models import Gearbox, draft, keys, record, reducer, said, value


def shift_sum(teeth, distance, module=3):
    """For spur gears at 20 degrees, by ISO 21771. `teeth` is the sum, which is negative with a ring."""
    angle = math.radians(20)
    working = math.acos(abs(teeth) * module / 2 * math.cos(angle) / distance)
    return teeth * (math.tan(working) - working - math.tan(angle) + angle) / (2 * math.tan(angle))


@pytest.mark.parametrize(
    ("version", "degree", "stress", "roughness", "limit"),
    [
        ("1.0", "°", "N / mm^2", "averaged_peak_to_valley_height_flank", "endurance_limit_flank"),
        (
            "2.0.0",
            "deg",
            "MPa",
            "mean_peak_to_valley_roughness_flank_iso_4287_1997",
            "allowable_stress_number_contact_iso_6336_2016",
        ),
    ],
)
def test_the_names_and_units_of_every_version_are_read(version, degree, stress, roughness, limit):
    box = reducer()
    box.version = version
    box.set(box.steel, endurance_limit_flank=None)
    box.set(
        box.gears[0], helix_angle_reference_diameter=(-12, degree), **{roughness: (4, "mum"), limit: (1350, stress)}
    )
    design = draft(box)
    stated = keys(design)
    assert (stated["mesh.helix_angle"], stated["pinion.flank_rz"]) == ("12 deg", "4 um")
    assert stated["pinion.material.sigma_Hlim"] == "1350 MPa"
    assert design.entries["pinion", "flank_rz"].origin == f"{roughness}, component {box.gears[0]}"
    assert not design.remarks_of("check")


def test_another_unit_is_converted_or_named_but_never_taken_as_the_usual_one():
    box = reducer()
    box.set(box.gears[0], face_width=(0.04, "m"))
    box.set(box.gears[1], face_width=(2, "in"))
    design = draft(box)
    assert (keys(design)["pinion.face_width"], keys(design).get("gear.face_width")) == ("40 mm", None)
    assert "unexpected unit “in”: face_width" in said(design, "omitted")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda box: box.set(box.gears[0], helix_angle_reference_diameter=(12, "gon")), "unexpected unit"),
        (lambda box: box.set(box.flanks[box.gears[0]][0], normal_pressure_angle=(25, "deg")), "two flanks"),
        (lambda box: box.set(box.gears[0], normal_module=(4, "mm")), "differ in their module"),
        (lambda box: box.set(box.gears[0], number_of_teeth="1e999"), "no finite number"),
        (lambda box: box.set(box.gears[0], number_of_teeth=None), "no number of teeth"),
    ],
)
def test_a_stage_whose_teeth_are_in_doubt_is_refused(change, cause):
    box = reducer()
    change(box)
    with pytest.raises(InputError, match=cause):
        draft(box)


def test_a_wrong_type_counts_as_absent_and_is_named():
    box = reducer(teeth=(20.0, 60))
    box.set(box.steel, heat_treated_material_type_iso_6336_2006=False)
    design = draft(box.json())
    assert keys(design)["pinion.teeth"] == "20"
    assert not {"pinion.material.kind", "pinion.material.hardness"} & set(keys(design))
    assert "wrong type: heat_treated_material_type_iso_6336_2006" in said(design, "omitted")


def test_a_tip_below_the_base_circle_is_dropped_with_a_remark():
    box = reducer()
    box.set(box.gears[0], tip_diameter=(1, "mm"))
    box.set(box.gears[1], tip_diameter=(185.5, "mm"))
    design = draft(box)
    assert (keys(design).get("pinion.tip_diameter"), keys(design)["gear.tip_diameter"]) == (None, "185.5 mm")
    assert "below the base circle" in said(design, "omitted")


@pytest.mark.parametrize(("shift", "warns"), [(0.2, True), (0.0, False)])
def test_equal_shifts_draw_a_warning(shift, warns):
    box = reducer()
    for gear in box.gears:
        box.set_flanks(gear, addendum_modification_coefficient=shift)
    assert ("split their sum evenly" in said(draft(box), "check")) == warns


def test_one_shift_is_carried_through_a_planetary_stage():
    box = Gearbox()
    box.planetary(box.shaft(600, 90), box.held(), box.shaft(free=True), center_distance=(68.5, "mm"))
    box.set_flanks(box.ring, addendum_modification_coefficient=-0.5)
    rated, planet = record(draft(box)), shift_sum(21 - 66, 68.5) + 0.5
    assert value(rated, "sun-planet/geometry.x.pinion") == approx(planet, abs=1e-6)
    assert value(rated, "sun-planet/geometry.x.gear") == approx(shift_sum(24 + 21, 68.5) - planet, abs=1e-6)
    assert value(rated, "planet-ring/geometry.a_0") == approx(68.5)


def test_a_centre_distance_without_shifts_is_split_with_a_remark():
    design = draft(reducer(center_distance=(119, "mm")))
    assert float(keys(design)["gear.profile_shift"]) == approx(shift_sum(80, 119) / 2, abs=1e-6)
    assert "no profile shifts" in said(design, "check")


def test_a_ring_that_drives_is_an_internal_gear():
    box = Gearbox()
    box.mesh(box.gear(box.shaft(300, 400), 80, "ring_gear"), box.gear(box.shaft(free=True), 20))
    rated = record(draft(box))
    assert [value(rated, f"geometry.{name}") for name in ("a", "T.pinion", "n.pinion")] == approx([90, 100, 1200])


def test_a_vickers_hardness_is_taken_only_for_a_hardened_surface():
    box = reducer()
    assert keys(draft(box))["gear.material.hardness"] == "700 HV"
    kind = {"heat_treated_material_type_iso_6336_2006": "through_hardened_wrought_steel"}
    box.set(box.steel, **kind)
    assert "gear.material.hardness" not in keys(draft(box))
    assert "surface hardness" in said(draft(box), "omitted")
    box.set(box.steel, surface_hardness_brinell=(240, "HB"))
    assert keys(draft(box))["gear.material.hardness"] == "240 HB"


def test_a_plastic_is_not_rated_with_the_figures_of_a_steel():
    box = reducer()
    box.set(box.steel, material_category_vdi_2736_2014="plastic")
    design = draft(box)
    assert "gear.material.sigma_Hlim" not in keys(design)
    assert record(design)["verdict"] == "incomplete"


def test_the_lower_of_two_root_strengths_counts():
    box = reducer()
    box.set(box.steel, basic_strength_root=(700, "N / mm^2"))
    assert value(record(draft(box)), "iso-6336.sigma_Flim.gear") == 350


def test_the_tool_the_chamfer_the_thinning_and_the_relief_reach_the_rating():
    box = reducer()
    pinion = box.gears[0]
    tool = box.add("rack_shaped_tool", addendum_coefficient_reference_profile=1.4, tip_radius=(0.6, "mm"))
    for flank, depth in zip(box.flanks[pinion], (0.02, 0.01), strict=True):
        box.relate("manufacturing_step", workpiece=flank, tool=tool)
        box.refer(flank, box.add("tip_relief", tip_relief_depth=(depth, "mm")))
    box.set_flanks(pinion, tooth_tip_chamfer=(0.25, "mm"))
    box.set(
        pinion,
        chordal_tooth_thickness_upper_deviation=(-0.07, "mm"),
        chordal_tooth_thickness_lower_deviation=(-0.11, "mm"),
    )
    design = draft(box)
    rated = record(design)
    found = [value(rated, f"geometry.{name}.pinion") for name in ("d_f", "d_Fa", "Delta_s")]
    assert found == approx([60 - 2 * 1.4 * 3, 66 - 0.5, 0.11])
    assert (keys(design)["pinion.tip_relief"], keys(design)["pinion.tool.tip_radius"]) == ("0.01 mm", "0.6 mm")


def test_offset_gears_are_rated_on_their_common_width():
    assert value(record(draft(reducer(common_face_width=(22, "mm")))), "geometry.b") == 22


def test_a_bevel_module_follows_from_the_mean_one():
    box = Gearbox()
    stage = box.bevel(box.shaft(900, 50), box.shaft(free=True), (30, 40))
    box.set(stage, outer_transverse_module=None)
    # An outer module of 4 mm gives a cone distance of 100 mm, and the middle of a face of 30 mm lies at 85 mm.
    box.set(box.gears[0], mean_normal_module=(4 * 0.85, "mm"))
    assert keys(draft(box))["mesh.module"] == "4 mm"


def test_what_could_change_the_rating_is_named_and_the_harmless_is_not():
    box = reducer()
    box.set(box.gears[0], chamfer_at_tooth_end=(1, "mm"), display_color="red", shot_peening=True, custom_note="x")
    box.refer(box.flanks[box.gears[0]][0], box.add("helix_crowning"))
    box.refer(box.gears[1], box.add("sn_curve"))
    omitted = said(draft(box), "omitted")
    assert all(words in omitted for words in ("ends of the teeth", "shot_peening", "helix crowning", "S-N curve"))
    assert "display_color" not in omitted and "custom_note" not in omitted


def test_stored_results_are_claims_and_only_the_application_factor_is_given():
    box = Gearbox()
    carrier = box.shaft()
    box.planetary(box.shaft(600, 90), box.held(), carrier, face_load_factor_flank_iso_6336_2006=1.05)
    stage = box.pair(
        carrier,
        box.shaft(free=True),
        (20, 60),
        "Last 2",
        radial_contact_ratio=1.67,
        application_factor_iso_6336_2019=1.3,
    )
    data = box.add("cylindrical_stage_gear_data", torque=(-1000, "N m"))
    box.relate("stage_gear_data", stage=stage, gear=box.gears[1], stage_gear_data=data)
    rated = record(draft(box))
    claims = {claim["id"]: (claim["claimed"], claim["ours"]) for claim in rated["claims"]}
    assert claims["last-2/geometry.T.gear"] == approx((1000, 90 * 90 / 24 * 3))
    assert claims["last-2/geometry.eps_alpha"][0] == 1.67
    assert claims["planets-1/sun-planet/iso-6336.K_Hbeta"][0] == 1.05
    assert (value(rated, "last-2/iso-6336.K_A"), rated["overrides"]) == (1.3, [])


def test_every_claimed_id_is_a_value_of_ours():
    claims, rated = vocabulary().claims, record(draft(reducer()))
    ids = [*claims.mesh, *claims.loaded_mesh, *(f"{name}.gear" for name in claims.gear | claims.loaded_gear)]
    assert all(isinstance(value(rated, full_id), float | int) for full_id in ids)


def test_stage_names_are_valid_and_distinct_and_hold_no_path():
    box = Gearbox()
    shafts = [box.shaft(900, 5), box.shaft(), box.shaft(), box.shaft(), box.shaft(free=True)]
    names = ("Übersetzung [7]", "Übersetzung [7]", "C:\\Users\\someone\\a", "齿轮")
    stages = [box.pair(*shafts[place : place + 2], (20, 21), name) for place, name in enumerate(names)]
    found = list(dict.fromkeys(key[1] for key in draft(box).entries if key[0] == "train"))
    assert found == ["ubersetzung-7_1", "ubersetzung-7_2", f"stage-{stages[2]}", f"stage-{stages[3]}"]


def test_gears_that_are_offset_on_their_shafts_are_rated_where_they_overlap():
    box = reducer()
    for shaft, origin in ((box.input, [0.0, 0.0, 0.0]), (box.output, [5.0, 120.0, 0.0])):
        box.set(shaft, support_vector=(origin, "mm"), u_axis_vector=([1.0, 0.0, 0.0], "mm"))
    for gear, place in zip(box.gears, (100, 103), strict=True):
        box.set(gear, u_coordinate_on_shaft=(place, "mm"))
    assert value(record(draft(box)), "geometry.b") == 30 - 8


@pytest.mark.parametrize("tip", [(66, "mm"), None])
def test_a_flank_that_ends_short_of_the_tip_shortens_the_contact(tip):
    box, chamfered = reducer(), reducer()
    box.set(box.gears[0], tip_diameter=tip, tip_form_diameter=(65, "mm"))
    chamfered.set_flanks(chamfered.gears[0], tooth_tip_chamfer=(0.5, "mm"))
    ratios = [value(record(draft(one)), "geometry.eps_alpha") for one in (box, chamfered, reducer())]
    assert ratios[0] == pytest.approx(ratios[1]) and ratios[0] < ratios[2] - 0.05


def test_of_strengths_by_two_editions_the_lower_is_taken():
    box = reducer()
    box.set(box.steel, allowable_stress_number_contact_iso_6336_2016=(1500, "N / mm^2"))
    box.set(box.steel, allowable_stress_number_contact_iso_6336_2003=(1100, "N / mm^2"))
    assert keys(draft(box))["gear.material.sigma_Hlim"] == "1100 MPa"
