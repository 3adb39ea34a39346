"""The largest value among the cases that apply. A last case without `when` stands in if none does."""

from dataclasses import dataclass

from compliance.formulas.dimensions import NumberType, expect
from compliance.language.code_writer import CodeWriter
from compliance.language.kinds import KindDefaults
from compliance.language.kinds.cases import Cases
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope


@dataclass(frozen=True)
class Largest(KindDefaults):
    """The kind `largest`."""

    among: Cases

    def link(self, names: LinkScope) -> None:
        expect(NumberType.of(names.own.unit), names.own.value_type)
        self.among.link(names)

    def derive(self, scope: Scope) -> Derivation:
        applying = {number: when for number, (when, _) in enumerate(self.among.cases) if when and scope.decide(when)}
        if not applying:
            return self.among.derive(scope)
        path_so_far, rivals = scope.branch_path, []
        for number, when in applying.items():
            scope.branch_path = path_so_far
            derivation = self.among.derive_case(number, [scope.examine(when)], scope)
            rivals.append((derivation, scope.branch_path))
        largest, scope.branch_path = max(rivals, key=lambda rival: float(rival[0].value))
        if len(rivals) > 1:
            largest.trace["largest_of"] = [derivation.value for derivation, _ in rivals]
        return largest

    def compile(self, code: CodeWriter) -> str:
        largest = code.variable("None")
        for when, body in self.among.cases:
            with code.block(f"if {code.decide(when.tree)}" if when else f"if {largest} is None"):
                rival = code.variable(body.compile(code))
                code.line(f"{largest} = {rival} if {largest} is None else max({largest}, {rival})")
        code.require(f"{largest} is not None")
        return largest
