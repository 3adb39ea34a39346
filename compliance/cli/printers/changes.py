"""Prints what differs between two calculations."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from rich.console import Console
from rich.text import Text

from compliance import api
from compliance.audit.recomputing import with_margins
from compliance.audit.stored import open_stored
from compliance.audit.verification import verify_record
from compliance.cli.printers.console import open_console, plain_table, print_list, verdict_text
from compliance.errors import InputError, Place, Problem, notify
from compliance.formulas.figures import safety_figures
from compliance.presentation.comparison import margin_text
from compliance.presentation.findings import counted
from compliance.presentation.working import Entry


def record_of(path: Path, methods: Sequence[str], rules: Sequence[Path], encoding: str | None) -> Entry:
    """A design is rated by the installed rulesets. A report or a record stands as it was stored."""
    stored = open_stored(path)
    if stored is None:
        return api.compare(path, methods, rules=rules, encoding=encoding).record
    found = verify_record(stored)
    if found.faults:
        cause = f"does not verify: {found.faults[0]}"
        raise InputError(Problem(Place(str(path)), cause, "`compliance verify` says more. Compare its design instead."))
    if found.deviations:
        notify(Place(str(path)), "this version computes it differently. `compliance verify` says more.")
    return with_margins(stored.record)


def print_changes(found: Entry) -> None:
    console = open_console()
    verdicts = (verdict_text(found["verdict"][side]) for side in ("old", "new"))
    console.print(Text.assemble("Verdict: ", Text(" -> ").join(verdicts)))
    for heading in ("inputs", "rules"):
        print_list(console, f"Changed {heading}", (("-", line) for line in _in_words(found[heading])))
        if not found[heading]:
            console.print(f"\nThe {heading} are the same.")
    print_moves(console, found["checks"])


def _in_words(changed: Iterable[Entry]) -> Iterator[str]:
    return (f"{each['key']}: {each['old'] or '(none)'} -> {each['new'] or '(none)'}" for each in changed)


def print_moves(console: Console, checks: Sequence[Entry]) -> None:
    table = plain_table("Check", figures=("Safety", "Required", "Load margin", "Verdict"))
    for check in checks:
        if check["moved"]:
            old, new = _figures(check["old"]), _figures(check["new"])
            cells = (one if one == other else f"{one} -> {other}" for one, other in zip(old, new, strict=True))
            table.add_row(check["check"], *cells, style="bold" if old[-1] != new[-1] else None)
    if table.rows:
        console.print("", table)
    unmoved = counted(len(checks) - len(table.rows), "other check")
    console.print(f"\n{unmoved} did not move." if table.rows else "\nNo margin or verdict moves.")


def _figures(check: Entry | None) -> list[str]:
    if check is None:
        return ["-"] * 4
    safeties = ("-", "-") if check["safety"] is None else safety_figures(check["safety"], check["required"])
    return [*safeties, margin_text(check["load_margin"]) or "-", check["verdict"].upper()]
