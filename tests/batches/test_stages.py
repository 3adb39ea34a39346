import pandas as pd
import pytest

from compliance.api import open_design
from compliance.batches.axes import read_axes
from compliance.batches.columns import ColumnOptions
from compliance.batches.rating import open_batch
from compliance.batches.sweep import sweep
from compliance.record.assembly import make_record
from tests.rulesets.test_planetary import COMMON, GEARS, STAGE, STEEL
from tests.support import changed, problems_of

SECOND = {"mesh": {"module": "5 mm"}, "pinion": {"teeth": 20}, "gear": {"teeth": 50, "material": STEEL}}
TRAIN = COMMON | {"pinion": {"material": {"name": "42CrMo4"}}, "train": {"low": GEARS, "high": SECOND}}


def batch_of(design, table):
    return open_batch(open_design(design, None, ()), pd.DataFrame(table), ColumnOptions())


@pytest.mark.parametrize(
    ("design", "table"),
    [
        (STAGE, {"planet.material.hardness [HB]": [280, 350], "planetary.held": ["sun", "carrier"]}),
        (STAGE, {"planetary.planets": [2, 5], "duty.torque [N*m]": [50, 300], "ring.teeth": [84, 86]}),
        (STAGE, {"methods.iso-6336.given.Y_F.planet": [1.2, 2], "methods.iso-6336.given.sun-planet/K_v": [1.1, 1.5]}),
        (TRAIN, {"mesh.module [mm]": [2, 4], "mesh.face_width [mm]": [20, 40], "duty.speed [rpm]": [500, 900]}),
        (TRAIN, {"train.low.mesh.diametral_pitch [/in]": [8, 10], "train.high.mesh.face_width [mm]": [45, 70]}),
        (TRAIN, {"train.high.pinion.material.hardness [HB]": [280, 340], "train.high.mesh.type": ["spur", "spur"]}),
        (TRAIN, {"pinion.material": ["C45", "34CrNiMo6"], "methods.iso-6336.required.pitting": [1, 1.3]}),
        (TRAIN, {"train.high.methods.iso-6336.given.Y_F.gear": [1.1, 2], "methods.iso-6336.given.K_v": [1.1, 1.4]}),
    ],
)
def test_each_row_is_rated_as_its_own_design_would_be(design, table):
    batch = batch_of(design, table)
    rated = batch.rated()
    for row in range(2):
        record = make_record(batch.row_design(row, "row.yaml"))
        assert rated["verdict"][row] == record["verdict"]
        safeties = {
            f"{key}.{name}": entry["value"]
            for key, method in record["methods"].items()
            for name, entry in method["values"].items()
            if name.startswith(("S_F.", "S_H."))
        }
        assert len(safeties) >= 8
        assert {key: rated[key][row] for key in safeties} == pytest.approx(safeties)
    assert rated["margin"][0] != rated["margin"][1]


def test_the_trains_key_leaves_a_stage_that_states_its_own():
    values = ["low/planet-ring/geometry.m_n", "high/geometry.m_n"]
    rated = batch_of(TRAIN, {"mesh.module [mm]": [2, 4]}).rated(values)
    assert [rated[f"{key} [mm]"].tolist() for key in values] == [[2, 4], [5, 5]]


def test_a_sweep_takes_a_stages_key():
    design = open_design(TRAIN, None, ())
    varied = ["train.low.mesh.face_width=20, 40 mm", "train.low.planetary.planets=2..3"]
    swept = sweep(design, read_axes(varied, design)).rated()
    assert len(swept) == len(set(swept["low/sun-planet/iso-6336.S_H.pinion"])) == 4
    assert len(set(swept["high/iso-6336.S_H.pinion"])) == 1


@pytest.mark.parametrize(
    ("design", "table", "said"),
    [
        (TRAIN, {"gear.teeth": [50]}, "Write train.high.gear.teeth"),
        (TRAIN, {"mesh.face_width [mm]": [20], "train.high.mesh.face_width [mm]": [30]}, "varied together"),
        (TRAIN, {"Face width": [20], "duty.speed [rpm]": [100]}, "face_width"),
        (TRAIN, {"train.middle.mesh.module [mm]": [2]}, "train.middle.mesh.module"),
        (STAGE, {"mesh.driver": ["gear"]}, "mesh.driver"),
        (STAGE, {"z sun": [24], "duty.speed [rpm]": [100]}, "sun.teeth"),
        (changed(STAGE, {"methods": None}), {"methods.iso-6336.given.K_v": [1.1]}, "names no methods"),
    ],
)
def test_a_column_that_would_not_be_read_as_meant_is_refused(design, table, said):
    assert said in str(problems_of(batch_of, design, table)[0])


@pytest.mark.parametrize(
    ("design", "table", "said"),
    [
        (STAGE, {"sun.teeth": [42], "planet.teeth": [21]}, "base design"),
        (TRAIN, {"train.high.gear.internal": ["true"]}, "high is an internal pair"),
        (TRAIN, {"train.high.mesh.face_width [mm]": [None], "duty.speed [rpm]": [100]}, "is blank"),
    ],
)
def test_a_row_that_the_base_design_cannot_stand_for_is_incomplete(design, table, said):
    rated = batch_of(design, table).rated()
    assert rated["verdict"][0] == "incomplete"
    assert said in rated["reason"][0]
