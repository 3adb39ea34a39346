"""Turns the values tried into designs, by the search's rules, and rates those that are worth it."""

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np

from compliance.batches.input_columns import InputColumn
from compliance.batches.results import column_name, rate, together, value_of
from compliance.batches.variants import Variants
from compliance.design.editing import edited, without_keys
from compliance.design.model import Design
from compliance.engine.arrays.arithmetic import converted
from compliance.engine.arrays.columns import NO_ROW_GAPS, RowGap, RowGaps
from compliance.engine.arrays.evaluator import Block
from compliance.engine.arrays.masks import NONE, Array, Rows, either, spread
from compliance.engine.arrays.scope import ArrayScope
from compliance.engine.arrays.verdicts import explained, judge
from compliance.errors import InputError, Place, Problem
from compliance.language.entries import Rule
from compliance.sizing.request import SizingRequest, is_search_key

# No rule can have this name.
_WORTH = "worth rating"


class Candidates:
    """The designs that a search tries, one to a row, with their results."""

    def __init__(
        self, request: SizingRequest, tried: Sequence[InputColumn], whole: bool = True, judge_advisories: bool = False
    ) -> None:
        """Rates the rows of `tried`, but for those that the search's own requirements turn down.

        Unless `whole`, counts may be fractions. `judge_advisories` adds the result `warned`.
        """
        self._request, self._search, self._judge_advisories = request, request.search.spec, judge_advisories
        ids = {name: request.search.refs[name].id for name in (*self._search.rank, *self._search.one_per)}
        # Values of the methods are known only once a candidate is rated.
        self._late = {name: key for name, key in ids.items() if key not in request.ruleset.nodes}
        self._early = [stating.rule for stating in self._search.states]
        self._early += (name for name in ids if name not in self._late)
        trials = Variants(request.with_search, tried)
        derived = trials.worked(self._derive, "Laying out", with_conflicts=False)
        self.kept = np.flatnonzero(derived.pop(_WORTH))
        if not len(self.kept):
            raise InputError(Problem(Place(request.design.file), "leaves nothing to try", self._why_none(trials)))
        self.values = {name: values[self.kept] for name, values in derived.items()}
        stated = [stating.key for stating in self._search.states]
        self.dropped = [*self._search.drops, *stated]
        self.columns = [
            *self._stated_columns(),
            *(axis.take(self.kept) for axis in tried if axis.key not in stated and not is_search_key(axis.key)),
        ]
        variants = Variants(without_keys(request.design, self.dropped), self.columns, whole=whole)
        # The verdict, margin and governing check: of each method, and of all together.
        self.results = variants.worked(self._rate, "Rating", is_grid=True)
        self.values |= {name: self.results[key] for name, key in self._late.items()}
        self.sizes = self.values[self._search.rank[0]]

    def best_first(self) -> Rows:
        """Orders the rows by the search's `rank`."""
        return np.lexsort([_coarsened(self.values[name]) for name in reversed(self._search.rank)])

    def changes(self, row: int) -> dict[str, str | None]:
        """Returns what makes the design this candidate. Digits that only a conversion of units brought are left off."""
        changes: dict[str, str | None] = dict.fromkeys(self.dropped)
        for column in self.columns:
            cell = column.cell(row) if np.isnan(column.numbers[row]) else f"{column.numbers[row]:.12g}"
            changes[column.key] = column.typed(cell) or None
        return changes

    def design(self, row: int) -> Design:
        """Writes a candidate as a design of its own, and reads that."""
        design = self._request.design
        return edited(design, {"title": f"{design.title} (sized)"} | self.changes(row))

    def _stated_columns(self) -> Iterator[InputColumn]:
        for stating in self._search.states:
            rule_unit, values = self._request.search.refs[stating.rule].unit, self.values[stating.rule]
            if not np.isnan(values).all():
                unit = stating.unit or rule_unit
                yield InputColumn(
                    stating.key, unit.symbol, self._request.search.place, converted(values, rule_unit, unit)
                )

    def _derive(self, block: Block, unusable: RowGaps) -> dict[str, Array]:
        scope, left_out = ArrayScope(self._request.search, block), unusable | self._turned_down(block)
        return {_WORTH: ~left_out.rows} | {name: scope.column(name).known() for name in self._early}

    def _turned_down(self, block: Block) -> RowGaps:
        scope, gaps = ArrayScope(self._request.search, block), NO_ROW_GAPS
        for name in self._early:
            node = block.plan.nodes[scope.linked.refs[name].id]
            exists = ArrayScope(node, block).decide(node.spec.when if isinstance(node.spec, Rule) else None)
            gaps |= scope.column(name).gaps.within(~exists.fails())
        for requirement in self._request.ruleset.requirements:
            judged = judge(requirement, block, self._request.ruleset)
            broken = RowGap(ArrayScope(requirement, block).say(requirement.spec.otherwise))
            gaps = (gaps | judged.gaps).adding(broken, judged.failing)
        return gaps

    def _why_none(self, trials: Variants) -> str:
        """Words the last obstacle that a candidate got as far as."""

        def last(block: Block, unusable: RowGaps) -> dict[str, Array]:
            cause, rows = [*(unusable | self._turned_down(block)).causes.items()][-1]
            first = np.arange(block.size) == np.argmax(spread(rows, block.size))
            return {"why": explained(NO_ROW_GAPS.adding(cause, first), block)}

        return str(next(filter(None, trials.worked(last, "Laying out", with_conflicts=False)["why"])))

    def _rate(self, block: Block, unusable: RowGaps) -> dict[str, Array]:
        ratings = rate(block, unusable)
        columns = together(ratings)[0] | {key: value_of(key, block, unusable) for key in self._late.values()}
        for method, rating in ratings.items():
            results = {"verdict": rating.verdict, "margin": rating.margin, "governing": rating.governing}
            columns |= {column_name(name, method): values for name, values in results.items()}
        if self._judge_advisories:
            warned = (advisory.failing for rating in ratings.values() for advisory in rating.advisories())
            columns["warned"] = reduce(either, warned, NONE)
        return columns


def _coarsened(values: Array) -> Array:
    """Rounds to some nine digits, so that equal sizes tie."""
    fraction, exponent = np.frexp(values)
    coarse: Array = np.ldexp(np.rint(np.ldexp(fraction, 30)), exponent - 30)
    return coarse
