"""Writes sections and tables in Markdown."""

from collections.abc import Iterable, Iterator, Sequence


def section(title: str, headings: Sequence[str], rows: Iterable[tuple[str, ...]]) -> Iterator[str]:
    """Yields a heading and a table of the distinct rows, or nothing if there are none."""
    if unique := list(dict.fromkeys(rows)):
        yield f"## {title}"
        yield grid(headings, unique)


def grid(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Writes a table."""
    return "\n".join(f"| {' | '.join(row)} |" for row in (headings, ["---"] * len(headings), *rows))
