"""Says what else a checker needs beside the working: why this branch, which cells, what limits, what was assumed."""

from collections.abc import Iterable, Iterator

from compliance.formulas import tree
from compliance.formulas.notation import Typeset
from compliance.formulas.parser import parse
from compliance.presentation.working import Entry, Working

Remark = tuple[str, str]

_BANDS = {"up-to": "in the band up to", "from": "in the band from"}
_INTERPOLATIONS = {"linear": "linearly", "log-linear": "linearly in the logarithm", "log-log": "log-log"}


def remarks(working: Working) -> Iterator[Remark]:
    """Labelled remarks, one fact each."""
    entry, words = working.entry, working.notation.words
    yield from (("Since", fact) for fact in facts(working, entry.get("branch", ()), last_word=True))
    if "table" in entry:
        yield "Table", _table(working, entry["table"])
    if "root" in entry:
        yield "Solves", _root(working, entry["root"])
    if "largest_of" in entry:
        yield "Largest of", ", ".join(working.shown(value, entry["unit"]).text for value in entry["largest_of"])
    if "rounded" in entry:
        yield "Rounded", f"to the nearest {working.shown(entry['rounded']['step'], entry['unit']).text}"
    for name, fitted in entry.get("empirical", {}).items():
        yield "Empirical", f"{working.symbol_of(name, generic=True).text} in {words(fitted['unit'])}"
    yield from (("Valid", fact) for fact in facts(working, entry.get("limits", ())))
    if entry.get("empirical") == {}:
        yield "Empirical", f"the result is in {words(entry['unit'])}"
    if entry["origin"] == "assumed":
        yield "Assumed", working.sentence(entry["reason"])
    if entry["origin"] == "given":
        yield "Given", working.given()
    yield from (("Note", words(note)) for note in entry.get("notes", ()))


def joined(listed: Iterable[Remark]) -> list[Remark]:
    """One remark per label."""
    by_label: dict[str, dict[str, None]] = {}
    for label, text in listed:
        by_label.setdefault(label, {})[text] = None
    return [(label, "; ".join(texts)) for label, texts in by_label.items()]


def facts(working: Working, conditions: Iterable[Entry], last_word: bool = False) -> list[str]:
    """The tests that settled the conditions, each as a true statement.

    With `last_word`, a later test of the same values stands for the earlier ones: N > 3e6 says all that N > 1e3 did.
    """
    stated: dict[object, str] = {}
    for condition in conditions:
        for test, holds in zip(tree.tests_in(parse(condition["when"]).tree), condition["tests"], strict=True):
            if holds is not None:
                fact = _fact(working, test, holds)
                subject = working.entry["arguments"][test.reference]["key"] if isinstance(test, tree.Stated) else None
                stated[(subject or tree.names_in(test)) if last_word else fact] = fact
    return list(dict.fromkeys(stated.values()))


def _fact(working: Working, test: tree.Tree, holds: bool) -> str:
    arguments = working.entry["arguments"]
    if isinstance(test, tree.Stated):
        argument = arguments[test.reference]
        key = argument["key"] if "." in test.reference else argument["key"].removeprefix(f"{argument['member']}.")
        unit = f" in {argument['as']}" if "as" in argument else ""
        how = "comes from the catalogue" if "from_material" in argument else f"is {'' if holds else 'not '}stated"
        return working.notation.words(f"{key} {how}{unit}")
    names = tree.names_in(test)
    if not isinstance(test, tree.Comparison) or not all(isinstance(arguments[name]["value"], float) for name in names):
        verb = ":" if isinstance(test, tree.Name) else " is"
        return "; ".join(f"{working.symbol_of(n, generic=True).text}{verb} {working.value_of(n).text}" for n in names)
    match test:
        case tree.Comparison(("==",), (tree.Name(), tree.Number())) if holds:
            return working.in_symbols(test)
        case tree.Comparison((sign,), operands) if not holds:
            test, holds = tree.Comparison((tree.OPPOSITE_SIGNS[sign],), operands), True

    def with_value(reference: str) -> Typeset:
        return Typeset(f"{working.symbol_of(reference).text} [{working.value_of(reference).text}]")

    written = working.notation(with_value).write(test).text
    return written if holds else f"not ({written})"


def _table(working: Working, table: Entry) -> str:
    words, axes = working.notation.words, table["axes"]
    entered = ", ".join(
        f"{words(axis['title'])}: {working.unconverted(axis['at'], axis['unit']).text}" for axis in axes
    )
    read = []
    for cell in table["cells"]:
        pairs = zip(cell["at"], axes, strict=True)
        where = ", ".join(filter(None, (_cell_key(working, key, axis) for key, axis in pairs)))
        read.append(working.unconverted(cell["value"], table["unit"]).text + (f" {where}" if where else ""))
    how = next((_INTERPOLATIONS[axis["match"]] for axis in axes if axis["match"] in _INTERPOLATIONS), "")
    outcome = f"interpolated {how} between {' and '.join(read)}" if read[1:] else f"reads {''.join(read)}"
    return f"“{words(table['title'])}” ({entered}) {outcome if read else 'has no such entry'}"


def _cell_key(working: Working, key: float | str, axis: Entry) -> str:
    """Where on an axis a cell lies, unless that is just where the axis was entered."""
    shown = working.unconverted(key, axis["unit"]).text
    if shown == working.unconverted(axis["at"], axis["unit"]).text:
        return ""
    return f"{_BANDS.get(axis['match'], 'at')} {shown}"


def _root(working: Working, root: Entry) -> str:
    equation = parse(root["solve"]).tree
    start, end = (working.shown(root[bound], working.entry["unit"]).text for bound in ("from", "to"))
    return f"{working.in_symbols(equation)}, searching from {start} to {end}: {working.in_numbers(equation)}"
