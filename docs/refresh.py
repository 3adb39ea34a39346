"""Rewrites what is derived from the rulesets: the generated parts of the manual, and the coverage by examples."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from compliance.catalogue.rulesets import Catalogue, open_catalogue
from compliance.worked_examples.coverage import INDEX, index_text
from compliance.worked_examples.running import ExampleRun, run_examples
from docs.generated.keys import key_reference
from docs.generated.methods import method_reference
from docs.generated.validation import validation

DOCS = Path(__file__).parent
MARK = "<!-- The rest of this page is generated from the rulesets by `make docs`. -->"

Runs = Mapping[str, Sequence[ExampleRun]]


def all_runs(catalogue: Catalogue) -> Runs:
    """Runs the worked examples of every method and search."""
    return {key: list(run_examples(catalogue, key)) for key in catalogue.running(catalogue.folders)}


def refreshed(catalogue: Catalogue, runs: Runs) -> dict[Path, str]:
    """Writes the text that each generated file should hold. A page in methods/ is named after its ruleset."""
    pages: dict[Path, Iterable[str]] = {
        page: method_reference(catalogue, page.stem) for page in DOCS.glob("methods/*.md")
    }
    pages |= {DOCS / "design-keys.md": key_reference(catalogue), DOCS / "validation.md": validation(runs)}
    texts = {
        page: "\n\n".join([page.read_text(encoding="utf-8").partition(MARK)[0] + MARK, *parts]) + "\n"
        for page, parts in pages.items()
    }
    return texts | {INDEX: index_text(run for key in catalogue.methods for run in runs[key])}


if __name__ == "__main__":
    shipped = open_catalogue()
    for path, text in refreshed(shipped, all_runs(shipped)).items():
        path.write_text(text, encoding="utf-8")
