"""The slow jobs: a report, the search for a size, an import, and the verification of a stored report.

Each imports what it needs, so that the server itself stays without NumPy and the PDF libraries.
"""

import json
from collections.abc import Sequence
from pathlib import Path, PurePath

from compliance.catalogue.rulesets import Catalogue, open_catalogue
from compliance.design.editing import edited
from compliance.errors import InputError, Place, Problem
from compliance.importing.formats import drafts_from, format_of
from compliance.importing.source import Source as ImportSource
from compliance.linking.stages import stage_and_key
from compliance.parsing.rewriting import with_entry
from compliance.presentation.units import SYSTEMS
from compliance.progress import LISTENER
from compliance.record_types import StoredDesign
from compliance.reporting.layout import Layout
from compliance.value_ids import ValueId
from compliance.workbench.changes import with_value
from compliance.workbench.entries import entries_of
from compliance.workbench.form import is_design_data
from compliance.workbench.jobs import Outcome
from compliance.workbench.keys import DesignKeys
from compliance.workbench.merging import differing_keys
from compliance.workbench.opening import Source
from compliance.workbench.tables import as_table, list_spec


def report(source: Source, rules: Sequence[Path], suffix: str, layout: Layout, examples: Sequence[str]) -> Outcome:
    """Makes the report of a design. `examples` are the inputs of which to warn that they are a starter's."""
    from compliance.reporting.pdf.second_process import head_start

    name = PurePath(source.name).stem + suffix
    with head_start([Path(name)], layout.detail, None):
        from compliance.reporting.files import RENDERERS
        from compliance.reporting.record import report_record

        record = report_record(source.design(open_catalogue(rules)))
        LISTENER.get()("Laying out the report")
        return Outcome("reported", {"name": name, "examples": examples}, (name, RENDERERS[suffix](record, layout)))


def size(source: Source, rules: Sequence[Path], goal: str, stage: str) -> Outcome:
    """Finds the least standard size that passes, and the changes that state it."""
    from compliance.sizing import search
    from compliance.sizing.request import read_request

    catalogue = open_catalogue(rules)
    design = source.design(catalogue)
    sizing = search.size(read_request(design, goal, {}, (), stage or None), 1)
    changes: dict[str, str] = {}
    if sizing.winner:
        # Both have been through the same editing, which also drops the drawing numbers and the signatures.
        before, after = (one.written.text or "" for one in (edited(design, {}), sizing.winner))
        differing = differing_keys(before, after, catalogue)
        changes = {key: typed for key, (_, typed) in differing.items() if is_design_data(key)}
    keys = DesignKeys(entries_of(source.text, catalogue), catalogue)
    labels = {name: keys.label(name) for name in (*changes, sizing.record["size"]["key"])}
    context: dict[str, object] = {
        "sizing": sizing.record,
        "changes": changes,
        "labels": labels,
        "units": SYSTEMS[design.units],
    }
    nearest = sizing.record["nearest"]
    method, check = ValueId.parse((nearest["governing"] if nearest else None) or "")
    checks = design.rulesets[method].checks if method in design.rulesets else ()
    context["governing"] = next((found.spec.title for found in checks if found.name == check), "")
    return Outcome("sized", context, changes=changes)


def imported(sources: Sequence[ImportSource], rules: Sequence[Path], part: int) -> Outcome:
    """Makes a design of another program's file and perhaps its printout; of a model of several parts, this one."""
    from compliance.importing.trial import completed
    from compliance.importing.writing import HEADINGS

    drafts = dict(enumerate(drafts_from(*sources)))
    draft, name = drafts.pop(part, None) or drafts.pop(0), f"{sources[0].stem}{f'-{part + 1}' if part else ''}.yaml"
    design = completed(draft, sources, open_catalogue(rules), name)
    context = {
        "title": draft.title,
        "remarks": {heading: said for kind, heading in HEADINGS.items() if (said := draft.remarks_of(kind))},
        "takes_printout": format_of(sources[0].content) == "kisssoft" and len(sources) == 1,
        "other_parts": {number: other.title for number, other in drafts.items()},
    }
    return Outcome("imported", context, design=(name, design.text))


def looks_like_a_report(content: bytes) -> bool:
    """Tells a report or a record from a design, which may be JSON too."""
    text = content.decode(json.detect_encoding(content), errors="replace").lstrip()
    return text.startswith(("%PDF", "<")) or (text.startswith("{") and '"verdict"' in text and '"methods"' in text)


def verify(content: bytes, name: str, rules: Sequence[Path]) -> Outcome:
    """Verifies a stored report or record, and takes its design out."""
    from compliance.audit import outcome, verification
    from compliance.audit.recomputing import standings
    from compliance.audit.stored import stored_file

    if not (stored := stored_file(content, Path(name))):
        remedy = "Drop a design, or a PDF, HTML or JSON file from this program."
        raise InputError(Problem(Place(name), "is neither a design nor a report of this program", remedy))
    found = verification.verify(stored)
    word, sentence = outcome.conclusion(stored, found)
    context = {"name": name, "outcome": word, "sentence": sentence, "sections": outcome.sections(stored, found)}
    if found.has_faults:
        return Outcome("verified", context | {"opens": False, "other_rulesets": []})
    catalogue = open_catalogue(rules)
    others = [key for key, standing in standings(stored.record, catalogue).items() if standing != "same"]
    design = stored.record["design"]
    return Outcome(
        "verified",
        context | {"opens": True, "other_rulesets": others},
        design=(design["file"], _with_lists(design, catalogue)),
    )


def _with_lists(design: StoredDesign, catalogue: Catalogue) -> str:
    """Gives a stored design's text with the rows of its files written in, since the files are not at hand."""
    text, lists = _text(design), design.get("lists", {})
    for key, typed in entries_of(text, catalogue).values.items() if lists else ():
        if typed in lists and list_spec(stage_and_key(key)[1], catalogue):
            text = with_value(text, key, as_table([dict(row) for row in lists[typed]["rows"]]) or typed, catalogue)
    return text


def _text(design: StoredDesign) -> str:
    """Gives the text of a stored design. One that was rated from Python has only its data."""
    if design["text"] is not None:
        return design["text"]
    text = ""
    for key, content in design["data"].items():
        text = with_entry(text, [key], content)
    return text
