"""Prints a record's verdicts, margins and caveats."""

from collections.abc import Iterator
from typing import Literal

from rich.console import Console
from rich.table import Table
from rich.text import Text

from compliance.cli.printers.console import open_console, plain_table, print_list, verdict_text
from compliance.formulas.figures import quantity
from compliance.formulas.notation import Notation
from compliance.presentation import findings, registers, train
from compliance.presentation.values import value_entry
from compliance.presentation.working import Working
from compliance.record_types import CheckEntry, Record
from compliance.value_ids import ValueId

CheckSide = Literal["demand", "capacity"]

_WIDTH_FOR_LOADS = 96


def print_summary(record: Record) -> None:
    """Prints a train's shafts, the table of checks, and the findings."""
    console = open_console()
    console.print(record["title"], style="bold")
    if shafts := train.shafts(record):
        console.print(_shaft_table(shafts), "")
    console.print(_table(record, sides_that_fit(console)))
    print_findings(console, record)


def sides_that_fit(console: Console) -> tuple[CheckSide, ...]:
    """Names the columns of demand and capacity, if the console is wide enough for them."""
    return ("demand", "capacity") if console.width >= _WIDTH_FOR_LOADS else ()


def print_findings(console: Console, record: Record) -> None:
    """Prints the failures, gaps, warnings and overrides, and then the verdict."""
    print_list(console, "Failed", findings.failures(record))
    print_list(console, "Incomplete", ((key, "\n".join(lines)) for key, lines in findings.shortfalls(record)))
    print_list(console, "Warnings", _warnings(record))
    print_list(console, "Given", _overrides(record))
    unread = [key for key, entry in record["inputs"].items() if not entry["values"]]
    print_list(console, "Stated, but not read by these methods", [("", ", ".join(unread))] if unread else [])
    print_list(console, findings.NOT_RUN, [("", ", ".join(record["not_run"]))] if record["not_run"] else [])
    console.print(Text.assemble("\n", verdict_text(record["verdict"]), "  ", findings.tally(record), "."))
    for sentence in findings.own_rules(record):
        console.print(sentence)
    if assumed := registers.assumptions(record):
        console.print(f"This rests on {findings.counted(len(assumed), 'assumption')}; `compliance report` lists them.")


def _table(record: Record, sides: tuple[CheckSide, ...]) -> Table:
    table = plain_table("Method", "Check", figures=(*map(str.capitalize, sides), "Safety", "Required"))
    table.add_column("Verdict", no_wrap=True)
    for key, method in record["methods"].items():
        for index, row in enumerate(findings.summary_rows(method)):
            check = method["checks"][row.name]
            loads = (load_text(check, side) for side in sides)
            table.add_row("" if index else key, row.title, *loads, row.safety, row.required, verdict_text(row.verdict))
    return table


def _shaft_table(shafts: list[train.Shaft]) -> Table:
    table = plain_table("Shaft", "Teeth that it carries", "Turns", figures=("Speed", "Torque", "Ratio"))
    for shaft in shafts:
        entries = shaft.speed, shaft.torque, shaft.ratio
        figures = (quantity(entry["value"], entry["unit"], digits=4) if entry else "" for entry in entries)
        table.add_row(str(shaft.number), shaft.carries, shaft.sense, *figures)
    return table


def load_text(check: CheckEntry, side: CheckSide) -> str:
    """Writes a check's demand or capacity, or nothing if the check has none."""
    if side not in check:
        return ""
    load = check["arguments"][check[side]]
    return quantity(load["value"], load["unit"], digits=4)


def _warnings(record: Record) -> Iterator[tuple[str, str]]:
    for (first, *others), title, message in findings.warnings(record):
        yield first, f"{title}: {message}" + (f" (Also in {', '.join(others)}.)" if others else "")


def _overrides(record: Record) -> Iterator[tuple[str, str]]:
    for value_id in record["overrides"]:
        method, name = ValueId.parse(value_id)
        working = Working(value_entry(record, value_id), Notation)
        yield method, f"{name} = {working.result()}. {working.given()}"
