"""Puts a design's keys, methods and stages in the words of the rulesets, and each key in its place."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from compliance.catalogue.rulesets import Catalogue
from compliance.design.assemblies import assembly_in, section_of
from compliance.design.inputs import contradiction
from compliance.design.key_names import KeyName, joined, key_names
from compliance.design.model import ACCEPTANCE, CLAIMED, DOCUMENT, DRAWING, NOTES, REVISIONS
from compliance.design.overrides import given_under
from compliance.errors import Place, ProblemCollector, UnplacedError, errors_at, notify
from compliance.language.synonyms import KeySynonym
from compliance.linking.stages import TRAIN, stage_and_key
from compliance.parsing.documents import Data, Document, KeyPath
from compliance.units.quantities import has_no_unit

_LISTS_OF_METHODS = ("methods", ACCEPTANCE)
# What stands under these is in the user's own words, or goes by ids, in which letter case counts.
_FREE_TEXT = (NOTES, CLAIMED, *(f"{DOCUMENT}.{key}" for key in (NOTES, DRAWING, REVISIONS)))


def respelled(
    document: Document, catalogue: Catalogue, problems: ProblemCollector
) -> tuple[Document, bool, dict[str, Mapping[str, str]]]:
    """Returns a design in the rulesets' words, on the same lines; whether that took a synonym; and what those imply."""
    if not isinstance(document.data, dict):
        return document, False, {}
    respeller = _Respeller(document, catalogue, problems)
    data = respeller.design(document.data, (), ())
    return replace(document, data=data, lines=respeller.lines), respeller.took_synonym, respeller.implied


def respelled_key(typed: str, catalogue: Catalogue) -> str:
    """Respells a key that stands alone, as on the command line or over a column."""
    stage, own = stage_and_key(typed)
    if stage:
        return f"{TRAIN}.{stage_name(stage)}.{respelled_key(own, catalogue)}"
    names, key = key_names(catalogue), ""
    for word in typed.split("."):
        if key == "methods":
            with suppress(UnplacedError):
                word = names.method(word, Place(typed)).name
        elif "given" not in key.split(".") and not (step := names.step(key, word)).names_unit:
            word = step.name
        key = f"{key}.{word}" if key else word
    return key


def key_in_its_place(key: str, catalogue: Catalogue) -> str:
    """Gives the key that one in another section stands for, if that is all that it says."""
    names = key_names(catalogue)
    synonym = names.other_key(key)
    targets = names.targets(key, synonym) if synonym and not (synonym.implies or synonym.assumed) else []
    return targets[0] if len(targets) == 1 else key


def respelled_method(typed: str, catalogue: Catalogue, place: Place) -> str:
    """Respells the name of a method, or raises `InputError` for a standard that is known and not at hand."""
    with errors_at(place):
        return key_names(catalogue).method(typed, place).name


def stage_name(typed: str) -> str:
    """Gives a stage's name with hyphens for its spaces."""
    return "-".join(typed.split())


@dataclass(frozen=True)
class _Move:
    """What stands at `old` in the file and belongs under `key`, or is only implied by what stands there."""

    key: str
    data: Data
    old: KeyPath
    is_implied: bool = False
    gives_way: bool = False


class _Respeller:
    """Walks one design. `old` is a path in the file, `new` one in the result, and `key` the same within its stage."""

    def __init__(self, document: Document, catalogue: Catalogue, problems: ProblemCollector) -> None:
        self._document, self._names, self._problems = document, key_names(catalogue), problems
        self.lines: dict[KeyPath, int] = {}
        self.took_synonym = False
        self._parts: list[str] = []
        self.implied: dict[str, Mapping[str, str]] = {}

    def design(self, data: dict[str, Data], old: KeyPath, new: KeyPath) -> dict[str, Data]:
        """Respells the whole design, or one stage."""
        moves: list[_Move] = []
        self._note_line(old, new)
        outer, self._parts = self._parts, self._parts_in(data)
        mended = self._group(data, old, new, "", moves)
        if TRAIN in mended:
            # What the train's sections imply would hold for every stage, also for one that says otherwise.
            for move in (move for move in moves if move.is_implied and not move.gives_way):
                self._problems.add(self._document.place(*move.old), "belongs to one stage", "Put it under that stage.")
        while moves:
            # A material comes before its properties.
            moves.sort(key=lambda move: (move.is_implied, move.key.count(".")))
            with self._problems.at(self._document.place(*moves[0].old)):
                self._put(moves.pop(0), mended, new, moves)
        self._parts = outer
        return mended

    def _parts_in(self, data: dict[str, Data]) -> list[str]:
        """Lists the parts of the assembly that a design or a stage describes; for a train, those of its stages."""
        stages = data.get(TRAIN)
        described = [one for one in (stages.values() if isinstance(stages, dict) else [data]) if isinstance(one, dict)]
        assemblies = self._names.dictionary.assemblies
        sections = ([self._names.step("", section_of(key)).name for key in one] for one in described)
        names = [assembly_in(of_one, assemblies) for of_one in sections]
        parts = [part for name in dict.fromkeys(filter(None, names)) for part in assemblies[name].parts]
        return [*parts, *self._names.dictionary.members] if parts and "" in names else parts

    def _other_key(self, key: str) -> KeySynonym | None:
        return None if key in self._parts else self._names.other_key(key)

    def _note_line(self, old: KeyPath, new: KeyPath) -> None:
        if line := self._document.place(*old).line:
            self.lines.setdefault(new, line)

    def _walk(self, data: Data, old: KeyPath, new: KeyPath, key: str, moves: list[_Move]) -> Data:
        self._note_line(old, new)
        if key in _FREE_TEXT:
            self.lines |= {(*new, *path): line for path, line in self._document.part(None, *old).lines.items()}
            return data
        if isinstance(data, dict):
            return self._group(data, old, new, key, moves)
        if isinstance(data, str) and key in _LISTS_OF_METHODS:
            names = self._methods([part.strip() for part in data.split(",")], old, new)
            return names[0] if len(names) == 1 else names
        if isinstance(data, list) and key in _LISTS_OF_METHODS:
            return self._methods(data, old, new)
        if isinstance(data, str) and not self._names.inputs(key) and (keys := self._names.short_form(key, data)):
            return {**keys}
        for index in range(len(data)) if isinstance(data, list) else ():
            self._note_line((*old, index), (*new, index))
        return data

    def _methods(self, typed: list[Data], old: KeyPath, new: KeyPath) -> list[Data]:
        names: list[Data] = []
        for index, item in enumerate(typed):
            self._note_line((*old, index), (*new, len(names)))
            with self._problems.at(place := self._document.place(*old, index)):
                names.append(self._taken(self._names.method(item, place)) if isinstance(item, str) else item)
        return names

    def _taken(self, step: KeyName) -> str:
        self.took_synonym |= step.is_synonym
        return step.name

    def _group(
        self, data: dict[str, Data], old: KeyPath, new: KeyPath, key: str, moves: list[_Move]
    ) -> dict[str, Data]:
        mended: dict[str, Data] = {}
        for typed, part in data.items():
            here = (*old, typed)
            with self._problems.at(self._document.place(*here)):
                if key == TRAIN:
                    name = stage_name(typed)
                    self._refuse_repeat(name, mended, new)
                    self._note_line(here, (*new, name))
                    mended[name] = self.design(part, here, (*new, name)) if isinstance(part, dict) else part
                    continue
                name, part = self._name(typed, part, here, key, moves)
                if synonym := self._other_key(joined(key, name)):
                    moves += self._moves(synonym, joined(key, name), part, here)
                elif not key and name.startswith(f"{DOCUMENT}."):
                    moves.append(_Move(name, part, here))
                else:
                    self._refuse_repeat(name, mended, new)
                    mended[name] = self._walk(part, here, (*new, name), joined(key, name), moves)
        return mended

    def _name(self, typed: str, part: Data, old: KeyPath, group: str, moves: list[_Move]) -> tuple[str, Data]:
        """Respells a key, which may hold dots, and gives its value the unit that the key implies.

        A rule's name stays as it is, since letter case counts there: K_v is not K_V.
        """
        words = [typed] if self._names.dictionary.alias(group, typed) else typed.split(".")
        steps: list[str] = []
        for word in words:
            above = joined(group, *steps)
            if "given" in above.split(".") or not word:
                step = KeyName(word)
            elif above == "methods":
                step = self._names.method(word, self._document.place(*old))
            else:
                step = self._names.step(above, word)
            if not above and len(words) > 1 and (synonym := self._other_key(step.name)) and synonym.implies:
                moves += self._implied(synonym, old)
                step = KeyName(str(synonym.means), is_synonym=True)
            steps.append(self._taken(step))
        if isinstance(part, str) and step.unit and has_no_unit(part):
            part = f"{part} {step.unit}"
        elif isinstance(part, str) and step.names_unit and not part.casefold().endswith(step.unit.casefold()):
            raise UnplacedError(f"names one unit, and {part} has another", "Keep one of them.")
        return ".".join(steps), part

    def _refuse_repeat(self, name: str, group: dict[str, Data], new: KeyPath) -> None:
        if name in group:
            where = f", here and on line {self.lines[(*new, name)]}" if (*new, name) in self.lines else ""
            raise UnplacedError(f"is stated twice{where}", f"Keep one of them. Both are read as {name}.")

    def _implied(self, synonym: KeySynonym, old: KeyPath) -> Iterator[_Move]:
        if synonym.implies:
            self.implied[".".join(map(str, old))] = synonym.implies
        yield from (_Move(key, typed, old, is_implied=True) for key, typed in synonym.implies.items())
        yield from (_Move(key, typed, old, is_implied=True, gives_way=True) for key, typed in synonym.presumes.items())

    def _moves(self, synonym: KeySynonym, key: str, data: Data, old: KeyPath) -> list[_Move]:
        self.took_synonym = True
        targets = self._names.targets(key, synonym, self._parts)
        if isinstance(data, str) and synonym.implies and not self._names.inputs(targets[0]):
            implied = " and ".join(f"{name}: {typed}" for name, typed in synonym.implies.items())
            raise UnplacedError(
                "is a group of keys, not a value", f"Put the keys of {targets[0]} under it, or state {implied}."
            )
        if isinstance(data, str) and synonym.one_each:
            data = [*re.split(r"\s*[/:;]\s*|,\s+", data)]
        if len(targets) > 1 and (isinstance(data, list) or synonym.one_each):
            if not isinstance(data, list) or len(data) != len(targets):
                raise UnplacedError(f"needs {len(targets)} values", f"State {' and '.join(targets)}.")
            moves = [_Move(target, data[index], (*old, index)) for index, target in enumerate(targets)]
        else:
            moves = [_Move(target, data, old) for target in targets]
        if synonym.assumed:
            notify(self._document.place(*old), f"it was read as {' and '.join(targets)}. {synonym.assumed}")
        return [*moves, *self._implied(synonym, old)]

    def _put(self, move: _Move, group: dict[str, Data], new: KeyPath, moves: list[_Move]) -> None:
        # The name of a given value may hold a dot.
        steps = move.key.split(".", 3) if given_under(move.key) else move.key.split(".")
        key = ""
        while len(steps) > 1:
            key = joined(key, steps[0])
            inner = group.get(steps[0]) or {}
            if key == "methods" and not isinstance(inner, dict):
                inner = dict.fromkeys(map(str, inner if isinstance(inner, list) else [inner]))
            if isinstance(inner, str) and (name := self._names.name_of_material(key)):
                inner = {name: inner}
            if not isinstance(inner, dict):
                break
            group[steps[0]] = inner
            group, new = inner, (*new, steps.pop(0))
            self._note_line(move.old, new)
        name = ".".join(steps)
        if move.is_implied and name in group:
            if not move.gives_way and not self._agree(move.key, str(move.data), group[name]):
                raise contradiction(str(move.old[-1]), move.key, str(group[name]))
            return
        # A drawing states the module for each gear.
        if isinstance(move.data, str) and group.get(name) == move.data:
            return
        self._refuse_repeat(name, group, new)
        group[name] = self._walk(move.data, move.old, (*new, name), move.key, moves)

    def _agree(self, key: str, implied: str, stated: Data) -> bool:
        """Tells whether what a design states under a key is what a synonym implies for it."""
        specs = self._names.inputs(key)
        if not specs or not isinstance(stated, str):
            return False
        meant = self._names.dictionary.choice(key, stated, specs[0].choices)
        try:
            return specs[0].read(meant.text if meant else stated) == specs[0].read(implied)
        except UnplacedError:
            return False
