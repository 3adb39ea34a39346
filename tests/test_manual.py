"""What the manual shows must work."""

import re
import shlex
import shutil
import subprocess

import pytest
import yaml

import compliance
from compliance.catalogue.rulesets import open_catalogue
from compliance.units.table import UNITS
from tests.support import ROOT

PAGES = {page.name: page.read_text(encoding="utf-8") for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]}
# The exit statuses of those that give a verdict on the gears. The manual's tables hold pairs that fail.
STATUSES = {"check": (0, 1), "compare": (0, 1), "report": (0, 1), "sweep": (1,), "batch": (1,)}


def blocks(page, *languages):
    return re.findall(rf"(?s)```({'|'.join(languages)})\n(.*?)```", PAGES[page])


def run_shell(run, block):
    """Runs the commands of a block, and returns what they print. Those that install are left out."""
    printed = ""
    for program, *words in (shlex.split(line, comments=True) for line in block.splitlines()):
        if program == "compliance":
            status, out, messages = run(*words)
            assert status in STATUSES.get(words[0], (0,)), (words, out, messages)
            printed += out
        elif program == "openssl":
            if not shutil.which(program):
                pytest.skip("openssl is not on the PATH")
            subprocess.run([program, *words], check=True, capture_output=True)
    return " ".join(printed.split())


def edit(path, diff):
    old, new = ("\n".join(line[1:] for line in diff.splitlines() if line[0] in sign) for sign in ("- ", "+ "))
    assert old in path.read_text(encoding="utf-8")
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


@pytest.mark.parametrize(
    "page", [page for page in sorted(PAGES) if any("compliance" in block for _, block in blocks(page, "sh"))]
)
def test_the_commands_of_a_page_run_in_turn_and_print_what_it_shows(run, tmp_path, page):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    printed = ""
    for language, block in blocks(page, "sh", "diff", "text", *(["yaml"] if page == "tutorial.md" else [])):
        if language == "sh":
            printed = run_shell(run, block)
        elif language == "yaml":
            (tmp_path / "pair.yaml").write_text(block, encoding="utf-8")
        elif language == "diff":
            edit(tmp_path / "pair.yaml", block)
        else:
            assert [line for line in block.splitlines() if " ".join(line.split()) not in printed] == []


def test_the_python_samples_print_what_they_are_meant_to(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    printed = []
    for _, sample in blocks("python.md", "python"):
        exec(sample, {})
        printed.append(capsys.readouterr().out)
    check, report, batch, comparison, errors = printed
    assert report == "pass {} ()\n"
    assert [float(line) > 1 for line in check.split()] == [True, True]
    assert re.findall("pass|fail", batch) == ["pass", "fail"]
    assert "times the load" in comparison
    assert "mesh.module 2.5 has no unit" in errors


@pytest.mark.parametrize("page", ["design-file.md", "trains.md", "planetary.md", "lubrication.md"])
def test_the_sample_design_passes(page):
    assert compliance.check(yaml.safe_load(blocks(page, "yaml")[0][1])).verdict == "pass"


@pytest.mark.parametrize(
    "row", re.findall(r"(?m)^\| ([^|]*) \| (`.*) \|$", PAGES["tutorial.md"]), ids=lambda row: row[0]
)
def test_each_variant_of_the_tutorials_sample_gets_a_verdict(row):
    sections = yaml.safe_load("\n".join(re.findall("`(.*?)`", row[1])))
    design = yaml.safe_load(blocks("tutorial.md", "yaml")[0][1]) | sections
    assert compliance.check(design).verdict in ("pass", "fail")


def test_the_table_of_symbols_names_values_of_the_rulesets():
    catalogue, named = open_catalogue(), set()
    for table in re.findall(r"(?m)(?:^\|.*\n)+", PAGES["symbols.md"]):
        headings, *rows = ([cell.strip() for cell in line.split("|")] for line in table.splitlines())
        for heading, *cells in zip(headings, *rows, strict=True):
            if heading.strip("`") in catalogue.methods:
                named |= {(heading.strip("`"), name) for name in re.findall("`(.*?)`", " ".join(cells))}
    assert len(named) > 60
    methods = {method for method, _ in named}
    known = {(method, node.name.split(".")[0]) for method in methods for node in catalogue.load(method).nodes.values()}
    assert named - known == set()


def test_the_example_with_published_results_gives_those_that_it_quotes():
    claims = compliance.check(ROOT / "examples" / "nrel-stage-3.yaml").record["claims"]
    assert len(claims) == 16
    assert [claim["ours"] for claim in claims] == pytest.approx([claim["claimed"] for claim in claims], rel=0.005)


def test_the_readme_leads_to_every_page():
    assert [page for page in PAGES if page != "README.md" and f"(docs/{page})" not in PAGES["README.md"]] == []


def test_every_unit_is_listed():
    table = PAGES["design-file.md"].partition("## Units")[2].replace("\\", "")
    assert set(UNITS) - {""} <= set(re.split(r"[\s,;]+", table))


def test_every_link_leads_to_a_file_and_a_heading():
    pages = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
    links = [
        (page, *link) for page in pages for link in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8"))
    ]
    assert len(links) > 50
    for page, file, heading in links:
        target = page.parent / file if file else page
        assert target.exists(), (page.name, file)
        if heading:
            titles = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
            anchors = [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles]
            assert heading in anchors, (page, heading)
