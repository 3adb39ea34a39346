"""What a rule sees while it is linked: which names, tables and sources exist, and of what sort they are."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

from compliance.errors import Fault, suggest
from compliance.formulas import tree
from compliance.formulas.dimensions import Sort, Truth, expect, infer
from compliance.formulas.expression import Expression
from compliance.language.fields import DESIGN, Citation, Message
from compliance.language.scope import Handle
from compliance.language.tables import Table


@dataclass(frozen=True)
class Names:
    own: Handle
    resolve: Callable[[str], Handle]
    tables: Mapping[str, Table]
    sources: Collection[str]
    handles: dict[str, Handle] = field(default_factory=dict)

    def bind(self, reference: str) -> Handle:
        if reference not in self.handles:
            self.handles[reference] = self.resolve(reference)
        return self.handles[reference]

    def bind_input(self, reference: str) -> None:
        if not self.bind(reference).key:
            raise Fault(f"{reference} is not an input", "Name an input or an option here.")

    def sort_of(self, part: tree.Tree) -> Sort:
        for inner in tree.walk(part):
            if isinstance(inner, tree.Stated):
                self.bind_input(inner.reference)
        return infer(part, lambda reference: self.bind(reference).sort)

    def condition(self, expression: Expression | None) -> None:
        if expression:
            expect(self.sort_of(expression.tree), Truth())

    def message(self, message: Message) -> None:
        for reference in message.names:
            self.bind(reference)

    def table(self, name: str) -> Table:
        if name not in self.tables:
            raise Fault(f"there is no table {name}", suggest(name, self.tables))
        return self.tables[name]

    def cite(self, citation: Citation) -> None:
        for source in citation:
            if source not in self.sources and source != DESIGN:
                remedy = suggest(source, self.sources, "Declare it under `sources`.")
                raise Fault(f"{source} is not a declared source", remedy)
