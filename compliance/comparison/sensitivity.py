"""Ranks a design's assumptions by their effect, and finds the range in which they leave each safety."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from compliance.comparison.assumed_parts import mark_assumed_parts
from compliance.comparison.assumptions import Alternative, Direction, Group, alternatives_of
from compliance.comparison.methods import MethodComparison
from compliance.comparison.trials import Trial, Trials
from compliance.design.model import Design
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.verdicts import WORST_FIRST
from compliance.record_types import ChangedResult, Record, SensitivityEntry
from compliance.value_ids import MethodId, ValueId

_ROUNDING_NOISE = 1e-9
_SIGNS: dict[Direction, int] = {"worse": -1, "better": 1}


class Sensitivity:
    """The effect of a design's assumptions. Each trial is made once, however often the findings are asked for."""

    def __init__(self, compared: MethodComparison, rating: CompiledRating) -> None:
        self._compared, self._design, self._trials = compared, rating.design, Trials(rating)

    def add_to(self, record: Record, verdict_only: bool = False) -> None:
        """Adds `sensitivity`, `verdict_range` and each `safety_range`, and marks the differences that are our doing.

        `verdict_only` spares the trials that only the cross-checks' ranges and the marks need.
        """
        trials, design = self._trials, self._design
        checks = [key for key in trials.unchanged.checks if not verdict_only or design.decides(key.method)]
        alternatives = self._alternatives if checks else []
        if verdict_only:
            offering = {ruleset for check_id in checks for ruleset in _rulesets_behind(design, check_id)}
            offered = {_kind(alternative) for alternative in alternatives if alternative.rulesets & offering}
            alternatives = [alternative for alternative in alternatives if _kind(alternative) in offered]
        possible = [alternative for alternative in alternatives if trials.of([alternative])]
        load_powers = {ValueId(check.method, check.name): check.load_power for check in self._compared.checks}
        study = _Study(design, trials, possible, load_powers)
        record["sensitivity"] = study.ranked()
        verdicts = {record["verdict"], *(entry["together"]["verdict"] for entry in record["sensitivity"])}
        verdicts.update(entry["verdict"] for entry in record["sensitivity"])
        for check_id in checks:
            extremes = study.extremes(check_id)
            safeties = [trial.checks[check_id].safety for trial in extremes]
            record["methods"][check_id.method]["checks"][check_id.name]["safety_range"] = [min(safeties), max(safeties)]
            if design.decides(check_id.method):
                verdicts.update(trial.verdict for trial in extremes)
        record["verdict_range"] = [min(verdicts, key=WORST_FIRST.index), max(verdicts, key=WORST_FIRST.index)]
        if not verdict_only:
            mark_assumed_parts(self._compared, trials.unchanged, study.groups)

    @cached_property
    def _alternatives(self) -> list[Alternative]:
        return alternatives_of(self._trials.unchanged.rating)


def _rulesets_behind(design: Design, check_id: ValueId) -> set[str]:
    return {MethodId.parse(method).ruleset for method in design.rulesets[check_id.method].with_used}


def _kind(alternative: Alternative) -> tuple[str, str, str]:
    """Gives what alternatives have in common that are one change, made for several members or stages."""
    return alternative.name, alternative.assumed, alternative.typed


@dataclass(frozen=True)
class _Study:
    design: Design
    trials: Trials
    # Those that the design could have.
    alternatives: Sequence[Alternative]
    load_powers: Mapping[ValueId, float]

    @cached_property
    def groups(self) -> list[tuple[Group, Trial]]:
        """The groups, each with its trial. Where its alternatives do not go together, each is a group."""
        alike: dict[tuple[str, str, str], list[Alternative]] = {}
        for alternative in self.alternatives:
            alike.setdefault(_kind(alternative), []).append(alternative)
        whole = ([group] if self.trials.of(group) else [[member] for member in group] for group in alike.values())
        return [(group, self._trial(group)) for groups in whole for group in groups]

    @cached_property
    def _keeping_required(self) -> set[Alternative]:
        """The alternatives that leave every required safety as it is. The others have no part in a range."""
        now = self.trials.unchanged.checks
        return {
            alternative
            for alternative in self.alternatives
            if all(judged.required == now[key].required for key, judged in self._trial([alternative]).checks.items())
        }

    def ranked(self) -> list[SensitivityEntry]:
        """Lists the alternatives that move a check which decides.

        They are ranked by their groups, since a better steel for the pinion alone would only let the gear govern.
        """
        deciding = [check_id for check_id in self.trials.unchanged.checks if self.design.decides(check_id.method)]
        offering = {ruleset for check_id in deciding for ruleset in _rulesets_behind(self.design, check_id)}
        entries: list[tuple[tuple[float, ...], SensitivityEntry]] = []
        for position, (group, together) in enumerate(self.groups if deciding else ()):
            if offering.isdisjoint(group[0].rulesets):
                continue
            largest = max(abs(self._shift(together, check_id)) for check_id in deciding)
            if not largest and together.verdict == self.trials.unchanged.verdict:
                continue
            effect = self._effect(together, deciding)
            # Of two keys that come to the same, that of the method which governs goes first.
            result = self._result(together, deciding)
            is_own = not group[0].rulesets.isdisjoint(_rulesets_behind(self.design, ValueId.parse(result["check"])))
            for alternative in group:
                alone = self._trial([alternative])
                entry: SensitivityEntry = {
                    "key": alternative.key,
                    "title": alternative.title,
                    "assumed": alternative.assumed,
                    "alternative": alternative.typed,
                    **self._result(alone, deciding),
                    "together": {"keys": [member.key for member in group], **result},
                    "effect": math.exp(effect),
                }
                # Rounded, so that the last bit of a safety cannot change the order on another machine.
                sizes = abs(effect), is_own, largest, -position, abs(self._effect(alone, deciding))
                entries.append((tuple(-round(size, 7) for size in sizes), entry))
        return [entry for _, entry in sorted(entries, key=lambda pair: pair[0])]

    def extremes(self, check_id: ValueId) -> list[Trial]:
        """Lists the trials among which a check has its lowest and its highest safety.

        Alternatives can offset one another, so each is there alone too.
        """
        rulesets = _rulesets_behind(self.design, check_id)
        offered = [alternative for alternative in self.alternatives if alternative.rulesets & rulesets]
        groups = [trial for group, trial in self.groups if group[0].rulesets & rulesets]
        joint = [self._all_at_once(self._most_extreme(offered, check_id, direction)) for direction in _SIGNS]
        return [self.trials.unchanged, *joint, *groups, *(self._trial([alternative]) for alternative in offered)]

    def _most_extreme(self, offered: Group, check_id: ValueId, direction: Direction) -> list[Alternative]:
        """Picks for each key the alternative that moves a check furthest in a direction, the strongest first.

        One with no effect alone goes by its declared direction, since it may have one beside another.
        """
        picked: dict[str, tuple[float, Alternative]] = {}
        for alternative in offered:
            shift = _SIGNS[direction] * self._shift(self._trial([alternative]), check_id)
            is_declared = alternative.direction == direction and alternative in self._keeping_required
            counts = shift > 0 or (shift == 0 and is_declared)
            if counts and shift >= picked.get(alternative.key, (0, None))[0]:
                picked[alternative.key] = shift, alternative
        return [alternative for _, alternative in sorted(picked.values(), key=lambda pair: -round(pair[0], 7))]

    def _all_at_once(self, alternatives: Group) -> Trial:
        """Tries alternatives together, and leaves out any that contradicts an earlier one."""
        if trial := self.trials.of(alternatives):
            return trial
        kept: list[Alternative] = []
        for alternative in alternatives:
            if self.trials.of([*kept, alternative]):
                kept.append(alternative)
        return self._trial(kept)

    def _trial(self, alternatives: Group) -> Trial:
        trial = self.trials.of(alternatives)
        assert trial is not None
        return trial

    def _shift(self, trial: Trial, check_id: ValueId) -> float:
        if trial.checks[check_id] is self.trials.unchanged.checks[check_id]:
            return 0
        return self._effect(trial, [check_id])

    def _effect(self, trial: Trial, check_ids: Sequence[ValueId]) -> float:
        """Returns the logarithm of the factor by which a trial moves the least load margin of these checks.

        The required safeties stay as they are: another one may change the verdict, but not what the teeth can carry.
        """
        now = self.trials.unchanged.checks
        before = min(self._log_margin(key, now[key].safety, now[key].required) for key in check_ids)
        after = min(self._log_margin(key, trial.checks[key].safety, now[key].required) for key in check_ids)
        return after - before if abs(after - before) > _ROUNDING_NOISE else 0

    def _result(self, trial: Trial, deciding: Sequence[ValueId]) -> ChangedResult:
        checks = trial.checks
        key = min(deciding, key=lambda key: round(self._log_margin(key, checks[key].safety, checks[key].required), 9))
        return {
            "check": str(key),
            "safety": checks[key].safety,
            "required": checks[key].required,
            "verdict": trial.verdict,
        }

    def _log_margin(self, check_id: ValueId, safety: float, required: float) -> float:
        """Returns the logarithm of a load margin with the factors held, which takes no search."""
        return math.log(max(safety / required, 1e-30)) / self.load_powers[check_id]
