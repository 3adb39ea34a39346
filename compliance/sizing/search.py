"""Runs a search, and gives its record. Every design in it has been rated again, with the trace, from its own text."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice

import numpy as np

from compliance.batches.axes import grid
from compliance.batches.results import categories
from compliance.design.model import Design
from compliance.engine.arrays.masks import Mask, Rows
from compliance.engine.arrays.verdicts import INCOMPLETE, PASS
from compliance.engine.verdicts import overall
from compliance.errors import InputError
from compliance.record.assembly import make_record
from compliance.record.builder import Entry
from compliance.sizing.candidates import Candidates
from compliance.sizing.exact import Exact, exact_sizes
from compliance.sizing.request import SizingRequest

SIZING_FORMAT = 1
_NEAR_EXACT = 1e-8


@dataclass(frozen=True)
class Sizing:
    record: Entry
    # The first of the record's `designs`.
    winner: Design | None


def size(brief: SizingRequest, most: int, without_warnings: bool = False) -> Sizing:
    search = _Search(brief, without_warnings)
    spec, exact = brief.search.spec, {}
    if spec.unknown:
        exact = exact_sizes(brief, spec.unknown, dict.fromkeys(search.methods, search.from_above))
    # Without a check of strength or an upper limit, any size would do.
    is_open = search.from_above and not exact
    listed = list(islice(search.passing(exact.values()), 0 if is_open else 1 if spec.unknown else most))
    nearest = None if listed or is_open else search.described(search.nearest())
    shown = {brief.search.refs[name].id: heading for name, heading in spec.shows.items()}
    record = {
        "format": SIZING_FORMAT,
        "title": brief.design.title,
        "for": spec.goal,
        "verdict": "pass" if listed else "fail" if nearest and nearest["verdict"] != "incomplete" else "incomplete",
        "size": search.size_heading(),
        "tried": len(search.order),
        "passed": int(np.count_nonzero(search.passes)),
        "methods": {key: search.of_method(key, exact.get(key)) for key in search.methods if spec.unknown},
        "designs": [entry for _, entry in listed],
        "nearest": nearest,
        "shown": {key: heading for key, heading in shown.items() if not listed or key in listed[0][1]["values"]},
        "varied": list(brief.further),
        "set_aside": search.set_aside(),
        "given": [each.key for each in brief.design.given.values() if each.key.split(".")[1] in brief.design.rulesets],
    }
    return Sizing(record, search.candidates.design(listed[0][0]) if listed else None)


class _Search:
    def __init__(self, brief: SizingRequest, without_warnings: bool) -> None:
        self._brief, self._names = brief, categories(brief.design)
        self.candidates = Candidates(brief, grid(brief.axes))
        self._rated = self.candidates.rated
        self._sizes = self.candidates.sizes
        self._acceptable = ~self._rated["warned"] if without_warnings else np.ones(len(self._sizes), bool)
        self.passes: Mask = (self._rated["verdict"] == PASS) & self._acceptable
        strength = [key for key, ruleset in brief.design.rulesets.items() if ruleset.checks]
        self.methods = strength or list(brief.design.methods)
        # Plain conditions can only keep a size from growing.
        self.from_above = bool(brief.search.spec.unknown and not strength)
        self.order: Rows = self.candidates.best_first()[:: -1 if self.from_above else 1]

    def size_heading(self) -> Entry:
        ref = self._brief.search.refs[self._brief.search.spec.rank[0]]
        title = self._brief.asked.rulesets[ref.id.partition(".")[0]].nodes[ref.id].title
        sought = "largest" if self.from_above else "least"
        return {"title": title, "key": self.candidates.columns[0].key, "unit": ref.unit.symbol, "sought": sought}

    def set_aside(self) -> list[str]:
        """The keys of the design that some candidate states otherwise, or not at all."""
        columns = {column.key: column for column in self.candidates.columns}
        stated = {each.key: each.typed for each in self._brief.design.stated.values() if not each.source}

        def is_kept(key: str) -> bool:
            column = columns.get(key)
            return bool(column and len(np.unique(column.numbers)) == 1 and column.typed(column.cell(0)) == stated[key])

        replaced = {*self.candidates.dropped, *columns} - {self.candidates.columns[0].key}
        return [key for key in stated if replaced & {key, key.rpartition(".")[0]} and not is_kept(key)]

    def passing(self, exact: Iterable[Exact]) -> Iterator[tuple[int, Entry]]:
        seen = set()
        for row in self._among(self.passes, exact):
            kind = tuple(self.candidates.values[name][row] for name in self._brief.search.spec.one_per) or row
            if kind not in seen and (entry := self.described(row))["verdict"] == "pass":
                seen.add(kind)
                yield row, entry

    def nearest(self, method: str | None = None) -> int:
        """Where none passes, one that shows why: the first strong enough, or that fails nothing; else the strongest."""
        prefix = f"{method}." if method else ""
        margin, verdict = np.nan_to_num(self._rated[f"{prefix}margin"], nan=-1), self._rated[f"{prefix}verdict"]
        undecided = (verdict == INCOMPLETE) & (self._rated[f"{prefix}governing"] >= 0)
        strongest = np.argmax(margin)
        beyond = undecided & (self._sizes >= self._sizes[strongest] if margin[strongest] >= 0 else True)
        return int(next(chain(*map(self._among, (verdict == PASS, margin >= 1, beyond)), [strongest])))

    def of_method(self, key: str, exact: Exact | None) -> Entry:
        """The next standard size: one that also passes the methods that this one uses, if there is one."""
        needed = self._brief.design.rulesets[key].with_used
        own = (self._rated[f"{key}.verdict"] == PASS) & self._acceptable
        whole = np.logical_and.reduce([own, *(self._rated[f"{each}.verdict"] == PASS for each in needed)])
        bounds = [exact] if exact else []
        rows = [*self._among(whole, bounds), *self._among(own, bounds)] if exact or not self.from_above else []
        entry: Entry = {"exact": exact and exact.size, "chosen": None, "governing": exact and exact.check}
        entry["limited_by"] = exact and ("check" if exact.is_by_failure else "range")
        if rows:
            design = self.described(rows[0], key)
            return entry | {"chosen": design["size"], "verdict": design["verdict"], "design": design}
        nearest = self.described(self.nearest(key), key)
        return entry | {
            "verdict": "fail" if nearest["verdict"] == "pass" else nearest["verdict"],
            "nearest": nearest,
        }

    def described(self, row: int, method: str | None = None) -> Entry:
        """The candidate as all methods find it, or as one does with those that it uses."""
        prefix, changes = f"{method}." if method else "", self.candidates.changes(row)
        margin, index = float(self._rated[f"{prefix}margin"][row]), self._rated[f"{prefix}governing"][row]
        entry: Entry = {
            "size": None if math.isnan(size := self._sizes[row]) else float(f"{size:.12g}"),
            "states": {key: typed for key, typed in changes.items() if typed},
            "margin": None if math.isnan(margin) else margin,
            "governing": prefix + self._names[f"{prefix}governing"][index] if index >= 0 else None,
        }
        try:
            record = make_record(self.candidates.design(row))
        except InputError as error:
            reasons = [f"{each.place.key}: {each.cause}. {each.remedy}" for each in error.problems]
            return entry | {"verdict": "incomplete", "values": {}, "reasons": reasons, "warnings": []}
        counted = self._brief.design.rulesets[method].with_used if method else record["methods"]
        search = self._brief.search
        return entry | _findings(record, list(counted), [search.refs[name].id for name in search.spec.shows])

    def _among(self, wanted: Mask, exact: Iterable[Exact] = ()) -> Rows:
        """Best first, and on the safe side of the exact sizes."""
        for each in exact:
            beyond = self._sizes / each.size - 1
            wanted = wanted & (beyond <= _NEAR_EXACT if self.from_above else beyond >= -_NEAR_EXACT)
        rows: Rows = self.order[wanted[self.order]]
        return rows


def _findings(record: Entry, methods: list[str], shown: list[str]) -> Entry:
    values = {f"{key}.{name}": each for key, own in record["methods"].items() for name, each in own["values"].items()}
    checks = [check for key in methods for check in record["methods"][key]["checks"].values()]
    broken = (check["message"] for check in checks if "message" in check)
    lacks = (lack["cause"] for check in checks for lack in check.get("lacks", ()))
    return {
        "verdict": overall(record["methods"][key]["verdict"] for key in methods),
        "values": {key: {field: values[key][field] for field in ("value", "unit")} for key in shown if key in values},
        "reasons": list(dict.fromkeys([*broken, *lacks])),
        "warnings": [warning for warning in record["warnings"] if warning["method"] in methods],
    }
