"""Files of each format, as they were stored. They are never made anew: every later version must open them."""

import json
from pathlib import Path

import pytest

import compliance

FORMATS = sorted(path for path in Path(__file__).parent.glob("[0-9]*"))
each_format = pytest.mark.parametrize("folder", FORMATS, ids=lambda path: path.name)


def test_the_current_format_is_among_them():
    assert str(compliance.check({"mesh": {"module": "2 mm"}}).record["format"]) in [path.name for path in FORMATS]


@each_format
def test_a_design_and_its_ruleset_are_read_as_they_were(folder):
    """Results may be corrected, so it is the inputs and the names that must stay."""
    then = json.loads((folder / "record.json").read_text(encoding="utf-8"))
    now = compliance.check(folder / "design.yaml", rules=folder).record
    assert {key: each["value"] for key, each in now["inputs"].items()} == pytest.approx(
        {key: each["value"] for key, each in then["inputs"].items()}
    )
    assert then.keys() <= now.keys()
    for key, method in then["methods"].items():
        assert method.keys() <= now["methods"][key].keys()
        assert [
            name for part in ("checks", "values") for name in method[part] if name not in now["methods"][key][part]
        ] == []


@each_format
@pytest.mark.parametrize("name", ["record.json", "report.html"])
def test_a_record_and_a_report_verify(run, folder, name):
    assert run("verify", folder / name)[0] == 0


@each_format
def test_a_signed_report_verifies_and_can_be_compared_with_its_design(run, folder):
    assert run("verify", folder / "signed.pdf", "--trust", folder / "signer.pem", "--require", "prepared")[0] == 0
    status, out, _ = run("diff", folder / "signed.pdf", folder / "design.yaml", "--rules", folder, "--json")
    assert (status, len(json.loads(out)["inputs"])) == (0, 0)


REPORTS = Path(__file__).parent / "reports"


def stored(pattern):
    return pytest.mark.parametrize(
        "path", sorted(REPORTS.glob(pattern)), ids=lambda path: f"{path.parent.name}/{path.name}"
    )


@stored("*/*.html")
def test_a_released_html_report_verifies(run, path):
    assert run("verify", path)[0] == 0


@stored("*/*.pdf")
def test_a_released_pdf_verifies_with_its_signatures(run, path):
    required = ["--require", "prepared"] if "signed" in path.name else []
    assert run("verify", path, "--trust", path.with_name("signer.pem"), *required)[0] == 0


@stored("*/*.yaml")
def test_a_released_design_is_rated(run, path):
    assert run("check", path)[0] in (0, 1)


@stored("*/templates")
def test_a_companys_templates_still_work(run, tmp_path, path):
    run("report", path.with_name("worm.yaml"), "--templates", path, "-o", "a.html")
    assert "Gearworks design office" in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert run("verify", "a.html")[0] == 0
