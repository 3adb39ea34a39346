"""Adds to a record each check's load margin, which method governs, and why the methods differ."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import combinations, groupby

from compliance.comparison.differences import Side, difference
from compliance.comparison.margins import Margin, load_margin
from compliance.comparison.roles import Split, split_reserve
from compliance.comparison.scaled_load import ScaledLoad
from compliance.engine.traced.evaluator import Tracer
from compliance.engine.traced.verdicts import judge_safety
from compliance.language.entries import Check
from compliance.language.scope import NoValue, ValueRef
from compliance.linking.linked import Linked, Ruleset
from compliance.record.builder import Entry, RecordBuilder


@dataclass(frozen=True)
class _Rated:
    stage: str
    method: str
    name: str
    entry: Entry
    # None without a load margin.
    side: Side | None


def add_comparison(record: Entry, builder: RecordBuilder) -> None:
    rulesets = builder.tracer.design.rulesets
    rated = [each for key, ruleset in rulesets.items() for each in _rate(ruleset, record["methods"][key], builder)]
    roles = {key: role.title for ruleset in rulesets.values() for key, role in ruleset.roles.items()}
    methods = dict.fromkeys(each.method for each in rated)
    stages = [list(own) for _, own in groupby(rated, lambda each: each.stage)]
    record["comparison"] = {
        "roles": roles,
        "governing": _governing(rated),
        "methods": {method: _governing([each for each in rated if each.method == method]) for method in methods},
        "groups": [_group(mode, member, own, roles) for own in stages for mode, member in _modes_and_members(own)],
    }


def _rate(ruleset: Ruleset, method: Entry, builder: RecordBuilder) -> Iterator[_Rated]:
    checks = [check for check in ruleset.checks if check.name in method["checks"]]
    loading = ScaledLoad(builder.tracer, ruleset.load) if ruleset.load and checks else None
    for check in checks:
        entry = method["checks"][check.name]
        if entry["verdict"] == "incomplete":
            margin = Margin(None)
        else:
            margin = load_margin(check, loading) if loading else Margin(None, "Its ruleset declares no `load`.")
        entry |= {"load_margin": margin.factor, "load_margin_note": margin.note, "allowable": None}
        side = _take_apart(check, entry, ruleset, loading) if loading and margin.factor is not None else None
        yield _Rated(ruleset.stage, ruleset.id, check.name, entry, side)


def _take_apart(check: Linked[Check], entry: Entry, ruleset: Ruleset, loading: ScaledLoad) -> Side:
    """Also writes into the entry how the check stands at its margin, so that the margin can be traced."""
    constants_role = next((key for key, role in ruleset.roles.items() if role.takes_constants), None)
    margin = entry["load_margin"]

    def split_at(factor: float) -> Split:
        return split_reserve(check, loading.times(factor), loading.value.id, constants_role)

    at_design, at_margin = split_at(1), split_at(margin) if margin else None
    entry |= {"factors": at_design.factors, "allowable": _rating(loading.rating, loading.times(margin or 1), margin)}
    if at_margin:
        scope = check.scope(loading.times(margin))
        safety = judge_safety(check.spec, scope)["safety"]
        demand, capacity = (scope.fetch([name])[name] for name in (check.spec.demand, check.spec.capacity))
        state = {"demand": demand, "capacity": capacity, "safety": safety}
        entry["at_load_margin"] = state | {"factors": at_margin.factors}
    return Side(ruleset.id, margin, at_margin, entry["safety"] / entry["required"], at_design)


def _rating(rating: ValueRef, tracer: Tracer, margin: float) -> Entry | None:
    # A given rating stays as it is whatever the load, and so says nothing of what is allowable.
    if rating.id in tracer.design.given:
        return None
    try:
        value = tracer.value(rating.id) if margin else 0.0
    except NoValue:
        return None
    return {"title": tracer.nodes[rating.id].title, "value": value, "unit": rating.unit.symbol}


def _lowest(rated: list[_Rated]) -> _Rated | None:
    return min((each for each in rated if each.side), key=lambda each: each.entry["load_margin"], default=None)


def _governing(rated: list[_Rated]) -> Entry:
    """The lowest margin. If a check has none, the true limit may be lower still, so none is quoted."""
    lowest, complete = _lowest(rated), bool(rated) and all(each.side for each in rated)
    named = {"method": lowest and lowest.method, "check": lowest and lowest.name, "complete": complete}
    return named | {key: lowest.entry[key] if lowest and complete else None for key in ("load_margin", "allowable")}


def _modes_and_members(rated: list[_Rated]) -> Iterator[tuple[str, str]]:
    """A check of the whole pair stands beside each member's, or alone if no method rates that mode by member."""
    for mode in dict.fromkeys(each.entry["mode"] for each in rated):
        members = dict.fromkeys(each.entry["member"] for each in rated if each.entry["mode"] == mode)
        yield from ((mode, member) for member in [*filter(None, members)] or [""])


def _group(mode: str, member: str, rated: list[_Rated], roles: Mapping[str, str]) -> Entry:
    inside = [each for each in rated if each.entry["mode"] == mode and each.entry["member"] in (member, "")]
    by_method = {each.method: [other for other in inside if other.method == each.method] for each in inside}
    speakers = [_lowest(checks) or checks[0] for checks in by_method.values()]
    differences = (difference(*pair, roles) for pair in combinations((each.side for each in speakers if each.side), 2))
    return {
        "stage": rated[0].stage,
        "mode": mode,
        "member": member,
        "checks": {each.method: each.name for each in speakers},
        "governing": _governing(inside),
        "differences": [each for each in differences if each],
    }
