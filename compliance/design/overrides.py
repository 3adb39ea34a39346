"""Reads a method's `given` values, which replace what its rules would derive."""

from compliance.design.model import Statement
from compliance.design.typed_values import read_typed
from compliance.errors import ProblemCollector, UnplacedError, suggest
from compliance.language.entries import Rule
from compliance.linking.indices import index_of
from compliance.linking.linked import Node, Ruleset
from compliance.parsing.documents import Data, Document
from compliance.value_ids import EntryName, MethodId, ValueId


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
            if not (own_name := name_in_mesh(name, ruleset)):
                continue
            node = overridden(own_name, ruleset)
            typed, reason = _value_and_reason(content)
            read = read_typed(typed, [node])
            # What is given for one mesh goes before what is given for all.
            if node.own.id not in given or _mesh_and_name(name, ruleset)[0]:
                given[node.own.id] = Statement(place.key, typed, read.value, place, reason, doubt=read.doubt)
    return given


def name_in_mesh(written: str, ruleset: Ruleset) -> str:
    """Gives the name that a given value has in a mesh of an assembly, or an empty one if it is for another mesh.

    Outside an assembly the name stays as it is. Raises `UnplacedError` if it names no part or no mesh.
    """
    target = ruleset.target
    if not target.mesh:
        return written
    assembly = target.assemblies[target.position.assembly]
    mesh, name = _mesh_and_name(written, ruleset)
    if mesh and mesh not in assembly.meshes:
        raise UnplacedError(f"{mesh} is not a mesh of {assembly.title}", suggest(mesh, assembly.meshes))
    base, whose = EntryName.parse(name)
    parts = list(assembly.meshes[mesh].members.values()) if mesh else assembly.parts
    if whose and whose not in parts and not (mesh and whose in assembly.members):
        remedy = f"Write {' or '.join(str(EntryName(base, part)) for part in parts)}."
        if whose in assembly.members and not mesh:
            remedy += " What is meant for a pair of a train goes under that stage."
        raise UnplacedError(f"{whose} is not a member of {mesh or assembly.title}", remedy)
    is_for_another = mesh not in ("", target.position.mesh) or (whose in parts and whose not in target.parts.values())
    return "" if is_for_another else target.by_member(name)


def _mesh_and_name(written: str, ruleset: Ruleset) -> tuple[str, str]:
    """Splits `sun-planet/K_v`, which may also be written `K_v.sun-planet`."""
    name, _, last = written.rpartition(".")
    if name and any(last in assembly.meshes for assembly in ruleset.target.assemblies.values()):
        return last, name
    return MethodId.parse(written)


def given_under(key: str) -> tuple[str, str] | None:
    """Returns the method and the rule, if a key is that of a given value."""
    match key.split(".", 3):
        case ["methods", method, "given", name]:
            return method, name
    return None


def overridden(name: str, ruleset: Ruleset) -> Node:
    """Finds the rule that a given value replaces, or raises `UnplacedError` if none may be given by this name."""
    node, target = ruleset.nodes.get(str(ValueId(ruleset.id, name))), ruleset.target
    if node is None:
        names = [rule.name for rule in ruleset.nodes.values() if not rule.own.key and not rule.is_safety]
        if per_member := [known for known in names if EntryName.parse(known).base == name]:
            if target.mesh:
                per_member = [f"{name}.{part}" for part in target.assemblies[target.position.assembly].parts]
            raise UnplacedError("has a value for each gear", f"Write {' and '.join(per_member)}.")
        for assembly in target.assemblies.values() if not target.mesh else ():
            if (whose := EntryName.parse(name).member) in assembly.parts:
                raise UnplacedError(f"{whose} is a member of {assembly.title}", "In a train, put it under that stage.")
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
