"""Tells a table's input columns from the user's own. A column that looks meant as an input is never passed over."""

import re
from collections.abc import Container, Sequence
from contextlib import suppress
from difflib import get_close_matches
from functools import cached_property

from compliance.batches.input_columns import InputColumn
from compliance.batches.synonyms import Thesaurus, listed_synonyms
from compliance.catalogue.materials import material_catalogue
from compliance.design.inputs import keys_of
from compliance.design.model import DOCUMENT_KEYS, Design
from compliance.design.respelling import respelled_key
from compliance.errors import InputError, Problem, UnplacedError
from compliance.formulas.dimensions import NumberType
from compliance.parsing.spelling import fold_name, one_spelling
from compliance.units.quantities import unit_spelled
from compliance.units.table import fold_spelling, is_unit

# They go into a row's report, and change no result.
LABELS = ("title", *(f"document.{key}" for key in DOCUMENT_KEYS if key != "logo"))

_WITH_UNIT = re.compile(r"(.*?) ?(?:\[(.*)\]|\((.*)\))")
_NO_UNIT = ("-", "–", "1")
_NEAR_ENOUGH = 0.85
_LAST_WORD = re.compile(r"(.+?)(?:,? in |[ _,/]+)([^ _,]+)")
_STARTS_AS_A_NUMBER = re.compile(r"\s*'?[-+−]?[.,]?\d[\d.,/' ]*(?:[eE][-+]?\d+)?(?![\d.,])(?P<rest>.*)")


def split_heading(heading: str) -> tuple[str, str]:
    """The name and the unit."""
    text = " ".join(heading.split())
    if not (match := _WITH_UNIT.fullmatch(text)):
        return text, ""
    unit = (match[2] or match[3] or "").strip()
    return match[1], "" if unit in _NO_UNIT else unit


def holds_numbers(cells: Sequence[str]) -> bool:
    """Tells whether at least half of these cells are numbers, with or without a unit."""
    found = (_STARTS_AS_A_NUMBER.fullmatch(cell) for cell in cells)
    numbers = sum(bool(number and (not number["rest"] or is_unit(number["rest"]))) for number in found)
    return 0 < len(cells) <= 2 * numbers


class Headings:
    def __init__(self, design: Design) -> None:
        keys = keys_of(design.rulesets)
        known = [*keys, *(key.rpartition(".")[0] for key in keys.naming_materials), *LABELS]
        self._by_folded: dict[str, str] = {_folded(key): key for key in known}
        self._sections = {key.partition(".")[0] for key in keys}
        self._methods = set(design.catalogue.methods)
        self._not_run = self._methods - set(design.rulesets)
        self._keys, self._catalogue = keys, design.catalogue
        self._stated = [each for each in design.stated.values() if not each.source and each.key in keys]
        self._given = {f"methods.{key.replace('.', '.given.', 1)}" for key in design.program.nodes}
        self._synonyms = listed_synonyms(design.catalogue)

    @cached_property
    def _thesaurus(self) -> Thesaurus:
        return Thesaurus(self._synonyms, {*self._keys, *self._given})

    @property
    def identifying(self) -> list[str]:
        """The ids of the values that show what a row was rated with."""
        return [value_id for synonyms in self._synonyms for value_id in synonyms.identifying]

    def key(self, heading: str) -> str | None:
        """What an input's heading names, which may yet prove not to exist. None for a column of the user's own."""
        name, _ = split_heading(heading)
        if key := self._by_folded.get(_folded(name)):
            return key
        name = respelled_key(name, self._catalogue)
        section, dot, rest = name.partition(".")
        if section == "methods" and rest.partition(".")[0] in self._not_run:
            return None
        return name if dot and section.strip().casefold() in self._sections else None

    def suggest_key(self, typed: str) -> str:
        meant = self._by_synonym(typed) or self._resembling(split_heading(typed)[0])
        return f"Did you mean {' or '.join(meant)}?" if meant else "Name it in full, as in mesh.face_width [mm]."

    def is_input(self, heading: str) -> bool:
        return self.key(heading) not in (None, *LABELS)

    def may_be_input(self, heading: str) -> bool:
        """Tells whether a heading is a usual symbol or word for an input."""
        return bool(self._by_synonym(heading))

    def resembled(self, heading: str, cells: Sequence[str], present: Container[str]) -> list[str]:
        """Gives the keys that a column of the user's may be meant as, and that the table has no column for."""
        name = split_heading(heading)[0]
        if name.partition(".")[0] == "methods":
            return []
        if name.partition(".")[0] in self._methods:
            # The results have such names too.
            meant = [f"methods.{name}"] if f"methods.{name}" in self._keys or ".given." in name else []
        else:
            meant = self._by_synonym(heading) if holds_numbers(cells) else []
            if not meant:
                meant = [key for key in self._resembling(name) if self._could_take(key, cells)]
                # A slip in a key's spelling has one meaning, however many keys it comes near.
                meant = [] if any(key in present for key in meant) else meant
        return [key for key in meant if key not in present]

    def unit_for(self, heading: str, key: str) -> str:
        """Gives the unit that a heading names for this key: in brackets, or at its end as in width_mm."""
        name, unit = split_heading(heading)
        last = _LAST_WORD.fullmatch(name)
        if unit or not last or key not in self._keys:
            return unit
        wanted = [node.own.unit for node in self._keys.inputs_for(key)[0]]
        return last[2] if unit_spelled(last[2], wanted) else ""

    def usual_unit(self, key: str) -> str:
        """Gives the unit in which the base design states this key, or else that of the record."""
        if key not in self._keys:
            return ""
        typed = next((_STARTS_AS_A_NUMBER.fullmatch(each.typed) for each in self._stated if each.key == key), None)
        own = self._keys.inputs_for(key)[0][0].own.unit.symbol
        return typed["rest"] if own and typed and is_unit(typed["rest"]) else own

    def _by_synonym(self, heading: str) -> list[str]:
        name, unit = split_heading(heading)
        last = _LAST_WORD.fullmatch(name)
        keys = self._thesaurus.keys_for(name)
        if not keys and last and is_unit(last[2]):
            keys, unit = self._thesaurus.keys_for(last[1]), last[2]
        # The unit tells n [rpm] from N, and m [kg] from a module.
        return [key for key in keys if self._takes_unit(key, unit)] if unit and is_unit(unit) else keys

    def _takes_unit(self, key: str, unit: str) -> bool:
        return key in self._keys and bool(unit_spelled(unit, [node.own.unit for node in self._keys.inputs_for(key)[0]]))

    def measured_alike(self, heading: str, present: set[str]) -> str | None:
        """For a column of the user's such as `Motor kW`, a key that the base design states in such a unit."""
        name, unit = split_heading(heading)
        spelled = unit or name.rpartition(" ")[2]
        if name.partition(".")[0] in self._methods or not (unit or spelled[1:]):
            return None
        units = (
            (each.key, self._keys.inputs_for(each.key)[0][0].own.unit)
            for each in self._stated
            if each.key not in present
        )
        return next((key for key, own in units if own.symbol and unit_spelled(spelled, [own])), None)

    def refuse_among_cells(self, entries: InputColumn) -> None:
        """Under a second row of headings, the cells would still be read by the first."""
        own = entries.key, fold_spelling(entries.unit)
        for text in (each for each in entries.texts if each[0].isalpha() and self.is_input(each)):
            if (self.key(text), fold_spelling(split_heading(text)[1])) != own:
                cause = f"has the other heading {text!r} further down"
                raise InputError(Problem(entries.place, cause, "Give each table a file or a sheet of its own."))

    def _resembling(self, name: str) -> list[str]:
        """The keys that it names but for a slip; or by their end, with or without their section or a unit."""
        words = _folded(name).split(".")
        if words[1:] and is_unit(words[-1]):
            words.pop()
        if ".".join(words) in self._sections:
            return []
        inputs = {folded: key for folded, key in self._by_folded.items() if key not in LABELS}
        if near := get_close_matches(".".join(words), inputs, n=1, cutoff=_NEAR_ENOUGH):
            return [inputs[near[0]]]
        return [
            key for key in inputs.values() if get_close_matches(".".join(words), _endings(key), cutoff=_NEAR_ENOUGH)
        ]

    def _could_take(self, key: str, cells: Sequence[str]) -> bool:
        """A column called type or name is an input only if it holds that input's choices."""
        node = self._keys.inputs_for(self._keys.in_full(key))[0][0]
        if node.own.key in self._keys.naming_materials:
            return any(fold_name(cell) in material_catalogue(self._catalogue) for cell in cells)
        for cell in cells:
            with suppress(UnplacedError):
                return isinstance(node.own.value_type, NumberType) or node.spec.read(cell) is not None
        return False


def _endings(key: str) -> list[str]:
    section, *steps = key.split(".")
    ends = [_folded(".".join(steps[start:])) for start in range(len(steps))]
    return [*ends, *(f"{section}.{end}" for end in ends)]


def _folded(name: str) -> str:
    """One form for mesh.face_width and Mesh Face Width."""
    return re.sub(r"[\s._-]+", ".", one_spelling(name.strip()))
