"""Tells the format of a file by its first bytes, and has it read."""

from compliance.importing.draft import Draft
from compliance.importing.kisssoft.records import is_kisssoft
from compliance.importing.source import Source


def drafts_from(source: Source, printout: Source | None = None) -> list[Draft]:
    """Reads a file into one design or more, or raises `InputError`."""
    if is_kisssoft(source.content):
        from compliance.importing.kisssoft.design import kisssoft_draft

        return [kisssoft_draft(source, printout)]
    from compliance.importing.rexs.designs import rexs_drafts

    return rexs_drafts(source)
