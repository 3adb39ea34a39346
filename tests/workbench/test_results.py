"""The page shows what the engine finds, at the right fields."""

import html
import json
import re

import pytest

import compliance
from compliance.authoring.starters import starters
from compliance.catalogue.rulesets import open_catalogue
from compliance.formulas.figures import safety_figures
from compliance.parsing.documents import parse_document
from compliance.workbench.opening import Source
from compliance.workbench.rating import Rated
from tests.support import ROOT
from tests.workbench.support import PAIR, Page, words

EXAMPLES = ROOT / "examples"
RULES = [EXAMPLES / "rules"]


def rated(text):
    return compliance.compare(parse_document(text, "").data)


def buttons(markup):
    return [json.loads(html.unescape(found)) for found in re.findall("name=\":set\" value='([^']*)'", markup)]


def targets(markup):
    return list(dict.fromkeys(map(html.unescape, re.findall('data-working="([^"]*)"', markup))))


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_quick_results_are_those_of_the_traced_record_and_the_page_opens_on_them(path):
    record = compliance.compare(path, rules=RULES).record
    rated = Rated(Source(path.read_text(), path.name, EXAMPLES), open_catalogue(RULES))
    quick = rated.margins
    # Only a design with a spectrum or a path of contact leaves its assumptions to the second answer.
    is_slow = any("aggregate" in value for method in record["methods"].values() for value in method["values"].values())
    for part in ("verdict",) if is_slow else ("verdict", "sensitivity", "verdict_range"):
        assert quick[part] == record[part]
    for part in ("verdict", "comparison", "sensitivity", "verdict_range", "methods"):
        assert rated.record[part] == record[part]
    assert quick["comparison"] == record["comparison"]
    for key, method in record["methods"].items():
        assert quick["methods"][key]["verdict"] == method["verdict"]
        assert quick["methods"][key]["checks"].keys() == method["checks"].keys()
        for name, check in quick["methods"][key]["checks"].items():
            assert check == {field: method["checks"][name][field] for field in check}
    page = Page(path, rules=RULES)
    assert words(re.search('(?s)role="status">(.*?)</p>', page.html)[1]).split()[0] == record["verdict"].upper()
    typed = {key: entry["typed"] for key, entry in record["inputs"].items() if key in page.fields}
    assert typed and typed == {key: page.fields[key]["value"] for key in typed}
    assert (
        page.post("margins", {name: field["value"] for name, field in page.fields.items()})["text"] == path.read_text()
    )


@pytest.mark.parametrize("kind", starters(open_catalogue()))
def test_every_starter_passes_and_its_figures_are_marked_as_examples(kind):
    page = Page(kind=kind)
    assert page.post("margins")["verdict"] == "pass"
    assert "<svg" in page.post("details")["parts"]["mesh"]
    assert page.fields["duty.speed"]["class"] == "example"
    assert "duty.speed" not in page.post("margins", {"duty.speed": "950 rpm"})["examples"]


def test_the_ranges_of_cross_checks_come_with_the_details_which_keep_how_they_moved(page):
    changes = {"methods": ["lewis"], "mesh.face_width": "40 mm"}
    before = page.post("margins", {"methods": ["lewis"]})["safeties"]
    first, second = (page.post(step, changes | {":before": json.dumps(before)}) for step in ("margins", "details"))
    assert 'line class="range"' in first["parts"]["margins"]
    assert 'line class="range"' not in first["parts"]["cross-checks"]
    assert 'line class="range"' in second["parts"]["cross-checks"]
    assert first["parts"]["cross-checks"].count("▼") == second["parts"]["cross-checks"].count("▼") == 2


def test_the_verdict_under_a_spectrum_does_not_wait_for_the_assumptions():
    page = Page(EXAMPLES / "hoist-stage.yaml")
    first, second = page.post("margins"), page.post("details")
    assert first["verdict"] == "pass" and "assumptions" not in first["parts"]
    assert "Flank roughness" in second["parts"]["assumptions"]
    assert 'line class="range"' in second["parts"]["margins"]
    assert "Flank roughness" in page.html.partition('id="assumptions"')[2].partition('id="cross-checks"')[0]


def test_a_change_gives_the_safeties_of_the_changed_file_and_says_how_they_moved(page):
    before = page.post("margins")["safeties"]
    answer = page.post("margins", {"mesh.face_width": "32,5 mm", "duty.power": "15 hp", ":before": json.dumps(before)})
    checks = rated(PAIR.replace("48 mm", "32.5 mm").replace("11 kW", "15 hp")).record["methods"]["agma-2101"]["checks"]
    check = checks["bending.pinion"]
    assert answer["safeties"]["agma-2101.bending.pinion"] == check["safety"]
    move = before["agma-2101.bending.pinion"] - check["safety"]
    assert f"{safety_figures(check['safety'], 1.5)[0]} ▼{move:.2f} 1.50" in words(answer["parts"]["margins"])


def test_of_many_methods_the_one_that_fails_stays_in_view():
    page = Page(EXAMPLES / "six-methods.yaml")
    parts = page.post("margins", {"acceptance": ""})["parts"]
    assert parts["margins"].count('scope="row"') == 6
    assert re.search(
        r'governs short">\s*<th scope="row">[^<]*<span class="whose">(ISO 6336|Z-factor)', parts["margins"]
    )
    assert "All checks that decide" in parts["cross-checks"]


@pytest.mark.parametrize(
    ("changes", "field", "said"),
    [
        ({"mesh.face_width": "48"}, "mesh.face_width", "48 has no unit. Add one of: mm"),
        ({"pinion.teeth": "-3"}, "pinion.teeth", "out of range"),
        ({"gear.material.name": "unobtainium"}, "gear.material.name", "unobtainium"),
        ({"acceptance": "iso-63"}, "acceptance", "no method iso-63"),
        ({"required.bending": "much"}, "required.bending", "not a plain number"),
        ({"duty.torque": "5 N*m"}, "duty.torque", "Input"),
        ({"title": "a\x07"}, "title", "control character"),
    ],
)
def test_a_fault_stands_at_its_field_and_there_is_no_verdict(page, changes, field, said):
    answer = page.post("margins", changes)
    assert said in words(answer["faults"][field])
    assert words(answer["parts"]["verdict"]) == "No verdict"
    assert "verdict" not in answer and "margins" not in answer["parts"]


def test_a_fault_in_a_train_stands_at_the_stage_that_has_it():
    page = Page(EXAMPLES / "gear-train.yaml")
    assert list(page.post("margins", {"train.to-idler.mesh.face_width": "wide"})["faults"]) == [
        "train.to-idler.mesh.face_width"
    ]
    assert list(page.post("margins", {"mesh.efficiency": "high"})["faults"]) == ["mesh.efficiency"]


def test_a_bare_number_is_offered_with_the_unit_that_the_field_had(pair):
    pair.write_text(PAIR.replace("48 mm", "2 in"))
    fault = Page(pair).post("margins", {"mesh.face_width": "3"})["faults"]["mesh.face_width"]
    assert buttons(fault) == [{"mesh.face_width": "3 in"}, {"mesh.face_width": "3 mm"}]


def test_an_unknown_key_gets_a_field_in_which_to_clear_it(pair):
    pair.write_text(PAIR + "mounting: {colour: red}\n")
    page = Page(pair)
    assert page.fields["mounting.colour"]["aria-invalid"] == "true"
    assert page.post("margins", {"mounting.colour": ""})["text"] == PAIR


@pytest.mark.parametrize(
    "text", ["", "- 1\n- 2\n", "a: [\n", "title: A\ntitle: B\n", "train: 3\n", "methods: 7\n", "mesh: 4\n"]
)
def test_a_file_that_is_no_design_opens_with_its_fault_and_its_text(pair, text):
    pair.write_text(text)
    answer = Page(pair).post("margins", {":redraw": ""})
    assert (answer["text"], answer["rated"]) == (text, False)
    assert words(answer["parts"]["faults"])


def test_an_empty_field_shows_its_default_or_what_is_derived(page):
    shown = page.post("details", {"gear.material.hardness": ""})["placeholders"]
    assert shown["mesh.pressure_angle"] == "20 deg"
    # (24 + 72) · 4 mm / 2, and 11 kW / (2π · 16 /s).
    assert (shown["mesh.centre_distance"], shown["duty.torque"]) == ("192 mm", "109.42 N*m")
    assert shown["gear.material.kind"] == "through-hardened-steel" and shown["gear.material.hardness"].endswith("HB")
    shifted = {"mesh.centre_distance": "192 mm", "pinion.profile_shift": "0.25"}
    assert page.post("details", shifted)["placeholders"]["gear.profile_shift"] == "-0.25"


def test_an_incomplete_check_links_to_what_it_lacks(page):
    details = page.post("details", {"duty.life": ""})
    assert 'data-field="duty.life"' in details["parts"]["findings"]
    assert details["placeholders"]["duty.life"] == "needed"


def test_a_factor_that_must_be_given_gets_a_field_on_request(pair):
    page, key = Page(pair), "methods.agma-2101.given.K_B.gear"
    # AGMA has no factor for so thin a rim.
    ring = {
        "gear.internal": "true",
        "gear.teeth": "96",
        "gear.tip_diameter": "378 mm",
        "gear.rim_outer_diameter": "412 mm",
    }
    assert f'data-field="{key}"' in page.post("details", ring)["parts"]["findings"]
    page.draw(page.post("margins", ring | {":shown": key, ":redraw": ""})["form"])
    assert {key, f"{key}.reason"} <= page.fields.keys()
    assert "agma-2101.bending.gear" in page.post("margins", {key: "1.4"})["safeties"]


def test_a_stated_value_that_nothing_reads_is_pointed_out(page):
    assert "Not used" in page.post("details", {"duty.driven": "heavy-shock"})["notes"]["duty.driven"]


def test_another_material_points_out_the_hardness_of_the_one_before(page):
    note = page.post("margins", {"gear.material.name": "18CrNiMo7-6"})["notes"]["gear.material.name"]
    assert buttons(note) == [{"gear.material.hardness": ""}]


@pytest.mark.parametrize("kind", ["spur", "worm", "train"])
def test_each_alternative_gives_what_its_button_promised_and_a_confirmation_leaves_the_list(kind):
    page = Page(kind=kind)
    answer = page.post("margins")
    promised = {
        (tuple(entry["together"]["keys"]), entry["alternative"]): entry["together"]
        for entry in rated(answer["text"]).record["sensitivity"]
    }
    offered = buttons(answer["parts"]["assumptions"])
    assert promised.keys() < {(tuple(changes), *set(changes.values())) for changes in offered}
    for changes in offered:
        after = page.post("margins", {":set": json.dumps(changes)})
        assert after["rated"], changes
        assert changes not in buttons(after["parts"]["assumptions"])
        if result := promised.get((tuple(changes), *set(changes.values()))):
            assert after["safeties"][result["check"]] == pytest.approx(result["safety"]), changes
            assert after["verdict"] == result["verdict"]


def test_a_number_leads_down_to_a_table_with_its_source_and_to_the_inputs(page):
    waiting, seen = targets(page.post("margins")["parts"]["margins"])[:1], {}
    while waiting:
        if (target := waiting.pop()) not in seen:
            seen[target] = page.post("working", {":target": target})["html"]
            waiting += targets(seen[target].partition("Calculated from")[2])
    assert not [target for target, shown in seen.items() if "No working" in shown]
    assert any('class="read"' in shown and "Source," in shown for shown in seen.values())
    assert {"duty.power", "mesh.module", "pinion.teeth"} <= set(
        re.findall('data-field="([^"]*)"', "".join(seen.values()))
    )


def test_a_method_that_is_ticked_runs_and_brings_its_options(page):
    answer = page.post("margins", {"methods": ["lewis"]})
    assert answer["text"] == PAIR + "methods: [lewis]\n"
    page.draw(answer["form"])
    assert "methods.lewis.form_factor" in page.fields
    assert "Why they differ" in page.post("details")["parts"]["comparison"]
    assert page.post("margins", {"methods": []})["text"] == PAIR


def test_only_the_methods_and_fields_of_the_type_are_offered():
    spur, worm = Page(kind="spur"), Page(kind="worm")
    assert "agma-6034" in worm.boxes and "agma-6034" not in spur.boxes and "iso-6336" not in worm.boxes
    assert "pinion.diameter_factor" in worm.fields and "pinion.diameter_factor" not in spur.fields


def test_a_users_own_ruleset_gets_a_form():
    page = Page(EXAMPLES / "clevis-pin.yaml", rules=RULES)
    assert [name for name in page.fields if name.startswith(("pin", "joint", "mesh"))] == [
        *("pin.diameter", "pin.yield_strength", "joint.load", "joint.type")
    ]
    assert page.post("margins", {"pin.diameter": "6 mm"})["verdict"] == "fail"


def test_a_stage_can_be_added_and_removed():
    page = Page(kind="train")
    _, remove = buttons(page.post("margins", {":redraw": ""})["form"])
    added = page.post("margins", {"train.second.gear.teeth": "80", ":add-stage": ""})
    assert "stage-3/iso-6336.pitting.pinion" in added["safeties"]
    page.draw(added["form"])
    assert page.fields["train.stage-3.gear.teeth"]["value"] == "80"
    assert not any(key.startswith("second/") for key in page.post("margins", {":set": json.dumps(remove)})["safeties"])


def test_the_form_works_without_a_script(page, pair):
    fields = {name: field["value"] for name, field in page.fields.items()} | {"mesh.face_width": "10 mm"}
    assert re.search(r'role="status">\s*<strong class="verdict fail"', page.send("", page.form(fields)).text)
    assert pair.read_text() == PAIR
    page.send("", page.form(fields | {":save": ""}))
    assert pair.read_text() == PAIR.replace("48 mm", "10 mm")


@pytest.mark.parametrize(
    ("key", "typed", "changes"),
    [
        ("mesh.module", "8 DP", {"mesh.diametral_pitch": "8 DP"}),
        ("accuracy.iso_grade", "AGMA Q8", {"accuracy.agma_qv": "AGMA Q8"}),
        ("mesh.face_width", "45/42 mm", {"pinion.face_width": "45 mm", "gear.face_width": "42 mm"}),
    ],
)
def test_a_drawings_notation_is_offered_for_the_fields_that_take_it(page, key, typed, changes):
    fault = page.post("margins", {key: typed})["faults"][key]
    assert buttons(fault) == [{key: ""} | changes] and "command line" not in fault
    assert page.post("margins", {key: typed, ":set": json.dumps({key: ""} | changes)})["rated"]


@pytest.mark.parametrize(("kind", "stated"), [("worm", "type: worm"), ("double-helical", "double_helical: true")])
def test_clearing_the_examples_leaves_the_type_and_no_verdict_hides_that_they_are_there(kind, stated):
    page = Page(kind=kind)
    parts = page.post("margins")["parts"]
    assert "example values" in parts["conclusion"]
    cleared = page.post("margins", {":set": json.dumps(buttons(parts["examples"])[0])})
    assert stated in cleared["text"] and not cleared["examples"] and cleared.get("verdict") != "pass"


def test_the_method_that_decided_before_can_be_left_out_at_a_click():
    page, changes = Page(), {"acceptance": "agma-2101"}
    (leave_out,) = buttons(page.post("details", changes)["notes"]["acceptance"])
    safeties = page.post("margins", changes | {":set": json.dumps(leave_out)})["safeties"]
    assert {key.partition(".")[0] for key in safeties} == {"agma-2101"}


def test_a_working_is_found_by_its_symbol(page):
    assert "Dynamic factor" in page.post("working", {":target": "Kv"})["html"]
    assert "No working" in page.post("working", {":target": "nothing of the kind"})["html"]


def test_the_form_is_drawn_anew_when_a_stage_takes_over_the_trains_material():
    page = Page(kind="train")
    assert "form" not in page.post("margins", {"train.first.mesh.module": "5 mm"})
    page.draw(page.post("margins", {"train.first.pinion.material.grade": "2"})["form"])
    assert page.fields["train.first.pinion.material.hardness"]["value"] == "320 HB"
