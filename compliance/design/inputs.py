"""Matches the keys of a design to declared inputs. No key is ever ignored."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from compliance.catalogue.rulesets import Catalogue
from compliance.catalogue.synonyms import Interpretation, dictionary_of, refusal
from compliance.design.lists import ListReader
from compliance.design.model import Statement
from compliance.design.typed_values import is_readable, read_typed, takes_both_ends
from compliance.design.unknown_keys import unknown_key
from compliance.errors import Place, ProblemCollector, UnplacedError
from compliance.formulas.dimensions import NumberType
from compliance.language.entries import Input
from compliance.linking.linked import Node, Ruleset
from compliance.linking.stages import stage_and_key
from compliance.parsing.documents import Data, Document
from compliance.record_types import Scalar

_MOST_WORDS_NAMED = 8


class Keys:
    """The keys that rulesets declare. Under each, every ruleset has one input, or several that differ in unit.

    With a catalogue, values may be typed in its synonyms. `keys_by_id` has the keys of inputs that have other keys
    than their own alone.
    """

    def __init__(
        self,
        rulesets: Iterable[Ruleset],
        catalogue: Catalogue | None = None,
        keys_by_id: Mapping[str, Sequence[str]] | None = None,
    ) -> None:
        # Inputs that take different ends of a range are read side by side, like those of different rulesets.
        self._declared: dict[str, dict[tuple[str, str | None], list[Node]]] = {}
        self._only_implied: dict[str, dict[tuple[str, str | None], list[Node]]] = {}
        self.naming_materials: set[str] = set()
        self._lists: set[str] = set()
        self.dictionary = dictionary_of(catalogue) if catalogue else None
        for node in (node for ruleset in rulesets for node in ruleset.nodes.values()):
            if not isinstance(node.spec, Input):
                continue
            by_key = self._only_implied if node.spec.implied else self._declared
            for key in keys_by_id.get(node.own.id, [node.own.key]) if keys_by_id else [node.own.key]:
                by_key.setdefault(key, {}).setdefault((node.ruleset, node.spec.end), []).append(node)
                if node.spec.rows:
                    self._lists.add(key)
                if node.spec.names_material:
                    self.naming_materials.add(key)
        self.groups = {key[:at] for key in self._declared for at, letter in enumerate(key) if letter == "."}
        # A run of ratings repeats most of what it states.
        self._cached_statements = lru_cache(maxsize=1024)(self._statements)
        self._short_for = {key.rpartition(".")[0]: key for key in self.naming_materials}

    def __contains__(self, key: str) -> bool:
        return key in self._declared

    def __iter__(self) -> Iterator[str]:
        return iter(self._declared)

    def takes_list(self, key: str) -> bool:
        """Tells whether a key is that of a list."""
        return key in self._lists

    def in_full(self, written: str) -> str:
        """Expands a key that is written short: `material: C45` stands for `material: {name: C45}`."""
        return self._short_for.get(written, written)

    def inputs_for(self, key: str) -> list[list[Node]]:
        """Lists a key's inputs, for each ruleset that reads it. Raises `UnplacedError` if none does."""
        if key not in self._declared:
            raise unknown_key(key, self.titles(), self.dictionary)
        return list(self._declared[key].values())

    def titles(self) -> dict[str, str]:
        """Gives the title of each key."""
        return {key: self.inputs_for(key)[0][0].title for key in self}

    def read(self, key: str, typed: Data, place: Place) -> Mapping[str, Statement]:
        """Reads what is typed under a key, for each input that takes it. The result is by the input's id."""
        if self.takes_list(key):
            raise UnplacedError("is a list, which only the design itself can state", "State it there.")
        if not isinstance(typed, str):
            self.inputs_for(key)
            raise UnplacedError("needs a single value", "State one, or remove the key.")
        return self._cached_statements(key, typed, place)

    def interpret(self, key: str, typed: str) -> Interpretation | None:
        """Finds the synonym that a value is typed in. None if it has none, or can be read as it is."""
        if self.dictionary is None:
            return None
        inputs = self.inputs_for(key)
        found = None
        if any(isinstance(node.own.value_type, NumberType) for node in inputs[0]):
            found = self.dictionary.quantity(key, typed)
        found = found or self.dictionary.choice(key, typed, [name for node in inputs[0] for name in node.spec.choices])
        if found is None or all(is_readable(typed, alternatives) for alternatives in inputs):
            return None
        if found.synonym.refuse:
            raise refusal(typed, found.synonym)
        return found

    def implied(self, implies: Mapping[str, str], stage: str = "") -> Iterator[tuple[Node, Scalar]]:
        """Yields the inputs that a synonym sets, with their values. Keys that these rulesets lack are passed over.

        In a train, it sets those of the `stage` in which it stands.
        """
        if not (implies and self.dictionary):
            return
        for key, inputs in (*self._declared.items(), *self._only_implied.items()):
            if stage_and_key(key)[0] != stage:
                continue
            for pattern in implies.keys() & self.dictionary.patterns(key):
                for alternatives in inputs.values():
                    read = read_typed(implies[pattern], alternatives)
                    yield read.node, read.value

    def _statements(self, key: str, typed: str, place: Place) -> Mapping[str, Statement]:
        try:
            return self._as_typed(key, typed, place)
        except UnplacedError as error:
            if not (meant := self.interpret(key, typed)):
                raise UnplacedError(error.cause, error.remedy + self._further_words(key)) from None
        statements = {}
        for value_id, read in self._as_typed(key, meant.text, place).items():
            assumed = " ".join(filter(None, (meant.assumption(typed), read.assumed))) or None
            statements[value_id] = replace(read, typed=typed, synonym=meant.synonym, assumed=assumed)
        return statements

    def _further_words(self, key: str) -> str:
        """Names some synonyms that say more than a choice does."""
        synonyms = self.dictionary.words_for(key) if self.dictionary else []
        words = [synonym.words[0] for synonym in synonyms if synonym.implies or synonym.assumed][:_MOST_WORDS_NAMED]
        return f" Words such as these are read too: {', '.join(words)}." if words else ""

    def _as_typed(self, key: str, typed: str, place: Place) -> Mapping[str, Statement]:
        statements = {}
        inputs = self.inputs_for(key)
        # Most rulesets inherit the very same declarations, for which one reading will do.
        readings: dict[tuple[int, ...], tuple[int, Statement]] = {}
        for alternatives in inputs:
            declarations = tuple(id(node.spec) for node in alternatives)
            if declarations not in readings:
                read = read_typed(typed, alternatives)
                statement = Statement(key, typed, read.value, place, doubt=read.doubt, reading=read.text)
                if read.assumed and not takes_both_ends(inputs):
                    statement = replace(statement, assumed=read.assumed, alternatives=read.alternatives)
                readings[declarations] = alternatives.index(read.node), statement
            taker, statement = readings[declarations]
            statements[alternatives[taker].own.id] = statement
        return statements


@lru_cache(maxsize=16)
def _keys_of(rulesets: tuple[Ruleset, ...], catalogue: Catalogue | None) -> Keys:
    return Keys(rulesets, catalogue)


def keys_of(rulesets: Mapping[str, Ruleset], catalogue: Catalogue | None = None) -> Keys:
    """Returns the keys that these rulesets declare."""
    return _keys_of(tuple(rulesets.values()), catalogue)


def read_inputs(
    document: Document,
    data: Mapping[str, Data],
    keys: Keys,
    problems: ProblemCollector,
    lists: ListReader | None = None,
    beside: Sequence[Keys] = (),
) -> dict[str, Statement]:
    """Reads all that `data` states, by the id of each input. A key that only another mesh has is left to that."""
    stated: dict[str, Statement] = {}
    lines: dict[str, int | None] = {}
    for key_path, typed in _leaves(data, (), keys):
        written, place = ".".join(key_path), document.place(*key_path)
        key = keys.in_full(written)
        if key not in keys and any(key in other for other in beside):
            continue
        with problems.at(place):
            if beside and key not in keys:
                # Each mesh meets this key, and must word one error.
                titles = dict(sorted(title for known in (keys, *beside) for title in known.titles().items()))
                raise unknown_key(key, titles, keys.dictionary)
            if key in lines:
                raise UnplacedError(f"is stated twice, here and on line {lines[key]}", "Keep one of them.")
            lines[key] = place.line
            if keys.takes_list(key):
                for node, *_ in keys.inputs_for(key):
                    stated[node.own.id] = (lists or ListReader()).statement(document, key_path, typed, node)
            else:
                stated |= keys.read(key, typed, place)
    return stated


def _leaves(data: Mapping[str, Data], key_path: tuple[str, ...], keys: Keys) -> Iterator[tuple[tuple[str, ...], Data]]:
    for name, content in data.items():
        here = (*key_path, name)
        is_group = ".".join(here) in keys.groups
        if is_group and isinstance(content, dict):
            yield from _leaves(content, here, keys)
        elif not (is_group and content is None):
            yield here, content


def with_implied(stated: Mapping[str, Statement], keys: Keys, problems: ProblemCollector) -> dict[str, Statement]:
    """Adds what the synonyms among these statements imply, unless the design says otherwise."""
    filled = dict(stated)
    for naming in {statement.key: statement for statement in stated.values() if statement.synonym}.values():
        with problems.at(naming.place):
            for node, value in keys.implied(naming.synonym.implies if naming.synonym else {}):
                implied = Statement(naming.key, naming.typed, value, naming.place)
                if (other := filled.setdefault(node.own.id, implied)).value != value:
                    raise contradiction(naming.typed, other.key, other.typed)
    return filled


def contradiction(word: str, key: str, typed: str) -> UnplacedError:
    """Words the error for a synonym that implies one thing where the design states another."""
    return UnplacedError(f"{word!r} contradicts {key}, which is {typed}", "Correct one of them.")


def prefix_of(key: str) -> str:
    """Returns what the keys beside this one start with, the dot included."""
    return "".join(key.rpartition(".")[:2])
