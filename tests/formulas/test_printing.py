import pytest

from compliance.formulas.figures import figure, figure_at_most, safety_figures
from compliance.formulas.notation import Notation, Typeset
from compliance.formulas.parser import parse


@pytest.mark.parametrize(
    ("value", "text"), [(893.5015, "893.5"), (206842.7, "206843"), (1e8, "1e8"), (-1.69e-7, "-1.69e-7"), (100.0, "100")]
)
def test_figures(value, text):
    assert figure(value) == text


@pytest.mark.parametrize(
    ("safety", "required", "printed"),
    [
        (1.4999, 1.5, ("1.49", "1.50")),
        (1.5, 1.5, ("1.50", "1.50")),
        (4.199, 1.5, ("4.19", "1.50")),
        (1.126, 1.125, ("1.126", "1.125")),
        (1.000001, 1.000002, ("1.000001", "1.000002")),
    ],
)
def test_a_printed_safety_tells_the_same_verdict_as_the_exact_one(safety, required, printed):
    assert safety_figures(safety, required) == printed


@pytest.mark.parametrize(
    ("formula", "written"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("a / (b * c)", "a / (b · c)"),
        ("a / (b / c)", "a / (b / c)"),
        ("(a * b) + c", "a · b + c"),
        ("(a ** b) ** c", "(a^b)^c"),
        ("(-a) ** 2", "(−a)^2"),
        ("-(a + b) * c", "(−(a + b)) · c"),
        ("(2 mm) ** 2", "(2 mm)^2"),
        ("cos(a) ** 3", "cos^3(a)"),
    ],
)
def test_brackets_keep_the_meaning(formula, written):
    assert Notation(Typeset).write(parse(formula).tree).text == written


@pytest.mark.parametrize(("value", "printed"), [(0.9996, "0.999"), (1.0, "1.00"), (56.99, "56.9"), (23199, "23100")])
def test_a_margin_is_never_rounded_up(value, printed):
    assert figure_at_most(value) == printed
