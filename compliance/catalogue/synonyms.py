"""Gathers the synonyms of all rulesets at hand, and finds the one that was typed."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache

from compliance.catalogue.rulesets import Catalogue
from compliance.errors import InputError, UnplacedError
from compliance.language.assemblies import Assembly
from compliance.language.synonyms import KeySynonym, Synonym, Synonyms, UnitSynonym
from compliance.linking.stages import stage_and_key
from compliance.parsing.spelling import fold_word, one_spelling
from compliance.units.decimal_marks import PLAIN_NUMBER
from compliance.units.limits import read_limits
from compliance.units.quantities import has_no_unit, split_quantity

MEMBER, METHOD = "<member>", "<method>"
NO_UNIT = "-"
# A listed word, and the unit that it implies in brackets.
WITH_UNIT = re.compile(r"(.*?)(?: \[(.*)\])?")
_WITH_EXAMPLE = re.compile(r"([^()]+)\(([^()]+)\)")
_SHORTEST_PLURAL = 4
_DENIALS = frozenset(("no", "not", "non", "without"))


def listed_synonyms(catalogue: Catalogue) -> Iterator[tuple[str, Synonyms]]:
    """Yields each list of synonyms with the id of its ruleset. The user's come first, and so prevail."""
    for key in sorted(catalogue.folders, key=lambda key: (catalogue.folders[key].shipped, key)):
        # A ruleset that cannot be read is reported when it is used.
        with suppress(InputError):
            yield from ((key, file.spec.synonyms) for file in catalogue.own_files(key).values() if file.spec.synonyms)


@dataclass(frozen=True)
class Interpretation:
    """A typed value in the rulesets' own words, with the synonym that says so."""

    text: str
    synonym: Synonym

    def assumption(self, typed: str) -> str | None:
        """Words the assumption, if the synonym is more than a spelling."""
        return self.synonym.assumed and f"“{typed}” is taken as {self.text}. {self.synonym.assumed}"


class Dictionary:
    """The synonyms that a design may use. None is looked at until a word is not understood."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue

    @cached_property
    def _lists(self) -> list[Synonyms]:
        return [synonyms for _, synonyms in listed_synonyms(self._catalogue)]

    @cached_property
    def rulesets(self) -> list[str]:
        """The ids of the rulesets that a record needs, to read a design that uses synonyms again."""
        return list(dict.fromkeys(key for key, synonyms in listed_synonyms(self._catalogue) if synonyms.are_read))

    @cached_property
    def members(self) -> list[str]:
        """The members that the synonyms name, in their order; or else those of all rulesets."""
        declared = (member for folder in self._catalogue.folders.values() for member in folder.manifest.members)
        return list(dict.fromkeys([member for listed in self._lists for member in listed.members] or declared))

    @cached_property
    def _any_member(self) -> set[str]:
        return {
            member for folder in self._catalogue.folders.values() for member in folder.manifest.members
        } | self.parts

    @cached_property
    def assemblies(self) -> Mapping[str, Assembly]:
        """The assemblies of all rulesets."""
        return self._catalogue.assemblies(self._catalogue.folders)

    @cached_property
    def parts(self) -> set[str]:
        """The parts of all assemblies, which have the keys of a member."""
        return {part for assembly in self.assemblies.values() for part in assembly.parts}

    def patterns(self, key: str) -> list[str]:
        """Lists the ways in which a ruleset can name a key: as it is, and for any member or method."""
        key = stage_and_key(key)[1]
        steps = [MEMBER if step in self._any_member else step for step in key.split(".")]
        if steps[0] == "methods" and len(steps) > 1:
            steps[1] = METHOD
        section, dot, rest = key.partition(".")
        # A part also has the keys that only one of the members has.
        as_members = [member + dot + rest for member in self.members] if rest and section in self.parts else []
        return list(dict.fromkeys((key, ".".join(steps), *as_members)))

    @cached_property
    def _aliases(self) -> dict[tuple[str, str], tuple[str, str]]:
        aliases: dict[tuple[str, str], tuple[str, str]] = {}
        for key, words in (entry for listed in self._lists for entry in listed.aliases.items()):
            group, _, name = key.rpartition(".")
            for match in filter(None, map(WITH_UNIT.fullmatch, words)):
                aliases.setdefault((group, _fold_key(match[1])), (name, match[2] or ""))
        return aliases

    def alias(self, group: str, typed: str) -> tuple[str, str] | None:
        """Finds the name that is meant in a group of keys, with the unit that the typed one implies."""
        found = (self._aliases.get((pattern, _fold_key(typed))) for pattern in self.patterns(group))
        return next(filter(None, found), None)

    @cached_property
    def _other_keys(self) -> dict[tuple[str, ...], KeySynonym]:
        synonyms = [synonym for listed in self._lists for synonym in listed.other_keys]
        return {_fold_path(word): synonym for synonym in reversed(synonyms) for word in synonym.words}

    def other_key(self, key: str) -> KeySynonym | None:
        """Finds what is meant by a key that no ruleset declares. A refusal may name only its last step."""
        found = [self._other_keys.get(_fold_path(pattern)) for pattern in self.patterns(key)]
        anywhere = self._other_keys.get(_fold_path(key)[-1:])
        return next(filter(None, found), anywhere if anywhere and anywhere.refuse else None)

    def groups_near(self, group: str) -> list[str]:
        """Lists the groups whose keys may be written in this one."""
        return [other for listed in self._lists for other in listed.takes_keys_of.get(group, ())]

    def keys_headed(self, name: str, keys: Iterable[str]) -> list[str]:
        """Finds the keys for which a name is a usual heading."""
        named = {
            pattern
            for listed in self._lists
            for pattern, words in listed.keys.items()
            if _fold_key(name) in (_fold_key(word.partition(" [")[0]) for word in words)
        }
        return [key for key in keys if named.intersection(self.patterns(key))] if named else []

    def method(self, typed: str) -> Synonym | None:
        """Finds the synonym for the name of a method."""
        synonyms = (synonym for listed in self._lists for synonym in listed.methods)
        return next((synonym for synonym in synonyms if _fold_method(typed) in map(_fold_method, synonym.words)), None)

    def has_values_for(self, key: str) -> bool:
        """Tells whether any value of a key has synonyms."""
        mappings = (mapping for listed in self._lists for mapping in (listed.choices, listed.fillers, listed.units))
        return any(not mapping.keys().isdisjoint(self.patterns(key)) for mapping in mappings)

    def words_for(self, key: str) -> list[Synonym]:
        """Lists the synonyms of a key's choices."""
        return [
            found for listed in self._lists for name in self.patterns(key) for found in listed.choices.get(name, ())
        ]

    def choice(self, key: str, typed: str, choices: Sequence[str]) -> Interpretation | None:
        """Finds the choice that is meant, whatever the order of the words. Fillers are dropped only if need be."""
        patterns = self.patterns(key)
        synonyms = [*self.words_for(key), *(Synonym(words=(choice,), means=choice) for choice in choices)]
        fillers = (filler for listed in self._lists for name in patterns for filler in listed.fillers.get(name, ()))
        for dropped in (set(), {word for filler in fillers for word in _words(filler)}):
            wanted = _forms(typed, dropped)
            for synonym in synonyms:
                if any(wanted & _forms(word, dropped) for word in synonym.words):
                    return Interpretation(synonym.means or typed, synonym)
        # A textbook has the class with its example, as in "Light shock (multi-cylinder engine)".
        if parts := _WITH_EXAMPLE.fullmatch(typed):
            named, example = (self.choice(key, part, choices) for part in parts.groups())
            return example if named and example and named.text == example.text else None
        return _found_within(typed, synonyms)

    def quantity(self, key: str, typed: str) -> Interpretation | None:
        """Finds the unit that is meant by a word before or after a number, or by none."""
        text = " ".join(typed.split())
        synonyms = (
            found for listed in self._lists for name in self.patterns(key) for found in listed.units.get(name, ())
        )
        for synonym in synonyms:
            for word in sorted(synonym.words, key=len, reverse=True):
                if number := _number_beside(word, text):
                    if synonym.scale:
                        return _on_scale(number, synonym)
                    unit = synonym.means if synonym.means != NO_UNIT and has_no_unit(number) else ""
                    return Interpretation(f"{number} {unit or ''}".strip(), synonym)
        return None


@lru_cache(maxsize=2)
def dictionary_of(catalogue: Catalogue) -> Dictionary:
    """Returns the synonyms of the rulesets at hand."""
    return Dictionary(catalogue)


def refusal(typed: str, synonym: Synonym) -> UnplacedError:
    """Words the error for a word that is known, and cannot be read."""
    return UnplacedError(f"{typed!r} cannot be used as it is", str(synonym.refuse))


def _found_within(typed: str, synonyms: Sequence[Synonym]) -> Interpretation | None:
    """Finds a synonym among other words, unless those deny it or name another choice."""
    text = f" {' '.join(_words(typed))} "
    found = {
        phrase: synonym
        for synonym in reversed(synonyms)
        for word in synonym.words
        if (phrase := f" {' '.join(_words(word))} ") in text
    }
    whole = [
        synonym for phrase, synonym in found.items() if not any(phrase in other for other in found.keys() - {phrase})
    ]
    if len({synonym.means for synonym in whole}) != 1 or not _DENIALS.isdisjoint(_words(typed)):
        return None
    return next((Interpretation(synonym.means or typed, synonym) for synonym in whole if synonym.within), None)


def _number_beside(word: str, text: str) -> str | None:
    if word == NO_UNIT:
        return text if (split := split_quantity(text)) and not split[1] else None
    spelled = re.escape(word).replace(r"\ ", "[ -]?")
    match = re.fullmatch(rf"(?i){spelled}\.? ?[-=]? ?([\d.].*)|([\d.].*?)(?:[ -]|(?<=[\d¼-¾])){spelled}\.?", text)
    return match and (match[1] or match[2])


def _on_scale(typed: str, synonym: UnitSynonym) -> Interpretation:
    """Turns a figure, or both ends of a range, into the unit that a scale stands for."""
    limits, scale = read_limits(typed), synonym.scale
    ends = [end or "" for end in (limits.low, limits.high or limits.low)] if limits else [typed]
    if not all(PLAIN_NUMBER.fullmatch(end) and min(scale) <= float(end) <= max(scale) for end in ends):
        remedy = (
            f"The table for {synonym.words[0]} runs from {min(scale):g} to {max(scale):g}. State it in {synonym.means}."
        )
        return Interpretation(typed, Synonym(words=synonym.words, refuse=remedy))
    figures = dict.fromkeys(scale[max(row for row in scale if row <= float(end))] for end in ends)
    return Interpretation(f"{' to '.join(figures)} {synonym.means}", synonym)


@lru_cache(maxsize=4096)
def _fold_key(name: str) -> str:
    return fold_word(re.sub("[.'’]", "", name))


def _fold_path(key: str) -> tuple[str, ...]:
    return tuple(map(_fold_key, key.split(".")))


def _fold_method(name: str) -> str:
    return re.sub(r"\W|_", "", one_spelling(name))


@lru_cache(maxsize=4096)
def _words(text: str) -> tuple[str, ...]:
    """Splits a text into its words, in the singular. A leading minus stays, since -1 is not 1."""
    words = re.split(r"(?<=.)[\s_\-‐-–,/&()°]+|(?<=[a-z]{2})\.?(?=\d)|(?<=[a-z])\.", one_spelling(text.strip()))
    return tuple(word.removesuffix("s") if len(word) >= _SHORTEST_PLURAL else word for word in words if word)


def _forms(text: str, dropped: set[str]) -> set[str]:
    words = [word for word in _words(text) if word not in dropped]
    orders = [words] if sum(word.isdecimal() for word in words) > 1 else [words, sorted(words)]
    return {fold_word(" ".join(order)) for order in orders} - {""}
