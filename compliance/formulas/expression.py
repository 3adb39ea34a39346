"""A formula as rules hold it: its text and tree, and what is worked out from those once."""

from dataclasses import dataclass
from functools import cached_property

from compliance.formulas import tree as trees
from compliance.formulas.arithmetic import Prepared, prepare


@dataclass(frozen=True)
class Expression:
    """A parsed formula or condition, or a part of one."""

    tree: trees.Tree
    # A part of a formula has none.
    text: str = ""

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The references whose values it needs."""
        return trees.names_in(self.tree)

    @cached_property
    def value(self) -> Prepared:
        """The function from its arguments to its value."""
        return prepare(self.tree)

    @cached_property
    def operands(self) -> tuple["Expression", ...]:
        """What `and`, `or` or `not` joins. Nothing for a single test."""
        match self.tree:
            case trees.Not(operand):
                return (Expression(operand),)
            case trees.Logic(_, operands):
                return tuple(map(Expression, operands))
        return ()

    @cached_property
    def test_count(self) -> int:
        """The number of single tests in it."""
        return sum(operand.test_count for operand in self.operands) or 1
