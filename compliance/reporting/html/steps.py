"""Arranges a method's values into sections of steps, with both members of a pair under one formula."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby

from compliance.presentation.conditions import compares_numbers, telling_tests, tested_limits
from compliance.presentation.findings import strength_checks
from compliance.presentation.remarks import Remark, remarks
from compliance.presentation.rows import RowsTable, rows_tables
from compliance.presentation.selection import Selection, Selector
from compliance.presentation.values import value_entry
from compliance.presentation.working import Working
from compliance.record.builder import replaced_value
from compliance.record_types import MethodEntry, Record, TableReading, ValueEntry, member_name
from compliance.reporting.charts.curves import Plot, plot
from compliance.reporting.charts.damage import DamageChart, damage_chart
from compliance.reporting.figures.catalogue import FIGURES
from compliance.reporting.html import lines
from compliance.reporting.html.excerpts import Excerpt, excerpt
from compliance.reporting.html.lines import Line, MarkedRemark
from compliance.reporting.html.starting_values import Listed, listed
from compliance.reporting.html.typesetting import unlinked
from compliance.value_ids import ValueId

_Remarks = tuple[list[Remark], list[list[Remark]]]
_MORE_THAN_A_FORMULA = ("rows", "curve", "root", "table", "stands_at", "errata")


@dataclass(frozen=True)
class Step:
    """One rule as the report shows it, for all the members that have it."""

    title: str
    ids: list[str]
    # Those among them whose rules did the working that is shown.
    worked_ids: list[str]
    # The members' lines share a row where they fit.
    rows: list[list[Line]]
    remarks: list[MarkedRemark]
    citations: list[tuple[str, str]]
    errata: list[str]
    is_given: bool
    # A table stands with the first step that reads it, and shows the cells of all.
    tables: list[Excerpt]
    plot: Plot | None
    # The tables behind a sum or an extreme.
    row_tables: list[RowsTable]
    damage_charts: list[DamageChart]

    @property
    def has_remarks_beside(self) -> bool:
        """Whether the remarks stand on the line of the last equation, and not beneath it."""
        last = self.rows[-1]
        return not last[-1].remarks and lines.fits_beside(last, self.remarks)


@dataclass(frozen=True)
class Chapter:
    """The working of one method."""

    # What its steps start from, under the heading of each origin.
    starting_values: dict[str, list[Listed]]
    sections: dict[str, list[Step]]
    # The name of each member by the index that its symbols carry.
    indices: dict[str, str]
    # The angles of 0 whose terms are left out of the formulas.
    vanishing: list[ValueEntry]
    is_first: bool
    # The steps that calculate nothing or lead to no check. Only a screen shows them, folded.
    left_out: Callable[[], dict[str, list[Step]]]


class Chapters:
    """Arranges the methods' steps, in the order of printing. A table stands only where it is first read.

    `condensed` and `wanted` are as for `Selector`.
    """

    def __init__(
        self,
        record: Record,
        work: Callable[[ValueEntry], Working],
        condensed: bool = False,
        wanted: Collection[str] = (),
    ) -> None:
        self.condensed = condensed
        # The titles of the works that the chapters so far have cited.
        self.works_cited: set[str] = set()
        self._record, self._work = record, work
        self._selector = Selector(record, work, condensed, {*wanted, *_drawn(record)})
        self._shown: list[Excerpt] = []
        self._first = ""
        # The title and the formula of each step so far. A condensed working prints no formula twice.
        self._formulas: set[tuple[str, tuple[object, ...]]] = set()

    lead_in = staticmethod(lines.lead_in)

    def __call__(self, method_id: str, method: MethodEntry) -> dict[str, list[Step]]:
        """Gives all of a method's steps by section, for a template that lists no starting values."""
        return self._sections(method, Selection(_worked_out(method_id, method)))

    def step(self, value_id: str) -> Step:
        """Gives the step of one value by itself."""
        by_id, method = {value_id: value_entry(self._record, value_id)}, ValueId.parse(value_id).method
        selection, entry = Selection(by_id), self._record["methods"][method]
        return self._step(entry, by_id, selection, self._excerpts(entry, selection))

    def chapter(self, method_id: str) -> Chapter:
        """Gives the steps of a method that calculate something, with all else that its chapter holds."""
        method, selection = self._record["methods"][method_id], self._selector.select(method_id)
        self._first = self._first or method_id
        absorbed = (value_id for ids in selection.absorbed.values() for value_id in ids)
        placed = {*selection.steps, *selection.starting_values, *absorbed}
        others = {key: entry for key, entry in _worked_out(method_id, method).items() if key not in placed}
        shown = [*selection.steps.values(), *(value.entry for value in selection.starting_values.values())]
        return Chapter(
            starting_values=listed(self._record, method_id, selection.starting_values, self._work, self.condensed),
            sections=self._sections(method, selection),
            indices=dict(sorted({entry["index"]: member_name(entry) for entry in shown if entry["index"]}.items())),
            vanishing=self._work(shown[0]).vanishing_angles(method["values"].values()) if shown else [],
            is_first=self._first == method_id,
            left_out=lambda: self._sections(method, Selection(others)),
        )

    def _sections(self, method: MethodEntry, selection: Selection) -> dict[str, list[Step]]:
        unshown = self._excerpts(method, selection)
        by_section = selection.by_section()
        if self.condensed:
            self._formulas.update((entry["title"], _formula(entry)) for entry in selection.steps.values())
        sections: dict[str, list[Step]] = {section: [] for section in by_section}
        for section, rules in by_section.items():
            for label, run in groupby(rules, partial(self._repeated_as, selection)):
                if label:
                    sections[section].append(self._results(label, list(run), selection))
                else:
                    sections[section] += (self._step(method, by_id, selection, unshown) for by_id in run)
        return sections

    def _repeated_as(self, selection: Selection, by_id: dict[str, ValueEntry]) -> str:
        """Gives the label of a rule that is only worked again by a formula which is printed, such as "at the peak"."""
        labels = set()
        for value_id, entry in by_id.items():
            title, _, label = entry["title"].rpartition(", ")
            has_more = entry["origin"] != "formula" or any(part in entry for part in _MORE_THAN_A_FORMULA)
            is_repeated = (title, _formula(entry)) in self._formulas and value_id not in selection.goals
            labels.add(label if is_repeated and not has_more else "")
        return labels.pop() if len(labels) == 1 else ""

    def _results(self, label: str, rules: list[dict[str, ValueEntry]], selection: Selection) -> Step:
        """Makes one step of the results of such rules, without their formulas."""
        ids = [value_id for by_id in rules for value_id in by_id]
        return Step(
            title=f"By the same formulas, {label}",
            ids=[*ids, *(other for value_id in ids for other in selection.absorbed.get(value_id, ()))],
            worked_ids=ids,
            rows=list(lines.results([list(map(self._work, by_id.values())) for by_id in rules])),
            remarks=[],
            citations=[],
            errata=[],
            is_given=False,
            tables=[],
            plot=None,
            row_tables=[],
            damage_charts=[],
        )

    def _excerpts(self, method: MethodEntry, selection: Selection) -> dict[str, Excerpt]:
        """Makes the excerpts that are not shown yet.

        A condensed working has them only for an interpolation or for one of its goals, unless a curve shows that.
        """
        readings: dict[str, list[TableReading]] = {}
        for value_id, entry in selection.steps.items():
            if "table" in entry and entry["table"]["cells"]:
                is_goal = value_id in selection.goals and entry["origin"] == "table"
                if not self.condensed or ((is_goal or len(entry["table"]["cells"]) > 1) and "curve" not in entry):
                    readings.setdefault(entry["table"]["id"], []).append(entry["table"])
        excerpts = ((name, excerpt(method["tables"][name], read)) for name, read in readings.items())
        unshown = {name: table for name, table in excerpts if table not in self._shown}
        self._shown += unshown.values()
        return unshown

    def _step(
        self, method: MethodEntry, by_id: dict[str, ValueEntry], selection: Selection, unshown: dict[str, Excerpt]
    ) -> Step:
        absorbed, is_whole = selection.absorbed, not self.condensed
        entries = list(by_id.values())
        workings = [self._work(entry) for entry in entries]
        read = (entry["table"]["id"] for entry in entries if "table" in entry)
        tables = [unshown.pop(name) for name in read if name in unshown]

        def remarks_on(working: Working) -> Iterator[Remark]:
            is_one_of_several = any(
                not compares_numbers(working.entry, test) for test, _ in telling_tests(working.entry)
            )
            return remarks(working, is_whole, names_table=not tables and (is_whole or is_one_of_several))

        shared, own = _shared_and_own(workings, remarks_on)
        abridged = self.condensed and selection.goals.isdisjoint(by_id)
        return Step(
            title=entries[0]["title"],
            ids=[*by_id, *(other for value_id in by_id for other in absorbed.get(value_id, ()))],
            worked_ids=[absorbed.get(value_id, [value_id])[-1] for value_id in by_id],
            rows=[*lines.rows(workings, own, abridged), *([line] for line in _replaced_lines(workings, is_whole))],
            remarks=lines.marked(shared),
            citations=self.cited(method, (cited for entry in entries for cited in self._citations(entry))),
            errata=list(dict.fromkeys(text for entry in entries for text in entry.get("errata", ()))),
            is_given=any(entry["origin"] == "given" for entry in entries),
            tables=tables,
            plot=plot(entries, workings[0].units),
            row_tables=rows_tables([working for working in workings if "rows" in working.entry], self.condensed),
            damage_charts=list(filter(None, (damage_chart(entry, self._record) for entry in entries))),
        )

    def _citations(self, entry: ValueEntry) -> list[tuple[str, str]]:
        limits = [] if self.condensed else tested_limits(entry)
        cited = [citation for citing in (entry, *limits) for citation in citing["source"].items()]
        return cited + self._citations(replaced) if (replaced := replaced_value(entry)) else cited

    def cited(self, method: MethodEntry, cited: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
        """Orders citations: the design, then the works that the method's checks rest on, then the others.

        A condensed working keeps the first work, and any other that is unverified.
        """
        governing = {next(iter(check["source"]), "") for check in strength_checks(method)}
        ordered = sorted(dict.fromkeys(cited), key=lambda cite: (cite[0] != "design", cite[0] not in governing))
        works = method["sources"]
        first = next((source for source, _ in ordered if source in works), None)
        omitted = {source for source, work in works.items() if source != first and work["known"] != "unverified"}
        kept = [(source, where) for source, where in ordered if not (self.condensed and source in omitted)]
        self.works_cited.update(works[source]["title"] for source, _ in kept if source in works and source != "derived")
        return kept


def _formula(entry: ValueEntry) -> tuple[object, ...]:
    """Describes how a value is calculated, whatever it is calculated from."""
    return entry["declared_in"], entry.get("formula"), *entry["source"].items()


def _drawn(record: Record) -> Iterator[str]:
    """Yields the ids of the values that the methods' figures and their captions read."""
    for method_id, method in record["methods"].items():
        for name in method["figures"]:
            yield from (str(ValueId(method_id, read)) for read in FIGURES[name].reads)


def _worked_out(method_id: str, method: MethodEntry) -> dict[str, ValueEntry]:
    """Gives a method's values by id, but for inputs and defaults, of which the report has tables."""
    values = method["values"].items()
    return {
        str(ValueId(method_id, name)): entry for name, entry in values if entry["origin"] not in ("input", "default")
    }


def _shared_and_own(workings: list[Working], remark: Callable[[Working], Iterable[Remark]]) -> _Remarks:
    """Sorts the members' remarks into those that hold for all, but for the index, and each one's own."""
    own = [list(remark(working)) for working in workings]
    if len(workings) == 1:
        return own[0], [[]]
    generic = [list(remark(replace(working, for_all_members=True))) for working in workings]
    # Each member's symbols lead to its own values, so links are left out of the comparison.
    worded = [[(label, unlinked(text)) for label, text in member] for member in generic]
    common = set(worded[0]).intersection(*worded[1:])
    shared = [noted for noted, words in zip(generic[0], worded[0], strict=True) if words in common]
    pairs = (zip(*member, strict=True) for member in zip(own, worded, strict=True))
    return shared, [[noted for noted, words in member if words not in common] for member in pairs]


def _replaced_lines(workings: list[Working], is_whole: bool) -> Iterator[Line]:
    """Yields the working of each value that an override replaces, so that it is traceable too."""
    for working in workings:
        if replaced := replaced_value(working.entry):
            rule = replace(working, entry=replaced)
            symbol = f'<span class="label">Not used:</span> {rule.symbol()}'
            yield lines.line(
                [symbol], [rule.symbols(), rule.numbers(), rule.result()], "", remarks(rule, is_whole, is_whole)
            )
