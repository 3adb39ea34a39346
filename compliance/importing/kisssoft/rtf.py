"""Takes the plain text out of an RTF file. Pictures, objects and fields' instructions are passed over."""

import re
from dataclasses import dataclass, replace

from compliance.importing.source import Source

# KISSsoft's printouts have under 100 kB without pictures.
_MOST_TOKENS = 2_000_000
_DEEPEST = 200

_TOKEN = re.compile(r"\\([a-z]{1,32})(-?\d{1,10})? ?|\\'([0-9a-f]{2})|\\(.)|([{}])|([^\\{}]+)", re.I | re.S | re.A)
_NOT_TEXT = re.compile(r"fonttbl|colortbl|stylesheet|info|pict|object|fldinst|(?:header|footer)[lrf]?")
_SIGNS = {"par": "\n", "line": "\n", "row": "\n", "page": "\n", "sect": "\n", "tab": "\t", "cell": "\t"}
_SIGNS |= {"endash": "-", "rquote": "'", "\n": "\n", "~": " ", "_": "-", "\\": "\\", "{": "{", "}": "}"}


@dataclass(frozen=True)
class _Group:
    is_text: bool = True
    # How many characters follow a Unicode escape, for readers that do not know it.
    fallback: int = 1


def plain_text(source: Source) -> str:
    """Gives the text, with tabs between the cells of a line. Raises `InputError` if the file is no whole RTF file."""
    content = source.content.removeprefix(b"\xef\xbb\xbf").lstrip().decode("latin-1")
    if not content.startswith("{\\rtf"):
        raise source.refusal("is not an RTF file", "Save the report in KISSsoft as RTF. A PDF is not read.")
    groups, pieces, to_skip = [_Group()], list[str](), 0
    for count, token in enumerate(_TOKEN.finditer(content)):
        word, number, hexadecimal, sign, brace, text = token.groups("")
        if count > _MOST_TOKENS or len(groups) > _DEEPEST:
            raise source.refusal(
                "is too long or too deeply nested for a printout", "Check that this is the right file."
            )
        if brace:
            groups, to_skip = [*groups, groups[-1]] if brace == "{" else groups[:-1], 0
            if len(groups) == 1:
                return "".join(pieces)
        elif sign == "*" or _NOT_TEXT.fullmatch(word):
            groups[-1] = replace(groups[-1], is_text=False)
        elif word == "uc":
            groups[-1] = replace(groups[-1], fallback=max(int(number or 0), 0))
        elif groups[-1].is_text and word == "u":
            pieces.append(chr(int(number or 0) % 65536))
            to_skip = groups[-1].fallback
        elif groups[-1].is_text:
            text = bytes.fromhex(hexadecimal).decode("cp1252", "replace") or text.replace("\r", "").replace("\n", "")
            pieces.append(_SIGNS.get(word or sign, text[to_skip:]))
            to_skip = max(to_skip - len(text), 0)
    raise source.refusal("is cut short", "Ask for the printout again.")
