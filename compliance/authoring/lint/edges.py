"""Takes the condition of a case apart into the edges that it sets, and its other tests."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain, islice, product

from compliance.authoring.neighbours import node_of
from compliance.formulas import tree
from compliance.formulas.expression import Expression
from compliance.linking.linked import Node

_MOST_ALTERNATIVES = 16
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "=="}


@dataclass(frozen=True)
class Edge:
    """A single comparison, `subject sign limit`. Where one side is a constant, that is the limit."""

    subject: tree.Tree
    sign: str
    limit: tree.Tree

    @property
    def expression(self) -> Expression:
        """The comparison as a formula."""
        return Expression(tree.Compare((self.sign,), (self.subject, self.limit)))


def is_on_a_count(edge: Edge, node: Node, nodes: Mapping[str, Node]) -> bool:
    """Tells whether an edge's subject is a whole number, which has nothing between one value and the next."""

    def is_whole(part: tree.Tree) -> bool:
        match part:
            case tree.Name(reference):
                return node_of(nodes, node.refs[reference].id).spec.range.whole
            case tree.Arithmetic("+" | "-", left, right):
                return is_whole(left) and is_whole(right)
        return False

    return is_whole(edge.subject) and not tree.names_in(edge.limit)


def alternatives(condition: tree.Tree) -> list[list["Edge | tree.Tree"]]:
    """Lists the ways in which the condition can hold, each a list of tests that must all hold."""
    match condition:
        case tree.Logic("or", operands):
            return [tests for operand in operands for tests in alternatives(operand)]
        case tree.Logic("and", operands):
            combinations = islice(product(*map(alternatives, operands)), _MOST_ALTERNATIVES)
            return [list(chain.from_iterable(combination)) for combination in combinations]
    return [list(parts_of(condition))]


def parts_of(condition: tree.Tree) -> Iterator[Edge | tree.Tree]:
    """Splits a condition into edges and other tests, all of which must hold."""
    match condition:
        case tree.Logic("and", operands):
            yield from (part for operand in operands for part in parts_of(operand))
        case tree.Compare(signs, operands) if "!=" not in signs and not _holds_text(operands):
            for sign, left, right in zip(signs, operands, operands[1:], strict=False):
                is_turned = _rank(right) < _rank(left)
                yield Edge(right, _MIRRORED[sign], left) if is_turned else Edge(left, sign, right)
        case tree.Not(tree.Compare((sign,), operands)) if sign not in ("==", "!="):
            yield from parts_of(tree.Compare((tree.OPPOSITE_SIGNS[sign],), operands))
        case _:
            yield condition


def _holds_text(operands: tuple[tree.Tree, ...]) -> bool:
    return any(isinstance(operand, tree.Text) for operand in operands)


def _rank(side: tree.Tree) -> tuple[bool, str]:
    """Orders the sides of a comparison, so that a < b and b > a are one edge."""
    return not tree.names_in(side), " ".join(tree.names_in(side))
