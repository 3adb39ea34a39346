"""An input that is a list, typed in the design or kept in a file."""

import json

import pytest
import xlsxwriter

import compliance
from compliance.api import open_design
from compliance.catalogue.rulesets import open_catalogue
from compliance.design.loading import load_design
from compliance.language.limits import MOST_ROWS
from compliance.parsing.documents import read_document
from tests.support import ROOT, problems_of

HEAD = """\
methods: [iso-6336]
mesh: {module: 4 mm, face_width: 60 mm}
pinion: {teeth: 21, material: 18CrNiMo7-6}
gear: {teeth: 74, material: 18CrNiMo7-6}
duty:
  speed: 1000 rpm
  life: 1000 h
  spectrum:"""
EXPECTED = {"torque": (1500.0, 120.5), "speed": (600.0, 1480.0), "share": (0.25, 0.75)}


def typed(folder, *rows):
    (folder / "design.yaml").write_text(HEAD + "".join(f"\n    - {row}" for row in rows) + "\n")
    return folder / "design.yaml"


def in_file(folder, content, name="bins.csv"):
    if content is not None:
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    (folder / "design.yaml").write_text(f"{HEAD} {name}\n")
    return folder / "design.yaml"


def read(design):
    columns = open_design(design, None, ()).stated["geometry.spectrum"].listing.columns
    return {name: pytest.approx(values) for name, values in columns.items() if any(values)}


def test_typed_rows_take_any_unit_and_other_headings(tmp_path):
    rows = ("{name: lift, T: 1.5 kN*m, n: 600 rpm, time: 25 %}", "{torque: 120.5 Nm, speed: 1480 rpm, share: 0.75}")
    assert read(typed(tmp_path, *rows)) == EXPECTED


@pytest.mark.parametrize(
    "content",
    [
        "torque [N*m],speed [rpm],share [%]\n1500,600,25\n120.5,1480,75\n",
        "Lastkollektiv Hubwerk\n\nNr;Drehmoment (Nm);Drehzahl (1/min);Anteil (%)\n1;1500;600;25\n2;120,5;1480;75\n",
        "Case\tT\tn\tTime\n\tNm\trpm\t%\nlift\t1500\t600\t25\n\nlower\t120.5\t1480\t75\n".encode("utf-16"),
        "\ufefftorque_Nm,rpm,share,comment\r\n1500,600,25%,heavy\r\n120.5,1480,75%,light\r\n",
        "Torque,Speed,Share\n1.5 kNm,600 rpm,0.25\n120.5 Nm,1480 rpm,0.75",
    ],
)
def test_a_file_is_read_however_a_spreadsheet_saved_it(tmp_path, content):
    assert read(in_file(tmp_path, content)) == EXPECTED


def test_a_workbook_is_read(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "bins.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        rows = (
            ["Hoist"],
            ["Bin", "Torque [kNm]", "Speed [rpm]", "Share"],
            [1, 1.5, 600, 0.25],
            [2, 0.1205, 1480, 0.75],
        )
        for line, row in enumerate(rows):
            sheet.write_row(line, 0, row)
    assert read(in_file(tmp_path, None, "bins.xlsx")) == EXPECTED


@pytest.mark.parametrize(
    ("rows", "line", "cause", "remedy"),
    [
        (["{torque: 5 Nm, hours: 1 h}", "{torque: -5 Nm, hours: 1 h}"], 10, "-5 Nm is negative", "reversed_bending"),
        (["{torque: 5 Nm, hours: -1 h}"], 9, "-1 h is out of range", "at least 0 h"),
        (["{torque: 5 Nm, share: 40 %}", "{torque: 9 Nm, share: 50 %}"], 8, "add up to 90 %", "add up to 100 %"),
        (["{torque: 5 Nm, share: 100 %}", "{torque: 9 Nm, hours: 5 h}"], 8, "bin 2 has no share", "all or none"),
        (["{torque: 5 Nm, power: 1 kW, hours: 1 h}"], 9, "has both torque and power", "one of them"),
        (["{torque: 5 Nm}"], 9, "has no hours or share or cycles", "one of them"),
        (["{torque: 5, hours: 1 h}"], 9, "has no unit", "N*m"),
        (["{torque: 5 Nm, hours: 1 h, sped: 5 rpm}"], 9, "is not a key of a bin", "speed"),
        (["{torque: [5 Nm], hours: 1 h, power: 1 kW}"], 9, "needs a single value", "State one"),
        (["5 Nm"], 9, "is not a set of keys and values", "torque: ..."),
        ([], 8, "has no bins", "CSV"),
        (["{torque: 5 Nm, hours: 1 h}"] * (MOST_ROWS + 1), 8, "limit of 2,000 bins", "Merge"),
    ],
)
def test_a_faulty_row_is_refused_at_its_line(tmp_path, rows, line, cause, remedy):
    (problem,) = problems_of(compliance.check, typed(tmp_path, *rows))
    assert (problem.place.line, cause in problem.cause, remedy in problem.remedy) == (line, True, True), problem


@pytest.mark.parametrize(
    ("content", "place", "cause"),
    [
        (None, "design.yaml:8", "is not a file that can be read"),
        ("", "design.yaml:8", "has no headings"),
        ("1500,600,25\n", "design.yaml:8", "has no headings"),
        ("torque [Nm],hours\n", "bins.csv:1", "has no rows"),
        ("torque [Nm],hours\n5,1\n\n-5,1\n", "bins.csv:4", "is negative"),
        ("case,torque [Nm],hours\nlift,5,1\nTotal,5,1\n", "bins.csv:3", "row of totals"),
        ("torque [Nm],time\n5,25\n", "bins.csv:2", "has no unit"),
        ("torque [Nm],hours\n5,1\n5\n", "bins.csv:3", "fewer cells"),
        ("torque [Nm],hours,tempo\n5,1,3000\n", "bins.csv:1", "is not read"),
        ("torque [Nm],T [Nm],hours\n5,6,1\n", "bins.csv:1", "second column"),
        ("torque [Nm],hours\n" + "5,1\n" * (MOST_ROWS + 1), "design.yaml:8", "limit"),
    ],
    ids=range(11),
)
def test_a_faulty_file_is_refused_at_its_line(tmp_path, content, place, cause):
    (problem,) = problems_of(compliance.check, in_file(tmp_path, content))
    assert (place in str(problem.place), cause in problem.cause) == (True, True), problem


def test_no_file_is_opened_unless_the_caller_supplies_the_means(tmp_path):
    document = read_document(in_file(tmp_path, "torque [Nm],hours\n5,1\n"))
    (problem,) = problems_of(load_design, document, open_catalogue())
    assert "no file is read here" in problem.cause


def test_a_report_verifies_without_the_file_and_its_fingerprint_covers_the_rows(tmp_path):
    design = in_file(tmp_path, "torque [Nm],hours,note\n500,1,private\n1,5,\n")
    compliance.report(design, tmp_path / "report.html")
    first = compliance.check(design).record
    assert "private" not in json.dumps(first["design"])
    second = compliance.check(in_file(tmp_path, "torque [Nm],hours\n500,1\n2,5\n")).record
    assert first["fingerprint"] != second["fingerprint"]
    (tmp_path / "bins.csv").unlink()
    assert compliance.verify(tmp_path / "report.html")


def test_explain_reaches_any_one_bin(run):
    design = ROOT / "examples" / "hoist-stage.yaml"
    status, out, _ = run("explain", design, "F_t_i", "--at", "3")
    assert status == 0
    assert "The torque in row 3 of duty.spectrum" in out
    assert "T_1i = 700 N*m" in out
    status, _, error = run("explain", design, "F_t_i", "--at", "5")
    assert (status, "Use 1 to 4." in error) == (2, True)


def test_a_batch_cannot_vary_a_list(tmp_path):
    (tmp_path / "rows.csv").write_text("duty.spectrum\nbins.csv\n")
    (problem,) = problems_of(compliance.batch, typed(tmp_path, "{torque: 5 Nm, hours: 1 h}"), tmp_path / "rows.csv")
    assert "is a list" in problem.cause


def test_a_ruleset_for_bearings_sums_over_a_list_at_each_of_its_points():
    result = compliance.check(ROOT / "examples" / "roller-shaft.yaml", rules=ROOT / "examples" / "rules")
    table = result.record["methods"]["shaft-bearings"]["values"]["D_max"]["rows"]
    assert table["terms"] == pytest.approx([10 * 0.1**3 + 80 * 0.05**3, 10 * 0.3**3 + 80 * 0.15**3])
