"""Matches the keys of a design to declared inputs. No key is ever ignored."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

from compliance.design.model import OWN_KEYS, Statement
from compliance.design.typed_values import read_typed
from compliance.errors import Place, ProblemCollector, UnplacedError, suggest
from compliance.language.entries import Input
from compliance.linking.linked import Node, Ruleset
from compliance.parsing.documents import Data, Document

_HOW_TO_NEST = "Indent each, and write it as key: value."


class Keys:
    """The keys that rulesets declare. Under each, every ruleset has one input, or several that differ in unit."""

    def __init__(self, rulesets: Iterable[Ruleset]) -> None:
        self._declared: dict[str, dict[str, list[Node]]] = {}
        self.naming_materials: set[str] = set()
        for node in (node for ruleset in rulesets for node in ruleset.nodes.values()):
            if isinstance(node.spec, Input):
                self._declared.setdefault(node.own.key, {}).setdefault(node.ruleset, []).append(node)
                if node.spec.names_material:
                    self.naming_materials.add(node.own.key)
        self.groups = {key[:at] for key in self._declared for at, letter in enumerate(key) if letter == "."}
        # A run of ratings repeats most of what it states.
        self._cached_statements = lru_cache(maxsize=1024)(self._statements)
        self._short_for = {key.rpartition(".")[0]: key for key in self.naming_materials}

    def __contains__(self, key: str) -> bool:
        return key in self._declared

    def __iter__(self) -> Iterator[str]:
        return iter(self._declared)

    def in_full(self, written: str) -> str:
        """Expands a key that is written short: `material: C45` stands for `material: {name: C45}`."""
        return self._short_for.get(written, written)

    def inputs_for(self, key: str) -> list[list[Node]]:
        """Lists a key's inputs, for each ruleset that reads it. Raises `UnplacedError` if none does."""
        if key not in self._declared:
            raise _unknown(key, {known: self.inputs_for(known)[0][0].title for known in self})
        return list(self._declared[key].values())

    def read(self, key: str, typed: Data, place: Place) -> Mapping[str, Statement]:
        """Reads what is typed under a key, for each input that takes it. The result is by the input's id."""
        if not isinstance(typed, str):
            self.inputs_for(key)
            raise UnplacedError("needs a single value", "State one, or remove the key.")
        return self._cached_statements(key, typed, place)

    def _statements(self, key: str, typed: str, place: Place) -> Mapping[str, Statement]:
        statements = {}
        # Most rulesets inherit the very same declarations, for which one reading will do.
        readings: dict[tuple[int, ...], tuple[int, Statement]] = {}
        for alternatives in self.inputs_for(key):
            declarations = tuple(id(node.spec) for node in alternatives)
            if declarations not in readings:
                read = read_typed(typed, alternatives)
                statement = Statement(key, typed, read.value, place, doubt=read.doubt)
                readings[declarations] = alternatives.index(read.node), statement
            taker, statement = readings[declarations]
            statements[alternatives[taker].own.id] = statement
        return statements


@lru_cache(maxsize=16)
def _keys_of(rulesets: tuple[Ruleset, ...]) -> Keys:
    return Keys(rulesets)


def keys_of(rulesets: Mapping[str, Ruleset]) -> Keys:
    """Returns the keys that these rulesets declare."""
    return _keys_of(tuple(rulesets.values()))


def read_inputs(
    document: Document, data: Mapping[str, Data], keys: Keys, problems: ProblemCollector
) -> dict[str, Statement]:
    """Reads all that `data` states, by the id of each input."""
    stated: dict[str, Statement] = {}
    lines: dict[str, int | None] = {}
    for key_path, typed in _leaves(data, (), keys):
        written, place = ".".join(key_path), document.place(*key_path)
        key = keys.in_full(written)
        with problems.at(place):
            if key in lines:
                raise UnplacedError(f"is stated twice, here and on line {lines[key]}", "Keep one of them.")
            lines[key] = place.line
            stated |= keys.read(key, typed, place)
    return stated


def _leaves(data: Mapping[str, Data], key_path: tuple[str, ...], keys: Keys) -> Iterator[tuple[tuple[str, ...], Data]]:
    for name, content in data.items():
        here = (*key_path, name)
        is_group = ".".join(here) in keys.groups
        if is_group and isinstance(content, dict):
            yield from _leaves(content, here, keys)
        elif not (is_group and content is None):
            yield here, content


def _children(group: str, keys: Sequence[str]) -> list[str]:
    prefix = f"{group}." if group else ""
    return list(dict.fromkeys(key.removeprefix(prefix).partition(".")[0] for key in keys if key.startswith(prefix)))


def _unknown(key: str, titles: Mapping[str, str]) -> UnplacedError:
    keys = list(titles)
    if inside := _children(key, keys):
        return UnplacedError(
            "is a group of keys, not a value", f"Put its keys under it: {', '.join(inside)}. {_HOW_TO_NEST}"
        )
    if re.search("[:=]", key):
        return UnplacedError("is not a key with a value", "Write it as key: value, with a space after the colon.")
    group, _, name = key.rpartition(".")
    if elsewhere := [known for known in keys if known.endswith(f".{name}")]:
        return UnplacedError(
            "is not a key of this section", f"Did you mean {' or '.join(elsewhere)}? That is: {titles[elsewhere[0]]}."
        )
    return UnplacedError("is not a known key", suggest(name, _children(group, keys) + _built_in(group)))


def _built_in(group: str) -> list[str]:
    if not group:
        return list(OWN_KEYS)
    return ["given"] if group.startswith("methods.") and group.count(".") == 1 else []


def prefix_of(key: str) -> str:
    """Returns what the keys beside this one start with, the dot included."""
    return "".join(key.rpartition(".")[:2])
