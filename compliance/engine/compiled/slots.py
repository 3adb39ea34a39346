"""Gives each value of a program a slot, and each rule a function. Every design of that program shares them."""

import marshal
from collections.abc import Callable
from functools import lru_cache
from types import CodeType, FunctionType
from typing import Any

from compliance.engine.compiled.code_cache import ReadyCode, code_of, condition_code, conditions, ready_code, rule_code
from compliance.formulas.expression import Expression
from compliance.language.code_writer import RUNTIME, CodeWriter, Memoized, Slot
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
        self._ready = {ruleset.id: ready_code(ruleset) for ruleset in program.rulesets}
        self._ready_conditions = {
            (id(entry), id(test)): self._ready[ruleset.id].get((entry.name, test.text))
            for ruleset in program.rulesets
            for entry, test in conditions(ruleset)
        }
        self.reached_from = lru_cache(maxsize=1024)(self._reached_from)
        self.ids_reached_from = lru_cache(maxsize=256)(self._ids_reached_from)

    def function(self, slot: int) -> RuleFunction:
        """Returns the function of a slot's rule, and compiles it if this is the first time."""
        if (function := self.functions[slot]) is None:
            node = self.nodes[slot]
            ready = self._ready[node.ruleset].get(node.name)
            function = self.functions[slot] = self._unpack(ready) if ready else self._compile(rule_code(node))
        return function

    def condition(self, linked: Linked[Any], condition: Expression) -> RuleFunction:
        """Returns the function that decides one of an entry's conditions."""
        # Entries cannot be hashed. They live as long as the program does, so their identity will do.
        key = id(linked), id(condition)
        if key not in self._conditions:
            ready = self._ready_conditions.get(key)
            self._conditions[key] = self._unpack(ready) if ready else self._compile(condition_code(linked, condition))
        return self._conditions[key]

    def _compile(self, code: CodeWriter) -> RuleFunction:
        return self._function(code_of(code.source()), code.parameters)

    def _unpack(self, ready: ReadyCode) -> RuleFunction:
        return self._function(marshal.loads(ready.code), ready.parameters)

    def _function(self, code: CodeType, parameters: list[object]) -> RuleFunction:
        return FunctionType(code, RUNTIME, "rule", tuple(map(self._argument, parameters)))

    def _argument(self, parameter: object) -> object:
        if isinstance(parameter, Slot):
            return self.slots[parameter.value_id]
        return lru_cache(maxsize=32)(parameter.function) if isinstance(parameter, Memoized) else parameter

    def _reached_from(self, value_ids: frozenset[str]) -> list[int]:
        """Lists the slots that a change of these values may reach, their own included."""
        return [self.slots[key] for key in self._program.resting_on(value_ids) if key in self.slots]

    def _ids_reached_from(self, value_ids: frozenset[str]) -> frozenset[str]:
        return frozenset(self.nodes[slot].own.id for slot in self.reached_from(value_ids))


@lru_cache(maxsize=32)
def compiled(program: Program) -> CompiledProgram:
    """Returns the slots and functions of a program."""
    return CompiledProgram(program)


def _default(node: Node) -> Scalar | None:
    return node.spec.default_value if isinstance(node.spec, Input) and node.spec.default is not None else None
