"""Reads the text of a design that has come in a request. It may name no file outside its own folder."""

from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath

from compliance.catalogue.rulesets import Catalogue
from compliance.design.loading import load_design
from compliance.design.logo import read_logo
from compliance.design.model import Design
from compliance.errors import UnplacedError
from compliance.parsing.decoded import Doubt
from compliance.parsing.documents import parse_document
from compliance.record_types import Logo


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
        return load_design(document, catalogue, fetch_logo=self._logo)

    def _logo(self, named: str, _: str) -> Logo | None:
        return read_logo(named, self._beside(named, self.folder)) if self.folder else None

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
