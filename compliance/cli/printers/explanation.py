"""Prints the derivation of one value as a tree, or the names of all."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from rich.text import Text
from rich.tree import Tree

from compliance.cli.printers.console import open_console, print_list
from compliance.cli.printers.main_values import by_name, titled_lines
from compliance.formulas.notation import Notation
from compliance.presentation.findings import decides, lacks_in_words
from compliance.presentation.lookup import without_member
from compliance.presentation.remarks import joined, remarks
from compliance.presentation.rows import rows_in_text
from compliance.presentation.units import Units
from compliance.presentation.working import Working
from compliance.record.builder import citations
from compliance.record_types import Record, SourceEntry, ValueEntry
from compliance.value_ids import EntryName, ValueId


def print_names(record: Record, methods: Iterable[str], units: Units) -> None:
    """Lists the values that can be explained, with their titles."""
    console = open_console()
    for key in methods:
        method = record["methods"][key]
        values = by_name(record, (str(ValueId(key, name)) for name in method["values"]))
        lacking = {EntryName.parse(name).base: entry["title"] for name, entry in method["unavailable"].items()}
        lines = [*titled_lines(values, units), *(f"{name}, no value: {title}" for name, title in lacking.items())]
        print_list(console, f"{key}: {method['title']}", (("", line) for line in lines))
    console.print("\nAdd one of these names to see how it is derived: NAME, METHOD.NAME or METHOD.NAME.MEMBER.")


def print_explanation(record: Record, found: Sequence[str], typed: str, depth: int | None, units: Units) -> bool:
    """Prints the derivation of the value that a typed name was `found` to stand for, and tells whether there is one.

    Where it stands for several, and not just one of them is of a method that decides, they are listed instead.
    """
    console = open_console()
    deciding = [value_id for value_id in found if decides(record["methods"][ValueId.parse(value_id).method])]
    chosen = next((ids for ids in (found, deciding) if len(set(map(without_member, ids))) == 1), [])
    shown: set[str] = set()
    for value_id in chosen:
        key, name = ValueId.parse(value_id)
        if name in record["methods"][key]["values"]:
            console.print(_branch(record, value_id, depth, shown))
        else:
            lacks = lacks_in_words(record["methods"][key]["unavailable"][name])
            print_list(console, f"{value_id} has no value", (("-", lack) for lack in lacks))
    heading = f"{typed} also stands for" if chosen else f"{typed} stands for several values. Name one in full"
    print_list(console, heading, (_in_short(record, value_id, units) for value_id in found if value_id not in chosen))
    return all(name in record["methods"][key]["values"] for key, name in map(ValueId.parse, chosen or found))


def _in_short(record: Record, value_id: str, units: Units) -> tuple[str, str]:
    key, name = ValueId.parse(value_id)
    if entry := record["methods"][key]["values"].get(name):
        return value_id, f"{units.quantity(entry['value'], entry['unit'])}  {entry['title']}"
    return value_id, f"no value  {record['methods'][key]['unavailable'][name]['title']}"


def _branch(record: Record, value_id: str, depth: int | None, shown: set[str]) -> Tree:
    key, name = ValueId.parse(value_id)
    method = record["methods"][key]
    entry = method["values"][name]
    label = Text.assemble((f"{value_id} = {Working(entry, Notation).result()}", "bold"), f"  {entry['title']}")
    if entry["origin"] == "input":
        return Tree(label.append(f" ({entry['key']})", "dim"))
    if value_id in shown:
        return Tree(label.append(" (see above)", "dim"))
    shown.add(value_id)
    for line in _details(entry, method["sources"]):
        label.append(f"\n{line}", "dim")
    tree = Tree(label)
    if depth != 0:
        for used in entry["uses"]:
            used_id = str(ValueId(key, used)) if used in method["values"] else used
            owner, used_name = ValueId.parse(used_id)
            # A sum's terms have no value at a place that it leaves out.
            if owner not in record["methods"] or used_name not in record["methods"][owner]["values"]:
                continue
            tree.children.append(_branch(record, used_id, None if depth is None else depth - 1, shown))
    return tree


def _details(entry: ValueEntry, sources: Mapping[str, SourceEntry]) -> Iterator[str]:
    working = Working(entry, Notation)
    if entry["origin"] == "default":
        yield f"Assumed for {entry['key']}: {entry['reason']}"
    yield from (f"= {part}" for part in (working.symbols(), working.numbers()) if part)
    yield from (f"{label}: {text}" if label else text for label, text in joined(remarks(working)))
    if "rows" in entry:
        yield from rows_in_text(entry)
    if "hint" in entry:
        yield f"Hint: {entry['hint']}"
    yield from (f"Erratum: {erratum}" for erratum in entry.get("errata", ()))
    for source, where in citations(entry):
        if work := sources.get(source):
            yield f"Source: {work['short'] or work['title']}, {where} ({work['known']})"
