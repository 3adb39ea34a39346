"""A value that is one of a rule's named choices."""

from dataclasses import dataclass

from compliance.formulas.dimensions import ChoiceType, expect
from compliance.language.code_writer import CodeWriter
from compliance.language.kinds import KindDefaults
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope


@dataclass(frozen=True)
class FixedChoice(KindDefaults):
    """The kind `choice`."""

    choice: str

    def link(self, names: LinkScope) -> None:
        expect(ChoiceType((self.choice,)), names.own.value_type)

    def derive(self, scope: Scope) -> Derivation:
        return Derivation(self.choice, "formula")

    def compile(self, code: CodeWriter) -> str:
        return code.parameter(self.choice)
