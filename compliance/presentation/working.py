"""Writes one entry of the record as a hand calculation would: symbols, then numbers, then the result."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property, partial

from compliance.formulas import tree
from compliance.formulas.figures import DIGITS, figure, figure_at_most, quantity, report_figure, safety_figure
from compliance.formulas.notation import ATOM, PRODUCT, Notation, Typeset
from compliance.formulas.parser import parse
from compliance.formulas.simplifying import RECIPROCAL, with_reciprocals, without_zeros
from compliance.language.forms import NEIGHBOURS
from compliance.language.symbols import is_words
from compliance.presentation.conventions import Conventions, zero_references
from compliance.presentation.planetary import MESHES
from compliance.presentation.units import AS_RECORDED, Units
from compliance.record.builder import replaced_value, unreplaced
from compliance.record.registers import titled
from compliance.record_types import Argument, Lettering, Record, Scalar, ValueEntry, member_name
from compliance.value_ids import MethodId, ValueId

_AGGREGATE_SIGNS = {"sum": "Σ", "maximum": "max", "minimum": "min"}


@dataclass(frozen=True)
class Working:
    """The working of one value, in a notation. Every method returns text that is escaped where that is HTML.

    What is `generic` leaves the index off the member's own symbols, and so serves for all members. Templates also pass
    an input, an argument or a check as the entry, to the methods that read only the fields which it shares.
    """

    entry: ValueEntry
    notation: type[Notation]
    units: Units = AS_RECORDED
    # A report has these. Without them, as in the terminal, formulas are whole and numbers have five digits.
    conventions: Conventions | None = None
    # Whether all that is written is `generic`.
    for_all_members: bool = False

    @cached_property
    def formula(self) -> tree.Tree:
        """The formula as it is printed."""
        formula = self.as_printed(parse(self.entry.get("formula", "0")).tree)
        return formula.left if isinstance(formula, tree.Arithmetic) and self._is_fit_in_fine_unit() else formula

    def _is_fit_in_fine_unit(self) -> bool:
        """Tells whether a fit ends by turning µm into the record's mm, which is needless where µm are shown."""
        match parse(self.entry.get("formula", "0")).tree:
            case tree.Arithmetic("/", _, tree.Number(1000)) if "empirical" in self.entry:
                return self._length_unit(self.entry) == "um"
        return False

    def as_printed(self, part: tree.Tree) -> tree.Tree:
        """Leaves the terms that vanish out of a part of a formula, and puts it in the report's symbols."""
        if self.conventions is None:
            return part
        part = without_zeros(part, zero_references(self.entry, self.conventions.zeros))
        fitted, arguments = self.entry.get("empirical", {}), self.entry.get("arguments", {}).items()
        inverted = [name for name, read in arguments if self.is_reciprocal(read) and name not in fitted]
        return with_reciprocals(part, inverted)

    def vanishing_angles(self, entries: Iterable[ValueEntry]) -> list[ValueEntry]:
        """Lists the inputs of 0 on account of which terms are left out of these entries' formulas."""
        if self.conventions is None:
            return []
        values, zeros = self.conventions.values, self.conventions.zeros
        found, waiting = {}, list(entries)
        while waiting:
            entry = waiting.pop()
            for name in set(zero_references(entry, zeros)).intersection(parse(entry.get("formula", "0")).names):
                zero = values[entry["arguments"][name]["id"]]
                if zero["origin"] in ("input", "default"):
                    found[zero["symbol"]] = zero
                else:
                    waiting.append(zero)
        return [found[symbol] for symbol in sorted(found)]

    def is_reciprocal(self, named: Lettering) -> bool:
        """Tells whether a value goes by its reciprocal, as a module goes by the diametral pitch."""
        return self._letters(named).startswith(RECIPROCAL)

    def symbol(self, generic: bool = False) -> str:
        """Writes the value's symbol."""
        return self._symbol(self.entry, "" if generic else self.entry["index"])

    def result(self) -> str:
        """Writes the value with its unit. A safety is rounded down."""
        value, unit = self.entry["value"], self.entry["unit"]
        shown, recorded = self.plain_result(), self.unconverted(value, unit).text
        if self.entry.get("is_safety"):
            return shown
        # A fit gives its result in one unit only, so that comes first.
        is_fit = "empirical" in self.entry and not self._is_fit_in_fine_unit()
        if "rounded" in self.entry:
            exact = self.unconverted if is_fit else self.in_own_unit
            return f"{exact(self.entry['rounded']['from'], unit).text} ≈\N{NO-BREAK SPACE}{shown}"
        return f"{recorded} =\N{NO-BREAK SPACE}{shown}" if is_fit and shown != recorded else shown

    def plain_result(self) -> str:
        """Writes the value with its unit, as it is put into other formulas."""
        return self._value(self.entry).text

    def number(self) -> str:
        """Writes the value without its unit, for a column of a table."""
        if not isinstance(self.entry["value"], float):
            return self.result()
        return self.notation.figures(self._figures(self.entry)[0], "")

    def unit(self) -> str:
        """Writes the unit that goes with `number`."""
        return self.notation.unit(self._figures(self.entry)[1]) if isinstance(self.entry["value"], float) else ""

    def sentence(self, text: str) -> str:
        """Writes a sentence of the record, with the report's units beside its own."""
        return self.notation.words(self.units.annotated(text))

    def symbols(self, generic: bool = False) -> str:
        """Writes the formula in symbols, or nothing if it is a mere constant."""
        if aggregate := self.entry.get("aggregate"):
            terms = self.notation(lambda reference: self.symbol_of(reference, generic))
            sign = _AGGREGATE_SIGNS[aggregate["function"]]
            return sign + terms.listed((self.as_printed(parse(aggregate["of"]).tree),))
        formula = self.formula
        return self.in_symbols(formula, generic) if tree.names_in(formula) else ""

    def numbers(self) -> str:
        """Writes the formula with its numbers put in, or nothing if that would only repeat the result."""
        formula = self.formula
        return "" if isinstance(formula, tree.Name | tree.Number) else self.in_numbers(formula)

    def argument(self, reference: str) -> str:
        """Writes the symbol and the value of a name in the formula."""
        return self.notation.equated(self.symbol_of(reference).text, self.value_of(reference).text)

    def given(self) -> str:
        """Says why the value is overridden, and what its rule would have made of it."""
        reason = (self.entry["reason"] or "no reason given").rstrip(".")
        return f"Entered by the user ({self.notation.words(reason)}). {self.replaced()}"

    def replaced(self) -> str:
        """Says what the rule behind an override comes to, or why it has no value."""
        if replaced := replaced_value(self.entry):
            kind = {"table": "Table", "assumed": "Assumed"}.get(replaced["origin"], "Calculated")
            return f"{kind} value: {replace(self, entry=replaced).result()}."
        causes = [lack["cause"] for lack in missing["lacks"]] if (missing := unreplaced(self.entry)) else []
        # A cause starts by naming its value, which is needless for this one.
        own = re.compile(rf"{re.escape(self.entry['title'])}(?:, \w+)?(?: \([\w.]+\))?: ")
        causes = [cause[named.end() :] if (named := own.match(cause)) else cause for cause in causes]
        return self.sentence(" ".join(["The method gives no value.", *causes]))

    def shown(self, value: Scalar, unit: str, target: str | None = None) -> Typeset:
        """Writes a quantity in the report's units, or in the `target` unit."""
        if not isinstance(value, float):
            return self.unconverted(value, unit)
        return self.notation.quantity(*self._written(value, unit, target))

    def in_own_unit(self, value: Scalar, unit: str) -> Typeset:
        """Writes a quantity of the entry's own kind, in the unit that the entry is shown in."""
        return self.shown(value, unit, self._length_unit(self.entry))

    def unconverted(self, value: Scalar, unit: str) -> Typeset:
        """Writes a quantity in the unit that it has."""
        if isinstance(value, float):
            return self.notation.quantity(self._digits(value, unit), unit)
        return Typeset(self.notation.words(quantity(value, "")))

    def symbol_of(self, reference: str, generic: bool = False) -> Typeset:
        """Writes the symbol of a name in the formula, with a link to its derivation."""
        argument = self.entry["arguments"][reference.removeprefix(RECIPROCAL)]
        whose, index = reference.rpartition(".")[2], argument["index"]
        if (generic or self.for_all_members) and whose != argument["member"]:
            index = "mate" if whose == "mate" else ""
        if reference.partition(".")[0] in NEIGHBOURS:
            # The two meshes of a planetary stage have the same symbols.
            mesh = MethodId.parse(ValueId.parse(argument["id"]).stage).ruleset
            index = ",".join(filter(None, (index, mesh if mesh in MESHES else "")))
        symbol, binding = self._symbol(argument, index), ATOM
        if reference.startswith(RECIPROCAL):
            symbol = symbol.removeprefix(RECIPROCAL)
        elif self.is_reciprocal(argument):
            binding = PRODUCT
        return Typeset(self.notation.linked(symbol, argument["id"]) if "value" in argument else symbol, binding)

    def value_of(self, reference: str) -> Typeset:
        """Writes the value of a name in the formula, or its symbol if the record has no value for it."""
        argument = self.entry["arguments"][reference.removeprefix(RECIPROCAL)]
        if "value" not in argument:
            return self.symbol_of(reference)
        return self.reciprocal(argument) if reference.startswith(RECIPROCAL) else self._value(argument)

    def name_of(self, reference: str) -> str:
        """Names a choice in the formula: by its title in a report, and else by its symbol."""
        read = self.conventions and self.conventions.values.get(self.entry["arguments"][reference]["id"])
        if not read:
            return self.symbol_of(reference, generic=True).text
        is_of_another = read["member"] and read["member"] != self.entry["member"]
        return self.notation.words(titled(read) if is_of_another else read["title"])

    def reciprocal(self, named: ValueEntry | Argument) -> Typeset:
        """Writes the reciprocal of a value, in the report's units."""
        value, unit = self.units.shown(float(named["value"]), named["unit"])
        return self.notation.quantity(figure(1 / value), f"/{unit}" if unit else "")

    def in_symbols(self, part: tree.Tree, generic: bool = False) -> str:
        """Writes a part of a formula in symbols."""
        return self.notation(lambda reference: self.symbol_of(reference, generic)).write(part).text

    def in_numbers(self, part: tree.Tree) -> str:
        """Writes a part of a formula with its numbers put in."""

        def substituted(reference: str) -> Typeset:
            fitted = self.entry.get("empirical", {}).get(reference)
            if fitted and isinstance(fitted["value"], float):
                return self.notation.quantity(self._digits(fitted["value"], fitted["unit"]))
            return self.value_of(reference)

        return self.notation(substituted).write(part).text

    def _letters(self, named: Lettering) -> str:
        return named.get("us_symbol", named["symbol"]) if self.units.us_symbols else named["symbol"]

    def _symbol(self, named: Lettering, index: str) -> str:
        letters = self._letters(named)
        if is_words(letters):
            return self.notation.words(letters + (f" ({member_name(named)})" if index else ""))
        return self.notation.symbol(letters, index)

    def _value(self, named: ValueEntry | Argument) -> Typeset:
        if isinstance(named["value"], float):
            return self.notation.quantity(*self._figures(named))
        return self.unconverted(named["value"], "")

    def _figures(self, named: ValueEntry | Argument) -> tuple[str, str]:
        value = float(named["value"])
        if self.conventions and (named["symbol"], value) in self.conventions.safeties:
            return safety_figure(value), ""
        if named.get("is_safety"):
            return (safety_figure(value) if self.conventions else figure_at_most(value, DIGITS)), ""
        return self._written(value, named["unit"], self._length_unit(named))

    def _length_unit(self, named: ValueEntry | Argument) -> str | None:
        if self.conventions is None or named["unit"] != "mm":
            return None
        return self.conventions.length_units.get((named["symbol"], named["value"]))

    def _written(self, value: float, unit: str, target: str | None) -> tuple[str, str]:
        if self.conventions:
            return self.units.written(value, unit, target)
        value, unit = self.units.shown(value, unit)
        return figure(value), unit

    def _digits(self, value: float, unit: str) -> str:
        return report_figure(value, unit) if self.conventions else figure(value)


def workings(record: Record, notation: type[Notation], units: Units) -> Callable[[ValueEntry], Working]:
    """Gives the function that writes any entry of a record as its report does."""
    return partial(Working, notation=notation, units=units, conventions=Conventions.of(record, units))
