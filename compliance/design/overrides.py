"""Reads a method's `given` values, which replace what its rules would derive."""

from compliance.design.model import Statement
from compliance.design.typed_values import read_typed
from compliance.errors import ProblemCollector, UnplacedError, suggest
from compliance.language.entries import Rule
from compliance.linking.linked import Node, Ruleset
from compliance.parsing.documents import Data, Document


def read_overrides(
    document: Document, written: Data, ruleset: Ruleset, problems: ProblemCollector
) -> dict[str, Statement]:
    trail = ("methods", ruleset.id, "given")
    if written is not None and not isinstance(written, dict):
        problems.add(document.place(*trail), "must map names to values", "Write name: {value: ..., reason: ...}.")
    given = {}
    for name, content in written.items() if isinstance(written, dict) else ():
        place = document.place(*trail, name)
        with problems.at(place):
            node = overridden(name, ruleset)
            typed, reason = _value_and_reason(content)
            read = read_typed(typed, [node])
            given[node.own.id] = Statement(place.key, typed, read.value, place, reason, doubt=read.doubt)
    return given


def given_under(key: str) -> tuple[str, str] | None:
    """The method and the rule, if the key is that of a given value."""
    match key.split(".", 3):
        case ["methods", method, "given", name]:
            return method, name
    return None


def overridden(name: str, ruleset: Ruleset) -> Node:
    node = ruleset.nodes.get(f"{ruleset.id}.{name}")
    if node is None:
        names = [each.name for each in ruleset.nodes.values() if not each.own.key and not each.is_safety]
        if per_member := [each for each in names if each.startswith(f"{name}.")]:
            raise UnplacedError("is a member's value", f"Write {' and '.join(per_member)}.")
        if owners := [used.id for used in ruleset.uses if f"{used.id}.{name}" in used.nodes]:
            raise UnplacedError(f"is a value of {owners[0]}", f"Move it to methods.{owners[0]}.given.")
        raise UnplacedError(f"is not a rule of {ruleset.id}", suggest(name, names, "`check --json` lists the names."))
    if node.own.key:
        raise UnplacedError("is an input, not a rule", f"State it as {node.own.key}.")
    if node.is_safety:
        raise UnplacedError("is the result of a check, and cannot be given", "Give one of the values that it rests on.")
    if isinstance(node.spec, Rule) and node.spec.fixed:
        raise UnplacedError(
            f"is fixed by {node.owner}, and cannot be given", "Remove it, and change the design instead."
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
