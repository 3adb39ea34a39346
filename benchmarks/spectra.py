"""Times load spectra of growing length, to show that the time grows no faster than the number of bins."""

import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import yaml

import compliance
from benchmarks.timing import ROOT, in_turn, machine, run_python, seconds
from compliance.language.limits import MOST_ROWS

COUNTS = (10, 100, 1000, MOST_ROWS)


def with_bins(count: int) -> dict[str, Any]:
    """Makes the demo stage with bins that all differ, in torque and in speed."""
    design: dict[str, Any] = yaml.safe_load((ROOT / "examples" / "helical-reducer.yaml").read_text(encoding="utf-8"))
    design["duty"]["spectrum"] = [
        {
            "torque": f"{1500 - 1200 * step / count:.2f} N*m",
            "speed": f"{900 + step * 37 % 900} rpm",
            "hours": f"{1 + step} h",
        }
        for step in range(count)
    ]
    return design


def _result(design: dict[str, Any], part: str) -> object:
    return getattr(compliance.check(design), part)


def timings(folder: Path) -> Iterator[str]:
    """Times each length: a verdict and a record in Python, and `check` and an HTML report as commands."""
    for count in COUNTS:
        design, file = with_bins(count), folder / f"{count}.yaml"
        file.write_text(yaml.safe_dump(design), encoding="utf-8")
        actions: dict[str, Callable[[], object]] = {
            "verdict": partial(_result, design, "verdict"),
            "record": partial(_result, design, "record"),
            "check": partial(run_python, "-m", "compliance", "check", file),
            "report": partial(run_python, "-m", "compliance", "report", file, "-o", folder / f"{count}.html"),
        }
        times = in_turn(*(partial(seconds, action) for action in actions.values()), rounds=3)
        yield f"{count} bins: " + ", ".join(f"{work} {taken:.2f} s" for work, taken in zip(actions, times, strict=True))


def refusal() -> str:
    """Times the refusal of a spectrum that is over the limit."""
    design = with_bins(5 * MOST_ROWS)

    def refuse() -> None:
        try:
            compliance.check(design)
        except compliance.InputError:
            return
        raise RuntimeError("A spectrum over the limit was rated.")

    return f"{5 * MOST_ROWS} bins: refused in {seconds(refuse):.2f} s"


if __name__ == "__main__":
    print(machine())
    with tempfile.TemporaryDirectory() as scratch:
        for line in timings(Path(scratch)):
            print(line, flush=True)
    print(refusal())
