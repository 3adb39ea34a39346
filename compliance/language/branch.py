"""The body of a rule or of one of its cases: a way to the value, its limits, and its source."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import Any, Self

from pydantic import Field, model_validator

from compliance.errors import UnplacedError
from compliance.formulas.expression import Expression
from compliance.language.fields import AnyUnit, CitationField, FormulaText, MessageText, Spec, Words
from compliance.language.kinds import Kind
from compliance.language.kinds.cases import Cases
from compliance.language.kinds.choice import FixedChoice
from compliance.language.kinds.formula import Fit, Formula
from compliance.language.kinds.largest import Largest
from compliance.language.kinds.lookup import Lookup
from compliance.language.kinds.refusal import Needs, Refusal
from compliance.language.kinds.repeat import Repeat
from compliance.language.kinds.root import Root
from compliance.language.limits import MOST_CHOICES
from compliance.language.link_scope import LinkScope
from compliance.language.rounding import Rounding
from compliance.language.scope import Derivation, Gap, NoValue, Scope

_BODIES = ("formula", "choice", "cases", "largest", "lookup", "root", "repeat", "refuse", "needs")


class Limit(Spec):
    when: FormulaText
    otherwise: MessageText = Field(alias="else")
    # Where the limit is from, if not from the rule's own source.
    source: CitationField = {}

    def link(self, names: LinkScope) -> None:
        names.cite(self.source)
        names.condition(self.when)
        names.message(self.otherwise)


def examine_limits(limits: Iterable[Limit], scope: Scope) -> tuple[list[dict[str, Any]], list[Gap]]:
    """The record's account of each limit that is met, and a gap for each that is broken or cannot be tested."""
    met = []
    gaps: list[Gap] = []
    for limit in limits:
        try:
            account = scope.examine(limit.when)
            if not account["holds"]:
                raise scope.refuse(scope.say(limit.otherwise))
            met.append(account | {"source": dict(limit.source)})
        except NoValue as lacking:
            gaps += lacking.gaps
    return met, gaps


class Branch(Spec):
    when: FormulaText | None = None

    formula: FormulaText | None = None
    empirical: dict[str, AnyUnit] | None = None
    choice: Words | None = None
    cases: list["Branch"] | None = Field(None, min_length=1, max_length=MOST_CHOICES)
    largest: list["Branch"] | None = Field(None, min_length=2, max_length=MOST_CHOICES)
    lookup: Lookup | None = None
    root: Root | None = None
    repeat: Repeat | None = None
    refuse: MessageText | None = None
    needs: list[str] | None = Field(None, min_length=1)

    rounded: Rounding | None = None
    valid: tuple[Limit, ...] = ()
    source: CitationField = {}
    assumed: MessageText | None = None
    erratum: Words | None = None
    note: Words | None = None
    # Why the value steps at this case's edge, or at those of its own cases.
    jump: Words | None = None

    @model_validator(mode="after")
    def _has_one_body(self) -> Self:
        bodies = [body for body in _BODIES if getattr(self, body) is not None]
        if len(bodies) != 1:
            found = " and ".join(bodies) or "nothing"
            raise UnplacedError(f"has {found} to give its value", f"Use exactly one of: {', '.join(_BODIES)}.")
        if self.empirical is not None and not self.formula:
            raise UnplacedError("`empirical` stands without a formula", "Move it beside the formula that it describes.")
        if any(case.repeat for case in self.branches):
            raise UnplacedError("a case cannot be a `repeat`", "Make it a rule of its own.")
        return self

    @property
    def branches(self) -> list["Branch"]:
        return self.cases or self.largest or []

    @cached_property
    def kind(self) -> Kind:
        if self.formula:
            return Formula(self.formula) if self.empirical is None else Fit(self.formula, self.empirical)
        if self.branches:
            return (Cases if self.cases else Largest)([(case.when, case) for case in self.branches])
        if self.choice:
            return FixedChoice(self.choice)
        if self.refuse:
            return Refusal(self.refuse)
        return self.lookup or self.root or self.repeat or Needs(self.needs or ())

    def is_sourced(self) -> bool:
        """Whether every way to a value has a source. A table always has its own."""
        if self.source or self.lookup or self.refuse or self.needs:
            return True
        return bool(self.branches) and all(case.is_sourced() for case in self.branches)

    def with_cases(self) -> Iterator["Branch"]:
        """Itself, and its cases at any depth."""
        yield self
        for case in self.branches:
            yield from case.with_cases()

    def solves(self) -> bool:
        return any(branch.root for branch in self.with_cases())

    def expressions(self) -> Iterator[Expression]:
        """Its own, without those of its cases."""
        own = [self.when, self.formula, *(limit.when for limit in self.valid)]
        own += (self.lookup.row, self.lookup.column) if self.lookup else ()
        own += (self.root.solve, self.root.start, self.root.end) if self.root else ()
        return filter(None, own)

    def reads(self, name: str) -> bool:
        """Of any member, in any of its cases."""
        read = (each for branch in self.with_cases() for formula in branch.expressions() for each in formula.names)
        return any(each.partition(".")[0] == name for each in read)

    def tables(self) -> Iterator[str]:
        """The names of those that it reads itself."""
        return filter(None, (self.lookup.table if self.lookup else None, self.rounded.steps if self.rounded else None))

    def steps(self) -> int:
        """A rough measure of the work in it."""
        return sum(1 + sum(1 + len(each.text) // 20 for each in branch.expressions()) for branch in self.with_cases())

    def link(self, names: LinkScope) -> None:
        names.cite(self.source)
        for limit in self.valid:
            limit.link(names)
        if self.assumed:
            names.message(self.assumed)
        if self.rounded:
            self.rounded.link(names)
        self.kind.link(names)

    @cached_property
    def derive(self) -> Callable[[Scope], Derivation]:
        """Most branches have a body and a source and no more. They skip the rest, since a model's fields are slow."""
        if self.valid or self.rounded or self.assumed or self.erratum or self.note or (self.lookup and self.source):
            return self._derive_in_full
        body, source = self.kind.derive, self.source

        def derive_bare(scope: Scope) -> Derivation:
            derivation = body(scope)
            if not derivation.trace.get("source"):
                derivation.trace["source"] = source
            return derivation

        return derive_bare

    def _derive_in_full(self, scope: Scope) -> Derivation:
        limits, gaps = examine_limits(self.valid, scope)
        try:
            derivation = self.kind.derive(scope)
        except NoValue as lacking:
            # A broken limit already explains whatever else went wrong in this rule.
            explained = any(gap.rule == scope.own.id for gap in gaps)
            raise NoValue(gaps + [gap for gap in lacking.gaps if not explained or gap.rule != scope.own.id]) from None
        if gaps:
            raise NoValue(gaps)
        if self.rounded:
            self.rounded.apply(derivation, scope)
        self._annotate(derivation, limits, scope)
        return derivation

    def _annotate(self, derivation: Derivation, limits: list[dict[str, Any]], scope: Scope) -> None:
        trace = derivation.trace
        if self.lookup:
            trace["source"] = {**trace["source"], **self.source}
        elif not trace.get("source"):
            trace["source"] = self.source
        if self.assumed:
            derivation.origin = "assumed"
            trace["reason"] = " ".join(filter(None, (scope.say(self.assumed), trace.get("reason"))))
        self.add_remarks(trace, limits)

    def add_remarks(self, trace: dict[str, Any], limits: list[dict[str, Any]]) -> None:
        for heading, own in (("limits", limits), ("errata", [self.erratum]), ("notes", [self.note])):
            if any(own):
                trace[heading] = [*own, *trace.get(heading, ())]
