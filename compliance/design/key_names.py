"""Finds the rulesets' name for a typed key or method: `centre_distance` for `Center Distance`, `teeth` for `z`."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from compliance.catalogue.rulesets import Catalogue
from compliance.catalogue.synonyms import MEMBER, METHOD, dictionary_of, refusal
from compliance.design.model import DOCUMENT, DRAWING, OWN_KEYS, TITLE_BLOCK_KEYS
from compliance.errors import InputError, Place, UnplacedError, notify
from compliance.language.entries import Input
from compliance.language.synonyms import KeySynonym
from compliance.parsing.spelling import Vocabulary
from compliance.units.quantities import split_quantity, unit_spelled

# As in module_mm, `power [kW]` and `speed (rpm)`.
_ENDS_IN_A_UNIT = re.compile(r"(.+?)(?: ?\[(.+)\]| ?\((.+)\))|(.+)[ _]([^ _]+)")
_MOST_WORDS = 8
_LONGEST_SYMBOL = 2


@dataclass(frozen=True)
class KeyName:
    """One step of a key, in the rulesets' spelling."""

    name: str
    is_synonym: bool = False
    # The unit of a bare number under it, and whether the typed name spells that out.
    unit: str = ""
    names_unit: bool = False


class KeyNames:
    """The keys that the rulesets at hand declare, and their other names."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.dictionary, self._methods = dictionary_of(catalogue), catalogue.methods
        self._inputs: dict[str, list[Input]] = {}
        words = [*OWN_KEYS, *TITLE_BLOCK_KEYS, "given", *catalogue.methods]
        words += sorted(self.dictionary.parts)
        for key, folder in catalogue.folders.items():
            words += folder.manifest.members
            # A ruleset that cannot be read is reported when it is used.
            with suppress(InputError):
                for part in (file.spec for file in catalogue.own_files(key).values()):
                    for above, specs in (("", part.inputs), (f"methods.{METHOD}.", part.options)):
                        for name, spec in specs.items():
                            self._inputs.setdefault(above + (spec.key or name), []).append(spec)
        self._vocabulary = Vocabulary([*words, *(word for key in self._inputs for word in key.split("."))])
        title_block = (joined(DOCUMENT, key) for key in (*TITLE_BLOCK_KEYS, joined(DRAWING, MEMBER)))
        self._declared = {*OWN_KEYS, *title_block, *self._inputs}
        self._declared |= {key[:at] for key in self._inputs for at, letter in enumerate(key) if letter == "."}

    def inputs(self, key: str) -> list[Input]:
        """Lists the inputs that any ruleset declares under a key."""
        return [spec for pattern in self.dictionary.patterns(key) for spec in self._inputs.get(pattern, ())]

    def is_declared(self, key: str) -> bool:
        """Tells whether any ruleset declares a key or a group."""
        return not self._declared.isdisjoint(self.dictionary.patterns(key))

    def name_of_material(self, group: str) -> str | None:
        """Finds the key in a group that names a material, for which the group's own key can stand."""
        naming = (key.rpartition(".") for key, specs in self._inputs.items() if specs[0].names_material)
        return next((name for above, _, name in naming if above in self.dictionary.patterns(group)), None)

    def short_form(self, group: str, typed: str) -> dict[str, str] | None:
        """Gives the keys that a text stands for under a group's own key. None if the group takes no text.

        The text may hold two values, as ISO VG 320 mineral does.
        """
        parts = ((key.rpartition("."), spec) for key, specs in self._inputs.items() for spec in specs if spec.short)
        short = [(name, spec) for (above, _, name), spec in parts if above in self.dictionary.patterns(group)]
        if not short:
            return None
        words = typed.replace(", ", " ").split(maxsplit=_MOST_WORDS)
        for texts in (*([" ".join(words[:at]), " ".join(words[at:])] for at in range(1, len(words))), [typed]):
            taken = [
                next((name for name, spec in short if self._names(joined(group, name), spec, text)), "")
                for text in texts
            ]
            if all(taken) and len(set(taken)) == len(texts):
                return dict(zip(taken, texts, strict=True))
        ways = dict.fromkeys(spec.prefixes[0] for _, spec in short if spec.prefixes)
        keys = ", ".join(dict.fromkeys(name for name, _ in short))
        prefixed = f"Write it after one of: {', '.join(ways)}. Or put" if ways else "Put"
        raise UnplacedError(f"{typed!r} does not say which key is meant", f"{prefixed} it under one of: {keys}.")

    def _names(self, key: str, spec: Input, text: str) -> bool:
        """Tells whether a text is sure to be this input's, by its prefix, its unit or its choice."""
        if spec.is_named_by(text) or self.dictionary.choice(key, text, spec.choices):
            return True
        unit = split[1] if (split := split_quantity(text)) else None
        return unit != "" and bool(self.dictionary.quantity(key, text) or (unit and unit_spelled(unit, [spec.unit])))

    def step(self, group: str, typed: str) -> KeyName:
        """Finds the name that is meant in a group. A key that a ruleset declares is never taken for another."""
        if found := self._named(group, typed):
            return found
        if match := _ENDS_IN_A_UNIT.fullmatch(typed):
            name, unit = filter(None, match.groups())
            found = self._named(group, name)
            if found and unit_spelled(unit, [spec.unit for spec in self.inputs(joined(group, found.name))]):
                return KeyName(found.name, found.is_synonym, unit, names_unit=True)
        return KeyName(self._vocabulary.spelled(typed))

    def _named(self, group: str, typed: str) -> KeyName | None:
        if self.is_declared(joined(group, name := self._vocabulary.spelled(typed))):
            return KeyName(name)
        alias = self.dictionary.alias(group, typed)
        return KeyName(alias[0], True, alias[1]) if alias else None

    def other_key(self, key: str) -> KeySynonym | None:
        """Finds the synonym by which a key that is not declared stands for one in another place."""
        # Outside its assembly, the name of a part may stand for a member.
        if self.is_declared(key) and key not in self.dictionary.parts:
            return None
        synonym = self.dictionary.other_key(key) or self._from_a_group_nearby(key)
        return synonym if synonym and synonym.means else None

    def _from_a_group_nearby(self, key: str) -> KeySynonym | None:
        """Takes a key as that of another group, if only one of those nearby has it. A symbol says too little."""
        group, _, name = key.rpartition(".")
        named = ((other, self._named(other, name)) for other in self.dictionary.groups_near(group))
        keys = [joined(other, found.name) for other, found in named if found and not found.unit]
        return KeySynonym(words=(key,), means=keys[0]) if len(keys) == 1 and len(name) > _LONGEST_SYMBOL else None

    def targets(self, key: str, synonym: KeySynonym, parts: Sequence[str] = ()) -> list[str]:
        """Lists the keys that a synonym stands for: that of the member which it is under, or else every member's.

        In an assembly, its `parts` take the place of the members.
        """
        means = str(synonym.means)
        if MEMBER not in means:
            return [means]
        members = parts or self.dictionary.members
        return [
            means.replace(MEMBER, member) for member in [step for step in key.split(".") if step in members] or members
        ]

    def method(self, typed: str, place: Place) -> KeyName:
        """Finds the method that is meant. Where that is another standard than the one typed, a note says so."""
        name = self._vocabulary.spelled(typed)
        synonym = None if name in self._methods else self.dictionary.method(typed)
        if synonym is None:
            return KeyName(name)
        if synonym.means is None:
            raise refusal(typed, synonym)
        if synonym.assumed:
            notify(place, f"{typed} was read as {synonym.means}. {synonym.assumed}")
        return KeyName(synonym.means, is_synonym=True)


@lru_cache(maxsize=1)
def key_names(catalogue: Catalogue) -> KeyNames:
    """Returns the names of the keys at hand. That takes the words of every ruleset."""
    return KeyNames(catalogue)


def joined(*steps: str) -> str:
    """Joins the steps of a key, of which the first may be empty."""
    return ".".join(filter(None, steps))
