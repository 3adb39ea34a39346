"""Reads the design that the command line names, and saves it as it was encoded."""

import codecs
import hashlib
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from compliance.errors import InputError, UnplacedError
from compliance.parsing.decoded import Doubt
from compliance.parsing.encodings import with_encoding
from compliance.parsing.files import LARGEST_FILE, read_bounded, visible_text, with_plain_breaks
from compliance.saving import write_whole


class ChangedOnDisk(UnplacedError):
    """The file is no longer the one that the page started from."""


@dataclass(frozen=True)
class Version:
    """A design file as it stood at one time."""

    text: str
    # Empty for a file that does not exist.
    digest: str = ""
    encoding: str = "utf-8"
    line_break: str = "\n"
    doubt: Doubt | None = None

    @classmethod
    def of(cls, content: bytes, path: Path, encoding: str | None = None) -> "Version":
        """Decodes a file's bytes, or raises `InputError`."""
        found = with_encoding(content, path, encoding)
        text = visible_text(found.content.decode(found.encoding))
        is_unmarked = found.encoding == "utf-8-sig" and not content.startswith(codecs.BOM_UTF8)
        line_break = "\r\n" if "\r\n" in text else "\n"
        encoding = "utf-8" if is_unmarked else found.encoding
        return cls(with_plain_breaks(text), hashlib.sha256(content).hexdigest(), encoding, line_break, found.doubt)


@dataclass(frozen=True)
class DesignFile:
    """The one file that the workbench may write."""

    path: Path
    encoding: str | None = None

    def read(self) -> Version:
        """Reads the file as it is now, or raises `InputError`."""
        if not self.path.exists():
            return Version("")
        return Version.of(read_bounded(self.path, LARGEST_FILE), self.path, self.encoding)

    def save(self, text: str, digest: str) -> Version:
        """Writes the file whole. Raises `ChangedOnDisk` if it exists, and no longer has this digest."""

        def refuse_if_changed() -> None:
            if self.read().digest not in (digest, ""):
                raise ChangedOnDisk("was changed on disk", "Load it, or merge the changes.")

        content = self._encoded(text, self.read())
        write_whole(self.path, content, refuse_if_changed)
        return Version.of(content, self.path, self.encoding)

    def _encoded(self, text: str, before: Version) -> bytes:
        """Encodes a text as the file was, or as UTF-8 if it would not be read back the same."""
        written = text.replace("\n", before.line_break)
        with suppress(UnicodeEncodeError, InputError):
            content = written.encode(before.encoding)
            if Version.of(content, self.path, self.encoding).text == text:
                return content
        if before.doubt:
            cause = "has letters that would be read differently next time, since its code page was only guessed"
            raise UnplacedError(cause, "Remove them, or start again with --encoding. The draft is kept.")
        return written.encode("utf-8-sig")
