"""Loads YAML or JSON strictly: every scalar stays the text that was typed, and every key keeps its line.

PyYAML's own constructors read 3:1 as 181 and `no` as false, and let a repeated key win, so only its parser is used.
"""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NoReturn, TypeAlias

import yaml

from compliance.errors import InputError, Place, Problem, ProblemCollector, errors_at
from compliance.parsing.control_characters import CONTROL, refuse_control_characters
from compliance.parsing.decoded import Doubt
from compliance.parsing.files import LARGEST_FILE, read_text
from compliance.parsing.syntax_hints import syntax_problem

Data: TypeAlias = "str | list[Data] | dict[str, Data] | None"
KeyPath: TypeAlias = tuple[str | int, ...]

DEEPEST_NESTING = 32
MOST_ENTRIES = 100_000

_TOO_DEEP = f"is nested deeper than the limit of {DEEPEST_NESTING}"
PARSER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
NULLS = ("", "~", "null", "Null", "NULL")
_PLAIN_TAGS = (None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq")))
_TABS_FIRST = re.compile(r"(?m)^\t+")
_SPACES_FIRST = re.compile(r"(?m)^\t* +[^\s#]")
# How JSON writes a character beyond the first 65,536, which libyaml refuses.
_ESCAPED_PAIR = re.compile(r"\\\\|\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}")


@dataclass(frozen=True)
class Document:
    """The data of a file, with the line of each key."""

    file: str
    data: Data
    lines: Mapping[KeyPath, int]
    # None unless it is a whole file.
    text: str | None = None
    doubt: Doubt | None = None

    def refuse_if_garbled(self) -> None:
        """Raises `InputError` if some text of it, comments aside, may have been read in the wrong code page."""
        if self.doubt is None:
            return
        for text in texts_in(self.data):
            if problem := self.doubt.about(text):
                raise InputError(problem)

    def place(self, *key_path: str | int) -> Place:
        """Finds where a key stands, or the nearest enclosing key that the file has."""
        known = key_path if self.lines else ()
        while known and known not in self.lines:
            known = known[:-1]
        return Place(self.file, self.lines.get(known), ".".join([step for step in key_path if isinstance(step, str)]))

    def part(self, data: Data, *key_path: str | int) -> "Document":
        """Makes the data found at `key_path` a document of its own, with the same line numbers."""
        inside = {
            known[len(key_path) :]: line for known, line in self.lines.items() if known[: len(key_path)] == key_path
        }
        return Document(self.file, data, inside)

    def parts(self, key: str) -> list["Document"]:
        """Makes a document without data of each item of a list, for its line numbers."""
        inside: dict[str | int, dict[KeyPath, int]] = {}
        for known, line in self.lines.items():
            if len(known) > 1 and known[0] == key:
                inside.setdefault(known[1], {})[known[2:]] = line
        return [Document(self.file, None, lines) for lines in inside.values()]


def texts_in(data: Data) -> Iterator[str]:
    """Yields every key and every value, at any depth."""
    if isinstance(data, str):
        yield data
    elif isinstance(data, dict):
        yield from data
    for item in _children(data):
        yield from texts_in(item)


def _children(data: Data) -> Iterable[Data]:
    if isinstance(data, dict):
        return data.values()
    return data if isinstance(data, list) else ()


def read_document(path: Path, repeated: ProblemCollector | None = None, encoding: str | None = None) -> Document:
    """Reads a YAML or JSON file. See `parse_document` for `repeated`."""
    text, doubt = read_text(path, encoding)
    return replace(parse_document(text, str(path), repeated), doubt=doubt)


def parse_document(text: str, file: str, repeated: ProblemCollector | None = None, stored: bool = False) -> Document:
    """Parses YAML or JSON.

    A caller that will look for more faults can have repeated keys added to its own. Else they are raised.
    A text that is `stored` in a record may hold control characters, which version 0.1 let through.
    """
    problems = repeated or ProblemCollector()
    spaced = parsable(text)
    try:
        document = _Builder(file, spaced, problems, stored).document()
    except yaml.MarkedYAMLError as error:
        problem = syntax_problem(error, spaced, file)
        # The parser reads ahead, and so may meet its own limit before ours is met.
        is_deep = "nesting depth" in problem.cause
        raise InputError(replace(problem, cause=_TOO_DEEP, remedy="Flatten it.") if is_deep else problem) from None
    except yaml.reader.ReaderError as error:
        place = Place(file, spaced.encode(errors="replace")[: error.position].count(b"\n") + 1)
        raise InputError(Problem(place, "holds a control character", "Save it as plain UTF-8 text.")) from None
    if repeated is None:
        problems.raise_any()
    return replace(document, text=text.replace("\r\n", "\n"))


def parsable(text: str) -> str:
    """Rewrites what people and JSON write, and the parser would refuse. The lines stay as they are."""
    # YAML forbids tabs, whose width is open to doubt only beside spaces.
    spaced = text if _SPACES_FIRST.search(text) else _TABS_FIRST.sub(lambda tabs: "  " * len(tabs[0]), text)
    return _ESCAPED_PAIR.sub(_joined_pair, spaced) if spaced.lstrip().startswith("{") else spaced


def _joined_pair(escape: re.Match[str]) -> str:
    return escape[0] if escape[0] == "\\\\" else str(json.loads(f'"{escape[0]}"'))


def document_from(mapping: Mapping[str, object], name: str = "<design>", stored: bool = False) -> Document:
    """Takes a Python mapping as if it had been typed, so that it is read by the same rules as a file."""
    texts: list[str] = []

    def typed(item: object, depth: int) -> Data:
        if depth > DEEPEST_NESTING:
            raise InputError(Problem(Place(name), _TOO_DEEP, "Check that it does not contain itself."))
        # Text and plain dictionaries are tested first, since a test against `Mapping` is slow.
        if type(item) is str:
            texts.append(item)
            return item
        if isinstance(item, (dict, Mapping)):
            texts.extend(map(str, item))
            return {str(key): typed(value, depth + 1) for key, value in item.items()}
        if isinstance(item, list | tuple):
            return [typed(value, depth + 1) for value in item]
        if item is None:
            return None
        texts.append(text := str(item).lower() if isinstance(item, bool) else str(item))
        return text

    data = typed(mapping, 0)
    if not stored and CONTROL.search(joined := " ".join(texts)):
        with errors_at(Place(name)):
            refuse_control_characters(joined)
    return Document(name, data, {})


class _Builder:
    """Builds data from parser events, counting what aliases would expand to."""

    def __init__(self, file: str, text: str, problems: ProblemCollector, stored: bool) -> None:
        self._file = file
        self._text = text
        self._stored = stored
        self._events: Iterator[yaml.Event] = yaml.parse(text, Loader=PARSER)
        self._lines: dict[KeyPath, int] = {}
        self._anchors: dict[str | None, Data] = {}
        self._entries = 0
        self._letters = 0
        self._problems = problems

    def document(self) -> Document:
        starts = (event for event in self._events if isinstance(event, yaml.DocumentStartEvent))
        data = None
        for _ in starts:
            first = next(self._events)
            content = self._node(first, ())
            if data is None:
                data = content
            elif content is not None:
                self._refuse(first, "holds a second YAML document", "Keep one document in a file.")
        return Document(self._file, data, self._lines)

    def _node(self, event: yaml.Event, key_path: KeyPath) -> Data:
        assert isinstance(event, yaml.NodeEvent)
        self._lines.setdefault(key_path, _line(event))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                self._refuse(event, f"*{event.anchor} refers to no anchor", "Put quotes round text that starts with *.")
            self._count_copy(event, self._anchors[event.anchor], len(key_path))
            return self._anchors[event.anchor]
        self._count(event, len(key_path))
        if getattr(event, "tag", None) not in _PLAIN_TAGS:
            self._refuse(event, "YAML tags are not read", "Remove the tag, or put quotes round the text.")
        data: Data
        if isinstance(event, yaml.ScalarEvent):
            self._check_escapes(event, key_path)
            data = None if not event.style and event.value in NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            data = [self._node(item, (*key_path, index)) for index, item in enumerate(self._items())]
        else:
            data = self._mapping(key_path)
        if event.anchor:
            self._anchors[event.anchor] = data
        return data

    def _check_escapes(self, event: yaml.ScalarEvent, key_path: KeyPath) -> None:
        """Refuses harmful escapes. The parser itself refuses a control character that is not written as one."""
        if event.style == '"' and not self._stored:
            assert event.start_mark and event.end_mark
            with self._problems.at(Place(self._file, _line(event), ".".join(map(str, key_path)))):
                refuse_control_characters(event.value, self._text[event.start_mark.index : event.end_mark.index])

    def _items(self) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _mapping(self, key_path: KeyPath) -> dict[str, Data]:
        entries: dict[str, Data] = {}
        key = ""
        last: yaml.Event | None = None
        for event in self._items():
            if not isinstance(event, yaml.ScalarEvent):
                self._refuse(event, "a key must be plain text", "Write it as key: value.")
            self._check_escapes(event, key_path)
            value = next(self._events)
            if continues_number(last, event, value):
                entries[key], last = f"{entries[key]},{event.value}", event
                continue
            key, here, last = event.value, (*key_path, event.value), value
            if key in entries:
                place = Place(self._file, _line(event), ".".join(map(str, here)))
                self._problems.add(place, f"is stated twice, here and on line {self._lines[here]}", "Keep one of them.")
            self._lines[here] = _line(event)
            entries[key] = self._node(value, here)
            if key == "<<" and not isinstance(entries[key], dict):
                self._refuse(event, "<< merges one mapping", "Follow it with the alias of a mapping.")
        merged = entries.pop("<<", None)
        return {**merged, **entries} if isinstance(merged, dict) else entries

    def _count_copy(self, event: yaml.Event, data: Data, depth: int) -> None:
        """Counts what an alias stands for against the limits."""
        self._count(event, depth)
        if isinstance(data, str):
            self._letters += len(data)
        elif isinstance(data, dict):
            self._letters += sum(map(len, data))
        if self._letters > LARGEST_FILE:
            self._refuse(event, "has aliases that stand for more than the limit of 1 MB", "Drop some of them.")
        for item in _children(data):
            self._count_copy(event, item, depth + 1)

    def _count(self, event: yaml.Event, depth: int) -> None:
        self._entries += 1
        if depth > DEEPEST_NESTING:
            self._refuse(event, _TOO_DEEP, "Flatten it.")
        if self._entries > MOST_ENTRIES:
            self._refuse(event, f"has more than the limit of {MOST_ENTRIES} entries", "Shorten it, or drop aliases.")

    def _refuse(self, event: yaml.Event, cause: str, remedy: str) -> NoReturn:
        raise InputError(Problem(Place(self._file, _line(event)), cause, remedy))


def continues_number(before: yaml.Event | None, key: yaml.ScalarEvent, value: yaml.Event) -> bool:
    """Tells whether a key is the rest of a number: inside braces, YAML takes the comma of 2,5 mm to end the value."""
    if not (isinstance(before, yaml.ScalarEvent) and isinstance(value, yaml.ScalarEvent)):
        return False
    assert before.end_mark and key.start_mark
    touching = key.start_mark.index == before.end_mark.index + 1 and not (before.style or key.style or value.value)
    return touching and before.value[-1:].isdigit() and key.value[:1].isdigit()


def _line(event: yaml.Event) -> int:
    assert event.start_mark is not None
    return int(event.start_mark.line) + 1
