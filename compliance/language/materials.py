"""A named material, which stands for properties that a design would otherwise state one by one."""

from pydantic import ConfigDict, Field

from compliance.language.fields import CitationField, Spec, Words


class Properties(Spec):
    """Properties that hold only together, as a hardness and the strength that goes with it do."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Words] = Field(init=False)

    source: CitationField = {}

    @property
    def typed(self) -> dict[str, str]:
        """The text of each property, by its name."""
        return self.__pydantic_extra__


class Material(Spec):
    """A material as a ruleset declares it."""

    title: Words
    also: tuple[Words, ...] = ()
    # What a design cannot contradict.
    identity: dict[str, Words] = Field(alias="is", min_length=1)
    has: tuple[Properties, ...] = ()
    source: CitationField = Field(min_length=1)
    note: Words | None = None
