"""Gives each value of a program a slot, and each rule a function. Every design of that program shares them."""

from collections.abc import Callable
from functools import lru_cache
from types import FunctionType
from typing import Any

from compliance.engine.compiled.code_cache import code_of, rule_code
from compliance.formulas.expression import Expression
from compliance.language.code_writer import RUNTIME, CodeWriter, Slot
from compliance.language.entries import Input
from compliance.linking.linked import Linked, Node
from compliance.linking.program import Program
from compliance.record_types import Scalar

# From the slots, the function that fills one, and the rating, to the rule's value.
RuleFunction = Callable[[list[Scalar | None], Callable[[int], Scalar], Any], Scalar]


class CompiledProgram:
    """A program laid out in slots. A rule is compiled when it is first needed."""

    def __init__(self, program: Program) -> None:
        self.nodes = list(program.nodes.values())
        self.slots = {value_id: slot for slot, value_id in enumerate(program.nodes)}
        self.functions: list[RuleFunction | None] = [None] * len(self.nodes)
        self.steps = [node.steps for node in self.nodes]
        # What the slots hold before a design states anything, and a 1 for each that no rule can fill.
        self.defaults = [_default(node) for node in self.nodes]
        self.inputs = bytes(isinstance(node.spec, Input) for node in self.nodes)
        self.defaults_that_share_a_key = [
            slot for slot, node in enumerate(self.nodes) if node.shares_key and self.defaults[slot] is not None
        ]
        self.loops = {self.slots[root]: [self.slots[key] for key in loop] for root, loop in program.loops.items()}
        self.by_ruleset = {ruleset.id: [self.slots[key] for key in ruleset.nodes] for ruleset in program.rulesets}
        self._program = program
        self._conditions: dict[tuple[int, int], RuleFunction] = {}
        self.reached_from = lru_cache(maxsize=1024)(self._reached_from)

    def function(self, slot: int) -> RuleFunction:
        """Returns the function of a slot's rule, and compiles it if this is the first time."""
        if (function := self.functions[slot]) is None:
            function = self.functions[slot] = self._compile(rule_code(self.nodes[slot]))
        return function

    def condition(self, linked: Linked[Any], condition: Expression) -> RuleFunction:
        """Returns the function that decides one of an entry's conditions."""
        # Entries cannot be hashed. They live as long as the program does, so their identity will do.
        key = id(linked), id(condition)
        if key not in self._conditions:
            code = CodeWriter(linked.own, linked.refs, linked.tables)
            code.line(f"return {code.decide(condition.tree)}")
            self._conditions[key] = self._compile(code)
        return self._conditions[key]

    def _compile(self, code: CodeWriter) -> RuleFunction:
        arguments = (self.slots[item.value_id] if isinstance(item, Slot) else item for item in code.parameters)
        return FunctionType(code_of(code.source()), RUNTIME, "rule", tuple(arguments))

    def _reached_from(self, value_ids: frozenset[str]) -> list[int]:
        """Lists the slots that a change of these values may reach, their own included."""
        return [self.slots[key] for key in self._program.resting_on(value_ids) if key in self.slots]


@lru_cache(maxsize=32)
def compiled(program: Program) -> CompiledProgram:
    """Returns the slots and functions of a program."""
    return CompiledProgram(program)


def _default(node: Node) -> Scalar | None:
    return node.spec.default_value if isinstance(node.spec, Input) and node.spec.default is not None else None
