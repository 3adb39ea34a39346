"""Turns merged entries into a runnable ruleset, refusing unknown names, wrong dimensions and cycles."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from compliance.errors import ProblemCollector, UnplacedError, errors_at, suggest
from compliance.formulas.dimensions import BoolType, NumberType
from compliance.language import limits
from compliance.language.alternatives import Alternatives, Provisional
from compliance.language.branch import Limit
from compliance.language.criteria import link_check, link_conflict, link_load, link_requirement
from compliance.language.entries import Check, Input, Rule
from compliance.language.folders import RulesetSource
from compliance.language.forms import NEIGHBOURS, LinkTarget, Selector
from compliance.language.limits import refuse_more_than
from compliance.language.link_scope import LinkScope
from compliance.language.scope import MEMBER, ValueRef
from compliance.language.search import Search
from compliance.language.symbols import symbol_of
from compliance.linking.graph import loops_of
from compliance.linking.indices import with_tables
from compliance.linking.linked import Linked, Node, Ruleset
from compliance.linking.merging import INHERITED, Declaration, RulesetFile, merge
from compliance.linking.repeats import with_repeats
from compliance.linking.resolving import Resolver
from compliance.linking.sheets import row_groups, validation_of
from compliance.linking.stages import in_stage
from compliance.parsing.documents import KeyPath
from compliance.units.table import NUMBER
from compliance.value_ids import EntryName, ValueId

_SAFETIES = "safeties"
_NO_VALUE = ValueRef("", BoolType(), NUMBER)


def link(
    lineage: Sequence[RulesetSource], files: Sequence[RulesetFile], used: Mapping[str, Ruleset], target: LinkTarget
) -> Ruleset:
    """Links a ruleset for one form of design.

    `lineage` is the ruleset's folder, after those of all that it extends, and `files` are all their files. `used` has
    the rulesets that it reads, by the ids under which its formulas know them.
    """
    return _Linker(lineage, files, used, target).ruleset()


class _Linker:
    def __init__(
        self,
        lineage: Sequence[RulesetSource],
        files: Sequence[RulesetFile],
        used_by_id: Mapping[str, Ruleset],
        target: LinkTarget,
    ) -> None:
        used = list(used_by_id.values())
        used_names = {EntryName.parse(node.name).base for ruleset in used for node in ruleset.nodes.values()}
        merged = self._merged = merge(files, target, used_names)
        self._lineage, self._used, self._target, self._used_names = lineage, used, target, used_names
        self._files_of_any_form = files
        self._files = [file for file in files if target.takes(file.spec.only)]
        self._id = lineage[-1].manifest.id
        self._problems = ProblemCollector()
        inherited = [ruleset.members for ruleset in used] + [folder.manifest.members for folder in lineage]
        self._members = {member: index for members in inherited for member, index in members.items()}
        self._tables, self._sources = self._specs("tables"), self._specs("sources")
        self._roles = {name: role for ruleset in used for name, role in ruleset.roles.items()} | self._specs("roles")
        self._values = self._per_member([*merged["values"].values(), *self._safeties()])
        self._refuse_excess()
        self._refs = {name: self._reference_to(name, *value) for name, value in self._values.items()}
        self._keys = Counter(key for key, _ in {(ref.key, ref.unit) for ref in self._refs.values() if ref.key})
        others = {key: {node.name: node.own for node in other.nodes.values()} for key, other in used_by_id.items()}
        if target.stage:
            for neighbour in NEIGHBOURS:
                others[neighbour] = {
                    name: replace(ref, id=in_stage(neighbour, ref.id)) for name, ref in self._refs.items()
                }
        self._resolver = Resolver({self._id: self._refs, **others}, list(self._members), target)

    def ruleset(self) -> Ruleset:
        nodes = {self._refs[name].id: self._node(name, *value) for name, value in self._values.items()}
        criteria = self._per_member(list(self._merged["criteria"].values()))
        conflicts = self._per_member(list(self._merged["conflicts"].values()))
        alternatives = self._per_member(list(self._merged["alternatives"].values()))
        provisional = self._per_member(list(self._merged["provisional"].values()))
        readable = [*nodes.values(), *(node for used in self._used for node in used.readable.values())]
        own_files = [file for file in self._files if file.id == self._id]
        unlooped = Ruleset(
            id=self._id,
            folder=self._lineage[-1],
            shipped=all(folder.shipped for folder in self._lineage),
            uses=tuple(self._used),
            members=self._members,
            sources=self._sources,
            tables=self._tables,
            roles=self._roles,
            load=self._latest("load", link_load) or next((used.load for used in self._used if used.load), None),
            search=self._search(),
            figures=tuple(name for file in self._files for name in file.spec.figures),
            target=self._target,
            selectors=tuple(self._selectors()) or next((used.selectors for used in self._used if used.selectors), ()),
            not_assessed=tuple(dict.fromkeys(text for base in self._lineage for text in base.manifest.not_assessed)),
            to_assess={
                topic: tuple(map(self._target.key_of_part, keys))
                for file in self._files
                for topic, keys in file.spec.to_assess.items()
            },
            scope=tuple(self._scope()),
            nodes=nodes,
            loops={},
            checks=self._bind_all(criteria, "checks", link_check),
            requirements=self._bind_all(criteria, "requirements", link_requirement),
            advisories=self._bind_all(criteria, "advisories", link_requirement),
            conflicts=self._bind_all(conflicts, "conflicts", link_conflict),
            alternatives=self._bind_all(alternatives, "alternatives", Alternatives.link),
            provisional=self._bind_all(provisional, "provisional", Provisional.link),
            main_values=tuple(dict.fromkeys(self._main_values())),
            sheets=tuple(row_groups(self._files_of_any_form, self._target, readable, self._problems)),
            validation=validation_of(own_files, self._target, self._problems),
        )
        self._problems.raise_any()
        used_nodes = {key: node for used in self._used for key, node in used.readable.items()}
        nodes = with_tables(with_repeats(nodes, used_nodes, self._resolver), used_nodes)
        return replace(unlooped, nodes=nodes, loops=loops_of(nodes))

    def _refuse_excess(self) -> None:
        values = [declared.spec for _, declared in self._values.values()]
        rules = [spec for spec in values if isinstance(spec, Rule)]
        others = [*self._merged["criteria"].values(), *self._merged["conflicts"].values()]
        conditions = sum(len(self._members) if entry.spec.each else 1 for entry in others)
        conditions += sum(len(file.spec.scope) for file in self._files)
        with errors_at(self._lineage[-1].document.place("id")):
            refuse_more_than(limits.MOST_MEMBERS, len(self._members), "members")
            refuse_more_than(limits.MOST_VALUES, len(values), "values")
            refuse_more_than(limits.MOST_CONDITIONS, conditions, "checks, conditions and conflicts")
            unstated = (*self._merged["alternatives"].values(), *self._merged["provisional"].values())
            alternatives = sum(len(entry.spec.candidates) for entry in unstated)
            refuse_more_than(limits.MOST_ALTERNATIVES, alternatives, "alternatives")
            searching = sum(bool(rule.repeat or rule.curve or rule.solves()) for rule in rules)
            refuse_more_than(limits.MOST_SEARCHES, searching, "roots, repeats and curves")
            refuse_more_than(limits.MOST_STEPS_WRITTEN, sum(rule.steps() for rule in rules), "steps in its rules")

    def _specs(self, namespace: str) -> dict[str, Any]:
        return {name: declared.spec for name, declared in self._merged[namespace].items()}

    def _safeties(self) -> Iterator[Declaration]:
        for declared in self._merged["criteria"].values():
            if isinstance(check := declared.spec, Check):
                name = str(EntryName(check.safety, EntryName.parse(declared.name).member))
                rule = check.safety_rule()
                yield replace(declared, name=name, heading=_SAFETIES, spec=rule, on_demand=False)

    def _per_member(self, entries: Sequence[Declaration]) -> dict[str, tuple[str, Declaration]]:
        """Lists each entry once for each member that it has, by its full name."""
        expanded: dict[str, tuple[str, Declaration]] = {}
        for declared in entries:
            base, own_member = EntryName.parse(declared.name)
            if own_member and (own_member not in self._members or declared.spec.each):
                remedy = "Drop `each`." if declared.spec.each else suggest(own_member, self._members)
                self._problems.add(declared.place, f"cannot be bound to {own_member}", remedy)
            elif declared.spec.each and not self._members:
                self._problems.add(declared.place, "is per member, but there are none", "Declare `members`.")
            members = list(self._members) if declared.spec.each else [own_member]
            for member in members:
                name = str(EntryName(base, member))
                earlier = expanded[name][1] if name in expanded else None
                overrides = own_member and (declared.spec.replaces or declared.absent)
                if earlier and not (overrides or earlier.absent or declared.absent):
                    self._problems.add(declared.place, f"{name} is declared twice", "Rename one of them.")
                if not earlier or overrides or not declared.absent:
                    expanded[name] = (member, declared)
        return expanded

    def _reference_to(self, name: str, member: str, declared: Declaration) -> ValueRef:
        spec, key = declared.spec, ""
        listed = spec.rows.columns.items() if isinstance(spec, Input) and spec.rows else ()
        columns = tuple((heading, column.unit) for heading, column in listed)
        if isinstance(spec, Input):
            if spec.key and bool(member) != (MEMBER in spec.key) and spec.each:
                self._problems.add(declared.place, "its key is the same for all members", f"Put {MEMBER} in it.")
            key = spec.key.replace(MEMBER, member) if spec.key else name
            key = f"methods.{self._id}.{key}" if declared.heading == "options" else self._target.key_of_part(key)
        return ValueRef(str(ValueId(self._id, name)), spec.value_type, spec.unit, key, columns)

    def _bind(
        self, name: str, member: str, declared: Declaration, own: ValueRef, link_entry: Callable[..., None]
    ) -> Any:
        names = LinkScope(own, partial(self._resolve, member, declared), self._tables, self._sources)
        with self._problems.at(declared.place):
            link_entry(declared.spec, names)
        called = self._target.member_name(member), self._target.parts
        return Linked(name, member, declared.spec, own, names.refs, self._tables, declared.place, *called)

    def _bind_heading(self, file: RulesetFile, spec: Any, key_path: KeyPath, link_entry: Callable[..., None]) -> Any:
        """Binds an entry that has no name of its own, such as the load."""
        heading, place = str(key_path[0]), file.document.place(*key_path)
        declared = Declaration(heading, heading, spec, place, file.id, "", False, lineage=file.ancestors | {file.id})
        return self._bind(heading, "", declared, _NO_VALUE, link_entry)

    def _resolve(self, member: str, reader: Declaration, reference: str) -> ValueRef:
        """Resolves a name, and refuses a new entry that would slip into an inherited formula by it."""
        first, dot, rest = reference.partition(".")
        if first == INHERITED and reader.inherited:
            return self._resolver.resolve(reader.inherited + dot + rest, member)
        ref = self._resolver.resolve(reference, member)
        method, name = ValueId.parse(ref.id)
        if method != self._id:
            return ref
        found = self._values[name][1]
        is_stranger = found.owner not in reader.lineage and not (found.spec.replaces or found.absent)
        if is_stranger and (hidden := self._resolver.hidden_by(name, reference, member)):
            cause = f"would take the place of {hidden.id} in the formulas of {reader.owner}"
            self._problems.add(found.place, cause, "Rename it; or if that is meant, add `replaces: true`.")
        return ref

    def _node(self, name: str, member: str, declared: Declaration) -> Node:
        spec = declared.spec
        return Node(
            **vars(self._bind(name, member, declared, self._refs[name], self._link_value)),
            ruleset=self._id,
            owner=declared.owner,
            title=spec.title,
            symbol=symbol_of(spec.symbol or EntryName.parse(name).base),
            us_symbol=symbol_of(spec.us_symbol) if spec.us_symbol else "",
            section=declared.section,
            on_demand=declared.on_demand or isinstance(spec, Input),
            is_safety=declared.heading == _SAFETIES,
            steps=spec.steps() if isinstance(spec, Rule) else 1,
            is_as_written=declared.heading != _SAFETIES and not declared.absent,
            shares_key=self._keys[self._refs[name].key] > 1,
            index=self._members.get(member, ""),
        )

    def _link_value(self, spec: Input | Rule, names: LinkScope) -> None:
        if spec.role and spec.role not in self._roles:
            raise UnplacedError(
                f"{spec.role} is not a role", suggest(spec.role, self._roles, "Declare it under `roles`.")
            )
        if (spec.role or spec.per) and not (spec.role and isinstance(spec.value_type, NumberType)):
            raise UnplacedError("only a number can have a `role`, and `per` needs one", "Remove it, or add the role.")
        if spec.per and not isinstance(names.type_of(spec.per.tree), NumberType):
            raise UnplacedError("`per` is not a number", "Write the formula that the value is divided by.")
        if isinstance(spec, Input):
            names.cite(spec.source)
            if spec.if_unassessed:
                names.bind_input(spec.if_unassessed.input)
        else:
            names.condition(spec.when)
            spec.link(names)
            if spec.curve:
                spec.curve.link(names)

    def _bind_all(
        self, entries: Mapping[str, tuple[str, Declaration]], heading: str, link_entry: Callable[..., None]
    ) -> tuple[Linked[Any], ...]:
        return tuple(
            self._bind(name, member, declared, _NO_VALUE, link_entry)
            for name, (member, declared) in entries.items()
            if declared.heading == heading and not declared.absent
        )

    def _latest(self, heading: str, link_entry: Callable[..., None]) -> Any:
        """Binds what the last file that has this heading has under it."""
        for file in reversed(self._files):
            if spec := getattr(file.spec, heading, None):
                return self._bind_heading(file, spec, (heading,), link_entry)
        return None

    def _main_values(self) -> Iterator[str]:
        known = {EntryName.parse(name).base for name in self._values} | self._used_names
        for file in self._files:
            for name in file.spec.main_values:
                if name not in known:
                    self._problems.add(
                        file.document.place("main_values"), f"{name} is not a value", suggest(name, known)
                    )
                yield name

    def _search(self) -> Linked[Search] | None:
        """Binds the last file's search, with what all files add to it under `resizing`."""
        for file in reversed(self._files):
            if search := file.spec.search:
                for more in filter(None, (other.spec.resizing for other in self._files)):
                    search = search.adding(more)
                linked: Linked[Search] = self._bind_heading(file, search, ("search",), Search.link)
                return linked
        return None

    def _scope(self) -> Iterator[Linked[Limit]]:
        for file in self._files:
            for index, limit in enumerate(file.spec.scope):
                linked = self._bind_heading(file, limit, ("scope", index), Limit.link)
                if any(ref in self._refs.values() and not ref.key for ref in linked.refs.values()):
                    self._problems.add(
                        linked.place, "rests on a rule that it guards", "Use inputs and used rulesets only."
                    )
                yield linked

    def _selectors(self) -> Iterator[Selector]:
        inputs = {
            name: declared.spec for name, (_, declared) in self._values.items() if isinstance(declared.spec, Input)
        }
        for folder in self._lineage:
            for name, form in folder.manifest.forms.items():
                with self._problems.at(folder.document.place("forms", name)):
                    yield Selector(name, {self._refs[key].id: value for key, value in form.wanted(inputs).items()})
