"""Writes the reference of a design's keys."""

from collections.abc import Iterator, Mapping

from compliance.catalogue.rulesets import Catalogue
from compliance.catalogue.synonyms import listed_synonyms
from compliance.design.key_reference import KeyDescription, keys_declared, keys_read
from compliance.formulas import tree
from compliance.language.entries import Rule
from compliance.language.fields import POSITIVE
from compliance.language.scope import MEMBER
from compliance.linking.graph import reachable
from compliance.linking.linked import Node, Ruleset
from compliance.units.table import units_like
from docs.generated.assumed import assumed_values
from docs.generated.markdown import section

_GEOMETRY = "geometry"
_MOST_CHOICES = 30
_MOST_UNITS = 4


def key_reference(catalogue: Catalogue) -> Iterator[str]:
    """Yields a table of keys for each section of a design. A key that all members have is listed once."""
    # The geometry comes first, so that a key has its title for spur gears, and not that of a method for bevel gears.
    methods = sorted(catalogue.methods, key=lambda method: method != _GEOMETRY)
    keys = keys_declared(ruleset for method in methods for ruleset in catalogue.declaring(method))
    variants = {method: catalogue.in_every_form(method) for method in catalogue.methods}
    in_checks = {method: _keys_behind_checks(variants[method]) for method in variants if method != _GEOMETRY}
    in_geometry = keys_read(variants[_GEOMETRY])
    outside_trains = keys_declared(map(catalogue.load, catalogue.methods))
    members = list(catalogue.load(_GEOMETRY).members)
    assumed, unrated = assumed_values(catalogue), _unrated_choices(catalogue.load(_GEOMETRY), keys)
    usual = {key: list(units) for _, listed in listed_synonyms(catalogue) for key, units in listed.usual.items()}
    assemblies = catalogue.assemblies(methods)
    # A part of an assembly has the keys of a member.
    parts = {part for assembly in assemblies.values() for part in assembly.parts}
    sections: dict[str, list[tuple[str, ...]]] = {}
    for name, key in keys.items():
        group, _, rest = name.partition(".")
        is_per_member = all(f"{member}.{rest}" in keys for member in members) and group in members
        if group == "methods" or group in parts or (is_per_member and group != members[0]):
            continue
        same = {f"{member}.{rest}" for member in members} if is_per_member else {name}
        readers = [method for method, method_keys in in_checks.items() if method_keys & same]
        if group in assemblies:
            enters = f"{assemblies[group].title} only"
        elif name not in outside_trains:
            enters = "a train only"
        elif key.spec.result and not readers:
            enters = "printed only"
        elif key.spec.names_material:
            enters = "all methods"
        else:
            enters = _listed(readers, list(in_checks)) or (_GEOMETRY if same & in_geometry.keys() else "no check")
        default = assumed.get(name, "") if key.spec.default is None else f"{key.spec.default}. {key.spec.reason}"
        takes = _takes(key, usual.get(f"{MEMBER}.{rest}" if is_per_member else name, []), unrated.get(name, set()))
        meaning = ". ".join(filter(None, (key.spec.title, key.spec.help)))
        row = f"`{rest}`", meaning, takes.replace("*", "\\*"), default, enters
        sections.setdefault(_section_title(group, members, is_per_member), []).append(row)
    for title, rows in sections.items():
        yield from section(title, ("key", "meaning", "takes", "if left out", "enters"), rows)


def _keys_behind_checks(variants: list[Ruleset]) -> set[str]:
    """Finds the keys that a method's checks can depend on. One that only draws a warning is not among them."""
    keys = set()
    for ruleset in variants:
        read = {ref.id for check in ruleset.checks for ref in check.refs.values()}
        read |= reachable({value_id: _values_read(node) for value_id, node in ruleset.readable.items()}, read)
        read |= {value_id for selector in ruleset.selectors for value_id in selector.wanted}
        keys |= {node.own.key for value_id, node in ruleset.readable.items() if value_id in read}
    return keys


def _values_read(node: Node) -> set[str]:
    """Finds the values that a rule reads, without the inputs of which it asks only whether they are stated."""
    branches = node.spec.with_cases() if isinstance(node.spec, Rule) else ()
    parts = [part for branch in branches for expression in branch.expressions() for part in tree.walk(expression.tree)]
    asked = {part.reference for part in parts if isinstance(part, tree.Stated)}
    asked -= {part.reference for part in parts if isinstance(part, tree.Name)}
    return {ref.id for reference, ref in node.refs.items() if reference not in asked}


def _unrated_choices(geometry: Ruleset, keys: Mapping[str, KeyDescription]) -> dict[str, set[str]]:
    """Finds the choices that are known only so that the scope of the geometry can turn them down by name."""
    unrated = {}
    for limit in geometry.scope:
        if len(limit.spec.when.names) == 1:
            key = limit.refs[limit.spec.when.names[0]].key
            for test in tree.tests_in(limit.spec.when.tree):
                match test:
                    case tree.Among(_, choices):
                        unrated[key] = set(keys[key].spec.choices) - set(choices)
                    case tree.Compare(("!=",), (_, tree.Text(choice))):
                        unrated[key] = {choice}
    return unrated


def _takes(key: KeyDescription, usual_units: list[str], unrated: set[str]) -> str:
    """Words what may be typed: the choices, or the quantity with its usual units and its range."""
    spec = key.spec
    if choices := [choice for choice in spec.choices if choice not in unrated]:
        return ", ".join(choices) if len(choices) <= _MOST_CHOICES else f"{choices[0]} to {choices[-1]}"
    if spec.text:
        return "any text"
    if not any(taker.unit.symbol for taker in key.inputs):
        return key.takes(in_full=True)
    kinds = []
    for taker in key.inputs:
        units = [unit.symbol for unit in units_like(taker.unit)]
        if not taker.unit.symbol:
            kinds.append("a number")
        elif listed := [unit for unit in usual_units if unit in units] or (units if len(units) <= _MOST_UNITS else []):
            kinds += listed
        else:
            kinds.append(f"any unit of {taker.unit.quantity}")
    is_plain = len(key.inputs) > 1 or spec.range.model_dump() == POSITIVE.model_dump()
    return "; ".join(filter(None, (", ".join(kinds), "" if is_plain else spec.range.describe(spec.unit))))


def _section_title(group: str, members: list[str], is_per_member: bool) -> str:
    if is_per_member:
        return " and ".join(members)
    return f"{group} only" if group in members else group


def _listed(readers: list[str], methods: list[str]) -> str:
    """Names the methods that read a key, or those that do not if they are fewer."""
    others = [method for method in methods if method not in readers]
    if len(others) < len(readers):
        return f"all but {', '.join(others)}" if others else "all methods"
    return ", ".join(readers)
