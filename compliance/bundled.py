"""Finds the rulesets and report templates that ship with the program, and tells its builds apart."""

import hashlib
import json
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the folders inside the package; a checkout keeps them beside it.
_HOME = _PACKAGE if (_PACKAGE / "rulesets").is_dir() else _PACKAGE.parent

RULESETS = _HOME / "rulesets"
TEMPLATES = _HOME / "reports"


@cache
def build() -> str:
    """Tells apart two states of the code or the templates that carry the same version."""
    files = [*_PACKAGE.rglob("*.py"), *TEMPLATES.rglob("*.html"), *TEMPLATES.rglob("*.css")]
    digests = sorted(hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).hexdigest() for path in files)
    return hashlib.sha256(json.dumps(digests, separators=(",", ":")).encode()).hexdigest()[:16]
