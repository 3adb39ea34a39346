"""Runs a stored record's design again, by its own rulesets or by today's."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Literal

from compliance.catalogue.rulesets import Catalogue, open_catalogue
from compliance.comparison.curves import add_curves
from compliance.comparison.supplement import add_comparison
from compliance.design.lists import from_stored
from compliance.design.loading import load_design
from compliance.design.model import Design
from compliance.language.folders import RulesetSource
from compliance.parsing.documents import Document, document_from, parse_document
from compliance.record.assembly import Supplement, make_record
from compliance.record.sheets import add_sheets
from compliance.record_types import Record

Standing = Literal["same", "differs", "not installed"]


def recomputed(record: Record) -> Record:
    """Rates a record's design again by its own rulesets, with the supplements that the record has."""
    supplements: list[Supplement] = []
    if "comparison" in record:
        supplements.append(add_comparison)
    # Only the record of a report has a date, and only that has curves and sheets.
    if "created" in record:
        supplements += [add_curves, add_sheets]
    return make_record(_design(record, embedded_catalogue(record)), *supplements)


def with_margins(record: Record) -> Record:
    """Gives a record with its comparison, recomputing it if it has none."""
    if "comparison" in record:
        return record
    return make_record(_design(record, embedded_catalogue(record)), add_comparison)


def under_installed(record: Record, installed: Catalogue) -> Record:
    """Rates a record's design by the installed rulesets, and by its own where one is not installed."""
    others = (
        folder for folder in embedded_catalogue(record).folders.values() if folder.manifest.id not in installed.folders
    )
    return make_record(_design(record, Catalogue([*installed.folders.values(), *others])), add_comparison)


def standings(record: Record, installed: Catalogue) -> dict[str, Standing]:
    """Tells of each of a record's rulesets how it stands to the installed one."""

    def standing(key: str, files: Mapping[str, str]) -> Standing:
        if key not in installed.folders:
            return "not installed"
        return "same" if installed.texts(key) == files else "differs"

    return {key: standing(key, ruleset["files"]) for key, ruleset in record["rulesets"].items()}


def embedded_catalogue(record: Record) -> Catalogue:
    """Opens the rulesets that a record holds."""
    rulesets = record["rulesets"].items()
    return _catalogue_of(
        tuple((key, tuple(ruleset["files"].items()), bool(ruleset["shipped"])) for key, ruleset in rulesets)
    )


@lru_cache(maxsize=2)
def _catalogue_of(rulesets: tuple[tuple[str, tuple[tuple[str, str], ...], bool], ...]) -> Catalogue:
    """Opens stored rulesets, and keeps them, since one command may recompute a record several times."""
    installed = open_catalogue()
    # The same text links to the same rules, and linking takes longer than all the rest of verifying.
    if all(
        shipped and key in installed.folders and installed.texts(key) == dict(files) for key, files, shipped in rulesets
    ):
        return installed.limited_to(key for key, _, _ in rulesets)
    return Catalogue(RulesetSource.stored(key, dict(files), shipped) for key, files, shipped in rulesets)


def _design(record: Record, catalogue: Catalogue) -> Design:
    stored = record["design"]
    name, text = stored["file"], stored["text"]
    document: Document = (
        document_from(stored["data"], name, stored=True) if text is None else parse_document(text, name, stored=True)
    )
    design = load_design(
        document, catalogue, stored["methods"], lambda *_: stored["logo"], from_stored(stored.get("lists", {}))
    )
    # A record does not carry the rulesets that did not run.
    return replace(design, not_run=record["not_run"])
