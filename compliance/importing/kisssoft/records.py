"""Splits a KISSsoft calculation file into its records."""


def is_kisssoft(content: bytes) -> bool:
    """Tells whether a file starts as a KISSsoft calculation does."""
    return content[:40].replace(b"\0", b"").lstrip(b"\xff\xfe\xef\xbb\xbf").startswith(b"VERSION=")
