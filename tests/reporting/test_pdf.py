import io
import json

import pikepdf
import pytest
from pikepdf import pdfa
from PIL import Image
from pypdf import PdfReader

from tests.support import SIX_METHODS, design, plain, problems_of, reported, written


@pytest.fixture(scope="module")
def full(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pdf")
    Image.new("RGBA", (90, 30), "navy").save(folder / "logo.png")
    record = reported(design({"document.logo": str(folder / "logo.png"), "mesh.helix_angle": "12 deg"}, lewis=None))
    return record, written(folder / "full.pdf", record)


def test_it_passes_a_pdf_a_validator_and_is_tagged(full, tmp_path):
    # The validator gives up at a form, so the signature fields are taken out for it.
    with pikepdf.open(full[1]) as pdf:
        del pdf.Root.AcroForm
        pdf.pages[0].Annots = [annotation for annotation in pdf.pages[0].Annots if annotation.Subtype != "/Widget"]
        pdf.save(tmp_path / "no-form.pdf", fix_metadata_version=False)
    report = pdfa.validate_written(tmp_path / "no-form.pdf", "3b")
    assert (report.verdict, list(report.findings)) == ("pass", [])
    assert PdfReader(full[1]).root_object["/MarkInfo"]["/Marked"]


def test_each_page_has_its_number_the_documents_and_the_fingerprint(full):
    record, path = full
    texts = [page.extract_text() for page in PdfReader(path).pages]
    for number, text in enumerate(texts, 1):
        assert [each in text for each in (f"Page {number} of {len(texts)}", "DEMO-001", record["fingerprint"])] == [
            True
        ] * 3


def test_it_has_bookmarks_the_logo_and_its_record(full):
    record, path = full
    reader = PdfReader(path)
    assert "Inputs" in [each.title for each in reader.outline if not isinstance(each, list)]
    assert len(reader.pages[0].images) == 1
    assert json.load(io.BytesIO(reader.attachments["record.json"][0]))["fingerprint"] == record["fingerprint"]


def test_the_first_page_holds_every_methods_checks_even_on_letter_paper(tmp_path):
    record = reported(plain(), [*SIX_METHODS, "iso-6336-2006"])
    first = PdfReader(written(tmp_path / "a.pdf", record, detail="summary", paper="letter", units="us")).pages[0]
    text = first.extract_text()
    assert (first.mediabox.width, first.mediabox.height) == (612, 792)
    assert text.count(" psi") == 2 * 20
    assert [each in text for each in ("Approved by", "governing", "not a certificate")] == [True] * 3


def test_letters_that_no_font_has_are_named_and_no_pdf_is_written(tmp_path):
    # Unicode has not assigned this one.
    (problem,) = problems_of(
        written, tmp_path / "a.pdf", reported(design({"title": "G\u0378"}, lewis=None)), detail="summary"
    )
    assert "U+0378" in problem.cause
    assert not (tmp_path / "a.pdf").exists()
