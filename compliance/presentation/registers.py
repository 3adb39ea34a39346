"""Makes the report's lists: assumptions, references, omissions, and what reads each value."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from compliance.presentation.planetary import planetary_stages
from compliance.presentation.values import value_entry
from compliance.record.registers import titled
from compliance.record_types import CriterionEntry, MethodEntry, Record, SourceEntry, ValueEntry, member_name
from compliance.value_ids import ValueId

_LEAST_KNOWN_FIRST = ("unverified", "second-hand", "read")
# What cites this source is plain geometry or arithmetic, and from no work.
DERIVED = "derived"


@dataclass(frozen=True)
class Assumption:
    """One assumption, which each of its methods makes for each of its members."""

    entry: ValueEntry
    members: list[str]
    keys: list[str]
    ids: list[str]

    @property
    def key(self) -> str:
        """The design keys in short: pinion/gear.teeth for pinion.teeth and gear.teeth."""
        return _in_short(self.keys)

    @property
    def methods(self) -> list[str]:
        """The methods that make the assumption."""
        return list(dict.fromkeys(ValueId.parse(value_id).method for value_id in self.ids))

    def whose(self, record: Record) -> str:
        """Names the stages and the members of which it is made, unless those are all."""
        meshes, ids = _meshes(record), list(map(ValueId.parse, self.ids))
        members = (member_name(value_entry(record, str(one))) if one.stage in meshes else one.member for one in ids)
        return _named(record, {*members, *(one.stage for one in ids)}, {})


def named_parts(record: Record, parts: Collection[str]) -> str:
    """Names the stages and the members that are among the steps of some keys, unless all of them are."""
    return _named(record, parts, _meshes(record))


def _meshes(record: Record) -> dict[str, str]:
    """Maps each mesh of a planetary stage to the name that the design has for that stage."""
    return {mesh: stage.name for stage in planetary_stages(record) for mesh in stage.meshes}


def _members_with_values(method: MethodEntry) -> dict[str, str]:
    """Gives the name of each member of which a method has a value."""
    found: dict[str, str] = {}
    for entry in method["values"].values():
        if entry["member"] and entry["member"] not in found:
            found[entry["member"]] = member_name(entry)
            if len(found) == len(method.get("member_names", ())):
                break
    return found


def _named(record: Record, parts: Collection[str], renamed: Mapping[str, str]) -> str:
    methods, meshes = record["methods"].values(), _meshes(record)
    written = (renamed.get(method["stage"], method["stage"]) for method in methods)
    stages = {stage: f"stage “{stage}”" for stage in written if stage}
    members = {
        name if method["stage"] in meshes else member: name
        for method in methods
        for member, name in _members_with_values(method).items()
    }
    members = members or {key: name for method in methods for key, name in method.get("member_names", {}).items()}
    named = (([name for key, name in names.items() if key in parts], names) for names in (stages, members))
    return ", ".join(" and ".join(some) for some, names in named if 0 < len(some) < len(names))


def listed_keys(keys: Sequence[str]) -> str:
    """Writes design keys: one or two in full, and more in short."""
    return " and ".join(keys) if len(keys) <= 2 else _in_short(keys)


def _in_short(keys: Sequence[str]) -> str:
    return ", ".join(".".join("/".join(names) for names in group) for group in _merged(keys))


def _merged(keys: Sequence[str]) -> Iterator[list[list[str]]]:
    """Yields the choices at each step of the keys: for all together, if that names no other key, or else for each."""
    paths = [tuple(key.split(".")) for key in keys]
    if len({len(path) for path in paths}) == 1:
        choices = [list(dict.fromkeys(names)) for names in zip(*paths, strict=True)]
        if set(product(*choices)) == set(paths):
            yield choices
            return
    yield from ([[name] for name in path] for path in paths)


def assumptions(record: Record) -> list[Assumption]:
    """Gives one row to the methods that assume the same thing for the same members."""
    alike: dict[tuple[object, ...], dict[str, dict[str, ValueEntry]]] = {}
    for value_id in (value_id for listed in record["assumptions"] for value_id in listed["values"]):
        method, entry = ValueId.parse(value_id).method, value_entry(record, value_id)
        shown = entry["title"], entry["symbol"], entry["value"], entry["unit"], entry["origin"], entry["reason"]
        alike.setdefault(shown, {}).setdefault(method, {})[value_id] = entry
    rows: list[Assumption] = []
    for by_method in alike.values():
        by_members: dict[frozenset[str], dict[str, ValueEntry]] = {}
        for entries in by_method.values():
            by_members.setdefault(frozenset(entry["member"] for entry in entries.values()), {}).update(entries)
        rows += map(_assumption, by_members.values())
    return rows


def _assumption(entries: dict[str, ValueEntry]) -> Assumption:
    members = dict.fromkeys(member_name(entry) for entry in entries.values() if entry["member"])
    keys = dict.fromkeys(entry["key"] for entry in entries.values() if "key" in entry)
    return Assumption(next(iter(entries.values())), list(members), list(keys), list(entries))


def works(method: MethodEntry) -> list[SourceEntry]:
    """Lists the works that a method cites."""
    return [source for key, source in method["sources"].items() if key != DERIVED]


def cited_works(methods: Iterable[MethodEntry]) -> set[str]:
    """Gives the titles of the works that some methods cite."""
    return {work["title"] for method in methods for work in works(method)}


def references(record: Record) -> dict[str, SourceEntry]:
    """Lists each work once, by its title, and as no better known than any ruleset says."""
    cited: dict[str, list[SourceEntry]] = {}
    for source in (source for method in record["methods"].values() for source in method["sources"].values()):
        cited.setdefault(source["title"], []).append(source)
    return {
        title: min(sources, key=lambda source: _LEAST_KNOWN_FIRST.index(source["known"]))
        for title, sources in cited.items()
    }


def not_computed(method: MethodEntry) -> list[str]:
    """Lists the titles of the values that have none, with the member where another member has its own."""
    computed = {entry["title"] for entry in method["values"].values()}
    unavailable = method["unavailable"].values()
    return list(dict.fromkeys(titled(entry) if entry["title"] in computed else entry["title"] for entry in unavailable))


def readers(record: Record) -> dict[str, list[tuple[str, ValueEntry | CriterionEntry]]]:
    """Lists for each value the values and checks that read it, with their anchors."""
    found: dict[str, list[tuple[str, ValueEntry | CriterionEntry]]] = {}
    for key, method in record["methods"].items():
        entries: dict[str, ValueEntry | CriterionEntry] = {
            str(ValueId(key, name)): entry for name, entry in method["values"].items()
        }
        for name, criterion in (*method["checks"].items(), *method["advisories"].items()):
            entries[f"check-{ValueId(key, name)}"] = criterion
        for anchor, entry in entries.items():
            for argument in entry.get("arguments", {}).values():
                if "value" in argument and argument["id"] != anchor:
                    found.setdefault(argument["id"], []).append((anchor, entry))
    return found


def never_assessed(record: Record) -> list[str]:
    """Lists what is left out by every method that names omissions, unless some method checks that mode."""
    methods = record["methods"].values()
    omissions = [method["not_assessed"] for method in methods if method["not_assessed"]]
    if not omissions:
        return []
    first, *others = omissions
    modes = {check.get("mode") for method in methods for check in method["checks"].values()}
    return [omission for omission in first if omission not in modes and all(omission in listed for listed in others)]
