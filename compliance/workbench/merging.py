"""Carries the changes made on the page over to a file that was changed on disk meanwhile."""

from compliance.catalogue.rulesets import Catalogue
from compliance.linking.stages import stage_and_key
from compliance.parsing.documents import parsable
from compliance.parsing.spans import Span, comments_between, spans_of
from compliance.workbench.changes import with_methods, with_value
from compliance.workbench.entries import METHODS, entries_of


def differing_keys(one: str, other: str, catalogue: Catalogue) -> dict[str, tuple[str, str]]:
    """Gives the two values of each key in which two texts differ. An empty one is not stated."""
    old, new = entries_of(one, catalogue).values, entries_of(other, catalogue).values
    keys = (key for key in {**old, **new} if stage_and_key(key)[1] != METHODS)
    return {key: (old.get(key, ""), new.get(key, "")) for key in keys if old.get(key) != new.get(key)}


def merged(base: str, ours: str, theirs: str, catalogue: Catalogue) -> str | None:
    """Makes our changes to `base` in their text. Where both have changed a key, ours holds.

    Returns None if we have changed something that no field holds, such as a comment or a list, which would be lost.
    May raise `InputError` or `UnplacedError`.
    """
    if _content(_replayed(base, ours, base, catalogue), catalogue) != _content(ours, catalogue):
        return None
    return _replayed(base, ours, theirs, catalogue)


def _replayed(base: str, ours: str, text: str, catalogue: Catalogue) -> str:
    before, after = (entries_of(one, catalogue).listed_methods() for one in (base, ours))
    if set(before) != set(after):
        listed = entries_of(text, catalogue).listed_methods()
        kept = [method for method in listed if method in after or method not in before]
        text = with_methods(text, [*kept, *(method for method in after if method not in before)], catalogue)
    for key, (_, typed) in differing_keys(base, ours, catalogue).items():
        text = with_value(text, key, typed, catalogue)
    return text


def _content(text: str, catalogue: Catalogue) -> tuple[object, ...]:
    """Gives all that a text says, apart from its order and its layout."""
    entries, spaced = entries_of(text, catalogue), parsable(text)
    stated = {**entries.values, **entries.others}
    naming = [key for key in entries.origins if stage_and_key(key)[1] == METHODS]
    stated |= {key: [*sorted(entries.listed_methods(key))] for key in naming}
    return stated, sorted(comments_between(spaced, spans_of(spaced) or Span(0, 0), 0, len(spaced)))
