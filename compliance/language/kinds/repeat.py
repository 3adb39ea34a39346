"""The value that another rule takes when some of the values behind it are swapped for others.

The linker copies the rules in between, so the second pass is traced as fully as the first.
"""

from functools import cached_property

from pydantic import Field

from compliance.formulas.dimensions import expect
from compliance.formulas.expression import Expression
from compliance.formulas.tree import Name
from compliance.language.code_writer import CodeWriter
from compliance.language.fields import Identifier, Spec, Words
from compliance.language.kinds import KindDefaults
from compliance.language.kinds.formula import Formula
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope


class Repeat(Spec, KindDefaults):
    """The kind `repeat`."""

    of: Words
    swaps: dict[Words, Words] = Field(alias="with", min_length=1)
    # Added to the names of the copies, and to their titles.
    suffix: Identifier
    label: Words
    # The rules in between are copied from the rulesets that this one uses, too.
    through_used: bool = False
    # With this, a factor that a design gives holds in its copy, as do the values listed. Any other leaves it none.
    keeps_given: tuple[Identifier, ...] | None = None

    @cached_property
    def formula(self) -> Formula:
        """The formula that hands on the result of the copies."""
        return Formula(Expression(Name(self.of), self.of))

    def link(self, names: LinkScope) -> None:
        self.formula.link(names)
        for old, new in self.swaps.items():
            expect(names.bind(new).value_type, names.resolve(old).value_type)

    def derive(self, scope: Scope) -> Derivation:
        return self.formula.derive(scope)

    def compile(self, code: CodeWriter) -> str:
        return self.formula.compile(code)
