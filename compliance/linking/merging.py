"""Lays a ruleset's entries over those of the rulesets that it extends."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from compliance.errors import Place, ProblemCollector, UnplacedError, suggest
from compliance.language.entries import EntrySpec, Rule, ValueSpec
from compliance.language.folders import FileSpec
from compliance.language.forms import LinkTarget
from compliance.parsing.documents import Document
from compliance.value_ids import EntryName

# Entries in one namespace cannot share a name.
NAMESPACES = {
    "sources": "sources",
    "roles": "roles",
    "tables": "tables",
    "inputs": "values",
    "options": "values",
    "rules": "values",
    "checks": "criteria",
    "requirements": "criteria",
    "advisories": "criteria",
    "conflicts": "conflicts",
    "alternatives": "alternatives",
    "provisional": "provisional",
}
# In a replacement's formulas, the value of the rule that it replaces.
INHERITED = "inherited"
_STRUCK = ("values", "criteria", "conflicts")
# A form can lack neither a key nor a check of strength. A check that it cannot make must say so.
_NEVER_STRUCK = ("inputs", "options", "checks")


@dataclass(frozen=True)
class Declaration:
    """An entry as it is written, with where it is from."""

    name: str
    heading: str
    spec: Any
    place: Place
    owner: str
    section: str
    on_demand: bool
    # The form lacks it. A value is then a stand-in, and a criterion is left out.
    absent: bool = False
    # The rulesets that its own can know of: itself, and all that it extends.
    lineage: frozenset[str] = frozenset()
    # The name under which the rule that it replaces is kept, if it reads that.
    inherited: str = ""


@dataclass(frozen=True)
class RulesetFile:
    """One file of a ruleset, and the ids of all that the ruleset extends."""

    id: str
    name: str
    title: str
    spec: FileSpec
    document: Document
    ancestors: frozenset[str]


Merged = Mapping[str, Mapping[str, Declaration]]


def merge(files: Sequence[RulesetFile], target: LinkTarget, used: Container[str]) -> Merged:
    """Gathers the entries of all files by namespace and name. A replacement takes its original's place in the order.

    `used` has the names of the values in the rulesets that this one uses, without their members.
    """
    merged: dict[str, dict[str, Declaration]] = {namespace: {} for namespace in NAMESPACES.values()}
    problems, known = ProblemCollector(), [*target.forms, *target.positions]
    for file in files:
        for name in set(file.spec.only).difference(known):
            problems.add(file.document.place("only"), f"{name} is not a form", suggest(name, known))
        applies, lineage = target.takes(file.spec.only), file.ancestors | {file.id}
        if applies:
            for name in file.spec.without:
                with problems.at(file.document.place("without")):
                    _strike(target.by_member(name), merged, target)
        headings = tuple(NAMESPACES) if applies else _kept_in_any_form(file, target)
        for heading in headings:
            entries = merged[NAMESPACES[heading]]
            for written, spec in getattr(file.spec, heading).items():
                name = target.by_member(written) if target.parts else written
                place, section = file.document.place(heading, written), file.spec.section or file.title
                if getattr(spec, "in_form", None):
                    with problems.at(file.document.place(heading, written, "in_form")):
                        spec = _as_called_in(target, spec)
                on_demand = file.spec.on_demand or getattr(spec, "on_demand", False)
                declared = Declaration(name, heading, spec, place, file.id, section, on_demand, lineage=lineage)
                if heading == "rules" and not applies:
                    entries.setdefault(name, _absent(name, declared, target))
                else:
                    with problems.at(place):
                        _declare(declared, entries, file, used)
    problems.raise_any()
    return merged


def _as_called_in(target: LinkTarget, spec: EntrySpec) -> EntrySpec:
    """Gives an entry the title and the symbols that it has in the design's form."""
    for form, naming in spec.in_form.items():
        if form not in target.forms and form not in target.assemblies:
            raise UnplacedError(f"{form} is not a form", suggest(form, target.forms, "Declare it under `forms`."))
        if (naming.symbol or naming.us_symbol) and not isinstance(spec, ValueSpec):
            raise UnplacedError("only an input or a rule has a symbol", "Keep the title alone.")
    called = spec.in_form.get(target.position.assembly) or spec.in_form.get(target.form)
    return spec.model_copy(update=called.model_dump(exclude_none=True)) if called else spec


def _kept_in_any_form(file: RulesetFile, target: LinkTarget) -> tuple[str, ...]:
    """Lists the headings that count even in a file for another form.

    Keys do, since they are read before the form is known. So do the usual form's rules, of which stand-ins are made.
    """
    is_for_elsewhere = set(file.spec.only).intersection(target.positions) and not target.is_in(file.spec.only)
    keys = () if is_for_elsewhere else ("inputs", "options")
    return (*keys, "rules") if target.usual in file.spec.only else keys


def _absent(name: str, original: Declaration, target: LinkTarget) -> Declaration:
    spec = target.stand_in(original.spec) if original.heading == "rules" else original.spec
    spec = spec.model_copy(update={"each": None}) if name != original.name else spec
    return replace(original, name=name, spec=spec, on_demand=True, absent=True)


def _strike(name: str, merged: Mapping[str, dict[str, Declaration]], target: LinkTarget) -> None:
    found = [(entries, _earlier(name, entries)) for entries in (merged[namespace] for namespace in _STRUCK)]
    struck = [(entries, earlier) for entries, earlier in found if earlier and earlier.heading not in _NEVER_STRUCK]
    if not struck:
        raise UnplacedError(
            f"{name} is not an earlier rule, requirement, advisory or conflict", "Correct or remove it."
        )
    for entries, earlier in struck:
        entries[name] = _absent(name, earlier, target)


def _earlier(name: str, entries: Mapping[str, Declaration]) -> Declaration | None:
    """Finds the entry of this name; or for one member, the entry for all."""
    for_all = entries.get(_base(name))
    return entries.get(name) or (for_all if for_all and getattr(for_all.spec, "each", None) else None)


def _declare(declared: Declaration, entries: dict[str, Declaration], file: RulesetFile, used: Container[str]) -> None:
    name, replaces = declared.name, declared.spec.replaces
    earlier = _earlier(name, entries) if replaces else entries.get(name)
    # One for all members also takes the place of what is inherited for one member alone.
    singles = []
    if replaces and getattr(declared.spec, "each", None):
        inherited = (other for other in entries.values() if other.owner in file.ancestors and not other.absent)
        singles = [other for other in inherited if other.name != name and _base(other.name) == name]
    originals = [other for other in (earlier, *singles) if other]
    if earlier and not earlier.absent:
        _refuse_unless_replaceable(declared, earlier, file)
    elif replaces and not originals and not (NAMESPACES[declared.heading] == "values" and _base(name) in used):
        raise UnplacedError(
            "replaces nothing", suggest(name, entries, "Check its name against the ruleset that this extends.")
        )
    if original := next((other for other in originals if not other.absent), None):
        declared = replace(declared, section=original.section, spec=_taking_over(original, declared.spec, file))
    elif earlier:
        entries.pop(name, None)
    for other in singles:
        del entries[other.name]
    entries[name] = _with_inherited(declared, originals, entries)


def _refuse_unless_replaceable(declared: Declaration, earlier: Declaration, file: RulesetFile) -> None:
    # A file for some forms may also replace what its own ruleset has for all.
    may_replace = earlier.owner in file.ancestors or (earlier.owner == file.id and bool(file.spec.only))
    if not (declared.spec.replaces and may_replace):
        hint = ", or add `replaces: true`" if may_replace else ""
        raise UnplacedError(f"is already declared at {earlier.place.file}:{earlier.place.line}", f"Rename it{hint}.")
    if earlier.heading in ("checks", "requirements") and not file.spec.only:
        narrowed = declared.spec.when not in (None, earlier.spec.when)
        if narrowed or (earlier.spec.each and not declared.spec.each and not EntryName.parse(declared.name).member):
            remedy = "Keep its `when` and `each`; or drop `replaces`, and add yours under a name of its own."
            raise UnplacedError("would leave the inherited check unmade where it does not apply itself", remedy)


def _taking_over(earlier: Declaration, spec: Any, file: RulesetFile) -> Any:
    """Gives a replacement its original's role, range and US symbol unless it has its own, and choices added since."""
    if not isinstance(spec, ValueSpec):
        return spec
    kept = {} if spec.role else {"role": earlier.spec.role, "per": earlier.spec.per}
    if "range" not in spec.model_fields_set and spec.unit is earlier.spec.unit and not file.spec.only:
        kept["range"] = earlier.spec.range
    if not spec.us_symbol and spec.symbol == earlier.spec.symbol:
        kept["us_symbol"] = earlier.spec.us_symbol
    if spec.choices and (added := earlier.spec.added_choices):
        kept |= {"choices": tuple(dict.fromkeys((*spec.choices, *added))), "added_choices": added}
    return spec.model_copy(update=kept)


def _with_inherited(
    declared: Declaration, originals: Sequence[Declaration], entries: dict[str, Declaration]
) -> Declaration:
    """Keeps the originals under another name, if their replacement reads `inherited`."""
    if not (originals and isinstance(declared.spec, Rule) and declared.spec.reads(INHERITED)):
        return declared
    base = _base(declared.name)
    taken = {_base(name) for name in entries}
    kept = next(name for times in count() if (name := f"{base}_base{times or ''}") not in taken)
    for original in originals:
        name, symbol = str(EntryName(kept, EntryName.parse(original.name).member)), original.spec.symbol or base
        us_symbol = original.spec.us_symbol and f"{original.spec.us_symbol}_base"
        title = f"{original.spec.title}, as inherited"
        spec = original.spec.model_copy(update={"title": title, "symbol": f"{symbol}_base", "us_symbol": us_symbol})
        entries[name] = replace(original, name=name, spec=spec, on_demand=True)
    return replace(declared, inherited=kept)


def _base(name: str) -> str:
    return EntryName.parse(name).base
