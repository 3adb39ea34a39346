"""Branches that have no value, and say why."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from compliance.language.fields import Message
from compliance.language.link_scope import Names
from compliance.language.scope import Derivation, Gap, Handle, Lacking, Scope


@dataclass(frozen=True)
class Refusal:
    message: Message

    def verify(self, names: Names) -> None:
        names.message(self.message)

    def derive(self, scope: Scope) -> Derivation:
        raise scope.refuse(scope.say(self.message))


@dataclass(frozen=True)
class Needs:
    """Any one of these inputs would let an earlier case apply."""

    inputs: Sequence[str]

    def verify(self, names: Names) -> None:
        for reference in self.inputs:
            names.bind_input(reference)

    def derive(self, scope: Scope) -> Derivation:
        raise Lacking([self.gap(scope.handles)])

    def gap(self, handles: Mapping[str, Handle]) -> Gap:
        return Gap.missing(*dict.fromkeys(handles[reference].key for reference in self.inputs))
