"""Lays a ruleset's entries over those of the rulesets that it extends."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from compliance.errors import Place, ProblemCollector, UnplacedError, suggest
from compliance.language.entries import Rule, ValueSpec
from compliance.language.folders import FileSpec
from compliance.language.forms import STAGES, LinkTarget
from compliance.parsing.documents import Document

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
}
# In a replacement's formulas, the value of the rule that it replaces.
INHERITED = "inherited"
_STRUCK = ("values", "criteria", "conflicts")
# A form can lack neither a key nor a check of strength. A check that it cannot make must say so.
_NEVER_STRUCK = ("inputs", "options", "checks")


@dataclass(frozen=True)
class Declaration:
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
    part: FileSpec
    document: Document
    ancestors: frozenset[str]


Merged = Mapping[str, Mapping[str, Declaration]]


def merge(layers: Sequence[RulesetFile], setting: LinkTarget, used: Container[str]) -> Merged:
    """Entries by namespace and name. A replacement takes the place of its original in the order.

    `used` has the names of the values in the rulesets that this one uses, without their members.
    """
    merged: dict[str, dict[str, Declaration]] = {namespace: {} for namespace in NAMESPACES.values()}
    problems = ProblemCollector()
    for layer in layers:
        for name in set(layer.part.only) - {*setting.forms, *STAGES}:
            problems.add(
                layer.document.place("only"), f"{name} is not a form", suggest(name, [*setting.forms, *STAGES])
            )
        applies, lineage = setting.takes(layer.part.only), layer.ancestors | {layer.id}
        for name in layer.part.without if applies else ():
            with problems.at(layer.document.place("without")):
                _strike(name, merged, setting)
        for heading in NAMESPACES if applies else _kept_in_any_form(layer, setting):
            entries = merged[NAMESPACES[heading]]
            for name, spec in getattr(layer.part, heading).items():
                place, section = layer.document.place(heading, name), layer.part.section or layer.title
                on_demand = layer.part.on_demand or getattr(spec, "on_demand", False)
                declared = Declaration(name, heading, spec, place, layer.id, section, on_demand, lineage=lineage)
                if heading == "rules" and not applies:
                    entries.setdefault(name, _absent(name, declared, setting))
                else:
                    with problems.at(place):
                        _declare(declared, entries, layer, used)
    problems.raise_any()
    return merged


def _kept_in_any_form(layer: RulesetFile, setting: LinkTarget) -> tuple[str, ...]:
    """The keys, which are read before the form is known; and the usual form's rules, of which stand-ins are made."""
    keys = () if set(layer.part.only) & set(STAGES) else ("inputs", "options")
    return (*keys, "rules") if setting.usual in layer.part.only else keys


def _absent(name: str, original: Declaration, setting: LinkTarget) -> Declaration:
    spec = setting.stand_in(original.spec) if original.heading == "rules" else original.spec
    spec = spec.model_copy(update={"each": None}) if name != original.name else spec
    return replace(original, name=name, spec=spec, on_demand=True, absent=True)


def _strike(name: str, merged: Mapping[str, dict[str, Declaration]], setting: LinkTarget) -> None:
    found = [(entries, _earlier(name, entries)) for entries in (merged[each] for each in _STRUCK)]
    struck = [(entries, earlier) for entries, earlier in found if earlier and earlier.heading not in _NEVER_STRUCK]
    if not struck:
        raise UnplacedError(
            f"{name} is not an earlier rule, requirement, advisory or conflict", "Correct or remove it."
        )
    for entries, earlier in struck:
        entries[name] = _absent(name, earlier, setting)


def _earlier(name: str, entries: Mapping[str, Declaration]) -> Declaration | None:
    """The entry of that name; or for one member, the entry for all."""
    for_all = entries.get(name.partition(".")[0])
    return entries.get(name) or (for_all if for_all and getattr(for_all.spec, "each", None) else None)


def _declare(declared: Declaration, entries: dict[str, Declaration], layer: RulesetFile, used: Container[str]) -> None:
    name, replaces = declared.name, declared.spec.replaces
    earlier = _earlier(name, entries) if replaces else entries.get(name)
    # One for all members also takes the place of what is inherited for one member alone.
    singles = [
        each
        for each in (entries.values() if replaces and getattr(declared.spec, "each", None) else ())
        if each.name.startswith(f"{name}.") and each.owner in layer.ancestors and not each.absent
    ]
    originals = [each for each in (earlier, *singles) if each]
    if earlier and not earlier.absent:
        _refuse_unless_replaceable(declared, earlier, layer)
    elif replaces and not originals and not (NAMESPACES[declared.heading] == "values" and name.split(".")[0] in used):
        raise UnplacedError(
            "replaces nothing", suggest(name, entries, "Check its name against the ruleset that this extends.")
        )
    if original := next((each for each in originals if not each.absent), None):
        declared = replace(declared, section=original.section, spec=_taking_over(original, declared.spec, layer))
    elif earlier:
        entries.pop(name, None)
    for each in singles:
        del entries[each.name]
    entries[name] = _with_inherited(declared, originals, entries)


def _refuse_unless_replaceable(declared: Declaration, earlier: Declaration, layer: RulesetFile) -> None:
    # A file for some forms may also replace what its own ruleset has for all.
    may_replace = earlier.owner in layer.ancestors or (earlier.owner == layer.id and bool(layer.part.only))
    if not (declared.spec.replaces and may_replace):
        hint = ", or add `replaces: true`" if may_replace else ""
        raise UnplacedError(f"is already declared at {earlier.place.file}:{earlier.place.line}", f"Rename it{hint}.")
    if earlier.heading in ("checks", "requirements") and not layer.part.only:
        narrowed = declared.spec.when not in (None, earlier.spec.when)
        if narrowed or (earlier.spec.each and not declared.spec.each and "." not in declared.name):
            remedy = "Keep its `when` and `each`; or drop `replaces`, and add yours under a name of its own."
            raise UnplacedError("would leave the inherited check unmade where it does not apply itself", remedy)


def _taking_over(earlier: Declaration, spec: Any, layer: RulesetFile) -> Any:
    """A replacement plays the part of its original and keeps its range, unless it states its own."""
    if not isinstance(spec, ValueSpec):
        return spec
    kept = {} if spec.role else {"role": earlier.spec.role, "per": earlier.spec.per}
    if "range" not in spec.model_fields_set and spec.unit is earlier.spec.unit and not layer.part.only:
        kept["range"] = earlier.spec.range
    return spec.model_copy(update=kept)


def _with_inherited(
    declared: Declaration, originals: Sequence[Declaration], entries: dict[str, Declaration]
) -> Declaration:
    """Where a replacement reads `inherited`, its originals stay under another name."""
    if not (originals and isinstance(declared.spec, Rule) and declared.spec.reads(INHERITED)):
        return declared
    base = declared.name.partition(".")[0]
    taken = {name.partition(".")[0] for name in entries}
    kept = next(name for times in count() if (name := f"{base}_base{times or ''}") not in taken)
    for each in originals:
        name, symbol = kept + "".join(each.name.partition(".")[1:]), each.spec.symbol or base
        spec = each.spec.model_copy(update={"title": f"{each.spec.title}, as inherited", "symbol": f"{symbol}_base"})
        entries[name] = replace(each, name=name, spec=spec, on_demand=True)
    return replace(declared, inherited=kept)
