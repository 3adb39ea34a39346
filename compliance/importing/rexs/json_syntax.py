"""Reads a model from JSON."""

import json
import sys
from typing import Any

from compliance.importing.rexs import limits
from compliance.importing.rexs.assembling import EXPORT_AGAIN, Assembler, decoded_array
from compliance.importing.rexs.model import Attribute, Component

# The bytes that Python needs for what each sign starts, roughly. They are counted before anything is built.
_MEMORY = {"{": 170, "[": 90, '"': 20, ",": 34}
# The objects of REXS have few keys, which recur. Any more are taken to be new ones.
_USUAL_KEYS, _MEMORY_OF_A_KEY = 4, 200


def read_json(text: str, assembler: Assembler) -> None:
    """Passes the parts of a model to the assembler."""
    data = _parsed(text, assembler)
    model = data.get("model") if isinstance(data, dict) else None
    if not isinstance(model, dict):
        raise assembler.source.refusal("is JSON, but no REXS model", "Check that this is the right file.")
    assembler.head = {key: value for key, value in model.items() if isinstance(value, str | float)}
    for entry in _listed(model, "components", assembler):
        _add_attributes(
            assembler.add_component(entry.get("id"), entry.get("type"), entry.get("name")), entry, assembler
        )
    for entry in _listed(model, "relations", assembler):
        if (roles := assembler.add_relation(entry.get("type"), entry.get("order"))) is not None:
            for reference in _listed(entry, "refs", assembler):
                assembler.add_role(roles, reference.get("role"), reference.get("id"))
    spectra = model.get("load_spectrum")
    for spectrum in [spectra] if isinstance(spectra, dict) else _listed(model, "load_spectrum", assembler):
        assembler.spectra += 1
        for case in _listed(spectrum, "load_cases", assembler):
            assembler.add_load_case()
            for entry in _listed(case, "components", assembler):
                _add_attributes(assembler.component_in_case(entry.get("id")), entry, assembler)


def _parsed(text: str, assembler: Assembler) -> object:
    def without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
        if len(found := dict(pairs)) < len(pairs):
            raise assembler.damage("an object of its JSON has a key twice")
        return found

    refusal = assembler.source.refusal
    if _memory_needed(text) > limits.MOST_JSON_MEMORY:
        raise refusal("has too many values to be read as JSON", "Export it without results, or as XML.")
    try:
        # As floats, since the time to read an integer grows with the square of its length.
        return json.loads(text, parse_int=float, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        is_cut = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
        cause = (
            "is cut short" if is_cut else f"is damaged: its JSON has an error, {error.msg.lower().removesuffix(' at')}"
        )
        raise refusal(cause, EXPORT_AGAIN, error.lineno) from None
    except RecursionError:
        raise assembler.damage("its JSON is nested too deeply") from None


def _memory_needed(text: str) -> int:
    new_keys = max(0, text.count(":") - _USUAL_KEYS * text.count("{"))
    values = sum(text.count(sign) * size for sign, size in _MEMORY.items())
    return sys.getsizeof(text) + values + new_keys * _MEMORY_OF_A_KEY


def _listed(parent: dict[str, Any], key: str, assembler: Assembler) -> list[dict[str, Any]]:
    # Taken out, so that each part is freed once it is read.
    entries = parent.pop(key, None)
    if entries is None:
        return []
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise assembler.damage(f"“{key}” is not a list of objects")
    return entries


def _add_attributes(component: Component, entry: dict[str, Any], assembler: Assembler) -> None:
    for attribute in _listed(entry, "attributes", assembler):
        name, unit = attribute.pop("id", None), attribute.pop("unit", None)
        values = [value for value in attribute.values() if value is not None and value != ""]
        if values:
            unit = unit if isinstance(unit, str) else "" if unit is None else "?"
            assembler.add_attribute(component, name, Attribute(_value(values[0]) if len(values) == 1 else None, unit))


def _value(written: object) -> str | float | bool | tuple[str | float | bool, ...] | None:
    if isinstance(written, dict):
        return decoded_array(written.get("code"), written.get("value"))
    if isinstance(written, list):
        is_short = len(written) <= limits.LONGEST_ARRAY
        return tuple(written) if is_short and all(isinstance(item, str | float | bool) for item in written) else None
    return written if isinstance(written, str | float | bool) else None
