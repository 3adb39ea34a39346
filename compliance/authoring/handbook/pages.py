"""Renders a handbook as text, as HTML or as PDF."""

from collections.abc import Iterator, Sequence
from textwrap import fill

from compliance.authoring.handbook.articles import Article, Handbook, handbook
from compliance.catalogue.rulesets import Catalogue
from compliance.formulas.notation import Notation
from compliance.language.fields import DESIGN
from compliance.record_types import Citation
from compliance.reporting.html.page import drop_dead_links
from compliance.reporting.html.templates import environment
from compliance.reporting.html.typesetting import Typesetter, anchor
from compliance.reporting.pdf.rendering import plain_pdf

_WIDTH = 120


def as_html(catalogue: Catalogue, key: str, own_only: bool) -> bytes:
    """Renders a ruleset's handbook as one HTML file. `own_only` leaves out what the ruleset inherits."""
    book, templates = handbook(catalogue, key, Typesetter, own_only), environment()
    templates.filters |= {"anchor": anchor, "cited": lambda source: _cited(source, book)}
    return drop_dead_links(templates.get_template("handbook.html").render(book=book), for_print=False).encode()


def as_pdf(catalogue: Catalogue, key: str, own_only: bool) -> bytes:
    """Renders a ruleset's handbook as a PDF, without a seal."""
    return plain_pdf(as_html(catalogue, key, own_only).decode())


def as_text(catalogue: Catalogue, key: str, own_only: bool) -> str:
    """Renders a ruleset's handbook as plain text."""
    book = handbook(catalogue, key, Notation, own_only)
    lines = [
        f"{book.manifest.title} ({key})",
        *(_wrapped(text, 0) for text in (book.manifest.summary, *book.facts) if text),
    ]
    for title, articles in book.chapters:
        lines += ["", "", title, "=" * len(title)]
        for article in articles:
            lines += _article(article, book)
    lines += ["", "", "Sources", "======="]
    lines += (_wrapped(f"{work.title} ({work.known}). {work.note or ''}", 0) for work in book.sources.values())
    return "\n".join(lines)


def _cited(source: Citation | None, book: Handbook) -> list[str]:
    """Words each work that is cited. A work that was not read says so wherever it is cited."""
    citations = []
    for name, where in (source or {}).items():
        if name != DESIGN:
            work = book.sources[name]
            caveat = "" if work.known == "read" else f" ({work.known})"
            citations.append(f"{work.short or work.title}: {where}{caveat}")
    return citations


def _article(article: Article, book: Handbook) -> Iterator[str]:
    yield ""
    yield _wrapped(f"{article.title}  [{'; '.join(article.details)}]", 0)
    for line in article.lines:
        if line.label or line.text:
            yield _wrapped(": ".join(filter(None, (line.label, line.text))), 1 + line.depth)
        for citation in _cited(line.source, book):
            yield _wrapped(f"Source: {citation}", line.depth + (2 if line.text else 1))
    yield from _aligned(article.grid)


def _aligned(grid: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    return (f"    {'  '.join(map(str.ljust, row, widths))}".rstrip() for row in grid)


def _wrapped(text: str, depth: int) -> str:
    indent = "  " * depth
    return fill(text, _WIDTH, initial_indent=indent, subsequent_indent=f"{indent}    ", break_on_hyphens=False)
