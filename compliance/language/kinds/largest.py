"""The largest value among the cases that apply. A last case without `when` stands in if none does."""

from dataclasses import dataclass

from compliance.formulas.dimensions import NumberType, expect
from compliance.language.kinds.cases import Cases
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope


@dataclass(frozen=True)
class Largest(Cases):
    def link(self, names: LinkScope) -> None:
        expect(NumberType.of(names.own.unit), names.own.value_type)
        super().link(names)

    def derive(self, scope: Scope) -> Derivation:
        applying = [case for case in self.cases if case[0] and scope.decide(case[0])]
        if not applying:
            return super().derive(scope)
        derivations = [Cases([case]).derive(scope) for case in applying]
        largest = max(derivations, key=lambda derivation: float(derivation.value))
        if derivations[1:]:
            largest.trace["largest_of"] = [derivation.value for derivation in derivations]
        return largest
