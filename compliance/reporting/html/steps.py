"""Arranges a method's values into sections of steps, with both members of a pair under one formula."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from markupsafe import Markup

from compliance.presentation.remarks import Remark, joined, remarks
from compliance.presentation.working import Entry, Working
from compliance.record.builder import citations
from compliance.reporting.charts.curves import Plot, plot
from compliance.reporting.html.excerpts import Excerpt, excerpt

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
        return not self.remarks and _length(*self.symbols, *self.working, self.result) <= _HALF_A_LINE

    @property
    def parts(self) -> list[tuple[Markup, bool]]:
        """Each part of the working, and whether it is short enough to be kept on one line."""
        return [(part, _length(part) <= _WHOLE_LINE) for part in self.working]


@dataclass(frozen=True)
class Step:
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


def sections(key: str, method: Entry, work: Callable[[Entry], Working], shown: list[Excerpt]) -> dict[str, list[Step]]:
    """Inputs and defaults are left out: the report has tables of those. So are excerpts that are already `shown`."""
    grouped: dict[str, dict[tuple[str, str], dict[str, Working]]] = {}
    readings: dict[str, list[Entry]] = {}
    for name, entry in method["values"].items():
        if entry["origin"] not in ("input", "default"):
            step = grouped.setdefault(entry["section"], {}).setdefault((name.partition(".")[0], entry["title"]), {})
            step[f"{key}.{name}"] = work(entry)
        if entry.get("table", {}).get("cells"):
            readings.setdefault(entry["table"]["id"], []).append(entry["table"])
    excerpts = ((name, excerpt(method["tables"][name], read)) for name, read in readings.items())
    unshown = {name: each for name, each in excerpts if each not in shown}
    shown += unshown.values()
    return {section: [_step(each, unshown) for each in steps.values()] for section, steps in grouped.items()}


def _step(by_id: dict[str, Working], unshown: dict[str, Excerpt]) -> Step:
    workings = list(by_id.values())
    entries = [working.entry for working in workings]
    noted = [list(remarks(working)) for working in workings]
    shared = [remark for remark in noted[0] if all(remark in others for others in noted)]
    own = [[remark for remark in listed if remark not in shared] for listed in noted]
    tables = (unshown.pop(entry["table"]["id"], None) for entry in entries if "table" in entry)
    return Step(
        title=entries[0]["title"],
        ids=list(by_id),
        rows=[*_rows(workings, own), *([line] for line in _replaced_lines(workings))],
        remarks=_marked(shared),
        citations=list(dict.fromkeys(citation for entry in entries for citation in citations(entry))),
        errata=list(dict.fromkeys(text for entry in entries for text in entry.get("errata", ()))),
        is_given=any(entry["origin"] == "given" for entry in entries),
        tables=[table for table in tables if table],
        plot=plot(entries, workings[0].units),
    )


def _marked(listed: Iterable[Remark]) -> list[tuple[str, Markup]]:
    return [(label, Markup(text)) for label, text in joined(listed)]


def _line(symbols: list[str], working: list[str], result: str, own: Iterable[Remark] = ()) -> Line:
    parts = [Markup(part) for part in working if part]
    return Line([Markup(symbol) for symbol in symbols], parts, Markup(result), _marked(own))


def _rows(workings: list[Working], own: list[list[Remark]]) -> Iterator[list[Line]]:
    first = workings[0]
    one_formula = len(workings) > 1 and len({each.entry.get("formula") for each in workings}) == 1
    if one_formula and not any(own) and len({(each.numbers(), each.result()) for each in workings}) == 1:
        symbols = [each.symbol() for each in workings]
        yield [_line(symbols, [first.symbols(generic=True), first.numbers()], first.result())]
        return
    in_general = one_formula and bool(first.symbols() and first.numbers())
    if in_general:
        yield [_line([first.symbol(generic=True)], [first.symbols(generic=True)], "")]
    lines = [
        _line([each.symbol()], ["" if in_general else each.symbols(), each.numbers()], each.result(), noted)
        for each, noted in zip(workings, own, strict=True)
    ]
    yield from [lines] if all(line.is_short for line in lines) else ([line] for line in lines)


def _replaced_lines(workings: list[Working]) -> Iterator[Line]:
    """For a given value, the working of the value that it replaces, so that this number is traceable too."""
    for working in workings:
        if "value" in working.entry.get("replaced", ()):
            rule = replace(working, entry=working.entry["replaced"])
            symbol = f'<span class="label">Not used:</span> {rule.symbol()}'
            yield _line([symbol], [rule.symbols(), rule.numbers(), rule.result()], "", remarks(rule))
