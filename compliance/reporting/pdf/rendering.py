"""Lays the HTML report out as a tagged PDF/A-3b."""

import logging
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from typing import Any

from compliance.errors import UnplacedError
from compliance.garbage import collection_paused
from compliance.record_types import Record
from compliance.reporting.html.page import render_html
from compliance.reporting.layout import Layout
from compliance.reporting.pdf.tags import thin_out_tags

_INSTALL_PANGO = (
    "Install it (Debian and Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0; "
    "macOS: brew install pango; Windows: the pango package of MSYS2), or write .html instead."
)
_POINTS_PER_PIXEL = 0.75
_SIGNATURE_BOX = "sign-"
_MOST_LETTERS_NAMED = 12


def render_pdf(record: Record, layout: Layout) -> bytes:
    """Renders a report as a sealed PDF."""
    # Imported here because it is slow.
    from compliance.reporting.pdf.seal import sealed_pdf

    options = {"pdf_variant": "pdf/a-3b", "pdf_tags": True}
    with collection_paused(), _no_missing_letters():
        document = _parsed(render_html(record, layout, for_print=True)).render(**options)
        content = document.write_pdf(finisher=thin_out_tags, **options)
        return sealed_pdf(content, record, layout, dict(_signature_boxes(document.pages)))


def plain_pdf(html: str) -> bytes:
    """Renders HTML as a PDF without a seal, for a page that is no report."""
    with collection_paused(), _no_missing_letters():
        return bytes(_parsed(html).write_pdf())


def _parsed(html: str) -> Any:
    # Only WeasyPrint needs Pango. It complains on standard output.
    try:
        with redirect_stdout(sys.stderr):
            import weasyprint
    except (ImportError, OSError):
        raise UnplacedError("a PDF needs WeasyPrint's Pango library, which did not load", _INSTALL_PANGO) from None
    return weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols={"data"}))


class _MissingLetters(logging.Handler):
    """Gathers the letters that no font has. WeasyPrint only logs them, and leaves a gap on the page."""

    def __init__(self) -> None:
        super().__init__()
        self.letters: dict[str, None] = {}

    def emit(self, record: logging.LogRecord) -> None:
        if found := re.search(r"\.notdef glyph.*U\+([0-9A-F]+)", record.getMessage(), re.DOTALL):
            self.letters[chr(int(found[1], 16))] = None


@contextmanager
def _no_missing_letters() -> Iterator[None]:
    logger, missing = logging.getLogger("weasyprint"), _MissingLetters()
    logger.addHandler(missing)
    try:
        yield
    finally:
        logger.removeHandler(missing)
    if missing.letters:
        named = ", ".join(f"{letter} (U+{ord(letter):04X})" for letter in list(missing.letters)[:_MOST_LETTERS_NAMED])
        remedy = "Install a font that has them, such as Noto Sans CJK; or write .html, or use other letters."
        raise UnplacedError(f"would lose letters that no font on this machine has: {named}", remedy)


def _signature_boxes(pages: list[Any]) -> Iterator[tuple[str, list[float]]]:
    for number, page in enumerate(pages):
        for name, (left, top, right, bottom) in page.anchors.items():
            if name.startswith(_SIGNATURE_BOX):
                corners = (left, page.height - bottom, right, page.height - top)
                yield (
                    name.removeprefix(_SIGNATURE_BOX),
                    [number, *(round(pixels * _POINTS_PER_PIXEL) for pixels in corners)],
                )
