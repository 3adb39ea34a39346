"""One design under other loads, with all that the load does not touch worked out once."""

from dataclasses import replace

from compliance.engine.traced.evaluator import Tracer
from compliance.language.entries import Load
from compliance.linking.graph import resting_on
from compliance.linking.linked import Linked


class ScaledLoad:
    def __init__(self, tracer: Tracer, load: Linked[Load]) -> None:
        self.value = load.refs[load.spec.value]
        self.rating = load.refs[load.spec.rating]
        self._design = tracer.design
        # Every ruleset has its own copy of an input, so the load is found by its key.
        keys = {load.refs[reference].key for reference in load.spec.inputs}
        self._scaled = {key: each for key, each in self._design.stated.items() if each.key in keys}
        self._unmoved = tracer.outcomes_except(resting_on(tracer.nodes, set(self._scaled)))
        self._evaluators = {1.0: tracer}

    def times(self, factor: float) -> Tracer:
        if factor not in self._evaluators:
            scaled = {key: replace(each, value=factor * float(each.value)) for key, each in self._scaled.items()}
            design = replace(self._design, stated={**self._design.stated, **scaled})
            self._evaluators[factor] = Tracer(design, self._unmoved)
        return self._evaluators[factor]
