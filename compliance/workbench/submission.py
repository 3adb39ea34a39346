"""Reads what the page posts: the text that its form was drawn from, and what has been typed since.

Fields go by their design keys. All else starts with a colon, which no key does.
"""

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

from werkzeug.datastructures import MultiDict
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge

from compliance.catalogue.rulesets import Catalogue
from compliance.errors import InputError, Place, Problem, UnplacedError
from compliance.parsing.files import LARGEST_FILE, visible_text, with_plain_breaks
from compliance.workbench.changes import with_last_stage_again, with_methods, with_value
from compliance.workbench.drafts import Draft
from compliance.workbench.entries import METHODS, Entries, entries_of
from compliance.workbench.faults import Fault
from compliance.workbench.form import chosen_methods
from compliance.workbench.keys import DesignKeys

_MOST_CHANGES = 500

Posted = MultiDict[str, str]


@dataclass(frozen=True)
class Submission:
    """A posted form, with its changes written into the text."""

    draft: Draft
    # The keys that differ from the text that the form was drawn from, with what they held there.
    changed: Mapping[str, str] = field(default_factory=dict)
    # The entries that could not be written.
    refused: tuple[Fault, ...] = ()
    # Whether the text now states more or less than the fields show.
    needs_form: bool = False


def hidden_fields(draft: Draft) -> dict[str, str]:
    """Gives the fields by which a form carries its draft."""
    return {
        ":text": draft.text,
        ":name": draft.name,
        ":is-named-file": "true" if draft.is_named_file else "",
        ":examples": " ".join(draft.examples),
        ":shown": " ".join(draft.shown),
    }


def read_submission(posted: Posted, catalogue: Catalogue) -> Submission:
    """Applies the fields, then the ticks of the methods, and then what a button sets."""
    draft = Draft(
        with_plain_breaks(visible_text(posted[":text"])),
        file_name(posted.get(":name", "")),
        bool(posted.get(":is-named-file")),
        tuple(posted.get(":examples", "").split()),
        tuple(posted.get(":shown", "").split()[-_MOST_CHANGES:]),
    )
    if len(draft.text) > LARGEST_FILE:
        raise RequestEntityTooLarge
    try:
        entries = entries_of(draft.text, catalogue)
    except InputError:
        return Submission(draft)
    changes = {key: text for key, text in _fields(posted) if _is_a_change(key, text, entries)}
    changes |= dict(_set_by_buttons(posted))
    if len(changes) > _MOST_CHANGES:
        raise RequestEntityTooLarge
    text, refused = draft.text, []
    for key, value in changes.items():
        try:
            text = with_value(text, key, value, catalogue)
        except UnplacedError as error:
            refused.append(Fault(Problem(Place(draft.name, key=key), error.cause, error.remedy), (key,)))
    text = _with_ticked_methods(entries_of(text, catalogue), posted, catalogue)
    if ":add-stage" in posted:
        text = with_last_stage_again(text, catalogue)
    values = entries_of(text, catalogue).values
    # A table is rewritten with a unit in each cell, and still says what was typed.
    as_typed = {
        **entries.values,
        **{key: values.get(key, "") if "\n" in text else text for key, text in changes.items()},
    }
    return Submission(
        replace(
            draft, text=text, examples=tuple(key for key in draft.examples if key in values and key not in changes)
        ),
        {key: entries.values.get(key, "") for key in changes},
        tuple(refused),
        needs_form=any(values.get(key, "") != as_typed.get(key, "") for key in {**values, **as_typed}),
    )


def _is_a_change(key: str, text: str, entries: Entries) -> bool:
    """Tells whether a field differs from the text. An empty one may also stand for a group, or a listed method."""
    is_group = key in entries.origins or key.removeprefix(f"{METHODS}.") in entries.listed_methods()
    return text != entries.values.get(key, "") or (not text and is_group and key not in entries.others)


def file_name(typed: str) -> str:
    """Keeps of a name what can stand in a message and in a download. It is never opened."""
    name = typed.replace("\\", "/").rpartition("/")[2]
    return "".join(filter(str.isprintable, name))[-120:].strip() or "design.yaml"


def _fields(posted: Posted) -> Iterator[tuple[str, str]]:
    return (
        (key, with_plain_breaks(visible_text(text)).strip())
        for key, text in posted.items()
        if key != METHODS and key[:1] != ":"
    )


def _set_by_buttons(posted: Posted) -> Iterator[tuple[str, str]]:
    for text in posted.getlist(":set"):
        changes = None
        with suppress(ValueError, RecursionError):
            changes = json.loads(text)
        if not (isinstance(changes, dict) and all(isinstance(value, str) for value in changes.values())):
            raise BadRequest
        yield from changes.items()


def _with_ticked_methods(entries: Entries, posted: Posted, catalogue: Catalogue) -> str:
    before, now = posted.get(":methods", "").split(), posted.getlist(METHODS)
    if ":methods" not in posted or set(before) == set(now):
        return entries.text
    kept = [
        method
        for method in chosen_methods(entries, DesignKeys(entries, catalogue))
        if method in now or method not in before
    ]
    return with_methods(entries.text, [*kept, *(method for method in now if method in catalogue.methods)], catalogue)
