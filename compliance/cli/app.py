"""Puts the commands together. Errors are printed here and nowhere else."""

import sys
import warnings
from typing import Annotated

import typer

from compliance.cli.commands.arguments import examples
from compliance.cli.commands.audit import audit_app
from compliance.cli.commands.batch import batch_app
from compliance.cli.commands.importing import importing_app
from compliance.cli.commands.rating import rating_app
from compliance.cli.commands.rules import rules_app
from compliance.cli.commands.starting import starting_app
from compliance.cli.commands.workbench import workbench_app
from compliance.cli.streams import safe_streams
from compliance.errors import InputError, Notice
from compliance.parsing.control_characters import printable
from compliance.version import __version__

UNUSABLE_INPUT = 2
# Python's own status for a crash is 1, which a script would take for a failed check.
INTERNAL_ERROR = 70

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["--help", "-h"], "max_content_width": 120},
)
for commands in (workbench_app, starting_app, importing_app, rating_app, batch_app, audit_app):
    app.add_typer(commands)
app.add_typer(rules_app, name="rules")

# Each command imports what it prints with, since rich and Jinja2 would slow down those that do not need them.


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"gear-compliance {__version__}")
        raise typer.Exit


@app.callback(epilog=examples("serve", "init pair.yaml", "check pair.yaml", "report pair.yaml -o pair.html"))
def program(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    """Rates gear pairs, trains and planetary stages by published methods, and traces every number to its source.

    Exit status: 0 pass, 1 fail, 2 unusable input, 3 incomplete.
    """


def main() -> None:
    """Runs the command line, and turns each error into a message and an exit status."""
    try:
        with safe_streams(), warnings.catch_warnings():
            # What the signing library says of its own dependencies is of no use to someone who signs.
            warnings.filterwarnings("ignore", module="pyhanko")
            warnings.simplefilter("default", Notice)
            warnings.showwarning = lambda message, *_, **__: print(printable(f"Note: {message}"), file=sys.stderr)
            app(prog_name="compliance")
    except InputError as error:
        print(printable(str(error)), file=sys.stderr)
        sys.exit(UNUSABLE_INPUT)
    except Exception as error:
        print(
            f"Internal error, so there is no verdict: {error!r}\n  Please report it, with the files.", file=sys.stderr
        )
        sys.exit(INTERNAL_ERROR)
