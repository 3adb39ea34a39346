"""Lists each published example, with how far the program's values lie from the printed ones."""

from collections.abc import Iterator, Mapping, Sequence

from compliance.value_ids import ValueId
from compliance.worked_examples.running import ExampleRun
from docs.generated.markdown import grid, section


def validation(runs: Mapping[str, Sequence[ExampleRun]]) -> Iterator[str]:
    """Yields the counts of examples, and then a table of the published ones for each ruleset."""
    yield "## Counts"
    counted = "ruleset", "published examples", "printed values", "other examples", "other expectations"
    yield grid(counted, (_counts(key, ruleset_runs) for key, ruleset_runs in runs.items()))
    for key, ruleset_runs in runs.items():
        headings = "example", "source", "values", "furthest off", "printed", "ours", "deviation", "note"
        yield from section(key, headings, (_row(run) for run in ruleset_runs if run.example.published))


def _counts(key: str, runs: Sequence[ExampleRun]) -> list[str]:
    published = sum(bool(run.example.published) for run in runs)
    printed = sum(len(run.example.ids("published")) for run in runs)
    expectations = sum(len(run.findings) for run in runs)
    return [key, *map(str, (published, printed, len(runs) - published, expectations - printed))]


def _row(run: ExampleRun) -> tuple[str, ...]:
    printed = [finding for finding in run.findings if finding.heading == "published"]
    worst = max(printed, key=lambda finding: round(abs(finding.deviation or 0), 9))
    deviation = f"{100 * (worst.deviation or 0):+.2f} %".replace("-0.00", "+0.00").replace("+0.00", "0.00")
    example, name = run.example, f"`{ValueId.parse(worst.name).name}`"
    cells = (
        example.title,
        example.source,
        str(len(printed)),
        name,
        worst.expected,
        worst.found,
        deviation,
        example.note or "",
    )
    return tuple(cell.replace("*", "\\*").replace("|", "\\|") for cell in cells)
