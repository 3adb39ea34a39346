"""Holds a file that is to be imported, which may come from anyone."""

import hashlib
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Self

from compliance.errors import InputError, Place, Problem
from compliance.importing.draft import foreign_text
from compliance.parsing.files import read_bounded

# Also the limit of what a zip file may unpack to.
LARGEST_SOURCE = 30_000_000


@dataclass(frozen=True)
class Source:
    """The content of a file, and how messages name it."""

    file: str
    content: bytes

    @classmethod
    def read(cls, path: Path) -> Self:
        """Reads a file up to the limit."""
        return cls(str(path), read_bounded(path, LARGEST_SOURCE))

    @property
    def name(self) -> str:
        """Its name without the folder, which is all that a design tells of its place."""
        return foreign_text(PurePath(self.file).name)

    @property
    def stem(self) -> str:
        """Its name without its ending, which may be a double one such as .rexs.json."""
        return PurePath(self.name).stem.removesuffix(".rexs")

    @property
    def digest(self) -> str:
        """Its SHA-256."""
        return hashlib.sha256(self.content).hexdigest()

    def refusal(self, cause: str, remedy: str, line: int | None = None, key: str = "") -> InputError:
        """Makes the error that says why it cannot be imported."""
        return InputError(Problem(Place(self.file, line, key), cause, remedy))
