"""Reports, sizing, plots and verification, each in a process of its own."""

import json
import math
import time
from functools import partial

import compliance
from compliance.parsing.documents import parse_document
from compliance.workbench.opening import Source
from compliance.workbench.plot import plot
from tests.support import ROOT
from tests.workbench.support import PAIR, Page, words


def test_a_report_is_of_the_page_and_comes_back_verified_with_its_design(page, pair):
    answer = page.finished(page.post("jobs/html", {"mesh.face_width": "40 mm", ":detail": "summary", ":units": "us"}))
    response = page.get(answer["file"])
    assert response.headers["Content-Disposition"] == "attachment; filename=pair.html"
    assert "psi" in response.text and pair.read_text() == PAIR
    opened = page.finished(page.send("open?name=pair.html", response.data).json)
    assert words(opened["notice"]).startswith("verified pair.html")
    assert opened["open"][":text"] == PAIR.replace("48 mm", "40 mm") and not opened["open"][":is-named-file"]

    forged = page.finished(
        page.send("open?name=pair.html", response.data.replace(b"Pump drive", b"Mill drive", 2)).json
    )
    assert words(forged["notice"]).startswith("not verified") and "open" not in forged


def test_the_record_of_a_mapping_opens_as_a_design(page):
    record = compliance.check(data := parse_document(PAIR, "").data).to_json()
    opened = page.finished(page.send("open?name=record.json", record).json)["open"]
    assert (parse_document(opened[":text"], "").data, opened[":name"]) == (data, "design.yaml")


def test_a_design_with_a_fault_gets_no_report(page):
    assert "job" not in page.post("jobs/pdf", {"mesh.face_width": "wide"})


def test_the_size_that_is_found_passes_and_a_millimetre_less_does_not(page):
    changes = page.finished(page.post("jobs/size", {":key": "mesh.face_width"}))["changes"]
    assert list(changes) == ["mesh.face_width"]
    assert page.post("margins", changes)["verdict"] == "pass"
    assert (
        page.post("margins", {"mesh.face_width": f"{float(changes['mesh.face_width'][:-3]) - 1} mm"})["verdict"]
        == "fail"
    )


def test_a_stage_is_sized_by_itself():
    page = Page(kind="train")
    failing = {"train.second.mesh.module": "4 mm"}
    assert page.post("margins", failing)["verdict"] == "fail"
    changes = page.finished(page.post("jobs/size", failing | {":key": "train.second.mesh.module"}))["changes"]
    assert all(key.startswith("train.second.") for key in changes)
    assert page.post("margins", failing | {":set": json.dumps(changes)})["verdict"] == "pass"


def test_one_job_runs_at_a_time_and_holds_up_no_typing_and_can_be_cancelled(page):
    job = page.session.jobs.start("Waiting", partial(time.sleep, 300))
    assert "Another job" in page.post("jobs/pdf")["notice"]
    assert page.post("margins", {"duty.power": "9 kW"})["rated"]
    assert page.get(f"jobs/{job.number}").json["progress"] == "Waiting"
    page.post("jobs/cancel")
    assert page.get(f"jobs/{job.number}").json == {}


def test_a_job_that_breaks_says_so(page):
    job = page.session.jobs.start("Breaking", partial(math.sqrt, -1))
    assert "Internal error" in page.finished({"job": job.number})["notice"]


def test_a_plot_of_a_pin_follows_the_square_of_its_diameter():
    source = Source((ROOT / "examples" / "clevis-pin.yaml").read_text(), "pin.yaml")
    context = plot(source, [ROOT / "examples" / "rules"], "pin.diameter", "", "12 mm").context
    margins = dict(zip(context["texts"], context["lines"][0].margins, strict=True))
    assert math.isclose(margins["18 mm"] / margins["6 mm"], 9)
    assert [verdict for verdict, *_ in context["runs"]] == ["fail", "pass"]
    assert context["now"] == 0.5


def test_a_plot_takes_choices_and_leaves_a_gap_at_a_value_that_is_refused(page):
    choices = plot(Source(PAIR, "pair.yaml"), [], "mounting.enclosure", "", "").context
    assert choices["texts"] == ["open", "commercial", "precision", "extra-precision"]
    assert choices["lines"][0].margins == sorted(choices["lines"][0].margins)
    shown = page.finished(page.post("jobs/plot", {":key": "duty.application_factor", ":values": "0.5, 1, 1.5"}))["plot"]
    assert "At 0.5: 0.5 is out of range" in words(shown) and "run-unusable" in shown
    assert (
        "is not a range" in page.finished(page.post("jobs/plot", {":key": "duty.power", ":values": "1..x"}))["notice"]
    )


def test_a_report_says_which_inputs_are_still_a_starters():
    page = Page()
    answer = page.finished(page.post("jobs/html", {"duty.power": "10 kW", ":detail": "summary"}))
    for shown in (answer["notice"], page.get(answer["file"]).text):
        assert "Bearing span: 160 mm" in words(shown) and "Input power: " not in words(shown)


def test_a_search_that_finds_nothing_says_how_near_it_came_and_changes_nothing(page):
    answer = page.finished(page.post("jobs/size", {":key": "mesh.face_width", "duty.power": "1100 kW"}))
    assert (
        not answer["changes"] and "No standard size passes" in answer["notice"] and "comes nearest" in answer["notice"]
    )
