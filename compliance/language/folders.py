"""Reads one ruleset's folder: its manifest, and the files that the manifest lists."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from compliance.errors import Place, ProblemCollector, suggest
from compliance.language.alternatives import Alternatives, Provisional
from compliance.language.assemblies import Assembly
from compliance.language.branch import Limit
from compliance.language.entries import Check, Conflict, Input, Load, Requirement, Role, Rule, Source
from compliance.language.fields import Identifier, Spec, Words, validated
from compliance.language.forms import Form
from compliance.language.limits import (
    LARGEST_FOLDER,
    LONGEST_NAME,
    MOST_FILES,
    MOST_FORMS,
    MOST_MEMBERS,
    refuse_more_than,
)
from compliance.language.materials import Material, MaterialNames
from compliance.language.search import Resizing, Search
from compliance.language.sheets import Row, SheetName, Validation
from compliance.language.starters import Starter
from compliance.language.synonyms import Synonyms
from compliance.language.tables import Table
from compliance.language.workbench import FormHints
from compliance.parsing.documents import Document, parse_document, read_document

MANIFEST = "ruleset.yaml"
EXAMPLES = "examples"

# A name may be bound to one member, as in T.gear.
_NAME = "[A-Za-z][A-Za-z0-9_]*"
EntryKey = Annotated[str, StringConstraints(pattern=rf"^{_NAME}(\.{_NAME})?$", max_length=LONGEST_NAME)]
# The id of a ruleset, and the name of a file in its folder.
FileId = tuple[str, str]


class FileSpec(Spec):
    """What any file of a ruleset may hold."""

    section: Words | None = None
    on_demand: bool = False
    # The forms or stages to which the file applies, and the values and criteria that those lack.
    only: tuple[Words, ...] = ()
    without: tuple[EntryKey, ...] = ()
    scope: tuple[Limit, ...] = ()
    # Drawings that the report is to make of its values. The report knows their names, and checks them.
    figures: tuple[Words, ...] = ()
    # The values that `check` prints below its table, by name and without their members.
    main_values: tuple[Identifier, ...] = ()
    # The rows of a report's front pages, by sheet and heading.
    sheets: dict[SheetName, dict[Words, tuple[Row, ...]]] = {}
    validation: Validation | None = None
    # For entries of `not_assessed`: the design keys of which one, if stated, has that assessed.
    to_assess: dict[Words, tuple[Words, ...]] = {}
    load: Load | None = None
    search: Search | None = None
    resizing: Resizing | None = None
    starters: dict[Words, Starter] = {}
    workbench: FormHints | None = None
    synonyms: Synonyms | None = None
    sources: dict[str, Source] = {}
    roles: dict[str, Role] = {}
    materials: dict[Words, Material] = {}
    material_names: MaterialNames | None = None
    # A design that names no methods, and has one of these kinds of material, does not run this one.
    not_default_for_kinds: tuple[Words, ...] = ()
    inputs: dict[EntryKey, Input] = {}
    options: dict[EntryKey, Input] = {}
    tables: dict[Identifier, Table] = {}
    rules: dict[EntryKey, Rule] = {}
    checks: dict[EntryKey, Check] = {}
    requirements: dict[EntryKey, Requirement] = {}
    advisories: dict[EntryKey, Requirement] = {}
    conflicts: dict[EntryKey, Conflict] = {}
    alternatives: dict[Identifier, Alternatives] = {}
    provisional: dict[Identifier, Provisional] = {}


class Manifest(FileSpec):
    """A ruleset's `ruleset.yaml`, which also names the ruleset and lists its other files."""

    format: Literal["1"]
    id: str = Field(pattern=r"^[a-z][a-z0-9]*(-[a-z0-9]+)*$")
    title: Words
    summary: Words | None = None
    kind: Literal["method", "library", "materials", "sizing"] = "method"
    # Runs when a design names no methods.
    default: bool = False
    # It also runs in a design that states one of these keys: with this word, or with `any` value.
    runs_with: dict[Words, Words] = {}
    uses: tuple[str, ...] = ()
    # Like `uses`, but a method of the design that extends one stands in for it, and it decides only if it is chosen.
    borrows: tuple[str, ...] = ()
    # In a train: the rules of used rulesets, as `id.name`, whose readers get one of its own values instead.
    supplies: dict[Words, Identifier] = {}
    extends: tuple[str, ...] = ()
    # Each member, and the index that its symbols carry.
    members: dict[Identifier, Words] = Field({}, max_length=MOST_MEMBERS)
    forms: dict[Words, Form] = Field({}, max_length=MOST_FORMS)
    assemblies: dict[Identifier, Assembly] = Field({}, max_length=MOST_FORMS)
    # The forms that it rates. Without this, only the usual one.
    covers: tuple[Words, ...] = Field((), max_length=MOST_FORMS)
    not_assessed: tuple[Words, ...] = ()
    files: tuple[str, ...] = Field((), max_length=MOST_FILES)

    @property
    def reads(self) -> tuple[str, ...]:
        """The ids of the methods whose values it reads."""
        return (*self.uses, *self.borrows)

    @property
    def is_runnable(self) -> bool:
        """Whether the ruleset runs by itself, as a method or a search does."""
        return self.kind in ("method", "sizing")


@dataclass(frozen=True)
class RulesetSource:
    """A ruleset's files, on the disk or in a record. Only the manifest is read at first."""

    path: Path
    manifest: Manifest
    document: Document
    shipped: bool
    # Its files by name, if it comes out of a record and not from the disk.
    texts: Mapping[str, str] | None = None

    @classmethod
    def stored(cls, key: str, texts: Mapping[str, str], shipped: bool) -> "RulesetSource":
        """Opens a ruleset from the texts that a record holds."""
        document = parse_document(texts.get(MANIFEST, ""), f"{key}/{MANIFEST}", stored=True)
        return cls(Path(key), validated(Manifest, document), document, shipped, texts)

    @classmethod
    def open(cls, path: Path, shipped: bool) -> "RulesetSource":
        """Opens a ruleset's folder."""
        if not shipped:
            _refuse_strange_files(path)
        document = read_document(path / MANIFEST)
        return cls(path, validated(Manifest, document), document, shipped)

    def listed(self) -> list[FileId]:
        """Lists the ruleset's own files, and those of others that it places among them as `id/name`."""
        files = []
        for name in (MANIFEST, *self.manifest.files):
            owner, _, rest = name.partition("/")
            files.append((owner, rest) if owner in self.manifest.extends else (self.manifest.id, name))
        return files

    def parts(self) -> dict[str, tuple[FileSpec, Document]]:
        """Reads and validates the ruleset's own files, and gives them by name."""
        problems = ProblemCollector()
        present = self._rule_files()
        for name in sorted(set(present) - set(self.manifest.files)):
            problems.add(self.document.place("files"), f"{name} is in the folder but not listed", "List or remove it.")
        parts: dict[str, tuple[FileSpec, Document]] = {MANIFEST: (self.manifest, self.document)}
        for index, (owner, name) in enumerate(self.listed()[1:]):
            if owner != self.manifest.id:
                continue
            place = self.document.place("files", index)
            if name not in present:
                problems.add(place, f"{name} is not in the folder", suggest(name, present))
                continue
            with problems.at(place):
                document = self._read(name)
                parts[name] = (validated(FileSpec, document), document)
        problems.raise_any()
        return parts

    def example_files(self) -> list[Path]:
        """Lists the files of worked examples. A stored ruleset has none."""
        return sorted(_yaml_files(self.path / EXAMPLES, "*.y*ml")) if self.texts is None else []

    def _read(self, name: str) -> Document:
        path = self.path / name
        return read_document(path) if self.texts is None else parse_document(self.texts[name], str(path), stored=True)

    def _rule_files(self) -> list[str]:
        names = self.texts or (path.relative_to(self.path).as_posix() for path in _yaml_files(self.path))
        return [name for name in names if name != MANIFEST and not name.startswith(f"{EXAMPLES}/")]


def _yaml_files(folder: Path, pattern: str = "**/*.y*ml") -> Iterator[Path]:
    """Finds the YAML files bar hidden ones, such as the ._ files that macOS leaves on a share."""
    found = folder.glob(pattern)
    return (path for path in found if not any(part.startswith(".") for part in path.relative_to(folder).parts))


def _refuse_strange_files(folder: Path) -> None:
    """Refuses links out of the folder, devices and pipes, and a folder that is too large."""
    problems, size, home = ProblemCollector(), 0, folder.resolve()
    paths = list(islice(_yaml_files(folder), MOST_FILES + 1))
    # The search above does not enter a linked folder.
    for path in dict.fromkeys((*paths, *_yaml_files(folder / EXAMPLES, "*.y*ml"))):
        if not path.is_file() or not path.resolve().is_relative_to(home):
            problems.add(Place(str(path)), "is not a plain file inside its ruleset's folder", "Put a copy there.")
        else:
            size += path.stat().st_size
    with problems.at(Place(str(folder))):
        refuse_more_than(MOST_FILES, len(paths), "files")
        refuse_more_than(LARGEST_FOLDER, size, "bytes")
    problems.raise_any()
