import io
import shutil
import subprocess
import sys

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

from compliance.audit.credentials import read_signer
from compliance.audit.signing import signed
from compliance.audit.stored import open_report
from tests.audit.tampering import edit_pdf
from tests.support import DEMO, ROOT, design, reported, written

# These files share the reports of the fixture `originals`, which each worker would make anew.
pytestmark = pytest.mark.xdist_group("audit")


def test_three_sign_in_turn_and_each_signature_stays_valid(run, sign, files, keys):
    assert sign("prepared", "A.p12")[0] == 0
    assert sign("checked", "B.pem")[0] == 0
    assert "approved  Not signed." in run("verify", "pass.pdf")[1]
    assert sign("approved", "C.key", "--cert", keys / "C.crt")[0] == 0
    status, said, _ = run("verify", "pass.pdf", "--trust", keys / "root.pem")
    assert status == 0
    assert said.count("Valid, and the certificate is trusted") == 3
    assert "approved  Signer C" in said
    if not shutil.which("pdfsig"):
        pytest.skip("pdfsig is not on the PATH")
    second_opinion = subprocess.run(["pdfsig", "-nocert", "pass.pdf"], capture_output=True, text=True).stdout
    assert second_opinion.count("Signature is Valid") == 3
    assert second_opinion.count("ETSI.CAdES") == 3


def test_an_unknown_signer_is_listed_and_fails_only_if_trust_is_asked_for(run, sign, keys):
    sign("prepared", "Stranger.pem")
    status, said, _ = run("verify", "pass.pdf")
    assert status == 0
    assert "not trusted" in said
    assert run("verify", "pass.pdf", "--trust", keys / "root.pem")[0] == 1


def test_a_file_saved_again_after_signing_has_a_bad_signature(run, once_signed):
    edit_pdf(once_signed, lambda pdf: None)
    status, said, _ = run("verify", once_signed)
    assert status == 1
    assert "bad signature" in said


def test_a_forged_signature_is_bad(run, once_signed):
    content = bytearray(once_signed.read_bytes())
    start = content.rindex(b"/Contents <")
    last = len(content[: content.index(b">", start)].rstrip(b"0")) - 5
    content[last] = ord("1" if content[last] != ord("1") else "2")
    once_signed.write_bytes(content)
    status, said, _ = run("verify", once_signed)
    assert status == 1
    assert "not made with the key" in said


def overlay(writer):
    drawing = writer.add_object(generic.StreamObject(stream_data=b"1 g 0 0 600 600 re f"))
    writer.add_stream_to_page(0, drawing)


def swap_attachment(writer):
    reference = writer.root["/AF"][0]["/EF"].raw_get("/F")
    writer.objects[0, reference.idnum] = generic.StreamObject(stream_data=b"{}")


def redraw_signature(writer):
    reference = writer.root["/AcroForm"]["/Fields"][0]["/AP"].raw_get("/N")
    writer.objects[0, reference.idnum] = generic.StreamObject(stream_data=b"0 0 m 90 20 l S")


def add_script(writer):
    action = {"/S": generic.NameObject("/JavaScript"), "/JS": generic.TextStringObject("0")}
    writer.root["/OpenAction"] = generic.DictionaryObject(action)
    writer.update_root()


@pytest.mark.parametrize("change", [overlay, swap_attachment, redraw_signature, add_script])
def test_an_update_after_signing_spoils_the_signature(run, sign, once_signed, change):
    with once_signed.open("r+b") as file:
        writer = IncrementalPdfFileWriter(file)
        change(writer)
        writer.write_in_place()
    status, said, _ = run("verify", once_signed)
    assert status == 1
    assert "changed after signing" in said
    assert "does not verify" in sign("checked", "A.p12")[2]


def test_a_failed_calculation_is_signed_only_on_purpose(sign):
    status, _, said = sign("prepared", "B.pem", file="fail.pdf")
    assert status == 2
    assert "--despite-verdict" in said
    assert sign("prepared", "B.pem", "--despite-verdict", file="fail.pdf")[0] == 0


def test_an_override_without_a_reason_is_not_signed(sign, files):
    written(files / "bare.pdf", reported(design(lewis={"given": {"C_v": 0.5}})), detail="summary")
    assert "given with no reason" in sign("prepared", "B.pem", "--despite-verdict", file="bare.pdf")[2]


@pytest.mark.parametrize(
    ("role", "key", "said"),
    [
        ("prepared", "A.p12", "already signed as prepared"),
        ("checked", "C.key", "no certificate that belongs"),
        ("checked", "C.crt", "holds no private key"),
        ("checked", "Old.pem", "is valid from"),
    ],
)
def test_a_refusal_leaves_the_file_as_it_was(sign, once_signed, role, key, said):
    before = once_signed.read_bytes()
    status, _, message = sign(role, key)
    assert status == 2
    assert said in message
    assert once_signed.read_bytes() == before


@pytest.mark.parametrize(("typed", "status"), [("open up\n", 0), ("wrong\n", 2), ("", 2)])
def test_the_passphrase_can_be_piped_in(sign, monkeypatch, typed, status):
    monkeypatch.delenv("COMPLIANCE_PASSPHRASE")
    monkeypatch.setattr(sys, "stdin", io.StringIO(typed))
    assert sign("prepared", "A.p12")[0] == status


def test_a_signed_report_is_overwritten_only_by_force(run, sign, once_signed):
    before, report = once_signed.read_bytes(), ("report", DEMO, "-m", "lewis", "--detail", "summary", "-o", once_signed)
    assert run(*report)[0] == 2
    assert sign("checked", "B.pem", "--despite-verdict", "-o", once_signed, file="fail.pdf")[0] == 2
    assert once_signed.read_bytes() == before
    assert run(*report, "--force")[0] == 0
    assert b"/ByteRange" not in once_signed.read_bytes()


def test_a_required_role_must_have_signed(run, once_signed):
    assert run("verify", once_signed, "--require", "prepared")[0] == 0
    assert run("verify", once_signed, "--require", "approved")[0] == 1


@pytest.mark.parametrize("output", [(), ("-o", "pass.pdf")])
def test_a_signature_added_while_the_passphrase_is_typed_is_not_lost(run, sign, files, keys, monkeypatch, output):
    path = files / "pass.pdf"

    def slow_typist():
        path.write_bytes(signed(open_report(path), "checked", read_signer(keys / "B.pem", (), input)))
        return "open up"

    monkeypatch.setattr("compliance.cli.commands.audit._passphrase", slow_typist)
    status, _, said = sign("prepared", "A.p12", *output)
    assert status == 2
    assert "was changed while this waited" in said
    assert run("verify", path, "--require", "checked")[0] == 0


def test_a_signature_added_while_a_new_report_is_laid_out_is_not_lost(run, files, keys, monkeypatch):
    path = files / "pass.pdf"

    def slow_layout(*_):
        path.write_bytes(signed(open_report(path), "checked", read_signer(keys / "B.pem", (), input)))
        return b"new"

    monkeypatch.setattr("compliance.reporting.files.RENDERERS", {".pdf": slow_layout})
    assert run("report", DEMO, "-m", "lewis", "-o", path)[0] == 2
    assert b"/ByteRange" in path.read_bytes()


def test_a_report_of_the_first_version_has_no_fields_and_takes_a_signature(run, sign, files):
    shutil.copy(ROOT / "tests" / "formats" / "1" / "signed.pdf", files / "old.pdf")
    assert sign("checked", "B.pem", file="old.pdf")[0] == 0
    assert run("verify", "old.pdf", "--require", "prepared", "--require", "checked")[0] == 0
