"""Holds the rows of a batch against the traced ratings of the same designs."""

import math
import operator
from functools import partial

import pandas as pd
import pytest

import compliance
from compliance.api import open_design
from compliance.design.loading import load_design
from compliance.parsing.documents import document_from
from compliance.record.assembly import make_record
from compliance.record.registers import titled
from tests.support import changed


def assert_agreement(base, rows, methods=None, rules=()):
    """`rows` map keys to what is typed. Returns the batch's frame."""
    opened = open_design(base, methods, rules)
    nodes = opened.program.nodes
    frame = compliance.batch(base, pd.DataFrame(rows), methods, values=list(nodes), rules=rules)
    names = [heading.partition(" [")[0] for heading in frame.columns]
    for stated, cells in zip(rows, frame.to_numpy(object), strict=True):
        row = dict(zip(names, cells, strict=True))
        try:
            record = make_record(load_design(document_from(changed(base, stated)), opened.catalogue, methods or ()))
        except compliance.InputError as error:
            assert row["verdict"] == "incomplete", stated
            assert any(problem.remedy in row["reason"] for problem in error.problems), (stated, row["reason"])
            assert all(pd.isna(row[key]) for key in nodes), stated
            continue
        assert row["verdict"] == record["verdict"], stated
        for key, method in record["methods"].items():
            _assert_values(key, method, row, stated)
            _assert_findings(key, method, row, stated)
    return frame


def _assert_values(key, method, row, stated):
    for name, entry in method["values"].items():
        value = entry["value"]
        agree = partial(math.isclose, rel_tol=1e-9, abs_tol=1e-12) if isinstance(value, float) else operator.eq
        assert agree(row[f"{key}.{name}"], value), (key, name, stated)
    for name in method["unavailable"]:
        assert pd.isna(row[f"{key}.{name}"]), (key, name, stated)


def _assert_findings(key, method, row, stated):
    verdict, checks = row[f"{key}.verdict"], method["checks"]
    assert verdict == method["verdict"], (key, stated)
    margins = [check["safety"] / check["required"] for check in checks.values() if check["safety"] is not None]
    if verdict == "pass" and margins:
        assert row[f"{key}.margin"] == pytest.approx(min(margins), rel=1e-9)
    if verdict != "pass" and checks:
        governing = checks[row[f"{key}.governing"]]
        assert governing["verdict"] == verdict, (key, stated)
        if "message" in governing:
            assert row[f"{key}.reason"] == governing["message"]
    if verdict == "incomplete":
        assert row[f"{key}.reason"]
    listed = set(row[f"{key}.warnings"].split("; "))
    for advisory in method["advisories"].values():
        assert (titled(advisory) in listed) == (advisory["verdict"] == "warning"), (key, advisory["title"], stated)
