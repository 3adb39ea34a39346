"""A design for `init` to start a user from."""

from typing import Any

from pydantic import Field

from compliance.language.fields import Spec, Words


class Starter(Spec):
    """A starting design as a ruleset declares it."""

    title: Words
    # Those that it runs unless others are asked for. The first is the method of acceptance.
    methods: tuple[str, ...] = Field(min_length=1)
    # Enough for every method that covers it. What the chosen ones do not read is left out.
    design: dict[str, Any] = Field(min_length=1)
    # Options and given values, for a method and for those that extend it.
    settings: dict[str, dict[str, Any]] = {}
    # By ruleset and section: the keys that only a method which is or extends that ruleset needs.
    also: dict[Words, dict[Words, dict[Words, Any]]] = {}
