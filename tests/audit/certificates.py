"""Makes certificates to sign with."""

from datetime import UTC, datetime, timedelta

from asn1crypto.keys import PrivateKeyInfo
from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa

PEM = serialization.Encoding.PEM
LOCKED = serialization.BestAvailableEncryption(b"open up")


def certificate(name, key, issuer=None, days=30):
    subject = x509.Name.from_rfc4514_string(f"CN={name}")
    issuer_name, issuer_key = issuer or (subject, key)
    now = datetime.now(UTC)
    builder = x509.CertificateBuilder(
        issuer_name, subject, key.public_key(), x509.random_serial_number(), now - timedelta(9), now + timedelta(days)
    )
    return builder.add_extension(x509.BasicConstraints(issuer is None, None), True).sign(issuer_key, hashes.SHA256())


def time_stamp_authority():
    """Makes the certificate and the key of a time stamp authority."""
    key = rsa.generate_private_key(65537, 2048)
    private = key.private_bytes(
        serialization.Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    encoded = certificate("Clock", key).public_bytes(serialization.Encoding.DER)
    return Certificate.load(encoded), PrivateKeyInfo.load(private)
