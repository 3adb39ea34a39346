"""Writes one entry of the record as a hand calculation would: symbols, then numbers, then the result."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from compliance.formulas import tree
from compliance.formulas.figures import DIGITS, figure, figure_at_most, quantity
from compliance.formulas.notation import Notation, Typeset
from compliance.formulas.parser import parse
from compliance.language.symbols import is_words
from compliance.presentation.units import AS_RECORDED, Units

Entry = Mapping[str, Any]


@dataclass(frozen=True)
class Working:
    """Every method returns text that is ready for its notation, so escaped where that is HTML.

    What is `generic` leaves the index off the member's own symbols, and so serves for all members.
    """

    entry: Entry
    notation: type[Notation]
    units: Units = AS_RECORDED

    def symbol(self, generic: bool = False) -> str:
        return self._symbol(self.entry, "" if generic else self.entry["index"])

    def result(self) -> str:
        value, unit = self.entry["value"], self.entry["unit"]
        if self.entry.get("is_safety"):
            return self.notation.quantity(figure_at_most(value, DIGITS)).text
        shown, recorded = self.shown(value, unit).text, self.unconverted(value, unit).text
        # A fit gives its result in one unit only, so that comes first.
        if "rounded" in self.entry:
            exact = self.unconverted if "empirical" in self.entry else self.shown
            return f"{exact(self.entry['rounded']['from'], unit).text} ≈\N{NO-BREAK SPACE}{shown}"
        return f"{recorded} =\N{NO-BREAK SPACE}{shown}" if "empirical" in self.entry and shown != recorded else shown

    def sentence(self, text: str) -> str:
        return self.notation.words(self.units.annotated(text))

    def symbols(self, generic: bool = False) -> str:
        """The formula, unless it is a mere constant."""
        formula = parse(self.entry.get("formula", "0"))
        return self.in_symbols(formula.tree, generic) if formula.names else ""

    def numbers(self) -> str:
        """The formula with its numbers put in, unless that would only repeat the result."""
        formula = parse(self.entry.get("formula", "0")).tree
        return "" if isinstance(formula, tree.Name | tree.Number) else self.in_numbers(formula)

    def argument(self, reference: str) -> str:
        return f"{self.symbol_of(reference).text} = {self.value_of(reference).text}"

    def given(self) -> str:
        reason = (self.entry["reason"] or "No reason given").rstrip(".")
        return f"{self.notation.words(reason)}. {self.replaced()}"

    def replaced(self) -> str:
        replaced = self.entry["replaced"]
        if "value" in replaced:
            return f"The rule gives {replace(self, entry=replaced).result()}."
        return self.sentence(" ".join(["The rule has no value.", *(lack["cause"] for lack in replaced["lacks"])]))

    def shown(self, value: float | str | bool, unit: str) -> Typeset:
        return self.unconverted(*self.units.shown(value, unit) if isinstance(value, float) else (value, unit))

    def unconverted(self, value: float | str | bool, unit: str) -> Typeset:
        if isinstance(value, float):
            return self.notation.quantity(figure(value), unit)
        return Typeset(self.notation.words(quantity(value, "")))

    def symbol_of(self, reference: str, generic: bool = False) -> Typeset:
        argument = self.entry["arguments"][reference]
        whose, index = reference.rpartition(".")[2], argument["index"]
        if generic and whose != argument["member"]:
            index = "mate" if whose == "mate" else ""
        symbol = self._symbol(argument, index)
        return Typeset(self.notation.linked(symbol, argument["id"]) if "value" in argument else symbol)

    def value_of(self, reference: str) -> Typeset:
        argument = self.entry["arguments"][reference]
        return self.shown(argument["value"], argument["unit"])

    def in_symbols(self, part: tree.Tree, generic: bool = False) -> str:
        return self.notation(lambda reference: self.symbol_of(reference, generic)).write(part).text

    def in_numbers(self, part: tree.Tree) -> str:
        def substituted(reference: str) -> Typeset:
            fitted = self.entry.get("empirical", {}).get(reference)
            return self.shown(fitted["value"], "") if fitted else self.value_of(reference)

        return self.notation(substituted).write(part).text

    def _symbol(self, named: Entry, index: str) -> str:
        if is_words(named["symbol"]):
            return self.notation.words(named["symbol"] + (f" ({named['member']})" if index else ""))
        return self.notation.symbol(named["symbol"], index)
