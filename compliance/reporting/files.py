"""Writes reports to files, each whole or not at all."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from compliance.errors import Place, ProblemCollector, UnplacedError
from compliance.record_types import Record
from compliance.reporting.html.page import render_html
from compliance.reporting.layout import Layout
from compliance.reporting.pdf.rendering import render_pdf
from compliance.reporting.seal import sealed_html
from compliance.saving import write_whole

_FORCE = "Choose another name, or add --force to overwrite it and its signatures."
RENDERERS: dict[str, Callable[[Record, Layout], bytes]] = {
    ".html": lambda record, layout: sealed_html(render_html(record, layout), record, layout).encode(),
    ".pdf": render_pdf,
    ".json": lambda record, _: json.dumps(record, indent=1, allow_nan=False).encode(),
}


def write_reports(record: Record, paths: Sequence[Path], layout: Layout, force: bool = False) -> Iterator[Path]:
    """Writes a report to each path, and yields the path. One that fails does not stop the others."""
    problems = ProblemCollector()
    # A PDF takes longest, and the HTML can be read meanwhile.
    for path in sorted(paths, key=lambda path: path.suffix.lower() == ".pdf"):
        with problems.at(Place(str(path))):
            if not (render := RENDERERS.get(path.suffix.lower())):
                raise UnplacedError(
                    "is not a kind of file that a report can be", "End its name with .html, .pdf or .json."
                )
            if force:
                write_whole(path, render(record, layout))
            else:
                # Both before and after, since someone may sign the old file while the new one is laid out.
                refuse_if_signed(path)
                write_whole(path, render(record, layout), partial(refuse_if_signed, path))
            yield path
    problems.raise_any()


def bears_signature(pdf: bytes) -> bool:
    """Tells whether a PDF is signed, even a damaged one: a signature's byte range is never compressed."""
    return re.search(rb"/ByteRange\s*\[\s*\d+\s+\d", pdf) is not None


def refuse_if_signed(path: Path, remedy: str = _FORCE) -> None:
    """Raises `UnplacedError` if the path holds a signed PDF."""
    with suppress(OSError):
        if path.is_file() and (content := path.read_bytes()).startswith(b"%PDF") and bears_signature(content):
            raise UnplacedError("is a signed report", remedy)
