"""Prints what an import wrote, left out and still needs."""

from collections.abc import Sequence
from pathlib import Path

from compliance.cli.printers.console import open_console, print_list
from compliance.importing.draft import Draft
from compliance.importing.trial import ImportedDesign
from compliance.importing.writing import HEADINGS


def print_import(design: ImportedDesign, path: Path | None) -> None:
    """Prints the remarks on one design, to the error stream since the design itself may go to the output."""
    console = open_console(stderr=True)
    if path:
        console.print(f"Wrote {path}: {design.draft.title}", soft_wrap=True)
    for kind, heading in HEADINGS.items():
        print_list(console, heading, (("-", sentence) for sentence in design.draft.remarks_of(kind)))
    print_list(console, "Their figures and ours", (("-", sentence) for sentence in design.comparison))
    if path and not design.faults:
        console.print(f"\nNext: compliance check {path}\n", soft_wrap=True)


def print_other_parts(drafts: Sequence[Draft]) -> None:
    """Names the designs that were not printed."""
    heading = "The model has further parts. With -o, a design is written for each"
    print_list(open_console(stderr=True), heading, (("-", draft.title) for draft in drafts))
