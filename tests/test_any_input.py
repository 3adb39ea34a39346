"""Seeded nonsense, as designs and as formulas, ends in a verdict or a message: never in a crash or an empty pass."""

import json
import math
import random
import re
import shutil

import pandas as pd
import pytest

import compliance
from compliance.catalogue.rulesets import open_catalogue
from compliance.design.loading import load_design
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.tracer import Tracer
from compliance.parsing.documents import document_from
from tests.support import ROOT, disagreements, write_ruleset

EXAMPLES = [path for path in sorted((ROOT / "examples").glob("*.yaml")) if "--rules" not in path.read_text("utf-8")]
NUMBERS = [
    "0",
    "-1",
    "1e-320",
    "1e-9",
    "0.5",
    "1",
    "2",
    "89.999",
    "1e5",
    "1e150",
    "1e308",
    "1e999",
    "nan",
    "inf",
    "1,500",
]
SCRAPS = [
    "",
    "[",
    "}",
    "{a: 1}",
    "[1, 2]",
    ": ",
    "\t",
    "\n",
    "&a ",
    "*a",
    "- ",
    '"',
    "#",
    "~",
    "½",
    "\x00",
    "1/0",
    "<<: 1",
]


def assert_sound(result):
    """Asserts that the record holds only finite numbers, and a pass rests on checks that all have what they need."""
    record = result.record
    # Without indents, which would take five times as long.
    json.dumps(record, allow_nan=False)
    assert result.verdict == record["verdict"], "The compiled engine and the tracer differ."
    checks = [check for method in record["methods"].values() for check in method["checks"].values()]
    for check in checks:
        if check["verdict"] == "pass" and "mode" in check:
            assert 0 < check["required"] <= check["safety"] * (1 + 1e-9) < math.inf
    if record["verdict"] == "pass":
        deciding = (method for method in record["methods"].values() if method["decides"])
        assert {check["verdict"] for method in deciding for check in method["checks"].values()} == {"pass"}


def garbled(text, draw):
    """Garbles a design, mostly in its numbers, since those get past the reading."""
    words = re.split(r"(\s+)", re.sub(r"(?m)^#.*\n", "", text))
    numeric = [at for at, word in enumerate(words) if word[:1].isdigit()]
    for _ in range(draw.choice([1, 1, 1, 3])):
        if draw.random() < 0.7:
            at = draw.choice(numeric)
            words[at] = draw.choice(NUMBERS) + words[at].lstrip("0123456789.e")
        else:
            words[draw.randrange(len(words))] = draw.choice([*SCRAPS, draw.choice(words)])
    return "".join(words)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_garbled_design_is_rated_or_refused(tmp_path, path):
    draw, outcomes = random.Random(path.stem), set()
    shutil.copy(path.with_name("hoist-spectrum.csv"), tmp_path)
    for _ in range(30):
        (tmp_path / "pair.yaml").write_text(garbled(path.read_text("utf-8"), draw), encoding="utf-8")
        try:
            result = compliance.check(tmp_path / "pair.yaml")
        except compliance.InputError as error:
            assert all(problem.cause and problem.remedy for problem in error.problems)
            outcomes.add("refused")
            continue
        assert_sound(result)
        if "rated" not in outcomes:
            assert json.loads(result.to_json())["verdict"] == result.verdict
        outcomes.add("rated")
    assert outcomes == {"rated", "refused"}


def random_formula(draw, depth):
    if not depth:
        return draw.choice(["x", "x", "y", "0", "1", "2.5", "1e308", "1e-308", "pi"])
    left, right = (random_formula(draw, draw.randrange(depth)) for _ in range(2))
    function = draw.choice(["sqrt", "ln", "exp", "tan", "acos", "inv", "floor", "round", "abs", "-"])
    forms = [f"({left} {sign} {right})" for sign in ("+", "-", "*", "/", "**")]
    return draw.choice([*forms, f"{function}({left})", f"min({left}, {right})", f"max({left}, {right})"])


def with_a_typo(formula, draw):
    at = draw.randrange(len(formula) + 1)
    return (
        formula[:at]
        + draw.choice([*"()[].,<'%@!\\\0é", " mm", " if ", " in ", " and ", "1_0", "0x1", "1j"])
        + formula[at:]
    )


RULES = """
inputs: {x: {title: X, range: any}, y: {title: Y, range: any}}
rules:
  capacity: {title: C, range: any, formula: %s, source: &page {book: p. 1}}
  demand: {title: D, range: any, formula: %s, source: *page}
checks: {holds: {title: H, mode: M, demand: demand, capacity: capacity, safety: S, required: 1, source: *page}}
"""


def test_any_formula_is_worked_or_refused_alike_when_traced_compiled_and_in_rows(tmp_path):
    draw, outcomes = random.Random("formulas"), set()
    rows = [{"x": x, "y": y} for x, y in [(0, 0), (-2, 0.5), (1e308, 3), (0.7, 1e-300)]]
    for _ in range(120):
        formulas = [random_formula(draw, 4), random_formula(draw, 2)]
        if draw.random() < 0.4:
            formulas[0] = with_a_typo(formulas[0], draw)
        write_ruleset(tmp_path, RULES % tuple(map(json.dumps, formulas)))
        try:
            results = [compliance.check({**row, "methods": ["trial"]}, rules=tmp_path) for row in rows]
        except compliance.InputError:
            outcomes.add("refused")
            continue
        for result in results:
            assert_sound(result)
        catalogue = open_catalogue([tmp_path])
        for row in rows:
            design = load_design(document_from({**row, "methods": ["trial"]}), catalogue)
            assert disagreements(CompiledRating(design), Tracer(design), design.program.nodes) == {}, (formulas, row)
        verdicts = [result.verdict for result in results]
        rated = compliance.batch({"methods": ["trial"]}, pd.DataFrame(rows), rules=tmp_path)
        assert list(rated["verdict"]) == verdicts, formulas
        outcomes.update(verdicts)
    assert outcomes == {"refused", "pass", "fail", "incomplete"}
