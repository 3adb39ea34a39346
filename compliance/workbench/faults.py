"""Puts each fault of a design at the field that it is about."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import PurePath

from compliance.errors import Place, Problem
from compliance.linking.stages import stage_and_key
from compliance.workbench.corrections import Correction, corrections
from compliance.workbench.entries import Entries
from compliance.workbench.keys import DesignKeys

KEY_IN_A_SENTENCE = re.compile(r"(?<![\w.-])[\w-]+(?:\.[\w-]+)+")


@dataclass(frozen=True)
class Fault:
    """A reason why a design cannot be used."""

    problem: Problem
    # The fields at which it stands. Without any, it is a fault of the text.
    fields: tuple[str, ...] = ()
    # What was probably meant, such as a bare number with each likely unit.
    offers: tuple[Correction, ...] = ()

    @property
    def remedy(self) -> str:
        """The remedy, without what is for the command line."""
        return re.sub(r" To vary it on the command line.*", "", self.problem.remedy)

    @property
    def cause(self) -> str:
        """The cause as a sentence. A line's number says nothing beside a field."""
        cause = re.sub(r"(?<=\S) on line \d+(?=[,)])", "", self.problem.cause) if self.fields else self.problem.cause
        is_predicate = re.match(r"(is|has|holds|must|needs|cannot|takes|lies|contradicts|names|belongs|may)\b", cause)
        cause = f"{'This' if self.fields else 'It'} {cause}" if is_predicate else cause
        return cause[:1].upper() + cause[1:] + ("" if cause.endswith((".", "?")) else ".")


def placed(problems: Iterable[Problem], entries: Entries, keys: DesignKeys, changed: Mapping[str, str]) -> list[Fault]:
    """Finds the fields of each problem. Where two keys conflict, it also stands at the one that was `changed`."""
    faults = []
    for problem in problems:
        problem = _of_the_whole_list(problem, entries, keys)
        fields = list(_fields(problem, entries))
        named = KEY_IN_A_SENTENCE.findall(problem.cause)
        fields += [key for key in changed if key in named and key in entries.values and key not in fields]
        offers = corrections(fields[0], entries.values[fields[0]], changed, keys) if fields else ()
        faults.append(Fault(problem, tuple(fields), offers))
    return faults


def _of_the_whole_list(problem: Problem, entries: Entries, keys: DesignKeys) -> Problem:
    """Moves the fault of a row, or of a line in a list's file, to the list's key."""
    place = problem.place
    key, _, row = place.key.partition(", ")
    name = PurePath(place.file).name
    for list_key, typed in entries.values.items():
        if (found := keys.find(list_key)) and found.rows and name and PurePath(typed).name == name:
            return Problem(Place("", key=list_key), f"In {replace(place, file=name)}: {problem.cause}", problem.remedy)
    return replace(problem, place=replace(place, key=key), cause=f"{row}: {problem.cause}") if row else problem


def _fields(problem: Problem, entries: Entries) -> Iterator[str]:
    """Yields the field of a problem's place. That may lack its stage, or be in the file's own words, or be a group."""
    place = problem.place

    def spellings(key: str) -> list[str]:
        written = ".".join(entries.origins[key])
        return [key, written, stage_and_key(key)[1], stage_and_key(written)[1]]

    exact = [key for key in entries.values if place.key in spellings(key)]
    inside = [key for key in entries.values if any(name.startswith(f"{place.key}.") for name in spellings(key))]
    on_its_line = [key for key in exact if entries.line_of(key) == place.line]
    yield from (on_its_line or exact or inside)[:1]
