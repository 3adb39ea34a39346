"""Finds a record's values by what a user types: a name, a symbol, an inch symbol or a design key."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from difflib import get_close_matches

from compliance.errors import UnplacedError
from compliance.language.symbols import symbol_of
from compliance.record_types import Heading, Record, member_name
from compliance.value_ids import EntryName, MethodId, ValueId

_MOST_SUGGESTED = 6
_SHORTEST_TITLE_WORD = 4


def find_values(record: Record, methods: Sequence[str], typed: str, is_in_full: bool) -> list[str]:
    """Finds the ids of the values that a name stands for in these methods, or raises `UnplacedError`.

    A name that `is_in_full`, with its method, is taken only as it is spelled.
    """
    named = {method: _values_named(record, method, typed) for method in methods}
    if not is_in_full:
        named = {method: ids or _by_symbol(_headings(record, [method]), typed, _plain) for method, ids in named.items()}
    found = [value_id for ids in named.values() for value_id in ids]
    if found := found or ([] if is_in_full else _by_symbol(_headings(record, methods), typed, _folded)):
        return found
    # A method's formulas also read the values of those that it uses.
    used = (value_id for method in record["methods"] for value_id in _values_named(record, method, typed))
    likely = {without_member(value_id): _headings(record, record["methods"])[value_id]["title"] for value_id in used}
    if not likely:
        likely = _likely_values(_headings(record, methods), typed)
        if is_in_full:
            likely = {ValueId.parse(value_id).name: title for value_id, title in likely.items()}
    whose = f"{MethodId.parse(methods[0]).ruleset} calculates" if is_in_full else "is calculated"
    remedy = f"{_question(likely)}`compliance explain DESIGN` lists the names."
    raise UnplacedError(f"is not a value that {whose} for this design", remedy)


def _question(titles: Mapping[str, str]) -> str:
    match list(titles.items()):
        case []:
            return ""
        case [(name, title)]:
            return f"Did you mean {name}? That is: {title}. "
    return "Did you mean one of these?" + "".join(f"\n    {name}: {title}" for name, title in titles.items()) + "\n  "


def _headings(record: Record, methods: Iterable[str]) -> dict[str, Heading]:
    """Gives the heading of each value of these methods by its id, also of those that could not be calculated."""
    return {
        str(ValueId(key, name)): heading
        for key in methods
        for part in (record["methods"][key]["values"], record["methods"][key]["unavailable"])
        for name, heading in part.items()
    }


def _values_named(record: Record, method: str, typed: str) -> list[str]:
    """Finds a method's values by their name, design key or symbol, in just that spelling. No member means all."""
    keys = {name: entry.get("key") for name, entry in record["methods"][method]["values"].items()}
    known = _headings(record, [method])
    named = [
        str(value)
        for value in map(ValueId.parse, known)
        if typed in (value.name, value.base, keys.get(value.name), f"{value.base}.{member_name(known[str(value)])}")
    ]
    return named or _by_symbol(known, typed, str)


def _by_symbol(known: Mapping[str, Heading], typed: str, form: Callable[[str], str]) -> list[str]:
    symbol, member = EntryName.parse(typed)
    return [
        value_id
        for value_id, heading in known.items()
        if member in ("", heading["member"], member_name(heading))
        and form(symbol)
        in {form(own + index) for own in _symbols(value_id, heading) for index in ("", heading["index"])}
    ]


def _likely_values(known: Mapping[str, Heading], typed: str) -> dict[str, str]:
    """Gives the titles of the few values that may be meant, by their ids without a member."""
    wanted, words = _folded(EntryName.parse(typed).base), re.findall(r"[^\W_]+", typed.casefold())
    by_symbol: dict[str, list[str]] = {}
    for value_id, heading in known.items():
        for symbol in _symbols(value_id, heading):
            by_symbol.setdefault(_folded(symbol), []).append(value_id)
    begun = sorted((symbol for symbol in by_symbol if wanted and symbol.startswith(wanted)), key=len)
    if wanted in by_symbol:
        begun, words = [wanted], []
    titled = [key for key, heading in known.items() if all(word in heading["title"].casefold() for word in words)]
    titled = (
        sorted(titled, key=lambda key: len(known[key]["title"]))
        if len(wanted) >= _SHORTEST_TITLE_WORD and words
        else []
    )
    symbols = begun or ([] if titled else get_close_matches(wanted, by_symbol, cutoff=0.65))
    likely = [*(value_id for symbol in symbols for value_id in by_symbol[symbol]), *titled]
    titles = {without_member(value_id): known[value_id]["title"] for value_id in likely}
    return dict(list(titles.items())[:_MOST_SUGGESTED])


def without_member(value_id: str) -> str:
    """Gives the id that stands for a value of every member."""
    value = ValueId.parse(value_id)
    return str(ValueId(value.method, value.base))


def _symbols(value_id: str, heading: Heading) -> list[str]:
    name = ValueId.parse(value_id).base
    return [name, symbol_of(name), heading["symbol"], heading.get("us_symbol", name)]


def _plain(symbol: str) -> str:
    """Gives one form for K_Hβ, KHβ and KHbeta."""
    letters = unicodedata.normalize("NFKC", re.sub(r"[\s_,{}]", "", symbol))
    return "".join(map(_spelled_out, letters))


def _spelled_out(letter: str) -> str:
    name = unicodedata.name(letter, "")
    return name.split()[-1].lower().replace("lamda", "lambda") if name.startswith("GREEK SMALL") else letter


def _folded(symbol: str) -> str:
    return _plain(symbol).casefold()
