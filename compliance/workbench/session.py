"""What one run of the workbench holds: the rulesets, the named file, the latest draft and the slow job."""

import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from compliance.authoring.starters import starting_text
from compliance.catalogue.rulesets import open_catalogue
from compliance.errors import InputError
from compliance.workbench.design_file import DesignFile, Version
from compliance.workbench.drafts import Draft, DraftStore, KeptDraft
from compliance.workbench.entries import entries_of
from compliance.workbench.form import hints_of, is_design_data
from compliance.workbench.jobs import Jobs
from compliance.workbench.opening import Source


class Session:
    """The state of the server. Each request brings its own text, so two tabs never show each other's results."""

    def __init__(self, path: Path | None, kind: str, rules: Sequence[Path] = (), encoding: str | None = None) -> None:
        self.rules, self.catalogue = tuple(rules), open_catalogue(rules)
        self.file = DesignFile(path.absolute(), encoding) if path else None
        self.jobs = Jobs()
        # The engine's caches are not made for threads.
        self.lock = threading.RLock()
        # The versions of the named file that a page may have started from, by digest.
        self.versions: dict[str, Version] = {}
        self._kind, self._keeping, self._latest = kind, threading.Lock(), 0.0
        # The texts that were opened and can be opened again, and so need no keeping.
        self._unchanged: set[str] = set()
        identity = str(path.resolve()) if path else f"{Path.cwd()}\0{kind}"
        # By whether it is the named file's, so that a look at another design cannot displace that one's draft.
        self._stores = {True: DraftStore(identity), False: DraftStore(f"{identity}\0copy")}
        self.draft, self.digest = self.fresh()
        self.is_restored, self.keeps_drafts = False, True
        if (kept := self._kept(True) or self._kept(False)) and kept[0].text != self.draft.text:
            (self.draft, self.digest), self.is_restored = kept, True

    def _kept(self, of_named_file: bool) -> tuple[Draft, str] | None:
        if not (kept := self._stores[of_named_file].load()):
            return None
        self.versions.setdefault(kept.base.digest, kept.base)
        return kept.draft, kept.base.digest

    def named_draft(self) -> tuple[Draft, str]:
        """Returns the unsaved draft of the named file, or else the file, with the digest that it started from."""
        return self._kept(True) or self.fresh()

    def discard(self, draft: Draft) -> None:
        """Removes the stored copy of a draft that the user has given up."""
        self._stores[draft.is_named_file].keep(None)

    def fresh(self) -> tuple[Draft, str]:
        """Opens the named file as it is now, or else the starter. Returns it with the file's digest."""
        version = self.noted(self.file.read() if self.file else Version(""))
        if self.file and version.digest:
            return Draft(version.text, self.file.path.name, is_named_file=True), version.digest
        return self.starter(self._kind), ""

    def starter(self, kind: str) -> Draft:
        """Makes a new design. It is the named file's, if that is still to be written."""
        text = starting_text(self.catalogue, kind, ())
        stated = filter(is_design_data, entries_of(text, self.catalogue).values)
        examples = tuple(key for key in stated if key not in hints_of(self.catalogue).type_keys)
        draft = self.opened(Draft(text, f"{kind}.yaml", examples=examples))
        if self.file and not self.file.path.exists():
            return replace(draft, name=self.file.path.name, is_named_file=True)
        return draft

    def opened(self, draft: Draft) -> Draft:
        """Notes that a draft is as it came from a starter or an upload."""
        self._unchanged.add(draft.text)
        return draft

    def noted(self, version: Version) -> Version:
        """Remembers a version of the named file."""
        self.versions[version.digest] = version
        return version

    def source(self, draft: Draft) -> Source:
        """Gives a draft with all that it takes to read it."""
        if not (self.file and draft.is_named_file):
            return Source(draft.text, draft.name)
        base = self.versions.get(self.digest)
        return Source(draft.text, draft.name, self.file.path.parent, base.doubt if base else None)

    def is_saved(self, draft: Draft, digest: str) -> bool:
        """Tells whether a draft is what the named file held when it had this digest."""
        exists = self.file is not None and self.file.path.exists() and digest in self.versions
        return exists and draft.is_named_file and bool(digest) and self.versions[digest].text == draft.text

    def can_reopen(self, draft: Draft, digest: str) -> bool:
        """Tells whether nothing would be lost with a draft."""
        return self.is_saved(draft, digest) or draft.text in self._unchanged

    def has_changed(self, digest: str) -> bool:
        """Tells whether the named file can be read, and no longer has this digest."""
        with suppress(InputError):
            return self.file is not None and self.file.read().digest not in (digest, "")
        return False

    def keep(self, draft: Draft, digest: str, typed_at: float) -> None:
        """Makes a draft the one that a reload or the next run opens, unless a later one has overtaken it."""
        with self._keeping:
            if typed_at < self._latest or (draft, digest) == (self.draft, self.digest):
                return
            self.draft, self.digest, self._latest = draft, digest, typed_at
            if self.is_saved(draft, digest):
                self.discard(draft)
            elif draft.text not in self._unchanged:
                base = self.versions.get(digest, Version("", digest))
                self.keeps_drafts = self._stores[draft.is_named_file].keep(KeptDraft(draft, base.text, digest))

    def current(self) -> tuple[Draft, str]:
        """Returns what a page opens on: the latest draft, or the file as it is now if nothing is unsaved."""
        with self._keeping:
            if self.is_saved(self.draft, self.digest) and self.has_changed(self.digest):
                self.draft, self.digest = self.fresh()
            return self.draft, self.digest
