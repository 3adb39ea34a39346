"""Makes a new design from an old one, with some keys set or removed. It is read afresh, as its file would be."""

import os
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml

from compliance.design.assemblies import written_under
from compliance.design.inputs import keys_of
from compliance.design.lists import from_stored
from compliance.design.loading import load_design
from compliance.design.model import ACCEPTANCE, REQUIRED, Design
from compliance.design.overrides import given_under
from compliance.design.title_block import drop_what_is_not_inherited
from compliance.linking.stages import TRAIN, stage_and_key
from compliance.parsing.documents import NULLS, parse_document


def edited(design: Design, changes: Mapping[str, str | None], file: str | None = None) -> Design:
    """Makes a design with some keys changed. None removes a key or a group. It names the methods that were run."""
    data: Any = _unshared(design.written.data)
    _narrow_methods(data, design)
    _narrow_acceptance(data, design)
    naming = keys_of(design.rulesets).naming_materials
    naming = naming | {stage_and_key(key)[1] for key in naming}
    drop_what_is_not_inherited(data)
    for key, typed in changes.items():
        stage, own = stage_and_key(key)
        part = data[TRAIN][stage] if stage else data
        if own.startswith("methods."):
            part["methods"] = _as_mapping(part.get("methods"))
        if given := given_under(own):
            _give(part["methods"], *given, typed)
        else:
            _set(data, "", key, typed, naming)
    if not data["methods"]:
        del data["methods"]
    elif not any(data["methods"].values()):
        data["methods"] = list(data["methods"])
    document = parse_document(_dumped(data), file or design.file)
    return load_design(document, design.catalogue, design.methods, lambda *_: design.logo, from_stored(design.lists))


def _as_mapping(methods: Any) -> dict[str, Any]:
    return (
        methods
        if isinstance(methods, dict)
        else dict.fromkeys([methods] if isinstance(methods, str) else methods or ())
    )


def _narrow_methods(data: dict[str, Any], design: Design) -> None:
    """Rewrites `methods` as a mapping of those that were run. A train keeps its own, unless others were asked for."""
    listed = _as_mapping(data.get("methods"))
    run = {ruleset.folder.manifest.id for ruleset in design.rulesets.values()}
    if design.methods:
        listed = dict.fromkeys(design.methods) | {key: settings for key, settings in listed.items() if key in run}
    data["methods"] = listed


def _narrow_acceptance(data: dict[str, Any], design: Design) -> None:
    """Takes out the methods of acceptance that were not run, so that the new design is judged as this one was."""
    if ACCEPTANCE not in data or design.has_stages:
        return
    if design.acceptance:
        data[ACCEPTANCE] = design.acceptance[0] if len(design.acceptance) == 1 else list(design.acceptance)
    elif data.pop(ACCEPTANCE):
        data.pop(REQUIRED, None)


def text_to_save(design: Design, path: Path) -> str:
    """Returns the text of an edited design, with the paths of its logo and its lists counted from the new folder."""

    def moved(named: str) -> str:
        found = (Path(design.file).parent / named).resolve()
        with suppress(ValueError):
            # On Windows no relative path leads to another drive.
            found = Path(os.path.relpath(found, path.parent.resolve()))
        return found.as_posix()

    data: Any = _unshared(design.written.data)
    if logo := (data.get("document") or {}).get("logo"):
        data["document"]["logo"] = moved(logo)
    for key in {statement.key for statement in design.stated.values() if statement.listing}:
        if isinstance(named := written_under(data, key), str):
            _set(data, "", key, moved(named), set())
    return _dumped(data) if data != design.written.data else design.written.text or ""


def _dumped(data: Any) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=120)


def without_keys(design: Design, keys: Iterable[str]) -> Design:
    """Drops what a design states under these keys or groups. It is not read afresh, and so serves no record."""
    inside = tuple(f"{key}." for key in keys)
    kept = {key: statement for key, statement in design.stated.items() if not f"{statement.key}.".startswith(inside)}
    return replace(design, stated=kept)


def _unshared(data: Any) -> Any:
    """Copies data, so that what a YAML alias stood for is there twice and a change to one leaves the other."""
    if isinstance(data, dict):
        return {key: _unshared(value) for key, value in data.items()}
    return list(map(_unshared, data)) if isinstance(data, list) else data


def _give(methods: dict[str, Any], method: str, name: str, typed: str | None) -> None:
    settings = methods[method] = methods.get(method) or {}
    given = settings["given"] = settings.get("given") or {}
    if typed is None:
        given.pop(name, None)
    else:
        given[name] = given[name] | {"value": typed} if isinstance(given.get(name), dict) else typed


def _set(group: dict[str, Any], above: str, key: str, typed: str | None, naming: set[str]) -> None:
    # A design may also write a key with dots.
    for name in [name for name in group if "." in name]:
        _nest(group, name)
    head, _, rest = key.partition(".")
    if not rest:
        if typed is None:
            group.pop(head, None)
        else:
            group[head] = typed
        return
    inner = group.get(head) or {}
    if isinstance(inner, str):
        inner = {key.rpartition(".")[2]: inner for key in naming if key.rpartition(".")[0] == above + head}
    _set(inner, f"{above}{head}.", rest, typed, naming)
    if inner or stage_and_key(above)[1] == "methods.":
        group[head] = inner or None
    else:
        group.pop(head, None)


def _nest(group: dict[str, Any], name: str) -> None:
    head, _, rest = name.partition(".")
    group[head] = (group.get(head) or {}) | {rest: group.pop(name)}


class _Dumper(yaml.SafeDumper):
    """Every scalar is text to our reader, so none needs quotes for looking like a number."""

    yaml_implicit_resolvers = {"": [("tag:yaml.org,2002:null", re.compile("^$"))]}

    def represent_text(self, text: str) -> yaml.Node:
        return self.represent_scalar("tag:yaml.org,2002:str", text, style='"' if text in NULLS else None)


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(type(None), lambda dumper, _: dumper.represent_scalar("tag:yaml.org,2002:null", ""))
