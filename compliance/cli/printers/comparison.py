"""Prints the methods side by side, and why they differ."""

from rich.console import Console
from rich.table import Table
from rich.text import Text

from compliance.cli.printers.console import open_console, plain_table, print_list, verdict_text
from compliance.cli.printers.summary import CheckSide, load_text, print_findings, sides_that_fit
from compliance.comparison.differences import times_figure
from compliance.presentation import comparison
from compliance.record_types import Record
from compliance.reporting.charts import margins as charts

_BAR_WIDTH = 40


def print_comparison(record: Record) -> None:
    """Prints each mode's load margins and differences, the conclusion, and the findings."""
    console = open_console()
    console.print(record["title"], style="bold")
    console.print("Load margin: the factor on the load at which a check just meets its required safety.", style="dim")
    for mode in comparison.modes(record):
        console.print(f"\n{mode.capitalize()}", style="bold")
        console.print(_margins(comparison.margin_rows(record, mode), sides_that_fit(console)))
        for why in comparison.explanations(record, mode):
            _print_explanation(console, why)
    print_list(console, "Notes on the margins", comparison.notes(record))
    print_list(console, "Allowable by each method, in the modes that it rates", _allowables(record))
    console.print(f"\n{comparison.conclusion(record)}")
    print_findings(console, record)


def _margins(rows: list[comparison.MarginRow], sides: tuple[CheckSide, ...]) -> Table:
    figures = (*map(str.capitalize, sides), "Safety", "Required", "Margin", "Allowable")
    table = plain_table("Method", "Member", figures=figures)
    table.add_column("Verdict", no_wrap=True)
    for before, row in zip([None, *rows], rows, strict=False):
        table.add_row(
            "" if before and before.method == row.method else row.method,
            row.check["member"] or "both",
            *(load_text(row.check, side) for side in sides),
            *(row.row.safety, row.row.required, row.margin, row.allowable),
            verdict_text(row.row.verdict),
            style="bold" if row.governs else None,
        )
    return table


def _allowables(record: Record) -> list[tuple[str, str]]:
    return [
        (method, f"{row.allowable or '×' + row.margin} ({row.row.title})" if row else "Not every check has a margin")
        for method, row in comparison.method_rows(record).items()
    ]


def _print_explanation(console: Console, why: comparison.Explanation) -> None:
    basis = "reserve at the design's load, since a margin is 0," if why.at_design_load else "load margin"
    console.print(
        Text.assemble((f"\nWhy they differ in {why.title}", "bold"), f": each {basis} over {why.governing}'s")
    )
    if len(why.differences) > 1:
        table = plain_table("Role", figures=map(why.heading, why.differences))
        for role, title in why.roles:
            parts = (comparison.part(difference, role) for difference in why.differences)
            table.add_row(title, *(times_figure(part) if part else "-" for part in parts))
        table.add_row("in all", *(times_figure(difference["ratio"]) for difference in why.differences), style="bold")
        console.print(table)
        console.print()
    widest = why.differences[-1]
    bars = charts.waterfall(why.steps(widest), widest["ratio"]).bars
    margin = max(len(bar.label) for bar in bars)
    console.print(widest["sentence"])
    for bar in bars:
        left, right = round(bar.left * _BAR_WIDTH), round(bar.right * _BAR_WIDTH)
        mark = {"up": ">", "down": "<", "total": "="}[bar.style]
        console.print(f"  {bar.label:{margin}}  {bar.text:>6}  {' ' * left}{mark * max(right - left, 1)}")
