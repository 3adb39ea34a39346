"""The design as it stands on the page, and a copy of it that outlasts the server."""

import hashlib
import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from platformdirs import user_state_path
from pydantic import TypeAdapter, ValidationError

from compliance.errors import UnplacedError
from compliance.saving import write_whole
from compliance.workbench.design_file import Version


@dataclass(frozen=True)
class Draft:
    """A design's text, with what the page knows of it."""

    text: str
    # The name of its file, without a folder.
    name: str
    # Whether it is that of the file which the command line names. Any other leaves as a download.
    is_named_file: bool = False
    # The keys that still hold a starter's figures.
    examples: tuple[str, ...] = ()
    # Keys that have a field although they would not by themselves, such as an override that is about to be typed.
    shown: tuple[str, ...] = ()


@dataclass(frozen=True)
class KeptDraft:
    """A draft that is not saved, and the file as it was when the changes began."""

    draft: Draft
    text_on_disk: str
    digest_on_disk: str

    @property
    def base(self) -> Version:
        """The version that the changes were made to."""
        return Version(self.text_on_disk, self.digest_on_disk)


_AS_JSON = TypeAdapter(KeptDraft)


class DraftStore:
    """Keeps one draft in a folder that only the user can read."""

    def __init__(self, identity: str) -> None:
        name = f"{hashlib.sha256(os.fsencode(identity)).hexdigest()[:32]}.json"
        self._path: Path | None = None
        # Some containers have no home folder.
        with suppress(RuntimeError):
            self._path = user_state_path("gear-compliance", appauthor=False) / "drafts" / name

    def load(self) -> KeptDraft | None:
        """Returns the draft of an earlier run, if there is one that can be read."""
        with suppress(OSError, ValidationError):
            return _AS_JSON.validate_json(self._path.read_bytes()) if self._path else None
        return None

    def keep(self, kept: KeptDraft | None) -> bool:
        """Stores a draft, or for None removes the stored one. Tells whether that worked."""
        with suppress(OSError, UnplacedError, ValueError):
            if self._path and kept:
                self._path.parent.mkdir(0o700, parents=True, exist_ok=True)
                self._path.parent.chmod(0o700)
                write_whole(self._path, _AS_JSON.dump_json(kept))
            elif self._path:
                self._path.unlink(missing_ok=True)
            return self._path is not None
        return False
