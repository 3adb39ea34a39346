"""Names what belongs to the stages of a design, could change their rating, and was not carried over."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache, lru_cache

from compliance.importing.decoding import bare_number
from compliance.importing.draft import Draft
from compliance.importing.rexs.assembling import plain_name
from compliance.importing.rexs.model import Component, Model
from compliance.importing.rexs.rated_stage import RatedStage
from compliance.importing.rexs.reading import Reader
from compliance.importing.rexs.vocabulary import Subject, vocabulary

_MOST_NAMED = 6
_LONGEST_NAME = 150


def listed(items: Iterable[str], most: int = _MOST_NAMED, separator: str = ", ") -> str:
    """Joins the first few of some items, and counts the rest."""
    unique = list(dict.fromkeys(items))
    return separator.join(unique[:most]) + (f" and {len(unique) - most:,} more" if len(unique) > most else "")


def name_leftovers(draft: Draft, train: Sequence[RatedStage], others: Sequence[Component], reader: Reader) -> None:
    """Adds a remark for each group of what is left. Of `others`, only values that could not be read are named."""
    table, model = vocabulary().unmapped, reader.model
    own = list(dict.fromkeys(part for one in train for part in _own_parts(one, model)))
    read = dict.fromkeys(part for one in train for part in one.attached)
    links = ("references", "tools", "parts")
    attached = [part for owner in own for link in links for part in model.linked(link, owner) if part not in read]
    types = [name for name in dict.fromkeys(part.type for part in attached) if name not in table.harmless_components]
    # A relief has a shape and a length too, which no method reads.
    parts = [*own, *(part for part in read if part.type not in table.modifications)]
    subjects, unknown = _unread(parts, reader)

    if modifications := [table.modifications[name] for name in types if name in table.modifications]:
        draft.remark(
            "omitted",
            f"Flank modifications ({listed(modifications, len(table.modifications))}). For credit, state "
            "mesh.helix_modification or mesh.flank_modification.",
        )
    if subjects := subjects + [table.components[name] for name in types if name in table.components]:
        words = listed(subjects, len(subjects), "; ")
        draft.remark("omitted", f"{words[0].upper()}{words[1:]}.")
    if unknown := unknown + [name for name in types if name not in table.modifications | table.components]:
        names = listed(plain_name(name) or "one without a name" for name in unknown)
        draft.remark("omitted", f"Data that is not known to this program, and may bear on the rating: {names}.")
    _name_faults(draft, {*own, *read, *others}, reader)


def _own_parts(rated: RatedStage, model: Model) -> Iterator[Component]:
    """Yields the meshes that are rated, with their gears and flanks. The first planet stands for all."""
    for mesh in rated.stage.meshes[: 2 if rated.stage.kind == "planetary" else 1]:
        yield mesh.component
        yield from model.linked("gear_data", mesh.component)
        for gear in (mesh.pinion, mesh.gear):
            yield from (gear, *model.linked("flanks", gear))


def _unread(parts: Iterable[Component], reader: Reader) -> tuple[list[str], list[str]]:
    """Returns the subjects of the attributes that were not read, and the names of those that have none."""
    subjects, unknown = [], []
    for part in parts:
        for name in part.attributes | part.in_cases:
            if (part, name) in reader.taken:
                continue
            subject, is_harmless = _classified(name[:_LONGEST_NAME])
            if subject and any(_says_something(stated.value, subject) for stated in part.stated(name)):
                subjects.append(subject.words)
            elif not subject and not is_harmless:
                unknown.append(name)
    return subjects, unknown


def _says_something(value: object, subject: Subject) -> bool:
    if subject.only:
        return value == subject.only
    return value is not False and value != "false" and bare_number(value) != subject.neutral


@cache
def _patterns() -> tuple[list[tuple[re.Pattern[str], Subject]], re.Pattern[str]]:
    table = vocabulary().unmapped
    return [(re.compile("|".join(one.patterns)), one) for one in table.named], re.compile("|".join(table.harmless))


@lru_cache(maxsize=4096)
def _classified(name: str) -> tuple[Subject | None, bool]:
    named, harmless = _patterns()
    return next((subject for pattern, subject in named if pattern.search(name)), None), bool(harmless.search(name))


def _name_faults(draft: Draft, parts: Collection[Component], reader: Reader) -> None:
    by_cause: dict[str, list[str]] = {}
    for (part, name), cause in reader.faults.items():
        if part in parts:
            by_cause.setdefault(cause, []).append(name)
    for cause, names in by_cause.items():
        draft.remark("omitted", f"Attributes whose value is {cause}: {listed(names, len(names))}.")
