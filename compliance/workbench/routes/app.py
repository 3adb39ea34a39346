"""Puts the routes together. Errors are answered here and nowhere else."""

import sys

from flask import Flask
from werkzeug.exceptions import HTTPException

from compliance.errors import InputError, Place, Problem
from compliance.parsing.files import LARGEST_FILE
from compliance.workbench.rendering import render
from compliance.workbench.routes import files, jobs, page, results
from compliance.workbench.routes.requests import Answer
from compliance.workbench.session import Session

# A design at its limit, with each byte escaped, and the fields.
_LARGEST_FORM = 4 * LARGEST_FILE


def create_app(session: Session) -> Flask:
    """Makes the application. It must be served behind a `Guard`."""
    app = Flask(__name__, static_folder=None)
    app.config |= {"SESSION": session, "MAX_CONTENT_LENGTH": _LARGEST_FORM, "MAX_FORM_MEMORY_SIZE": _LARGEST_FORM}
    for module in (page, results, files, jobs):
        app.register_blueprint(module.routes)
    app.register_error_handler(Exception, _refuse)
    return app


def _refuse(error: Exception) -> HTTPException | Answer | tuple[Answer, int]:
    """Answers an error with a message, and never with a traceback or a verdict."""
    if isinstance(error, HTTPException):
        return error
    if isinstance(error, InputError):
        return {"notice": render("refusal", problems=error.problems)}
    print(f"Internal error, so there is no verdict: {error!r}\n  Please report it, with the files.", file=sys.stderr)
    problem = Problem(Place("Internal error"), repr(error), "Please report it, with the design.")
    return {"notice": render("refusal", problems=[problem])}, 500
