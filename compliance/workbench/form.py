"""Lays out the form: a tab for each stage, the main fields first, and the others in folded groups."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from compliance.catalogue.rulesets import Catalogue
from compliance.catalogue.synonyms import MEMBER
from compliance.design.methods import is_supplementary
from compliance.design.model import ACCEPTANCE, DOCUMENT, EVERY_MODE, REQUIRED
from compliance.design.overrides import given_under
from compliance.language.workbench import FormHints, MainRow
from compliance.linking.stages import stage_and_key
from compliance.workbench.entries import METHODS, REASON, Entries, in_stage
from compliance.workbench.keys import TITLE_BLOCK, DesignKeys, Key

# How many fields come first where no ruleset says which.
_MOST_FIRST = 12
_ACCEPTANCE, _OVERRIDES, _TITLE_BLOCK, _OTHERS = "Acceptance", "Overrides", "Title block", "Other entries in the file"


@dataclass(frozen=True)
class Field:
    """One text field."""

    # Its key in the design, with the stage.
    name: str
    key: Key
    value: str
    # The goal of the search that sizes it, if there is one.
    sized_for: str = ""

    @property
    def in_short(self) -> str:
        """What it holds, for the heading of its folded group."""
        return self.key.short_name if "\n" in self.value else f"{self.key.short_name} {self.value}"


@dataclass(frozen=True)
class Row:
    """One field, or the fields of all members side by side."""

    fields: list[Field]
    # What could be stated in its place.
    instead: Sequence[Field] = ()


@dataclass(frozen=True)
class Group:
    """The rows under one heading."""

    heading: str
    rows: list[Row]
    is_folded: bool = True
    has_methods: bool = False

    @property
    def fields(self) -> list[Field]:
        """The fields of all its rows."""
        return [cell for row in self.rows for cell in row.fields]


@dataclass(frozen=True)
class Tab:
    """The groups of one stage, or with an empty name those of the whole design."""

    stage: str
    groups: list[Group] = field(default_factory=list)


@dataclass(frozen=True)
class MethodChoice:
    """A method that can be ticked."""

    id: str
    title: str
    runs: bool
    # It runs whether or not it is listed, as the method of acceptance does.
    is_fixed: bool


def tabs(entries: Entries, keys: DesignKeys, shown: Collection[str], catalogue: Catalogue) -> list[Tab]:
    """Lays out a field for each key that the methods read, that the design states, or that is to be `shown`."""
    stages = ["", *keys.stages]
    wanted: dict[str, list[str]] = {stage: [] for stage in stages}
    for name in dict.fromkeys((*entries.values, *shown)):
        stage, own = stage_and_key(name)
        if own not in (METHODS, "format") and name not in entries.others:
            wanted[stage if stage in wanted else ""].append(own if stage in wanted else name)
    return [_TabLayout(stage, entries, keys, wanted[stage], hints_of(catalogue)).tab() for stage in stages]


def method_choices(entries: Entries, keys: DesignKeys, catalogue: Catalogue) -> list[MethodChoice]:
    """Lists the methods that run, and the others that cover the design."""
    running, chosen = keys.rulesets(""), chosen_methods(entries, keys)
    accepted = {method for inputs in keys.pairs.values() for method in inputs.acceptance}
    sections = {stage_and_key(key)[1].partition(".")[0] for key in entries.values} - {METHODS}

    def fits(method: str) -> bool:
        usual = catalogue.load(method)
        reads_it = any(node.own.key.partition(".")[0] in sections for node in usual.nodes.values())
        return not running or (reads_it and keys.is_covered_by(method))

    return [
        MethodChoice(
            method,
            catalogue.folders[method].manifest.title,
            runs=method in running,
            is_fixed=method in running and (method in accepted or method not in chosen),
        )
        for method in catalogue.methods
        if method in running or fits(method)
    ]


def chosen_methods(entries: Entries, keys: DesignKeys) -> list[str]:
    """Lists the methods under the design's `methods`, or the default ones if it names none at all."""
    if entries.listed_methods() or ACCEPTANCE in entries.values:
        return entries.listed_methods()
    running = dict.fromkeys(method for inputs in keys.pairs.values() for method in inputs.methods)
    return [method for method in running if not is_supplementary(method, keys.catalogue)]


def is_design_data(key: str) -> bool:
    """Tells whether a key says something of what is rated, and not of the file or of its title block."""
    return key.partition(".")[0] not in ("format", "title", DOCUMENT, ACCEPTANCE)


@lru_cache(maxsize=1)
def hints_of(catalogue: Catalogue) -> FormHints:
    """Gathers what all rulesets say of the form."""
    specs = (file.spec for key in catalogue.folders for file in catalogue.own_files(key).values())
    declared = [spec.workbench for spec in specs if spec.workbench]
    first: dict[str, tuple[MainRow, ...]] = {}
    for heading, rows in (item for hints in declared for item in hints.first.items()):
        first[heading] = (*first.get(heading, ()), *rows)
    return FormHints.model_construct(
        first=first,
        groups={start: heading for hints in declared for start, heading in hints.groups.items()},
        only={key: forms for hints in declared for key, forms in hints.only.items()},
        type_keys=tuple(key for hints in declared for key in hints.type_keys),
        sizes={key: goal for hints in declared for key, goal in hints.sizes.items()},
    )


class _TabLayout:
    """Deals the keys of one tab out to its groups."""

    def __init__(self, stage: str, entries: Entries, keys: DesignKeys, wanted: Sequence[str], hints: FormHints) -> None:
        self._stage, self._entries, self._keys, self._wanted, self._hints = stage, entries, keys, wanted, hints
        self._rulesets = keys.rulesets(stage)
        self._targets = [ruleset.target for pair in keys.pairs_of(stage) for ruleset in pair.rulesets.values()]
        self._parts = [part for target in self._targets if target.mesh for part in target.mesh.members.values()]
        self._is_whole_train = keys.is_train and not stage
        # The fields that have no place yet, by the pattern of their key.
        self._waiting: dict[str, list[Field]] = {}
        for key in self._listed():
            name = in_stage(stage, key.key)
            goal = "" if self._is_whole_train else hints.sizes.get(key.key, "")
            self._waiting.setdefault(key.pattern, []).append(Field(name, key, entries.values.get(name, ""), goal))
        for fields in self._waiting.values():
            fields.sort(key=lambda cell: self._parts.index(cell.key.owner) if cell.key.owner in self._parts else -1)

    def tab(self) -> Tab:
        first = [Group(heading, list(self._main_rows(rows)), False) for heading, rows in self._hints.first.items()]
        first = [group for group in first if group.rows] or [Group("Inputs", self._likely_rows(), False)]
        by_heading: dict[str, list[Row]] = {heading: [] for heading in self._hints.groups.values()}
        for pattern, fields in self._waiting.items():
            by_heading.setdefault(self._heading(pattern, fields[0]), []).append(Row(fields))
        for heading, rows in by_heading.items():
            # One member's key, such as that of a ring, goes after the table of those that all members have.
            if any(row.fields[0].key.member for row in rows) and heading != _OTHERS:
                rows.sort(key=lambda row: not row.fields[0].key.member)
        deciding = by_heading.pop(_ACCEPTANCE, [])
        if deciding or not self._stage:
            first.append(Group(_ACCEPTANCE, deciding, False, has_methods=not self._stage))
        first += [Group(heading, by_heading.pop(heading, []), False) for heading in (_OVERRIDES, _OTHERS)]
        last = Group(_TITLE_BLOCK, by_heading.pop(_TITLE_BLOCK, []))
        groups = [*first, *(Group(heading, rows) for heading, rows in by_heading.items()), last]
        return Tab(self._stage, [group for group in groups if group.rows or group.has_methods])

    def _listed(self) -> Iterator[Key]:
        listed = [
            name
            for name, key in self._keys.inputs(self._stage).items()
            if key.is_read
            and self._has_field(key)
            and not (self._stage and (key.is_shared or name.startswith(f"{METHODS}.")))
        ]
        if not self._stage:
            for_all = [f"{REQUIRED}.{EVERY_MODE}"] if f"{REQUIRED}.{EVERY_MODE}" in self._wanted else []
            listed += [ACCEPTANCE, *for_all, *self._keys.required(), *TITLE_BLOCK]
        for name in self._wanted:
            value = name.removesuffix(f".{REASON}")
            listed += [value, f"{value}.{REASON}"] if given_under(name) else [name]
        for name in dict.fromkeys(listed):
            yield self._keys.find(in_stage(self._stage, name)) or Key(name, name, is_read=False)

    def _has_field(self, key: Key) -> bool:
        forms = self._hints.only.get(key.declared_as, ())
        if not (key.target and key.target.mesh):
            return self._fits(forms)
        # A train with both kinds of stage would have five members in a row.
        is_one_of_many = self._is_whole_train and key.owner and not all(target.mesh for target in self._targets)
        return key.target.takes(forms) and not is_one_of_many

    def _fits(self, forms: tuple[str, ...]) -> bool:
        return any(target.takes(forms) for target in self._targets)

    def _main_rows(self, declared: Sequence[MainRow]) -> Iterator[Row]:
        for main in declared:
            if not self._fits(main.only):
                continue
            rows = [self._waiting[pattern] for pattern in main.keys if pattern in self._waiting]
            taken = [row for row in rows if any(cell.key.key in self._wanted for cell in row)]
            inherited = [row for row in rows if row[0].key.key in self._entries.values]
            if not taken and rows and (rows[0][0].key.is_shared or not self._is_whole_train):
                taken = (inherited or rows)[:1]
            instead = [row[0] for row in rows if row not in taken and len(row) == 1]
            for row in taken:
                yield Row(self._waiting.pop(row[0].key.pattern), instead if len(taken) == 1 else ())

    def _likely_rows(self) -> list[Row]:
        """Picks the first fields for a ruleset that names none: what is stated, and then what has no default."""
        inputs = [
            (row[0].key.key not in self._wanted, getattr(row[0].key.spec, "default", None) is not None, pattern)
            for pattern, row in self._waiting.items()
            if row[0].key.key in self._keys.inputs(self._stage) and not pattern.startswith(f"{METHODS}.")
        ]
        picked = {pattern for *_, pattern in sorted(inputs, key=lambda ranks: ranks[:2])[:_MOST_FIRST]}
        return [Row(self._waiting.pop(pattern)) for *_, pattern in inputs if pattern in picked]

    def _heading(self, pattern: str, first: Field) -> str:
        section, *steps = pattern.split(".")
        if given_under(pattern):
            return _OVERRIDES
        if not self._keys.find(first.name):
            return _OTHERS
        if section in (ACCEPTANCE, REQUIRED):
            return _ACCEPTANCE
        if pattern in TITLE_BLOCK:
            return _TITLE_BLOCK
        if section == METHODS:
            return f"Options of {self._rulesets[steps[0]].title}"
        members = {member for ruleset in self._rulesets.values() for member in (*ruleset.members, *self._parts)}
        path = [MEMBER if section in members else section, *steps]
        starts = (".".join(path[:length]) for length in range(len(path), 0, -1))
        plain = "Each member" if path[0] == MEMBER else section.replace("_", " ").capitalize()
        return next((self._hints.groups[start] for start in starts if start in self._hints.groups), plain)
