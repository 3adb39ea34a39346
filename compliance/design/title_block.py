"""Reads the title block: who made the calculation and for whom, its drawings, its revision history and its notes."""

from collections.abc import Iterator
from typing import Any

from compliance.design.model import CLAIMED, DOCUMENT, DOCUMENT_KEYS, DRAWING, NOTES, REVISIONS, TITLE_BLOCK_KEYS
from compliance.errors import ProblemCollector, suggest
from compliance.linking.stages import TRAIN
from compliance.parsing.documents import Data, Document, KeyPath
from compliance.parsing.spelling import fold_word

# The columns of the revision history, each with its other names.
REVISION_FIELDS = {
    "revision": ("rev", "issue", "version", "index"),
    "date": (),
    "description": ("change", "changes", "reason", "comment", "note", "text"),
    "by": ("author", "name", "initials", "prepared by", "changed by"),
}
_FIELD_NAMED = {fold_word(name): field for field, names in REVISION_FIELDS.items() for name in (field, *names)}
_A_REVISION = "Write a line for each: - {revision: A, date: 2026-03-02, description: First issue, by: AB}"
_A_DRAWING = "Write a number, a list of them, or one for each part: {pinion: D-101, gear: D-102}."
# No one has checked, approved, drawn or revised a design that did not exist before.
_NOT_INHERITED = ("checked_by", "approved_by", "date", DRAWING, REVISIONS)


def take_title_block(document: Document, data: dict[str, Data], problems: ProblemCollector) -> dict[str, Any]:
    """Takes the title block and the notes out of a design's `data`, and returns them as the record holds them.

    The customer, the drawings, the history and the notes are there only if stated, as stored records lack them.
    """
    reader = _Reader(document, problems)
    written = reader.group(data.pop(DOCUMENT, None), (DOCUMENT,), TITLE_BLOCK_KEYS)
    block: dict[str, Any] = {
        key: read_text(document, written.get(key), (DOCUMENT, key), problems) for key in DOCUMENT_KEYS
    }
    drawings = list(reader.drawings_in(written, (DOCUMENT,)))
    notes = [*reader.notes(written.get(NOTES), (DOCUMENT, NOTES)), *reader.notes(data.pop(NOTES, None), (NOTES,))]
    if isinstance(stages := data.get(TRAIN), dict):
        data[TRAIN] = stages = dict(stages)
        for name, stage in stages.items():
            if isinstance(stage, dict):
                stages[name] = stage = dict(stage)
                of_stage = reader.group(stage.pop(DOCUMENT, None), (TRAIN, name, DOCUMENT), (DRAWING,))
                drawings += reader.drawings_in(of_stage, (TRAIN, name, DOCUMENT), name)
                notes += (f"{name}: {note}" for note in reader.notes(stage.pop(NOTES, None), (TRAIN, name, NOTES)))
    further = {
        "customer": read_text(document, written.get("customer"), (DOCUMENT, "customer"), problems),
        "drawings": drawings,
        REVISIONS: reader.revisions(written.get(REVISIONS), (DOCUMENT, REVISIONS)),
        NOTES: notes,
    }
    return block | {key: part for key, part in further.items() if part}


def read_text(document: Document, written: Data, key_path: KeyPath, problems: ProblemCollector) -> str:
    """Reads a text that may be left out."""
    if isinstance(written, list | dict):
        problems.add(document.place(*key_path), "must be text", "Put quotes round it.")
    return written if isinstance(written, str) else ""


def drop_what_is_not_inherited(data: dict[str, Any]) -> None:
    """Removes from a design's data what would be untrue of a variant of it."""
    data.pop(CLAIMED, None)
    for part in (data, *(data.get(TRAIN) or {}).values()):
        block = part.get(DOCUMENT) or {}
        if kept := {key: text for key, text in block.items() if key.partition(".")[0] not in _NOT_INHERITED}:
            part[DOCUMENT] = kept
        else:
            part.pop(DOCUMENT, None)


class _Reader:
    """Reads the parts of one design's title block, and notes their faults."""

    def __init__(self, document: Document, problems: ProblemCollector) -> None:
        self._document, self._problems = document, problems

    def _refuse(self, key_path: KeyPath, cause: str, remedy: str) -> None:
        self._problems.add(self._document.place(*key_path), cause, remedy)

    def group(self, written: Data, key_path: KeyPath, known: tuple[str, ...]) -> dict[str, Data]:
        if written is not None and not isinstance(written, dict):
            self._refuse(key_path, "is a group of keys", f"Put under it: {', '.join(known)}.")
        fields = written if isinstance(written, dict) else {}
        for key in (key for key in fields if key not in known and not key.startswith(f"{DRAWING}.")):
            if key in TITLE_BLOCK_KEYS:
                self._refuse((*key_path, key), "is the whole train's", f"State it once, as {DOCUMENT}.{key}.")
            else:
                self._refuse((*key_path, key), "is not a known key", suggest(key, known))
        return fields

    def drawings_in(self, block: dict[str, Data], key_path: KeyPath, *of: str) -> Iterator[dict[str, str]]:
        for key, written in block.items():
            name, _, part = key.partition(".")
            if name == DRAWING:
                yield from self._drawings(written, (*key_path, key), (*of, part))

    def _drawings(self, written: Data, key_path: KeyPath, of: tuple[str, ...]) -> Iterator[dict[str, str]]:
        if isinstance(written, dict):
            for part, numbers in written.items():
                if numbers is None:
                    self._refuse((*key_path, part), "has no drawing number", _A_DRAWING)
                yield from self._drawings(numbers, (*key_path, part), (*of, part))
        elif isinstance(written, list):
            for index, number in enumerate(written):
                yield from self._drawings(number, (*key_path, index), of)
        elif written and written.strip():
            yield {"number": written.strip(), "of": ", ".join(filter(None, of))}

    def notes(self, written: Data, key_path: KeyPath) -> Iterator[str]:
        if isinstance(written, list):
            for index, note in enumerate(written):
                yield from self.notes(note, (*key_path, index))
        elif isinstance(written, dict):
            # To YAML, a note with a colon in it is a key and its value.
            for start, rest in written.items():
                text = read_text(self._document, rest, (*key_path, start), self._problems)
                yield f"{start}: {text}".strip()
        elif written and written.strip():
            yield written.strip()

    def revisions(self, written: Data, key_path: KeyPath) -> list[dict[str, str]]:
        if isinstance(written, str):
            self._refuse(key_path, "must be a list of revisions", f"{_A_REVISION}. The current one is `revision`.")
        history: dict[str, dict[str, str]] = {}
        for path, entry in _entries(written, key_path):
            if not isinstance(entry, dict):
                self._refuse(path, "has an entry that is not a revision", _A_REVISION)
            elif not (revision := self._revision(entry, path))["revision"]:
                self._refuse(path, "has an entry without its `revision`", _A_REVISION)
            elif history.setdefault(revision["revision"], revision) is not revision:
                self._refuse(path, f"has revision {revision['revision']} twice", "Keep one of them.")
        return list(history.values())

    def _revision(self, entry: dict[str, Data], key_path: KeyPath) -> dict[str, str]:
        read = dict.fromkeys(REVISION_FIELDS, "")
        for typed, written in entry.items():
            here, field = (*key_path, typed), _FIELD_NAMED.get(fold_word(typed))
            if field is None:
                quotes = " Inside braces, put quotes round a text that has a comma." if written is None else ""
                self._refuse(here, "is not a key of a revision", suggest(typed, REVISION_FIELDS) + quotes)
            elif read[field]:
                self._refuse(here, "is stated twice", f"Keep one of them. Both are read as {field}.")
            else:
                read[field] = read_text(self._document, written, here, self._problems).strip()
        return read


def _entries(history: Data, key_path: KeyPath) -> Iterator[tuple[KeyPath, Data]]:
    """Yields the entries of a history that is a list, a single entry, or a mapping by revision."""
    if isinstance(history, list):
        yield from (((*key_path, index), entry) for index, entry in enumerate(history))
    elif isinstance(history, dict) and any(fold_word(key) in _FIELD_NAMED for key in history):
        yield key_path, history
    elif isinstance(history, dict):
        for revision, entry in history.items():
            fields = entry if isinstance(entry, dict) else {"description": entry}
            # Spelled as no one would, so that an entry which names a second revision is refused.
            yield (*key_path, revision), {"revision ": revision, **fields}
