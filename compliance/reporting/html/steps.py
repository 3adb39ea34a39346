"""Arranges a method's values into sections of steps, with both members of a pair under one formula."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from markupsafe import Markup

from compliance.presentation.remarks import Remark, joined, remarks
from compliance.presentation.working import Working
from compliance.record.builder import citations, replaced_value
from compliance.record_types import MethodEntry, TableReading, ValueEntry
from compliance.reporting.charts.curves import Plot, plot
from compliance.reporting.html.excerpts import Excerpt, excerpt
from compliance.value_ids import EntryName, ValueId

# In characters, each well under what fits.
_HALF_A_LINE, _WHOLE_LINE = 36, 64
_TAG = re.compile("<[^>]*>")


def _length(*markups: str) -> int:
    return sum(len(_TAG.sub("", markup)) + 3 for markup in markups if markup)


@dataclass(frozen=True)
class Line:
    """The parts of `symbol = formula = numbers = result`, and the remarks that belong to this line alone."""

    symbols: list[Markup]
    working: list[Markup]
    result: Markup
    remarks: list[tuple[str, Markup]]

    @property
    def is_short(self) -> bool:
        """Whether the line can share a row with another."""
        return not self.remarks and _length(*self.symbols, *self.working, self.result) <= _HALF_A_LINE

    @property
    def parts(self) -> list[tuple[Markup, bool]]:
        """Each part of the working, and whether it is short enough to be kept on one line."""
        return [(part, _length(part) <= _WHOLE_LINE) for part in self.working]


@dataclass(frozen=True)
class Step:
    """One rule as the report shows it, for all the members that have it."""

    title: str
    ids: list[str]
    # The members' lines share a row where they fit.
    rows: list[list[Line]]
    remarks: list[tuple[str, Markup]]
    citations: list[tuple[str, str]]
    errata: list[str]
    is_given: bool
    # A table stands with the first step that reads it, and shows the cells of all.
    tables: list[Excerpt]
    plot: Plot | None


def sections(
    key: str, method: MethodEntry, work: Callable[[ValueEntry], Working], shown: list[Excerpt]
) -> dict[str, list[Step]]:
    """Arranges a method's values into steps, by section, and adds their excerpts to `shown`.

    Inputs and defaults are left out, since the report has tables of those. So are excerpts that are already `shown`.
    """
    grouped: dict[str, dict[tuple[str, str], dict[str, Working]]] = {}
    readings: dict[str, list[TableReading]] = {}
    for name, entry in method["values"].items():
        if entry["origin"] not in ("input", "default"):
            steps = grouped.setdefault(entry["section"], {})
            step = steps.setdefault((EntryName.parse(name).base, entry["title"]), {})
            step[str(ValueId(key, name))] = work(entry)
        if "table" in entry and entry["table"]["cells"]:
            readings.setdefault(entry["table"]["id"], []).append(entry["table"])
    excerpts = ((name, excerpt(method["tables"][name], read)) for name, read in readings.items())
    unshown = {name: table for name, table in excerpts if table not in shown}
    shown += unshown.values()
    return {section: [_step(step, unshown) for step in steps.values()] for section, steps in grouped.items()}


def _step(by_id: dict[str, Working], unshown: dict[str, Excerpt]) -> Step:
    workings = list(by_id.values())
    entries = [working.entry for working in workings]
    noted = [list(remarks(working)) for working in workings]
    shared = [remark for remark in noted[0] if all(remark in others for others in noted)]
    unshared = [[remark for remark in listed if remark not in shared] for listed in noted]
    tables = (unshown.pop(entry["table"]["id"], None) for entry in entries if "table" in entry)
    return Step(
        title=entries[0]["title"],
        ids=list(by_id),
        rows=[*_rows(workings, unshared), *([line] for line in _replaced_lines(workings))],
        remarks=_marked(shared),
        citations=list(dict.fromkeys(citation for entry in entries for citation in citations(entry))),
        errata=list(dict.fromkeys(text for entry in entries for text in entry.get("errata", ()))),
        is_given=any(entry["origin"] == "given" for entry in entries),
        tables=[table for table in tables if table],
        plot=plot(entries, workings[0].units),
    )


def _marked(listed: Iterable[Remark]) -> list[tuple[str, Markup]]:
    return [(label, Markup(text)) for label, text in joined(listed)]


def _line(symbols: list[str], working: list[str], result: str, noted: Iterable[Remark] = ()) -> Line:
    parts = [Markup(part) for part in working if part]
    return Line([Markup(symbol) for symbol in symbols], parts, Markup(result), _marked(noted))


def _rows(workings: list[Working], unshared: list[list[Remark]]) -> Iterator[list[Line]]:
    first = workings[0]
    one_formula = len(workings) > 1 and len({working.entry.get("formula") for working in workings}) == 1
    if one_formula and not any(unshared) and len({(working.numbers(), working.result()) for working in workings}) == 1:
        symbols = [working.symbol() for working in workings]
        yield [_line(symbols, [first.symbols(generic=True), first.numbers()], first.result())]
        return
    in_general = one_formula and bool(first.symbols() and first.numbers())
    if in_general:
        yield [_line([first.symbol(generic=True)], [first.symbols(generic=True)], "")]
    lines = [
        _line([working.symbol()], ["" if in_general else working.symbols(), working.numbers()], working.result(), noted)
        for working, noted in zip(workings, unshared, strict=True)
    ]
    if all(line.is_short for line in lines):
        yield lines
    else:
        yield from ([line] for line in lines)


def _replaced_lines(workings: list[Working]) -> Iterator[Line]:
    """Yields the working of each value that a given one replaces, so that it is traceable too."""
    for working in workings:
        if replaced := replaced_value(working.entry):
            rule = replace(working, entry=replaced)
            symbol = f'<span class="label">Not used:</span> {rule.symbol()}'
            yield _line([symbol], [rule.symbols(), rule.numbers(), rule.result()], "", remarks(rule))
