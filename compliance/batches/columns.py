"""Decides what each column of a table is: an input, a label, or the user's own. One that is in doubt is refused."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from compliance.batches.headings import LABELS, Headings, split_heading
from compliance.batches.lookalikes import Lookalikes
from compliance.batches.samples import ColumnSample
from compliance.errors import InputError, Place, Problem, ProblemCollector, suggest
from compliance.spreadsheets.sheet import HOW_TO_HEAD, Sheet
from compliance.units.table import is_unit, same_unit


@dataclass(frozen=True)
class ColumnOptions:
    """What the user says of the headings: `--map` and `--keep`."""

    mapped: Mapping[str, str] = field(default_factory=dict)
    kept: Sequence[str] = ()

    def maps(self, heading: str) -> bool:
        """Tells whether `--map` names this heading."""
        return any(_positions(named, [heading]) for named in self.mapped)


@dataclass(frozen=True)
class ColumnRoles:
    """Which columns of a table are read, and as what."""

    # By position: the key that a column states, and the unit of its bare numbers.
    keys: Mapping[int, str]
    units: Mapping[int, str]
    has_unread_numbers: bool


def sort_columns(sheet: Sheet, headings: Headings, options: ColumnOptions) -> ColumnRoles:
    """Finds the key that each column states.

    Raises `InputError` for a column that looks like an input, unless the options say what it is.
    """
    written = [str(name) for name in sheet.frame.columns]
    problems = ProblemCollector()
    kept = {position for named in options.kept for position in _find(named, written, "--keep", problems)}
    keys = {at: key for at, heading in enumerate(written) if at not in kept and (key := headings.key(heading))}
    units = {position: split_heading(written[position])[1] for position in keys}
    for named, target in options.mapped.items():
        for position in _find(named, written, "--map", problems):
            if position in kept:
                problems.add(Place("--map"), f"{named!r} is also given to --keep", "Keep one of them.")
            elif key := headings.key(target):
                keys[position] = key
                units[position] = _mapped_unit(written[position], target, key, headings, problems)
            else:
                problems.add(Place("--map"), f"{target!r} is not a key of this design", headings.suggest_key(target))
    for name in sheet.frame.index.names:
        if (key := headings.key(str(name))) and key not in (*LABELS, *keys.values()):
            problems.add(sheet.place(str(name)), "is in the index, which is not read", "Call reset_index() first.")
    problems.raise_any()

    unread = {at: ColumnSample.of(sheet.frame.iloc[:, at]) for at in range(len(written)) if at not in keys}
    undecided = [(written[position], sample) for position, sample in unread.items() if position not in kept]
    Lookalikes(headings, set(keys.values())).refuse(undecided, sheet)
    if set(keys.values()) <= set(LABELS):
        cause = f"has no column of inputs among {', '.join(written[:20])}"
        raise InputError(Problem(sheet.place(), cause, HOW_TO_HEAD))
    return ColumnRoles(keys, units, any(sample.holds_numbers for sample in unread.values()))


def _positions(named: str, written: Sequence[str]) -> list[int]:
    """Finds a heading as it is typed; or else without its unit, and then in any letter case, since n is not N."""
    wanted = " ".join(named.split())
    names = [(" ".join(heading.split()), split_heading(heading)[0]) for heading in written]
    return (
        [at for at, (whole, _) in enumerate(names) if whole == wanted]
        or [at for at, (_, bare) in enumerate(names) if bare == wanted]
        or [at for at, forms in enumerate(names) if wanted.casefold() in map(str.casefold, forms)]
    )


def _find(named: str, written: Sequence[str], option: str, problems: ProblemCollector) -> list[int]:
    if not (found := _positions(named, written)):
        problems.add(Place(option), f"the table has no heading {named!r}", suggest(named, written))
    return found


def _mapped_unit(heading: str, target: str, key: str, headings: Headings, problems: ProblemCollector) -> str:
    named, stated = headings.unit_for(heading, key), split_heading(target)[1]
    if stated and named and is_unit(named) and not same_unit(named, stated):
        problems.add(Place("--map"), f"{heading!r} is in {named}, and is mapped to {stated}", "Keep one of the units.")
    return stated or named
