"""Writes a draft as a commented design file."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import TypeAlias

from compliance.design.model import NOTES
from compliance.importing.draft import Draft, Entry, RemarkKind, foreign_text
from compliance.importing.source import Source
from compliance.parsing.rewriting import inline

Group: TypeAlias = "dict[str, Group | Entry]"

HEADINGS: dict[RemarkKind, str] = {"missing": "To add", "omitted": "Not carried over", "check": "To check"}
_INDENT = "  "
_WIDTH, _COMMENT_COLUMN = 118, 48


def design_text(draft: Draft, sources: Sequence[Source]) -> str:
    """Writes the design. What was changed or left out stands in its notes, so that every report of it says so."""
    lines = ["# Written by `compliance import`. A comment beside a value gives its name in the source."]
    if missing := draft.remarks_of("missing"):
        lines += ["#", f"# {HEADINGS['missing']}:"]
        for sentence in missing:
            lines += textwrap.wrap(sentence, _WIDTH, initial_indent="#   - ", subsequent_indent="#     ")
    lines += ["", f"title: {inline(draft.title, False)}", f"{NOTES}:"]
    lines += (f"{_INDENT}- {inline(note, False)}" for note in _notes(draft, sources))
    for name, content in _nested(draft).items():
        lines += ["", *_lines({name: content}, "")]
    return "\n".join([*lines, ""])


def _notes(draft: Draft, sources: Sequence[Source]) -> Iterator[str]:
    first, *others = sources
    yield f"Imported from {first.name}, written by {draft.program}. SHA-256 {first.digest}"
    yield from (f"With the printout {other.name}. SHA-256 {other.digest}" for other in others)
    yield from (f"{HEADINGS['omitted']}: {sentence}" for sentence in draft.remarks_of("omitted"))
    yield from draft.remarks_of("check")


def _nested(draft: Draft) -> Group:
    root: Group = {}
    for (*groups, name), entry in draft.entries.items():
        group = root
        for step in groups:
            # A method without options is stated as an empty value, until one is added.
            if not isinstance(inner := group.get(step), dict):
                inner = group[step] = {}
            group = inner
        if not isinstance(group.get(name), dict):
            group[name] = entry
    return root


def _lines(group: Group, indent: str) -> Iterator[str]:
    for name, content in group.items():
        key = f"{indent}{inline(name, False)}:"
        if isinstance(content, dict):
            yield key
            yield from _lines(content, indent + _INDENT)
        elif isinstance(content.value, list) and any(isinstance(row, dict) for row in content.value):
            yield _commented(key, content.origin)
            yield from (f"{indent}{_INDENT}- {inline(row, False)}" for row in content.value)
        else:
            yield _commented(f"{key} {inline(content.value, False)}".rstrip(), content.origin)


def _commented(line: str, comment: str) -> str:
    return f"{line:{_COMMENT_COLUMN}}  # {foreign_text(comment)}" if comment else line
