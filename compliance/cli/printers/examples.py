"""Runs the rulesets' worked examples, and prints how they fared and what they leave unreached."""

from collections.abc import Sequence

from compliance.authoring.reach import Reach
from compliance.catalogue.rulesets import Catalogue
from compliance.engine.verdicts import overall
from compliance.presentation.findings import counted
from compliance.record_types import Verdict
from compliance.worked_examples.running import run_examples


def print_tests(catalogue: Catalogue, ids: Sequence[str], strict: bool) -> Verdict:
    """Runs and prints the examples, and returns their verdict. A library has those of all that extend it."""
    reach, verdicts = Reach(), []
    for key in catalogue.running(ids):
        verdicts += _print_examples(catalogue, key, reach)
    tallies = [reach.tally(catalogue, key) for key in ids]
    unreached = [branch for tally in tallies for branch in tally.unreached]
    for place, kind in unreached:
        print(f"{place}: no example reaches this {kind}")
    branches, tables = sum(tally.branches for tally in tallies), sum(tally.tables for tally in tallies)
    whole = f"{branches:,} {'branch' if branches == 1 else 'branches'} and {counted(tables, 'table')}"
    print(f"Of {whole}, {'those above are not' if unreached else 'all are'} reached.")
    return "fail" if strict and unreached else overall(verdicts)


def _print_examples(catalogue: Catalogue, key: str, reach: Reach) -> list[str]:
    catalogue.load(key)
    verdicts, compared = [], 0
    mismatches: list[str] = []
    for run in run_examples(catalogue, key):
        reach.add(run)
        verdicts.append("fail" if run.mismatches else "pass")
        compared += len(run.findings)
        mismatches += (f"  {run.place}: {run.example.title}: {mismatch}" for mismatch in run.mismatches)
    matched = f"{verdicts.count('pass')} of {len(verdicts)} examples match ({counted(compared, 'value')})"
    print(f"{key}: {matched if verdicts else 'no examples'}", *mismatches, sep="\n")
    return verdicts
