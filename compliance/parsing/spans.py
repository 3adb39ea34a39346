"""Finds where each key, value and comment stands in the text of a YAML document."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import yaml

from compliance.parsing.documents import NULLS, PARSER, Data, continues_number

_COMMENT = re.compile(r"(?<!\S)#.*")


@dataclass(eq=False)
class Span:
    """A scalar, a collection or an alias, with its place in the text."""

    start: int
    end: int
    data: Data = None
    # Whether it stands inside brackets or braces, and whether it has its own.
    is_in_flow: bool = False
    is_flow: bool = False
    # The key and the value of each entry of a mapping, and the items of a list.
    entries: list[tuple["Span", "Span"]] = field(default_factory=list)
    items: list["Span"] = field(default_factory=list)
    # What an alias stands for.
    original: "Span | None" = None

    def walk(self) -> Iterator["Span"]:
        """Yields it, and all the keys and values inside it."""
        yield self
        for inner in (*(part for entry in self.entries for part in entry), *self.items):
            yield from inner.walk()

    def entry(self, name: str) -> tuple["Span", "Span"] | None:
        """Finds the key and the value of one of a mapping's own entries."""
        return next((entry for entry in self.entries if entry[0].data == name), None)


def spans_of(text: str) -> Span | None:
    """Maps a text that `parse_document` has accepted. Returns None if it holds no data."""
    reader = _Reader(text)
    roots = [reader.span(next(reader.events)) for event in reader.events if isinstance(event, yaml.DocumentStartEvent)]
    return next((root for root in roots if root.data is not None), None)


def comments_between(text: str, root: Span, start: int, end: int) -> list[str]:
    """Lists the comments in a stretch of the text. A # inside a value is none."""
    letters = list(text[start:end])
    for span in root.walk():
        if isinstance(span.data, str) and start <= span.start < end:
            # The line that opens a scalar of several lines may end in a comment.
            first = text.find("\n", span.start, span.end) if text[span.start] in "|>" else -1
            first = max(first, span.start)
            letters[first - start : span.end - start] = ["\n", *"_" * (span.end - first - 1)][: span.end - first]
    return _COMMENT.findall("".join(letters))


class _Reader:
    def __init__(self, text: str) -> None:
        self.events: Iterator[yaml.Event] = yaml.parse(text, Loader=PARSER)
        self._text = text
        self._anchors: dict[str | None, Span] = {}

    def span(self, event: yaml.Event, is_in_flow: bool = False) -> Span:
        assert isinstance(event, yaml.NodeEvent)
        span = Span(*self._place(event), is_in_flow=is_in_flow)
        if isinstance(event, yaml.AliasEvent):
            span.original = self._anchors[event.anchor]
            span.data = span.original.data
            return span
        if isinstance(event, yaml.ScalarEvent):
            span.data = None if not event.style and event.value in NULLS else event.value
        else:
            assert isinstance(event, yaml.CollectionStartEvent)
            span.is_flow = bool(event.flow_style)
            self._fill(span, is_mapping=isinstance(event, yaml.MappingStartEvent))
        if event.anchor:
            self._anchors[event.anchor] = span
        return span

    def _fill(self, span: Span, is_mapping: bool) -> None:
        last: yaml.Event | None = None
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            if not is_mapping:
                span.items.append(self.span(event, span.is_flow))
                continue
            assert isinstance(event, yaml.ScalarEvent)
            value = next(self.events)
            if continues_number(last, event, value):
                number, last = span.entries[-1][1], event
                number.data, number.end = f"{number.data},{event.value}", self._place(event)[1]
            else:
                span.entries.append((Span(*self._place(event), event.value), self.span(value, span.is_flow)))
                last = value
        # The parser ends a block at the next key, after the comments that belong to that.
        span.end = (
            self._place(event)[1] if span.is_flow else (span.entries[-1][1] if is_mapping else span.items[-1]).end
        )
        span.data = _merged(span.entries) if is_mapping else [item.data for item in span.items]

    def _place(self, event: yaml.Event) -> tuple[int, int]:
        assert event.start_mark and event.end_mark
        start = int(event.start_mark.index)
        # A scalar of several lines takes the line breaks after it along.
        return start, start + len(self._text[start : event.end_mark.index].rstrip())


def _merged(entries: list[tuple[Span, Span]]) -> dict[str, Data]:
    own = {str(key.data): value.data for key, value in entries}
    merged = own.pop("<<", None)
    return {**merged, **own} if isinstance(merged, dict) else own
