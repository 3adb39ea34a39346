"""Turns the values tried into designs, by the search's rules, and rates those that are worth it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial, reduce

import numpy as np

from compliance.batches.input_columns import InputColumn
from compliance.batches.results import categories, column_name, together, value_of
from compliance.batches.variants import Variants
from compliance.design.editing import without_keys
from compliance.design.model import Design
from compliance.design.stage_edits import changed, with_own_keys
from compliance.engine.arrays.arithmetic import converted
from compliance.engine.arrays.columns import NO_ROW_GAPS, RowGap, RowGaps
from compliance.engine.arrays.duplicates import distinct_rows
from compliance.engine.arrays.evaluator import Block
from compliance.engine.arrays.masks import NONE, Array, Rows, either, spread
from compliance.engine.arrays.scope import ArrayScope
from compliance.engine.arrays.verdicts import PASS, Rating, explained, judge
from compliance.errors import InputError, Place, Problem
from compliance.language.entries import Requirement, Rule
from compliance.linking.linked import Linked
from compliance.sizing.request import SizingRequest

# No rule can have this name.
_WORTH = "worth rating"
_WORTH_SIFTING = 150_000
_SIZED = " (sized)"


class Candidates:
    """The designs that a search tries, one to a row, with their results."""

    def __init__(
        self,
        request: SizingRequest,
        tried: Sequence[InputColumn],
        whole: bool = True,
        judge_advisories: bool = False,
        guarded: Sequence[str] = (),
    ) -> None:
        """Rates the rows of `tried`, but for those that the search's own requirements turn down.

        Unless `whole`, counts may be fractions. `judge_advisories` adds the result `warned`. The result `breaks`
        marks the rows in which one of the methods `guarded`, of other stages, does not pass.
        """
        self._request, self._search, self._judge_advisories = request, request.search.spec, judge_advisories
        self._guarded = guarded
        # A cross-check has a size of its own to show, but no say in a ranked list.
        methods = request.methods if self._search.unknown else request.deciding
        self._rulesets = {method: request.design.rulesets[method] for method in methods}
        self.categories = categories(replace(request.design, rulesets=self._rulesets))
        ordering = (*self._search.prefer, *self._search.rank, *self._search.one_per)
        ids = {name: request.search.refs[name].id for name in ordering}
        # Values of the methods are known only once a candidate is rated.
        self._late = {name: key for name, key in ids.items() if key not in request.ruleset.nodes}
        self._early = [stating.rule for stating in request.states]
        self._early += (name for name in ids if name not in self._late)
        rows = self._sifted(tried)
        tried = [axis.take(rows) for axis in tried]
        trials = Variants(request.with_search, tried)
        derived = trials.worked(self._derive, "Laying out", with_conflicts=False)
        worth = np.flatnonzero(derived.pop(_WORTH))
        if not len(worth):
            raise InputError(Problem(Place(request.design.file), "leaves nothing to try", self._why_none(trials)))
        stated = [stating.key for stating in request.states]
        passed_on = [axis for axis in tried if axis.key not in stated and not request.is_search_key(axis.key)]
        different = _different(worth, derived.values(), passed_on)
        # For each candidate, its row among those tried.
        self.kept = rows[different]
        self.values = {name: values[different] for name, values in derived.items()}
        self.dropped = [*request.drops, *stated]
        self.columns = [*self._stated_columns(), *(axis.take(different) for axis in passed_on)]
        base = without_keys(with_own_keys(request.design, request.stages), self.dropped)
        # The verdict, margin and governing check: of each method, and of those that decide together.
        self.results = Variants(base, self.columns, whole=whole).worked(self._rate, "Rating", is_grid=True)
        self.values |= {name: self.results[key] for name, key in self._late.items()}
        self.sizes = self.values[self._search.rank[0]]

    def best_first(self, largest: bool) -> Rows:
        """Orders the rows by the search's `prefer` and `rank`, after all that break no other stage."""
        size, *ties = (self.values[name] for name in self._search.rank)
        keys = [*(self.values[name] for name in self._search.prefer), -size if largest else size, *ties]
        return np.lexsort([*map(_coarsened, reversed(keys)), self.results["breaks"]])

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
        return changed(design, {"title": f"{design.title.removesuffix(_SIZED)}{_SIZED}"} | self.changes(row))

    def _stated_columns(self) -> Iterator[InputColumn]:
        for stating in self._request.states:
            rule_unit, values = self._request.search.refs[stating.rule].unit, self.values[stating.rule]
            if not np.isnan(values).all():
                unit = stating.unit or rule_unit
                yield InputColumn(
                    stating.key, unit.symbol, self._request.search.place, converted(values, rule_unit, unit)
                )

    def _sifted(self, tried: Sequence[InputColumn]) -> Rows:
        """Thins out a large grid by one requirement at a time, so that the dearer rules are worked for fewer rows."""
        request, rows = self._request, np.arange(len(tried[0]))

        def breaking(requirement: Linked[Requirement], block: Block, _: RowGaps) -> dict[str, Array]:
            return {"breaks": judge(requirement, block, request.ruleset).failing}

        for requirement in request.ruleset.requirements:
            if len(rows) <= _WORTH_SIFTING:
                break
            trials = Variants(request.with_search, [axis.take(rows) for axis in tried])
            breaks = trials.worked(partial(breaking, requirement), "Laying out", with_conflicts=False)["breaks"]
            # Some rows must stay, to say why none is left.
            if breaks.all():
                break
            rows = rows[~breaks]
        return rows

    def _derive(self, block: Block, unusable: RowGaps) -> dict[str, Array]:
        scope, left_out = ArrayScope(self._request.search, block), unusable | self._turned_down(block)
        return {_WORTH: ~left_out.rows} | {name: scope.column(name).known() for name in self._early}

    def _turned_down(self, block: Block) -> RowGaps:
        scope, gaps = ArrayScope(self._request.search, block), NO_ROW_GAPS
        for requirement in self._request.ruleset.requirements:
            judged = judge(requirement, block, self._request.ruleset)
            broken = RowGap(ArrayScope(requirement, block).say(requirement.spec.otherwise))
            gaps = (gaps | judged.gaps).adding(broken, judged.failing)
        for name in self._early:
            node = block.plan.nodes[scope.linked.refs[name].id]
            exists = ArrayScope(node, block).decide(node.spec.when if isinstance(node.spec, Rule) else None)
            gaps |= scope.column(name).gaps.within(~exists.fails())
        return gaps

    def _why_none(self, trials: Variants) -> str:
        """Words the last obstacle that a candidate got as far as."""

        def last(block: Block, unusable: RowGaps) -> dict[str, Array]:
            cause, rows = [*(unusable | self._turned_down(block)).causes.items()][-1]
            first = np.arange(block.size) == np.argmax(spread(rows, block.size))
            return {"why": explained(NO_ROW_GAPS.adding(cause, first), block)}

        return str(next(filter(None, trials.worked(last, "Laying out", with_conflicts=False)["why"])))

    def _rate(self, block: Block, unusable: RowGaps) -> dict[str, Array]:
        rulesets = self._request.design.rulesets
        ratings = {method: Rating(ruleset, block, unusable) for method, ruleset in self._rulesets.items()}
        columns = together(ratings)[0] | {key: value_of(key, block, unusable) for key in self._late.values()}
        for method, rating in ratings.items():
            results = {"verdict": rating.verdict, "margin": rating.margin, "governing": rating.governing}
            columns |= {column_name(name, method): values for name, values in results.items()}
        broken = (Rating(rulesets[method], block, unusable).verdict != PASS for method in self._guarded)
        columns["breaks"] = reduce(np.logical_or, broken, NONE)
        if self._judge_advisories:
            deciding = (rating for rating in ratings.values() if rating.decides)
            warned = (advisory.failing for rating in deciding for advisory in rating.advisories())
            columns["warned"] = reduce(either, warned, NONE)
        return columns


def _different(rows: Rows, derived: Iterable[Array], passed_on: Sequence[InputColumn]) -> Rows:
    """Leaves out the rows that make the same design as another, as two widths do that round alike."""
    cells = (array for axis in passed_on for array in (axis.numbers, axis.which) if array is not None)
    picked, _ = distinct_rows((values[rows] for values in (*derived, *cells)), len(rows))
    different: Rows = rows[np.sort(picked)]
    return different


def _coarsened(values: Array) -> Array:
    """Rounds to some nine digits, so that equal sizes tie."""
    fraction, exponent = np.frexp(values)
    coarse: Array = np.ldexp(np.rint(np.ldexp(fraction, 30)), exponent - 30)
    return coarse
