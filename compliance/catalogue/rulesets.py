"""Finds the rulesets that are at hand, and loads each when it is first asked for."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from compliance.bundled import RULESETS
from compliance.catalogue.store import PackedMapping, Shelf, load_or_store
from compliance.errors import InputError, Place, Problem, ProblemCollector, UnplacedError, suggest
from compliance.language.assemblies import Assembly, Position
from compliance.language.entries import Source
from compliance.language.folders import MANIFEST, FileId, RulesetSource
from compliance.language.forms import FIRST_STAGE, LATER_STAGE, STAGES, Form, LinkTarget, usual_form
from compliance.language.limits import MOST_RULESETS, refuse_more_than
from compliance.linking.linked import Ruleset
from compliance.linking.linker import link
from compliance.linking.merging import NAMESPACES, RulesetFile

# Pairs of a borrowed method and the one that stands in for it.
StandIns = tuple[tuple[str, str], ...]


class Catalogue:
    """The rulesets at hand, by id. Each is read and linked when it is first asked for."""

    def __init__(self, folders: Iterable[RulesetSource], base: "Catalogue | None" = None) -> None:
        """Checks how the rulesets refer to one another. Those of `base` come first, and are not linked again."""
        self.folders: dict[str, RulesetSource] = dict(base.folders) if base else {}
        self._base = base
        self._own_files: dict[str, dict[str, RulesetFile]] = {}
        self._needed: dict[str, list[str]] = {}
        self._assemblies: dict[tuple[str, ...], Mapping[str, Assembly]] = {}
        self._lineages: dict[str, list[str]] = {}
        self._listed: dict[str, list[FileId]] = {}
        self._linked: dict[tuple[str, str, str, StandIns], Ruleset] = {}
        self._shelf: Shelf[tuple[str, str, str, StandIns], Ruleset] = Shelf({}, ())
        problems = ProblemCollector()
        for folder in folders:
            with problems.at(folder.document.place()):
                self._add(folder)
        for folder in self.folders.values():
            for heading in ("extends", "uses", "borrows"):
                with problems.at(folder.document.place(heading)):
                    self._check_reference(folder, heading)
        problems.raise_any()
        self._refuse_cycles()

    @cached_property
    def methods(self) -> list[str]:
        """The ids of the rulesets that a design can name as methods."""
        return [key for key, folder in self.folders.items() if folder.manifest.kind == "method"]

    def limited_to(self, keys: Iterable[str]) -> "Catalogue":
        """Makes a catalogue of only these rulesets, which shares what this one has linked."""
        limited = Catalogue(self.folders[key] for key in keys)
        limited._base = self
        return limited

    def assemblies(self, keys: Iterable[str]) -> Mapping[str, Assembly]:
        """Gathers the assemblies that these rulesets declare, or any that they rest on."""
        if (asked := tuple(keys)) not in self._assemblies:
            declared = (self.folders[key].manifest.assemblies for key in self.with_all_needed(asked))
            self._assemblies[asked] = {name: assembly for by_name in declared for name, assembly in by_name.items()}
        return self._assemblies[asked]

    def running(self, keys: Iterable[str]) -> list[str]:
        """Keeps the ids of methods and searches, and replaces a library's by those that extend it."""
        runnable = [key for key, folder in self.folders.items() if folder.manifest.is_runnable]
        asked = set(keys)
        libraries = asked - set(runnable)
        return [key for key in runnable if key in asked or libraries.intersection(self.lineage(key))]

    def require_method(self, method: str) -> None:
        """Raises `UnplacedError` unless there is a method with this id."""
        if method not in self.methods:
            # A standard with another number is another standard, however like it looks.
            digits = re.sub(r"\D", "", method)
            is_mistyped = any(re.sub(r"\D", "", known) == digits for known in self.methods)
            remedy = suggest(method if is_mistyped else "", self.methods)
            raise UnplacedError(
                f"there is no method {method}", f"{remedy} Rulesets of your own are added with --rules."
            )

    def load(self, method: str, form: str = "", stage: str = "", stand_ins: StandIns = ()) -> Ruleset:
        """Links a ruleset for a form of design, by default the first that it covers, and perhaps as a stage."""
        if stand_ins and not self.borrowed_by([method]):
            stand_ins = ()
        if self._base and method in self._base.folders and not stand_ins:
            return self._base.load(method, form, stage)
        key = method, form, stage, stand_ins
        if key not in self._linked:
            self._linked[key] = self._shelf.get(key) or self._link(*key)
        return self._linked[key]

    def shelve(self) -> None:
        """Packs the rulesets that are linked, so that a run which loads the store unpacks only its own."""
        for of_ruleset in self._own_files.values():
            for name, file in of_ruleset.items():
                # Line numbers are needed only to link again.
                document = replace(file.document, lines=PackedMapping(file.document.lines))
                of_ruleset[name] = replace(file, document=document)
        files = [file.spec for of_ruleset in self._own_files.values() for file in of_ruleset.values()]
        entries = (entry for spec in files for heading in NAMESPACES for entry in getattr(spec, heading).values())
        self._shelf, self._linked = Shelf(self._linked, [*self.folders.values(), *entries]), {}

    def borrowed_by(self, keys: Iterable[str]) -> list[str]:
        """Lists the methods that these rulesets borrow, or any that they rest on."""
        manifests = (self.folders[key].manifest for key in self.with_all_needed(keys))
        return list(dict.fromkeys(borrowed for manifest in manifests for borrowed in manifest.borrows))

    def with_all_used(self, methods: Iterable[str]) -> set[str]:
        """Finds these methods and all that they use, but not what they only borrow."""
        found = set(methods)
        used = {used for method in found for key in self.lineage(method) for used in self.folders[key].manifest.uses}
        return found | self.with_all_used(used) if used else found

    def covers(self, method: str) -> Sequence[str]:
        """Lists the forms that a ruleset rates, the usual one first."""
        return _covers([self.folders[key] for key in self.lineage(method)], self.load(method).target.forms)

    def in_every_form(self, method: str) -> list[Ruleset]:
        """Links a ruleset for each form that it covers, the usual one first, then as each kind of stage and mesh."""
        forms = self.covers(method)
        files = (file for key in self.with_all_needed([method]) for file in self.own_files(key).values())
        has_stages = any(set(file.spec.only) & set(STAGES) for file in files)
        stages = ("", *STAGES) if has_stages and method in self.methods else ("",)
        return [*(self.load(method, form, stage) for stage in stages for form in forms), *self._in_each_mesh(method)]

    def _in_each_mesh(self, method: str) -> list[Ruleset]:
        assemblies = self.assemblies([method]) if self.folders[method].manifest.is_runnable else {}
        linked = []
        for key, assembly in assemblies.items():
            # A user's ruleset that was written for pairs is not at fault for a name that an assembly's rules have too.
            own = (owner for owner in self.with_all_needed([method]) if not self.folders[owner].shipped)
            only = [set(file.spec.only) for owner in own for file in self.own_files(owner).values()]
            is_for_pairs = bool(only) and all(names.isdisjoint((key, *assembly.meshes)) for names in only)
            for number, (name, mesh) in enumerate(() if is_for_pairs else assembly.meshes.items()):
                position = Position(LATER_STAGE if number else FIRST_STAGE, key, name)
                linked.append(self.load(method, mesh.form, str(position)))
        return [ruleset for ruleset in linked if not ruleset.uncovered]

    def declaring(self, method: str) -> list[Ruleset]:
        """Links a method for enough stages to have all its keys, which differ only in a train or an assembly."""
        parts = (file.spec for key in self.lineage(method) for file in self.own_files(key).values())
        stages = {stage for part in parts if part.inputs or part.options for stage in part.only if stage in STAGES}
        return [*(self.load(method, "", stage) for stage in ("", *sorted(stages))), *self._in_each_mesh(method)]

    def readers(self, key: str) -> list[Ruleset]:
        """Links, in every form, all that may read what a ruleset declares; or itself, if nothing rests on it."""
        self.own_files(key)
        found = [reader for reader in self.running(self.folders) if key in self.with_all_needed([reader])]
        return [ruleset for reader in found or [key] for ruleset in self.in_every_form(reader)]

    def _link(self, method: str, form: str, stage: str, stand_ins: StandIns) -> Ruleset:
        lineage = [self.folders[key] for key in self.lineage(method)]
        needed = (self.folders[key].manifest for key in self.with_all_needed([method]))
        forms = next((manifest.forms for manifest in needed if manifest.forms), {})
        covers = _covers(lineage, forms)
        if form != "" and (form not in forms or form == covers[0]):
            return self.load(method, "", stage, stand_ins)
        form = form or covers[0]
        used = {key: key for folder in lineage for key in folder.manifest.uses}
        used |= {key: dict(stand_ins).get(key, key) for folder in lineage for key in folder.manifest.borrows}
        uses = {written: self.load(key, form, stage, stand_ins) for written, key in used.items()}
        if form in covers:
            files = [self.own_files(owner)[name] for owner, name in self.files(method)]
            return link(lineage, files, uses, LinkTarget(forms, form, stage, self.assemblies([method])))
        # Its checks are those that it would make, so that each can say why it is not made.
        covered = ", ".join(forms[covered_form].title for covered_form in covers)
        why = f"This method does not cover {forms[form].title}. It covers {covered}."
        return replace(
            self.load(method, "", stage, stand_ins),
            uses=tuple(uses.values()),
            scope=(),
            figures=(),
            alternatives=(),
            provisional=(),
            uncovered=why,
        )

    def lineage(self, key: str) -> list[str]:
        """Lists a ruleset, after all that it extends."""
        if key not in self._lineages:
            ancestors = (ancestor for parent in self.folders[key].manifest.extends for ancestor in self.lineage(parent))
            self._lineages[key] = [*dict.fromkeys(ancestors), key]
        return self._lineages[key]

    def with_all_needed(self, keys: Iterable[str]) -> list[str]:
        """Lists these rulesets, each after all that it extends or uses."""
        needed: dict[str, None] = {}
        for key in keys:
            if key not in self._needed:
                manifest = self.folders[key].manifest
                self._needed[key] = [*self.with_all_needed([*manifest.extends, *manifest.reads]), key]
            needed |= dict.fromkeys(self._needed[key])
        return list(needed)

    def own_files(self, key: str) -> dict[str, RulesetFile]:
        """Reads a ruleset's own files, by name."""
        if self._base and key in self._base.folders:
            return self._base.own_files(key)
        if key not in self._own_files:
            folder, ancestors = self.folders[key], frozenset(self.lineage(key)[:-1])
            # The spec holds all that the document's data did, which would only make the store slower to load.
            self._own_files[key] = {
                name: RulesetFile(key, name, folder.manifest.title, spec, replace(document, data=None), ancestors)
                for name, (spec, document) in folder.parts().items()
            }
        return self._own_files[key]

    def sources(self, key: str) -> dict[str, Source]:
        """Gathers the works that a ruleset may cite: its own, and those of all that it extends."""
        files = (file for owner in self.lineage(key) for file in self.own_files(owner).values())
        return {name: source for file in files for name, source in file.spec.sources.items()}

    def texts(self, key: str) -> dict[str, str]:
        """Returns a ruleset's own files as they were read, which is all that it takes to load it again."""
        return {name: file.document.text or "" for name, file in self.own_files(key).items()}

    def _add(self, folder: RulesetSource) -> None:
        if other := self.folders.get(folder.manifest.id):
            cause = f"is taken by the ruleset in {other.path}"
            raise InputError(Problem(folder.document.place("id"), cause, "Choose another id, and use `extends`."))
        refuse_more_than(MOST_RULESETS, len(self.folders) + 1, "rulesets at hand")
        self.folders[folder.manifest.id] = folder

    def _check_reference(self, folder: RulesetSource, heading: str) -> None:
        known = list(self.folders) if heading == "extends" else self.methods
        for key in getattr(folder.manifest, heading):
            if key not in known:
                raise UnplacedError(
                    f"{key} is not a {'ruleset' if heading == 'extends' else 'method'}", suggest(key, known)
                )

    def _refuse_cycles(self) -> None:
        manifests = (folder.manifest for folder in self.folders.values())
        try:
            TopologicalSorter({manifest.id: (*manifest.extends, *manifest.reads) for manifest in manifests}).prepare()
        except CycleError as error:
            cycle = error.args[1][::-1]
            place, cause = self.folders[cycle[0]].document.place("id"), f"rests on itself: {' → '.join(cycle)}"
            raise InputError(Problem(place, cause, "Remove one `extends` or `uses`.")) from None

    def files(self, key: str) -> list[FileId]:
        """Lists a ruleset's files in the report's order: first the inherited ones that it does not place itself."""
        if key in self._listed:
            return self._listed[key]
        folder = self.folders[key]
        inherited = dict.fromkeys(file for parent in folder.manifest.extends for file in self.files(parent))
        listed = dict.fromkeys(folder.listed())
        for owner, name in listed:
            if owner != key and (owner, name) not in inherited:
                remedy = suggest(name, self.own_files(owner))
                raise InputError(Problem(folder.document.place("files"), f"{owner} has no file {name}", remedy))
        self._listed[key] = [*(file for file in inherited if file not in listed), *listed]
        return self._listed[key]


def _covers(lineage: Sequence[RulesetSource], forms: Mapping[str, Form]) -> Sequence[str]:
    for folder in reversed(lineage):
        if unknown := set(folder.manifest.covers) - set(forms):
            name = min(unknown)
            raise InputError(Problem(folder.document.place("covers"), f"{name} is not a form", suggest(name, forms)))
        if folder.manifest.covers:
            return folder.manifest.covers
    return [usual_form(forms)]


def _found(homes: Iterable[Path]) -> list[RulesetSource]:
    folders, problems = [], ProblemCollector()
    for home in homes:
        manifests = sorted(home.glob(MANIFEST)) or sorted(home.glob(f"[!.]*/{MANIFEST}"))
        if not manifests:
            problems.add(Place(str(home)), "holds no ruleset", f"Name a folder with a {MANIFEST}, or its parent.")
        for manifest in manifests:
            with problems.at(Place(str(manifest))):
                folders.append(RulesetSource.open(manifest.parent, shipped=False))
    problems.raise_any()
    return folders


def _shipped_folders() -> list[RulesetSource]:
    """Opens the shipped rulesets, in the order of their ids. They are grouped in folders by kind."""
    paths = sorted((manifest.parent for manifest in RULESETS.glob(f"*/[!.]*/{MANIFEST}")), key=lambda path: path.name)
    return [RulesetSource.open(path, shipped=True) for path in paths]


@cache
def _shipped() -> Catalogue:
    return load_or_store("linked", _all_shipped) or Catalogue(_shipped_folders())


def _all_shipped() -> Catalogue:
    catalogue = Catalogue(_shipped_folders())
    for key, folder in catalogue.folders.items():
        if folder.manifest.is_runnable:
            catalogue.load(key)
        else:
            catalogue.own_files(key)
    catalogue.shelve()
    return catalogue


def open_catalogue(user_folders: Iterable[Path] = ()) -> Catalogue:
    """Opens the shipped rulesets and the user's. The user's are read afresh, since they may have been edited."""
    folders = list(user_folders)
    return Catalogue(_found(folders), _shipped()) if folders else _shipped()
