"""The ways in which a rule gets its value. Each verifies itself at link time, and derives and describes a value."""

from collections.abc import Callable
from typing import Protocol

from compliance.language.link_scope import LinkScope
from compliance.language.scope import Derivation, Scope


class Kind(Protocol):
    def link(self, names: LinkScope) -> None:
        """Binds every name used. Raises `UnplacedError` for an unknown name or a wrong dimension."""

    @property
    def derive(self) -> Callable[[Scope], Derivation]:
        """Raises `NoValue` where there is no value."""
