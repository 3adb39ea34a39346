"""Reads the text of a design as a flat list of keys and values, in the rulesets' spelling.

A file may say `wheel: {z: 74}` where the form has a field `gear.teeth`, so each key keeps the path that it came from.
"""

import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from compliance.catalogue.rulesets import Catalogue
from compliance.design.key_names import joined, key_names
from compliance.design.model import ACCEPTANCE, CLAIMED, EVERY_MODE, REQUIRED
from compliance.design.overrides import given_under
from compliance.design.respelling import respelled
from compliance.errors import InputError, Notice, Place, Problem, ProblemCollector
from compliance.linking.stages import TRAIN, stage_and_key
from compliance.parsing.documents import Data, Document, KeyPath, parse_document
from compliance.workbench.tables import as_table, list_spec

METHODS = "methods"
VALUE, REASON = "value", "reason"


@dataclass(frozen=True)
class Entries:
    """What a design's text states."""

    text: str
    # As it is written, and respelled.
    written: Document
    respelled: Document
    # Each key that holds one line of text; or a list of rows, as a table.
    values: Mapping[str, str]
    # Each key that holds anything else, such as a list.
    others: Mapping[str, Data]
    # Where each key and each group stands in the text.
    origins: Mapping[str, tuple[str, ...]]

    def under(self, group: str) -> dict[str, str]:
        """Picks the values inside a group, by their keys within it."""
        return {key[len(group) + 1 :]: typed for key, typed in self.values.items() if key.startswith(f"{group}.")}

    def listed_methods(self, key: str = METHODS) -> list[str]:
        """Lists the methods under the design's `methods`, or under a stage's."""
        if listed := self.others.get(key) or self.values.get(key):
            return [str(method) for method in (listed if isinstance(listed, list) else [listed])]
        inside = (known[len(key) + 1 :] for known in self.origins if known.startswith(f"{key}."))
        return list(dict.fromkeys(rest.partition(".")[0] for rest in inside))

    def written_at(self, key_path: KeyPath) -> Data:
        """Returns what the text has at a path."""
        data = self.written.data
        for step in key_path:
            data = data.get(str(step)) if isinstance(data, dict) else None
        return data

    def line_of(self, key: str) -> int | None:
        """Finds the line on which a key stands."""
        return self.written.place(*self.origins[key]).line if key in self.origins else None


@lru_cache(maxsize=128)
def entries_of(text: str, catalogue: Catalogue) -> Entries:
    """Reads a design's text, whatever its values are. Raises `InputError` if it is no mapping of keys."""
    written = parse_document(text, "")
    if not isinstance(written.data, dict | None):
        raise InputError(Problem(Place(""), "is not a design", "Write it as key: value lines."))
    # The respeller keeps track of lines. With a number for each key in their place, it keeps track of the keys.
    paths = [(), *_paths(written.data, ())]
    numbered = replace(written, lines={path: number for number, path in enumerate(paths, 1)})
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", Notice)
        document = respelled(numbered, catalogue, ProblemCollector())[0]
    values, others, origins = {}, dict[str, Data](), {}
    for path in _paths(document.data, ()):
        key, content = ".".join(path), _at(document.data, path)
        origins[key] = paths[(document.place(*path).line or 1) - 1]
        if key.rpartition(".")[2] == ACCEPTANCE:
            # A half-typed name has no other spelling yet, and must still show.
            content = _at(written.data, origins[key])
            content = ", ".join(map(str, content)) if isinstance(content, list) else content
        if path[0] == CLAIMED:
            # The form has no fields for them.
            others |= {key: content} if len(path) == 1 else {}
        elif isinstance(content, list) and list_spec(stage_and_key(key)[1], catalogue) and (table := as_table(content)):
            values[key] = table
        elif isinstance(content, str) and "\n" not in content.strip():
            in_full = _in_full(key, catalogue)
            values[in_full] = content.strip()
            origins.setdefault(in_full, origins[key])
        elif content and not isinstance(content, dict):
            others[key] = content
    return Entries(text, written, document, values, others, origins)


def in_stage(stage: str, key: str) -> str:
    """Returns the key under which a stage states something. An empty stage is the whole design."""
    return f"{TRAIN}.{stage}.{key}" if stage else key


def key_steps(key: str) -> list[str]:
    """Splits a key into the names of its groups. That of a given value may hold a dot."""
    stage, own = stage_and_key(key)
    above = [TRAIN, stage] if stage else []
    if given := given_under(own):
        name, _, last = given[1].rpartition(".")
        return [*above, METHODS, given[0], "given", *([name, last] if last in (VALUE, REASON) else [given[1]])]
    return [*above, *own.split(".")]


def _in_full(key: str, catalogue: Catalogue) -> str:
    """Gives the key that a short form stands for. A given value goes by its short form, as the record has it."""
    own = stage_and_key(key)[1]
    if given_under(own):
        return key.removesuffix(f".{VALUE}")
    return joined(key, EVERY_MODE if own == REQUIRED else key_names(catalogue).name_of_material(own) or "")


def _paths(data: Data, above: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    for name, content in data.items() if isinstance(data, dict) else ():
        yield (*above, name)
        yield from _paths(content, (*above, name))


def _at(data: Data, path: tuple[str, ...]) -> Data:
    for step in path:
        assert isinstance(data, dict)
        data = data[step]
    return data
