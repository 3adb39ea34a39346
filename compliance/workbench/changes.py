"""Writes what is typed in the form into the text of the design.

Each change is read back. If it came out otherwise than meant, or moved anything else, it is refused.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import count

from compliance.catalogue.rulesets import Catalogue
from compliance.design.key_names import key_names
from compliance.design.loading import stages_despite_faults
from compliance.design.methods import is_supplementary
from compliance.design.model import ACCEPTANCE, NOTES
from compliance.design.overrides import given_under
from compliance.design.stages import written_stage
from compliance.errors import InputError, UnplacedError
from compliance.linking.stages import TRAIN, stage_and_key
from compliance.parsing.control_characters import refuse_control_characters
from compliance.parsing.documents import Data
from compliance.parsing.rewriting import with_entry, without_entry
from compliance.workbench.entries import METHODS, VALUE, Entries, entries_of, in_stage, key_steps
from compliance.workbench.tables import as_table, list_spec, rows_of

_MOST_STEPS = 12


# A request repeats the changes of the one before it, and adds to the last.
@lru_cache(maxsize=256)
def with_value(text: str, key: str, typed: str, catalogue: Catalogue) -> str:
    """States a value under a key. An empty one removes the key, or the whole group. May raise `UnplacedError`."""
    refuse_control_characters(typed)
    if key.count(".") > _MOST_STEPS or "" in key.split("."):
        raise UnplacedError("is not a key", "Remove it.")
    if entries_of(text, catalogue).values.get(key) == typed:
        return text
    if isinstance(rows := _as_data(key, typed, catalogue), list):
        typed = as_table(rows) or ""
    heading, _, method = key.partition(".")
    if not typed and heading == METHODS and method in (listed := entries_of(text, catalogue).listed_methods()):
        return with_methods(text, [other for other in listed if other != method], catalogue)
    if typed:
        text = _with_inherited_group(_with_methods_named(text, key, catalogue), key, catalogue)
    return _with_only_this_changed(entries_of(text, catalogue), key, typed, catalogue)


def with_methods(text: str, wanted: Sequence[str], catalogue: Catalogue, key: str = METHODS) -> str:
    """Makes these the methods under `methods`. Those that stay keep their order and their settings."""
    entries = entries_of(text, catalogue)
    listed = entries.listed_methods(key)
    if set(wanted) == set(listed):
        return text
    origin = entries.origins.get(key)
    if not (origin and isinstance(entries.written_at(origin), dict) and wanted):
        ordered: list[Data] = [*dict.fromkeys((*(method for method in listed if method in wanted), *wanted))]
        return _stated(entries, key, ordered) if wanted else without_entry(text, origin or [key])
    for method in wanted:
        text = text if method in listed else with_entry(text, [*origin, method], None)
    for method in listed:
        text = text if method in wanted else without_entry(text, entries.origins[f"{key}.{method}"])
    return text


def with_last_stage_again(text: str, catalogue: Catalogue) -> str:
    """Adds a stage to a train, as a copy of its last."""
    entries = entries_of(text, catalogue)
    stages = [key for key in entries.origins if key.rpartition(".")[0] == TRAIN]
    if not stages:
        return text
    names = (f"stage-{number}" for number in count(len(stages) + 1))
    name = next(name for name in names if f"{TRAIN}.{name}" not in stages)
    return with_entry(text, [*entries.origins[TRAIN], name], entries.written_at(entries.origins[stages[-1]]))


def with_note(text: str, note: str, catalogue: Catalogue) -> str:
    """Adds a note for the report to those that the design has."""
    entries = entries_of(text, catalogue)
    origin = entries.origins.get(NOTES, (NOTES,))
    notes = entries.written_at(origin)
    return with_entry(text, origin, [*(notes if isinstance(notes, list) else [notes] if notes else []), note])


def _as_data(key: str, typed: str, catalogue: Catalogue) -> Data:
    """Gives the rows of a table, and any other text as it is. A list's single line is the name of its file."""
    spec = list_spec(stage_and_key(key)[1], catalogue) if "\n" in typed else None
    return rows_of(typed, spec) if spec else typed


def _with_methods_named(text: str, key: str, catalogue: Catalogue) -> str:
    """Names the default methods before one of them gets a setting, which would else make it the only one that runs."""
    stage, own = stage_and_key(key)
    entries = entries_of(text, catalogue)
    naming = (in_stage(where, heading) for where in ("", stage) for heading in (METHODS, ACCEPTANCE))
    if not own.startswith(f"{METHODS}.") or any(map(entries.listed_methods, naming)):
        return text
    stages = stages_despite_faults(entries.respelled, catalogue)
    of_stage = (inputs for name, inputs in stages.items() if stage in ("", written_stage(name, inputs)))
    running = [method for inputs in of_stage for method in inputs.methods]
    running = [method for method in running if not is_supplementary(method, catalogue)]
    return with_methods(text, running, catalogue, in_stage(stage, METHODS))


def _with_inherited_group(text: str, key: str, catalogue: Catalogue) -> str:
    """Copies a group of the train's, such as a material, into a stage. By stating a part, it would lose the rest."""
    stage, own = stage_and_key(key)
    entries, group = entries_of(text, catalogue), ".".join(own.split(".")[:2])
    if not stage or group == own or own.startswith(f"{METHODS}.") or in_stage(stage, group) in entries.origins:
        return text
    # Another material takes nothing over.
    if own != f"{group}.{key_names(catalogue).name_of_material(group)}":
        for name, typed in entries.under(group).items():
            text = _stated(entries_of(text, catalogue), in_stage(stage, f"{group}.{name}"), typed)
    return text


def _with_only_this_changed(entries: Entries, key: str, typed: str, catalogue: Catalogue) -> str:
    if typed:
        meant = {**entries.values, key: typed}
    elif key in entries.values:
        meant = {known: value for known, value in entries.values.items() if known != key}
    elif key in entries.origins:
        meant = {known: value for known, value in entries.values.items() if not known.startswith(f"{key}.")}
    else:
        return entries.text
    with suppress(InputError):
        text = _stated(entries, key, _as_data(key, typed, catalogue)) if typed else _removed(entries, key)
        if _holds(entries_of(text, catalogue), meant, entries):
            return text
    # One entry may stand for several, as `teeth: 20/60` does. It is then written out in the usual keys.
    with suppress(InputError):
        text = without_entry(entries.text, origin) if (origin := _nearest(entries, key)[1]) else entries.text
        for known, value in meant.items():
            if (now := entries_of(text, catalogue)).values.get(known) != value:
                text = _stated(now, known, _as_data(known, value, catalogue))
        if _holds(entries_of(text, catalogue), meant, entries):
            return text
    raise UnplacedError("cannot be changed from the form, as the file is written", "Change it under “Design file”.")


def _holds(after: Entries, meant: Mapping[str, str], before: Entries) -> bool:
    """Tells whether a changed text has the values that are meant. Its methods may have gone from a list to a group."""

    def without_methods(values: Mapping[str, Data]) -> dict[str, Data]:
        return {key: value for key, value in values.items() if stage_and_key(key)[1] != METHODS}

    lists = {key: content for key, content in before.others.items() if key in after.origins}
    return without_methods({**after.values, **after.others}) == without_methods({**meant, **lists})


def _nearest(entries: Entries, key: str) -> tuple[str, tuple[str, ...], list[str]]:
    """Finds the longest start of a key that the text has. Gives it, its path in the text, and the steps after it."""
    steps = key_steps(key)
    for length in range(len(steps), 0, -1):
        if origin := entries.origins.get(start := ".".join(steps[:length])):
            return start, origin, steps[length:]
    return "", (), steps


def _stated(entries: Entries, key: str, value: Data) -> str:
    start, origin, rest = _nearest(entries, key)
    text, written, own = entries.text, entries.written_at(origin), stage_and_key(start)[1]
    if given_under(own) and not rest and isinstance(written, dict):
        rest = [VALUE]
    if rest and origin and isinstance(written, str | list):
        # A short form gets its keys back.
        in_full: dict[str, Data] = {**entries.under(start)}
        if own == METHODS:
            in_full = dict.fromkeys(entries.listed_methods(start))
        elif given_under(own):
            in_full = {VALUE: written}
        text = with_entry(text, origin, in_full)
    return with_entry(text, [*origin, *rest], value)


def _removed(entries: Entries, key: str) -> str:
    """Removes a key, and the groups that it leaves empty: an empty material in a stage would displace the train's."""
    origin = entries.origins[key]
    if key in entries.values:
        origin = entries.origins.get(f"{key}.{VALUE}", origin)
    kept = {path for known, path in entries.origins.items() if known.split(".")[-2:-1] in ([METHODS], [TRAIN])}
    while origin[1:] and origin[:-1] not in kept and len(entries.written_at(origin[:-1]) or ()) == 1:
        origin = origin[:-1]
    return without_entry(entries.text, origin)
