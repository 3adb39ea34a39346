"""Converts the record's values into the units that a report shows."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from compliance.formulas.figures import quantity, report_figure
from compliance.record_types import Scalar
from compliance.units.table import UNITS

# In mm^2: an area from which the number would have six digits.
_LARGE_AREA = 1e5
_NUMBER = r"(?<![\w.])(-?\d+(?:\.\d+)?(?:e-?\d+)?)"
_QUANTITY = re.compile(rf"{_NUMBER} (\S*[\w^])")
# Two numbers may share a unit, as in 8 to 16 mm.
_QUANTITIES = re.compile(rf"(?:{_NUMBER}( to | and | or ))?{_QUANTITY.pattern}")


@dataclass(frozen=True)
class Units:
    """A system of units for display. `swaps` has the unit to show for each unit of the record that it replaces."""

    swaps: Mapping[str, str] = field(default_factory=dict)
    # The unit for lengths that would otherwise be mostly zeros, and the length in mm under which it is used.
    fine: tuple[str, float] = ("mm", 0)
    # Whether values go by their symbols in AGMA's inch standards, where a ruleset names those.
    us_symbols: bool = False

    def shown(self, value: float, unit: str) -> tuple[float, str]:
        """Converts a value of the record, and gives it with the unit to show."""
        target = self.fine[0] if unit == "mm" and 0 < abs(value) < self.fine[1] else self.swaps.get(unit, unit)
        return UNITS[unit].convert(value, UNITS[target]), target

    def written(self, value: float, unit: str, target: str | None = None) -> tuple[str, str]:
        """Writes a value of the record as a report does, and gives it with its unit. `target` forces the unit."""
        if target is None:
            target = self.shown(value, unit)[1]
            if target == "mm^2" and abs(value) >= _LARGE_AREA:
                target = "m^2"
        return report_figure(UNITS[unit].convert(value, UNITS[target]), target), target

    def all_shown(self, value: float, unit: str) -> list[float]:
        """Converts a value of the record into each unit in which a report may show it."""
        others = {"mm": [self.fine[0]], "mm^2": ["m^2"]}.get(unit, [])
        shown = [UNITS[unit].convert(value, UNITS[target]) for target in (unit, self.swaps.get(unit, unit), *others)]
        # A module is shown as a diametral pitch.
        return [*shown, 1 / shown[1]] if self.us_symbols and unit == "mm" and value else shown

    def quantity(self, value: Scalar, unit: str, digits: int = 4) -> str:
        """Writes a value of the record in this system."""
        if not isinstance(value, float):
            return quantity(value, unit)
        value, unit = self.shown(value, unit)
        return quantity(value, unit.removeprefix("delta_"), digits)

    def converted(self, text: str) -> str:
        """Puts each quantity in a sentence of the record into this system's units."""

        def convert(match: re.Match[str]) -> str:
            first, between, number, unit = match.groups()
            if unit not in self.swaps:
                return match[0]
            before = self.quantity(float(first), unit) + between if first else ""
            return before + self.quantity(float(number), unit)

        return _QUANTITIES.sub(convert, text) if self.swaps else text

    def annotated(self, text: str) -> str:
        """Adds this system's units beside each quantity in a sentence of the record."""

        def both(match: re.Match[str]) -> str:
            if match[2] not in self.swaps:
                return match[0]
            return f"{match[0]} ({quantity(*self.shown(float(match[1]), match[2]), digits=4)})"

        return _QUANTITY.sub(both, text) if self.swaps else text


_US = {"mm": "in", "/mm": "/in", "mm^2": "in^2", "mm^3": "in^3", "mm^4": "in^4", "m/s": "ft/min", "degC": "degF"}
_US |= {"N": "lbf", "N/mm": "lbf/in", "N*m": "lbf*in", "kW": "hp", "MPa": "psi", "MPa^0.5": "psi^0.5"}
_US |= {"N/mm/um": "lbf/in/uin", "kg": "lbm", "kg/mm": "lbm/in", "kg/m^3": "lbm/in^3"}
_US |= {"/MPa": "/psi", "delta_K": "delta_degF"}

AS_RECORDED = Units()
SYSTEMS = {"si": Units(fine=("um", 0.1)), "us": Units(_US, ("uin", 0.0254), us_symbols=True)}
