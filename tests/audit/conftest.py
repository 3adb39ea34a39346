import shutil

import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from compliance.audit.credentials import read_signer
from compliance.audit.signing import signed
from compliance.audit.stored import open_report
from tests.audit.certificates import LOCKED, PEM, certificate
from tests.support import design, reported, written


@pytest.fixture(scope="session")
def originals(tmp_path_factory):
    folder, record = tmp_path_factory.mktemp("originals"), reported(design(lewis=None))
    for name in ("pass.pdf", "pass.html", "pass.json"):
        written(folder / name, record, detail="summary" if name.endswith("pdf") else "full")
    written(folder / "fail.pdf", reported(design({"duty.power": "30 kW"}, lewis=None)), detail="summary")
    return folder


@pytest.fixture
def files(originals, tmp_path):
    """A copy of each report, in the folder that `run` works in."""
    return shutil.copytree(originals, tmp_path, dirs_exist_ok=True)


@pytest.fixture(scope="session")
def keys(tmp_path_factory):
    """An office's root, a key in each form that it vouches for, and two that it does not."""
    folder, root_key = tmp_path_factory.mktemp("keys"), ec.generate_private_key(ec.SECP256R1())
    root = certificate("Office", root_key)
    (folder / "root.pem").write_bytes(root.public_bytes(PEM))
    office = (root.subject, root_key)
    for name, issuer, days in [
        *((letter, office, 30) for letter in "ABC"),
        ("Stranger", None, 30),
        ("Old", office, -1),
    ]:
        key = rsa.generate_private_key(65537, 2048) if name == "A" else ec.generate_private_key(ec.SECP256R1())
        issued = certificate(f"Signer {name}", key, issuer, days)
        (folder / f"{name}.p12").write_bytes(pkcs12.serialize_key_and_certificates(b"k", key, issued, None, LOCKED))
        bare = key.private_bytes(PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
        (folder / f"{name}.pem").write_bytes(bare + issued.public_bytes(PEM))
        (folder / f"{name}.key").write_bytes(key.private_bytes(PEM, serialization.PrivateFormat.PKCS8, LOCKED))
        (folder / f"{name}.crt").write_bytes(issued.public_bytes(PEM))
    return folder


@pytest.fixture
def sign(run, files, keys, monkeypatch):
    monkeypatch.setenv("COMPLIANCE_PASSPHRASE", "open up")
    return lambda role, key, *more, file="pass.pdf": run("sign", file, "--role", role, "--key", keys / key, *more)


@pytest.fixture
def once_signed(files, keys):
    path = files / "pass.pdf"
    path.write_bytes(signed(open_report(path), "prepared", read_signer(keys / "B.pem", (), input)))
    return path
