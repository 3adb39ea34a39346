"""The shipped synonyms stand for keys, choices and methods that exist, and no word has two meanings."""

from collections import Counter

import pytest

from compliance.catalogue.rulesets import open_catalogue
from compliance.catalogue.synonyms import listed_synonyms
from compliance.design.key_names import key_names
from compliance.design.overrides import given_under
from compliance.parsing.spelling import fold_word

CATALOGUE = open_catalogue()
NAMES = key_names(CATALOGUE)
LISTS = [synonyms for _, synonyms in listed_synonyms(CATALOGUE)]


def example_of(pattern):
    return pattern.replace("<member>", "gear").replace("<method>", "iso-6336")


def entries(heading):
    return [(example_of(key), value) for listed in LISTS for key, value in getattr(listed, heading).items()]


def test_every_key_is_declared():
    keys = [key for heading in ("aliases", "choices", "fillers", "units") for key, _ in entries(heading)]
    synonyms = [synonym for _, listed in (*entries("choices"), *entries("units")) for synonym in listed]
    moved = [synonym for listed in LISTS for synonym in listed.other_keys if synonym.means]
    keys += [example_of(key) for synonym in (*synonyms, *moved) for key in synonym.implies]
    keys += [example_of(synonym.means) for synonym in moved]
    keys = [f"methods.iso-6336.{key}" if key.startswith("required.") else key for key in keys]
    given = [found for key in keys if (found := given_under(key))]
    assert [key for key in keys if not (NAMES.is_declared(key) or given_under(key))] == []
    assert [name for method, name in given if f"{method}.{name}" not in open_catalogue().load(method).nodes] == []


def test_every_alias_leads_to_its_own_key():
    for key, words in entries("aliases"):
        group, _, name = key.rpartition(".")
        assert {NAMES.step(group, word.partition(" [")[0]).name for word in words} == {name}, key


@pytest.mark.parametrize(("key", "synonyms"), entries("choices"), ids=lambda key: key if isinstance(key, str) else "")
def test_every_word_leads_to_its_own_choice(key, synonyms):
    choices = [choice for spec in NAMES.inputs(key) for choice in spec.choices]
    for synonym in synonyms:
        # A word may also stand for a number, which its key must then take.
        assert synonym.refuse or synonym.means in choices or (not choices and NAMES.inputs(key)[0].read(synonym.means))
        assert [word for word in synonym.words if NAMES.dictionary.choice(key, word, choices).synonym != synonym] == []


def test_every_method_is_at_hand_and_named_once():
    synonyms = [synonym for listed in LISTS for synonym in listed.methods]
    assert {synonym.means for synonym in synonyms if synonym.means} <= set(CATALOGUE.methods)
    assert set(Counter(fold_word(word) for synonym in synonyms for word in synonym.words).values()) == {1}
