"""The largest value among the cases that apply. A last case without `when` stands in if none does."""

from dataclasses import dataclass

from compliance.formulas.dimensions import Measure, expect
from compliance.language.kinds.cases import Cases
from compliance.language.link_scope import Names
from compliance.language.scope import Derivation, Scope


@dataclass(frozen=True)
class Largest(Cases):
    def verify(self, names: Names) -> None:
        expect(Measure.of(names.own.unit), names.own.sort)
        super().verify(names)

    def derive(self, scope: Scope) -> Derivation:
        applying = [case for case in self.cases if case[0] and scope.decide(case[0])]
        if not applying:
            return super().derive(scope)
        derivations = [Cases([case]).derive(scope) for case in applying]
        largest = max(derivations, key=lambda derivation: float(derivation.value))
        if derivations[1:]:
            largest.trace["largest_of"] = [derivation.value for derivation in derivations]
        return largest
