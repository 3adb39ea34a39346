"""Saves, reloads and opens designs."""

import time
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from flask import Blueprint, request

from compliance.errors import InputError, Place, UnplacedError, errors_at
from compliance.importing.formats import is_for_import
from compliance.importing.source import Source
from compliance.parsing.files import LARGEST_FILE
from compliance.workbench import tasks
from compliance.workbench.design_file import ChangedOnDisk, Version
from compliance.workbench.drafts import Draft
from compliance.workbench.merging import differing_keys, merged
from compliance.workbench.rendering import render
from compliance.workbench.routes.jobs import started
from compliance.workbench.routes.requests import (
    LARGEST_UPLOAD,
    Answer,
    current_session,
    posted_digest,
    posted_form,
    refuse_unwritten,
)
from compliance.workbench.session import Session
from compliance.workbench.submission import file_name, hidden_fields
from compliance.workbench.tables import as_table, list_spec, rows_in

routes = Blueprint("files", __name__)


@routes.post("/save")
def save() -> Answer:
    """Writes the named file, unless it was changed on disk. Any other design is handed over as a download."""
    session, submission = current_session(), posted_form()
    draft, file = submission.draft, session.file
    refuse_unwritten(submission)
    if not (file and draft.is_named_file) or ":as-download" in request.form:
        return {
            "download": {"name": draft.name, "text": draft.text},
            "notice": render("downloaded", name=draft.name, examples=draft.examples),
        }
    with session.lock, errors_at(Place(draft.name)):
        try:
            version = session.noted(file.save(draft.text, posted_digest()))
        except ChangedOnDisk:
            return {"notice": _conflict(session, draft)}
    session.keep(draft, version.digest, time.time())
    return {"digest": version.digest, "notice": render("saved", examples=draft.examples)}


@routes.post("/reload")
def reload() -> Answer:
    """Opens the named file as it is now. With `:if-changed`, only if it has changed and nothing would be lost."""
    session = current_session()
    with session.lock:
        if ":if-changed" not in request.form:
            draft, digest = session.fresh()
            session.discard(posted_form().draft)
            return _opening(draft, "It is open afresh.") | {"digest": digest}
        if not (session.is_saved(posted_form().draft, posted_digest()) and session.has_changed(posted_digest())):
            return {}
        draft, digest = session.fresh()
    return _opening(draft, "It was changed on disk, and has been read again.") | {"digest": digest}


@routes.post("/back")
def back() -> Answer:
    """Goes back from a copy to the named file, with the changes to it that were not saved."""
    with current_session().lock:
        draft, digest = current_session().named_draft()
    return _opening(draft, "") | {"digest": digest}


@routes.post("/merge")
def merge() -> Answer:
    """Makes the page's changes in the file as it is now, without saving it."""
    session, ours = current_session(), posted_form().draft
    with session.lock, errors_at(Place(ours.name)):
        theirs, digest = session.fresh()
        if (text := _merged(session, ours, theirs.text)) is None:
            raise UnplacedError("cannot be merged", "Download your version, and join the two in an editor.")
    return _opening(replace(ours, text=text), "Both sets of changes are here. Look them over, and save.") | {
        "digest": digest
    }


@routes.post("/new")
def new() -> Answer:
    """Opens a starter."""
    is_edited = not current_session().can_reopen(posted_form().draft, posted_digest())
    with current_session().lock:
        return _opening(current_session().starter(request.form[":kind"]), "A new design." if is_edited else "")


@routes.post("/open")
def open_upload() -> Answer:
    """Takes a file that is dropped on the page: a design, a table for the list `key`, a report or another program's."""
    request.max_content_length = LARGEST_UPLOAD
    session, content, name = current_session(), request.get_data(), file_name(request.args.get("name", ""))
    with session.lock, errors_at(Place(name)):
        if spec := list_spec(key := request.args.get("key", ""), session.catalogue):
            if len(content) > LARGEST_FILE:
                raise UnplacedError("is larger than the limit of 1 MB", "Keep only the table in it.")
            said = "Its rows are now in the design."
            return {
                "changes": {key: as_table(rows_in(content, name, spec)) or ""},
                "notice": render("opened", name=name, said=said),
            }
    if is_for_import(content, name):
        return _importing(content, name)
    if tasks.looks_like_a_report(content):
        return started("Verifying", partial(tasks.verify, content, name, session.rules))
    with errors_at(Place(name)):
        if len(content) > LARGEST_FILE or not name.lower().endswith((".yaml", ".yml", ".json", ".txt")):
            remedy = "Open a YAML design of up to 1 MB, a report, a KISSsoft file or a REXS model."
            raise UnplacedError("is neither a design nor a report", remedy)
    version = Version.of(content, Path(name))
    doubt = " Its code page was guessed, so check its letters." if version.doubt else ""
    return _opening(session.opened(Draft(version.text, name)), f"It is open as a copy, which Save downloads.{doubt}")


def _importing(content: bytes, name: str) -> Answer:
    """Starts an import. A printout comes in the same body as its calculation, from the position `printout-at`."""
    printout, start = request.args.get("printout"), request.args.get("printout-at", 0, type=int)
    sources = [Source(name, content[:start]), Source(file_name(printout), content[start:])] if printout else []
    part = request.args.get("part", 0, type=int)
    task = partial(tasks.imported, sources or [Source(name, content)], current_session().rules, part)
    return started("Importing", task)


def _opening(draft: Draft, said: str) -> Answer:
    return {"open": hidden_fields(draft), "notice": render("opened", name=draft.name, said=said) if said else ""}


def _merged(session: Session, ours: Draft, theirs: str) -> str | None:
    with suppress(InputError, UnplacedError):
        if base := session.versions.get(posted_digest()):
            return merged(base.text, ours.text, theirs, session.catalogue)
    return None


def _conflict(session: Session, ours: Draft) -> str:
    theirs, changes = session.fresh()[0].text, {}
    with suppress(InputError, KeyError):
        base = session.versions[posted_digest()].text
        mine = differing_keys(base, ours.text, session.catalogue)
        on_disk = differing_keys(base, theirs, session.catalogue)
        changes = {key: (typed, mine[key][1] if key in mine else None) for key, (_, typed) in on_disk.items()}
    return render("conflict", name=ours.name, changes=changes, can_merge=_merged(session, ours, theirs) is not None)
