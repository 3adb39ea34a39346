"""Reads a table's headings: the key that each one names, or what it resembles."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from difflib import get_close_matches
from functools import cached_property

from compliance.batches.input_columns import InputColumn
from compliance.batches.samples import unit_after_number
from compliance.batches.synonyms import Match, Meaning, Thesaurus
from compliance.catalogue.synonyms import listed_synonyms
from compliance.design.model import REQUIRED, REVISIONS, TITLE_BLOCK_KEYS, Design
from compliance.design.respelling import respelled_key
from compliance.design.stages import given_key
from compliance.design.train_keys import keys_of_design
from compliance.design.typed_values import is_readable
from compliance.errors import InputError, Problem, UnplacedError
from compliance.formulas.dimensions import NumberType
from compliance.linking.linked import Node
from compliance.linking.stages import stage_and_key
from compliance.parsing.spelling import one_spelling
from compliance.units.quantities import unit_spelled
from compliance.units.table import Unit, fold_spelling, is_unit

# They go into a row's report, and change no result.
LABELS = ("title", *(f"document.{key}" for key in TITLE_BLOCK_KEYS if key not in ("logo", REVISIONS)))

_WITH_UNIT = re.compile(r"(.*?) ?(?:\[(.*)\]|\(([^()]*|[^()]*\([^()]*\))\))")
_NO_UNIT = ("-", "–", "1")
_NEAR_ENOUGH = 0.85
_LAST_WORD = re.compile(r"(.+?)(?:,? in |[ _,/]+)([^ _,]+)")


def split_heading(heading: str) -> tuple[str, str]:
    """Splits a heading into its name and the unit in its brackets."""
    text = " ".join(heading.split())
    if not (match := _WITH_UNIT.fullmatch(text)):
        return text, ""
    unit = (match[2] or match[3] or "").strip()
    return match[1], "" if unit in _NO_UNIT else unit


class Headings:
    """The headings that mean something to one design."""

    def __init__(self, design: Design) -> None:
        keys = self.keys = keys_of_design(design)
        self._inputs = [*keys, *(key.rpartition(".")[0] for key in keys.naming_materials)]
        self._by_folded: dict[str, str] = {_folded(key): key for key in (*self._inputs, *LABELS)}
        # A value can be given under `methods` even where no method has an option there.
        self._sections = {"methods", REQUIRED, *(key.partition(".")[0] for key in keys)}
        self._sections |= {stage_and_key(key)[1].partition(".")[0] for key in keys}
        self._methods = set(design.catalogue.methods)
        self._not_run = self._methods - {ruleset.folder.manifest.id for ruleset in design.rulesets.values()}
        self._design, self.catalogue = design, design.catalogue
        self._stated = {
            statement.key: statement
            for statement in design.stated.values()
            if not statement.source and statement.key in keys
        }
        self._synonyms = [synonyms for _, synonyms in listed_synonyms(design.catalogue)]

    @cached_property
    def _nodes(self) -> dict[str, Sequence[Node]]:
        """The values that each key may set, those of given values included."""
        inputs = {key: self.keys.inputs_for(self.keys.in_full(key))[0] for key in self._inputs}
        given: dict[str, Sequence[Node]] = {}
        for ruleset in self._design.rulesets.values():
            for node in (node for node in ruleset.nodes.values() if not node.own.key):
                key = given_key(ruleset, node)
                # The same for all stages, and for all meshes.
                given |= dict.fromkeys((key, re.sub(r"[\w-]+/", "", stage_and_key(key)[1])), (node,))
        # A key that every stage states is known without its stage too, so that such a heading is not passed over.
        return {stage_and_key(key)[1]: nodes for key, nodes in inputs.items()} | inputs | given

    @cached_property
    def _thesaurus(self) -> Thesaurus:
        of_other_designs = {
            key
            for listed in self._synonyms
            for key, choices in listed.only_with.items()
            if not all(name in self._stated and self._stated[name].value == choice for name, choice in choices.items())
        }
        return Thesaurus(self._synonyms, {key: self._units(key) for key in self._nodes if key not in of_other_designs})

    def _units(self, key: str) -> list[Unit]:
        return [node.own.unit for node in self._nodes.get(key, ()) if isinstance(node.own.value_type, NumberType)]

    def node(self, key: str) -> Node:
        """Gives the first value that a key of this design sets."""
        return self._nodes[key][0]

    def takes(self, key: str, cell: str) -> bool:
        """Tells whether a key of this design could take a cell, as it is or as a synonym."""
        with suppress(UnplacedError):
            if key in self.keys and self.keys.interpret(key, cell):
                return True
        return is_readable(cell, self._nodes[key])

    @property
    def identifying(self) -> list[str]:
        """The ids of the values that show what a row was rated with."""
        return [value_id for synonyms in self._synonyms for value_id in synonyms.identifying]

    @cached_property
    def stated_units(self) -> dict[str, str]:
        """The unit in which the base design states each key that has one."""
        units = {}
        for key, statement in self._stated.items():
            spelling = unit_after_number(statement.typed)
            if spelling and (found := unit_spelled(spelling, self._units(key))):
                units[key] = found[0].symbol
        return units

    def key(self, heading: str) -> str | None:
        """Gives the key that a heading names, which may yet prove not to exist. None for a column of the user's own."""
        name, _ = split_heading(heading)
        if key := self._by_folded.get(_folded(name)):
            return key
        name = respelled_key(name, self.catalogue)
        section, dot, rest = name.partition(".")
        if section == "methods" and rest.partition(".")[0] in self._not_run:
            return None
        return name if dot and section.strip().casefold() in self._sections else None

    def suggest_key(self, typed: str) -> str:
        """Words the remedy for a key that does not exist."""
        matches = self.by_synonym(typed) or self.by_spelling(typed)
        meant = dict.fromkeys(match.meaning.name for match in matches if not match.meaning.derived)
        return f"Did you mean {' or '.join(meant)}?" if meant else "Name it in full, as in mesh.face_width [mm]."

    def is_input(self, heading: str) -> bool:
        """Tells whether a heading is the key of an input."""
        return self.key(heading) not in (None, *LABELS)

    def may_be_input(self, heading: str) -> bool:
        """Tells whether a heading is a usual symbol or word for an input."""
        return bool(self.by_synonym(heading))

    def names_method(self, heading: str) -> bool:
        """Tells whether a heading starts with a method's id, as those of the results do."""
        return heading.strip().partition(".")[0] in ("methods", *self._methods)

    def by_method(self, heading: str) -> list[Match]:
        """Finds the option or given value that a heading names without the leading `methods`."""
        key = f"methods.{split_heading(heading)[0]}"
        is_meant = key in self.keys or (".given." in key and not key.startswith("methods.methods."))
        return [self._match(heading, key)] if is_meant else []

    def by_synonym(self, heading: str) -> list[Match]:
        """Finds what a heading means in the usage of the trade."""
        name, bracketed = split_heading(heading)
        if not bracketed:
            return self._thesaurus.matches(name)
        if not is_unit(bracketed):
            # The brackets may hold a symbol or a member. Or else a unit that is unknown, and must not be replaced.
            in_words = self._thesaurus.matches(f"{name} {bracketed}")
            return in_words or [replace(match, named_unit=bracketed) for match in self._thesaurus.matches(name)]
        # The unit tells n [rpm] from N, and m [kg] from a module.
        fitting = [match for match in self._thesaurus.matches(name) if unit_spelled(bracketed, match.meaning.units)]
        if fitting or len(bracketed) == 1:
            return [replace(match, named_unit=bracketed) for match in fitting]
        # In Motor [kW] the unit is all that names the quantity, and in Speed (in) it is no unit.
        return self._thesaurus.matches(f"{name} {bracketed}")

    def by_spelling(self, heading: str) -> list[Match]:
        """Finds the keys that a heading names but for a typing error; or by their end, with or without a unit."""
        words = _folded(split_heading(heading)[0]).split(".")
        if len(words) > 1 and is_unit(words[-1]):
            words.pop()
        name = ".".join(words)
        if name in self._sections:
            return []
        inputs = {folded: key for folded, key in self._by_folded.items() if key not in LABELS}
        if near := get_close_matches(name, inputs, n=1, cutoff=_NEAR_ENOUGH):
            return [self._match(heading, inputs[near[0]])]
        keys = (key for key in inputs.values() if get_close_matches(name, _endings(key), cutoff=_NEAR_ENOUGH))
        return [self._match(heading, key) for key in keys]

    def _match(self, heading: str, key: str) -> Match:
        meaning = self._thesaurus.meaning_of(key) or Meaning(key, self._units(key))
        return Match(meaning, named_unit=self.unit_for(heading, key))

    def unit_for(self, heading: str, key: str) -> str:
        """Gives the unit that a heading names for this key: in brackets, or among its words as in width_mm."""
        for match in self.by_synonym(heading):
            if match.meaning.name == key:
                return match.named_unit
        name, unit = split_heading(heading)
        last = _LAST_WORD.fullmatch(name)
        if unit or not last or self._thesaurus.is_symbol(last[2], key):
            return unit
        return last[2] if unit_spelled(last[2], self._units(key)) else ""

    def measured_alike(self, heading: str) -> Iterator[str]:
        """Yields the keys that the base design states in the unit of a heading such as `Fan kW`."""
        name, unit = split_heading(heading)
        spelling = unit or name.rpartition(" ")[2]
        if not self.names_method(name) and (unit or len(spelling) > 1):
            for key in self._stated:
                if unit_spelled(spelling, [unit for unit in self._units(key) if unit.symbol]):
                    yield key

    def refuse_among_cells(self, column: InputColumn) -> None:
        """Refuses a second row of headings, under which the cells would still be read by the first."""
        stated = column.key, fold_spelling(column.unit)
        for text in column.texts:
            is_heading = text[0].isalpha() and self.is_input(text)
            if is_heading and (self.key(text), fold_spelling(split_heading(text)[1])) != stated:
                cause = f"has the other heading {text!r} further down"
                raise InputError(Problem(column.place, cause, "Give each table a file or a sheet of its own."))


def _endings(key: str) -> list[str]:
    section, *steps = key.split(".")
    ends = [_folded(".".join(steps[start:])) for start in range(len(steps))]
    return [*ends, *(f"{section}.{end}" for end in ends)]


def _folded(name: str) -> str:
    """Gives one form for mesh.face_width and Mesh Face Width."""
    return re.sub(r"[\s._-]+", ".", one_spelling(name.strip()))
