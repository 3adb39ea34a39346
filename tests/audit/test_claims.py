import re

import pytest

import compliance
from compliance.api import open_design
from compliance.audit.stored import open_report
from compliance.design.editing import edited
from compliance.reporting.html.page import render_html
from compliance.reporting.layout import Layout
from compliance.reporting.seal import sealed_html
from tests.support import example

VALUES = {
    "geometry.eps_alpha": "1.555",
    "iso-6336.K_Hbeta": {"value": "1.05", "entered": True},
    "iso-6336.sigma_H0": "3.17 MPa",
    "iso-6336.Z_E": "2200 psi^0.5",
    "iso-6336.S_H.pinion": "1.77",
    "iso-6336.S_Fstat.pinion": "2.5",
    "buckingham.K_v": "1.1",
}
DESIGN = example("helical-reducer") | {"claimed": {"by": "<b>A supplier</b>", "values": VALUES}}


@pytest.mark.parametrize(("name", "units"), [("pair.html", "us"), ("pair.pdf", "si")])
def test_a_report_with_claims_verifies_with_this_build_and_a_later_one(tmp_path, monkeypatch, name, units):
    compliance.report(DESIGN, tmp_path / name, detail="summary", units=units)
    assert compliance.verify(tmp_path / name)
    monkeypatch.setattr("compliance.record.provenance.build", lambda: "later")
    assert compliance.verify(tmp_path / name)


def test_the_report_shows_the_claims_and_an_edited_one_is_found(tmp_path):
    compliance.report(DESIGN, tmp_path / "pair.html")
    stored = open_report(tmp_path / "pair.html")
    section = re.search(r'<section id="claims".*?</section>', stored.page, re.S)[0]
    assert all(words in section for words in ("First difference.", "Entered by hand.", "&lt;b&gt;A supplier"))
    assert "The calculations first part at" in stored.page.partition('id="gear-data"')[0]
    record = stored.record | {"program": stored.record["program"] | {"build": "older"}}
    page = render_html(record, Layout()).replace('"number">1.77<', '"number">1.39<')
    (tmp_path / "edited.html").write_text(sealed_html(page, record, Layout()), "utf-8")
    assert any("claim iso-6336.S_H.pinion" in fault for fault in compliance.verify(tmp_path / "edited.html").faults)


def test_a_variant_of_a_design_does_not_inherit_its_claims():
    design = open_design(DESIGN, None, ())
    assert design.claims and edited(design, {"mesh.face_width": "70 mm"}).claims is None
