"""Keeps the shipped rulesets, checked and linked, beside the program's bytecode. It saves half of a command's time.

The file is trusted as far as that bytecode is, and no further: it is used only if the code, the libraries and the
text of every ruleset are those that it was made from. A user's rulesets never pass through it.
"""

import gc
import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache, cached_property
from importlib.util import cache_from_source
from pathlib import Path
from typing import Any, TypeVar

import pydantic

from compliance.bundled import RULESETS, build, files_in
from compliance.errors import UnplacedError
from compliance.saving import drafting
from compliance.units.table import Unit, unit_named

STORE = Path(cache_from_source(__file__)).with_suffix(".rulesets")

Kept = TypeVar("Kept")


def load_or_store(make: Callable[[], Kept], store: Path = STORE, rulesets: Path = RULESETS) -> Kept | None:
    """What `make` gives, from the store if that is current. None if there is no store, and none can be written."""
    stamp = _stamp(rulesets)
    with suppress(OSError):
        content = store.read_bytes()
        head, body = content[: 2 * len(stamp)], content[2 * len(stamp) :]
        if head == stamp + hashlib.sha256(body).digest():
            kept: Kept = _thawed(body)
            return kept
    made = None
    # The draft is opened first, since only that tells whether the work can be kept.
    with suppress(UnplacedError), drafting(store) as draft:
        made, file = make(), io.BytesIO()
        _Freezer(file, pickle.HIGHEST_PROTOCOL).dump(made)
        # A ruleset that was edited meanwhile may or may not be in it.
        if _stamp(rulesets) == stamp:
            draft.write(stamp + hashlib.sha256(file.getvalue()).digest() + file.getvalue())
    return made


def _stamp(rulesets: Path) -> bytes:
    stamp = hashlib.sha256(f"{build()} {sys.version} {pydantic.VERSION}".encode())
    for path in sorted(files_in(rulesets, ".yaml", ".yml")):
        content = b"" if path.parent.name == "examples" else path.read_bytes()
        stamp.update(b"%b %d %b" % (os.fsencode(path), len(content), content))
    return stamp.digest()


def _thawed(body: bytes) -> Any:
    # The collector would walk the new objects again and again, and find nothing.
    was_on = gc.isenabled()
    gc.disable()
    try:
        return pickle.loads(body)
    finally:
        if was_on:
            gc.enable()


class _Freezer(pickle.Pickler):
    def reducer_override(self, item: Any) -> Any:
        """Units keep their identity, and what an object has worked out for itself is left behind."""
        if isinstance(item, Unit):
            return unit_named, (item.symbol,)
        if derived := _derived_attributes(item.__class__):
            own = {name: value for name, value in vars(item).items() if name not in derived}
            state = item.__getstate__() | {"__dict__": own} if isinstance(item, pydantic.BaseModel) else own
            return object.__new__, (type(item),), state
        return NotImplemented


@cache
def _derived_attributes(kind: type) -> frozenset[str]:
    members = (member for base in kind.__mro__ for member in vars(base).items())
    return frozenset(name for name, member in members if isinstance(member, cached_property))
