"""The workbench in a real browser. Any message on its console, or any request to another origin, fails a test."""

import contextlib
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

import compliance
from tests.importing.kisssoft.support import PAIR as KISSSOFT_PAIR
from tests.importing.kisssoft.support import PAIR_ROWS, calculation, printout
from tests.reporting.test_browser import CHROMIUM, MARKUP
from tests.workbench.support import PAIR, served, served_here

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on the PATH")
expect.set_options(timeout=30_000)

ANY_VERDICT = re.compile("PASS|FAIL|INCOMPLETE", re.IGNORECASE)
PASTE = """(input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=CHROMIUM) as browser:
        yield browser


@contextlib.contextmanager
def opened(browser, address):
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        tab, complaints = context.new_page(), []
        tab.on("console", lambda message: complaints.append(message.text))
        tab.on("pageerror", lambda error: complaints.append(str(error)))
        tab.on("request", lambda sent: sent.url.startswith((address, "data:", "blob:")) or complaints.append(sent.url))
        tab.goto(address)
        yield tab
    assert complaints == []


@pytest.fixture
def tab(browser, pair):
    with served_here(pair) as address, opened(browser, address) as tab:
        yield tab


def field(tab, key):
    return tab.locator(f'[name="{key}"]')


def status(tab):
    return tab.get_by_role("status")


def press(tab, name):
    tab.get_by_role("button", name=name, exact=True).click()


def settled(tab):
    expect(status(tab)).to_contain_text(ANY_VERDICT)
    expect(tab.locator(".result[inert]")).to_have_count(0)


def test_typing_moves_the_margins_and_loses_no_letter_while_answers_are_slow(tab):
    expect(status(tab)).to_contain_text("PASS")
    tab.route("**/margins", lambda route: (tab.wait_for_timeout(250), route.continue_()))
    field(tab, "mesh.module").select_text()
    tab.keyboard.type("2,5 mm", delay=170)
    expect(status(tab)).to_contain_text("FAIL")
    expect(field(tab, "mesh.module")).to_have_value("2,5 mm")
    expect(field(tab, "mesh.module")).to_be_focused()
    expect(field(tab, "mesh.centre_distance")).to_have_attribute("placeholder", "120 mm")
    expect(tab.locator("#margins .down")).to_have_count(4)
    tab.unroute_all(behavior="wait")


def test_no_verdict_shows_from_the_first_key_until_the_entry_can_be_read(tab):
    typed = """() => {
        const input = document.querySelector('[name="mesh.face_width"]');
        input.value = "4";
        input.dispatchEvent(new Event("input", { bubbles: true }));
        return document.body.innerText;
    }"""
    assert not re.search("PASS|FAIL", tab.evaluate(typed))
    expect(field(tab, "mesh.face_width")).to_have_attribute("aria-invalid", "true")
    expect(field(tab, "mesh.face_width")).to_have_accessible_description(re.compile("4 has no unit. Add one of: mm"))
    expect(status(tab)).to_have_text("No verdict")
    expect(tab.locator("#margins")).to_have_css("opacity", "0.35")
    field(tab, "mesh.face_width").press("Enter")
    expect(field(tab, "mesh.face_width")).to_have_value("4 mm")
    expect(status(tab)).to_contain_text("FAIL")
    expect(tab.locator("[aria-invalid]")).to_have_count(0)


def test_an_incomplete_check_leads_to_its_field_even_a_folded_one(tab):
    field(tab, "acceptance").fill("iso-6336")
    expect(status(tab)).to_have_text("INCOMPLETE")
    tab.locator('#findings [data-field="lubricant.viscosity_40"]').click()
    expect(field(tab, "lubricant.viscosity_40")).to_be_focused()
    tab.keyboard.type("ISO VG 220")
    expect(status(tab)).to_contain_text(re.compile("PASS|FAIL"))


def test_a_click_states_an_alternative_and_undo_and_redo_follow_each_step(tab):
    field(tab, "duty.power").fill("12 kW")
    settled(tab)
    before = status(tab).inner_text()
    tab.locator("#assumptions button[value*='material.grade']").first.click()
    expect(field(tab, "gear.material.grade")).to_have_value("2")
    settled(tab)
    assert status(tab).inner_text() != before
    tab.keyboard.press("Control+z")
    expect(field(tab, "gear.material.grade")).to_have_value("")
    expect(status(tab)).to_have_text(before, use_inner_text=True)
    tab.reload()
    press(tab, "Undo")
    expect(tab.locator("#text")).to_have_value(PAIR)
    press(tab, "Redo")
    expect(field(tab, "duty.power")).to_have_value("12 kW")


def test_saving_keeps_the_comments_and_a_conflict_is_merged_not_overwritten(tab, pair):
    field(tab, "duty.power").fill("12 kW")
    tab.keyboard.press("Control+s")
    expect(tab.locator("h1")).to_have_text("pair.yaml saved")
    settled(tab)
    assert pair.read_text() == PAIR.replace("11 kW", "12 kW")
    field(tab, "gear.teeth").fill("71")
    pair.write_text(theirs := PAIR.replace("960", "970"))
    press(tab, "Save")
    expect(tab.get_by_role("alert")).to_contain_text("changed on disk")
    assert pair.read_text() == theirs
    press(tab, "Merge my changes into it")
    expect(field(tab, "duty.speed")).to_have_value("970 rpm")
    press(tab, "Save")
    expect(tab.locator("h1")).to_have_text("pair.yaml saved")
    assert pair.read_text() == theirs.replace("72", "71")


def test_undo_does_not_get_a_save_past_a_change_on_disk(tab, pair):
    pair.write_text(theirs := PAIR.replace("11 kW", "30 kW"))
    tab.locator("#margins a").first.click()
    expect(tab.locator("#working")).to_be_visible()
    tab.evaluate("dispatchEvent(new Event('focus'))")
    expect(field(tab, "duty.power")).to_have_value("30 kW")
    expect(tab.locator("#working")).to_be_hidden()
    press(tab, "Undo")
    press(tab, "Save")
    expect(tab.get_by_role("alert")).to_contain_text("Not saved")
    assert pair.read_text() == theirs


def test_a_reload_keeps_a_tabs_own_draft(tab):
    other = tab.context.new_page()
    other.goto(tab.url)
    for where, key, typed in ((tab, "mesh.face_width", "77 mm"), (other, "duty.power", "9 kW")):
        field(where, key).fill(typed)
        settled(where)
    tab.reload()
    expect(field(tab, "mesh.face_width")).to_have_value("77 mm")
    expect(field(tab, "duty.power")).to_have_value("11 kW")


def test_a_draft_survives_a_reload_at_once_and_a_killed_server(browser, pair):
    with served(pair.parent, pair.name) as (address, process), opened(browser, address) as tab:
        field(tab, "gear.teeth").fill("71")
        tab.reload()
        expect(field(tab, "gear.teeth")).to_have_value("71")
        settled(tab)
        process.kill()
    with served(pair.parent, pair.name) as (address, _), opened(browser, address) as tab:
        expect(field(tab, "gear.teeth")).to_have_value("71")
        press(tab, "Open pair.yaml as it is on disk")
        expect(field(tab, "gear.teeth")).to_have_value("72")


def test_a_stopped_server_leaves_no_verdict(browser, pair):
    with served(pair.parent, pair.name) as (address, process), browser.new_page() as tab:
        tab.goto(address)
        process.kill()
        process.wait()
        field(tab, "gear.teeth").fill("71")
        expect(tab.get_by_role("alert")).to_contain_text("does not answer")
        expect(status(tab)).to_have_text("No verdict")


def test_a_pdf_is_made_with_progress_while_typing_goes_on_and_verifies_when_it_is_opened(tab, tmp_path):
    tab.get_by_text("Options", exact=True).click()
    tab.get_by_label("Detail").select_option("summary")
    with tab.expect_download(timeout=120_000) as download:
        press(tab, "PDF report")
        expect(tab.get_by_role("progressbar")).to_be_visible()
        field(tab, "duty.power").fill("110 kW")
        expect(status(tab)).to_contain_text("FAIL")
    download.value.save_as(path := tmp_path / download.value.suggested_filename)
    assert (path.name, compliance.verify(path).verdict) == ("pair.pdf", "pass")
    expect(tab.get_by_role("alert")).to_contain_text("before your latest changes")
    tab.locator("#upload").set_input_files(path)
    expect(tab.locator("#notice .verdict")).to_have_text("verified", timeout=120_000)
    expect(field(tab, "duty.power")).to_have_value("11 kW")


def test_a_dropped_design_opens_and_what_it_says_stays_text(tab):
    text = PAIR.replace("Pump drive", "'" + MARKUP.replace("'", "''") + "'") + "innerHTML: <b>1</b>\nverdict: PASS\n"
    tab.evaluate(DROP, ["<img src=x>.yaml", text])
    expect(field(tab, "title")).to_have_value(MARKUP)
    expect(status(tab)).to_have_text("No verdict")
    for key in ("innerHTML", "verdict"):
        field(tab, key).fill("")
    field(tab, "gear.material.name").fill(MARKUP)
    expect(tab.locator("#faults")).to_contain_text("</script><img")
    assert tab.locator("img").count() == 0 and tab.title().startswith("<img src=x>.yaml")
    with tab.expect_download() as download:
        press(tab, "Save")
    assert download.value.path().read_text().startswith("# Drawing D-101")


def test_the_text_and_the_form_follow_each_other(tab):
    tab.locator("#source > summary").click()
    tab.locator("#text").fill(PAIR + "mounting: [\n")
    expect(tab.locator("#faults")).to_contain_text("pair.yaml:")
    tab.locator("#text").fill(PAIR.replace("48 mm", "50 mm"))
    expect(field(tab, "mesh.face_width")).to_have_value("50 mm")
    field(tab, "gear.teeth").fill("71")
    expect(tab.locator("#text")).to_have_value(PAIR.replace("48 mm", "50 mm").replace("72", "71"))


def test_by_keyboard_a_material_is_found_a_field_swapped_and_a_working_opened(tab):
    field(tab, "gear.material.name").select_text()
    tab.keyboard.type("aisi 4340")
    tab.keyboard.press("ArrowDown")
    tab.keyboard.press("Enter")
    expect(field(tab, "gear.material.name")).to_have_value("AISI-4340")
    tab.get_by_role("button", name="torque", exact=True).press("Enter")
    expect(field(tab, "duty.torque")).to_be_focused()
    tab.keyboard.type("100 N*m")
    expect(status(tab)).to_contain_text("PASS")
    expect(field(tab, "duty.power")).to_have_value("")
    number = tab.locator("#margins a").first
    number.press("Enter")
    expect(tab.locator("#working-title")).to_be_focused()
    tab.locator("#working .arguments a").nth(1).press("Enter")
    expect(tab.locator("#working-title")).to_contain_text("Bending stress")
    press(tab, "Back")
    expect(tab.locator("#working-title")).to_contain_text("Bending fatigue")
    tab.keyboard.press("Escape")
    expect(number).to_be_focused()


def test_a_button_sizes_the_width_and_the_plot_goes_out_of_date_with_the_design(tab):
    field(tab, "mesh.face_width").fill("10 mm")
    expect(status(tab)).to_contain_text("FAIL")
    press(tab, "Size the face width")
    expect(status(tab)).to_contain_text("PASS")
    press(tab, "Plot")
    expect(tab.get_by_role("img", name=re.compile("Load margins against Face width"))).to_be_visible()
    field(tab, "duty.power").fill("12 kW")
    expect(tab.locator("#plot")).to_have_attribute("inert", "")


def test_a_spectrum_is_pasted_into_its_table_and_changed_there(tab):
    tab.get_by_text("Peak load and load spectrum").click()
    tab.get_by_label("bin 1, column 1").evaluate(PASTE, "100\t960\t10\r\n50\t960\t900\r\n")
    expect(tab.locator("#text")).to_have_value(re.compile("- {torque: 50 N.m, speed: 960 rpm, hours: 900 h}"))
    expect(status(tab)).to_contain_text("PASS")
    tab.get_by_label("bin 2, column 1").select_text()
    tab.keyboard.type("900", delay=200)
    expect(status(tab)).to_contain_text("FAIL")
    expect(tab.get_by_label("bin 2, column 1")).to_have_value("900")
    press(tab, "Clear")
    expect(tab.locator("#text")).to_have_value(PAIR)


def test_a_train_has_a_tab_and_a_mesh_for_each_stage_and_a_field_can_be_searched(browser):
    with served_here(kind="train") as address, opened(browser, address) as tab:
        tab.get_by_role("tab", name="Whole train").press("End")
        expect(tab.locator("#mesh figcaption:visible")).to_have_text("Stage second, to scale")
        tab.get_by_label("Find a field").fill("backlash")
        expect(field(tab, "train.second.mesh.backlash")).to_be_visible()
        expect(field(tab, "train.second.mesh.module")).to_be_hidden()
        tab.get_by_label("Find a field").fill("")
        field(tab, "train.second.mesh.module").fill("3 mm")
        expect(status(tab)).to_contain_text("FAIL")


@pytest.mark.parametrize("width", [360, 1366])
def test_axe_finds_nothing_and_nothing_leaves_the_page(browser, width):
    def examine():
        tab.wait_for_function("() => !document.getAnimations().length")
        results = Axe().run(tab)
        assert not results.violations_count, results.generate_report()
        assert tab.evaluate("document.documentElement.scrollWidth") <= width

    with served_here(kind="train") as address, opened(browser, address) as tab:
        tab.set_viewport_size({"width": width, "height": 740})
        examine()
        press(tab, "Keep all")
        tab.get_by_text("New", exact=True).click()
        press(tab, "Helical gear pair")
        expect(field(tab, "mesh.helix_angle")).to_have_value("15 deg")
        settled(tab)
        press(tab, "Plot")
        expect(tab.locator("#plot svg").first).to_be_visible()
        tab.evaluate("document.querySelectorAll('main details').forEach(details => details.open = true)")
        field(tab, "gear.material.name").click()
        examine()
        tab.locator("#margins a").first.click()
        tab.locator("#working .arguments a").nth(1).click()
        expect(tab.locator("#working .fraction, #working .line").first).to_be_visible()
        examine()
        tab.keyboard.press("Escape")
        field(tab, "mesh.module").fill("4")
        expect(status(tab)).to_have_text("No verdict")
        expect(status(tab)).to_be_in_viewport()
        examine()


def test_a_printout_that_is_dropped_after_its_calculation_is_compared_too(tab):
    tab.evaluate(DROP, ["stage.Z12", calculation(KISSSOFT_PAIR)])
    expect(tab.locator("#claims h2")).to_contain_text("as stored in stage.Z12")
    tab.evaluate(DROP, ["stage.rtf", printout(PAIR_ROWS).decode()])
    expect(tab.locator("#claims h2")).to_contain_text("in stage.rtf")
    settled(tab)
    assert not (results := Axe().run(tab)).violations_count, results.generate_report()
    press(tab, "Close")
    tab.locator('#claims [data-working="iso-6336-2006.K_v"]').click()
    expect(tab.locator("#working-title")).to_contain_text("Dynamic factor")
