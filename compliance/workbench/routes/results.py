"""Answers what is typed with results."""

import json
import math
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

from flask import Blueprint, request

from compliance.workbench import views
from compliance.workbench.rendering import render
from compliance.workbench.routes.requests import Answer, current_session, posted_digest, posted_form

routes = Blueprint("results", __name__)


@routes.post("/margins")
def margins() -> Answer:
    """Answers a change with the verdict, the margins and the assumptions; and with a new form, if it needs one."""
    received, session, submission, digest = time.time(), current_session(), posted_form(), posted_digest()
    # The disk works while the design is rated, and is done before the page shows the result.
    with ThreadPoolExecutor(1) as keeping, session.lock:
        keeping.submit(session.keep, submission.draft, digest, received)
        view = views.View(session, submission)
        answer = view.margins(_safeties_before())
        has_new_shape = view.rated and view.keys.shape != request.form.get(":shape")
        # A new form would lose an entry that could not be written into the text.
        if (has_new_shape or submission.needs_form or ":redraw" in request.form) and not submission.refused:
            answer["form"] = view.drawn_form()
    draft = submission.draft
    is_saved = session.is_saved(draft, digest) and not submission.refused
    answer |= {"text": draft.text, "name": draft.name, "examples": draft.examples, "isReadable": view.is_readable}
    answer |= {"isSaved": is_saved, "state": render("file-state", draft=draft, is_saved=is_saved, session=session)}
    return answer


@routes.post("/details")
def details() -> Answer:
    """Gives the rest of the results."""
    with current_session().lock:
        return views.View(current_session(), posted_form()).details(_safeties_before())


@routes.post("/working")
def working() -> Answer:
    """Gives the working of one value or check."""
    with current_session().lock:
        return {"html": views.View(current_session(), posted_form()).working(request.form[":target"])}


def _safeties_before() -> dict[str, float]:
    with suppress(ValueError, AttributeError, TypeError, RecursionError, OverflowError):
        posted = {key: float(value) for key, value in json.loads(request.form.get(":before", "{}")).items()}
        return {key: value for key, value in posted.items() if math.isfinite(value)}
    return {}
