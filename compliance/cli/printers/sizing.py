"""Prints the record of a search."""

import math
from collections.abc import Iterator, Mapping
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from rich.table import Table
from rich.text import Text

from compliance.cli.printers.console import open_console, plain_table, print_list, verdict_text
from compliance.engine.verdicts import overall
from compliance.formulas.figures import figure, figure_at_most, quantity
from compliance.linking.stages import TRAIN
from compliance.presentation.units import SYSTEMS, Units
from compliance.sizing.record_types import CandidateEntry, MethodSize, OtherStage, Outcome, SizingRecord
from compliance.units.table import UNITS
from compliance.value_ids import MethodId

_LOAD_MARGIN = "Load\nmargin"


def print_sizing(record: SizingRecord, system: str) -> None:
    """Prints a search's table, its notes and its verdict, in a system of units."""
    console, words = open_console(), _Wording(record, Units(SYSTEMS[system].swaps))
    console.print(f"{record['title']}, stage {record['stage']}" if record["stage"] else record["title"], style="bold")
    if record["methods"]:
        console.print(words.methods_table())
        print_list(console, "Notes", words.method_notes())
    elif record["designs"]:
        console.print(words.designs_table())
    if record["designs"]:
        chosen = record["designs"][0]
        print_list(console, "Warnings on the design chosen", words.warnings(chosen))
        cross_checks = ((method, _outcome(outcome)) for method, outcome in chosen["cross_checks"].items())
        print_list(console, "Cross-checks of the design chosen, which do not decide", cross_checks)
        others = ((name, _other_stage(stage)) for name, stage in record["other_stages"].items())
        print_list(console, "The other stages, beside the design chosen", others)
    deciding = (method for method in record["methods"].values() if method["decides"])
    if (nearest := record["nearest"]) and all(method["verdict"] == "pass" for method in deciding):
        print_list(console, "The nearest candidate", [("", words.stated(nearest)), ("", words.why(nearest))])
    if record["set_aside"]:
        print_list(console, "Inputs not used in sizing", [("", ", ".join(map(words.key, record["set_aside"])))])
    restated = (("", f"{words.key(key)} {typed}") for key, typed in record["restated"].items())
    print_list(console, "Inputs converted so that they hold at any size", restated)
    if record["given"]:
        given = "\n".join([*record["given"], "Make sure that these hold at the new size."])
        print_list(console, "Overrides, which are the same for every size", [("", given)])
    conclusion = " ".join(words.conclusion())
    console.print(Text.assemble("\n", verdict_text(record["verdict"]), "  ", conclusion), soft_wrap=True)


class _Wording:
    """The tables and sentences of one search."""

    def __init__(self, record: SizingRecord, units: Units) -> None:
        self._record, self._units, self._size = record, units, record["size"]

    def methods_table(self) -> Table:
        """Lists each method's exact size, and the standard size that it chooses."""
        unit = self._exact_unit()
        figures = (f"Exact\n{unit}" if unit else "Exact", "Chosen", *self._headings(), _LOAD_MARGIN)
        table = plain_table("Method", "Governing check", figures=figures)
        table.collapse_padding = True
        for column in table.columns[:2]:
            column.overflow = "fold"
        table.add_column("Verdict", no_wrap=True)
        stages = [MethodId.parse(key).stage for key in self._record["methods"]]
        sized = self._record["stage"] if self._record["stage"] in stages else next(iter(stages), "")
        for key, method in self._record["methods"].items():
            design = method.get("design")
            # The values shown are those of the stage that is sized, and not of one that changes with it.
            shown = self._shown(design if MethodId.parse(key).stage == sized else None)
            cells = (self._exact(method), self._chosen(design), *shown, _load_margin(design))
            name = key if method["decides"] else f"{key}\n(cross-check)"
            table.add_row(name, method["governing"], *cells, verdict_text(method["verdict"]))
        return table

    def designs_table(self) -> Table:
        """Lists the designs that pass, best first."""
        record = self._record
        size = self._size["key"].rpartition(".")[2].replace("_", "\n").capitalize()
        varied = map(self.key, record["varied"])
        table = plain_table(figures=("", size, *self._headings(), *varied, _LOAD_MARGIN, "Warn-\nings"))
        table.collapse_padding = True
        table.add_column("Governing check", overflow="fold")
        if record["designs"][0]["cross_checks"]:
            table.add_column("Cross-\nchecks", no_wrap=True)
        for place, design in enumerate(record["designs"], 1):
            warnings = len({warning["message"] for warning in design["warnings"]})
            figures = (self._chosen(design), *self._shown(design), *map(design["states"].get, record["varied"]))
            verdicts = [outcome["verdict"] for outcome in design["cross_checks"].values()]
            cross_checks = [verdict_text(overall(verdicts))] if verdicts else []
            governing = (design["governing"] or "").removeprefix(f"{record['stage']}/")
            table.add_row(str(place), *figures, _load_margin(design), str(warnings or ""), governing, *cross_checks)
        return table

    def method_notes(self) -> Iterator[tuple[str, str]]:
        """Says what each method's size rests on, if not on a check that is just met."""
        beyond = "With a smaller size than" if self._size["sought"] == "least" else "With a larger size than"
        for key, method in self._record["methods"].items():
            if method["limited_by"] == "range":
                yield key, f"{beyond} the exact one the method gives no answer. No check fails there."
            design = method.get("design") or method["nearest"]
            if method["verdict"] != "pass":
                none = "" if method["chosen"] else "No standard size passes. "
                yield key, f"{none}At {self._chosen(design)}: {self.why(design)}"
            elif titles := dict.fromkeys(warning["title"] for warning in design["warnings"]):
                yield key, f"At {self._chosen(design)} there are warnings: {'; '.join(titles)}."

    def warnings(self, design: CandidateEntry) -> list[tuple[str, str]]:
        """Lists a candidate's warnings, each with its method."""
        lines = (
            (warning["method"], f"{warning['title']}: {self._units.annotated(warning['message'])}")
            for warning in design["warnings"]
        )
        return list(dict.fromkeys(lines))

    def why(self, design: CandidateEntry) -> str:
        """Says why a candidate is not chosen."""
        if design["verdict"] == "pass":
            messages = dict.fromkeys(warning["message"] for warning in design["warnings"])
            return self._units.annotated(" ".join(["It passes, but with warnings.", *messages]))
        if design["reasons"]:
            return self._units.annotated(" ".join(design["reasons"]))
        shortfall = (
            f"{design['governing']} has {figure_at_most(design['margin'] or 0)} times its required safety factor."
        )
        return f"{shortfall} The load margin is {_load_margin(design)}." if design["load_margin"] else shortfall

    def stated(self, design: CandidateEntry) -> str:
        """Lists what a candidate states."""
        return ", ".join(f"{self.key(key)} {typed}" for key, typed in design["states"].items())

    def key(self, key: str) -> str:
        """Shortens a key of the stage that is sized."""
        return key.removeprefix(f"{TRAIN}.{self._record['stage']}.")

    def conclusion(self) -> Iterator[str]:
        """Yields the sentences of the last line."""
        record = self._record
        described = record["designs"][0] if record["designs"] else record["nearest"]
        if not described:
            yield "These methods set no limit to the size. Name one that checks strength, or state a centre distance."
            return
        methods = "the methods that decide" if described["cross_checks"] else "all methods"
        if not record["designs"]:
            wanted = (
                f" at a {target['title'].lower()} of {self._quantity(target['value'], target['unit'])}"
                for target in record["targets"].values()
            )
            yield f"None of {record['tried']:,} candidates passes {methods}{''.join(wanted)}."
            return
        if record["methods"]:
            yield f"{methods.capitalize()} are met by {self.stated(described)}."
        else:
            yield f"{record['passed']:,} of {record['tried']:,} candidates pass {methods}. The best come first."
        yield from self._missed_targets(described)
        yield from _not_passing("Cross-check", described["cross_checks"])
        yield from _not_passing("Stage", record["other_stages"])
        for name, stage in record["other_stages"].items():
            if stage["verdict"] != stage["verdict_before"] == "pass":
                yield f"Stage {name} passed before, so size it next."

    def _missed_targets(self, design: CandidateEntry) -> Iterator[str]:
        for key, target in self._record["targets"].items():
            found = float(design["values"][key]["value"])
            if not math.isclose(found, target["value"], rel_tol=1e-9):
                has, wanted = (self._quantity(value, target["unit"]) for value in (found, target["value"]))
                yield f"The first has a {target['title'].lower()} of {has}, not the {wanted} stated."

    def _quantity(self, value: float, unit: str, digits: int = 5) -> str:
        return quantity(*self._units.shown(value, unit), digits=digits)

    def _is_stated_as_reciprocal(self) -> bool:
        """Tells whether the size is stated per length, as a diametral pitch is."""
        return self._size["stated_in"].startswith("/") and not self._size["unit"].startswith("/")

    def _exact_unit(self) -> str:
        if self._is_stated_as_reciprocal():
            return self._units.swaps.get(f"/{self._size['unit']}", self._size["stated_in"])
        return self._units.shown(1, self._size["unit"])[1]

    def _exact(self, method: MethodSize) -> str:
        """Rounds an exact size to four digits, towards the sizes that pass."""
        if not method["exact"]:
            return "none"
        exact, unit, upwards = method["exact"], self._size["unit"], self._size["sought"] == "least"
        if self._is_stated_as_reciprocal():
            exact, unit, upwards = 1 / exact, f"/{unit}", not upwards
        digits = Decimal(f"{UNITS[unit].convert(exact, UNITS[self._exact_unit()]):.8g}")
        step = Decimal(1).scaleb(digits.adjusted() - 3)
        return f"{digits.quantize(step, ROUND_CEILING if upwards else ROUND_FLOOR):f}"

    def _chosen(self, design: CandidateEntry | None) -> str:
        """Words a candidate's size as its design file would have it."""
        if design is None:
            return "none"
        size = "none" if design["size"] is None else figure(design["size"])
        typed = design["states"].get(self._size["key"], size)
        if self._record["methods"] and design["size"] and self._size["stated_in"] != self._exact_unit():
            return f"{typed} ({self._quantity(design['size'], self._size['unit'], digits=3)})"
        return typed

    def _headings(self) -> list[str]:
        record = self._record
        by_method = (method["design"] for method in record["methods"].values() if "design" in method)
        values = (entry for design in (*record["designs"], *by_method) for entry in design["values"].items())
        units = {key: self._in_units(1, value["unit"])[1] for key, value in values}
        return [f"{heading}\n{units[key]}" if units.get(key) else heading for key, heading in record["shown"].items()]

    def _shown(self, design: CandidateEntry | None) -> list[str]:
        values = design["values"] if design else {}
        shown = {key: self._in_units(float(value["value"]), value["unit"]) for key, value in values.items()}
        return [_short(*shown[key]) if key in shown else "" for key in self._record["shown"]]

    def _in_units(self, value: float, unit: str) -> tuple[float, str]:
        """Converts a value. A diametral pitch is per inch in any system."""
        return (SYSTEMS["us"] if unit.startswith("/") else self._units).shown(value, unit)


def _short(value: float, unit: str) -> str:
    # Sixteenths of an inch have four decimals.
    return figure(round(value, 4 if unit == "in" else 3) + 0)


def _load_margin(outcome: Outcome | None) -> str:
    return "" if not outcome or outcome["load_margin"] is None else figure_at_most(outcome["load_margin"])


def _outcome(outcome: Outcome) -> str:
    if outcome["load_margin"] == 0:
        return f"{outcome['verdict'].upper()}, at any load."
    margin = _load_margin(outcome)
    return outcome["verdict"].upper() + (f", with a load margin of {margin}." if margin else ".")


def _other_stage(stage: OtherStage) -> str:
    percent = round(100 * ((stage["load_factor"] or 1) - 1), 1)
    change = f" Its load {'rises' if percent > 0 else 'falls'} by {abs(percent):g} %." if percent else ""
    return _outcome(stage) + change


def _not_passing(kind: str, outcomes: Mapping[str, Outcome]) -> Iterator[str]:
    for name, outcome in outcomes.items():
        if outcome["verdict"] != "pass":
            yield f"{kind} {name} {'fails' if outcome['verdict'] == 'fail' else 'is incomplete'}."
