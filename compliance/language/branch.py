"""The body of a rule or of one of its cases: a way to the value, its limits, and its source."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Self, TypeAlias

from pydantic import Field, model_validator

from compliance.errors import UnplacedError
from compliance.formulas.expression import Expression
from compliance.language.code_writer import CodeWriter
from compliance.language.fields import AnyUnit, CitationField, FormulaText, MessageText, Spec, Words
from compliance.language.kinds.aggregate import Aggregate, Terms
from compliance.language.kinds.cases import Cases
from compliance.language.kinds.cell import Cell
from compliance.language.kinds.choice import FixedChoice
from compliance.language.kinds.formula import Fit, Formula
from compliance.language.kinds.index import Index
from compliance.language.kinds.largest import Largest
from compliance.language.kinds.lookup import Lookup
from compliance.language.kinds.refusal import Needs, Refusal
from compliance.language.kinds.repeat import Repeat
from compliance.language.kinds.root import Root
from compliance.language.limits import MOST_CHOICES
from compliance.language.link_scope import LinkScope
from compliance.language.rounding import Rounding
from compliance.language.scope import BranchPath, Derivation, Gap, NoValue, Scope
from compliance.record_types import AggregateFunction, LimitEntry, Trace
from compliance.value_ids import EntryName

# Every kind of rule. Code outside `kinds` matches on this to the end, so mypy names each place that a new kind needs.
Body: TypeAlias = (
    Formula | Fit | FixedChoice | Cases | Largest | Lookup | Root | Repeat | Index | Cell | Aggregate | Refusal | Needs
)
_AGGREGATES: tuple[AggregateFunction, ...] = ("sum", "maximum", "minimum")
_BODIES = (
    "formula",
    "choice",
    "cases",
    "largest",
    "lookup",
    "root",
    "repeat",
    "index",
    "cell",
    *_AGGREGATES,
    "refuse",
    "needs",
)


class Limit(Spec):
    """A condition outside which a rule or a method has no answer."""

    when: FormulaText
    otherwise: MessageText = Field(alias="else")
    # Where the limit is from, if not from the rule's own source.
    source: CitationField = {}

    def link(self, names: LinkScope) -> None:
        """Binds the names in its condition and message."""
        names.cite(self.source)
        names.condition(self.when)
        names.message(self.otherwise)


def examine_limits(limits: Iterable[Limit], scope: Scope) -> tuple[list[LimitEntry], list[Gap]]:
    """Tests limits. Returns an entry for each that is met, and gaps for those that are broken or cannot be tested."""
    met: list[LimitEntry] = []
    gaps: list[Gap] = []
    for limit in limits:
        try:
            condition = scope.examine(limit.when)
            if not condition["holds"]:
                raise scope.refuse(scope.say(limit.otherwise))
            met.append({**condition, "source": dict(limit.source)})
        except NoValue as broken:
            gaps += broken.gaps
    return met, gaps


class Branch(Spec):
    """A rule's body, or one of its cases: one kind of rule, with the limits and remarks that go with it."""

    when: FormulaText | None = None

    formula: FormulaText | None = None
    empirical: dict[str, AnyUnit] | None = None
    choice: Words | None = None
    cases: list["Branch"] | None = Field(None, min_length=1, max_length=MOST_CHOICES)
    largest: list["Branch"] | None = Field(None, min_length=2, max_length=MOST_CHOICES)
    lookup: Lookup | None = None
    root: Root | None = None
    repeat: Repeat | None = None
    index: Index | None = None
    cell: Cell | None = None
    sum: Terms | None = None
    maximum: Terms | None = None
    minimum: Terms | None = None
    refuse: MessageText | None = None
    needs: list[str] | None = Field(None, min_length=1)
    remedy: Words | None = None

    rounded: Rounding | None = None
    valid: tuple[Limit, ...] = ()
    source: CitationField = {}
    assumed: MessageText | None = None
    # What to state in place of the assumption. Only the terminal shows it.
    hint: Words | None = None
    # The value's title where this case is taken.
    called: Words | None = None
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
        if self.remedy and not self.needs:
            raise UnplacedError("`remedy` stands without `needs`", "Move it beside the inputs that it asks for.")
        if any(case.repeat or case.index for case in self.branches):
            raise UnplacedError("a case cannot be a `repeat` or an `index`", "Make it a rule of its own.")
        return self

    @property
    def branches(self) -> list["Branch"]:
        """Its own cases, if it has any."""
        return self.cases or self.largest or []

    @cached_property
    def kind(self) -> Body:
        """The way in which it gets its value."""
        if self.formula:
            return Formula(self.formula) if self.empirical is None else Fit(self.formula, self.empirical)
        if self.branches:
            cases = Cases([(case.when, case) for case in self.branches])
            return cases if self.cases else Largest(cases)
        if self.choice:
            return FixedChoice(self.choice)
        if self.refuse:
            return Refusal(self.refuse)
        if self.needs:
            return Needs(self.needs, self.remedy)
        if kind := self.lookup or self.root or self.repeat or self.index or self.cell:
            return kind
        for function in _AGGREGATES:
            if terms := getattr(self, function):
                return Aggregate(function, terms)
        raise AssertionError("`Branch.kind` lacks one of the fields in `_BODIES`")

    def is_sourced(self) -> bool:
        """Tells whether every way to a value has a source. A table always has its own."""
        if self.source or self.lookup or self.refuse or self.needs:
            return True
        return bool(self.branches) and all(case.is_sourced() for case in self.branches)

    def with_cases(self) -> Iterator["Branch"]:
        """Yields this branch, and its cases at any depth."""
        yield self
        for case in self.branches:
            yield from case.with_cases()

    def along(self, path: BranchPath) -> list["Branch"]:
        """Lists this branch, and the cases that a path leads through."""
        passed = [self]
        for number in path:
            passed.append(passed[-1].branches[number])
        return passed

    def solves(self) -> bool:
        """Tells whether it, or one of its cases, is a root."""
        return any(branch.root for branch in self.with_cases())

    def aggregated(self) -> list[Terms]:
        """Lists the terms of the sums and extremes in it, and in its cases."""
        return [terms for case in self.with_cases() if (terms := case.sum or case.maximum or case.minimum)]

    def expressions(self) -> Iterator[Expression]:
        """Yields its condition, its formulas and its limits, without those of its cases."""
        if self.when:
            yield self.when
        yield from self.kind.expressions()
        yield from (limit.when for limit in self.valid)

    def reads(self, name: str) -> bool:
        """Tells whether any of its cases reads a value of this name, of any member."""
        expressions = (expression for branch in self.with_cases() for expression in branch.expressions())
        return any(EntryName.parse(read).base == name for expression in expressions for read in expression.names)

    def tables(self) -> Iterator[str]:
        """Yields the names of the tables that it reads, without those of its cases."""
        yield from self.kind.tables()
        if self.rounded:
            yield self.rounded.steps

    def steps(self) -> int:
        """Estimates the work in it, in steps of about one short formula."""
        branches = list(self.with_cases())
        return len(branches) + sum(1 + len(part.text) // 20 for branch in branches for part in branch.expressions())

    def link(self, names: LinkScope) -> None:
        """Binds the names, sources and tables that it uses."""
        names.cite(self.source)
        for limit in self.valid:
            limit.link(names)
        if self.assumed:
            names.message(self.assumed)
        if self.rounded:
            self.rounded.link(names)
        self.kind.link(names)

    def derive(self, scope: Scope) -> Derivation:
        """Works out its value within its limits, and adds its source and remarks to the trace."""
        limits, gaps = examine_limits(self.valid, scope)
        try:
            derivation = self.kind.derive(scope)
        except NoValue as failure:
            # A broken limit already explains whatever else went wrong in this rule.
            explained = any(gap.rule == scope.own.id for gap in gaps)
            raise NoValue(gaps + [gap for gap in failure.gaps if not explained or gap.rule != scope.own.id]) from None
        if gaps:
            raise NoValue(gaps)
        if self.rounded:
            self.rounded.apply(derivation, scope)
        self._add_source(derivation.trace)
        if self.assumed:
            derivation.origin = "assumed"
            reasons = (scope.say(self.assumed), derivation.trace.get("reason"))
            derivation.trace["reason"] = " ".join(filter(None, reasons))
        self._add_remarks(derivation.trace, limits)
        return derivation

    def compile(self, code: CodeWriter) -> str:
        """Writes code that gives the same value as `derive`, and returns the expression that holds it."""
        for limit in self.valid:
            code.require(code.decide(limit.when.tree))
        value = self.kind.compile(code)
        return self.rounded.compile(value, code) if self.rounded else value

    def _add_source(self, trace: Trace) -> None:
        if self.lookup:
            trace["source"] = {**trace["source"], **self.source}
        elif not trace.get("source"):
            trace["source"] = self.source

    def _add_remarks(self, trace: Trace, limits: list[LimitEntry]) -> None:
        if limits:
            trace["limits"] = limits + trace.get("limits", [])
        if self.erratum:
            trace["errata"] = [self.erratum, *trace.get("errata", ())]
        if self.note:
            trace["notes"] = [self.note, *trace.get("notes", ())]
