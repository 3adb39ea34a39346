"""Times the reports against their targets."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from benchmarks.timing import DESIGN, FOUR_METHODS, machine, median_seconds, run_python
from compliance.api import open_design
from compliance.reporting.files import write_reports
from compliance.reporting.layout import Layout
from compliance.reporting.record import report_record

RUNS = 3
# The file, its detail, and the target in seconds. The largest comes last, so that no other case clears up after it.
CASES: tuple[tuple[str, Literal["summary", "full"], float], ...] = (
    ("report.html", "full", 1.5),
    ("report.pdf", "summary", 3),
    ("report.pdf", "full", 10),
)


def timed(path: Path, detail: Literal["summary", "full"]) -> tuple[float, float]:
    """Times the way from the design file to the written report: in this process, and as a new one."""

    def warm() -> None:
        list(write_reports(report_record(open_design(DESIGN, FOUR_METHODS, ())), [path], Layout(detail=detail)))

    def cold() -> None:
        path.unlink()
        methods = (f"--method={method}" for method in FOUR_METHODS)
        run_python("-m", "compliance", "report", DESIGN, "-o", path, "--detail", detail, *methods)
        assert path.exists()

    return median_seconds(warm, RUNS), median_seconds(cold, RUNS)


if __name__ == "__main__":
    print(f"{machine()}; median of {RUNS} runs")
    with TemporaryDirectory() as folder:
        for name, kind, target in CASES:
            in_process, as_command = timed(Path(folder, name), kind)
            print(f"{kind:8} {name:12} target {target:4} s   warm {in_process:5.1f} s   cold {as_command:5.1f} s")
