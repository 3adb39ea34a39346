"""What a rule sees while it is linked: which names, tables and sources exist, and of what sort they are."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

from compliance.errors import UnplacedError, suggest
from compliance.formulas import tree
from compliance.formulas.dimensions import BoolType, ValueType, expect, infer
from compliance.formulas.expression import Expression
from compliance.language.fields import DESIGN, Message
from compliance.language.scope import ValueRef
from compliance.language.tables import Table
from compliance.record_types import Citation


@dataclass(frozen=True)
class LinkScope:
    """The linking of one entry. `refs` gathers what each of its names stands for."""

    own: ValueRef
    resolve: Callable[[str], ValueRef]
    tables: Mapping[str, Table]
    sources: Collection[str]
    refs: dict[str, ValueRef] = field(default_factory=dict)

    def bind(self, reference: str) -> ValueRef:
        """Resolves a name, and notes that the entry reads it."""
        if reference not in self.refs:
            self.refs[reference] = self.resolve(reference)
        return self.refs[reference]

    def bind_input(self, reference: str) -> None:
        """Binds a name that must be an input."""
        if not self.bind(reference).key:
            raise UnplacedError(f"{reference} is not an input", "Name an input or an option here.")

    def bind_list(self, reference: str) -> ValueRef:
        """Binds a name that must be an input which takes a list."""
        if not (ref := self.bind(reference)).columns:
            raise UnplacedError(f"{reference} is not a list", "Name an input that has `list`.")
        return ref

    def type_of(self, part: tree.Tree) -> ValueType:
        """Binds the names in a formula, and works out its type."""
        for inner in tree.walk(part):
            match inner:
                case tree.Stated(reference, given=False):
                    self.bind_input(reference)
                case tree.Stated(reference) if self.bind(reference).key:
                    raise UnplacedError(f"{reference} is an input, not a rule", f"Write stated({reference}).")
        return infer(part, lambda reference: self.bind(reference).value_type)

    def condition(self, expression: Expression | None) -> None:
        """Binds a formula that must be a condition, if there is one."""
        if expression:
            expect(self.type_of(expression.tree), BoolType())

    def message(self, message: Message) -> None:
        """Binds the values that a message shows."""
        for reference in message.names:
            self.bind(reference)

    def table(self, name: str) -> Table:
        """Finds a table by its name."""
        if name not in self.tables:
            raise UnplacedError(f"there is no table {name}", suggest(name, self.tables))
        return self.tables[name]

    def cite(self, citation: Citation) -> None:
        """Checks that the sources of a citation are declared."""
        for source in citation:
            if source not in self.sources and source != DESIGN:
                remedy = suggest(source, self.sources, "Declare it under `sources`.")
                raise UnplacedError(f"{source} is not a declared source", remedy)
