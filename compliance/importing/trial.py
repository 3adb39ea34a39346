"""Rates an imported design once, to learn whether it runs and what it lacks."""

from collections.abc import Sequence
from dataclasses import dataclass

from compliance.catalogue.rulesets import Catalogue
from compliance.design.loading import load_design
from compliance.errors import InputError, Problem
from compliance.importing.draft import Draft
from compliance.importing.source import Source
from compliance.importing.writing import design_text
from compliance.parsing.documents import parse_document
from compliance.presentation.findings import shared_shortfalls
from compliance.record.assembly import make_record
from compliance.record_types import Verdict


@dataclass(frozen=True)
class ImportedDesign:
    """A design as it is to be written. It has a verdict, or else the faults that keep it from being rated."""

    text: str
    draft: Draft
    verdict: Verdict | None
    faults: Sequence[Problem] = ()


def completed(draft: Draft, sources: Sequence[Source], catalogue: Catalogue, file: str) -> ImportedDesign:
    """Writes a draft, with a list of what its checks lack. `file` is the name that its faults give."""
    text = design_text(draft, sources)
    try:
        record = make_record(load_design(parse_document(text, file), catalogue))
    except InputError as error:
        return ImportedDesign(text, draft, None, error.problems)
    for _, lacking in shared_shortfalls(record):
        draft.remark("missing", lacking)
    return ImportedDesign(design_text(draft, sources), draft, record["verdict"])
