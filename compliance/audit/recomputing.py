"""Runs a stored record's design again, by its own rulesets or by today's."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, Literal

from compliance.catalogue.rulesets import Catalogue
from compliance.comparison.curves import add_curves
from compliance.comparison.methods import add_comparison
from compliance.design.loading import load_design
from compliance.design.model import Design
from compliance.language.folders import RulesetSource
from compliance.parsing.documents import Document, document_from, parse_document
from compliance.record.assembly import make_record
from compliance.record.builder import Entry

Record = Mapping[str, Any]
Standing = Literal["same", "differs", "not installed"]


def recomputed(record: Record) -> Entry:
    """With the same additions as the stored one."""
    studies = [add_comparison] * ("comparison" in record) + [add_curves] * ("created" in record)
    return make_record(_design(record, _own_catalogue(record)), *studies)


def with_margins(record: Record) -> Record:
    if "comparison" in record:
        return record
    return make_record(_design(record, _own_catalogue(record)), add_comparison)


def under_installed(record: Record, installed: Catalogue) -> Entry:
    """A ruleset that is not installed stays as the record has it."""
    others = (
        folder for folder in _own_catalogue(record).folders.values() if folder.manifest.id not in installed.folders
    )
    return make_record(_design(record, Catalogue([*installed.folders.values(), *others])), add_comparison)


def standings(record: Record, installed: Catalogue) -> dict[str, Standing]:
    def standing(key: str, files: Mapping[str, str]) -> Standing:
        if key not in installed.folders:
            return "not installed"
        return "same" if installed.texts(key) == files else "differs"

    return {key: standing(key, ruleset["files"]) for key, ruleset in record["rulesets"].items()}


def _own_catalogue(record: Record) -> Catalogue:
    rulesets = record["rulesets"].items()
    return _catalogue_of(tuple((key, tuple(each["files"].items()), bool(each["shipped"])) for key, each in rulesets))


@lru_cache(maxsize=2)
def _catalogue_of(rulesets: tuple[tuple[str, tuple[tuple[str, str], ...], bool], ...]) -> Catalogue:
    """One command may recompute a record several times, and reading its rulesets takes longest."""
    return Catalogue(RulesetSource.stored(key, dict(files), shipped) for key, files, shipped in rulesets)


def _design(record: Record, catalogue: Catalogue) -> Design:
    stored = record["design"]
    name, text = stored["file"], stored["text"]
    document: Document = (
        document_from(stored["data"], name, stored=True) if text is None else parse_document(text, name, stored=True)
    )
    design = load_design(document, catalogue, stored["methods"], fetch_logo=lambda *_: stored["logo"])
    # A record does not carry the rulesets that did not run.
    return replace(design, not_run=record["not_run"])
