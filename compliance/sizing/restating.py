"""Rewrites what a design states of one size, such as a span measurement, in terms that hold at any size."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from compliance.design.model import Statement
from compliance.engine.conflicts import refuse_conflicts
from compliance.engine.tracer import Tracer
from compliance.errors import InputError, Place, Problem
from compliance.language.scope import NoValue
from compliance.linking.linked import Ruleset
from compliance.presentation.units import SYSTEMS
from compliance.sizing.stages import Stage
from compliance.units.table import UNITS


def restatements(stage: Stage, ruleset: Ruleset, flagged: Mapping[str, Statement]) -> Iterator[tuple[str, str | None]]:
    """Yields the edits that a search's `restates` make to a stage: a key, and its text or None to remove it.

    `flagged` is what the flags of the command set. Of that, only the search's own inputs count here.
    """
    design, placed = stage.with_search(ruleset)
    assert placed.search
    own = {value_id: statement for value_id, statement in flagged.items() if value_id in placed.nodes}
    search, tracer = placed.search, Tracer(replace(design, stated={**design.stated, **own}))
    for entry in search.spec.restates:
        try:
            if entry.when and not search.scope(tracer).decide(entry.when):
                continue
            # A value worked from inputs that contradict each other must not be carried on.
            refuse_conflicts(tracer)
            value = float(search.scope(tracer).fetch([entry.rule])[entry.rule])
        except NoValue as failure:
            cause = f"cannot be sized until {entry.key} can be calculated"
            raise InputError(Problem(Place(design.file), cause, failure.gaps[0].cause)) from None
        unit = search.refs[entry.rule].unit
        wanted = entry.unit or UNITS[SYSTEMS[design.units].swaps.get(unit.symbol, unit.symbol)]
        yield from ((stage.key(key), None) for key in entry.instead_of)
        yield stage.key(entry.key), f"{unit.convert(value, wanted):.6g} {wanted.symbol}".strip()
