"""Reads the logo of the title block."""

import io
from base64 import b64encode
from pathlib import Path

from compliance.errors import UnplacedError
from compliance.record_types import Logo

LARGEST_LOGO = 1_000_000
_KINDS = {"PNG": "image/png", "JPEG": "image/jpeg"}


def read_logo(named: str, design_file: str) -> Logo:
    """Reads a logo. Only a picture is taken, so that a design cannot have some other file copied into its report."""
    if "://" in named or named.startswith(("//", "\\\\")):
        raise UnplacedError("is an address, and nothing is fetched", "Save the picture, and name the file.")
    path = Path(design_file).parent / named
    try:
        # A device or a pipe would never end.
        with path.open("rb") if path.is_file() else io.BytesIO() as file:
            content = file.read(LARGEST_LOGO + 1)
    except (OSError, ValueError):
        content = b""
    if not content:
        raise UnplacedError(f"{named!r} is not a file that can be read", "The path is relative to the design's folder.")
    if len(content) > LARGEST_LOGO:
        raise UnplacedError("is larger than the limit of 1 MB", "Use a smaller picture.")
    if not (media_type := _media_type(content)):
        raise UnplacedError("is not a picture", "Use a PNG, JPEG or SVG file, in RGB or grey.")
    return {"media_type": media_type, "base64": b64encode(content).decode()}


def no_logo(*_: str) -> None:
    """Skips the logo of a design that is part of a ruleset, which may have no file read but its own."""


def _media_type(content: bytes) -> str | None:
    from PIL import Image

    try:
        if content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
            return "image/svg+xml" if _is_svg(content) else None
        with Image.open(io.BytesIO(content), formats=list(_KINDS)) as image:
            image.load()
            return _KINDS.get(image.format or "") if image.mode != "CMYK" else None
    except (OSError, ValueError, SyntaxError, LookupError, Image.DecompressionBombError):
        return None


def _is_svg(content: bytes) -> bool:
    from xml.etree import ElementTree

    if b"<!ENTITY" in content:
        return False
    root = ElementTree.fromstring(content)
    view = [float(number) for number in root.get("viewBox", "0 0 1 1").replace(",", " ").split()]
    return root.tag.endswith("}svg") and len(view) == 4
