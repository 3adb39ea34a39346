"""Writes one entry of the record as a hand calculation would: symbols, then numbers, then the result."""

from dataclasses import dataclass, replace

from compliance.formulas import tree
from compliance.formulas.figures import DIGITS, figure, figure_at_most, quantity
from compliance.formulas.notation import Notation, Typeset
from compliance.formulas.parser import parse
from compliance.language.symbols import is_words
from compliance.presentation.units import AS_RECORDED, Units
from compliance.record.builder import replaced_value, unreplaced
from compliance.record_types import Lettering, Scalar, ValueEntry


@dataclass(frozen=True)
class Working:
    """The working of one value, in a notation. Every method returns text that is escaped where that is HTML.

    What is `generic` leaves the index off the member's own symbols, and so serves for all members. Templates also pass
    an input, an argument or a check as the entry, to the methods that read only the fields which it shares.
    """

    entry: ValueEntry
    notation: type[Notation]
    units: Units = AS_RECORDED

    def symbol(self, generic: bool = False) -> str:
        """Writes the value's symbol."""
        return self._symbol(self.entry, "" if generic else self.entry["index"])

    def result(self) -> str:
        """Writes the value with its unit. A safety is rounded down."""
        value, unit = self.entry["value"], self.entry["unit"]
        if self.entry.get("is_safety") and isinstance(value, float):
            return self.notation.quantity(figure_at_most(value, DIGITS)).text
        shown, recorded = self.shown(value, unit).text, self.unconverted(value, unit).text
        # A fit gives its result in one unit only, so that comes first.
        if "rounded" in self.entry:
            exact = self.unconverted if "empirical" in self.entry else self.shown
            return f"{exact(self.entry['rounded']['from'], unit).text} ≈\N{NO-BREAK SPACE}{shown}"
        return f"{recorded} =\N{NO-BREAK SPACE}{shown}" if "empirical" in self.entry and shown != recorded else shown

    def sentence(self, text: str) -> str:
        """Writes a sentence of the record, with the report's units beside its own."""
        return self.notation.words(self.units.annotated(text))

    def symbols(self, generic: bool = False) -> str:
        """Writes the formula in symbols, or nothing if it is a mere constant."""
        formula = parse(self.entry.get("formula", "0"))
        return self.in_symbols(formula.tree, generic) if formula.names else ""

    def numbers(self) -> str:
        """Writes the formula with its numbers put in, or nothing if that would only repeat the result."""
        formula = parse(self.entry.get("formula", "0")).tree
        return "" if isinstance(formula, tree.Name | tree.Number) else self.in_numbers(formula)

    def argument(self, reference: str) -> str:
        """Writes the symbol and the value of a name in the formula."""
        return f"{self.symbol_of(reference).text} = {self.value_of(reference).text}"

    def given(self) -> str:
        """Says why the value is given, and what its rule would have made of it."""
        reason = (self.entry["reason"] or "No reason given").rstrip(".")
        return f"{self.notation.words(reason)}. {self.replaced()}"

    def replaced(self) -> str:
        """Says what the rule behind a given value comes to, or why it has no value."""
        if replaced := replaced_value(self.entry):
            return f"The rule gives {replace(self, entry=replaced).result()}."
        causes = [lack["cause"] for lack in missing["lacks"]] if (missing := unreplaced(self.entry)) else []
        return self.sentence(" ".join(["The rule has no value.", *causes]))

    def shown(self, value: Scalar, unit: str) -> Typeset:
        """Writes a quantity in the report's units."""
        if isinstance(value, float):
            value, unit = self.units.shown(value, unit)
        return self.unconverted(value, unit)

    def unconverted(self, value: Scalar, unit: str) -> Typeset:
        """Writes a quantity in the unit that it has."""
        if isinstance(value, float):
            return self.notation.quantity(figure(value), unit)
        return Typeset(self.notation.words(quantity(value, "")))

    def symbol_of(self, reference: str, generic: bool = False) -> Typeset:
        """Writes the symbol of a name in the formula, with a link to its derivation."""
        argument = self.entry["arguments"][reference]
        whose, index = reference.rpartition(".")[2], argument["index"]
        if generic and whose != argument["member"]:
            index = "mate" if whose == "mate" else ""
        symbol = self._symbol(argument, index)
        return Typeset(self.notation.linked(symbol, argument["id"]) if "value" in argument else symbol)

    def value_of(self, reference: str) -> Typeset:
        """Writes the value of a name in the formula, or its symbol if the record has no value for it."""
        argument = self.entry["arguments"][reference]
        return self.shown(argument["value"], argument["unit"]) if "value" in argument else self.symbol_of(reference)

    def in_symbols(self, part: tree.Tree, generic: bool = False) -> str:
        """Writes a part of a formula in symbols."""
        return self.notation(lambda reference: self.symbol_of(reference, generic)).write(part).text

    def in_numbers(self, part: tree.Tree) -> str:
        """Writes a part of a formula with its numbers put in."""

        def substituted(reference: str) -> Typeset:
            fitted = self.entry.get("empirical", {}).get(reference)
            return self.shown(fitted["value"], "") if fitted else self.value_of(reference)

        return self.notation(substituted).write(part).text

    def _symbol(self, named: Lettering, index: str) -> str:
        if is_words(named["symbol"]):
            return self.notation.words(named["symbol"] + (f" ({named['member']})" if index else ""))
        return self.notation.symbol(named["symbol"], index)
