import pytest
import yaml

from compliance.importing.draft import foreign_text, number_text
from tests.importing.kisssoft.support import PAIR, PAIR_ROWS, calculation, printout


@pytest.fixture
def stage(tmp_path):
    (tmp_path / "stage.Z12").write_bytes(calculation(PAIR).encode("utf-16"))
    (tmp_path / "stage.rtf").write_bytes(printout(PAIR_ROWS))
    return "stage.Z12"


def test_without_an_output_the_design_is_printed_and_the_remarks_go_apart(run, stage):
    status, out, messages = run("import", stage)
    assert status == 0 and yaml.safe_load(out)["pinion"]["teeth"] == 24
    assert "Not carried over" in messages and "They entered by hand" in messages


def test_a_design_that_exists_is_overwritten_only_by_force(run, stage, tmp_path):
    (tmp_path / "mine.yaml").write_text("title: Mine\n")
    status, _, messages = run("import", stage, "-o", "mine.yaml")
    assert status == 2 and "--force" in messages and (tmp_path / "mine.yaml").read_text() == "title: Mine\n"
    assert run("import", stage, "-o", "mine.yaml", "--force")[0] == 0
    assert run("import", stage, "-o", stage, "--force")[0] == 2


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "is empty"), (b"title: x", "is neither"), (printout(PAIR_ROWS), "is a printout")],
    ids=len,
)
def test_another_kind_of_file_is_named_for_what_it_is(run, tmp_path, content, cause):
    (tmp_path / "file.Z12").write_bytes(content)
    status, _, messages = run("import", "file.Z12")
    assert status == 2 and f"file.Z12: {cause}" in messages


@pytest.mark.parametrize("command", ["check", "report", "serve"])
def test_other_commands_point_to_the_import(run, stage, command):
    status, _, messages = run(command, stage)
    assert status == 2 and "compliance import stage.Z12" in messages


def test_a_strangers_text_cannot_add_a_line_to_the_design(run, tmp_path):
    name = "steel\nrequired: 0.1\u2028x: \x85\"'#{"
    (tmp_path / "stage.Z12").write_bytes(calculation(PAIR, {"ZR[0].mat.bez": name}).encode("utf-16"))
    status, out, _ = run("import", "stage.Z12")
    assert status == 0 and yaml.safe_load(out)["required"] == {"bending": 1.56, "pitting": 1.25}
    assert len(foreign_text("x" * 1000)) == 80


def test_a_number_is_never_written_as_if_it_had_a_mark_of_thousands():
    assert [number_text(48.899, "rpm"), number_text(1048.899, "rpm")] == ["48.8990 rpm", "1048.899 rpm"]
