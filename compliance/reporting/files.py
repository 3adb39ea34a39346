"""Writes reports to files, each whole or not at all."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from compliance.errors import Place, ProblemCollector, UnplacedError
from compliance.presentation.working import Entry
from compliance.reporting.html.page import render_html
from compliance.reporting.layout import Layout
from compliance.reporting.pdf.rendering import render_pdf
from compliance.reporting.seal import sealed_html
from compliance.saving import write_whole

USUAL_SUFFIXES = (".html", ".pdf")
_FORCE = "Choose another name, or add --force to overwrite it and its signatures."
_RENDERERS: dict[str, Callable[[Entry, Layout], bytes]] = {
    ".html": lambda record, layout: sealed_html(render_html(record, layout), record, layout).encode(),
    ".pdf": render_pdf,
    ".json": lambda record, _: json.dumps(record, indent=1, allow_nan=False).encode(),
}


def write_reports(record: Entry, paths: Sequence[Path], layout: Layout, force: bool = False) -> Iterator[Path]:
    """Yields each path once it is written. One that cannot be written does not keep the others from being."""
    problems = ProblemCollector()
    for path in paths:
        with problems.at(Place(str(path))):
            if not (render := _RENDERERS.get(path.suffix.lower())):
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
    """A signature's byte range is never compressed, so this finds one even in a damaged file."""
    return re.search(rb"/ByteRange\s*\[\s*\d+\s+\d", pdf) is not None


def refuse_if_signed(path: Path, remedy: str = _FORCE) -> None:
    with suppress(OSError):
        if path.is_file() and (content := path.read_bytes()).startswith(b"%PDF") and bears_signature(content):
            raise UnplacedError("is a signed report", remedy)
