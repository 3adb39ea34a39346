"""Reads a model from XML as a stream, so that large arrays take no memory."""

from xml.parsers import expat

from compliance.importing.rexs import limits
from compliance.importing.rexs.assembling import EXPORT_AGAIN, Assembler, decoded_array
from compliance.importing.rexs.model import Attribute, Component

_CHUNK = 250_000
_LONGEST_VALUE = 2000
_MOST_UNKNOWN_ELEMENTS = 200_000
# What an element is, by what its parent is and its own name. Anything else is passed over, with its content.
_PARTS = {
    ("", "model"): "model",
    ("model", "relations"): "relations",
    ("relations", "relation"): "relation",
    ("relation", "ref"): "ref",
    ("model", "components"): "components",
    ("components", "component"): "component",
    ("model", "load_spectrum"): "spectrum",
    ("spectrum", "load_case"): "case",
    ("case", "component"): "component",
    ("component", "attribute"): "attribute",
    ("attribute", "array"): "array",
    ("array", "c"): "item",
}
_KNOWN = {name for _, name in _PARTS} | {"r", "matrix", "array_of_arrays", "accumulation"}
_CUT = {
    expat.errors.codes[message]
    for message in (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN)
}


def read_xml(text: str, assembler: Assembler) -> None:
    """Passes the parts of a model to the assembler."""
    content = text.lstrip()
    _Reader(assembler, text.count("\n", 0, len(text) - len(content))).read(content)


class _Reader:
    def __init__(self, assembler: Assembler, lines_before: int) -> None:
        self._assembler, self._lines_before = assembler, lines_before
        # The text is decoded already, whatever its declaration says.
        self._parser = expat.ParserCreate("utf-8", intern=None)
        self._parser.buffer_text = True
        self._parser.StartDoctypeDeclHandler = self._refuse_doctype
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start, self._end
        self._open = [""]
        self._unknown = 0
        self._roles: dict[str, int] | None = None
        self._component = Component(0, "", "")
        self._attribute: dict[str, str] = {}
        self._code: str | None = None
        self._items: list[str] | None = None
        self._text = ""

    def read(self, text: str) -> None:
        passed = 0
        try:
            for start in range(0, len(text), _CHUNK):
                chunk = text[start : start + _CHUNK].encode(errors="replace")
                self._parser.Parse(chunk, False)
                passed += len(chunk)
                # The parser holds a whole tag at once, and one with millions of attributes would fill the memory.
                self._assembler.limit(passed - self._parser.CurrentByteIndex, limits.LONGEST_TAG, "bytes in one tag")
            self._parser.Parse(b"", True)
        except expat.ExpatError as error:
            cause = (
                "is cut short"
                if error.code in _CUT
                else f"is damaged: its XML has an error, {expat.ErrorString(error.code)}"
            )
            raise self._assembler.source.refusal(cause, EXPORT_AGAIN, error.lineno + self._lines_before) from None

    def _refuse_doctype(self, *_: object) -> None:
        cause = "has a DOCTYPE, which no REXS model needs and which could read other files"
        line = self._parser.CurrentLineNumber + self._lines_before
        raise self._assembler.source.refusal(cause, "Remove it, or have the model exported again.", line)

    def _start(self, name: str, fields: dict[str, str]) -> None:
        parent = self._open[-1]
        part = _PARTS.get((parent, name), "other")
        self._open.append(part)
        if part == "item":
            self._text = ""
        elif part != "other":
            self._assembler.line = self._parser.CurrentLineNumber + self._lines_before
            self._enter(part, parent, fields)
        elif not parent:
            raise self._assembler.source.refusal("is XML, but no REXS model", "Check that this is the right file.")
        elif name not in _KNOWN or len(self._open) > limits.DEEPEST_NESTING:
            self._assembler.line = self._parser.CurrentLineNumber + self._lines_before
            self._unknown += 1
            self._assembler.limit(self._unknown, _MOST_UNKNOWN_ELEMENTS, "elements that are not those of REXS")
            self._assembler.limit(len(self._open), limits.DEEPEST_NESTING, "levels of nesting")

    def _enter(self, part: str, parent: str, fields: dict[str, str]) -> None:
        assembler = self._assembler
        if part == "attribute":
            self._attribute, self._text, self._items = fields, "", None
            self._parser.CharacterDataHandler = self._add_text
        elif part == "array":
            self._items, self._code, self._text = [], fields.get("code"), ""
        elif part == "component" and parent == "case":
            self._component = assembler.component_in_case(fields.get("id"))
        elif part == "component":
            self._component = assembler.add_component(fields.get("id"), fields.get("type"), fields.get("name"))
        elif part == "relation":
            self._roles = assembler.add_relation(fields.get("type"), fields.get("order"))
        elif part == "ref" and self._roles is not None:
            assembler.add_role(self._roles, fields.get("role"), fields.get("id"))
        elif part == "case":
            assembler.add_load_case()
        elif part == "spectrum":
            assembler.spectra += 1
        elif part == "model":
            assembler.head = fields

    def _add_text(self, text: str) -> None:
        self._text += text
        if len(self._text) > _LONGEST_VALUE:
            self._text = self._text.strip()
            if len(self._text) > _LONGEST_VALUE:
                self._parser.CharacterDataHandler = None

    def _end(self, _: str) -> None:
        part = self._open.pop()
        if part == "item" and self._items is not None:
            self._items.append(self._text.strip())
            if len(self._items) > limits.LONGEST_ARRAY:
                # The rest of a long array is passed over.
                self._open[-1], self._parser.CharacterDataHandler = "other", None
        elif part == "attribute":
            attribute = Attribute(self._value(), self._attribute.get("unit", ""))
            self._parser.CharacterDataHandler = None
            if attribute.value != "":
                self._assembler.add_attribute(self._component, self._attribute.get("id"), attribute)
        elif part == "other" and self._open[-1] == "attribute":
            self._parser.CharacterDataHandler = None

    def _value(self) -> str | tuple[str | float, ...] | None:
        # Text is no longer gathered once the value has proved too long, or to be a matrix.
        if self._parser.CharacterDataHandler is None:
            return None
        if self._items is None:
            return self._text.strip()
        return decoded_array(self._code, self._text.strip()) if self._code else tuple(self._items)
