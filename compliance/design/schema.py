"""The JSON Schema of a design, by which an editor completes keys and shows their units.

It holds the usual spelling of each key and choice. The program itself reads others too.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from compliance.catalogue.materials import material_catalogue
from compliance.catalogue.rulesets import Catalogue
from compliance.design.claims import BY, ENTERED, VALUE, VALUES
from compliance.design.key_reference import KeyDescription, keys_declared
from compliance.design.loading import DESIGN_FORMAT
from compliance.design.model import ACCEPTANCE, CLAIMED, DOCUMENT, DOCUMENT_KEYS, DRAWING, NOTES, REQUIRED, REVISIONS
from compliance.design.title_block import REVISION_FIELDS
from compliance.language.lists import ListColumn
from compliance.linking.linked import Node, Ruleset
from compliance.linking.stages import TRAIN

Schema = dict[str, Any]

SCHEMA_FILE = "compliance.schema.json"
SCHEMA_TITLE = "A design for gear-compliance"
_SCALAR = {"type": ["string", "number", "boolean"]}
_TEXT = {"type": ["string", "number", "boolean", "null"]}
_NOTES = {"type": ["string", "array", "null"], "description": "A text, or a list of them, for the report."}
_DRAWING = {
    "type": ["string", "number", "array", "object", "null"],
    "description": "A drawing number, a list of them, or one for each part: {pinion: D-101, gear: D-102}.",
}


def design_schema(catalogue: Catalogue) -> Schema:
    """Makes the JSON Schema of a design, for all methods at hand."""
    variants = {method: catalogue.declaring(method) for method in catalogue.methods}
    materials = list(dict.fromkeys(material.name for material in material_catalogue(catalogue).values()))
    sections = _group()
    for key, declared in keys_declared(ruleset for linked in variants.values() for ruleset in linked).items():
        *groups, name = key.split(".")
        group = _inside(sections, groups)
        group["properties"][name] = _value(declared, materials)
        if declared.spec.short:
            group["type"] = ["object", "string", "null"]
        if declared.spec.names_material:
            group |= {"type": ["object", "string"], "examples": materials, "description": "A name, or its properties."}
    methods = _inside(sections, ["methods"])
    for method, rulesets in variants.items():
        settings = _inside(methods, [method])
        settings["description"] = f"{rulesets[0].title}. {rulesets[0].folder.manifest.summary or ''}".strip()
        settings["properties"]["given"] = _given(rulesets)
    sections["properties"]["methods"] = {"anyOf": [methods, {"type": "array", "items": {"enum": list(variants)}}]}
    sections["properties"] |= _acceptance(methods)
    stage = _group({name: {"$ref": f"#/properties/{name}"} for name in sections["properties"]})
    stage["properties"] |= {DOCUMENT: _group({DRAWING: _DRAWING}), NOTES: _NOTES}
    built_in = {
        "format": {"enum": [DESIGN_FORMAT, int(DESIGN_FORMAT)], "description": "The version of this layout."},
        "title": _TEXT,
        DOCUMENT: _title_block(),
        NOTES: _NOTES,
        CLAIMED: _claimed(),
        TRAIN: {"type": "object", "additionalProperties": stage, "description": "The stages, from input to output."},
    }
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": SCHEMA_TITLE}
    return head | _group(built_in | sections["properties"])


def _group(properties: Mapping[str, Any] | None = None) -> Schema:
    return {"type": ["object", "null"], "properties": dict(properties or {}), "additionalProperties": False}


def _title_block() -> Schema:
    revision = _group(dict.fromkeys(REVISION_FIELDS, _TEXT)) | {"required": ["revision"]}
    history = {"type": ["array", "null"], "items": revision, "description": "The revision history."}
    keys = dict.fromkeys((*DOCUMENT_KEYS, "customer"), _TEXT) | {DRAWING: _DRAWING, REVISIONS: history, NOTES: _NOTES}
    return _group(keys) | {"description": "The title block of the report."}


def _claimed() -> Schema:
    figure = {"anyOf": [_SCALAR, _group({VALUE: _SCALAR, ENTERED: _SCALAR}) | {"required": [VALUE]}]}
    values = {"type": ["object", "null"], "additionalProperties": figure, "description": "The figures, by value id."}
    return _group({BY: _TEXT, VALUES: values}) | {"description": "Someone else's results, to compare with ours."}


def _acceptance(methods: Schema) -> Schema:
    """Makes the schemas of `acceptance` and `required` from that of `methods`."""
    ids = {"enum": list(methods["properties"])}
    required: Schema = {}
    for settings in methods["properties"].values():
        required |= dict.fromkeys(settings["properties"].get(REQUIRED, _group())["properties"], _SCALAR)
    deciding = {"description": "The method that decides. Others under `methods` are then cross-checks."}
    return {
        ACCEPTANCE: deciding | {"anyOf": [ids, {"type": "array", "items": ids}]},
        REQUIRED: _group(required)
        | {
            "type": ["object", "number", "null"],
            "description": "The minimum safety factors for the methods of acceptance.",
        },
    }


def _inside(group: Schema, names: Iterable[str]) -> Schema:
    for name in names:
        # A user's ruleset may have a value where another has a group.
        group = group["properties"].setdefault(name, _group())
        group.setdefault("properties", {})
    return group


def _value(key: KeyDescription, materials: list[str]) -> Schema:
    spec = key.spec
    default = f" Default: {spec.default}. {spec.reason}" if spec.default is not None else ""
    explained = f" {spec.help}" if spec.help else ""
    schema: Schema = {"description": f"{spec.title}: {key.takes(in_full=True)}.{explained}{default}"}
    if spec.rows:
        columns = {name: _column(column) for name, column in spec.rows.columns.items()}
        return schema | {"type": ["array", "string"], "items": {"type": "object", "properties": columns}}
    if spec.text:
        return schema | {"type": ["string", "number"]}
    if spec.flag:
        return schema | {"enum": [True, False, "yes", "no"]}
    if spec.choices:
        return schema | {"enum": [*spec.choices, *(int(choice) for choice in spec.choices if choice.isdecimal())]}
    if spec.names_material:
        return schema | {"type": ["string", "number"], "examples": materials}
    # A bare number lacks its unit.
    return schema | {"type": "string" if spec.unit.symbol and not spec.unit_optional else ["string", "number"]}


def _column(column: ListColumn) -> Schema:
    named = ", in ".join(filter(None, (column.title, column.unit.symbol)))
    return {"description": f"{named}. {column.help or ''}".rstrip(), "type": ["string", "number", "null"]}


def _given(rulesets: Iterable[Ruleset]) -> Schema:
    """Makes the schema of `given`. The names are those of the usual form, and so others are allowed."""
    nodes = (node for ruleset in rulesets for node in ruleset.nodes.values() if not (node.own.key or node.is_safety))
    names = {node.name: {"description": _described(node)} for node in nodes}
    entry = {"anyOf": [_SCALAR, _group({"value": _SCALAR, "reason": _TEXT}) | {"required": ["value"]}]}
    whole = {
        "description": "Overrides: values that replace the calculated ones, each with a reason.",
        "patternProperties": {"": entry},
    }
    return {"type": ["object", "null"], "properties": names, **whole}


def _described(node: Node) -> str:
    named = ", in ".join(filter(None, (node.title, node.own.unit.symbol)))
    return f"{named}. {node.spec.help}" if node.spec.help else named
