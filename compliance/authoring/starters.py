"""Writes a commented design to start from. A trial run shows which keys the methods read, and what they assume."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from textwrap import wrap
from typing import Any

from compliance.catalogue.rulesets import Catalogue
from compliance.comparison.methods import compare_methods
from compliance.comparison.supplement import add_comparison
from compliance.design.key_reference import KeyDescription, keys_declared
from compliance.design.loading import DESIGN_FORMAT, load_design
from compliance.design.logo import no_logo
from compliance.design.model import ACCEPTANCE, Design
from compliance.design.overrides import given_under
from compliance.design.respelling import respelled_method
from compliance.design.restating import restated
from compliance.design.schema import SCHEMA_FILE
from compliance.engine.compiled.rating import CompiledRating
from compliance.errors import Place, UnplacedError, errors_at, suggest
from compliance.formulas.figures import figure_at_most
from compliance.language.entries import Input
from compliance.language.starters import Starter
from compliance.linking.stages import TRAIN
from compliance.parsing.documents import NULLS, document_from
from compliance.parsing.spelling import Vocabulary
from compliance.record.assembly import make_record

_HEAD = f"""\
# yaml-language-server: $schema={SCHEMA_FILE}
#
# Put in your own figures, then run `compliance check` or `compliance report` on this file.
# Write each value with its unit, in SI or US units. Keep the space after each colon, and the indentation.
# All after a # is a comment. A key behind one shows what is assumed: remove the "# " to change it.

format: {DESIGN_FORMAT}
title: {{title}}
document:
  number: ""
  revision: A
  project: ""
"""
_TO_REPLACE = "A placeholder: look it up for your teeth, and write {value: ..., reason: ...}."
_DECIDES = "The method that decides. Any others under `methods` are cross-checks."
_COMMENT_COLUMN, _WIDTH = 40, 120
_LOAD_MARGIN = 1.15


@dataclass(frozen=True)
class _Line:
    """One key of the design. An assumed one is commented out."""

    typed: str
    comment: str
    is_assumed: bool = False


def starters(catalogue: Catalogue) -> dict[str, Starter]:
    """Lists the starters by name. A user's starter takes the place of a shipped one of the same name."""
    files = (file for key in catalogue.folders for file in catalogue.own_files(key).values())
    return {name: starter for file in files for name, starter in file.spec.starters.items()}


def starting_text(catalogue: Catalogue, kind: str, methods: Sequence[str]) -> str:
    """Writes the design file for a kind of starter, rated by `methods` or else by the starter's own.

    The first of them is the method of acceptance.
    """
    known = starters(catalogue)
    with errors_at(Place("--type")):
        if not (starter := known.get(Vocabulary(known).spelled(kind))):
            raise UnplacedError(f"there is no starter {kind}", suggest(kind, known))
    chosen = [respelled_method(method, catalogue, Place("--method")) for method in methods or starter.methods]
    design = _design(starter, chosen, catalogue)
    if chosen != list(starter.methods):
        design = _near_its_limit(design)
    tree: dict[str, Any] = {ACCEPTANCE: _Line(chosen[0], _DECIDES)}
    order = [".".join(key_path) for key_path in _key_paths(starter.design)]
    for key_path, line in sorted(_lines(design, chosen), key=lambda entry: _position(entry[0], order)):
        group = tree
        for name in key_path[:-1]:
            group = group.setdefault(name, {})
        group.setdefault(key_path[-1], line)
    tree["methods"] = {method: {} for method in chosen} | tree.pop("methods", {})
    sections = ("\n".join(_yaml_lines({name: group}, "")) for name, group in tree.items())
    return "\n".join([_HEAD.format(title=_yaml_scalar(starter.title)), *(f"{section}\n" for section in sections)])


def _key_paths(group: Mapping[str, Any]) -> Iterator[list[str]]:
    for name, content in group.items():
        if isinstance(content, dict):
            yield from ([name, *key_path] for key_path in _key_paths(content))
        else:
            yield [name]


def _position(key_path: list[str], order: list[str]) -> int:
    """Ranks a key by the starter's order. A key that the starter does not state comes last."""
    key = ".".join(key_path)
    return order.index(key) if key in order else len(order)


def _design(starter: Starter, methods: Sequence[str], catalogue: Catalogue) -> Design:
    def settings(method: str) -> dict[str, Any]:
        owners = catalogue.lineage(method)
        return {key: setting for owner in owners for key, setting in starter.settings.get(owner, {}).items()}

    with errors_at(Place("--method")):
        for method in methods:
            catalogue.require_method(method)
        data = {**starter.design, ACCEPTANCE: methods[0], "methods": {method: settings(method) for method in methods}}
        owners = dict.fromkeys(owner for method in methods for owner in catalogue.lineage(method))
        for section, keys in (entry for owner in owners for entry in starter.also.get(owner, {}).items()):
            data[section] = data.get(section, {}) | keys
        design = load_design(document_from(data, f"the starter “{starter.title}”"), catalogue, fetch_logo=no_logo)
        if uncovered := [ruleset for ruleset in design.rulesets.values() if ruleset.uncovered]:
            raise UnplacedError(
                f"{uncovered[0].id} cannot rate it", f"{uncovered[0].uncovered} Try {starter.methods[0]}."
            )
    return design


def _near_its_limit(design: Design) -> Design:
    """Scales a starter's load, which was chosen for its own methods, so that other methods just pass it too."""
    margins = [check.margin.factor for check in compare_methods(CompiledRating(design)).checks]
    loads = [ruleset.load for ruleset in design.rulesets.values() if ruleset.load]
    if not (margins and all(margins)):
        return design
    factor = min(filter(None, margins)) / _LOAD_MARGIN
    refs = (load.refs[name] for load in loads for name in load.spec.inputs)
    scaled = {
        ref.key: f"{figure_at_most(factor * float(design.stated[ref.id].value), 2)} {ref.unit.symbol}"
        for ref in refs
        if ref.id in design.stated
    }
    return restated(design, scaled)


def _lines(design: Design, methods: Sequence[str]) -> Iterator[tuple[list[str], _Line]]:
    """Yields the keys that are stated and read, then the given values, then the defaults by their effect."""
    record, nodes = make_record(design, add_comparison), design.program.nodes
    comment = partial(_comment, keys_declared(design.rulesets.values()), set())
    meshes = filter(None, (ruleset.target.mesh for ruleset in design.rulesets.values()))
    unsaid = {key for mesh in meshes for key in mesh.states}
    for value_id, statement in design.stated.items():
        if value_id not in nodes or statement.source or statement.key in unsaid:
            continue
        if record["inputs"][statement.key]["values"]:
            yield statement.key.split("."), _Line(statement.typed, comment(nodes[value_id].own.key))
    for value_id, statement in design.given.items():
        method, name = given_under(statement.key) or ("", "")
        yield ["methods", method, "given", name], _Line(statement.typed, f"{nodes[value_id].title}. {_TO_REPLACE}")
    # Another form takes another starter.
    fixed = {key for ruleset in design.rulesets.values() for selector in ruleset.selectors for key in selector.wanted}
    ranks = [entry["key"] for entry in record["sensitivity"]]
    assumed = [nodes[entry["values"][0]] for entry in record["assumptions"]]
    # Where the rulesets say which defaults are in doubt, the others would only be in the way.
    entries = [entry for ruleset in design.rulesets.values() for entry in ruleset.alternatives]
    if doubtful := {entry.refs[entry.spec.input].key for entry in entries}:
        assumed = [node for node in assumed if node.own.key in doubtful]
    for node in sorted(assumed, key=lambda node: ranks.index(node.own.key) if node.own.key in ranks else len(ranks)):
        key_path = re.sub(rf"^{TRAIN}\.[^.]+\.", "", node.own.key).split(".")
        is_open = node.own.id not in design.stated and node.own.id not in fixed
        if isinstance(node.spec, Input) and is_open and (key_path[0] != "methods" or key_path[1] in methods):
            yield key_path, _Line(str(node.spec.default), comment(node.own.key), is_assumed=True)


def _comment(keys: Mapping[str, KeyDescription], listed: set[tuple[str, ...]], name: str) -> str:
    """Words the comment beside a key. A long list of choices is given only once, and noted in `listed`."""
    spec = keys[name].spec
    if spec.names_material:
        return f"{spec.title}; `compliance materials` lists the names"
    comment = spec.title
    if spec.choices and not (spec.choices in listed and len(keys[name].takes()) > _WIDTH):
        listed.add(spec.choices)
        comment += f": {keys[name].takes()}"
    return f"{comment}. {spec.help}" if spec.help else comment


def _yaml_lines(group: Mapping[str, Any], indent: str) -> Iterator[str]:
    for name, content in group.items():
        if isinstance(content, dict):
            yield f"{indent}{name}:"
            yield from _yaml_lines(content, f"{indent}  ")
            continue
        comment_mark = "# " if content.is_assumed else ""
        entry = f"{indent}{comment_mark}{name}: {_yaml_scalar(content.typed)} ".ljust(_COMMENT_COLUMN)
        for index, part in enumerate(wrap(content.comment, max(_WIDTH - len(entry) - 2, 40), break_on_hyphens=False)):
            yield f"{' ' * len(entry) if index else entry}# {part}"


def _yaml_scalar(text: str) -> str:
    """Quotes a text if YAML would take it for something else."""
    return text if re.fullmatch(r"-?\w[\w .,%*/^+-]*", text) and text not in NULLS else json.dumps(text)
