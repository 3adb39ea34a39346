"""Prints the record of a search."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from rich.table import Table
from rich.text import Text

from compliance.cli.printers.console import open_console, plain_table, print_list, verdict_text
from compliance.formulas.figures import figure, figure_at_most
from compliance.sizing.record_types import CandidateEntry, SizingRecord


def print_sizing(record: SizingRecord) -> None:
    """Prints a search's table, its notes and its verdict."""
    console = open_console()
    console.print(record["title"], style="bold")
    if record["methods"]:
        console.print(_methods_table(record))
        print_list(console, "Notes", _method_notes(record))
    elif record["designs"]:
        console.print(_designs_table(record))
    if record["designs"]:
        warnings = record["designs"][0]["warnings"]
        lines = ((warning["method"], f"{warning['title']}: {warning['message']}") for warning in warnings)
        print_list(console, "Warnings on the design chosen", dict.fromkeys(lines))
    if record["nearest"] and all(method["verdict"] == "pass" for method in record["methods"].values()):
        print_list(console, "The nearest candidate", [("", _stated(record["nearest"])), ("", _why(record["nearest"]))])
    if record["set_aside"]:
        print_list(console, "Stated, but set aside", [("", ", ".join(record["set_aside"]))])
    if record["given"]:
        given = "\n".join([*record["given"], "Make sure that these hold at the new size."])
        print_list(console, "Given, and so the same for every size", [("", given)])
    console.print(Text.assemble("\n", verdict_text(record["verdict"]), "  ", _conclusion(record)))


def _methods_table(record: SizingRecord) -> Table:
    size = record["size"]
    unit = f", {size['unit']}" if size["unit"] else ""
    table = plain_table("Method", "Governing check", figures=(f"Exact{unit}", "Chosen", *_headings(record), "Margin"))
    table.add_column("Verdict", no_wrap=True)
    for key, method in record["methods"].items():
        design = method.get("design")
        exact = _safe_side(method["exact"], size["sought"]) if method["exact"] else "none"
        figures = (exact, _chosen(record, design), *_shown(record, design), _margin(design))
        table.add_row(key, method["governing"], *figures, verdict_text(method["verdict"]))
    return table


def _chosen(record: SizingRecord, design: CandidateEntry | None) -> str:
    """Words a candidate's size as its design file would have it."""
    if design is None:
        return "none"
    size = "none" if design["size"] is None else figure(design["size"])
    return design["states"].get(record["size"]["key"], size)


def _designs_table(record: SizingRecord) -> Table:
    size = record["size"]["key"].rpartition(".")[2].replace("_", " ").capitalize()
    table = plain_table(figures=("", size, *_headings(record), *record["varied"], "Margin", "Warnings"))
    table.add_column("Governing check", overflow="fold")
    for place, design in enumerate(record["designs"], 1):
        warnings = len({warning["message"] for warning in design["warnings"]})
        figures = (_chosen(record, design), *_shown(record, design), *map(design["states"].get, record["varied"]))
        table.add_row(str(place), *figures, _margin(design), str(warnings or ""), design["governing"])
    return table


def _headings(record: SizingRecord) -> list[str]:
    designs = [*record["designs"], *(method["design"] for method in record["methods"].values() if "design" in method)]
    units = {key: value["unit"] for design in designs for key, value in design["values"].items()}
    return [f"{heading}\n{units[key]}" if units.get(key) else heading for key, heading in record["shown"].items()]


def _shown(record: SizingRecord, design: CandidateEntry | None) -> list[str]:
    values = design["values"] if design else {}
    return [_short(float(values[key]["value"])) if key in values else "" for key in record["shown"]]


def _short(value: float) -> str:
    return figure(round(value, 3))


def _margin(design: CandidateEntry | None) -> str:
    return figure_at_most(design["margin"]) if design and design["margin"] else ""


def _safe_side(exact: float, sought: str) -> str:
    """Rounds a size to four digits, towards the sizes that pass."""
    digits = Decimal(f"{exact:.8g}")
    step = Decimal(1).scaleb(digits.adjusted() - 3)
    return f"{digits.quantize(step, ROUND_CEILING if sought == 'least' else ROUND_FLOOR):f}"


def _method_notes(record: SizingRecord) -> Iterator[tuple[str, str]]:
    beyond = "Below" if record["size"]["sought"] == "least" else "Above"
    for key, method in record["methods"].items():
        if method["limited_by"] == "range":
            yield key, f"{beyond} the exact size the method gives no answer. No check fails there."
        design = method.get("design") or method["nearest"]
        if method["verdict"] != "pass":
            none = "" if method["chosen"] else "No standard size passes. "
            yield key, f"{none}At {_chosen(record, design)}: {_why(design)}"
        elif titles := dict.fromkeys(warning["title"] for warning in design["warnings"]):
            yield key, f"At {_chosen(record, design)} there are warnings: {'; '.join(titles)}."


def _why(design: CandidateEntry) -> str:
    if design["verdict"] == "pass":
        messages = dict.fromkeys(warning["message"] for warning in design["warnings"])
        return " ".join(["It passes, but with warnings.", *messages])
    return " ".join(design["reasons"]) or f"{design['governing']} has a margin of {_margin(design)}."


def _stated(design: CandidateEntry) -> str:
    return ", ".join(f"{key} {typed}" for key, typed in design["states"].items())


def _conclusion(record: SizingRecord) -> str:
    if record["methods"] and record["designs"]:
        return f"All methods are met by {_stated(record['designs'][0])}."
    if record["designs"]:
        return f"{record['passed']:,} of {record['tried']:,} candidates pass all methods. The smallest come first."
    if not record["nearest"]:
        return "These methods set no limit to the size. Name one that checks strength, or state a centre distance."
    return f"None of {record['tried']:,} candidates passes all methods."
