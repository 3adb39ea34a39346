"""Prints the derivation of one value as a tree."""

from collections.abc import Iterator, Mapping

from rich.text import Text
from rich.tree import Tree

from compliance.cli.printers.console import open_console, print_list
from compliance.errors import InputError, Place, Problem, suggest
from compliance.formulas.notation import Notation
from compliance.presentation.findings import lacks_in_words
from compliance.presentation.remarks import joined, remarks
from compliance.presentation.working import Working
from compliance.record.builder import citations
from compliance.record_types import Record, SourceEntry, ValueEntry
from compliance.value_ids import EntryName, ValueId


def print_explanation(record: Record, value_id: str, depth: int | None) -> bool:
    """Prints a derivation, and tells whether there was a value. A name without a member means all."""
    key, wanted = ValueId.parse(value_id)
    if key not in record["methods"]:
        raise InputError(Problem(Place(value_id), "names no stage of this design", suggest(key, record["methods"])))
    method, console = record["methods"][key], open_console()
    known = [*method["values"], *method["unavailable"]]
    names = [name for name in known if wanted in (name, EntryName.parse(name).base)]
    if not names:
        remedy = suggest(wanted, known, "`check --json` lists the names.")
        raise InputError(Problem(Place(value_id), f"is not a value that {key} works out for this design", remedy))
    shown: set[str] = set()
    for name in names:
        if name in method["values"]:
            console.print(_branch(record, str(ValueId(key, name)), depth, shown))
        else:
            lacks = lacks_in_words(method["unavailable"][name])
            print_list(console, f"{ValueId(key, name)} has no value", (("-", lack) for lack in lacks))
    return all(name in method["values"] for name in names)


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
            tree.children.append(_branch(record, used_id, None if depth is None else depth - 1, shown))
    return tree


def _details(entry: ValueEntry, sources: Mapping[str, SourceEntry]) -> Iterator[str]:
    working = Working(entry, Notation)
    if entry["origin"] == "default":
        yield f"Default of {entry['key']}: {entry['reason']}"
    yield from (f"= {part}" for part in (working.symbols(), working.numbers()) if part)
    yield from (f"{label}: {text}" for label, text in joined(remarks(working)))
    yield from (f"Erratum: {erratum}" for erratum in entry.get("errata", ()))
    for source, where in citations(entry):
        if work := sources.get(source):
            yield f"Source: {work['short'] or work['title']}, {where} ({work['known']})"
