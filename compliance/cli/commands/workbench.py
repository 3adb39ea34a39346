"""Declares the command that opens the workbench."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from compliance.cli.commands.arguments import (
    STARTERS,
    USUAL_STARTER,
    EncodingOption,
    RulesOptions,
    examples,
    refuse_as_new_design,
)
from compliance.errors import Place, UnplacedError, errors_at
from compliance.importing.names import refuse_as_design

workbench_app = typer.Typer()


@workbench_app.command(epilog=examples("serve", "serve pair.yaml", "serve drive.yaml --type helical"))
def serve(
    design: Annotated[
        Path | None, typer.Argument(help="The design to open and save. Without it, a starter.", show_default=False)
    ] = None,
    kind: Annotated[str | None, typer.Option("--type", metavar="TYPE", help=f"Start a new design: {STARTERS}.")] = None,
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help="By default, any that is free.", show_default=False)
    ] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    rules: RulesOptions = None,
    encoding: EncodingOption = None,
) -> None:
    """Open the workbench in your browser: type a design, and watch the margins move.

    It listens on this machine only, until you press Ctrl-C.
    """
    from compliance.workbench.server import Server
    from compliance.workbench.session import Session

    if design:
        refuse_as_design(design)
    with errors_at(Place(str(design))):
        if design and design.exists() and kind:
            raise UnplacedError("exists already", "Leave out --type to open it, or choose another name.")
        if design and not design.exists():
            if not kind:
                raise UnplacedError("does not exist", "Check the path, or add --type to start a new design there.")
            refuse_as_new_design(design, force=False)
    with Server(Session(design, kind or USUAL_STARTER, rules or (), encoding), port) as server:
        print(server.address, flush=True)
        print("The workbench is at that address. Press Ctrl-C to stop it.", file=sys.stderr)
        if not no_browser:
            server.open_browser()
        server.run()
