"""Changes one entry in the text of a YAML or JSON document, and leaves all else as it was typed.

Libraries that keep comments still write the whole file anew, in their own spacing and with their own idea of a number.
"""

import json
import re
from collections.abc import Sequence

from compliance.parsing.documents import NULLS, Data, parsable
from compliance.parsing.spans import Span, comments_between, spans_of

_MERGE = "<<"
_INDENT = "  "
_PLAIN = re.compile(r"[-+]?[\w.(][\w .,%*/^+()°'·±=-]*(?<! )")


def with_entry(text: str, key_path: Sequence[str], value: Data) -> str:
    """Sets the value under a key, and adds the key and its groups if they are not there.

    What an alias shares with the entry keeps its value. The text must hold a mapping, or nothing.
    """
    text = _unshared(parsable(text), key_path)
    if (root := spans_of(text)) is None:
        return "\n".join([*text.splitlines(), *_block(_nested(key_path, value), ""), ""])
    editor, found, rest = _Editor(text, root), *_follow(root, key_path)
    if not found:
        return editor.added(root, None, rest, value)
    _, key, span = found[-1]
    if not rest:
        return editor.replaced(key, span, value)
    if span.entries or (span.data is None and span.start == span.end and not span.is_in_flow):
        return editor.added(span, key, rest, value)
    return editor.replaced(key, span, _nested(rest, value))


def without_entry(text: str, key_path: Sequence[str]) -> str:
    """Removes a key with all that is under it. Its comments stay."""
    while True:
        text = _unshared(parsable(text), key_path)
        root = spans_of(text)
        found, rest = _follow(root, key_path) if root else ([], key_path)
        if rest or root is None:
            return text
        # A merged mapping may hold the key too, which would now show.
        text = _Editor(text, root).removed(*found[-1])


def _follow(root: Span, key_path: Sequence[str]) -> tuple[list[tuple[Span, Span, Span]], Sequence[str]]:
    """Follows a path as far as the text has it. Gives each step's mapping, key and value, and the rest of the path."""
    found: list[tuple[Span, Span, Span]] = []
    mapping = root
    while key_path and isinstance(mapping.data, dict) and key_path[0] in mapping.data:
        own = mapping.entry(key_path[0])
        if not (entry := own or mapping.entry(_MERGE)):
            break
        found.append((mapping, *entry))
        mapping, key_path = entry[1], key_path[1:] if own else key_path
    return found, key_path


def _unshared(text: str, key_path: Sequence[str]) -> str:
    """Writes out every alias that the path leads through, or that a change at its end would reach."""
    while root := spans_of(text):
        found, rest = _follow(root, key_path)
        passed = [value for *_, value in found]
        reached = {root, *passed, *(passed[-1].walk() if passed and not rest else ())}
        aliases = (span for span in root.walk() if span.original)
        in_the_way = passed if rest else passed[:-1]
        alias = next((span for span in aliases if span.original in reached or span in in_the_way), None)
        if alias is None:
            break
        text = text[: alias.start] + inline(alias.data, alias.is_in_flow) + text[alias.end :]
    return text


class _Editor:
    """Makes one change to a text whose spans are known."""

    def __init__(self, text: str, root: Span) -> None:
        self._text, self._root = text, root
        self._is_json = root.is_flow and (not root.entries or text[root.entries[0][0].start] == '"')

    def replaced(self, key: Span, old: Span, value: Data) -> str:
        if _is_table(value) and not old.is_in_flow:
            indent = self._indent(key)
            return self._with_lines(key, old, _block({str(key.data): value}, indent))
        text, written = self._text, self._written(value, old.is_in_flow)
        if "\n" in text[key.end : old.end] and not old.is_in_flow:
            return self._with_lines(key, old, [f"{text[self._line_start(key.start) : key.end]}: {written}".rstrip()])
        start = old.start
        if old.start == old.end:
            start, written = key.end, f": {written}"
        after = text[old.end :]
        if gap := re.match(" {2,}(?=#)", after):
            # Comments that stand in a column stay in it.
            after = " " * max(gap.end() + old.end - start - len(written), 1) + after[gap.end() :]
        kept = comments_between(text, self._root, start, old.end)
        return text[:start] + written + "".join(f" {comment}\n{self._indent(key)}" for comment in kept) + after

    def added(self, mapping: Span, key: Span | None, key_path: Sequence[str], value: Data) -> str:
        text, entry = self._text, _nested(key_path, value)
        if mapping.is_flow:
            written = self._written(entry, True)[1:-1]
            if not mapping.entries:
                return f"{text[: mapping.end - 1]}{written}{text[mapping.end - 1 :]}"
            last_key, last = mapping.entries[-1]
            lead = text[self._line_start(last_key.start) : last_key.start]
            gap = " " if lead.strip() else f"\n{lead}"
            return f"{text[: last.end]},{gap}{written}{text[last.end :]}"
        indent = self._indent(mapping.entries[0][0]) if mapping.entries else self._indent(key or mapping) + _INDENT
        lines = _block(entry, indent)
        end = self._past_comments(mapping.end, indent if key else indent + " ")
        commented = re.compile(rf"(?m)^{indent}# {re.escape(key_path[0])}:(?P<comment> +#.*)?")
        if found := commented.search(text, self._line_start((key or mapping).start), len(text) if key is None else end):
            if found["comment"] and len(lines) == 1:
                # It is what `removed` left of this key.
                column, comment = (
                    found.end() - found.start() - len(found["comment"].lstrip()),
                    found["comment"].lstrip(),
                )
                return text[: found.start()] + f"{lines[0]} ".ljust(column) + comment + text[found.end() :]
            end = found.start()
        before = text[:end] if text[:end].endswith("\n") or not end else f"{text[:end]}\n"
        return before + "".join(f"{line}\n" for line in lines) + text[end:]

    def removed(self, mapping: Span, key: Span, old: Span) -> str:
        text = self._text
        if not mapping.is_flow:
            comment = text[old.end : self._line_end(old.end)].strip()
            if comment and "\n" not in text[key.start : old.end]:
                start = self._line_start(key.start)
                stub = f"{self._indent(key)}# {text[key.start : key.end]}: ".ljust(text.index(comment, old.end) - start)
                return text[:start] + stub + text[text.index(comment, old.end) :]
            return self._with_lines(key, old, [])
        start, end, position = key.start, old.end, mapping.entries.index((key, old))
        if position + 1 < len(mapping.entries):
            end = mapping.entries[position + 1][0].start
        elif position:
            start = mapping.entries[position - 1][1].end
        elif comma := re.match(r"\s*,", text[end:]):
            end += comma.end()
        kept = comments_between(text, self._root, start, end)
        return text[:start] + "".join(f" {comment}\n{self._indent(key)}" for comment in kept) + text[end:]

    def _with_lines(self, key: Span, old: Span, lines: list[str]) -> str:
        """Puts lines in the place of an entry of a block, after the comments that stood in it."""
        start, end = self._line_start(key.start), self._line_end(old.end)
        kept = [self._indent(key) + comment for comment in comments_between(self._text, self._root, start, end)]
        return self._text[:start] + "".join(f"{line}\n" for line in (*kept, *lines)) + self._text[end:]

    def _written(self, value: Data, is_in_flow: bool) -> str:
        return json.dumps(value, ensure_ascii=False) if self._is_json else inline(value, is_in_flow)

    def _past_comments(self, position: int, indent: str) -> int:
        """Finds the end of a line, and of the comments under it that are indented at least so far."""
        end = self._line_end(position)
        while re.compile(f"{indent} *#").match(self._text, end):
            end = self._line_end(end)
        return end

    def _indent(self, key: Span) -> str:
        return " " * (key.start - self._line_start(key.start))

    def _line_start(self, position: int) -> int:
        return self._text.rfind("\n", 0, position) + 1

    def _line_end(self, position: int) -> int:
        """Finds the start of the next line."""
        return self._text.find("\n", position) + 1 or len(self._text)


def _nested(key_path: Sequence[str], value: Data) -> dict[str, Data]:
    return {key_path[0]: _nested(key_path[1:], value) if key_path[1:] else value}


def _is_table(value: Data) -> bool:
    return isinstance(value, list) and any(isinstance(item, dict) for item in value)


def _block(mapping: dict[str, Data], indent: str) -> list[str]:
    lines = []
    for name, value in mapping.items():
        key = f"{indent}{inline(name, False)}:"
        if isinstance(value, dict) and value:
            lines += [key, *_block(value, indent + _INDENT)]
        elif isinstance(value, list) and _is_table(value):
            lines += [key, *(f"{indent}{_INDENT}- {inline(row, False)}" for row in value)]
        else:
            lines.append(f"{key} {inline(value, False)}".rstrip())
    return lines


def inline(value: Data, is_in_flow: bool) -> str:
    """Writes data on one line, with quotes only where YAML would take a text for something else."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{inline(name, True)}: {inline(part, True)}" for name, part in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(inline(item, True) for item in value) + "]"
    if value is None:
        return "null" if is_in_flow else ""
    is_plain = _PLAIN.fullmatch(value) and value not in NULLS and not (is_in_flow and "," in value)
    return value if is_plain else json.dumps(value, ensure_ascii=False)
