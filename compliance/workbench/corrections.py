"""Guesses what was meant by an entry that cannot be read. A guess is only offered, and takes a click."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from compliance.linking.stages import stage_and_key
from compliance.presentation.units import SYSTEMS
from compliance.units.quantities import has_no_unit, split_quantity
from compliance.workbench.entries import in_stage
from compliance.workbench.form import hints_of
from compliance.workbench.keys import DesignKeys, Key


@dataclass(frozen=True)
class Correction:
    """The text of a button, and what it states. The last of the keys takes the cursor."""

    text: str
    changes: dict[str, str]


def corrections(name: str, typed: str, before: Mapping[str, str], keys: DesignKeys) -> tuple[Correction, ...]:
    """Lists the likely meanings of what is typed in a field. `before` has what the changed fields held."""
    key = keys.find(name)
    if not (key and key.is_number) or key.takes(typed):
        return ()
    if has_no_unit(typed):
        units = _likely_units(key, before.get(name, ""))
        if texts := [text for unit in units if key.takes(text := f"{typed} {unit}")]:
            return tuple(Correction(text, {name: text}) for text in texts)
        return ()
    return (*_in_an_equivalent_field(name, typed, keys), *_one_for_each_member(name, typed, keys))


def _likely_units(key: Key, before: str) -> list[str]:
    symbols = [node.own.unit.symbol for node in key.nodes]
    likely = [*symbols, *(SYSTEMS["us"].swaps.get(symbol, symbol) for symbol in symbols)]
    likely = [split[1], *likely] if (split := split_quantity(before)) and split[1] else [*likely, "um"]
    # Nobody states a pitch per millimetre.
    return [symbol for symbol in dict.fromkeys(likely) if symbol != "/mm"]


def _in_an_equivalent_field(name: str, typed: str, keys: DesignKeys) -> Iterator[Correction]:
    """Offers 8 DP in the module's field as the diametral pitch."""
    stage, own = stage_and_key(name)
    lines = (line.keys for lines in hints_of(keys.catalogue).first.values() for line in lines if own in line.keys)
    for other in (in_stage(stage, other) for line in lines for other in line):
        if (key := keys.find(other)) and key.takes(typed):
            yield Correction(f"{key.title}: {typed}", {name: "", other: typed})


def _one_for_each_member(name: str, typed: str, keys: DesignKeys) -> Iterator[Correction]:
    """Offers 45/42 mm, as a drawing has it, for the fields of the two members."""
    stage, own = stage_and_key(name)
    each = [key for key in keys.inputs(stage).values() if key.key == f"{key.member}.{own.partition('.')[2]}"]
    parts = [part.strip() for part in typed.split("/", len(each) - 1)]
    if len(each) > 1 and len(parts) == len(each) and (last := split_quantity(parts[-1])):
        texts = [f"{part} {last[1]}".strip() if has_no_unit(part) else part for part in parts]
        if all(key.takes(text) for key, text in zip(each, texts, strict=True)):
            said = ", ".join(f"{key.nodes[0].member_name} {text}" for key, text in zip(each, texts, strict=True))
            stated = {in_stage(stage, key.key): text for key, text in zip(each, texts, strict=True)}
            yield Correction(said[:1].upper() + said[1:], {name: ""} | stated)
