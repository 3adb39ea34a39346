"""Declares the arguments and exit statuses that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from compliance.errors import Place, UnplacedError, errors_at

EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}
STARTERS = "spur, helical, double-helical, internal, rack, bevel, worm, planetary or train"
USUAL_STARTER = "spur"

DesignFile = Annotated[Path, typer.Argument(help="The design file, YAML or JSON.", show_default=False)]
MethodOptions = Annotated[
    list[str] | None,
    typer.Option("--method", "-m", metavar="ID", help="Run this method instead of the design's. Repeatable."),
]
EncodingOption = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="The code page of a file that is not Unicode, such as gbk or windows-1251."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print the whole record as JSON.")]
UnitsOption = Annotated[
    Literal["si", "us"] | None,
    typer.Option(case_sensitive=False, help="The units shown. By default, those that the design is written in."),
]
DetailOption = Annotated[
    Literal["summary", "standard", "full"],
    typer.Option(
        case_sensitive=False,
        help="summary: the front pages. standard: also the calculation by the methods that decide. full: all.",
    ),
]
RulesOptions = Annotated[
    list[Path] | None, typer.Option("--rules", metavar="DIR", help="Add the rulesets in this folder. Repeatable.")
]


def examples(*commands: str) -> str:
    """Writes the end of a command's help. The backspace keeps its lines from being run together."""
    return "\n".join(["\b", "Examples:", *(f"  compliance {command}" for command in commands)])


def refuse_as_new_design(file: Path, force: bool, hint: str = "") -> None:
    """Raises `InputError` unless a new design may be written under this name."""
    with errors_at(Place(str(file))):
        if file.suffix.lower() not in (".yaml", ".yml"):
            raise UnplacedError("is not the name of a design file", f"End it with .yaml. {hint}".rstrip())
        if file.exists() and not force:
            raise UnplacedError("exists already", "Choose another name, or add --force to overwrite it.")
