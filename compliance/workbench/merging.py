"""Carries the changes made on the page over to a file that was changed on disk meanwhile."""

from compliance.catalogue.rulesets import Catalogue
from compliance.workbench.changes import with_methods, with_value
from compliance.workbench.entries import METHODS, entries_of, stage_and_key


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
    before, after = entries_of(base, catalogue), entries_of(ours, catalogue)
    lists = ({key: part for key, part in one.others.items() if key != METHODS} for one in (before, after))
    if next(lists) != next(lists) or not all(comment in base for comment in _comments(ours)):
        return None
    if set(before.listed_methods()) != set(after.listed_methods()):
        removed = set(before.listed_methods()) - set(after.listed_methods())
        added = [method for method in after.listed_methods() if method not in before.listed_methods()]
        kept = [method for method in entries_of(theirs, catalogue).listed_methods() if method not in removed]
        theirs = with_methods(theirs, [*kept, *added], catalogue)
    for key, (_, typed) in differing_keys(base, ours, catalogue).items():
        theirs = with_value(theirs, key, typed, catalogue)
    return theirs


def _comments(text: str) -> list[str]:
    """Lists what follows the last # of each line, which leaves out the name of a key that was removed."""
    return [line.rpartition("#")[2].strip() for line in text.splitlines() if "#" in line]
