"""Reads what all routes need of a request."""

from typing import Any, cast

from flask import current_app, request

from compliance.errors import InputError
from compliance.workbench.session import Session
from compliance.workbench.submission import Submission, read_submission

LARGEST_UPLOAD = 30_000_000

# What a route gives the page's script. Each part may be absent.
Answer = dict[str, Any]


def current_session() -> Session:
    """Returns the state of the server."""
    return cast("Session", current_app.config["SESSION"])


def posted_form() -> Submission:
    """Reads the design that the request brings."""
    with current_session().lock:
        return read_submission(request.form, current_session().catalogue)


def posted_digest() -> str:
    """Returns the digest that the named file had when the page last read or wrote it."""
    return request.form.get(":digest", "")


def refuse_unwritten(submission: Submission) -> None:
    """Raises `InputError` if something that was typed could not be written into the text."""
    if submission.refused:
        raise InputError(*(fault.problem for fault in submission.refused))
