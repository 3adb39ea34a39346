"""Serves the page, and what it loads."""

import time

from flask import Blueprint, Response, abort, request

from compliance.bundled import TEMPLATES
from compliance.errors import InputError
from compliance.workbench import views
from compliance.workbench.rendering import ASSETS, render, style_sheet
from compliance.workbench.routes.files import save
from compliance.workbench.routes.requests import Answer, current_session, posted_digest, posted_form, refuse_unwritten

routes = Blueprint("page", __name__)


@routes.get("/")
def page() -> str:
    """Shows the latest draft."""
    session = current_session()
    with session.lock:
        draft, digest = session.current()
    notice = render("restored", file=session.file) if session.is_restored else ""
    session.is_restored = False
    return views.page(session, draft, digest, notice)


@routes.post("/")
def page_without_script() -> str:
    """Takes the form as a browser posts it by itself, and saves it if that button was pressed."""
    session, submission = current_session(), posted_form()
    answer: Answer = {}
    try:
        refuse_unwritten(submission)
        answer = save() if ":save" in request.form else {}
    except InputError as error:
        answer["notice"] = render("refusal", problems=error.problems)
    session.keep(submission.draft, digest := answer.get("digest", posted_digest()), time.time())
    return views.page(session, submission.draft, digest, answer.get("notice", ""))


@routes.get("/styles.css")
def styles() -> Response:
    """Serves the style sheet."""
    return Response(style_sheet(), mimetype="text/css")


@routes.get("/assets/<name>")
def asset(name: str) -> Response:
    """Serves a script, the icon or a font. The name only picks among the package's own files."""
    files = {path.name: path for path in (*ASSETS.iterdir(), *(TEMPLATES / "fonts").glob("*.woff2"))}
    # Not guessed, since Windows may have scripts registered as plain text.
    kinds = {".js": "text/javascript", ".svg": "image/svg+xml", ".woff2": "font/woff2"}
    path = files.get(name) or abort(404)
    return Response(path.read_bytes(), mimetype=kinds.get(path.suffix))
