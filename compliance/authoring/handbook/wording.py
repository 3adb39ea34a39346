"""Puts one entry of a ruleset into notation and words, with no design at hand."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from compliance.design.key_reference import KeyDescription
from compliance.formulas import tree
from compliance.formulas.notation import Notation, Typeset
from compliance.language.branch import Branch, Limit
from compliance.language.entries import Check, Conflict, Input, Requirement, Rule
from compliance.language.fields import PLACEHOLDER, POSITIVE, Message
from compliance.language.kinds.lookup import Lookup
from compliance.language.symbols import is_words
from compliance.linking.linked import Linked, Node
from compliance.record_types import Citation


@dataclass(frozen=True)
class HandbookLine:
    """`text` is ready for its notation, so escaped where that is HTML. A formula has no label."""

    label: str
    text: str
    depth: int = 0
    source: Citation | None = None


def anchor_of(ruleset: str, name: str) -> str:
    return f"{ruleset}.{name.partition('.')[0]}"


@dataclass(frozen=True)
class EntryWording:
    bound: Linked[Any]
    nodes: Mapping[str, Node]
    notation: type[Notation]

    def lines(self) -> Iterator[HandbookLine]:
        spec, words = self.bound.spec, self.notation.words
        if getattr(spec, "when", None):
            yield HandbookLine(
                "Refused if" if isinstance(spec, Conflict) else "Only if", self._condition(spec.when.tree)
            )
        match spec:
            case Input():
                yield from self._input(spec)
            case Rule():
                first, *others = self._branch(spec, 0)
                # A source for all its cases stands beside the first.
                is_bare = not (first.label or first.text or others[0].source)
                yield from [replace(others[0], source=first.source), *others[1:]] if is_bare else [first, *others]
                if spec.range.model_dump() != POSITIVE.model_dump() and spec.range.describe(spec.unit):
                    yield HandbookLine("Range", words(spec.range.describe(spec.unit)))
            case Check():
                ratio = tree.Arithmetic("/", tree.Name(spec.capacity), tree.Name(spec.demand))
                test = tree.Comparison(("==", ">="), (tree.Name(spec.safety), ratio, spec.required.tree))
                yield HandbookLine("", self._math(test), source=spec.source)
            case Requirement():
                yield HandbookLine("", self._condition(spec.holds.tree), source=spec.source)
                yield HandbookLine("Else", self._message(spec.otherwise))
            case Conflict():
                yield HandbookLine("Saying", f"{self._message(spec.cause)}. {self._message(spec.remedy)}")
        if isinstance(spec, Check | Requirement) and spec.note:
            yield HandbookLine("Note", words(spec.note))

    def limit(self, limit: Limit, depth: int = 0) -> HandbookLine:
        return HandbookLine("Valid", self._condition(limit.when.tree), depth, limit.source)

    def _input(self, spec: Input) -> Iterator[HandbookLine]:
        words = self.notation.words
        key = self.bound.own.key.replace(self.bound.member, "<member>", 1) if spec.each else self.bound.own.key
        yield HandbookLine("", f"{self._own()} {words(f'from {key}: {KeyDescription((spec,)).takes(in_full=True)}')}")
        if spec.default is not None:
            yield HandbookLine("Default", words(f"{spec.default}. {spec.reason}"), source=spec.source)

    def _branch(self, branch: Branch, depth: int, head: HandbookLine | None = None) -> Iterator[HandbookLine]:
        """A case has a `head`, which says when it applies."""
        words, body = self.notation.words, self._body(branch)
        if body:
            text = f"{body}{words(',  ')}{head.label.lower()} {head.text}".rstrip() if head else body
            yield HandbookLine("", text, depth, branch.source)
        elif head or branch.source or branch.largest:
            text = " ".join(filter(None, (head.text if head else "", "the largest of:" if branch.largest else "")))
            yield HandbookLine(head.label if head else "", text, depth, branch.source)
        for case in branch.branches:
            when = HandbookLine("If", self._condition(case.when.tree)) if case.when else HandbookLine("Otherwise", "")
            yield from self._branch(case, depth + bool(head), when)
        yield from (HandbookLine(label, text, depth + bool(head)) for label, text in self._remarks(branch) if text)
        yield from (self.limit(limit, depth + bool(head)) for limit in branch.valid)

    def _remarks(self, branch: Branch) -> Iterator[tuple[str, str]]:
        words, unit = self.notation.words, self.bound.own.unit.symbol
        if branch.empirical is not None:
            units = [f"{self._symbol(name).text} in {words(each.symbol)}" for name, each in branch.empirical.items()]
            yield "Empirical", ", ".join([*units, *[words(f"the result in {unit}")] * bool(unit)])
        if branch.rounded:
            yield "Rounded", f"to the steps of {self._table(branch.rounded.steps)}"
        yield "Assumed", self._message(branch.assumed) if branch.assumed else ""
        for label, text in (("Jump", branch.jump), ("Erratum", branch.erratum), ("Note", branch.note)):
            yield label, words(text or "")

    def _body(self, branch: Branch) -> str:
        words, own = self.notation.words, self._own()
        if branch.formula:
            is_flag = self.bound.spec.flag
            return f"{own} {'holds if' if is_flag else '='} {self._math(branch.formula.tree)}"
        if branch.choice:
            return f"{own} = {words(branch.choice)}"
        if branch.lookup:
            return f"{own} from {self._lookup(branch.lookup)}"
        if root := branch.root:
            ends = f"searching from {self._math(root.start.tree)} to {self._math(root.end.tree)}"
            return f"{own} solves {self._math(root.solve.tree)}, {ends}"
        if repeat := branch.repeat:
            swaps = ", ".join(f"{self._symbol(new).text} for {words(old)}" for old, new in repeat.swaps.items())
            return f"{own} = {words(repeat.of)}, worked again with {swaps}"
        if branch.needs:
            keys = dict.fromkeys(self.bound.refs[name].key for name in branch.needs)
            return words(f"No value without {' or '.join(keys)}")
        return f"No value: “{self._message(branch.refuse)}”" if branch.refuse else ""

    def _lookup(self, lookup: Lookup) -> str:
        at = " and ".join(self._math(each.tree) for each in (lookup.row, lookup.across) if each)
        unlisted = self.notation.words(f", or else {lookup.unlisted}") if lookup.unlisted else ""
        return f"{self._table(lookup.table)}, at {at}{unlisted}"

    def _table(self, name: str) -> str:
        return self.notation.linked(
            self.notation.words(f"the table “{self.bound.tables[name].title}”"), f"table.{name}"
        )

    def _condition(self, test: tree.Tree, inside: bool = False) -> str:
        words = self.notation.words
        match test:
            case tree.Logic(operator, operands):
                joined = f" {operator} ".join(self._condition(each, inside=True) for each in operands)
                return f"({joined})" if inside else joined
            case tree.Stated(name) | tree.Not(tree.Stated(name)):
                return f"{self._symbol(name).text} is {'not ' * isinstance(test, tree.Not)}stated"
            case tree.Among(operand, choices) | tree.Not(tree.Among(operand, choices)):
                among = "none" if isinstance(test, tree.Not) else "one"
                return f"{self._math(operand)} is {among} of {words('{' + ', '.join(choices) + '}')}"
            case tree.Not(operand):
                return f"not {self._condition(operand, inside=True)}"
        return self._math(test)

    def _message(self, message: Message) -> str:
        pieces = PLACEHOLDER.split(message.text)
        return "".join(
            self._symbol(each).text if at % 2 else self.notation.words(each) for at, each in enumerate(pieces)
        )

    def _math(self, part: tree.Tree) -> str:
        return self.notation(self._symbol).write(part).text

    def _own(self) -> str:
        node = self.nodes[self.bound.own.id]
        return self._lettered(node, "" if node.spec.each else node.member)

    def _symbol(self, reference: str) -> Typeset:
        """A member's own values carry no index, so that the formula serves for each member."""
        neighbour, _, value_id = self.bound.refs[reference].id.rpartition("/")
        node, whose = self.nodes[value_id], reference.rpartition(".")[2]
        symbol = self._lettered(node, whose if whose in (node.member, "mate") else "")
        linked = self.notation.linked(symbol, anchor_of(node.ruleset, node.name))
        return Typeset(f"{linked} ({neighbour} stage)" if neighbour else linked)

    def _lettered(self, node: Node, whose: str) -> str:
        if is_words(node.symbol):
            return self.notation.words(node.symbol + (f" ({whose})" if whose else ""))
        return self.notation.symbol(node.symbol, node.index if whose == node.member else whose)
