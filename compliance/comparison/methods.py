"""Adds to a record each check's load margin, which method governs, and why the methods differ."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations, groupby

from compliance.comparison.differences import Side, difference
from compliance.comparison.margins import Margin, load_margin
from compliance.comparison.roles import Split, split_reserve
from compliance.comparison.scaled_load import ScaledLoad
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.tracer import Tracer
from compliance.engine.verdicts import judge_safety
from compliance.language.entries import Check
from compliance.language.scope import NoValue
from compliance.linking.linked import Linked, Ruleset
from compliance.record_types import Allowable, CheckEntry, ComparisonGroup, Governing, MethodEntry, Record


@dataclass(frozen=True)
class _RatedCheck:
    stage: str
    method: str
    name: str
    entry: CheckEntry
    # None without a load margin.
    side: Side | None


def add_comparison(record: Record, tracer: Tracer) -> None:
    """Adds `comparison` to the record, and the load margin to each strength check."""
    rulesets, rating = tracer.design.rulesets, CompiledRating(tracer.design, tracer.budget)
    # All that the load does not reach is worked out now, so that the variants can share it.
    for check in (check for ruleset in rulesets.values() for check in ruleset.checks):
        with suppress(NoValue):
            judge_safety(check.spec, check.scope(rating))
    loads = _scaled_loads(rating)
    rated = [
        check
        for method, ruleset in rulesets.items()
        for check in _rate(ruleset, record["methods"][method], loads.get(method), tracer)
    ]
    roles = {key: role.title for ruleset in rulesets.values() for key, role in ruleset.roles.items()}
    stages = [list(checks) for _, checks in groupby(rated, lambda check: check.stage)]
    record["comparison"] = {
        "roles": roles,
        "governing": _governing(rated),
        "methods": {method: _governing(checks) for method, checks in _by_method(rated).items()},
        "groups": [_group(*subject, checks, roles) for checks in stages for subject in _modes_and_members(checks)],
    }


def _scaled_loads(rating: CompiledRating) -> dict[str, ScaledLoad]:
    """Finds the load of each method that has one. Methods with the same load share its variants."""
    shared: dict[tuple[str, ...], ScaledLoad] = {}
    loads = {}
    for method, ruleset in rating.design.rulesets.items():
        if load := ruleset.load:
            ids = tuple(load.refs[name].id for name in (load.spec.value, load.spec.rating, *load.spec.inputs))
            if ids not in shared:
                shared[ids] = ScaledLoad(rating, load)
            loads[method] = shared[ids]
    return loads


def _rate(ruleset: Ruleset, method: MethodEntry, load: ScaledLoad | None, tracer: Tracer) -> Iterator[_RatedCheck]:
    """Solves for the margin of each strength check that applies, and writes it into the check's entry."""
    for check in ruleset.checks:
        if (entry := method["checks"].get(check.name)) is None:
            continue
        if entry["verdict"] == "incomplete":
            margin = Margin(None)
        else:
            margin = load_margin(check, load) if load else Margin(None, "Its ruleset declares no `load`.")
        entry["load_margin"], entry["load_margin_note"], entry["allowable"] = margin.factor, margin.note, None
        side = None
        if load and margin.factor is not None:
            side = _take_apart(check, ruleset, load, margin.factor, tracer)
            _describe_margin(entry, check, load, side)
        yield _RatedCheck(ruleset.stage, ruleset.id, check.name, entry, side)


def _take_apart(check: Linked[Check], ruleset: Ruleset, load: ScaledLoad, margin: float, tracer: Tracer) -> Side:
    constants_role = next((key for key, role in ruleset.roles.items() if role.takes_constants), None)

    def split_at(factor: float) -> Split:
        return split_reserve(check, load.times(factor), tracer, load.value.id, constants_role)

    judged = judge_safety(check.spec, check.scope(load.times(1)))
    return Side(ruleset.id, margin, split_at(margin) if margin else None, judged.safety / judged.required, split_at(1))


def _describe_margin(entry: CheckEntry, check: Linked[Check], load: ScaledLoad, side: Side) -> None:
    """Writes into the entry how the check stands at its margin, so that the margin can be traced."""
    entry["factors"], entry["allowable"] = side.at_design.factors, _allowable(load, side.margin)
    if side.at_margin:
        spec, scope = check.spec, check.scope(load.times(side.margin))
        values = scope.fetch([spec.demand, spec.capacity, spec.safety])
        entry["at_load_margin"] = {
            "demand": float(values[spec.demand]),
            "capacity": float(values[spec.capacity]),
            "safety": float(values[spec.safety]),
            "factors": side.at_margin.factors,
        }


def _allowable(load: ScaledLoad, margin: float) -> Allowable | None:
    at_margin = load.times(margin or 1)
    # A given rating stays as it is whatever the load, and so says nothing of what is allowable.
    if load.rating.id in at_margin.design.given:
        return None
    try:
        value = float(at_margin.value(load.rating.id)) if margin else 0.0
    except NoValue:
        return None
    title = at_margin.design.program.nodes[load.rating.id].title
    return {"title": title, "value": value, "unit": load.rating.unit.symbol}


def _by_method(rated: list[_RatedCheck]) -> dict[str, list[_RatedCheck]]:
    return {method: list(checks) for method, checks in groupby(rated, lambda check: check.method)}


def _lowest(rated: list[_RatedCheck]) -> _RatedCheck | None:
    margins = [(check.side.margin, check) for check in rated if check.side]
    return min(margins, key=lambda pair: pair[0])[1] if margins else None


def _governing(rated: list[_RatedCheck]) -> Governing:
    """Names the lowest margin. If a check has none, the true limit may be lower still, so none is quoted."""
    lowest, complete = _lowest(rated), bool(rated) and all(check.side for check in rated)
    return {
        "method": lowest.method if lowest else None,
        "check": lowest.name if lowest else None,
        "complete": complete,
        "load_margin": lowest.entry["load_margin"] if lowest and complete else None,
        "allowable": lowest.entry["allowable"] if lowest and complete else None,
    }


def _modes_and_members(rated: list[_RatedCheck]) -> Iterator[tuple[str, str]]:
    """Lists the groups. A check of the whole pair joins each member's, or is alone if no method rates by member."""
    for mode in dict.fromkeys(check.entry["mode"] for check in rated):
        members = [check.entry["member"] for check in rated if check.entry["mode"] == mode and check.entry["member"]]
        for member in dict.fromkeys(members or [""]):
            yield mode, member


def _group(mode: str, member: str, rated: list[_RatedCheck], roles: Mapping[str, str]) -> ComparisonGroup:
    inside = [check for check in rated if check.entry["mode"] == mode and check.entry["member"] in (member, "")]
    one_per_method = [_lowest(checks) or checks[0] for checks in _by_method(inside).values()]
    sides = [check.side for check in one_per_method if check.side]
    differences = (difference(one, other, roles) for one, other in combinations(sides, 2))
    return {
        "stage": rated[0].stage,
        "mode": mode,
        "member": member,
        "checks": {check.method: check.name for check in one_per_method},
        "governing": _governing(inside),
        "differences": list(filter(None, differences)),
    }
