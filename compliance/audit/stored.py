"""Opens a stored report or record, which may come from anyone."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from compliance.errors import InputError, Place, Problem
from compliance.parsing.files import read_at_most
from compliance.record.assembly import RECORD_FORMAT
from compliance.record.provenance import PROGRAM
from compliance.reporting.seal import opened_html

LARGEST_STORED = 100_000_000
FileKind = Literal["pdf", "html", "json"]


@dataclass(frozen=True)
class StoredFile:
    """A report or a record as it was read. `record` and `seal` are None if they are lost or no longer JSON."""

    path: Path
    kind: FileKind
    content: bytes
    # Neither is checked yet, so each may have any shape.
    record: Any
    seal: Any

    @cached_property
    def page(self) -> str:
        """An HTML report as it was rendered, without its record and its seal."""
        return opened_html(self.content.decode("utf-8-sig", errors="replace"))[0]


def open_stored(path: Path) -> StoredFile | None:
    """Opens a report or a record, or returns None for a file that this program did not write."""
    return stored_file(read_at_most(path, LARGEST_STORED + 1), path)


def stored_file(content: bytes, path: Path) -> StoredFile | None:
    """Opens a report or a record from its bytes. The path only names it."""
    if len(content) > LARGEST_STORED:
        raise InputError(Problem(Place(str(path)), "is larger than the limit of 100 MB", "Check the file."))
    if content.startswith(b"%PDF"):
        # Imported here, since the other kinds do not need its libraries.
        from compliance.audit.pdf.pages import embedded_parts

        return _from_parts(path, "pdf", content, embedded_parts(content, path))
    text = _decoded(content)
    if text.lstrip().startswith("<"):
        parts = opened_html(text)[1]
        return _from_parts(path, "html", content, parts if parts or f'content="{PROGRAM} ' in text else None)
    record = _parsed(text)
    is_record = isinstance(record, dict) and {"verdict", "methods"} <= record.keys()
    return _from_parts(path, "json", content, {"record": text}) if is_record else None


def open_report(path: Path) -> StoredFile:
    """Opens a report or a record. Raises `InputError` for any other file."""
    if stored := open_stored(path):
        return stored
    remedy = "Name a PDF or HTML file from `compliance report`, or the output of `--json`."
    raise InputError(Problem(Place(str(path)), "is not a report or a record of this program", remedy))


def _from_parts(
    path: Path, kind: FileKind, content: bytes, parts: Mapping[str, str | bytes] | None
) -> StoredFile | None:
    if parts is None:
        return None
    record, seal = (_parsed(parts.get(name, "")) for name in ("record", "seal"))
    if isinstance(record, dict) and isinstance(record.get("format"), int) and record["format"] > RECORD_FORMAT:
        raise InputError(Problem(Place(str(path)), "is in a newer format than this version reads", "Upgrade it."))
    return StoredFile(path, kind, content, record, seal)


def _decoded(content: bytes) -> str:
    # A Windows shell writes redirected output as UTF-16.
    return content.decode(json.detect_encoding(content), errors="replace")


def _parsed(text: str | bytes) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError):
        return None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Makes a JSON object, marked if a key repeats: a person reads the first, and a parser the last."""
    unique = dict(pairs)
    return unique if len(unique) == len(pairs) else unique | {"repeated keys": len(pairs) - len(unique)}
