"""Rates one strength check for a comparison: its safety, its load margin, and the split of both into roles."""

import math
from dataclasses import dataclass, field, replace
from typing import TypedDict

from compliance.comparison.differences import MethodSide
from compliance.comparison.margins import Margin, load_margin
from compliance.comparison.roles import Split, split_reserve
from compliance.comparison.scaled_load import ScaledLoad
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.verdicts import SafetyJudgement, judge
from compliance.language.entries import Check
from compliance.language.scope import NoValue, ValueRef
from compliance.linking.linked import Linked, Ruleset
from compliance.record_types import Allowable, AtLoadMargin, FactorsHeld, OtherRating, Verdict

# Under this the safety hardly follows the load, and its root could overflow.
_LEAST_LOAD_POWER = 0.1


class CheckState(TypedDict):
    """The two sides of a check and their ratio, at some load."""

    demand: float
    capacity: float
    safety: float


@dataclass(frozen=True)
class ComparedCheck:
    """A strength check as the comparison sees it. An incomplete one has only its names."""

    stage: str
    method: str
    name: str
    mode: str
    member: str
    verdict: Verdict = "incomplete"
    at_design_load: CheckState | None = None
    # That of the demand and the capacity.
    unit: str | None = None
    required: float | None = None
    margin: Margin = field(default_factory=lambda: Margin(None))
    # These are None without a load margin, and the last also with a margin of 0.
    side: MethodSide | None = None
    allowable: Allowable | None = None
    at_load_margin: AtLoadMargin | None = None
    factors_held: FactorsHeld | None = None
    # The multiple of the load that it allows. Where no load is stated that is no margin, but still ranks the checks.
    allowed_factor: float | None = None

    @property
    def load_power(self) -> float:
        """The power with which its safety falls as the load rises, with the factors held; or 1 if that is not known.

        A safety that is no product, such as one of temperatures, has the mean power on the way to its load margin.
        """
        if self.side and self.factors_held:
            return self.side.at_design.load_power
        margin = self.margin.factor
        if self.side and self.side.reserve > 0 and margin and margin != 1:
            return max(math.log(self.side.reserve) / math.log(margin), _LEAST_LOAD_POWER)
        return 1

    def without_load(self) -> "ComparedCheck":
        """Keeps of a check under a trial load only what does not depend on that load."""
        note = self.margin.note if self.allowed_factor == 0 else None
        return ComparedCheck(
            *(self.stage, self.method, self.name, self.mode, self.member),
            margin=Margin(None, note),
            allowable=self.allowable,
            allowed_factor=self.allowed_factor,
        )


def compared_check(
    check: Linked[Check], ruleset: Ruleset, rating: CompiledRating, load: ScaledLoad | None
) -> ComparedCheck | None:
    """Rates a check and solves for its margin. Returns None if the check does not apply."""
    spec = check.spec
    compared = ComparedCheck(ruleset.stage, ruleset.id, check.name, spec.mode, check.member)
    try:
        judged = judge(spec, check.scope(rating), rating.out_of_scope[ruleset.id])
    except NoValue:
        return compared
    if not isinstance(judged, SafetyJudgement):
        return None
    compared = replace(
        compared,
        verdict="pass" if judged.passes else "fail",
        at_design_load=_state(check, rating),
        unit=check.refs[spec.demand].unit.symbol,
        required=judged.required,
        margin=load_margin(check, load) if load else Margin(None, "Its ruleset declares no `load`."),
    )
    factor = compared.margin.factor
    if load is None or factor is None:
        return compared
    side = _side(check, ruleset, judged, load, factor)
    at_margin: AtLoadMargin | None = None
    if side.at_margin:
        at_margin = {**_state(check, load.times(factor)), "factors": side.at_margin.factors}
    return replace(
        compared,
        side=side,
        allowable=_allowable(load, factor),
        at_load_margin=at_margin,
        factors_held=_with_factors_held(side, load),
        allowed_factor=factor,
    )


def _state(check: Linked[Check], rating: CompiledRating) -> CheckState:
    names = check.spec.demand, check.spec.capacity, check.spec.safety
    demand, capacity, safety = (float(rating.value(check.refs[name].id)) for name in names)
    return {"demand": demand, "capacity": capacity, "safety": safety}


def _side(
    check: Linked[Check], ruleset: Ruleset, judged: SafetyJudgement, load: ScaledLoad, margin: float
) -> MethodSide:
    constants_role = next((key for key, role in ruleset.roles.items() if role.takes_constants), None)

    def split_at(factor: float) -> Split:
        return split_reserve(check, load.times(factor), load.value.id, constants_role)

    return MethodSide(
        ruleset.id, margin, split_at(margin) if margin else None, judged.safety / judged.required, split_at(1)
    )


def _with_factors_held(side: MethodSide, load: ScaledLoad) -> FactorsHeld | None:
    """Scales the load by the safety at the design's load, to the power with which the safety follows the load."""
    if side.reserve <= 0 or side.at_design.load_power < _LEAST_LOAD_POWER:
        return None
    margin = side.reserve ** (1 / side.at_design.load_power)
    return {"load_margin": margin, "allowable": _allowable(load, 1, margin)}


def _allowable(load: ScaledLoad, margin: float, scale: float = 1) -> Allowable | None:
    """Quotes the ratings at a multiple of the load, each times `scale`."""
    rating = load.times(margin or 1)

    def quoted(ref: ValueRef) -> OtherRating | None:
        # A given rating stays as it is whatever the load, and so says nothing of what is allowable.
        if ref.id in rating.design.given:
            return None
        try:
            value = float(rating.value(ref.id)) * scale
        except NoValue:
            return None
        node = rating.design.program.nodes[ref.id]
        other = OtherRating(title=node.title, member=node.member, value=value if margin else 0.0, unit=ref.unit.symbol)
        if "member_name" in node.heading:
            other["member_name"] = node.heading["member_name"]
        return other

    if not (main := quoted(load.rating)):
        return None
    others = list(filter(None, map(quoted, load.other_ratings)))
    return {"title": main["title"], "value": main["value"], "unit": main["unit"], "also": others}
