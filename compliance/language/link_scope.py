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
    own: ValueRef
    resolve: Callable[[str], ValueRef]
    tables: Mapping[str, Table]
    sources: Collection[str]
    refs: dict[str, ValueRef] = field(default_factory=dict)

    def bind(self, reference: str) -> ValueRef:
        if reference not in self.refs:
            self.refs[reference] = self.resolve(reference)
        return self.refs[reference]

    def bind_input(self, reference: str) -> None:
        if not self.bind(reference).key:
            raise UnplacedError(f"{reference} is not an input", "Name an input or an option here.")

    def type_of(self, part: tree.Tree) -> ValueType:
        for inner in tree.walk(part):
            if isinstance(inner, tree.Stated):
                self.bind_input(inner.reference)
        return infer(part, lambda reference: self.bind(reference).value_type)

    def condition(self, expression: Expression | None) -> None:
        if expression:
            expect(self.type_of(expression.tree), BoolType())

    def message(self, message: Message) -> None:
        for reference in message.names:
            self.bind(reference)

    def table(self, name: str) -> Table:
        if name not in self.tables:
            raise UnplacedError(f"there is no table {name}", suggest(name, self.tables))
        return self.tables[name]

    def cite(self, citation: Citation) -> None:
        for source in citation:
            if source not in self.sources and source != DESIGN:
                remedy = suggest(source, self.sources, "Declare it under `sources`.")
                raise UnplacedError(f"{source} is not a declared source", remedy)
