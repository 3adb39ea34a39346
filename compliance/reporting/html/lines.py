"""Sets the equations and remarks of one step into lines, using as few as will read well."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from markupsafe import Markup

from compliance.presentation.remarks import Remark, joined
from compliance.presentation.working import Working
from compliance.reporting.html.typesetting import unbroken, unlinked, width

# In em, a little under what fits: the line, an equals sign, and the gap between two things on a line.
_LINE, _SIGN, _GAP = 35, 1.2, 1.6
_REMARK_SIZE = 0.84
# These labels start a phrase. The others are followed by a colon.
_PHRASES = ("", "For", "Solves", "Rounded", "Largest of")
MarkedRemark = tuple[str, Markup]


@dataclass(frozen=True)
class Line:
    """The parts of `symbol = formula = numbers = result`, and the remarks that belong to this line alone."""

    symbols: list[Markup]
    working: list[Markup]
    result: Markup
    remarks: list[MarkedRemark]

    @property
    def width(self) -> float:
        """The width of the equation, in em."""
        return sum(width(part) + _SIGN for part in (*self.symbols, *self.working, self.result) if part) - _SIGN

    @property
    def is_short(self) -> bool:
        """Whether the line can share a row with another."""
        return not self.remarks and self.width <= (_LINE - _GAP) / 2

    @property
    def has_remarks_beside(self) -> bool:
        """Whether its own remarks stand on its line, and not beneath it."""
        return fits_beside([self], self.remarks)

    @property
    def parts(self) -> list[tuple[Markup, bool]]:
        """Each part of the working, and whether it is short enough to be kept on one line."""
        return [(part, width(part) <= _LINE - 3 * _SIGN) for part in self.working]

    @property
    def for_print(self) -> Markup:
        """The whole equation, with no element that only keeps a part of it together."""
        written = "\N{NO-BREAK SPACE}= ".join(self.symbols)
        for place, (part, is_short) in enumerate(self.parts):
            is_kept_whole = is_short and (place or width(written + part) <= _LINE - _SIGN)
            written += "\N{NO-BREAK SPACE}" if not place else " " if is_short else "<br>"
            written += f"=\N{NO-BREAK SPACE}{_kept_whole(part) if is_kept_whole else part}"
        return Markup(f"{written} =\N{NO-BREAK SPACE}<b>{self.result}</b>" if self.result else written)


def _kept_whole(part: str) -> str:
    """Keeps a part on one line. Spaces that do not break are enough, unless it has a box or a bar to break at."""
    return f'<span class="part">{part}</span>' if "<span" in part or "|" in part else unbroken(part)


def marked(remarks: Iterable[Remark]) -> list[MarkedRemark]:
    """Joins the remarks that have the same label, as markup."""
    return [(label, Markup(text)) for label, text in joined(remarks)]


def lead_in(label: str, text: str) -> str:
    """Writes a remark's label as it stands before its text."""
    return label if label in _PHRASES or text.startswith("(") else f"{label}:"


def fits_beside(row: list[Line], remarks: list[MarkedRemark]) -> bool:
    """Tells whether remarks have room on the same line as a row of equations."""
    taken = sum(line.width + _GAP for line in row)
    needed = _REMARK_SIZE * sum(width(f"{label}: {text}. ") for label, text in remarks)
    return bool(remarks) and taken + needed <= _LINE


def line(symbols: list[str], working: list[str], result: str, remarks: Iterable[Remark] = ()) -> Line:
    """Makes a line of the parts that are not empty."""
    parts = [Markup(part) for part in working if part]
    # A value that hands on another of the same symbol would read P = P.
    if parts and symbols[-1] == unlinked(parts[0]):
        del parts[0]
    return Line([Markup(symbol) for symbol in symbols], parts, Markup(result), marked(remarks))


def rows(workings: list[Working], remarks: list[list[Remark]], abridged: bool) -> Iterator[list[Line]]:
    """Yields the rows of one rule's equations. `remarks` are each member's own.

    If they are `abridged`, the numbers are put into a long formula for the first member only.
    """
    first, *others = workings
    own = [
        line([working.symbol()], [working.symbols(), working.numbers()], working.result(), noted)
        for working, noted in zip(workings, remarks, strict=True)
    ]
    if not others or any(working.formula != first.formula for working in others):
        yield from _packed(own)
    elif not any(remarks) and len({(working.numbers(), working.result()) for working in workings}) == 1:
        symbols = [working.symbol() for working in workings]
        yield [line(symbols, [first.symbols(generic=True), first.numbers()], first.result())]
    elif not (first.symbols() and first.numbers()):
        yield from _packed(own)
    else:
        general = line([first.symbol(generic=True)], [first.symbols(generic=True)], "")
        in_numbers = [replace(member, working=member.working[-1:]) for member in own]
        if all(member.is_short for member in in_numbers):
            yield from _packed([general, *in_numbers]) if _has_room([general, *in_numbers]) else ([general], in_numbers)
            return
        if abridged and not any(remarks):
            in_numbers[1:] = [_likewise(member) for member in in_numbers[1:]]
        yield from _packed([own[0], *in_numbers[1:]] if _has_room(own[:1]) else [general, *in_numbers], from_row=1)


def results(rules: list[list[Working]]) -> Iterator[list[Line]]:
    """Yields rows of symbols and results alone. Members that have the same result share an equation."""
    found: list[Line] = []
    for workings in rules:
        symbols: dict[str, list[str]] = {}
        for working in workings:
            symbols.setdefault(working.plain_result(), []).append(working.symbol())
        found += (line(alike, [], result) for result, alike in symbols.items())
    return _packed(found)


def _likewise(member: Line) -> Line:
    return replace(member, symbols=[Markup("likewise ") + member.symbols[0]], working=[])


def _has_room(row: list[Line]) -> bool:
    return sum(member.width + _GAP for member in row) - _GAP <= _LINE


def _packed(lines: list[Line], from_row: int = 0) -> Iterator[list[Line]]:
    """Puts lines side by side while there is room. A formula that is to stand alone ends before `from_row`."""
    row: list[Line] = []
    for place, member in enumerate(lines):
        is_apart = place == from_row and row and not row[-1].result
        if row and (is_apart or member.remarks or row[-1].remarks or not _has_room([*row, member])):
            yield row
            row = []
        row.append(member)
    yield row
