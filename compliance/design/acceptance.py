"""Reads which methods a design is accepted by, and the safeties that it requires of them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from compliance.catalogue.rulesets import Catalogue
from compliance.design.inputs import Keys
from compliance.design.methods import listed_methods
from compliance.design.model import ACCEPTANCE, EVERY_MODE, REQUIRED, Statement
from compliance.errors import ProblemCollector, UnplacedError, suggest
from compliance.linking.linked import Ruleset
from compliance.parsing.documents import Data, Document


def read_acceptance(document: Document, written: Data, catalogue: Catalogue, problems: ProblemCollector) -> list[str]:
    """Reads the ids under `acceptance`."""
    if isinstance(written, dict):
        remedy = f"Write {ACCEPTANCE}: {next(iter(written), 'ID')}, and put its options under methods."
        problems.add(document.place(ACCEPTANCE), "takes only the id of a method, or a list of them", remedy)
        return []
    return list(listed_methods(document, written, catalogue, problems, ACCEPTANCE))


def cross_checks(
    rulesets: Mapping[str, Ruleset], acceptance: Sequence[str], chosen: Sequence[str], catalogue: Catalogue
) -> list[str]:
    """Lists the methods that do not decide: those that rate a mode of failure which a method of acceptance rates too.

    What a method of acceptance uses is part of it, and so decides. One that runs only to lend its values does not.
    """
    accepted, wanted = catalogue.with_all_used(acceptance), catalogue.with_all_used(chosen)
    modes = {check.spec.mode for key in accepted for check in rulesets[key].checks}
    return [
        key
        for key, ruleset in rulesets.items()
        if key not in accepted and (key not in wanted or any(check.spec.mode in modes for check in ruleset.checks))
    ]


def read_required(
    document: Document,
    written: Data,
    methods: Collection[str],
    general: Collection[str],
    keys: Keys,
    problems: ProblemCollector,
) -> dict[str, Statement]:
    """Reads the top-level `required` as an option of each of these methods, by the id of the option.

    A single figure is for every mode of failure of the `general` ones.
    """
    if isinstance(written, list):
        remedy = f"Write one safety for all, or {REQUIRED}: {{MODE: SAFETY}}."
        problems.add(document.place(REQUIRED), "needs a safety for each mode of failure", remedy)
        return {}
    by_mode = dict(written) if isinstance(written, dict) else {EVERY_MODE: written}
    entries = [(name, typed, document.place(REQUIRED, name)) for name, typed in by_mode.items() if name != EVERY_MODE]
    if EVERY_MODE in by_mode:
        others = (name for name in _required_names(general, keys) or [REQUIRED] if name not in by_mode)
        entries += ((name, by_mode[EVERY_MODE], document.place(REQUIRED)) for name in others)
    stated: dict[str, Statement] = {}
    for name, typed, place in entries:
        with problems.at(place):
            options = [option for method in methods if (option := required_option(method, name)) in keys]
            if not options:
                remedy = suggest(name, _required_names(methods, keys), "Remove it.")
                raise UnplacedError(f"is not a safety that {' or '.join(methods)} checks", remedy)
            for option in options:
                read = keys.read(option, typed, place)
                stated |= {value_id: replace(statement, key=place.key) for value_id, statement in read.items()}
    return stated


def with_required(stated: Mapping[str, Statement], required: Mapping[str, Statement]) -> dict[str, Statement]:
    """Adds the required safeties to a design's statements. A method's own goes first, with a warning if it is lower."""
    merged = {**stated}
    for value_id, general in required.items():
        own = merged.setdefault(value_id, general)
        if float(own.value) < float(general.value):
            merged[value_id] = replace(own, doubt=f"It is used in place of the {general.typed} of {general.key}.")
    return merged


def required_option(method: str, name: str) -> str:
    """Returns the key of a method's own required safety."""
    return f"methods.{method}.{REQUIRED}.{name}"


def _required_names(methods: Collection[str], keys: Keys) -> list[str]:
    prefixes = tuple(required_option(method, "") for method in methods)
    return list(dict.fromkeys(key.rpartition(".")[2] for key in keys if key.startswith(prefixes)))
