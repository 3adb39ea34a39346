"""What a ruleset says of the workbench's form, beyond the inputs that it is made from."""

from typing import Any

from pydantic import Field, model_validator

from compliance.language.fields import Spec, Words


class MainRow(Spec):
    """A line at the top of the form. Its keys say one thing in different ways, so only one of them stands there."""

    keys: tuple[Words, ...] = Field(min_length=1)
    # The forms in which it stands there, if not all.
    only: tuple[Words, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _keys_need_no_name(cls, data: Any) -> Any:
        data = data if isinstance(data, dict) else {"keys": data}
        return data | {"keys": [data["keys"]]} if isinstance(data.get("keys"), str) else data


class FormHints(Spec):
    """Which keys come first, what the folded groups are called, and which keys can be sized."""

    # By heading.
    first: dict[Words, tuple[MainRow, ...]] = {}
    # By the start of the keys, such as `<member>.tool`. Groups with one heading are joined, in this order.
    groups: dict[Words, Words] = {}
    # The forms in which a key has a field without being stated. In the others, rules read it only to refuse it.
    only: dict[Words, tuple[Words, ...]] = {}
    # The keys that make a starter the type that it is. They are not marked as examples.
    type_keys: tuple[Words, ...] = ()
    # The goal of the search that sizes each key.
    sizes: dict[Words, Words] = {}
