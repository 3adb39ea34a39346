"""One design under other loads, with all that the load does not reach worked out once."""

from contextlib import suppress
from dataclasses import replace

from compliance.design.restating import restated
from compliance.engine.compiled.rating import CompiledRating
from compliance.errors import UnplacedError
from compliance.language.entries import Input, Load
from compliance.language.scope import NoValue
from compliance.linking.linked import Linked


class ScaledLoad:
    """The variants of a rated design in which the load's inputs are multiplied by a factor."""

    def __init__(self, rating: CompiledRating, load: Linked[Load]) -> None:
        self.value = load.refs[load.spec.value]
        self.rating = load.refs[load.spec.rating]
        self.other_ratings = [load.refs[name] for name in (*load.spec.also, *load.spec.at_output)]
        self._design = rating.design
        # Every ruleset has its own copy of an input, so the load is found by its key.
        keys = {load.refs[reference].key for reference in load.spec.inputs}
        self._load = {key: statement for key, statement in self._design.stated.items() if statement.key in keys}
        self._variants = {1.0: rating}

    def times(self, factor: float) -> CompiledRating:
        """Returns the values at this multiple of the design's load."""
        if factor not in self._variants:
            stated = dict(self._design.stated)
            for key, statement in self._load.items():
                spec = self._design.program.nodes[key].spec if statement.listing else None
                if statement.listing and isinstance(spec, Input) and spec.rows:
                    stated[key] = replace(statement, listing=statement.listing.scaled(spec.rows, factor))
                else:
                    stated[key] = replace(statement, value=factor * float(statement.value))
            self._variants[factor] = self._variants[1.0].variant(replace(self._design, stated=stated))
        return self._variants[factor]


def scaled_loads(rating: CompiledRating) -> dict[str, ScaledLoad]:
    """Finds the load of each method that has one. Methods with the same load share its variants."""
    shared: dict[tuple[str, ...], ScaledLoad] = {}
    loads = {}
    for method, ruleset in rating.design.rulesets.items():
        if load := ruleset.load:
            ids = tuple(
                load.refs[name].id for name in (load.spec.value, load.spec.rating, *load.spec.inputs, *load.spec.also)
            )
            if ids not in shared:
                shared[ids] = ScaledLoad(rating, load)
            loads[method] = shared[ids]
    return loads


def under_trial_load(rating: CompiledRating) -> CompiledRating | None:
    """Rates a design that states no load under its ruleset's trial load. Returns None for any other design."""
    design = rating.design
    loads = [ruleset.load for ruleset in design.rulesets.values() if ruleset.load]
    if any(load.refs[name].id in design.stated for load in loads for name in load.spec.inputs):
        return None
    for load in loads:
        for name, formula in load.spec.trial.items():
            ref = load.refs[name]
            with suppress(NoValue, UnplacedError):
                value = ref.unit.from_coherent(float(load.scope(rating).compute(formula)))
                return rating.variant(restated(design, {ref.key: f"{value:.2e} {ref.unit.symbol}"}))
    return None
