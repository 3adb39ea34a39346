"""Runs a search, and writes its record."""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from compliance.batches.axes import grid
from compliance.batches.results import column_name
from compliance.design.model import Design
from compliance.design.stage_edits import with_own_keys
from compliance.engine.arrays.masks import Array, Mask, Rows
from compliance.engine.arrays.verdicts import INCOMPLETE, PASS
from compliance.engine.verdicts import overall
from compliance.errors import InputError
from compliance.record_types import Verdict
from compliance.sizing.candidates import Candidates
from compliance.sizing.exact import ExactSize, exact_sizes
from compliance.sizing.findings import findings_of
from compliance.sizing.other_stages import OtherStages
from compliance.sizing.record_types import (
    CandidateEntry,
    Findings,
    MethodSize,
    OtherStage,
    SizeHeading,
    SizingRecord,
    Target,
)
from compliance.sizing.request import SizingRequest
from compliance.sizing.stages import Stage
from compliance.value_ids import ValueId

SIZING_FORMAT = 1
_NEAR_EXACT = 1e-8


@dataclass(frozen=True)
class Sizing:
    """The outcome of a search."""

    record: SizingRecord
    # The first of the record's `designs`.
    winner: Design | None


def size(request: SizingRequest, most: int, without_warnings: bool = False) -> Sizing:
    """Searches for the best designs that pass, and lists at most `most` of them."""
    others = OtherStages(request)
    search, spec = _Search(request, without_warnings, others.passing_methods()), request.search.spec
    exact: dict[str, ExactSize] = {}
    if spec.unknown:
        exact, most = exact_sizes(request, spec.unknown, search.methods, search.from_above), 1
    limits = [limit for method, limit in exact.items() if request.design.decides(method)]
    listed: list[tuple[int, CandidateEntry]] = []
    nearest = None
    # Without a check of strength or an upper limit, any size would do.
    if limits or not search.from_above:
        listed = list(islice(search.passing(limits), most))
        nearest = None if listed else search.describe(search.nearest())
    designs = [entry for _, entry in listed]
    winner = search.candidates.design(listed[0][0]) if listed else None
    other_stages = others.beside(winner) if winner else {}
    record: SizingRecord = {
        "format": SIZING_FORMAT,
        "title": request.design.title,
        "for": spec.goal,
        "verdict": _verdict(designs, nearest, other_stages.values()),
        "size": search.size_heading(),
        "tried": len(search.order),
        "passed": int(np.count_nonzero(search.passes)),
        "methods": {method: search.size_for(method, exact.get(method)) for method in search.methods if spec.unknown},
        "designs": designs,
        "nearest": nearest,
        "shown": {key: heading for key, heading in request.shows.items() if not designs or key in designs[0]["values"]},
        "varied": list(request.further_keys),
        "set_aside": search.set_aside(),
        "given": list(dict.fromkeys(_given_keys(request))),
        "restated": dict(request.restated),
        "targets": dict(_targets(request)),
        "stage": Stage(request.design, request.stages[0]).written_name or None,
        "other_stages": other_stages,
    }
    return Sizing(record, winner)


def _verdict(designs: list[CandidateEntry], nearest: CandidateEntry | None, others: Iterable[OtherStage]) -> Verdict:
    """Judges a search. A design is no pass if a stage that passed before no longer does."""
    if designs:
        return overall(["pass", *(stage["verdict"] for stage in others if stage["verdict_before"] == "pass")])
    return "fail" if nearest and nearest["verdict"] != "incomplete" else "incomplete"


def _given_keys(request: SizingRequest) -> Iterator[str]:
    """Yields the keys of the values that are given to the methods of what is sized."""
    for value_id, statement in request.design.given.items():
        if ValueId.parse(value_id).method in request.methods:
            yield statement.key


def _targets(request: SizingRequest) -> Iterator[tuple[str, Target]]:
    """Yields each value that is to meet a stated one, by its id."""
    design, refs = request.with_search, request.search.refs
    for wanted, shown in request.search.spec.targets.items():
        if statement := design.stated.get(refs[wanted].id):
            title, unit = design.program.nodes[refs[wanted].id].title, refs[wanted].unit.symbol
            yield refs[shown].id, {"title": title, "value": float(statement.value), "unit": unit}


class _Search:
    """The rated candidates, in their order of merit."""

    def __init__(self, request: SizingRequest, without_warnings: bool, guarded: Sequence[str]) -> None:
        self._request = request
        self.candidates = Candidates(request, grid(request.axes), judge_advisories=without_warnings, guarded=guarded)
        self._sizes = self.candidates.sizes
        self._acceptable = ~self._result("warned") if without_warnings else np.ones(len(self._sizes), bool)
        self.passes: Mask = (self._result("verdict") == PASS) & self._acceptable
        with_strength_checks = [method for method in request.methods if request.design.rulesets[method].checks]
        self.methods = with_strength_checks or [
            method for method in request.methods if request.stages[0] or method in request.design.methods
        ]
        # Plain conditions can only keep a size from growing.
        self.from_above = bool(request.search.spec.unknown and not with_strength_checks)
        self.order: Rows = self.candidates.best_first(largest=self.from_above)

    def size_heading(self) -> SizeHeading:
        """Names the value that is sought."""
        ref = self._request.search.refs[self._request.search.spec.rank[0]]
        return {
            "title": self._request.with_search.program.nodes[ref.id].title,
            "key": self.candidates.columns[0].key,
            "unit": ref.unit.symbol,
            "sought": "largest" if self.from_above else "least",
            "stated_in": self.candidates.columns[0].unit,
        }

    def set_aside(self) -> list[str]:
        """Lists the keys of the design that some candidate states otherwise, or not at all."""
        columns = {column.key: column for column in self.candidates.columns}
        statements = with_own_keys(self._request.design, self._request.stages).stated.values()
        stated = {statement.key: statement.typed for statement in statements if not statement.source}

        def is_kept(key: str) -> bool:
            column = columns.get(key)
            return bool(column and len(np.unique(column.numbers)) == 1 and column.typed(column.cell(0)) == stated[key])

        replaced = {*self.candidates.dropped, *columns} - {self.candidates.columns[0].key}
        return [key for key in stated if replaced & {key, key.rpartition(".")[0]} and not is_kept(key)]

    def passing(self, exact: Collection[ExactSize]) -> Iterator[tuple[int, CandidateEntry]]:
        """Yields the candidates that pass, best first, with their rows. Of those alike, only the best is taken."""
        seen = set()
        for row in self._ranked(self.passes, exact):
            group = tuple(self.candidates.values[name][row] for name in self._request.search.spec.one_per) or row
            if group not in seen and (entry := self.describe(row))["verdict"] == "pass":
                seen.add(group)
                yield row, entry

    def nearest(self, method: str = "") -> int:
        """Picks the row that best shows why none passes.

        That is the first that is strong enough or fails nothing, and else the strongest.
        """
        margin, verdict = np.nan_to_num(self._result("margin", method), nan=-1), self._result("verdict", method)
        undecided = (verdict == INCOMPLETE) & (self._result("governing", method) >= 0)
        strongest = int(np.argmax(margin))
        if margin[strongest] >= 0:
            undecided &= self._sizes >= self._sizes[strongest]
        if undecided.any() and not method:
            # A size that other methods pass has fewer reasons of its own to hide the one that holds at every size.
            passing = np.sum([self._result("verdict", other) == PASS for other in self._request.deciding], axis=0)
            undecided &= passing == passing[undecided].max()
        for wanted in (verdict == PASS, margin >= 1, undecided):
            if len(rows := self._ranked(wanted)):
                return int(rows[0])
        return strongest

    def size_for(self, method: str, exact: ExactSize | None) -> MethodSize:
        """Finds a method's next standard size: if possible, one that also passes the methods that it uses."""
        entry: MethodSize = {
            "exact": None,
            "chosen": None,
            "governing": None,
            "limited_by": None,
            "verdict": "fail",
            "decides": self._request.design.decides(method),
        }
        if exact:
            entry["exact"], entry["governing"] = exact.size, exact.check
            entry["limited_by"] = "check" if exact.is_by_failure else "range"
        if exact or not self.from_above:
            passes_alone = (self._result("verdict", method) == PASS) & self._acceptable
            used = [self._result("verdict", other) == PASS for other in self._request.design.rulesets[method].with_used]
            for wanted in (np.logical_and.reduce([passes_alone, *used]), passes_alone):
                if len(rows := self._ranked(wanted, [exact] if exact else [])):
                    design = entry["design"] = self.describe(rows[0], method)
                    entry["chosen"], entry["verdict"] = design["size"], design["verdict"]
                    return entry
        nearest = entry["nearest"] = self.describe(self.nearest(method), method)
        if nearest["verdict"] == "incomplete":
            entry["verdict"] = "incomplete"
        return entry

    def describe(self, row: int, method: str = "") -> CandidateEntry:
        """Describes a candidate as the methods that decide find it, or as one does with those that it uses."""
        size, margin = self._sizes[row], float(self._result("margin", method)[row])
        governing = None
        if (index := self._result("governing", method)[row]) >= 0:
            check = self.candidates.categories[column_name("governing", method)][index]
            governing = str(ValueId(method, check)) if method else check
        return {
            "size": None if math.isnan(size) else float(f"{size:.12g}"),
            "states": {key: typed for key, typed in self.candidates.changes(row).items() if typed},
            "margin": None if math.isnan(margin) else margin,
            "governing": governing,
            **self._findings(row, method),
        }

    def _findings(self, row: int, method: str) -> Findings:
        request = self._request
        methods = list(request.design.rulesets[method].with_used) if method else request.deciding
        cross_checks = [] if method else [other for other in request.methods if other not in methods]
        try:
            return findings_of(self.candidates.design(row), methods, request.shows, cross_checks)
        except InputError as error:
            reasons = [f"{problem.place.key}: {problem.cause}. {problem.remedy}" for problem in error.problems]
            return {
                "verdict": "incomplete",
                "load_margin": None,
                "cross_checks": {},
                "values": {},
                "reasons": reasons,
                "warnings": [],
            }

    def _result(self, name: str, method: str = "") -> Array:
        return self.candidates.results[column_name(name, method)]

    def _ranked(self, wanted: Mask, exact: Collection[ExactSize] = ()) -> Rows:
        """Lists the wanted rows that are on the safe side of the exact sizes, best first."""
        for limit in exact:
            excess = self._sizes / limit.size - 1
            wanted = wanted & (excess <= _NEAR_EXACT if self.from_above else excess >= -_NEAR_EXACT)
        rows: Rows = self.order[wanted[self.order]]
        return rows
