"""A value by the first case whose condition holds."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from compliance.errors import UnplacedError
from compliance.formulas.expression import Expression
from compliance.language.code_writer import CodeWriter
from compliance.language.kinds import Kind, KindDefaults
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Gap, NoValue, Scope
from compliance.record_types import Condition

# A condition, which the last case may lack, and the body that it leads to.
Case = tuple[Expression | None, Kind]


@dataclass(frozen=True)
class Cases(KindDefaults):
    """The kind `cases`."""

    cases: Sequence[Case]

    def link(self, names: LinkScope) -> None:
        if any(when is None for when, _ in self.cases[:-1]):
            raise UnplacedError("a case without `when` hides those after it", "Put it last.")
        for when, body in self.cases:
            names.condition(when)
            body.link(names)

    def derive(self, scope: Scope) -> Derivation:
        tested: list[Condition] = []
        for number, (when, _) in enumerate(self.cases):
            if when is not None:
                try:
                    tested.append(scope.examine(when))
                except NoValue as undecided:
                    raise NoValue([*undecided.gaps, *_foresee(self.cases[number:], scope.untraced())]) from None
                if not tested[-1]["holds"]:
                    continue
            return self.derive_case(number, tested, scope)
        raise scope.refuse(self.none_applies())

    def derive_case(self, number: int, tested: list[Condition], scope: Scope) -> Derivation:
        """Derives one case, and notes that it was taken and which conditions led to it."""
        scope.branch_path += (number,)
        derivation = self.cases[number][1].derive(scope)
        if tested:
            derivation.trace["branch"] = tested + derivation.trace.get("branch", [])
        return derivation

    def compile(self, code: CodeWriter) -> str:
        # Not a chain of `elif`, since a condition may take statements of its own.
        value = code.variable("None")
        for when, body in self.cases:
            with code.block(f"if {value} is None"), code.block(f"if {code.decide(when.tree) if when else True}"):
                code.line(f"{value} = {body.compile(code)}")
        code.require(f"{value} is not None")
        return value

    def none_applies(self) -> str:
        """Words the gap for a design that meets no case."""
        return f"None of its cases applies: {'; '.join(when.text for when, _ in self.cases if when)}."


def _foresee(cases: Sequence[Case], scope: Scope) -> list[Gap]:
    """Finds the inputs that the cases still open would miss: certainly if all of them do, else perhaps."""
    per_case: list[set[Gap]] = []
    every: list[Gap] = []
    for when, body in cases:
        holds = None
        try:
            holds = when is None or scope.decide(when)
        except NoValue as undecided:
            every += undecided.gaps
        if holds is False:
            continue
        try:
            body.derive(scope)
            per_case.append(set())
        except NoValue as lacking:
            every += lacking.gaps
            if missing := {gap for gap in lacking.gaps if gap.keys}:
                per_case.append(missing)
        if holds:
            break
    return [
        gap if per_case and all(gap in missing for missing in per_case) else replace(gap, certain=False)
        for gap in every
        if gap.keys
    ]
