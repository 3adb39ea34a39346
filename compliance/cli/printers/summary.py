"""Prints a record's checks, and what a reader must know beside them."""

from collections.abc import Mapping

from rich.console import Console
from rich.table import Table

from compliance.cli.printers.claims import print_claims
from compliance.cli.printers.console import fitted, open_console, plain_table, verdict_text
from compliance.cli.printers.findings import print_findings
from compliance.cli.printers.main_values import print_main_values
from compliance.presentation import train
from compliance.presentation.check_table import SIDE_HEADINGS, CheckSide, CheckTable, check_table
from compliance.presentation.units import Units
from compliance.record_types import Record

_WIDTH_FOR_LOADS = 100


def print_summary(record: Record, units: Units, examples: Mapping[str, str], all_assumptions: bool = False) -> None:
    """Prints a train's shafts, the table of checks, the main values, the claims and the findings."""
    console = open_console()
    console.print(record["title"], style="bold")
    if shafts := train.shafts(record):
        console.print(_shaft_table(shafts, units), "")
    console.print(fitted(console, _table(check_table(record, units, sides_that_fit(console)))))
    print_main_values(console, record, units, record["methods"])
    print_claims(console, record, units)
    print_findings(console, record, units, examples, all_assumptions)


def sides_that_fit(console: Console) -> tuple[CheckSide, ...]:
    """Names the columns of the stress or load and of its limit, if the console is wide enough for them."""
    return tuple(SIDE_HEADINGS) if console.width >= _WIDTH_FOR_LOADS else ()


def _table(checks: CheckTable) -> Table:
    table = plain_table(*checks.labels, figures=checks.figures)
    table.add_column("Verdict", no_wrap=True)
    for *cells, verdict in checks.rows:
        table.add_row(*cells, verdict_text(verdict))
    return table


def _shaft_table(shafts: list[train.Shaft], units: Units) -> Table:
    table = plain_table("Shaft", "Gears", "Rotation", figures=("Speed", "Torque", "Ratio"))
    for shaft in shafts:
        entries = shaft.speed, shaft.torque, shaft.ratio
        figures = (units.quantity(entry["value"], entry["unit"]) if entry else "" for entry in entries)
        table.add_row(str(shaft.number), shaft.carries, shaft.sense, *figures)
    return table
