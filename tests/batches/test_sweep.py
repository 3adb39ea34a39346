"""Sweeps: their ranges, their tables and their plots."""

import io
import sys
from xml.etree import ElementTree

import pandas as pd
import pytest

import compliance
from compliance import progress
from compliance.errors import UnplacedError
from compliance.units.ranges import Series, read_series
from tests.support import PLAIN, plain


@pytest.mark.parametrize(
    ("typed", "whole", "values", "unit"),
    [
        ("20..30 mm step 5", False, (20, 25, 30), "mm"),
        ("20 mm .. 31 mm step 5 mm", False, (20, 25, 30), "mm"),
        ("-0.1..0.2 step 0.1", False, (-0.1, 0, 0.1, 0.2), ""),
        ("0..40 deg", False, tuple(range(0, 41, 2)), "deg"),
        ("17..20", True, (17, 18, 19, 20), ""),
        ("1e6..1e8 cycles step x10", False, (1e6, 1e7, 1e8), "cycles"),
        ("2, 2.5, 3 mm", False, (2, 2.5, 3), "mm"),
        ("2,3,4mm", False, (2, 3, 4), "mm"),
        ("2,5; 3 mm", False, (2.5, 3), "mm"),
        ("20,24", True, (20, 24), ""),
        ("1 in, 30 mm", False, ("1 in", 30), "mm"),
    ],
)
def test_ranges_and_lists_are_read(typed, whole, values, unit):
    assert read_series(typed, whole) == Series(values, unit)


@pytest.mark.parametrize(
    "typed",
    [
        "2,5 mm",
        "2,5, 3,5 mm",
        "1,000,2,000 rpm",
        "1,450,2,900 rpm",
        "30..20 mm",
        "1..2 step 0",
        "1 in..30 mm",
        "1..1e9 step 1",
        "1,,2",
        "a..b",
    ],
)
def test_a_doubtful_range_is_refused(typed):
    with pytest.raises(UnplacedError):
        read_series(typed)


def test_a_sweep_gives_what_check_gives_at_each_value(run):
    status, out, _ = run("sweep", PLAIN, "-m", "agma-2101", "--vary", "duty.power=10..40 hp step 15")
    table = pd.read_csv(io.StringIO(out))
    expected = [compliance.check(plain({"duty.power": f"{power} hp"}), "agma-2101") for power in (10, 25, 40)]
    assert list(table["duty.power [hp]"]) == [10, 25, 40]
    safeties = [result.value("agma-2101.S_H.gear") for result in expected]
    assert list(table["agma-2101.S_H.gear"]) == pytest.approx(safeties)
    assert list(table["verdict"]) == ["pass", "pass", "fail"]
    assert status == 1


def patches(path):
    return [(patch.get("class"), patch.get("d")) for patch in ElementTree.parse(path).iterfind("{*}path[@class]")]


def test_the_plot_crosses_a_margin_of_one_where_the_verdict_turns(run, tmp_path):
    run("sweep", PLAIN, "-m", "lewis", "--vary", "mesh.face_width=5..15 mm step 1", "-o", "out.xlsx")
    verdicts = pd.read_excel(tmp_path / "out.xlsx", engine="openpyxl")["verdict"]
    svg = ElementTree.parse(tmp_path / "out.svg")
    unity = float(svg.find("{*}path[@stroke='#a61b1b']").get("d").split(",")[1].partition("h")[0])
    heights = [float(point.split(",")[1]) for point in svg.find(".//{*}polyline").get("points").split()]
    assert [height < unity for height in heights] == list(verdicts == "pass") == [False] * 5 + [True] * 6


def test_the_map_has_its_first_input_across_and_its_second_upwards(run, tmp_path):
    axes = ("--vary", "mesh.face_width=48, 12 mm", "--vary", "duty.power=11, 500 kW")
    run("sweep", PLAIN, "-m", "agma-2101", *axes, "--plot", "map.svg")
    (fails, narrow), (passes, wide), (overloaded, above) = patches(tmp_path / "map.svg")[-3:]
    corners = [[float(number) for number in path[1:].partition("H")[0].split()] for path in (narrow, wide, above)]
    assert (fails, passes, overloaded) == ("fail", "pass", "fail")
    assert corners[0][0] < corners[1][0]
    assert corners[2][1] < corners[0][1]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--vary", "mesh.face_width=20..60"], "has no unit"),
        (["--vary", "mesh.widht=20..60 mm"], "not a known key"),
        (["--vary", "mesh.face_width"], "has no values"),
        (["--vary", "pinion.teeth=17..19 step 0.5"], "whole number"),
        (["--vary", "duty.driven=uniform, wild"], "not a choice"),
        (["--vary", "mesh.module=1. 5 mm; 2 mm"], "in '1. 5 mm', '5 mm' is not a unit"),
        (["--vary", "pinion.teeth=1..9000", "--vary", "gear.teeth=1..9000"], "above the limit"),
        (["--vary", "pinion.teeth=20..22", "--plot", "plot.png"], ".svg"),
        (["--vary", "pinion.teeth=20..22", "--value", "lewis.Cv"], "lewis.C_v"),
    ],
)
def test_a_sweep_that_means_nothing_is_refused(run, arguments, message):
    status, out, err = run("sweep", PLAIN, *arguments)
    assert status == 2
    assert out == ""
    assert message in err


@pytest.mark.parametrize("in_terminal", [True, False])
def test_long_work_shows_a_bar_in_a_terminal_only(monkeypatch, in_terminal):
    stream = io.StringIO()
    stream.isatty = lambda: in_terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr(progress, "PATIENCE", 0)
    monkeypatch.setenv("TERM", "xterm")
    with progress.progress("Rating", 4) as advance:
        advance(1)
    assert ("25%" in stream.getvalue()) == in_terminal
