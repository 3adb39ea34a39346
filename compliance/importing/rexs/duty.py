"""States the duty of a train: a nominal load, or the load cases as a spectrum."""

from collections.abc import Sequence

import numpy as np

from compliance.importing.draft import Draft, number_text
from compliance.importing.rexs.load_cases import Numbers
from compliance.importing.rexs.rated_stage import RatedStage
from compliance.importing.rexs.reading import state, worked_out
from compliance.importing.rexs.stage_loads import StageLoad
from compliance.importing.rexs.timing import Timing
from compliance.parsing.documents import Data

_Bins = list[tuple[float, float, float]]


def state_duty(draft: Draft, train: Sequence[RatedStage], timing: Timing, most_bins: int) -> None:
    """States the load of the first stage's driver, and the life."""
    first = train[0]
    if load := first.load:
        origin = f"power flow, at component {first.stage.members[first.driver].id}"
        torques, speeds = load.torques[first.driver] * first.loss_factor, load.speeds[first.driver]
        bins = _bins(draft, torques, speeds, timing.shares, most_bins)
        if len(bins) > 1:
            _state_spectrum(draft, bins, train, timing, origin)
        elif len(train) == 1 and first.efficiency < 1:
            output = load.torques["gear"][load.heaviest] * first.loss_factor * first.efficiency
            state(draft, "duty.output_torque", worked_out(output, "N*m", "power flow, at the wheel"))
            state(draft, "duty.speed", worked_out(bins[0][1], "rpm", origin))
        else:
            _state_nominal(draft, bins[0][0], bins[0][1], origin)
        _state_peak(draft, torques, speeds, timing.shares)
        _remark_on_load(draft, first, load, timing)
    else:
        draft.remark(
            "missing",
            f"duty.torque and duty.speed of the {_input(first)}, which is taken to drive. The load could not be worked "
            f"out: {first.unsolved}.",
        )
    state(draft, "duty.life", timing.life)


def _input(first: RatedStage) -> str:
    member = "worm" if first.stage.kind == "worm" else first.driver
    return f"{member} of {first.stage.name}"


def _state_nominal(draft: Draft, torque: float, speed: float, origin: str) -> None:
    state(draft, "duty.torque", worked_out(torque, "N*m", origin))
    state(draft, "duty.speed", worked_out(speed, "rpm", origin))


def _state_spectrum(draft: Draft, bins: _Bins, train: Sequence[RatedStage], timing: Timing, origin: str) -> None:
    factors = (one.draft.entries.get(("duty", "application_factor")) for one in train)
    has_factor = any(factor and factor.value != "1" for factor in factors)
    fastest = max(speed for torque, speed, _ in bins if torque)
    if has_factor or timing.is_guessed:
        # A slow, heavy case has few cycles, and would let a lighter one that runs all day escape the factor.
        _state_nominal(draft, max(bins)[0], fastest, f"the highest of the load cases; {origin}")
    if fastest > max(bins)[1] and any(one.stage.kind in ("bevel", "worm") for one in train):
        state(draft, "duty.speed", worked_out(fastest, "rpm", "the fastest load case"))
        draft.remark(
            "check",
            "The methods for bevel and worm gears take no spectrum. They rate the highest torque at the highest speed.",
        )
    if has_factor:
        draft.remark(
            "check",
            "A spectrum takes no application factor, so the highest torque is also rated with K_A, at the highest "
            "speed and for the whole life. If the load cases include the shocks, delete duty.torque.",
        )
    rows: list[Data] = [
        {"torque": number_text(torque, "N*m"), "speed": number_text(speed, "rpm"), "share": number_text(share, "%")}
        for torque, speed, share in bins
    ]
    draft.state(("duty", "spectrum"), rows, f"load cases; {origin}")


def _bins(draft: Draft, torques: Numbers, speeds: Numbers, shares: Numbers, most: int) -> _Bins:
    """Lists the cases that take time, with like ones as one. Too many are put into classes."""
    torques, speeds, shares = (values[shares > 0] for values in (torques, speeds, shares))
    bins = _merged(torques, speeds, shares)
    if len(bins) > most:
        speed_classes = max(1, int(most**0.5 / 2))
        bins = _merged(_upper_edges(torques, most // speed_classes), _upper_edges(speeds, speed_classes), shares)
        draft.remark(
            "check",
            f"The {len(shares):,} load cases are put into {len(bins):,} classes, each at the highest torque and speed "
            "of its range.",
        )
    return bins


def _merged(torques: Numbers, speeds: Numbers, shares: Numbers) -> _Bins:
    _, first, classes = np.unique(torques + 1j * speeds, return_index=True, return_inverse=True)
    order = np.argsort(first)
    columns = (torques[first], speeds[first], np.bincount(classes, shares))
    return list(zip(*(column[order].tolist() for column in columns), strict=True))


def _upper_edges(values: Numbers, count: int) -> Numbers:
    """Raises each value to the highest in its class."""
    classes = np.minimum(values / (values.max() or 1) * count, count - 1).astype(int)
    highest = np.zeros(count)
    np.maximum.at(highest, classes, values)
    return np.asarray(highest[classes])


def _state_peak(draft: Draft, torques: Numbers, speeds: Numbers, shares: Numbers) -> None:
    """Takes a case that has no share of the time, and is heavier than all that have, as the peak."""
    if torques[case := int(torques.argmax())] > torques[shares > 0].max():
        origin = f"load case {case + 1}, whose share of the time is 0"
        state(draft, "duty.peak_torque", worked_out(torques[case], "N*m", origin))
        state(draft, "duty.peak_speed", worked_out(speeds[case], "rpm", origin))


def _remark_on_load(draft: Draft, first: RatedStage, load: StageLoad, timing: Timing) -> None:
    if timing.doubt:
        draft.remark("check", timing.doubt)
    if load.has_both_flanks:
        draft.remark(
            "check",
            "The torque changes its sign between load cases. All are rated by their size on one flank, and the roots "
            "for reversed bending. If it seldom changes, delete reversed_bending.",
        )
    if load.has_both_drivers:
        draft.remark("check", "The power flows backwards in some load cases. All are rated as the heaviest flows.")
    if first.loss_factor != 1 and ("duty", "output_torque") not in draft.entries:
        draft.remark(
            "check",
            f"The file states the torque behind a worm, so the input's is raised for an efficiency of "
            f"{number_text(100 / first.loss_factor, '%', 3)}. Work it out again if you change the worm or its oil.",
        )
