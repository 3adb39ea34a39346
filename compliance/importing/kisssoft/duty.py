"""Carries over the load of a KISSsoft file, which states it at its first gear, as that of the driving member."""

import math
from dataclasses import dataclass

from compliance.importing.draft import number_text
from compliance.importing.kisssoft.maps import maps
from compliance.importing.kisssoft.transfer import Transfer
from compliance.language.limits import MOST_ROWS
from compliance.parsing.documents import Data

# Of the speeds of a planetary stage against its teeth, and of the shares of a spectrum against 1.
_TOLERANCE = 0.002


@dataclass(frozen=True)
class Duty:
    """The nominal load of the input shaft, and the fewest load cycles that a gear has in an hour."""

    torque: float
    speed: float
    fewest_cycles: float


def state_duty(transfer: Transfer) -> Duty | None:
    """States who drives, the load and the spectrum. Returns None for a file that has no load."""
    names, records = maps().keys.names, transfer.records
    torque = abs(records.number(names.torque))
    if transfer.layout.is_planetary:
        ratio, speed, fewest_cycles, origins = _planetary_input(transfer)
    else:
        ratio, speed, fewest_cycles, origins = _input_of_pair(transfer)
    for key, value, unit, origin in zip(
        ("torque", "speed"), (torque * ratio, speed), ("N*m", "rpm"), origins, strict=True
    ):
        if value:
            transfer.draft.state(("duty", key), number_text(value, unit), origin)
    transfer.state(maps().keys.service)
    if not (torque and speed):
        return None
    _state_spectrum(transfer, duty := Duty(torque * ratio, speed, fewest_cycles))
    return duty


def _first_gear_drives(transfer: Transfer) -> bool:
    return transfer.records.meaning(maps().codes.first_gear_drives) == "true"


def _input_of_pair(transfer: Transfer) -> tuple[float, float, float, tuple[str, str]]:
    """Gives the input's torque over the first gear's, its speed, the fewest cycles in an hour, and their origins."""
    names, (first, second) = maps().keys.names, transfer.layout.gears
    speed = abs(transfer.records.number(speed_name := names.speed.format(gear=0)))
    driver = first if _first_gear_drives(transfer) else second
    if driver.section != "pinion":
        transfer.draft.state(("mesh", "driver"), driver.section, maps().codes.first_gear_drives.names[0])
    ratio, by_teeth = driver.teeth / first.teeth, "" if driver == first else ", by the ratio of the teeth"
    fewest_cycles = 60 * speed * first.teeth / max(first.teeth, second.teeth)
    return ratio, speed / ratio, fewest_cycles, (names.torque + by_teeth, speed_name + by_teeth)


def _planetary_input(transfer: Transfer) -> tuple[float, float, float, tuple[str, str]]:
    """Gives the same for a planetary stage, and states which member is held and which drives."""
    names, records, (sun, planet, ring) = maps().keys.names, transfer.records, transfer.layout.gears
    origins = {"ring": names.speed.format(gear=2), "carrier": names.carrier_speed, "sun": names.speed.format(gear=0)}
    speeds = {member: records.number(name) for member, name in origins.items()}
    if not any(speeds.values()):
        return 0, 0, 0, ("", "")
    if not (held := next((member for member, speed in speeds.items() if not speed), None)):
        remedy = "A differential is not rated. Have the file saved with the speeds as seen from the carrier."
        raise records.refusal(origins["ring"], "sun, ring and carrier all turn", remedy)
    # Without losses, the torques are in this proportion whichever member is held.
    torques = {"sun": 1, "ring": ring.teeth / sun.teeth, "carrier": 1 + ring.teeth / sun.teeth}
    one, other = (member for member in ("sun", "ring", "carrier") if member != held)
    if not math.isclose(abs(speeds[one]) * torques[one], abs(speeds[other]) * torques[other], rel_tol=_TOLERANCE):
        raise records.refusal(
            origins[other], f"the speeds of the {one} and the {other} do not fit the numbers of teeth"
        )
    driver = one if held == "sun" or _first_gear_drives(transfer) else other
    transfer.draft.state(("planetary", "held"), held, f"{origins[held]} is 0")
    transfer.draft.state(
        ("planetary", "input"), driver, maps().codes.first_gear_drives.names[0] if held != "sun" else ""
    )
    if held == "sun":
        transfer.draft.remark(
            "check", "With the sun held, the file does not tell which member drives. The ring is taken."
        )
    against_carrier = abs(speeds["sun"] - speeds["carrier"]) * sun.teeth
    fewest_cycles = (
        60
        * against_carrier
        * min(1 / planet.teeth, records.number(maps().keys.planetary["planetary.planets"].name) / ring.teeth)
    )
    by_teeth = "" if driver == "sun" else ", by the ratio of the teeth"
    return torques[driver], abs(speeds[driver]), fewest_cycles, (names.torque + by_teeth, origins[driver])


def _state_spectrum(transfer: Transfer, duty: Duty) -> None:
    names, records, draft = maps().keys.names, transfer.records, transfer.draft
    number = records.number(names.bins, absent=0)
    if not (number.is_integer() and 0 <= number <= MOST_ROWS):
        raise records.refusal(names.bins, f"{number:g} is not a number of bins from 1 to {MOST_ROWS:,}")
    lists = (names.shares, names.torque_factors, names.speed_factors)
    if not number or (number == 1 and all(records.numbers(name, 1) in ([], [1]) for name in lists if name in records)):
        return
    records.meaning(maps().codes.spectrum)
    shares, torques, speeds = (_of_each_bin(transfer, name, int(number)) for name in lists)
    if not math.isclose(total := math.fsum(shares), 1, rel_tol=_TOLERANCE):
        raise records.refusal(names.shares, f"the shares of the load spectrum add up to {total:g}, and not to 1")
    # Our bins take no application factor. The damage that KISSsoft stores shows that its bins do.
    factor = transfer.value(maps().keys.service["duty.application_factor"]) or 1
    bins: list[Data] = [
        {
            "torque": number_text(abs(torque) * duty.torque * factor, "N*m", 6),
            "speed": number_text(abs(speed) * duty.speed, "rpm", 6),
            "share": number_text(100 * share / total, "%", 6),
        }
        for share, torque, speed in zip(shares, torques, speeds, strict=True)
    ]
    draft.state(("duty", "spectrum"), bins, f"{names.shares}, .T and .n, times the nominal load and K_A")
    draft.remark(
        "check",
        f"The file has a load spectrum of {int(number)} bins, up to {max(map(abs, torques)):.3g} times the nominal "
        "torque. It is rated beside the nominal load, with the application factor put into each bin. "
        "The claims are for the nominal load.",
    )
    if min(torques) < 0 < max(torques):
        for gear in transfer.layout.gears:
            draft.state((gear.section, "reversed_bending"), "true", f"{names.torque_factors} changes its sign")
        draft.remark(
            "check", "The spectrum's torque reverses. On the safe side, all bins load one flank, and bend both ways."
        )


def _of_each_bin(transfer: Transfer, name: str, number: int) -> list[float]:
    if len(figures := transfer.records.numbers(name, number)) < number:
        raise transfer.records.refusal(name, f"has {len(figures)} figures, but the spectrum has {number} bins")
    return figures
