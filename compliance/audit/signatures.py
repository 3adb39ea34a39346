"""Validates the signatures of a PDF, with no use of the network."""

import io
import logging
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DiffResult, ModificationLevel
from pyhanko.sign.fields import MDPPerm, enumerate_sig_fields
from pyhanko.sign.validation import EmbeddedPdfSignature, validate_pdf_signature, validate_pdf_timestamp
from pyhanko.sign.validation.errors import DisallowedAlgorithmError
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel, SignatureStatus
from pyhanko_certvalidator import ValidationContext

from compliance.audit.credentials import holder, read_certificates
from compliance.audit.pdf.revisions import only_signed_since
from compliance.audit.pdf.signature_fields import roles_by_field
from compliance.audit.stored import StoredFile
from compliance.reporting.files import bears_signature

# These libraries log a traceback for each certificate that is not trusted.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())

NO_CHAIN = "it leads to none given by --trust"
_UNKNOWN = "unknown"
# By ETSI's names for why a certificate is not accepted.
_DISTRUST = {
    "NO_CERTIFICATE_CHAIN_FOUND": NO_CHAIN,
    "OUT_OF_BOUNDS_NO_POE": "it was not valid at the time of signing",
    "OUT_OF_BOUNDS_NOT_REVOKED": "it was not valid at the time of signing",
    "NOT_YET_VALID": "it was not valid at the time of signing",
    "EXPIRED": "it was not valid at the time of signing",
    "CRYPTO_CONSTRAINTS_FAILURE": "it, or one of its issuers, uses an algorithm that is too weak",
    "CRYPTO_CONSTRAINTS_FAILURE_NO_POE": "it, or one of its issuers, uses an algorithm that is too weak",
}


@dataclass(frozen=True)
class Signature:
    """A signature or a time stamp, and what is wrong with it."""

    field: str
    # That of the box in which it stands, or else the name of its field.
    role: str
    signer: str = _UNKNOWN
    # By the signer's own clock.
    time: datetime | None = None
    fault: str | None = None
    # Why its certificate is not trusted.
    distrust: str | None = NO_CHAIN
    # It vouches for a time alone, as an archive's does.
    is_time_stamp: bool = False
    # The time stamp that a person's signature carries.
    stamp: "Signature | None" = None


def read_signatures(stored: StoredFile, trust: Sequence[Path] = ()) -> list[Signature]:
    """Judges each signature and time stamp by itself, in the order of signing."""
    roots = [certificate for path in trust for certificate in read_certificates(path)]
    if not bears_signature(stored.content):
        return []
    # A damaged file can fail anywhere in the parsers, and with any error.
    roles: dict[str, str] = {}
    with suppress(Exception):
        roles = roles_by_field(stored.content, stored.seal["boxes"])
    try:
        found = sorted(_numbered(stored.content, roles, roots), key=lambda numbered: numbered[0])
    except Exception as error:
        return [Signature(_UNKNOWN, _UNKNOWN, fault=_unreadable(error))]
    return [signature for _, signature in found] or [Signature(_UNKNOWN, _UNKNOWN, fault="it was detached")]


def _numbered(content: bytes, roles: dict[str, str], roots: list[Certificate]) -> Iterator[tuple[int, Signature]]:
    """Yields each signature with the number of the revision that it signs."""
    # Other programs' updates often bend the format. What they changed is judged all the same.
    reader = PdfFileReader(io.BytesIO(content), strict=False)
    for name, _, field in enumerate_sig_fields(reader, filled_status=True):
        role = roles.get(name, name)
        try:
            embedded = EmbeddedPdfSignature(reader, field, name)
            yield embedded.signed_revision, _validated(embedded, content, role, roots)
        except Exception as error:
            yield reader.xrefs.total_revisions, Signature(name, role, fault=_unreadable(error))


def _unreadable(error: Exception) -> str:
    return f"it cannot be read ({str(error)[:120] or type(error).__name__})"


def _validated(embedded: EmbeddedPdfSignature, content: bytes, role: str, roots: list[Certificate]) -> Signature:
    name, signer, time = embedded.field_name, holder(embedded.signer_cert), embedded.self_reported_timestamp
    context = ValidationContext(trust_roots=roots, moment=time, allow_fetching=False)
    try:
        if embedded.sig_object_type == "/DocTimeStamp":
            archived = validate_pdf_timestamp(embedded, context)
            fault = _forgery(archived) or _later_change(embedded, content)
            return Signature(name, "time stamp", signer, archived.timestamp, fault, _distrust(archived), True)
        # Not the library's demand for non-repudiation, which many companies' certificates lack.
        status = validate_pdf_signature(embedded, context, key_usage_settings=KeyUsageConstraints(key_usage=set()))
    except DisallowedAlgorithmError as error:
        return Signature(name, role, signer, time, f"its algorithm is too weak to rely on ({error})")
    stamp = None
    if stamped := status.timestamp_validity:
        authority = holder(stamped.signing_cert)
        stamp = Signature(name, role, authority, stamped.timestamp, _forgery(stamped), _distrust(stamped), True)
    fault = _forgery(status) or _later_change(embedded, content)
    return Signature(name, role, signer, time, fault, _distrust(status), stamp=stamp)


def _forgery(status: SignatureStatus) -> str | None:
    if not status.intact:
        return "the file was changed in the part that was signed"
    return None if status.valid else "it was not made with the key of its certificate"


def _later_change(embedded: EmbeddedPdfSignature, content: bytes) -> str | None:
    """Words any change made after a signature, which stays intact even if a page is laid over."""
    level = embedded.diff_result.modification_level if isinstance(embedded.diff_result, DiffResult) else None
    if embedded.coverage not in (SignatureCoverageLevel.ENTIRE_REVISION, SignatureCoverageLevel.ENTIRE_FILE):
        return "it does not cover the whole file"
    if level in (ModificationLevel.NONE, ModificationLevel.LTA_UPDATES):
        return None
    if embedded.docmdp_level == MDPPerm.NO_CHANGES:
        return "the file was changed after this signature locked it"
    if level == ModificationLevel.FORM_FILLING or only_signed_since(
        content, embedded.byte_range[2] + embedded.byte_range[3]
    ):
        return None
    return "the file was changed after signing"


def _distrust(status: SignatureStatus) -> str | None:
    if status.trusted:
        return None
    problem = status.trust_problem_indic
    if problem is None:
        return NO_CHAIN
    if status.md_algorithm in ("sha1", "md5"):
        return f"the signature rests on {status.md_algorithm.upper()}, which is too weak"
    return _DISTRUST.get(str(problem).rpartition(".")[2], "no valid chain leads from it to one given by --trust")
