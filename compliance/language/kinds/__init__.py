"""The kinds of rule: the ways in which a rule gets its value. Each is one module here."""

from collections.abc import Iterable
from typing import Protocol

from compliance.formulas.expression import Expression
from compliance.language.code_writer import CodeWriter
from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope


class Kind(Protocol):
    """What every kind of rule does."""

    def expressions(self) -> Iterable[Expression]:
        """Lists the formulas that are written in it, without those of its cases."""

    def tables(self) -> Iterable[str]:
        """Lists the tables that it reads, without those of its cases."""

    def link(self, names: LinkScope) -> None:
        """Binds every name used. Raises `UnplacedError` for an unknown name or a wrong dimension."""

    def derive(self, scope: Scope) -> Derivation:
        """Works out the value with its trace, or raises `NoValue` with the causes."""

    def compile(self, code: CodeWriter) -> str:
        """Writes code that gives the same value as `derive`, and returns the expression that holds it."""


class KindDefaults:
    """The part of `Kind` for one that has no formulas or no tables."""

    def expressions(self) -> Iterable[Expression]:
        return ()

    def tables(self) -> Iterable[str]:
        return ()
