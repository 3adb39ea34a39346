"""Prints someone else's figures beside ours."""

from rich.console import Console

from compliance.cli.printers.console import plain_table
from compliance.presentation import claims
from compliance.presentation.units import Units
from compliance.record_types import Record, member_name
from compliance.value_ids import EntryName, ValueId


def print_claims(console: Console, record: Record, units: Units) -> None:
    """Prints the table of claims, if there are any, by the names that `explain` takes."""
    if not (by_method := claims.by_method(record, units)):
        return
    console.print(f"\n{claims.heading(record)}", style="bold")
    table = plain_table("Method", "Value", figures=("Theirs", "Ours"))
    table.add_column("")
    table.add_column("Deviation", justify="right", no_wrap=True)
    table.add_column("")
    for method, rows in by_method.items():
        for row in rows:
            cells = (row.theirs, row.ours, row.unit.removeprefix("delta_"), row.deviation, row.remark)
            names = (
                method if row is rows[0] else "",
                str(EntryName(ValueId.parse(row.id).base, member_name(row.heading))),
            )
            table.add_row(*names, *cells, style="bold" if row.stands_out else None)
    console.print(table)
    console.print(claims.LEGEND, style="dim")
