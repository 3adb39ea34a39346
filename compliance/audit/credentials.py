"""Reads certificates, and a signer's key from PKCS#12 or PEM."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from asn1crypto import keys, x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.types import PrivateKeyTypes
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509 import load_der_x509_certificate, load_pem_x509_certificates
from pyhanko.sign.signers import SimpleSigner
from pyhanko_certvalidator.registry import SimpleCertificateStore

from compliance.errors import InputError, Place, Problem
from compliance.parsing.files import LARGEST_FILE, read_at_most

_DER = serialization.Encoding.DER
_PEM_START = b"-----BEGIN"


def read_certificates(path: Path) -> list[x509.Certificate]:
    """Reads the certificates of a PEM or DER file. Raises `InputError` if it holds none."""
    if found := _certificates(read_at_most(path, LARGEST_FILE)):
        return found
    raise _refusal(path, "holds no certificate", "Name a PEM or DER file with one.")


def holder(certificate: x509.Certificate) -> str:
    """Names a certificate's holder. Of several common names the last is the person's."""
    names = certificate.subject.native.get("common_name") or certificate.subject.human_friendly
    return str(names[-1] if isinstance(names, list) else names)


def read_signer(path: Path, certificate_files: Sequence[Path], ask_passphrase: Callable[[], str]) -> SimpleSigner:
    """Reads a key with its certificates. The passphrase is asked for only if the key has one."""
    content = read_at_most(path, LARGEST_FILE)
    if b"PRIVATE KEY-----" not in content and (_PEM_START in content or content[:1] != b"0" or _certificates(content)):
        raise _refusal(path, "holds no private key", "Name a PKCS#12 file (.p12, .pfx) or a PEM key.")
    opened = _unlocked(content, None) or _unlocked(content, ask_passphrase().encode())
    if opened is None:
        raise _refusal(
            path, "cannot be opened with this passphrase", "Try again. If it is right, this is no PKCS#12 or PEM key."
        )
    key, chain = opened
    chain += (certificate for file in certificate_files for certificate in read_certificates(file))
    certificate = next(
        (
            candidate
            for candidate in chain
            if load_der_x509_certificate(candidate.dump()).public_key() == key.public_key()
        ),
        None,
    )
    if certificate is None:
        raise _refusal(path, "comes with no certificate that belongs to its key", "Name that certificate with --cert.")
    _refuse_unless_usable(certificate, path)
    private = key.private_bytes(_DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    store = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    store.register_multiple(chain)
    return SimpleSigner(certificate, keys.PrivateKeyInfo.load(private), store)


def _unlocked(content: bytes, passphrase: bytes | None) -> tuple[PrivateKeyTypes, list[x509.Certificate]] | None:
    with suppress(ValueError, TypeError, UnsupportedAlgorithm):
        if _PEM_START in content:
            return serialization.load_pem_private_key(content, passphrase), _certificates(content)
        key, first, others = pkcs12.load_key_and_certificates(content, passphrase)
        if key:
            return key, [
                x509.Certificate.load(certificate.public_bytes(_DER)) for certificate in (first, *others) if certificate
            ]
    return None


def _certificates(content: bytes) -> list[x509.Certificate]:
    try:
        found = load_pem_x509_certificates(content) if _PEM_START in content else [load_der_x509_certificate(content)]
    except ValueError:
        return []
    return [x509.Certificate.load(certificate.public_bytes(_DER)) for certificate in found]


def _refuse_unless_usable(certificate: x509.Certificate, path: Path) -> None:
    start, end = certificate.not_valid_before, certificate.not_valid_after
    if not start <= datetime.now(UTC) <= end:
        raise _refusal(path, f"its certificate is valid from {start:%Y-%m-%d} to {end:%Y-%m-%d} only", "Renew it.")
    if certificate.public_key.algorithm.startswith("rsa") and certificate.public_key.bit_size < 2048:
        raise _refusal(path, "is too short a key for anyone to trust", "Use RSA of 2048 bits or more.")
    usage = certificate.key_usage_value
    if usage is not None and not usage.native & {"digital_signature", "non_repudiation"}:
        raise _refusal(path, "its certificate is not for signing", "Use one whose key usage allows signatures.")


def _refusal(path: Path, cause: str, remedy: str) -> InputError:
    return InputError(Problem(Place(str(path)), cause, remedy))
