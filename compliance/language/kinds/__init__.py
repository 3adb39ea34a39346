"""The ways in which a rule gets its value. Each verifies itself at link time, and derives and describes a value."""

from collections.abc import Callable
from typing import Protocol

from compliance.language.link_scope import Names
from compliance.language.scope import Derivation, Scope


class Kind(Protocol):
    def verify(self, names: Names) -> None:
        """Binds every name used. Raises `Fault` for an unknown name or a wrong dimension."""

    @property
    def derive(self) -> Callable[[Scope], Derivation]:
        """Raises `Lacking` where there is no value."""
