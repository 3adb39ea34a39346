"""A value that is one of a rule's named choices."""

from dataclasses import dataclass

from compliance.formulas.dimensions import Choice, expect
from compliance.language.link_scope import Names
from compliance.language.scope import Derivation, Scope


@dataclass(frozen=True)
class Chosen:
    choice: str

    def verify(self, names: Names) -> None:
        expect(Choice((self.choice,)), names.own.sort)

    def derive(self, scope: Scope) -> Derivation:
        return Derivation(self.choice, "formula")
