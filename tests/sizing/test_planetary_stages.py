import pytest

from compliance.api import open_design
from compliance.record.assembly import make_record
from compliance.sizing.request import read_request
from compliance.sizing.search import size
from tests.rulesets.test_planetary import COMMON, GEARS, STAGE, STEEL
from tests.support import changed, problems_of

FEW_MODULES = ["mesh.module=2, 3, 4 mm"]


def sized(design, goal, flags=None, varied=(), stage=None):
    sizing = size(read_request(open_design(design, None, ()), goal, flags or {}, varied, stage), 1)
    return sizing, make_record(sizing.winner)


@pytest.mark.parametrize(
    ("held", "ratio", "planets"), [("ring", 6, 3), ("ring", 3, 5), ("sun", 1.3, 4), ("carrier", 4, 3)]
)
def test_the_teeth_found_meet_the_ratio_and_the_three_conditions(held, ratio, planets):
    unsized = {f"{part}.teeth": None for part in ("sun", "planet", "ring")} | {"mesh": None}
    design = changed(STAGE, unsized | {"planetary": {"planets": planets, "held": held}})
    _, record = sized(design, "design", {"--ratio": str(ratio)}, FEW_MODULES)
    sun, planet, ring = (record["inputs"][f"{part}.teeth"]["value"] for part in ("sun", "planet", "ring"))
    assert record["verdict"] == "pass"
    assert (ring, (sun + ring) % planets) == (sun + 2 * planet, 0)
    found = {"ring": 1 + ring / sun, "sun": 1 + sun / ring, "carrier": ring / sun}[held]
    assert found == pytest.approx(ratio, rel=0.02)


def test_a_ratio_that_leaves_no_room_for_the_planets_is_refused():
    (problem,) = problems_of(sized, STAGE, "design", {"--ratio": "30"}, FEW_MODULES)
    assert "fewer planets" in problem.remedy


def test_the_module_is_sized_with_the_stated_diameters_in_proportion():
    design = changed(
        STAGE, {"mesh.centre_distance": "81 mm", "ring.rim_outer_diameter": "300 mm", "duty.torque": "300 N*m"}
    )
    _, record = sized(design, "module")
    module, centres, rim = (
        record["inputs"][key]["value"] for key in ("mesh.module", "mesh.centre_distance", "ring.rim_outer_diameter")
    )
    assert record["verdict"] == "pass"
    assert module > 3
    assert (centres, rim) == pytest.approx((27 * module, 100 * module))


def test_the_width_of_a_planetary_stage_in_a_train_serves_both_meshes_and_leaves_the_next_stage():
    pair = {
        "mesh": {"module": "6 mm"},
        "pinion": {"teeth": 30, "material": STEEL},
        "gear": {"teeth": 60, "material": STEEL},
    }
    sizing, record = sized(COMMON | {"train": {"low": GEARS, "high": pair}}, "face-width", stage="low")
    widths = {key: method["values"]["b"]["value"] for key, method in record["methods"].items() if "geometry" in key}
    chosen = max(method["chosen"] for method in sizing.record["methods"].values())
    assert widths == {"low/sun-planet/geometry": chosen, "low/planet-ring/geometry": chosen, "high/geometry": 30}
    assert chosen != 30
