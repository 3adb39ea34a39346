"""Typesets formulas as HTML and CSS, with selectable text that wraps instead of leaving the page."""

import re
from functools import lru_cache
from html import escape, unescape
from urllib.parse import quote

from compliance.formulas import tree
from compliance.formulas.notation import ATOM, POWER, PRODUCT, QUANTITY, Notation, Typeset
from compliance.units.table import NUMBER

_FRACTION = '<span class="fraction">'
_DRAWN = ('<span class="brackets">', '<span class="radical">')
_UNIT_SIGNS = {"deg": "°", "degC": "°C", "degF": "°F", "um": "µm", "mm2/s": "mm²/s", "uin": "µin"}
_UNIT_SIGNS |= {"N/mm/um": "N/(mm·µm)", "lbf/in/uin": "lbf/(in·µin)", "MPa^0.5": "√MPa", "psi^0.5": "√psi"}
_UNIT_SIGNS |= {"delta_K": "K", "delta_degF": "°F", "/MPa": "MPa<sup>−1</sup>", "/psi": "psi<sup>−1</sup>"}
_POWERS = {"^2": "²", "^3": "³"}
_UNBROKEN = "\N{NO-BREAK SPACE}"
_TAG = re.compile("(<[^>]*>)")
# In em. A product up to the first width is never broken, so that a long line breaks at a plus or a minus. Brackets
# that would be wider than the second are written without fractions, and can then run on over lines.
_SHORT_PRODUCT, _WIDEST_BRACKETS = 17, 25
_NARROW = frozenset(f" {_UNBROKEN}.,;:·()|'ijlft")
_OPERATOR = re.compile(" ([+−·]) ")


@lru_cache(maxsize=16_384)
def width(markup: str) -> float:
    """Estimates the width of some markup, in em."""
    # For each open element: its tag, and the widths of the parts inside it.
    opened: list[tuple[str, list[float]]] = [("", [])]
    for part in _TAG.split(markup):
        if part.startswith("</"):
            tag, inside = opened.pop()
            whole = max(inside) + 0.6 if tag == _FRACTION else sum(inside)
            opened[-1][1].append(0.74 * whole if tag.startswith("<su") else whole + 0.9 * (tag in _DRAWN))
        elif part.startswith("<"):
            opened.append((part, []))
        elif part:
            opened[-1][1].append(sum(0.29 if letter in _NARROW else 0.58 for letter in unescape(part)))
    return sum(opened[0][1])


@lru_cache(maxsize=16_384)
def unbroken(markup: str) -> str:
    """Keeps markup on one line by its spaces alone, since each element more slows the PDF's layout."""
    return "".join(part if part[:1] == "<" else part.replace(" ", _UNBROKEN) for part in _TAG.split(markup))


def unlinked(markup: str) -> str:
    """Takes the links out of markup, and keeps their text."""
    return re.sub(r"</?a\b[^>]*>", "", markup)


@lru_cache(maxsize=16_384)
def anchor(value_id: str) -> str:
    """Gives the HTML id under which a value or a check stands."""
    return quote(value_id, safe="")


class Typesetter(Notation):
    """The notation of the HTML report."""

    # Inside a fraction or an exponent a quotient stays on one line, which keeps every bar on the line's axis.
    _on_one_line = False

    @classmethod
    def words(cls, text: str) -> str:
        return escape(text)

    @classmethod
    def subscripted(cls, base: str, subscript: str) -> str:
        return f"{escape(base)}<sub>{escape(subscript)}</sub>" if subscript else escape(base)

    @classmethod
    def figures(cls, digits: str, unit: str) -> str:
        mantissa, _, exponent = digits.lower().replace("-", "−").partition("e")
        if exponent:
            mantissa = f"{'' if mantissa == '1' else mantissa + '×'}10<sup>{exponent}</sup>"
        written = mantissa + ("" if unit in ("", "deg") else _UNBROKEN) + cls.unit(unit)
        # A line may break after a slash.
        return f'<span class="quantity">{written}</span>' if "/" in unit else written

    @classmethod
    def unit(cls, unit: str) -> str:
        if unit in _UNIT_SIGNS:
            return _UNIT_SIGNS[unit]
        written = escape(unit).replace("*", "·")
        return re.sub(r"\^([\d.]+)", lambda power: _POWERS.get(power[0], f"<sup>{power[1]}</sup>"), written)

    @classmethod
    def linked(cls, text: str, value_id: str) -> str:
        return f'<a href="#{anchor(value_id)}">{text}</a>'

    @classmethod
    def equated(cls, symbol: str, value: str) -> str:
        return unbroken(super().equated(symbol, value))

    def write(self, part: tree.Tree) -> Typeset:
        match part:
            # On one line, a / 2 · b could be misread.
            case tree.Arithmetic("*", tree.Arithmetic("/", above, below), factor) if not self._on_one_line:
                written = Typeset(f"{self._fraction(above, below).text} · {self.held(factor, PRODUCT)}", PRODUCT)
            case _:
                written = super().write(part)
        if written.binding >= PRODUCT and width(written.text) <= _SHORT_PRODUCT:
            return Typeset(unbroken(written.text), written.binding)
        # A line that is continued starts with its operator.
        return Typeset(_OPERATOR.sub(rf" \1{_UNBROKEN}", written.text), written.binding)

    def held(self, part: tree.Tree, binding: int) -> str:
        written = super().held(part, binding)
        if written.startswith(_DRAWN[0]) and width(written) > _WIDEST_BRACKETS:
            return self.bracketed(self._flat(part)[0])
        return written

    def bracketed(self, text: str) -> str:
        return f'<span class="brackets">{text}</span>' if _FRACTION in text else f"({text})"

    def power(self, base: tree.Tree, exponent: tree.Tree) -> Typeset:
        below, (above,) = self.held(base, ATOM), self._flat(exponent)
        if _FRACTION in below:
            return Typeset(f'<span class="quantity">{below}<sup class="high">{above}</sup></span>', POWER)
        return Typeset(f"{below}<sup>{above}</sup>", POWER)

    def quotient(self, above: tree.Tree, below: tree.Tree) -> Typeset:
        # Dividing by a plain number is not worth a second storey.
        if self._on_one_line or (isinstance(below, tree.Number) and below.unit is NUMBER):
            flat, divisor = super().quotient(above, below), self.write(below)
            # Without brackets, a / 5×10⁷ would read as a product.
            if divisor.binding == QUANTITY and "×10" in divisor.text:
                flat = Typeset(f"{self.held(above, PRODUCT)} / {self.bracketed(divisor.text)}", PRODUCT)
            is_plain = all(isinstance(part, tree.Number) and part.unit is NUMBER for part in (above, below))
            return Typeset(flat.text.replace(" / ", "/" if is_plain else f"{_UNBROKEN}/{_UNBROKEN}"), flat.binding)
        return self._fraction(above, below)

    def _fraction(self, above: tree.Tree, below: tree.Tree) -> Typeset:
        top, bottom = self._flat(above, below)
        return Typeset(f'{_FRACTION}<span class="above">{top}</span><span>{bottom}</span></span>', QUANTITY)

    def call(self, function: str, arguments: tuple[tree.Tree, ...]) -> Typeset:
        if function == "sqrt":
            return Typeset(f'<span class="radical"><span>{self.write(arguments[0]).text}</span></span>', QUANTITY)
        return super().call(function, arguments)

    def _flat(self, *parts: tree.Tree) -> list[str]:
        outer, self._on_one_line = self._on_one_line, True
        written = [self.write(part).text for part in parts]
        self._on_one_line = outer
        return written


class Printer(Typesetter):
    """The notation of the PDF, which has no link on each symbol since those slow its layout."""

    @classmethod
    def linked(cls, text: str, value_id: str) -> str:
        return text
