"""Reads the text of a design that has come in a request. It may name no file outside its own folder."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath

from compliance.catalogue.rulesets import Catalogue
from compliance.design.loading import load_design
from compliance.design.logo import read_logo
from compliance.design.model import Design
from compliance.errors import UnplacedError
from compliance.language.lists import ListSpec
from compliance.parsing.decoded import Doubt
from compliance.parsing.documents import parse_document
from compliance.record_types import Logo, StoredList


@dataclass(frozen=True)
class Source:
    """The text of a design, and where it belongs."""

    text: str
    name: str
    # None for an upload or a starter.
    folder: Path | None = None
    doubt: Doubt | None = None

    def design(self, catalogue: Catalogue) -> Design:
        """Reads the design, or raises `InputError` with all its faults."""
        document = replace(parse_document(self.text, self.name), doubt=self.doubt)
        return load_design(document, catalogue, fetch_logo=self._logo, fetch_list=self._list)

    def _logo(self, named: str, _: str) -> Logo | None:
        return read_logo(named, self._beside(named, self.folder)) if self.folder else None

    def _list(self, named: str, _: str, spec: ListSpec) -> StoredList:
        from compliance.batches.list_files import read_list_file

        if not self.folder:
            raise UnplacedError("names a file, and this design has no folder", "Drop that file on the page.")
        return read_list_file(named, self._beside(named, self.folder), spec)

    def stamps(self, names: Iterable[str]) -> list[tuple[int, int]]:
        """Gives the time and the size of files that it has read, which tell whether they have changed."""
        with suppress(OSError):
            found = ((self.folder / name).stat() for name in names if self.folder)
            return [(status.st_mtime_ns, status.st_size) for status in found]
        return []

    def _beside(self, named: str, folder: Path) -> str:
        """Returns the design's own path, once a file that it names is known to lie in its folder."""
        try:
            # Tested by its text first, since Windows would call on a server to resolve a path there.
            is_inside = not PureWindowsPath(named).anchor and (folder / named).resolve().is_relative_to(
                folder.resolve()
            )
        except (OSError, RuntimeError, ValueError):
            is_inside = False
        if not is_inside:
            raise UnplacedError("lies outside the design's folder", "Put a copy there, and name that.")
        return str(folder / "design")
