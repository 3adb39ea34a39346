"""Declares the command that imports another program's file."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from compliance.catalogue.rulesets import open_catalogue
from compliance.cli.commands.arguments import examples, refuse_as_new_design
from compliance.errors import InputError, Place, errors_at
from compliance.saving import refuse_to_overwrite, write_whole

if TYPE_CHECKING:
    from compliance.importing.trial import ImportedDesign

importing_app = typer.Typer()


@importing_app.command(
    "import",
    epilog=examples("import stage.Z12 --printout stage.rtf -o stage.yaml", "import gearbox.rexs -o gearbox.yaml"),
)
def import_(
    file: Annotated[
        Path,
        typer.Argument(help="A KISSsoft file (.Z12, .Z14) or a REXS model (XML, JSON or zip).", show_default=False),
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DESIGN", help="Without it, the design is printed.")
    ] = None,
    printout: Annotated[
        Path | None, typer.Option(metavar="FILE", help="KISSsoft's report as RTF. Its results become claims.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite a design that exists.")] = False,
) -> None:
    """Write a design from a KISSsoft or REXS file.

    It lists what was not carried over, and what is left to add. A model of several parts gives a design for each.
    """
    from compliance.cli.printers.imports import print_import, print_other_parts
    from compliance.importing.formats import drafts_from
    from compliance.importing.source import Source
    from compliance.importing.trial import completed

    sources = [Source.read(path) for path in (file, printout) if path]
    drafts, catalogue = drafts_from(*sources), open_catalogue(())
    if output is None:
        design = completed(drafts[0], sources, catalogue, "the design")
        print(design.text, end="")
        print_import(design, None)
        print_other_parts(drafts[1:])
        _raise_faults([design])
        return
    paths = [output, *(output.with_stem(f"{output.stem}-{number}") for number in range(2, len(drafts) + 1))]
    for source in filter(None, (file, printout)):
        refuse_to_overwrite(source, paths)
    for path in paths:
        refuse_as_new_design(path, force)
    designs = {path: completed(draft, sources, catalogue, str(path)) for path, draft in zip(paths, drafts, strict=True)}
    for path, design in designs.items():
        with errors_at(Place(str(path))):
            write_whole(path, design.text.encode())
        print_import(design, path)
    _raise_faults(list(designs.values()))


def _raise_faults(designs: "list[ImportedDesign]") -> None:
    if faults := [fault for design in designs for fault in design.faults]:
        print("\nIt cannot be rated until this is corrected:", file=sys.stderr)
        raise InputError(*faults)
