"""The five pages in front of a report, and what each level of detail adds to them."""

import re
import shutil
from html import unescape

import pytest
from pypdf import PdfReader

from compliance.reporting.html.page import render_html
from compliance.reporting.layout import Layout
from tests.support import ROOT, design, example, reported, written

RULES = ROOT / "examples" / "rules"
FRONT = ["summary", "gear-data", "rating", "manufacture", "basis"]
HELICAL = {
    "title": "Hoist stage",
    "document": {
        "customer": "Harbour works",
        "drawing": {"pinion": "D-21"},
        "revisions": [{"revision": "A", "description": "First issue"}],
        "notes": ["Run in at half load."],
    },
    "mesh": {"module": "3 mm", "helix_angle": "15 deg", "face_width": "60 mm"},
    "accuracy": {"iso_grade": 6},
    "pinion": {
        "teeth": 23,
        "material": {"kind": "carburized-steel", "hardness": "60 HRC"},
        "thickness_tolerance": "cd25",
        "case_depth": "0.7 mm",
    },
    "gear": {
        "teeth": 81,
        "material": {"kind": "through-hardened-steel", "hardness": "300 HB"},
        "thickness_tolerance": "cd25",
        "accuracy": {"iso_grade": 7},
    },
    "duty": {"power": "20 kW", "speed": "1450 rpm", "life": "20000 h", "application_factor": 1.25},
    "lubricant": {"viscosity_40": "ISO VG 220"},
    "acceptance": "iso-6336",
    "methods": {"iso-6336": {"given": {"K_Hbeta": {"value": 1.3, "reason": "contact analysis"}}}},
}


@pytest.fixture(scope="module")
def helical():
    return reported(HELICAL)


@pytest.fixture(scope="module")
def demo():
    return reported(example("nottingham-2"))


def printed(record, detail="summary", **layout):
    return render_html(record, Layout(detail=detail, **layout), for_print=True)


def sections(page):
    return re.findall(r'<section id="([^"]*)"', page)


def text_of(page, section):
    """Gives a section's text, with a space between cells and none before a subscript."""
    found = re.search(rf'(?s)<section id="{section}".*?</section>', page)[0]
    found = re.sub(r"(?s)<svg.*?</svg>|</?(?:sub|sup|b)>", "", found)
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", found)).split())


@pytest.mark.parametrize("paper", ["a4", "letter"])
def test_one_pair_and_one_method_have_five_pages_in_front(helical, tmp_path, paper):
    pages = PdfReader(written(tmp_path / "a.pdf", helical, detail="summary", paper=paper)).pages
    headings = ["Not assessed", "Gear data", "Rating by ISO 6336:2019", "Manufacture and inspection", "Run in at half"]
    assert [heading in page.extract_text() for heading, page in zip(headings, pages, strict=True)] == [True] * 5


def test_the_standard_report_of_one_pair_has_at_most_sixteen_pages(helical, tmp_path):
    pages = [page.extract_text() for page in PdfReader(written(tmp_path / "a.pdf", helical)).pages]
    assert 5 < len(pages) <= 16


def test_each_level_adds_to_the_one_before(demo):
    assert sections(printed(demo)) == FRONT
    assert sections(printed(demo, "standard")) == [*FRONT, "method-agma-2101", "references"]
    full = printed(demo, "full")
    assert {"method-geometry", "method-lewis", "comparison", "inputs", "register"} < set(sections(full))
    assert "written by language models" in text_of(full, "references")


def test_geometry_has_its_working_in_a_standard_report_if_nothing_else_has():
    assert "method-geometry" in sections(printed(reported(design(), "geometry"), "standard"))


def test_the_html_holds_everything_folded_whatever_the_detail(demo):
    page = render_html(demo, Layout(detail="summary"))
    assert set(sections(page)) == set(sections(printed(demo, "full"))) - {"contents"}
    assert page.count('<details class="appendix">') == len(sections(page)) - len(FRONT)
    guide = re.search(r'(?s)<nav class="guide".*?</nav>', page)[0]
    assert re.findall(r'href="#([^"]*)"', guide) == sections(page)


def test_the_first_page_has_the_design_the_verdict_and_its_basis(helical):
    page = printed(helical)
    first = text_of(page, "summary")
    for said in ("z 23 / 81", "H 60 HRC / 300 HB", "ISO grade 6 / 7", "KA 1.25", "4 strength checks", "scuffing"):
        assert said in first
    assert "Method of acceptance: ISO 6336:2019." in first
    assert "Material quality “ML” assumed; with “MQ”" in first
    assert "without the text of the standard" in first
    assert "iso_quality" not in first
    assert "Harbour works" in page.partition("</header>")[0]


def test_a_cross_check_has_a_line_in_front_and_its_checks_in_the_basis(demo):
    page = printed(demo)
    assert "fail Buckingham. “Wear load” is not met at any load." in text_of(page, "summary")
    assert "Beam strength" not in text_of(page, "summary") + text_of(page, "rating")
    assert "Beam strength, pinion" in text_of(page, "basis")


def test_a_factor_has_its_origin_and_refers_to_its_working(helical):
    page = printed(helical, "standard")
    rating = text_of(page, "rating")
    for row in ("KA 1.25 input", "KHβ 1.3 override", "YB 1† 1† assumed", "YST 2 formula"):
        assert row in rating
    assert re.search(r"ZNT [\d.]+ [\d.]+ table", rating)
    targets = re.findall(r'<a class="page" href="#(iso-6336[^"]*)"', page)
    assert len(targets) > 35
    assert [target for target in targets if f' id="{target}"' not in page.partition('id="method-iso-6336"')[2]] == []


def test_the_data_for_manufacture_has_both_limits_of_each_size(helical):
    sheet = text_of(printed(helical), "manufacture")
    assert [said for said in ("Wke", "Wki", "MdKe", "MdKi", "jwt,min", "CHD 0.7 –") if said not in sheet] == []


def test_sizes_without_backlash_are_called_nominal(helical, demo):
    remark = "No backlash is specified, so the sizes for inspection are nominal"
    assert remark in text_of(printed(demo), "manufacture")
    assert remark not in text_of(printed(helical), "manufacture")


def test_an_assumption_of_a_train_is_ranked_or_not_but_never_both():
    ranked, others = text_of(printed(reported(example("gear-train"))), "basis").split("Other assumptions")
    assert "AGMA material grade" in ranked
    assert "AGMA material grade" not in others


def test_a_safety_that_an_alternative_leaves_alone_is_said_to_govern():
    assert "with “upper”, SF of the gear governs, at" in text_of(printed(reported(example("inch-spur"))), "summary")


def test_a_spur_pair_has_no_rows_for_a_helix(demo):
    page = printed(demo)
    sheets = text_of(page, "gear-data") + text_of(page, "rating")
    assert [said for said in ("Helix angle", "Overlap ratio", "Axial force") if said in sheets] == []


def test_a_conversion_is_not_listed_as_a_guess(helical):
    guesses, _, converted = text_of(printed(helical), "basis").partition("Converted, or taken from")
    assert "Vickers hardness" in converted
    assert "Vickers hardness" not in guesses
    assert guesses.count("Material quality") == 1


def test_a_worm_has_its_efficiency_and_its_sump_temperature():
    page = printed(reported(example("worm-drive")))
    assert re.search(r"η \d\d % self-locking never .* sump temperature \d\d °C limit 93 °C", text_of(page, "summary"))
    assert "Worm Wheel" in text_of(page, "gear-data")


def test_a_ruleset_without_rows_gets_them_from_its_inputs_and_its_checks():
    page = printed(reported(ROOT / "examples" / "clevis-pin.yaml", rules=RULES))
    assert "Diameter 12 mm" in text_of(page, "summary")
    assert "Load F 12000 N" in text_of(page, "gear-data")
    assert "Number of shear planes n 2 table" in text_of(page, "rating")


def test_a_ruleset_inherits_rows_but_not_a_claim_of_validation():
    page = printed(reported(ROOT / "examples" / "house-reducer.yaml", ["house-agma"], RULES))
    assert "Overload factor" in text_of(page, "rating")
    assert "declare no validation" in text_of(page, "summary")
    assert "annex B" not in page


def test_the_agreement_that_iso_6336_claims_is_that_of_the_manual(helical):
    manual = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    tables = "".join(re.findall(r"(?s)### By iso-6336(?!-2\d\b).*?(?=\n##)", manual))
    deviations = [float(figure) for figure in re.findall(r"([-+]\d+\.\d)(?= [|/])", tables)]
    assert "within 1 %" in helical["methods"]["iso-6336"]["validation"]
    assert 0 < max(map(abs, deviations)) <= 1


def test_a_companys_frame_that_knows_two_levels_keeps_the_working_and_the_cross_checks(demo, tmp_path):
    (tmp_path / "report.html").write_text(
        '{% include "parts/summary.html" %}'
        '{% for method_id, method in record.methods.items() if layout.detail == "full" %}'
        '{% include "parts/method.html" %}{% endfor %}'
    )
    page = printed(demo, "standard", templates=tmp_path)
    assert "method-geometry" in sections(page)
    assert "Beam strength, pinion" in text_of(page, "summary")


def test_a_part_that_a_company_has_replaced_is_printed_at_any_level(demo, tmp_path):
    (tmp_path / "parts").mkdir()
    shutil.copy(ROOT / "reports" / "parts" / "omissions.html", tmp_path / "parts")
    assert sections(printed(demo, templates=tmp_path)) == [*FRONT, "omissions"]
