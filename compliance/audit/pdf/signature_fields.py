"""Reads what lies over a PDF's pages, and tells signatures and their empty fields from anything else."""

import io
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pikepdf

# For each role, the index of its page and the corners of its box.
Boxes = Mapping[str, Sequence[float]]

# How far, in points, a signature that was placed by hand may stray from its box.
_LEEWAY = 15
_DEEPEST = 4
_PAINTING = "Tj TJ ' \" S s f F f* B B* b b* sh BI ID EI"


@dataclass(frozen=True)
class Annotation:
    """Something that lies over a page, such as a link, a comment or a field."""

    page: int
    # Its position among the page's annotations.
    index: int
    # Itself, and then the fields above it. Some programs keep a widget and its field in one dictionary, and some apart.
    lineage: Sequence[pikepdf.Object]

    @property
    def dictionary(self) -> pikepdf.Object:
        """The annotation's own dictionary."""
        return self.lineage[0]

    @property
    def rectangle(self) -> pikepdf.Rectangle:
        """The area that the annotation covers."""
        return pikepdf.Rectangle(pikepdf.Array(self.dictionary["/Rect"]))

    @property
    def field_name(self) -> str:
        """The full name of the annotation's field."""
        return ".".join(str(field["/T"]) for field in reversed(self.lineage) if "/T" in field)

    @property
    def is_signature_field(self) -> bool:
        """Whether the annotation shows a signature field, signed or not."""
        return bool(self.dictionary.get("/Subtype") == "/Widget" and self.inherited("/FT") == "/Sig")

    @property
    def awaits_signature(self) -> bool:
        """Whether the annotation shows an empty signature field."""
        return self.is_signature_field and self.inherited("/V") is None

    @property
    def place(self) -> tuple[int, int]:
        """The annotation's page, and its position among that page's annotations."""
        return self.page, self.index

    def inherited(self, key: str) -> Any:
        """Looks a key up in the annotation, and then in the fields above it."""
        return next((field[key] for field in self.lineage if key in field), None)

    def role(self, boxes: Boxes) -> str | None:
        """Finds the role in whose box the annotation lies."""
        rectangle = self.rectangle
        off_centre = {
            role: abs(left + right - rectangle.llx - rectangle.urx)
            for role, (page, left, bottom, right, top) in boxes.items()
            if page == self.page
            and rectangle <= pikepdf.Rectangle(left - _LEEWAY, bottom - _LEEWAY, right + _LEEWAY, top + _LEEWAY)
        }
        return min(off_centre, key=off_centre.__getitem__) if off_centre and rectangle.width else None


def overlay_faults(pdf: pikepdf.Pdf, boxes: Boxes, signed: Sequence[str]) -> Iterator[str]:
    """Words all that lies over a page and should not. `signed` names the fields that are signed or stamped."""
    for annotation in annotations_of(pdf):
        if _is_plain_link(annotation.dictionary):
            continue
        has_value = annotation.inherited("/V") is not None
        is_sound = annotation.field_name in signed if has_value else _is_blank(annotation.dictionary)
        if not (annotation.is_signature_field and is_sound):
            yield f"Page {annotation.page + 1} has a comment, stamp or field laid over it."
        elif has_value and annotation.rectangle.width and not annotation.role(boxes):
            yield f"Page {annotation.page + 1} has a signature outside the boxes, where it may hide text."


def roles_by_field(content: bytes, boxes: Boxes) -> dict[str, str]:
    """Gives, for each signature field that stands in a role's box, that role."""
    with pikepdf.open(io.BytesIO(content)) as pdf:
        fields = (annotation for annotation in annotations_of(pdf) if annotation.is_signature_field)
        return {field.field_name: role for field in fields if (role := field.role(boxes))}


def annotations_of(pdf: pikepdf.Pdf) -> Iterator[Annotation]:
    """Yields the annotations of all pages."""
    lineages = _field_lineages(pdf)
    for number, page in enumerate(pdf.pages):
        for index, annotation in enumerate(list(page.obj.get("/Annots", pikepdf.Array()))):
            yield Annotation(number, index, lineages.get(annotation.objgen, [annotation]))


def _field_lineages(pdf: pikepdf.Pdf) -> dict[tuple[int, int], list[pikepdf.Object]]:
    """Walks the form from the top, since not every program points a widget back at its field."""
    lineages: dict[tuple[int, int], list[pikepdf.Object]] = {}
    form = pdf.Root.get("/AcroForm", pikepdf.Dictionary())
    waiting = [[field] for field in list(form.get("/Fields", pikepdf.Array()))]
    while waiting:
        field, *_ = lineage = waiting.pop()
        if field.is_indirect and field.objgen not in lineages:
            lineages[field.objgen] = lineage
            waiting += ([kid, *lineage] for kid in list(field.get("/Kids", pikepdf.Array())))
    return lineages


def _is_blank(widget: pikepdf.Object) -> bool:
    """Tells whether an empty field draws nothing. One that draws could pass for a signature, or hide text."""
    if set(widget.get("/MK", pikepdf.Dictionary()).keys()) - {"/R"}:
        return False
    return not any(_paints(appearance) for _, appearance in widget.get("/AP", pikepdf.Dictionary()).items())


def _paints(drawing: pikepdf.Object, depth: int = 0) -> bool:
    if depth > _DEEPEST or not isinstance(drawing, pikepdf.Stream) or drawing.get("/Subtype") == "/Image":
        return True
    inner = drawing.get("/Resources", pikepdf.Dictionary()).get("/XObject", pikepdf.Dictionary())
    operations = pikepdf.parse_content_stream(drawing, _PAINTING)
    return bool(operations) or any(_paints(form, depth + 1) for _, form in inner.items())


def _is_plain_link(annotation: pikepdf.Object) -> bool:
    """Tells whether an annotation is a link without a border. A thick white border hides text."""
    widths = []
    if "/BS" in annotation:
        widths.append(annotation["/BS"].get("/W"))
    if "/Border" in annotation:
        widths.append(annotation["/Border"][2])
    return annotation.get("/Subtype") == "/Link" and "/AP" not in annotation and widths in ([0], [0, 0])
