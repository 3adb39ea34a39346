"""Tells a ruleset that the design states something which no method that decides assesses."""

from collections.abc import Mapping, Sequence

from compliance.design.model import Statement
from compliance.language.entries import Input
from compliance.language.fields import DESIGN
from compliance.linking.linked import Ruleset


def with_unassessed(
    stated: Mapping[str, Statement], rulesets: Mapping[str, Ruleset], cross_checks: Sequence[str]
) -> Mapping[str, Statement]:
    """Adds the flags that have `if_unassessed`, where it holds. The rulesets are those of one stage."""
    flags = {}
    for ruleset in rulesets.values():
        for node in ruleset.unassessed_flags:
            assert isinstance(node.spec, Input) and node.spec.if_unassessed
            topic = node.spec.if_unassessed.topic
            if not (cause := stated.get(node.refs[node.spec.if_unassessed.input].id)):
                continue
            deciding = (other for key, other in rulesets.items() if key not in cross_checks and not other.uncovered)
            if not any(topic in check.spec.assesses for other in deciding for check in other.checks):
                reason = f"No method that decides assesses {topic}."
                flags[node.own.id] = Statement(node.own.key, "true", True, cause.place, reason, {DESIGN: cause.key})
    return {**stated, **flags} if flags else stated
