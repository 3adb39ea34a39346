"""Loads the maps from other programs' names to design keys."""

from typing import TypeVar

from compliance.bundled import RULESETS
from compliance.language.fields import Spec, validated
from compliance.parsing.documents import read_document

Map = TypeVar("Map", bound=Spec)


def load_map(name: str, model: type[Map]) -> Map:
    """Reads a file of `rulesets/imports`, such as `rexs/keys`."""
    return validated(model, read_document(RULESETS / "imports" / f"{name}.yaml"))
