import math

import pytest

from compliance.errors import UnplacedError
from compliance.formulas import arithmetic
from compliance.formulas.dimensions import ChoiceType, NumberType, infer
from compliance.formulas.parser import parse
from compliance.formulas.tree import stated_for
from compliance.units.table import UNITS

SORTS = {name: NumberType.of(UNITS[unit]) for name, unit in {"b": "mm", "F": "N", "v": "m/s", "beta": "deg"}.items()}
SORTS["kind"] = ChoiceType(("steel", "iron"))


def value(text, **arguments):
    return parse(text).value(arguments)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3 * 4 ** 2 / 8", 8),
        ("-2 ** 2", -4),
        ("sin(30 deg)", 0.5),
        ("inv(45 deg)", 1 - math.pi / 4),
        ("2 in + 1 cm", 60.8),
        ("1 m/s * 1 min", 60_000),
        ("max(1, 3, 2) + min(5, 4)", 7),
        ("ceil(0.1 * 3 / 0.1)", 3),
        ("0.1 + 0.2 - 0.3", 0),
    ],
)
def test_arithmetic(text, expected):
    assert value(text) == pytest.approx(expected, rel=1e-12, abs=0)


def test_a_value_on_an_edge_is_on_one_side_of_it_in_any_unit():
    assert 3 * 25.4 != 76.2
    assert [value(f"3 in {sign} 76.2 mm") for sign in ("<", "<=", "==", ">=", ">")] == [False, True, True, True, False]


@pytest.mark.parametrize(
    "text", ["1 / 0", "sqrt(-1)", "ln(0)", "acos(2)", "(-8) ** 0.5", "9 ** 9 ** 9", "1 / (1e300 * 1e300)"]
)
def test_an_undefined_step_never_becomes_a_number(text):
    with pytest.raises(arithmetic.Undefined):
        value(text)


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "open('file')",
        "b.__class__",
        "sqrt(b).real",
        "[x for x in b]",
        "lambda: 1",
        "b if F else v",
        "b[0]",
        "b ^ 2",
        "True",
        "0x10",
        "sqrt(1, 2)",
        "min(1)",
        "2 furlong",
        "1e999",
        "b # comment",
        "-" * 100 + "1",
        "1 + " * 200 + "1",
        "",
    ],
)
def test_only_the_whitelist_parses(text):
    with pytest.raises(UnplacedError):
        parse(text)


def test_dimensions_follow_the_formula():
    assert infer(parse("sqrt(F / b ** 2) * cos(beta)").tree, SORTS.get).dimension == UNITS["MPa^0.5"].dimension


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("b + F", "dimensions differ"),
        ("v <= 12.5", "dimensions differ"),
        ("ln(b)", "dimensions differ"),
        ("b ** beta", "not a constant"),
        ("beta < 15", "beside an angle"),
        ('kind == "steal"', "not among the choices"),
        ('kind in ["steel", "brass"]', "not among the choices"),
        ("2 * kind", "number is needed"),
        ("b and F > 0", "a condition is needed"),
    ],
)
def test_nonsense_is_refused_before_it_runs(text, cause):
    with pytest.raises(UnplacedError, match=cause):
        infer(parse(text).tree, SORTS.get)


@pytest.mark.parametrize(
    ("condition", "needed"),
    [
        ("x > 1 and stated(a)", ("a",)),
        ("(stated(a) or stated(b) and x > 1) and x < 2", ("a", "b")),
        ("stated(a) or x > 1", ()),
        ("not stated(a)", ()),
        ("given(a)", ()),
    ],
)
def test_the_inputs_are_found_without_which_a_condition_cannot_hold(condition, needed):
    assert stated_for(parse(condition).tree) == needed
