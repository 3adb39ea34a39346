"""A load spectrum and an oil's test stages on the page."""

import shutil

import pytest

import compliance
from compliance.parsing.documents import parse_document
from tests.support import ROOT
from tests.workbench.support import PAIR, Page, words

KEY = "duty.spectrum"
BINS = [
    {"torque": "150 N*m", "speed": "960 rpm", "share": "10 %"},
    {"torque": "80,5 N*m", "speed": "960 rpm", "share": "90 %"},
]
NO_FACTOR = {"duty.application_factor": ""}


@pytest.fixture
def hoist(pair):
    for name in ("hoist-stage.yaml", "hoist-spectrum.csv"):
        shutil.copy(ROOT / "examples" / name, pair.parent)
    return Page(pair.with_name("hoist-stage.yaml"))


@pytest.mark.parametrize(
    "table",
    [
        "torque\tspeed\tshare\n150 N*m\t960 rpm\t10 %\n80,5 N*m\t960 rpm\t90 %",
        "Drehmoment [Nm]\tn [rpm]\tShare [%]\r\n150\t960\t10\r\n80,5\t960\t90\r\n",
    ],
)
def test_a_pasted_table_is_rated_as_the_same_bins_in_a_file_are(page, table):
    answer = page.post("margins", NO_FACTOR | {KEY: table})
    data = parse_document(PAIR, "").data
    del data["duty"]["application_factor"]
    data["duty"]["spectrum"] = BINS
    checks = compliance.check(data).record["methods"]["agma-2101"]["checks"]
    assert answer["safeties"] == pytest.approx(
        {f"agma-2101.{name}": check["safety"] for name, check in checks.items() if check["safety"]}
    )
    assert answer["safeties"] != page.post("margins", NO_FACTOR)["safeties"]
    assert "form" not in answer


def test_the_labels_of_the_bins_outlast_a_change(pair):
    pair.write_text(PAIR.replace("  life:", "  spectrum:\n    - {name: lifting, torque: 9 N*m, hours: 5}\n  life:"))
    page = Page(pair)
    text = page.post("margins", {KEY: "name\ttorque\thours\nlifting\t8 N*m\t5"})["text"]
    assert text == pair.read_text().replace("9 N*m", "8 N*m")
    assert page.post("margins", {KEY: ""})["text"] == PAIR


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("torque\thours\n5 N*m\t1\n-5 N*m\t1", "Bin 2, torque"),
        ("colour\tsize\n1\t2", "no headings that name a column"),
        ("missing.csv", "not a file that can be read"),
        ("../bins.csv", "outside the design's folder"),
    ],
)
def test_a_fault_of_a_spectrum_stands_at_its_table(page, table, said):
    assert said in words(page.post("margins", {KEY: table})["faults"][KEY])


def test_a_change_to_the_named_table_is_seen_and_its_fault_has_its_line(hoist, pair):
    before = hoist.post("margins")["safeties"]
    pair.with_name("hoist-spectrum.csv").write_text("torque [N*m],speed [rpm],hours\n100,900,1000\n")
    assert hoist.post("margins")["safeties"] != before
    pair.with_name("hoist-spectrum.csv").write_text("torque [N*m],speed [rpm],hours\n-100,900,1000\n")
    assert "hoist-spectrum.csv:2" in words(hoist.post("margins")["faults"][KEY])


def test_a_dropped_table_and_a_dropped_record_bring_their_bins_along(hoist, pair):
    before = hoist.post("margins")["safeties"]
    table = hoist.send(f"open?name=bins.csv&key={KEY}", pair.with_name("hoist-spectrum.csv").read_bytes()).json
    assert hoist.post("margins", table["changes"])["safeties"] == before
    record = compliance.check(pair.with_name("hoist-stage.yaml")).to_json()
    hoist.hidden = hoist.finished(hoist.send("open?name=record.json", record).json)["open"]
    assert hoist.post("margins")["safeties"] == before


def test_the_working_of_a_damage_sum_has_its_table_and_its_chart(hoist):
    shown = hoist.post("working", {":target": "iso-6336.U_H.pinion"})["html"]
    assert 'class="places"' in shown and 'class="damage"' in shown and "style=" not in shown


def test_a_test_stage_has_a_field_before_its_methods_run_and_starts_them():
    page = Page(kind="helical")
    assert 'data-field="lubricant.fzg_stage"' in page.post("details")["parts"]["main-values"]
    assert "lubricant.fzg_stage" in page.fields and "lubricant.fzg_stage" not in Page(kind="worm").fields
    answer = page.post("margins", {"lubricant.fzg_stage": "> 12", "lubricant.temperature": "70 degC"})
    assert {"iso-6336-20", "iso-6336-21"} < {key.partition(".")[0] for key in answer["safeties"]}
    page.draw(answer["form"])
    assert "required.scuffing" in page.fields and "disabled" in page.boxes["iso-6336-21"]
