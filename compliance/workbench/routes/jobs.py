"""Starts the slow jobs, and hands over what they make."""

import io
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, request, send_file

from compliance.api import report_layout
from compliance.errors import InputError
from compliance.linking.stages import stage_and_key
from compliance.workbench import tasks, views
from compliance.workbench.changes import with_note
from compliance.workbench.drafts import Draft
from compliance.workbench.form import hints_of
from compliance.workbench.jobs import Job, Outcome, Task
from compliance.workbench.plot import plot
from compliance.workbench.rendering import render
from compliance.workbench.routes.requests import (
    Answer,
    current_session,
    posted_form,
)
from compliance.workbench.submission import file_name, hidden_fields

_POLL_SECONDS = 0.25

routes = Blueprint("jobs", __name__)


@routes.post("/jobs/<any(html, pdf, size, plot):kind>")
def start_job(kind: str) -> Answer:
    """Starts a report, a search or a plot of the design as it is on the page."""
    session, submission = current_session(), posted_form()
    with session.lock:
        view = views.View(session, submission)
    if not view.rated:
        return {"notice": render("note", text="The design has a fault. Correct that first.")}
    source, rules, name = session.source(view.draft), session.rules, request.form.get(":key", "")
    if kind == "plot":
        now = view.entries.values.get(name) or request.form.get(":now", "")
        return started("Plotting", partial(plot, source, rules, name, request.form.get(":values", "").strip(), now))
    if kind == "size":
        stage, key = stage_and_key(name)
        goal = hints_of(session.catalogue).sizes.get(key) or abort(400)
        return started("Sizing", partial(tasks.size, source, rules, goal, stage))
    posted = {option: request.form.get(f":{option}") for option in ("units", "paper", "detail")}
    options: dict[str, Any] = {option: typed for option, typed in posted.items() if typed}
    layout = report_layout(view.rated.design, **options)
    if examples := view.examples():
        note = f"These inputs are the example values of a starter, and were not confirmed. {'; '.join(examples)}."
        with session.lock:
            source = replace(source, text=with_note(source.text, note, session.catalogue))
    return started("Making the report", partial(tasks.report, source, rules, f".{kind}", layout, examples))


@routes.get("/jobs/<int:number>")
def job_state(number: int) -> Answer:
    """Tells how far a job has come, after waiting a moment for its end; or gives its outcome."""
    job = _job(number)
    if not job.ended.wait(_POLL_SECONDS):
        return {"job": number, "progress": job.progress}
    if isinstance(job.result, InputError):
        raise job.result
    if not (outcome := job.result):
        return {}
    where = "plot" if outcome.template == "plot" else "notice"
    answer: Answer = {where: render(outcome.template, **outcome.context), "changes": outcome.changes}
    if outcome.file:
        answer["file"] = f"jobs/{number}/file"
    if outcome.design:
        name = Path(file_name(outcome.design[0]).strip("<>") or "design").with_suffix(".yaml").name
        answer["open"] = hidden_fields(current_session().opened(Draft(outcome.design[1], name)))
        answer["isImported"] = outcome.template == "imported"
    return answer


@routes.get("/jobs/<int:number>/file")
def job_file(number: int) -> Response:
    """Hands over the file that a job has made. It is never shown here, so a report keeps its own policy."""
    outcome = _job(number).result
    name, content = (outcome.file if isinstance(outcome, Outcome) else None) or abort(404)
    return send_file(io.BytesIO(content), as_attachment=True, download_name=name)


@routes.post("/jobs/cancel")
def cancel_job() -> Answer:
    """Ends the job that is running."""
    current_session().jobs.cancel()
    return {}


def started(title: str, task: Task) -> Answer:
    """Starts a job, and gives the answer by which the page follows it."""
    if job := current_session().jobs.start(title, task):
        return {"job": job.number, "progress": title}
    return {"notice": render("note", text="Another job is still running. Wait for it, or cancel it.")}


def _job(number: int) -> Job:
    job = current_session().jobs.latest
    return job if job and job.number == number else abort(404)
