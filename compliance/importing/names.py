"""Tells another program's file by its name, so that it is not mistaken for a design."""

import re
from pathlib import Path

from compliance.errors import InputError, Place, Problem

_ENDING = re.compile(r"(?i)\.(?:z\d\d|rexs[jz]?|rexs\.(?:xml|json|zip))$")


def is_named_for_import(name: str) -> bool:
    """Tells whether a name ends as those of KISSsoft and REXS do."""
    return bool(_ENDING.search(name))


def refuse_as_design(path: Path) -> None:
    """Raises `InputError` for such a file, which has to be imported first."""
    if is_named_for_import(path.name):
        remedy = f"Make a design of it: compliance import {path} -o design.yaml"
        raise InputError(Problem(Place(str(path)), "is another program's file, and not a design", remedy))
