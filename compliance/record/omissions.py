"""Narrows each method's list of what it does not assess to what no check of the run has covered."""

from collections.abc import Mapping

from compliance.design.model import Design
from compliance.linking.linked import Ruleset
from compliance.linking.stages import key_prefix
from compliance.record_types import MethodEntry


def drop_what_was_assessed(methods: Mapping[str, MethodEntry], design: Design) -> None:
    """Drops what a method assessed itself, or one that decides on its stage, and names the keys for the rest."""
    assessed = {key: _assessed(design.rulesets[key], method) for key, method in methods.items()}
    for key, method in methods.items():
        ruleset = design.rulesets[key]
        deciding = (other for other, entry in methods.items() if entry["stage"] == ruleset.stage and entry["decides"])
        covered = assessed[key].union(*(assessed[other] for other in deciding))
        method["not_assessed"] = [topic for topic in method["not_assessed"] if topic not in covered]
        offered = {topic: ruleset.to_assess[topic] for topic in method["not_assessed"] if topic in ruleset.to_assess}
        if unstated := {topic: list(keys) for topic, keys in offered.items() if not _states(design, ruleset, keys)}:
            method["to_assess"] = unstated


def _assessed(ruleset: Ruleset, method: MethodEntry) -> set[str]:
    """Finds the topics whose checks and advisories, as far as they apply, could all be judged."""
    judged: set[str] = set()
    unjudged: set[str] = set()
    verdicts = {name: entry["verdict"] for name, entry in (*method["checks"].items(), *method["advisories"].items())}
    for criterion in (*ruleset.checks, *ruleset.requirements, *ruleset.advisories):
        if verdict := verdicts.get(criterion.name):
            (unjudged if verdict in ("incomplete", "not-assessed") else judged).update(criterion.spec.assesses)
    return judged - unjudged


def _states(design: Design, ruleset: Ruleset, keys: tuple[str, ...]) -> bool:
    """Tells whether the design states one of these keys, for the whole train or for the ruleset's stage."""
    spelled = {*keys, *(key_prefix(ruleset) + key for key in keys)}
    return any(statement.key in spelled for statement in design.stated.values())
