"""Tells the format of a file by its first bytes, and has it read."""

import re
from typing import Literal

from compliance.importing.draft import Draft
from compliance.importing.names import is_named_for_import
from compliance.importing.source import Source

Format = Literal["kisssoft", "printout", "rexs"]

_BYTE_ORDER_MARKS = b"\xff\xfe\xef\xbb\xbf"
_STARTS: dict[Format, re.Pattern[bytes]] = {
    "kisssoft": re.compile(rb"VERSION="),
    "printout": re.compile(rb"\{\\rtf"),
    "rexs": re.compile(rb"[<{]|PK"),
}
_MODEL = re.compile(rb'^PK|<model\b|\{\s*"model"\s*:')


def format_of(content: bytes) -> Format | None:
    """Tells what a file may be, in any encoding. Any XML, JSON or zip file may be a REXS model."""
    start = content[:4096].lstrip(_BYTE_ORDER_MARKS).replace(b"\0", b"").lstrip()
    return next((name for name, pattern in _STARTS.items() if pattern.match(start)), None)


def is_for_import(content: bytes, name: str) -> bool:
    """Tells another program's file from a design or a report, which may be XML or JSON too."""
    if is_named_for_import(name):
        return True
    start = content[:4096].replace(b"\0", b"")
    return (found := format_of(content)) is not None and (found != "rexs" or bool(_MODEL.search(start)))


def drafts_from(source: Source, printout: Source | None = None) -> list[Draft]:
    """Reads a file into one design or more, or raises `InputError`."""
    match format_of(source.content):
        case "kisssoft":
            from compliance.importing.kisssoft.design import kisssoft_draft

            return [kisssoft_draft(source, printout)]
        case "rexs" if printout:
            raise printout.refusal("a printout goes only with a KISSsoft file", "Type its figures under claimed.")
        case "rexs":
            from compliance.importing.rexs.designs import rexs_drafts

            return rexs_drafts(source)
        case "printout":
            remedy = "Import the calculation file (.Z12 or .Z14), and this as its printout."
            raise source.refusal("is a printout, which does not hold all inputs", remedy)
    cause = "is neither a KISSsoft file nor a REXS model" if source.content.strip() else "is empty"
    raise source.refusal(cause, "Name a .Z12 or .Z14 file, or a REXS model as XML, JSON or zip.")
