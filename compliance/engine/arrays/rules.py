"""Derives a rule in all rows, whichever its kind. The cases that different rows take are blended."""

from typing import assert_never

import numpy as np

from compliance.engine.arrays import aggregates, lookups, roots
from compliance.engine.arrays.arithmetic import COMPARISONS, converted
from compliance.engine.arrays.columns import NO_ROW_GAPS, Column, RowGap, assembled, lazy_message
from compliance.engine.arrays.masks import (
    ALL,
    NO_VALUE,
    NONE,
    Array,
    Mask,
    blend,
    both,
    collapse_mask,
    either,
    uniform,
    without,
)
from compliance.engine.arrays.scope import ArrayScope
from compliance.formulas.dimensions import NumberType
from compliance.language.branch import Body, Branch
from compliance.language.entries import Rule
from compliance.language.fields import Range
from compliance.language.kinds import Kind
from compliance.language.kinds.aggregate import Aggregate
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


def derive_rule(rule: Rule, scope: ArrayScope) -> Column:
    """Derives a rule in the rows where it applies and is not given."""
    exists = scope.decide(rule.when)
    absent, cells = exists.fails(), scope.values.cells(scope.linked.own.id)
    given = without(cells.present, absent)
    wanted = without(exists.holds(), given)
    parts = [(given, Column(cells.values))]
    if wanted is not NONE:
        parts.append((wanted, _in_range(rule, derive(rule, scope), scope)))
    return assembled(parts, scope.refuse(exists.gaps.within(~given), absent, lazy_message(rule.absent)))


def outside(allowed: Range, values: Array) -> Mask:
    """Finds the rows whose value is not finite, or not in the range."""
    if values.size > 1 and not allowed.whole and allowed.holds(values.min()) and allowed.holds(values.max()):
        return NONE
    inside = collapse_mask(np.isfinite(values))
    for sign, _, limit in allowed.bounds():
        inside = both(inside, collapse_mask(COMPARISONS[sign](values, uniform(limit))))
    return ~both(inside, collapse_mask(values == np.rint(values))) if allowed.whole else ~inside


def _in_range(rule: Rule, column: Column, scope: ArrayScope) -> Column:
    if not isinstance(scope.linked.own.value_type, NumberType):
        return column
    wording = lazy_message(rule.out_of_range, column.values)
    return column.with_gaps(scope.refuse(column.gaps, outside(rule.range, column.values), wording))


def derive(branch: Kind, scope: ArrayScope) -> Column:
    """Derives a rule's body or one of its cases, within its limits."""
    assert isinstance(branch, Branch)
    broken = scope.examine(branch.valid)
    if broken.rows is ALL:
        return Column(NO_VALUE, broken)
    column = _by_kind(branch.kind, scope)
    column = column.with_gaps(broken | column.gaps)
    return lookups.rounded(branch.rounded, column, scope) if branch.rounded else column


def _by_kind(kind: Body, scope: ArrayScope) -> Column:
    match kind:
        case Formula():
            return _formula(kind, scope)
        case Fit():
            return scope.compute(kind.expression, kind.units)
        case Repeat():
            return _formula(kind.formula, scope)
        case FixedChoice():
            return Column(scope.values.codes.of(kind.choice))
        case Cases():
            return _cases(kind, scope)
        case Largest():
            return _largest(kind.among, scope)
        case Lookup():
            return lookups.look_up(kind, scope)
        case Root():
            return roots.solve(kind, scope)
        case Index() | Cell() | Aggregate():
            return aggregates.derive(kind, scope)
        case Refusal():
            return Column(NO_VALUE, scope.refuse(NO_ROW_GAPS, ALL, scope.say(kind.message)))
        case Needs():
            gap = RowGap(lazy_message(lambda: kind.gap(scope.linked.refs).cause))
            return Column(NO_VALUE, NO_ROW_GAPS.adding(gap, ALL))
        case _:
            assert_never(kind)


def _formula(formula: Formula, scope: ArrayScope) -> Column:
    if reference := formula.handed_on(scope.linked.own, scope.linked.refs):
        return scope.column(reference)
    column = scope.compute(formula.expression)
    return Column(converted(column.values, None, scope.linked.own.unit), column.gaps)


def _cases(cases: Cases, scope: ArrayScope) -> Column:
    parts, rare, gaps, remaining = [], [], NO_ROW_GAPS, ALL
    for when, body in cases.cases:
        test = scope.decide(when)
        gaps |= test.gaps.within(remaining)
        if (taken := both(remaining, test.holds())) is not NONE:
            if scope.values.is_worth_narrowing(scope.linked, taken):
                rare.append((taken, body))
            else:
                parts.append((taken, derive(body, scope)))
        if (remaining := both(remaining, test.fails())) is NONE:
            break
    # These come last, since another case may need the same roots in all rows.
    parts += [(taken, _derive_rare_case(body, scope, taken)) for taken, body in rare]
    return assembled(parts, scope.refuse(gaps, remaining, lazy_message(cases.none_applies)))


def _derive_rare_case(body: Kind, scope: ArrayScope, taken: Mask) -> Column:
    """Derives a case only in the rows that take it, if that still saves work."""
    if not scope.values.is_worth_narrowing(scope.linked, taken):
        return derive(body, scope)
    rows = np.flatnonzero(taken)
    return derive(body, ArrayScope(scope.linked, scope.values.narrowed(rows))).put(rows, scope.values.size)


def _largest(cases: Cases, scope: ArrayScope) -> Column:
    largest, gaps, covered = uniform(-np.inf), NO_ROW_GAPS, NONE
    for when, body in cases.cases:
        test = scope.decide(when) if when else Column(NONE)
        gaps |= test.gaps
        if (taken := test.holds()) is not NONE:
            column = derive(body, scope)
            largest = blend(taken, np.maximum(largest, column.values), largest)
            gaps, covered = gaps | column.gaps.within(taken), either(covered, taken)
    parts = [(covered, Column(largest))]
    return assembled(parts if covered is ALL else [*parts, (~covered, _cases(cases, scope))], gaps)
