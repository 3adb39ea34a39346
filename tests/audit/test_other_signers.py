"""Signatures that other programs add, as they must where the key is on a smart card."""

import io
import shutil
import subprocess

import pytest
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers, timestamps

from compliance.audit.credentials import read_signer
from compliance.audit.stored import open_report
from tests.audit.certificates import time_stamp_authority
from tests.audit.tampering import edit_pdf

# These files share the reports of the fixture `originals`, which each worker would make anew.
pytestmark = pytest.mark.xdist_group("audit")


def writer_of(path):
    return IncrementalPdfFileWriter(io.BytesIO(path.read_bytes()))


@pytest.fixture
def sign_elsewhere(once_signed, keys):
    """Signs in the approver's field, or in a new one in that box."""

    def sign_elsewhere(new_field=None, stamper=None, field_options=(), **metadata):
        page, *corners = open_report(once_signed).seal["boxes"]["approved"]
        spec = new_field and fields.SigFieldSpec(new_field, on_page=page, box=tuple(corners), **dict(field_options))
        settings = signers.PdfSignatureMetadata(new_field or "approved", **metadata)
        signer = signers.PdfSigner(
            settings, read_signer(keys / "A.pem", (), input), timestamper=stamper, new_field_spec=spec
        )
        once_signed.write_bytes(signer.sign_pdf(writer_of(once_signed)).getvalue())

    return sign_elsewhere


@pytest.fixture
def verify(run, keys):
    def verify(*required):
        options = (word for role in required for word in ("--require", role))
        status, said, _ = run("verify", "pass.pdf", "--trust", keys / "root.pem", *options)
        return status, " ".join(said.split())

    return verify


@pytest.fixture(scope="module")
def stamper():
    return timestamps.DummyTimeStamper(*time_stamp_authority())


def test_a_new_report_has_an_empty_field_for_each_role(files):
    found = fields.enumerate_sig_fields(writer_of(files / "pass.pdf"), filled_status=False)
    assert [name for name, *_ in found] == ["prepared", "checked", "approved"]


@pytest.mark.parametrize(
    "how",
    [{}, {"new_field": "Signature1"}, {"new_field": "Signature1", "field_options": {"combine_annotation": False}}],
)
def test_a_signature_has_the_role_of_the_box_that_it_stands_in(sign_elsewhere, verify, how):
    sign_elsewhere(**how)
    assert verify("prepared", "approved")[0] == 0


def test_an_outside_time_stamp_is_reported_apart_and_spoils_no_trust(sign_elsewhere, verify, stamper):
    sign_elsewhere(stamper=stamper)
    status, said = verify("approved")
    assert status == 0
    assert "Time stamp: Clock" in said


def test_an_archives_time_stamp_is_listed_and_signs_no_role(once_signed, verify, stamper):
    once_signed.write_bytes(signers.PdfTimeStamper(stamper).timestamp_pdf(writer_of(once_signed), "sha256").getvalue())
    status, said = verify("prepared")
    assert status == 0
    assert "time stamp Clock" in said
    assert verify("time stamp")[0] == 1


def test_a_weak_digest_is_named_as_the_cause(sign_elsewhere, verify):
    sign_elsewhere(md_algorithm="sha1")
    status, said = verify()
    assert status == 1
    assert "too weak" in said


def test_one_damaged_signature_does_not_hide_the_others(sign_elsewhere, once_signed, verify):
    sign_elsewhere()
    content = once_signed.read_bytes()
    start = content.rindex(b"/Contents <") + len(b"/Contents <")
    once_signed.write_bytes(content[:start] + b"FFFFFFFF" + content[start + 8 :])
    status, said = verify()
    assert status == 1
    assert "approved FAULT: bad signature" in said
    assert "prepared Signer B" in said


def test_an_empty_field_that_draws_something_is_refused(files, verify):
    def forge(pdf):
        pdf.Root.AcroForm.Fields[2].AP.N.write(b"0 0 m 90 20 l S")

    edit_pdf(files / "pass.pdf", forge)
    assert "comment, stamp or field laid over it" in verify()[1]


def test_a_locked_file_is_refused_with_the_cause(sign, files, keys):
    path, settings = files / "pass.pdf", {"certify": True, "docmdp_permissions": fields.MDPPerm.NO_CHANGES}
    signer = signers.PdfSigner(
        signers.PdfSignatureMetadata("approved", **settings), read_signer(keys / "A.pem", (), input)
    )
    path.write_bytes(signer.sign_pdf(writer_of(path)).getvalue())
    status, _, said = sign("prepared", "B.pem")
    assert status == 2
    assert "forbids all changes" in said


@pytest.mark.skipif(
    not all(map(shutil.which, ("pdfsig", "certutil", "pk12util"))), reason="needs pdfsig and NSS's tools"
)
def test_poppler_can_sign_a_field_between_two_of_our_signatures(sign, once_signed, files, keys, verify):
    (files / "nss").mkdir()
    for command in (
        ["certutil", "-N", "-d", "sql:nss", "--empty-password"],
        ["pk12util", "-i", keys / "A.p12", "-d", "sql:nss", "-W", "open up"],
        ["pdfsig", "-nssdir", "sql:nss", "-sign", "checked", "-nick", "k", "pass.pdf", "out.pdf"],
    ):
        subprocess.run(command, cwd=files, check=True, capture_output=True)
    (files / "out.pdf").replace(once_signed)
    status, _, said = sign("approved", "C.pem")
    assert status == 0, said + verify()[1]
    assert verify("prepared", "checked", "approved")[0] == 0
