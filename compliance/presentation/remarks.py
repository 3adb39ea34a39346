"""Says what else a checker needs beside the working: why this branch, which cells, what limits, what was assumed."""

from collections.abc import Iterable, Iterator
from typing import assert_never

from compliance.formulas.parser import parse
from compliance.formulas.tree import Compare, Logic
from compliance.presentation.conditions import compares_numbers, fact, facts, settled, telling_tests
from compliance.presentation.working import Working
from compliance.record_types import AxisReading, RootSearch, TableReading, Trace, ValueEntry

Remark = tuple[str, str]

# The fields of a trace that `remarks` words, and those that are shown elsewhere in a step. A kind of rule that writes
# any other field is refused, since its derivation would be printed with a part missing.
_REMARKED = {"branch", "table", "root", "largest_of", "rounded", "empirical", "limits", "reason", "notes"}
_REMARKED |= {"aggregate", "stands_at", "cell"}
_SHOWN_ELSEWHERE = {"source", "key", "formula", "errata", "hint"}
_OUTSIDE_THE_TRACE = ValueEntry.__annotations__.keys() - Trace.__annotations__.keys()
KNOWN_FIELDS = frozenset(_REMARKED | _SHOWN_ELSEWHERE | _OUTSIDE_THE_TRACE)

# For each way to match a table's axis: the words before a cell's place, and how it interpolates, if it does.
AXIS_WORDS = {
    "name": ("at", ""),
    "exact": ("at", ""),
    "up-to": ("in the band up to", ""),
    "from": ("in the band from", ""),
    "linear": ("at", "linearly"),
    "log-linear": ("at", "linearly in the logarithm"),
    "log-log": ("at", "log-log"),
}


def remarks(working: Working, is_whole: bool = True, names_table: bool = True) -> Iterator[Remark]:
    """Yields the labelled remarks on a value, one fact each. A report has only the conditions that tell the case.

    Unless it `is_whole`, they omit the limits that are met and the numbers of an iteration.
    `names_table` is false where the table's caption or the step's title names it.
    """
    entry, words = working.entry, working.notation.words
    if unknown := entry.keys() - KNOWN_FIELDS:
        raise NotImplementedError(f"No remark words these fields of a trace: {', '.join(sorted(unknown))}")
    if working.conventions:
        yield from _case(working)
    else:
        yield from (("Since", worded) for worded in facts(working, entry.get("branch", ()), latest_only=True))
    if "table" in entry:
        yield "Table", _table(working, entry["table"], names_table)
    if "root" in entry:
        yield "Solves", _root(working, entry["root"], is_whole)
    yield from _over_places(working)
    if "largest_of" in entry:
        yield "Largest of", ", ".join(working.in_own_unit(value, entry["unit"]).text for value in entry["largest_of"])
    if "rounded" in entry:
        yield "Rounded", f"to the nearest {working.in_own_unit(entry['rounded']['step'], entry['unit']).text}"
    if "empirical" in entry:
        yield "Empirical", _fit(working)
    if is_whole:
        yield from (("Valid", worded) for worded in _limits(working))
    match entry["origin"]:
        case "assumed":
            yield "Assumed", working.sentence(entry["reason"] or "")
        case "given":
            yield "Override", working.given()
        case "input" | "default" | "formula" | "table":
            pass
        case _:
            assert_never(entry["origin"])
    yield from (("Note", words(note)) for note in entry.get("notes", ()))


def joined(listed: Iterable[Remark]) -> list[Remark]:
    """Joins the remarks that have the same label."""
    by_label: dict[str, dict[str, None]] = {}
    for label, text in listed:
        by_label.setdefault(label, {})[text] = None
    return [(label, "; ".join(texts)) for label, texts in by_label.items()]


def _case(working: Working) -> Iterator[Remark]:
    """Says which case of the source applies. A choice is named by its title, unless a table says as much."""
    for test, holds in telling_tests(working.entry):
        if compares_numbers(working.entry, test):
            yield "For", fact(working, test, holds)
        elif "table" not in working.entry:
            yield "", fact(working, test, holds)


def _over_places(working: Working) -> Iterator[Remark]:
    """Says what a sum or an extreme runs over, where an index stands, or which cell of a list was read."""
    entry, words = working.entry, working.notation.words
    if aggregate := entry.get("aggregate"):
        over = f"Over every {working.symbol_of(aggregate['over']).text}"
        yield "", f"{over} with {_filter(working, aggregate['where'])}" if "where" in aggregate else over
    if stands_at := entry.get("stands_at"):
        ranking = working.in_symbols(parse(stands_at["of"]).tree)
        yield "", f"The working is shown where {ranking} is {stands_at['extreme']}"
    if cell := entry.get("cell"):
        yield "", words(f"The {cell['column']} in row {cell['row']} of {cell['key']}")


def _filter(working: Working, where: str) -> str:
    """Writes the condition of a sum or an extreme: in symbols if it is comparisons that must all hold."""
    condition = parse(where).tree
    tests = condition.operands if isinstance(condition, Logic) and condition.operator == "and" else (condition,)
    if all(isinstance(test, Compare) for test in tests):
        return " and ".join(working.in_symbols(test, generic=True) for test in tests)
    return working.notation.words(where)


def _limits(working: Working) -> list[str]:
    entry = working.entry
    if working.conventions is None:
        return facts(working, entry.get("limits", ()))
    tests = (test for limit in entry.get("limits", ()) for test in settled(limit))
    return [fact(working, test, holds) for test, holds in tests if compares_numbers(entry, test)]


def _fit(working: Working) -> str:
    """Says in which units an empirical formula takes its values."""
    by_unit: dict[str, dict[str, None]] = {}
    for name, fitted in working.entry["empirical"].items():
        by_unit.setdefault(fitted["unit"], {})[working.symbol_of(name, generic=True).text] = None
    unit = working.notation.unit_name
    taken = [f"{', '.join(symbols)} in {unit(taken_in)}" for taken_in, symbols in by_unit.items()]
    return "; ".join(taken) or f"the result is in {unit(working.entry['unit'])}"


def _table(working: Working, table: TableReading, is_named: bool) -> str:
    """Says where a table was entered, and which cells gave the value unless the result shows that."""
    words, axes = working.notation.words, table["axes"]
    # A column that the rule itself picks is told by the rule's title.
    named = [axis for axis in axes if parse(axis["by"]).names or not working.conventions] or axes
    entered = "; ".join(
        f"{words(axis['title'])}: {working.unconverted(axis['at'], axis['unit']).text}" for axis in named
    )
    read, is_evident = [], bool(working.conventions) and working.notation.unit(table["unit"]) == working.unit()
    for cell in table["cells"]:
        pairs = zip(cell["at"], axes, strict=True)
        where = ", ".join(filter(None, (_cell_key(working, key, axis) for key, axis in pairs)))
        read.append(working.unconverted(cell["value"], table["unit"]).text + (f" {where}" if where else ""))
        is_evident = is_evident and not where and cell["value"] == working.entry["value"]
    how = next(filter(None, [AXIS_WORDS[axis["match"]][1] for axis in axes]), "")
    if len(read) > 1:
        outcome = f"interpolated {how} between {' and '.join(read)}"
    else:
        outcome = "has no such entry" if not read else "" if is_evident else f"reads {read[0]}"
    name = f"“{words(table['title'])}” " if is_named and table["title"] != working.entry["title"] else ""
    return f"{name}({entered}) {outcome}".rstrip()


def _cell_key(working: Working, key: float | str, axis: AxisReading) -> str:
    """Says where on an axis a cell lies, unless that is just where the axis was entered."""
    shown = working.unconverted(key, axis["unit"]).text
    if shown == working.unconverted(axis["at"], axis["unit"]).text:
        return ""
    return f"{AXIS_WORDS[axis['match']][0]} {shown}"


def _root(working: Working, root: RootSearch, with_numbers: bool) -> str:
    equation = working.as_printed(parse(root["solve"]).tree)
    start, end = (working.in_own_unit(bound, working.entry["unit"]).text for bound in (root["from"], root["to"]))
    if isinstance(equation, Compare) and equation.operators == ("<=",):
        return f"{working.in_symbols(equation)}, for the largest value up to {end}, by iteration"
    if not with_numbers:
        return f"{working.in_symbols(equation)}, by iteration"
    return f"{working.in_symbols(equation)}, by iteration between {start} and {end}: {working.in_numbers(equation)}"
