"""Keeps the shipped rulesets, linked and compiled, in the user's cache folder. It saves half of a command's time.

Loading a store runs code. So only its owner may read or write it, and it is used only if the program, the libraries and
the text of every ruleset are those that it was made from. A user's rulesets never pass through it.
"""

import hashlib
import io
import os
import pickle
import stat
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Generic, TypeVar

import pydantic
from platformdirs import user_cache_path

from compliance.bundled import RULESETS, build
from compliance.errors import UnplacedError
from compliance.garbage import collection_paused
from compliance.saving import drafting
from compliance.units.table import Unit, unit_named

Key = TypeVar("Key")
Kept = TypeVar("Kept")

_OTHERS_MAY_USE = stat.S_IRWXG | stat.S_IRWXO


def cache_folder() -> Path:
    """Returns the folder of the stores. Each installation has its own, or two would keep replacing one another's."""
    installation = hashlib.sha256(os.fsencode(RULESETS) + sys.version.encode()).hexdigest()[:16]
    return user_cache_path("gear-compliance", appauthor=False) / installation


def load_or_store(
    name: str, make: Callable[[], Kept], folder: Path | None = None, rulesets: Path = RULESETS
) -> Kept | None:
    """Returns what `make` gives, from the store of this name if that is current.

    Returns None, without calling `make`, if no private store can be written.
    """
    try:
        store = (folder or cache_folder()) / name
    except RuntimeError:
        # The user has no home folder, as in some containers.
        return None
    if not store.is_absolute() or not _make_private_folder(store.parent):
        return None
    stamp = _stamp(rulesets)
    with suppress(OSError), collection_paused():
        content = memoryview(store.read_bytes())
        head, body = content[: len(stamp) + 4], content[len(stamp) + 4 :]
        if head == stamp + _checksum(body):
            kept: Kept = pickle.loads(body)
            return kept
    made = None
    # The draft is opened first, since only that tells whether the work can be kept.
    with suppress(UnplacedError), drafting(store) as draft:
        Path(draft.name).chmod(stat.S_IRUSR | stat.S_IWUSR)
        made = make()
        packed = pickled(made)
        # A ruleset that was edited meanwhile may or may not be in it.
        if _stamp(rulesets) == stamp:
            draft.write(stamp + _checksum(packed) + packed)
    return made


def pickled(item: object) -> bytes:
    """Pickles rulesets, or anything that holds parts of them."""
    file = io.BytesIO()
    _Pickler(file, pickle.HIGHEST_PROTOCOL).dump(item)
    return file.getvalue()


class Shelf(Generic[Key, Kept]):
    """Items that are unpickled one at a time, when first asked for, since a run needs few of them.

    An item keeps referring to the very objects in `shared`, and to the other items.
    """

    def __init__(self, items: Mapping[Key, Kept], shared: Iterable[object]) -> None:
        self._shared = list(shared)
        self._taken: dict[Key, Kept] = {}
        places: dict[int, object] = {id(part): place for place, part in enumerate(self._shared)}
        places |= {id(item): (key,) for key, item in reversed(list(items.items()))}
        self._packed: dict[Key, bytes] = {}
        for key, item in items.items():
            file = io.BytesIO()
            others = {known: place for known, place in places.items() if place != (key,)}
            _ReferringPickler(file, others).dump(item)
            self._packed[key] = file.getvalue()

    def get(self, key: Key) -> Kept | None:
        """Returns an item, or None if there is none under this key."""
        if key in self._packed and key not in self._taken:
            with collection_paused():
                self._taken[key] = _ReferringUnpickler(io.BytesIO(self._packed[key]), self._referred).load()
        return self._taken.get(key)

    def _referred(self, place: int | tuple[Key]) -> object:
        return self._shared[place] if isinstance(place, int) else self.get(place[0])


class PackedMapping(Mapping[Key, Kept]):
    """A mapping that stays pickled until it is read, for one that few runs need."""

    def __init__(self, items: Mapping[Key, Kept]) -> None:
        self._packed = pickled(dict(items))

    @cached_property
    def _items(self) -> dict[Key, Kept]:
        items: dict[Key, Kept] = pickle.loads(self._packed)
        return items

    def __getitem__(self, key: Key) -> Kept:
        return self._items[key]

    def __iter__(self) -> Iterator[Key]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)


def _make_private_folder(folder: Path) -> bool:
    """Makes the folder if need be, and tells whether it is this user's alone."""
    try:
        folder.mkdir(mode=stat.S_IRWXU, parents=True, exist_ok=True)
        status = folder.stat()
    except OSError:
        return False
    # Windows has no such modes. There the cache lies in the user's profile, which is private as a whole.
    return sys.platform == "win32" or (status.st_uid == os.getuid() and not status.st_mode & _OTHERS_MAY_USE)


def _checksum(body: bytes | memoryview) -> bytes:
    return zlib.crc32(body).to_bytes(4)


def _stamp(rulesets: Path) -> bytes:
    stamp = hashlib.sha256(f"{build()} {sys.version} {pydantic.VERSION}".encode())
    # This runs at the start of every command, and pathlib would take twice as long.
    paths = (os.path.join(folder, name) for folder, _, names in os.walk(rulesets) for name in names)  # noqa: PTH118
    for path in sorted(path for path in paths if path.endswith((".yaml", ".yml"))):
        content = b""
        if not path.rpartition(os.sep)[0].endswith(f"{os.sep}examples"):
            with open(path, "rb", buffering=0) as file:  # noqa: PTH123
                content = file.read()
        stamp.update(b"%b %d %b" % (os.fsencode(path), len(content), content))
    return stamp.digest()


class _Pickler(pickle.Pickler):
    def reducer_override(self, item: Any) -> Any:
        """Pickles units by name, so that they keep their identity, and leaves out cached properties."""
        if isinstance(item, Unit):
            return unit_named, (item.symbol,)
        if derived := _derived_attributes(item.__class__):
            kept = {name: value for name, value in vars(item).items() if name not in derived}
            state = item.__getstate__() | {"__dict__": kept} if isinstance(item, pydantic.BaseModel) else kept
            return object.__new__, (type(item),), state
        return NotImplemented


class _ReferringPickler(_Pickler):
    def __init__(self, file: io.BytesIO, places: Mapping[int, object]) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self._places = places

    def persistent_id(self, item: object) -> object:
        return self._places.get(id(item))


class _ReferringUnpickler(pickle.Unpickler):
    def __init__(self, file: io.BytesIO, referred: Callable[[Any], object]) -> None:
        super().__init__(file)
        self._referred = referred

    def persistent_load(self, place: Any) -> object:
        return self._referred(place)


@cache
def _derived_attributes(kind: type) -> frozenset[str]:
    members = (member for base in kind.__mro__ for member in vars(base).items())
    return frozenset(name for name, member in members if isinstance(member, cached_property))
