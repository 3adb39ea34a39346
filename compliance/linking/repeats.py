"""Makes the copies by which a `repeat` works rules again at other values."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from compliance.formulas.parser import parse
from compliance.language.branch import Branch
from compliance.language.entries import Rule
from compliance.language.fields import DESIGN, Message
from compliance.language.kinds.repeat import Repeat
from compliance.language.limits import MOST_VALUES
from compliance.language.scope import ValueRef
from compliance.language.symbols import is_words
from compliance.linking.graph import between, refusal
from compliance.linking.linked import Node
from compliance.linking.resolving import Resolver
from compliance.value_ids import EntryName, ValueId

# The name by which a copy reads its original, if the design gives that.
AS_GIVEN = "as_given"
_BODY_FIELDS = tuple(Branch.model_fields.keys() - {"when"})


def with_repeats(nodes: Mapping[str, Node], used: Mapping[str, Node], resolver: Resolver) -> dict[str, Node]:
    """Adds the copies that each repeat needs, just before it. `used` has the values of the rulesets that are used."""
    expanded = dict(nodes)
    taken = {EntryName.parse(node.name).base for node in nodes.values()}
    for key, node in nodes.items():
        if isinstance(node.spec, Rule) and (repeat := node.spec.repeat):
            copies = _copies(node, repeat, {**used, **expanded} if repeat.through_used else expanded, resolver, taken)
            listed = list(expanded.items())
            position = list(expanded).index(key)
            expanded = dict(listed[:position]) | copies | dict(listed[position + 1 :])
            if len(expanded) > MOST_VALUES:
                raise refusal(node, f"takes the ruleset past the limit of {MOST_VALUES} values", "Repeat less.")
    return expanded


def _copies(
    node: Node, repeat: Repeat, nodes: Mapping[str, Node], resolver: Resolver, own_names: set[str]
) -> dict[str, Node]:
    swapped = {resolver.resolve(old, node.member).id: node.refs[new] for old, new in repeat.swaps.items()}
    target = node.refs[repeat.of].id
    edges = {
        key: {ref.id for name, ref in other.refs.items() if name != AS_GIVEN}
        for key, other in nodes.items()
        if key not in swapped
    }
    affected = between(edges, target, swapped) - set(swapped)
    if target not in affected:
        return {node.own.id: _without_value(node, repeat)}
    originals = [other for key, other in nodes.items() if key in affected]
    if repeat.through_used:
        swapped |= _made_already(originals, swapped, nodes, node.ruleset, repeat.suffix)
        originals = [other for other in originals if other.own.id not in swapped]
    names = {other.own.id: _name_of_copy(other, node.ruleset, repeat.suffix, own_names) for other in originals}
    swapped |= {key: replace(nodes[key].own, id=str(ValueId(node.ruleset, name))) for key, name in names.items()}

    def rebound(refs: Mapping[str, ValueRef]) -> dict[str, ValueRef]:
        return {name: ref if name == AS_GIVEN else swapped.get(ref.id, ref) for name, ref in refs.items()}

    copies = {}
    for other in originals:
        copy = replace(
            other,
            name=names[other.own.id],
            own=swapped[other.own.id],
            refs=rebound(other.refs),
            ruleset=node.ruleset,
            title=f"{other.title}, {repeat.label}",
            symbol=_subscripted(other.symbol, repeat.suffix),
            us_symbol=other.us_symbol and _subscripted(other.us_symbol, repeat.suffix),
            section=node.section,
            on_demand=True,
            is_as_written=False,
            tabulated={},
        )
        # Both members' repeats make the same copy of a value that they share, and so may two repeats of one suffix.
        earlier = nodes.get(copy.own.id)
        if earlier is None:
            copies[copy.own.id] = copy if repeat.keeps_given is None else _following_given(copy, other, repeat)
        elif earlier.place != copy.place or any(earlier.refs.get(name) != ref for name, ref in copy.refs.items()):
            raise refusal(node, f"its copy {copy.own.id} would take a name that is in use", "Choose another suffix.")
    return copies | {node.own.id: replace(node, refs=rebound(node.refs))}


def _without_value(node: Node, repeat: Repeat) -> Node:
    """Refuses a repeat that swaps nothing. An inherited one only loses its value, since a replacement is the cause."""
    if node.owner == node.ruleset:
        raise refusal(node, f"{repeat.of} does not depend on what is swapped", "Swap a name that its rules read.")
    cause = Message(f"In this ruleset {repeat.of} does not depend on {' or '.join(repeat.swaps)}.")
    fields = {name: getattr(node.spec, name) for name in Rule.model_fields if name not in ("repeat", "refuse")}
    return replace(node, spec=Rule.model_construct(**fields, refuse=cause))


def _made_already(
    originals: Sequence[Node], swapped: Mapping[str, ValueRef], nodes: Mapping[str, Node], ruleset: str, suffix: str
) -> dict[str, ValueRef]:
    """Finds the copies that a used ruleset has made with the same swaps, by the ids of their originals."""
    made = {(other.place, other.name): other for other in nodes.values() if other.ruleset != ruleset}
    pairs = ((other, made.get((other.place, _suffixed(other.name, suffix)))) for other in originals)
    found = {original.own.id: (original, copy) for original, copy in pairs if copy}
    affected = {other.own.id for other in originals}

    def rebound(ref: ValueRef) -> ValueRef | None:
        if ref.id in found:
            return found[ref.id][1].own
        return None if ref.id in affected else swapped.get(ref.id, ref)

    def is_alike(original: Node, copy: Node) -> bool:
        return all(copy.refs.get(name) == rebound(ref) for name, ref in original.refs.items() if name != AS_GIVEN)

    while unlike := [key for key, pair in found.items() if not is_alike(*pair)]:
        for key in unlike:
            del found[key]
    return {key: copy.own for key, (_, copy) in found.items()}


def _following_given(copy: Node, original: Node, repeat: Repeat) -> Node:
    """Has a copy take the value that a design gives for its original, or have none if that value cannot hold for it."""
    rule = copy.spec
    assert isinstance(rule, Rule)
    if rule.fixed or rule.index or original.is_safety or AS_GIVEN in copy.refs:
        return copy
    is_given = parse(f"given({AS_GIVEN})")
    if not copy.own.unit.symbol or EntryName.parse(original.name).base in (repeat.keeps_given or ()):
        held = Branch.model_construct(when=is_given, formula=parse(AS_GIVEN), source={DESIGN: "as given"})
    else:
        cause = f"{original.name} is given, but that value does not hold here. Give a factor in its place."
        held = Branch.model_construct(when=is_given, refuse=Message(cause))
    body = Branch.model_construct(**{name: getattr(rule, name) for name in _BODY_FIELDS})
    rest = {name: getattr(rule, name) for name in Rule.model_fields if name not in (*_BODY_FIELDS, "curve")}
    following = Rule.model_construct(**rest, cases=[held, body])
    return replace(copy, spec=following, refs={**copy.refs, AS_GIVEN: original.own})


def _name_of_copy(original: Node, ruleset: str, suffix: str, own_names: set[str]) -> str:
    """Adds the suffix, and in front the id of a used ruleset whose value has the same name as one of this one's."""
    is_ambiguous = original.ruleset != ruleset and EntryName.parse(original.name).base in own_names
    return (f"{original.ruleset.replace('-', '_')}_" if is_ambiguous else "") + _suffixed(original.name, suffix)


def _suffixed(name: str, suffix: str) -> str:
    base, member = EntryName.parse(name)
    return str(EntryName(f"{base}_{suffix}", member))


def _subscripted(symbol: str, suffix: str) -> str:
    return symbol if is_words(symbol) else f"{symbol}{',' if '_' in symbol else '_'}{suffix}"
