"""Holds the rows of a batch against single ratings of the same designs.

Every row is held against the compiled engine, which another test holds against the tracer, and every tenth against its
full record too.
"""

import math
from dataclasses import dataclass

import pandas as pd
import pytest

import compliance
from compliance.api import open_design
from compliance.batches.results import title_of
from compliance.design.loading import load_design
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.verdicts import SafetyJudgement, judge, overall, verdict_of
from compliance.language.scope import NoValue
from compliance.parsing.documents import document_from
from compliance.record.assembly import make_record
from compliance.record.registers import titled
from tests.support import changed

ROWS_TO_A_RECORD = 10


@dataclass
class Judgement:
    """How one check came out in a single rating."""

    verdict: str
    margin: float | None = None
    message: str | None = None


def assert_agreement(base, rows, methods=None, rules=()):
    """Rates `rows`, which map keys to what is typed, as a batch and one by one. Returns the batch's frame."""
    opened = open_design(base, methods, rules)
    nodes = opened.program.nodes
    frame = compliance.batch(base, pd.DataFrame(rows), methods, values=list(nodes), rules=rules)
    names = [heading.partition(" [")[0] for heading in frame.columns]
    for position, (stated, cells) in enumerate(zip(rows, frame.to_numpy(object), strict=True)):
        row = dict(zip(names, cells, strict=True))
        try:
            design = load_design(document_from(changed(base, stated)), opened.catalogue, methods or ())
            rating = CompiledRating(design)
            verdict = verdict_of(rating)
        except compliance.InputError as error:
            assert row["verdict"] == "incomplete", stated
            assert any(problem.remedy in row["reason"] for problem in error.problems), (stated, row["reason"])
            assert all(pd.isna(row[value_id]) for value_id in nodes), stated
            continue
        assert row["verdict"] == verdict, stated
        _assert_as_judged(rating, row, stated)
        # A value that nothing reads may be ill-conditioned, as an arc cosine is near 1. The record settles it.
        if position % ROWS_TO_A_RECORD == 0 or not _all_values_agree(rating, row):
            _assert_as_recorded(make_record(design), row, stated)
    return frame


def _all_values_agree(rating, row):
    for value_id in rating.design.program.nodes:
        try:
            expected = rating.value(value_id)
        except NoValue:
            expected = None
        if not _agrees(row[value_id], expected):
            return False
    return True


def _assert_as_judged(rating, row, stated):
    for method, ruleset in rating.design.rulesets.items():
        judged = {check.name: _judged(check, method, rating) for check in (*ruleset.requirements, *ruleset.checks)}
        checks = {name: judgement for name, judgement in judged.items() if judgement}
        _assert_checks(method, overall(check.verdict for check in checks.values()), checks, row, stated)
        for advisory in ruleset.advisories:
            if judgement := _judged(advisory, method, rating):
                _assert_warning(method, title_of(advisory), judgement.verdict == "fail", row, stated)


def _judged(criterion, method, rating):
    """Returns None if the criterion does not apply."""
    try:
        judgement = judge(criterion.spec, criterion.scope(rating), rating.out_of_scope[method])
    except NoValue:
        return Judgement("incomplete")
    if judgement is None:
        return None
    verdict = "pass" if judgement.passes else "fail"
    if isinstance(judgement, SafetyJudgement):
        return Judgement(verdict, margin=judgement.safety / judgement.required)
    return Judgement(verdict, message=judgement.message)


def _assert_as_recorded(record, row, stated):
    assert row["verdict"] == record["verdict"], stated
    for method, entry in record["methods"].items():
        for name, value in entry["values"].items():
            assert _agrees(row[f"{method}.{name}"], value["value"]), (method, name, stated)
        for name in entry["unavailable"]:
            assert pd.isna(row[f"{method}.{name}"]), (method, name, stated)
        checks = {name: _recorded(check) for name, check in entry["checks"].items()}
        _assert_checks(method, entry["verdict"], checks, row, stated)
        for advisory in entry["advisories"].values():
            _assert_warning(method, titled(advisory), advisory["verdict"] == "warning", row, stated)


def _recorded(check):
    margin = None if check["safety"] is None else check["safety"] / check["required"]
    return Judgement(check["verdict"], margin, check.get("message"))


def _agrees(cell, expected):
    if expected is None:
        return pd.isna(cell)
    if isinstance(expected, float):
        return math.isclose(cell, expected, rel_tol=1e-9, abs_tol=1e-12)
    return cell == expected


def _assert_checks(method, verdict, checks, row, stated):
    assert row[f"{method}.verdict"] == verdict, (method, stated)
    margins = [check.margin for check in checks.values() if check.margin is not None]
    if verdict == "pass" and margins:
        assert row[f"{method}.margin"] == pytest.approx(min(margins), rel=1e-9)
    if verdict != "pass" and checks:
        governing = checks[row[f"{method}.governing"]]
        assert governing.verdict == verdict, (method, stated)
        if governing.message is not None:
            assert row[f"{method}.reason"] == governing.message
    if verdict == "incomplete":
        assert row[f"{method}.reason"]


def _assert_warning(method, title, warns, row, stated):
    assert (title in row[f"{method}.warnings"].split("; ")) == warns, (method, title, stated)
