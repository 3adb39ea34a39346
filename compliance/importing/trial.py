"""Rates an imported design once, to learn whether it runs and what it lacks."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from compliance.catalogue.rulesets import Catalogue
from compliance.design.loading import load_design
from compliance.errors import InputError, Problem
from compliance.importing.draft import Draft
from compliance.importing.source import Source
from compliance.importing.writing import design_text
from compliance.linking.stages import TRAIN
from compliance.parsing.documents import parse_document
from compliance.presentation.claims import conclusions
from compliance.presentation.findings import shared_shortfalls
from compliance.presentation.units import SYSTEMS
from compliance.record.assembly import make_record

_STAGE = re.compile(rf"\b{TRAIN}\.[\w-]+\.")


@dataclass(frozen=True)
class ImportedDesign:
    """A design as it is to be written, with the faults that keep it from being rated, if any."""

    text: str
    draft: Draft
    faults: Sequence[Problem] = ()
    # How its claims compare with our figures.
    comparison: Sequence[str] = ()


def completed(draft: Draft, sources: Sequence[Source], catalogue: Catalogue, file: str) -> ImportedDesign:
    """Writes a draft, with a list of what its checks lack. `file` is the name that its faults give."""
    while True:
        text = design_text(draft, sources)
        try:
            record = make_record(load_design(parse_document(text, file), catalogue))
            break
        except InputError as error:
            if not _drop_refused(draft, error.problems):
                return ImportedDesign(text, draft, error.problems)
    for lacking in _grouped([line for _, line in shared_shortfalls(record)]):
        draft.remark("missing", lacking)
    return ImportedDesign(design_text(draft, sources), draft, (), list(conclusions(record, SYSTEMS["si"])))


def _grouped(lacking: Sequence[str]) -> list[str]:
    """Names once what several stages of a train lack."""
    unstaged = [_STAGE.sub("", line) for line in lacking]
    counts = Counter(unstaged)
    return [
        f"{bare.removesuffix('.')}, for {counts[bare]} stages." if counts[bare] > 1 else line
        for line, bare in zip(lacking, unstaged, strict=True)
    ]


def _drop_refused(draft: Draft, problems: Sequence[Problem]) -> bool:
    """Leaves out the dispensable entries that are refused, and tells whether there were any."""
    causes = {problem.place.key: problem.cause for problem in problems}
    refused = [key for key, entry in draft.entries.items() if entry.is_dispensable and ".".join(key) in causes]
    for key in refused:
        # Lines move when an entry goes.
        cause = re.sub(r" \(see .*| on line \d+", "", causes[".".join(key)])
        draft.remark("omitted", f"{'.'.join(key)}, {draft.entries.pop(key).value}. It was refused ({cause}).")
    return bool(refused)
