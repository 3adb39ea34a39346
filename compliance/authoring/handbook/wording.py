"""Puts one entry of a ruleset into notation and words, with no design at hand."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, assert_never

from compliance.authoring.neighbours import node_of
from compliance.design.key_reference import KeyDescription
from compliance.formulas import tree
from compliance.formulas.notation import Notation, Typeset
from compliance.language.branch import Body, Branch, Limit
from compliance.language.entries import Check, Conflict, Input, Requirement, Rule
from compliance.language.fields import PLACEHOLDER, POSITIVE, Message
from compliance.language.kinds.aggregate import Aggregate
from compliance.language.kinds.cases import Cases
from compliance.language.kinds.cell import Cell
from compliance.language.kinds.choice import FixedChoice
from compliance.language.kinds.formula import Fit, Formula
from compliance.language.kinds.index import Index
from compliance.language.kinds.largest import Largest
from compliance.language.kinds.lookup import Lookup
from compliance.language.kinds.refusal import Needs, Refusal
from compliance.language.kinds.repeat import Repeat
from compliance.language.kinds.root import Root
from compliance.language.symbols import is_words
from compliance.linking.linked import Linked, Node
from compliance.record_types import Citation
from compliance.value_ids import EntryName, ValueId


@dataclass(frozen=True)
class HandbookLine:
    """One line of an article. `text` is in its notation, so escaped if that is HTML. A formula has no label."""

    label: str
    text: str
    depth: int = 0
    source: Citation | None = None


def anchor_of(ruleset: str, name: str) -> str:
    """Names the anchor of a value's article, which all members share."""
    return str(ValueId(ruleset, EntryName.parse(name).base))


@dataclass(frozen=True)
class EntryWording:
    """The wording of one entry. `nodes` are the values that the entry may read."""

    entry: Linked[Any]
    nodes: Mapping[str, Node]
    notation: type[Notation]

    def lines(self) -> Iterator[HandbookLine]:
        """Yields the lines of the entry's article."""
        spec, words = self.entry.spec, self.notation.words
        if getattr(spec, "when", None):
            yield HandbookLine(
                "Refused if" if isinstance(spec, Conflict) else "Only if", self._condition(spec.when.tree)
            )
        match spec:
            case Input():
                yield from self._input(spec)
            case Rule():
                yield from self._rule(spec)
            case Check():
                ratio = tree.Arithmetic("/", tree.Name(spec.capacity), tree.Name(spec.demand))
                test = tree.Compare(("==", ">="), (tree.Name(spec.safety), ratio, spec.required.tree))
                yield HandbookLine("", self._math(test), source=spec.source)
            case Requirement():
                yield HandbookLine("", self._condition(spec.holds.tree), source=spec.source)
                yield HandbookLine("Else", self._message(spec.otherwise))
            case Conflict():
                yield HandbookLine("Saying", f"{self._message(spec.cause)}. {self._message(spec.remedy)}")
        if isinstance(spec, Input | Rule) and spec.help:
            yield HandbookLine("Help", words(spec.help))
        if isinstance(spec, Check | Requirement) and spec.note:
            yield HandbookLine("Note", words(spec.note))

    def limit(self, limit: Limit, depth: int = 0) -> HandbookLine:
        """Words a limit of validity."""
        return HandbookLine("Valid", self._condition(limit.when.tree), depth, limit.source)

    def _input(self, spec: Input) -> Iterator[HandbookLine]:
        words = self.notation.words
        key = self.entry.own.key.replace(self.entry.member, "<member>", 1) if spec.each else self.entry.own.key
        yield HandbookLine(
            "", f"{self._own_symbol()} {words(f'from {key}: {KeyDescription((spec,)).takes(in_full=True)}')}"
        )
        if spec.default is not None:
            yield HandbookLine("Default", words(f"{spec.default}. {spec.reason}"), source=spec.source)

    def _rule(self, rule: Rule) -> Iterator[HandbookLine]:
        first, *others = self._branch(rule, 0)
        if first.label or first.text or others[0].source:
            yield first
        else:
            # A source for all its cases stands beside the first.
            others[0] = replace(others[0], source=first.source)
        yield from others
        if rule.range.model_dump() != POSITIVE.model_dump() and rule.range.describe(rule.unit):
            yield HandbookLine("Range", self.notation.words(rule.range.describe(rule.unit)))

    def _branch(self, branch: Branch, depth: int, head: HandbookLine | None = None) -> Iterator[HandbookLine]:
        """Words a rule's body or one of its cases. A case has a `head`, which says when it applies."""
        words, body = self.notation.words, self._body(branch.kind)
        if not branch.branches:
            text = f"{body}{words(',  ')}{head.label.lower()} {head.text}".rstrip() if head else body
            yield HandbookLine("", text, depth, branch.source)
        elif head:
            yield HandbookLine(head.label, " ".join(filter(None, (head.text, body))), depth, branch.source)
        elif body or branch.source:
            yield HandbookLine("", body, depth, branch.source)
        inner_depth = depth + 1 if head else depth
        for case in branch.branches:
            when = HandbookLine("If", self._condition(case.when.tree)) if case.when else HandbookLine("Otherwise", "")
            yield from self._branch(case, inner_depth, when)
        yield from (HandbookLine(label, text, inner_depth) for label, text in self._remarks(branch) if text)
        yield from (self.limit(limit, inner_depth) for limit in branch.valid)

    def _remarks(self, branch: Branch) -> Iterator[tuple[str, str]]:
        """Yields the label and text of each remark. The text is empty for one that the branch does not have."""
        if isinstance(branch.kind, Fit):
            yield "Empirical", self._fit_units(branch.kind)
        if branch.rounded:
            yield "Rounded", f"to the steps of {self._table(branch.rounded.steps)}"
        if branch.assumed:
            yield "Assumed", self._message(branch.assumed)
        for label, text in (("Jump", branch.jump), ("Erratum", branch.erratum), ("Note", branch.note)):
            yield label, self.notation.words(text or "")

    def _fit_units(self, fit: Fit) -> str:
        words = self.notation.words
        units = [f"{self._symbol(name).text} in {words(unit.symbol)}" for name, unit in fit.units.items()]
        if result_unit := self.entry.own.unit.symbol:
            units.append(words(f"the result in {result_unit}"))
        return ", ".join(units)

    def _body(self, kind: Body) -> str:
        """Words how a branch gets its value. For a kind with cases, these are the words that lead up to them."""
        words, symbol = self.notation.words, self._own_symbol()
        match kind:
            case Formula() | Fit():
                return f"{symbol} {'holds if' if self.entry.spec.flag else '='} {self._math(kind.expression.tree)}"
            case FixedChoice():
                return f"{symbol} = {words(kind.choice)}"
            case Cases():
                return ""
            case Largest():
                return "the largest of:"
            case Lookup():
                return f"{symbol} from {self._lookup(kind)}"
            case Root():
                ends = f"searching from {self._math(kind.start.tree)} to {self._math(kind.end.tree)}"
                return f"{symbol} solves {self._math(kind.solve.tree)}, {ends}"
            case Repeat():
                swaps = ", ".join(f"{self._symbol(new).text} for {words(old)}" for old, new in kind.swaps.items())
                return f"{symbol} = {words(kind.of)}, worked again with {swaps}"
            case Index() | Cell() | Aggregate():
                return f"{symbol} {self._over_places(kind)}"
            case Needs():
                keys = dict.fromkeys(self.entry.refs[name].key for name in kind.inputs)
                return words(f"No value without {' or '.join(keys)}")
            case Refusal():
                return f"No value: “{self._message(kind.message)}”"
            case _:
                assert_never(kind)

    def _over_places(self, kind: Index | Cell | Aggregate) -> str:
        if isinstance(kind, Index):
            extreme = "largest" if kind.largest else "smallest"
            places = f"the rows of {self.entry.refs[kind.rows_of].key}" if kind.rows_of else "its choices"
            return f"runs through {places}, and is shown where {self._math(kind.ranking.tree)} is {extreme}"
        if isinstance(kind, Cell):
            listed = self.notation.words(f"the {kind.column} in {self.entry.refs[kind.of].key}")
            return f"= {listed}, or if that is left out, {self._math(kind.blank.tree)}"
        terms = kind.terms
        where = f", where {self._condition(terms.where.tree)}" if terms.where else ""
        return f"= the {kind.function} of {self._math(terms.of.tree)} over every {self._symbol(terms.over).text}{where}"

    def _lookup(self, lookup: Lookup) -> str:
        at = " and ".join(self._math(place.tree) for place in (lookup.row, lookup.across) if place)
        unlisted = self.notation.words(f", or else {lookup.unlisted}") if lookup.unlisted else ""
        return f"{self._table(lookup.table)}, at {at}{unlisted}"

    def _table(self, name: str) -> str:
        return self.notation.linked(
            self.notation.words(f"the table “{self.entry.tables[name].title}”"), f"table.{name}"
        )

    def _condition(self, test: tree.Tree, inside: bool = False) -> str:
        words = self.notation.words
        match test:
            case tree.Logic(operator, operands):
                joined = f" {operator} ".join(self._condition(operand, inside=True) for operand in operands)
                return f"({joined})" if inside else joined
            case tree.Stated(name, given) | tree.Not(tree.Stated(name, given)):
                negation = "not " if isinstance(test, tree.Not) else ""
                return f"{self._symbol(name).text} is {negation}{'given' if given else 'stated'}"
            case tree.Among(operand, choices) | tree.Not(tree.Among(operand, choices)):
                among = "none" if isinstance(test, tree.Not) else "one"
                return f"{self._math(operand)} is {among} of {words('{' + ', '.join(choices) + '}')}"
            case tree.Not(operand):
                return f"not {self._condition(operand, inside=True)}"
        return self._math(test)

    def _message(self, message: Message) -> str:
        pieces = PLACEHOLDER.split(message.text)
        return "".join(
            self._symbol(piece).text if at % 2 else self.notation.words(piece) for at, piece in enumerate(pieces)
        )

    def _math(self, part: tree.Tree) -> str:
        return self.notation(self._symbol).write(part).text

    def _own_symbol(self) -> str:
        node = self.nodes[self.entry.own.id]
        return self._lettered(node, "" if node.spec.each else node.member)

    def _symbol(self, reference: str) -> Typeset:
        """Letters a name in a formula. The member's own values carry no index, so that it serves for each member."""
        value_id = self.entry.refs[reference].id
        neighbour = ValueId.parse(value_id).stage
        node, whose = node_of(self.nodes, value_id), reference.rpartition(".")[2]
        symbol = self._lettered(node, whose if whose in (node.member, "mate") else "")
        linked = self.notation.linked(symbol, anchor_of(node.ruleset, node.name))
        return Typeset(f"{linked} ({neighbour} stage)" if neighbour else linked)

    def _lettered(self, node: Node, whose: str) -> str:
        if is_words(node.symbol):
            return self.notation.words(node.symbol + (f" ({whose})" if whose else ""))
        return self.notation.symbol(node.symbol, node.index if whose == node.member else whose)
