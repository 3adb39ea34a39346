"""Makes the parts of the page for a draft. Each is HTML, under the id of the element that it fills."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from typing import Any

from markupsafe import Markup

from compliance.authoring.starters import starters
from compliance.catalogue.materials import material_catalogue
from compliance.catalogue.rulesets import Catalogue
from compliance.design.inputs import prefix_of
from compliance.design.model import ACCEPTANCE
from compliance.errors import InputError
from compliance.presentation import train
from compliance.presentation.planetary import planetary_stages
from compliance.presentation.units import AS_RECORDED
from compliance.presentation.values import MethodValues, value_entry
from compliance.presentation.working import workings
from compliance.record_types import Record
from compliance.reporting.figures.canvas import Drawing
from compliance.reporting.figures.catalogue import draw
from compliance.reporting.figures.planetary import front_view
from compliance.reporting.figures.train import diagram
from compliance.reporting.html.typesetting import Printer
from compliance.workbench import form, markup
from compliance.workbench.assumptions import assumptions
from compliance.workbench.bars import bars, safeties
from compliance.workbench.drafts import Draft
from compliance.workbench.entries import entries_of
from compliance.workbench.faults import Fault, placed
from compliance.workbench.keys import LOGO, DesignKeys
from compliance.workbench.placeholders import placeholders
from compliance.workbench.rating import Rated, rated
from compliance.workbench.rendering import render
from compliance.workbench.session import Session
from compliance.workbench.submission import Submission, hidden_fields
from compliance.workbench.working import working_context


class View:
    """A draft as the page shows it. It has either faults or results."""

    def __init__(self, session: Session, submission: Submission) -> None:
        self._session, self._changed, self.draft = session, submission.changed, submission.draft
        self.faults: list[Fault] = list(submission.refused)
        self.rated: Rated | None = None
        catalogue = session.catalogue
        try:
            self.entries, self.is_readable = entries_of(self.draft.text, catalogue), True
        except InputError:
            self.entries, self.is_readable = entries_of("", catalogue), False
        self.keys = DesignKeys(self.entries, catalogue)
        try:
            found = rated(session.source(self.draft), catalogue)
            self.rated = None if self.faults else found
        except InputError as error:
            self.faults += placed(error.problems, self.entries, self.keys, submission.changed)

    def margins(self, before: Mapping[str, float]) -> dict[str, Any]:
        """Makes what answers a change at once: the verdict, the bars and the assumptions, or the faults."""
        context = self._context
        messages: dict[str, str] = {}
        for fault in self.faults:
            for name in fault.fields:
                messages[name] = messages.get(name, "") + render("fault", fault=fault, name=name, **context)
        parts = {"faults": render("faults", faults=self.faults, **context)}
        parts["examples"] = render("examples", main=self._main_fields, **context) if self.draft.examples else ""
        answer = {"parts": parts, "faults": messages, "notes": self._left_over(), "rated": bool(self.rated)}
        if not self.rated:
            parts["verdict"] = render("verdict", record=None)
            return answer
        record = self.rated.margins
        parts["verdict"] = render("verdict", record=record, **context)
        parts |= self._ranged_parts(self.rated, record, before)
        return answer | {"safeties": safeties(record), "verdict": record["verdict"]}

    def details(self, before: Mapping[str, float]) -> dict[str, Any]:
        """Makes what takes the trace: the figures, the reasons, the comparison, and what stands in the empty fields."""
        if not self.rated:
            return {"parts": {}, "placeholders": {}, "notes": {}}
        record = self.rated.record
        context = self._traced_context(record) | {
            "notices": self.rated.notices,
            "doubt": self.rated.design.written.doubt,
        }
        parts = {name: render(name, **context) for name in ("findings", "claims", "comparison", "main-values")}
        if "sensitivity" not in self.rated.margins:
            parts |= self._ranged_parts(self.rated, record, before)
        elif not all(method["decides"] for method in record["methods"].values()):
            parts["cross-checks"] = render("cross-checks", **self._with_bars(self.rated, record, before))
        parts["mesh"] = render("mesh", drawings=dict(_drawings(record)), **context)
        return {"parts": parts, "placeholders": placeholders(self.rated, self.keys), "notes": self._notes(record)}

    def working(self, target: str) -> str:
        """Makes the working of a value or a check."""
        if not (self.rated and (context := working_context(self.rated, target))):
            return render("no-working")
        return render("working", **self._traced_context(self.rated.record), **context)

    def examples(self) -> list[str]:
        """Words each input that still holds a starter's value."""
        values = self.entries.values
        return [f"{self.keys.label(name)}: {values[name]}" for name in self.draft.examples if name in values]

    def drawn_form(self, **filled: Any) -> str:
        """Draws the form. Without a script to fill them in, it needs the `faults`, `notes` and `placeholders`."""
        catalogue = self._session.catalogue
        # A field that is on the page stays there when it is emptied.
        shown = tuple(dict.fromkeys(key for key in (*self.draft.shown, *self.entries.values) if self.keys.find(key)))
        return render(
            "form",
            tabs=self._tabs if self.is_readable else [],
            methods=form.method_choices(self.entries, self.keys, catalogue) if self.is_readable else [],
            hidden=hidden_fields(replace(self.draft, shown=shown)) | {":shape": self.keys.shape},
            entries=self.entries,
            **{"faults": {}, "notes": {}, "placeholders": {}} | filled | self._context,
        )

    def _ranged_parts(self, rated: Rated, record: Record, before: Mapping[str, float]) -> dict[str, str]:
        """Makes the parts that show what the assumptions do, as far as the record has that yet."""
        context = self._with_bars(rated, record, before)
        parts = {name: render(name, **context) for name in ("conclusion", "margins", "cross-checks")}
        if "sensitivity" in record:
            parts["assumptions"] = render("assumptions", listed=assumptions(record, rated.design, self.keys), **context)
        return parts

    def _with_bars(self, rated: Rated, record: Record, before: Mapping[str, float]) -> dict[str, Any]:
        listed = bars(record, rated.units, before)
        return self._context | {"record": record, "bars": listed, "awaits_ranges": record is rated.margins}

    @cached_property
    def _tabs(self) -> list[form.Tab]:
        return form.tabs(self.entries, self.keys, self.draft.shown, self._session.catalogue)

    @cached_property
    def _main_fields(self) -> set[str]:
        groups = (group for tab in self._tabs for group in tab.groups if not group.is_folded)
        return {field.name for group in groups for field in group.fields}

    @cached_property
    def _context(self) -> dict[str, Any]:
        units = self.rated.units if self.rated else AS_RECORDED
        return {
            "draft": self.draft,
            "units": units,
            "field_link": partial(markup.field_link, keys=self.keys),
            "sentence": partial(markup.sentence, keys=self.keys, units=units),
        }

    def _traced_context(self, record: Record) -> dict[str, Any]:
        work = workings(record, Printer, self._context["units"])
        return self._context | {
            "record": record,
            "lack": partial(markup.lack, record=record, keys=self.keys, units=self._context["units"]),
            "value_entry": partial(value_entry, record),
            "symbol": lambda entry: Markup(work(entry).symbol()),
            "result": lambda entry: Markup(work(entry).plain_result()),
        }

    def _notes(self, record: Record) -> dict[str, str]:
        """Words what should be known of a stated value that is no fault."""
        unused = render("note", text="Not used by these methods, for this design.")
        notes = {name: unused for name, entry in record["inputs"].items() if not entry["values"]}
        if LOGO in self.entries.values and not self.draft.is_named_file:
            notes[LOGO] = render("note", text="Left out of reports, since this design has no folder.")
        return notes | self._left_over()

    def _left_over(self) -> dict[str, str]:
        """Points out what a change has left in force: a former material's properties, or the method that decided."""
        notes = {}
        for name in self._changed:
            if (key := self.keys.find(name)) and key.names_material and name in self.entries.values:
                beside = (other for other in self.entries.values if other.startswith(prefix_of(name)))
                if left := {other: self.entries.values[other] for other in beside if other not in self._changed}:
                    notes[name] = render("left-over", left=left, name=name, **self._context)
        former = self._changed.get(ACCEPTANCE, "")
        if self.rated and former in self.entries.listed_methods() and self._is_cross_check(former):
            notes[ACCEPTANCE] = render("still-running", method=self.keys.rulesets("")[former])
        return notes

    def _is_cross_check(self, method: str) -> bool:
        return any(method in inputs.cross_checks for inputs in self.keys.pairs.values())


def page(session: Session, draft: Draft, digest: str = "", notice: str = "") -> str:
    """Renders the whole page, with the results in it."""
    with session.lock:
        view = View(session, Submission(draft))
        margins, details = view.margins({}), view.details({})
        filled = {"faults": margins["faults"], "notes": details["notes"], "placeholders": details["placeholders"]}
        return render(
            "page",
            draft=draft,
            digest=digest,
            session=session,
            is_saved=session.is_saved(draft, digest),
            is_readable=view.is_readable,
            notice=Markup(notice),
            verdict=margins.get("verdict", ""),
            form=Markup(view.drawn_form(**filled)),
            parts={name: Markup(html) for name, html in (margins["parts"] | details["parts"]).items()},
            safeties=json.dumps(margins.get("safeties", {})),
            starters=starters(session.catalogue),
            materials=_materials(session.catalogue),
        )


def _drawings(record: Record) -> Iterator[tuple[str, Drawing]]:
    """Yields the first figure of each stage that can be drawn, and under an empty name that of a whole train."""
    if train.stages(record) and (whole := diagram(record)):
        yield "", whole
    drawn: set[str] = set()
    for stage in planetary_stages(record):
        if view := front_view(stage):
            drawn.update(stage.meshes)
            yield stage.name, view
    for key, method in record["methods"].items():
        for name in method["figures"]:
            if method["stage"] not in drawn and (drawing := draw(name, MethodValues.of(record, key))):
                drawn.add(method["stage"])
                yield method["stage"], drawing


@lru_cache(maxsize=1)
def _materials(catalogue: Catalogue) -> list[tuple[str, str, str]]:
    """Lists each material's name, what it is, and the other words by which it is found."""
    listed = []
    for material in material_catalogue(catalogue).listed:
        figures = [part.typed for part in material.properties if part.group][:1]
        words = " ".join([*material.names[1:], material.kind.replace("-", " ")])
        listed.append((material.name, ", ".join([material.spec.title, *figures]), words))
    return listed
