"""Reads the life, and the share of it that each load case takes."""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from compliance.importing.draft import number_text
from compliance.importing.rexs.elimination import UnsolvedError
from compliance.importing.rexs.load_cases import Numbers, numbers_by_case
from compliance.importing.rexs.reading import Reader, Reading, worked_out

# Shares that are rounded may miss 100 % by this much without a remark.
_ROUNDING = 0.1


@dataclass(frozen=True)
class Timing:
    """The life, and the shares in percent. They add up to 100."""

    life: Reading | None
    shares: Numbers
    # Set if the file has no shares, so that equal ones stand in.
    is_guessed: bool = False
    doubt: str = ""


def read_timing(reader: Reader) -> Timing:
    """Reads the times from the gear unit."""
    model, units = reader.model, reader.model.all("unit")[:1]
    count = max(model.load_cases, 1)
    life = reader.number("life", *units)
    life = life if life and life.number else None
    if count == 1:
        return Timing(life, np.array([100.0]))
    shares, hours = (_by_case(name, reader) for name in ("time_share", "life"))
    if (total := float(shares.sum())) > 0:
        doubt = f"The shares of the load cases add up to {number_text(total, '%', 4)}, and are scaled to 100 %."
        return Timing(life, shares * 100 / total, doubt=doubt if abs(total - 100) > _ROUNDING else "")
    if np.isnan(shares).all() and hours.max() > hours.min():
        reader.faults = {key: cause for key, cause in reader.faults.items() if key[0] not in units}
        life = worked_out(float(hours.sum()), "h", "the operating times of the load cases, added up")
        return Timing(life, hours * 100 / life.number)
    doubt = (
        "Not every load case has a share of the time. Equal shares stand in, and the highest torque is also rated at "
        "the highest speed for the whole life. State the shares, and then delete duty.torque."
    )
    return Timing(life, np.full(count, 100 / count), is_guessed=True, doubt=doubt)


def _by_case(name: str, reader: Reader) -> Numbers:
    for unit in reader.model.all("unit")[:1]:
        with suppress(UnsolvedError):
            return numbers_by_case(reader.model, name, unit)
    return np.array([np.nan])
