"""Shows the working of one value or one check, as the report does, with links down to the inputs."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from markupsafe import Markup

from compliance.design.stages import given_key
from compliance.errors import UnplacedError
from compliance.presentation import findings
from compliance.presentation.conventions import all_values
from compliance.presentation.lookup import find_values
from compliance.presentation.working import workings
from compliance.record.builder import citations
from compliance.record.registers import titled
from compliance.record_types import Record, ValueEntry
from compliance.reporting.html.page import parts_environment
from compliance.reporting.html.steps import Chapters
from compliance.reporting.html.typesetting import Typesetter
from compliance.reporting.layout import Layout
from compliance.value_ids import ValueId
from compliance.workbench.markup import with_working_links
from compliance.workbench.rating import Rated

# Before the id of a check, as in the report's anchors.
CHECK = "check-"


def working_context(rated: Rated, target: str) -> dict[str, Any] | None:
    """Gathers what the working of a value or a check shows. Returns None if this design has no such thing."""
    record = rated.explained
    values = all_values(record)
    criteria = {
        f"{CHECK}{ValueId(key, name)}": entry
        for key, method in record["methods"].items()
        for name, entry in (*method["advisories"].items(), *method["checks"].items())
    }
    if target not in values and target not in criteria:
        target = _looked_up(record, target)
    if not (entry := values.get(target) or criteria.get(target)):
        return None
    value_id = ValueId.parse(target if target in values else target.removeprefix(CHECK))
    method = record["methods"][value_id.method]
    cited = citations(values[target]) if target in values else entry["source"].items()
    read = dict.fromkeys(argument["id"] for argument in entry.get("arguments", {}).values() if "value" in argument)
    example = record["coverage"]["values"].get(target)
    return {
        "title": titled(entry),
        "method": method,
        "entry": entry,
        "is_value": target in values,
        "step": with_working_links(_step(rated, record, target, target in values), {*values, *criteria}),
        "arguments": [(key, values[key], _origin(values[key], values)) for key in read if key in values],
        "sources": {source: method["sources"][source] for source, _ in cited if source in method["sources"]},
        "example": None if example is None else record["coverage"]["examples"][example],
        "field": _field(rated, target) if target in values else None,
        "lacks": findings.shortfall([criteria[target]]) if target not in values and "lacks" in entry else [],
    }


def _looked_up(record: Record, typed: str) -> str:
    """Finds a value by its name or its symbol, in a method that decides if one has it."""
    methods = sorted(record["methods"], key=lambda key: not findings.decides(record["methods"][key]))
    with suppress(UnplacedError):
        return find_values(record, methods, typed[:100], is_in_full=False)[0]
    return ""


def _origin(entry: ValueEntry, values: Mapping[str, ValueEntry]) -> str:
    """Says where a value comes from. A rule that only passes another value on has that one's origin."""
    while entry["origin"] == "formula" and (taken := entry.get("arguments", {}).get(entry.get("formula", ""))):
        entry = values[taken["id"]]
    return {"formula": "calculated", "default": "assumed", "given": "override"}.get(entry["origin"], entry["origin"])


def _step(rated: Rated, record: Record, target: str, is_value: bool) -> Markup:
    work = workings(record, Typesetter, rated.units)
    layout, chapters = Layout.usual(rated.design.units, "full"), Chapters(record, work)
    templates = parts_environment(record, layout, work)
    templates.globals |= {"on_screen": True, "layout": layout, "sections": chapters}
    method_id, name = ValueId.parse(target if is_value else target.removeprefix(CHECK))
    method = record["methods"][method_id]
    macros: Any
    if is_value:
        macros = templates.get_template("parts/step.html").module
        return Markup(macros.step(chapters.step(target), method))
    macros = templates.get_template("parts/checks.html").make_module({"method_id": method_id, "method": method})
    return Markup(macros.criterion(name, method["checks"].get(name) or method["advisories"][name]))


def _field(rated: Rated, value_id: str) -> str | None:
    """Names the field that states an input, or that would override a rule."""
    design = rated.design
    node = design.program.nodes.get(value_id)
    if statement := design.given.get(value_id) or design.stated.get(value_id):
        return node.own.key if node and statement.source else statement.key
    if node is None or node.is_safety or getattr(node.spec, "fixed", False):
        return None
    return node.own.key or given_key(design.rulesets[node.ruleset], node)
