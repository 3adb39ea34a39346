"""Reads a method's `given` values, which replace what its rules would derive."""

from compliance.design.model import Statement
from compliance.design.typed_values import read_typed
from compliance.errors import ProblemCollector, UnplacedError, suggest
from compliance.language.entries import Rule
from compliance.linking.indices import index_of
from compliance.linking.linked import Node, Ruleset
from compliance.parsing.documents import Data, Document
from compliance.value_ids import EntryName, ValueId


def read_overrides(
    document: Document, written: Data, ruleset: Ruleset, problems: ProblemCollector
) -> dict[str, Statement]:
    """Reads what a design has under one method's `given`, by the id of each value."""
    key_path = ("methods", ruleset.id, "given")
    if written is not None and not isinstance(written, dict):
        problems.add(document.place(*key_path), "must map names to values", "Write name: {value: ..., reason: ...}.")
    if not isinstance(written, dict):
        return {}
    given = {}
    for name, content in written.items():
        place = document.place(*key_path, name)
        with problems.at(place):
            node = overridden(name, ruleset)
            typed, reason = _value_and_reason(content)
            read = read_typed(typed, [node])
            given[node.own.id] = Statement(place.key, typed, read.value, place, reason, doubt=read.doubt)
    return given


def given_under(key: str) -> tuple[str, str] | None:
    """Returns the method and the rule, if a key is that of a given value."""
    match key.split(".", 3):
        case ["methods", method, "given", name]:
            return method, name
    return None


def overridden(name: str, ruleset: Ruleset) -> Node:
    """Finds the rule that a given value replaces, or raises `UnplacedError` if none may be given by this name."""
    node = ruleset.nodes.get(str(ValueId(ruleset.id, name)))
    if node is None:
        names = [rule.name for rule in ruleset.nodes.values() if not rule.own.key and not rule.is_safety]
        if per_member := [known for known in names if EntryName.parse(known).base == name]:
            raise UnplacedError("has a value for each gear", f"Write {' and '.join(per_member)}.")
        if owners := [used.id for used in ruleset.uses if str(ValueId(used.id, name)) in used.nodes]:
            raise UnplacedError(f"is a value of {owners[0]}", f"Move it to methods.{owners[0]}.given.")
        raise UnplacedError(
            f"is not a rule of {ruleset.id}", suggest(name, names, "`compliance explain DESIGN` lists the names.")
        )
    if node.own.key:
        raise UnplacedError("is an input, not a rule", f"State it as {node.own.key}.")
    if index_of(node):
        raise UnplacedError("runs through rows or points, and cannot be overridden", "Remove it.")
    if node.is_safety:
        raise UnplacedError(
            "is the result of a check, and cannot be overridden", "Override a value that it depends on."
        )
    if isinstance(node.spec, Rule) and node.spec.fixed:
        raise UnplacedError(
            f"is fixed by {node.owner}, and cannot be overridden", "Remove it, and change the design instead."
        )
    return node


def _value_and_reason(content: Data) -> tuple[str, str | None]:
    fields = content if isinstance(content, dict) else {"value": content}
    value, reason = fields.get("value"), fields.get("reason")
    if extra := set(fields) - {"value", "reason"}:
        remedy = "Use value and reason, with quotes round a reason that holds a comma."
        raise UnplacedError(f"has the unknown key {min(extra)!r}", remedy)
    if not isinstance(value, str) or isinstance(reason, list | dict):
        raise UnplacedError("needs one value, and text as its reason", "Write {value: ..., reason: ...}.")
    return value, (reason or "").strip() or None
