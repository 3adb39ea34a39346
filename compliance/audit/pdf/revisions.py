"""Tells whether a PDF has gained nothing but signatures since one of its revisions.

pyHanko judges this by a list of the changes that it expects, and signing programs make small ones that are not on it,
such as dating the field. Here the two revisions are compared instead, in all that a reader can show or extract.
"""

import io
from typing import Any

import pikepdf

from compliance.audit.pdf.signature_fields import annotations_of

# What signing adds to the catalogue or rewrites in it. None of it is drawn on a page.
_OF_SIGNING = {"/AcroForm", "/DSS", "/Extensions", "/Metadata", "/StructTreeRoot", "/Version"}
# Annotations are compared apart, and the rest is how an object is stored.
_NOT_COMPARED = {"/Annots", "/Length", "/Filter", "/DecodeParms"}
_CONTAINERS = (pikepdf.Array, pikepdf.Dictionary, pikepdf.Stream)


def only_signed_since(content: bytes, signed_length: int) -> bool:
    """Tells whether only signatures were added after the revision that ends at `signed_length`."""
    with (
        pikepdf.open(io.BytesIO(content[:signed_length]), attempt_recovery=False) as before,
        pikepdf.open(io.BytesIO(content), attempt_recovery=False) as now,
    ):
        form = now.Root.get("/AcroForm", pikepdf.Dictionary())
        if "/XFA" in form or form.get("/NeedAppearances"):
            return False
        old = {found.place: found.dictionary for found in annotations_of(before) if not found.awaits_signature}
        new = {found.place: found for found in annotations_of(now)}
        if not old.keys() <= new.keys() or not all(new[place].is_signature_field for place in new.keys() - old.keys()):
            return False
        keys = {*before.Root.keys(), *now.Root.keys()} - _OF_SIGNING
        pairs = [(before.Root.get(key), now.Root.get(key)) for key in keys]
        return _same([*pairs, *((annotation, new[place].dictionary) for place, annotation in old.items())])


def _same(pairs: list[tuple[Any, Any]]) -> bool:
    """Compares each pair of objects, with all that they lead to."""
    seen = set()
    while pairs:
        one, other = pairs.pop()
        if not (isinstance(one, _CONTAINERS) and isinstance(other, _CONTAINERS)):
            if one != other:
                return False
        elif not (one.is_indirect and (one.objgen, other.objgen) in seen):
            seen.add((one.objgen, other.objgen))
            parts, other_parts = _parts(one), _parts(other)
            if parts.keys() != other_parts.keys():
                return False
            pairs += ((part, other_parts[key]) for key, part in parts.items())
    return True


def _parts(container: Any) -> dict[object, Any]:
    if isinstance(container, pikepdf.Array):
        return dict(enumerate(list(container)))
    parts: dict[object, Any] = {key: part for key, part in container.items() if key not in _NOT_COMPARED}
    if container.get("/Type") == "/Sig":
        # A certifying signature points back at the catalogue.
        parts.pop("/Reference", None)
    if isinstance(container, pikepdf.Stream):
        parts["data"] = container.read_raw_bytes(), str(container.get("/Filter")), str(container.get("/DecodeParms"))
    return parts
