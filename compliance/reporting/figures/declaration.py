"""Declares a figure: what draws it, and which of a ruleset's values it reads."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal

from compliance.presentation.values import MethodValues
from compliance.reporting.figures.canvas import Drawing
from compliance.value_ids import EntryName

MEMBERS: tuple[Literal["pinion", "gear"], ...] = ("pinion", "gear")


@dataclass(frozen=True)
class Figure:
    """A figure that a ruleset can name, with the values that it and its caption in parts/figures.html read."""

    # None for a figure that is not drawn in its method's chapter.
    draw: Callable[[MethodValues], Drawing] | None
    # The ruleset must have these. For a design that leaves one without a value, the figure is left out.
    needs: tuple[str, ...] = ()
    # The ruleset must have these too, but the figure can do without their values.
    optional: tuple[str, ...] = ()
    # The ruleset has these only for some forms of design.
    of_some_forms: tuple[str, ...] = ()

    @property
    def reads(self) -> frozenset[str]:
        """The names of all the values that the figure may read."""
        return frozenset((*self.needs, *self.optional, *self.of_some_forms))


def of_member(member: str, names: Iterable[str]) -> tuple[str, ...]:
    """Gives the full names of one member's values."""
    return tuple(str(EntryName(name, member)) for name in names)


def of_both(*names: str) -> tuple[str, ...]:
    """Gives the full names of the pinion's values and the gear's."""
    return (*of_member("pinion", names), *of_member("gear", names))
