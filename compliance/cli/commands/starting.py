"""Declares the commands to start with: init, schema, methods and materials."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from compliance.catalogue.rulesets import Catalogue, open_catalogue
from compliance.cli.commands.arguments import STARTERS, USUAL_STARTER, RulesOptions, examples, refuse_as_new_design
from compliance.errors import Place, UnplacedError, errors_at
from compliance.saving import write_whole

starting_app = typer.Typer()


@starting_app.command(epilog=examples("init pair.yaml", "init drive.yaml --type helical -m iso-6336 -m lewis"))
def init(
    file: Annotated[Path | None, typer.Argument(help="The design to write. Without it, it is printed.")] = None,
    kind: Annotated[str, typer.Option("--type", metavar="TYPE", help=f"{STARTERS}.")] = USUAL_STARTER,
    method: Annotated[
        list[str] | None, typer.Option("--method", "-m", metavar="ID", help="Set it up for this method. Repeatable.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite a file that exists.")] = False,
    rules: RulesOptions = None,
) -> None:
    """Write a commented design that runs as it is.

    The schema is written beside it.
    """
    from compliance.authoring.starters import starting_text
    from compliance.design.schema import SCHEMA_FILE

    catalogue = open_catalogue(rules or ())
    text = starting_text(catalogue, kind, method or ())
    if file is None:
        print(text, end="")
        return
    refuse_as_new_design(file, force, "For the type of gear, use --type.")
    with errors_at(Place(str(file))):
        write_whole(file, text.encode())
    print(f"Wrote {file}", file=sys.stderr)
    _write_schema(catalogue, file.with_name(SCHEMA_FILE))


@starting_app.command(epilog=examples("schema -o compliance.schema.json"))
def schema(
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Without it, it is printed.")
    ] = None,
    rules: RulesOptions = None,
) -> None:
    """Write the JSON Schema of a design.

    An editor uses it to complete the keys and to show their units.
    """
    _write_schema(open_catalogue(rules or ()), output)


def _write_schema(catalogue: Catalogue, path: Path | None) -> None:
    from compliance.design.schema import SCHEMA_TITLE, design_schema
    from compliance.parsing.files import read_at_most

    text = json.dumps(design_schema(catalogue), indent=1)
    if path is None:
        print(text)
        return
    with errors_at(Place(str(path))):
        if path.is_file() and SCHEMA_TITLE.encode() not in read_at_most(path, 200):
            raise UnplacedError(
                "exists already, and is not this program's schema", "Choose another name, or remove it."
            )
        write_whole(path, f"{text}\n".encode())
    print(f"Wrote {path}", file=sys.stderr)


@starting_app.command(epilog=examples("methods", "methods agma-2101"))
def methods(
    method: Annotated[str | None, typer.Argument(metavar="[ID]", help="List this method's options and inputs.")] = None,
    rules: RulesOptions = None,
) -> None:
    """List the methods, or one method's options and inputs."""
    from compliance.cli.printers.methods import print_method, print_methods
    from compliance.design.respelling import respelled_method

    catalogue = open_catalogue(rules or ())
    if method:
        print_method(catalogue, respelled_method(method, catalogue, Place("ID")))
    else:
        print_methods(catalogue)


@starting_app.command(epilog=examples("materials", "materials 42CrMo4"))
def materials(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="Show this one, with its sources.")] = None,
    rules: RulesOptions = None,
) -> None:
    """List the materials that a design can name."""
    from compliance.cli.printers.materials import print_material, print_materials

    catalogue = open_catalogue(rules or ())
    if name:
        print_material(catalogue, name)
    else:
        print_materials(catalogue)
