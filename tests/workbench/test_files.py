"""Saving, drafts and uploads lose nothing."""

import codecs
import json
import stat

import pytest

from compliance.parsing.documents import parse_document
from compliance.workbench.design_file import DesignFile
from tests.workbench.support import PAIR, Page, words

NARROWER = {"mesh.face_width": "40 mm"}


@pytest.mark.filterwarnings("ignore::compliance.errors.Notice")
@pytest.mark.parametrize(
    ("start", "encoding", "line_break"),
    [(b"", "utf-8", "\n"), (codecs.BOM_UTF8, "utf-8", "\r\n"), (b"", "utf-16", "\r\n"), (b"", "cp1252", "\r\n")],
)
def test_saving_changes_only_the_bytes_of_the_value(pair, start, encoding, line_break):
    def content(text):
        return start + f"# Größe und Maße prüfen\n{text}".replace("\n", line_break).encode(encoding)

    pair.write_bytes(content(PAIR))
    Page(pair).post("save", NARROWER)
    assert pair.read_bytes() == content(PAIR.replace("48 mm", "40 mm"))
    assert [path.name for path in pair.parent.iterdir()] == ["pair.yaml"]


def test_a_json_design_stays_json(pair):
    data = parse_document(PAIR, "").data
    (path := pair.with_suffix(".json")).write_text(json.dumps(data, indent=2))
    Page(path).post("save", NARROWER | {"lubricant.type": "pao"})
    data["mesh"]["face_width"] = "40 mm"
    assert json.loads(path.read_text()) == data | {"lubricant": {"type": "pao"}}


def test_a_second_save_follows_the_first(page, pair):
    page.digest = page.post("save", NARROWER)["digest"]
    assert words(page.post("margins", NARROWER)["state"]) == "pair.yaml saved"
    page.post("save", {"mesh.face_width": "41 mm"})
    assert "41 mm" in pair.read_text()


def test_a_change_on_disk_is_never_overwritten_and_can_be_merged(page, pair):
    theirs = PAIR.replace("960 rpm", "1450 rpm  # New motor")
    pair.write_text(theirs)
    answer = page.post("save", NARROWER)
    assert "digest" not in answer and pair.read_text() == theirs
    assert "duty.speed is now 1450 rpm" in words(answer["notice"])
    merged = page.post("merge", NARROWER)
    assert pair.read_text() == theirs
    page.hidden, page.digest = merged["open"], merged["digest"]
    page.post("save")
    assert pair.read_text() == theirs.replace("48 mm", "40 mm")


@pytest.mark.parametrize("text", [PAIR + "# plate\n", PAIR.replace("D-101", "D-10"), PAIR + "notes: [Ask]\n"], ids=len)
def test_what_no_field_holds_is_not_merged_away(page, pair, text):
    pair.write_text(PAIR.replace("960", "970"))
    assert "Merge" not in page.post("save", {":text": text})["notice"]
    assert "cannot be merged" in page.post("merge", {":text": text})["notice"]


def test_ticked_methods_and_cleared_fields_are_merged(page, pair):
    pair.write_text(PAIR.replace("960", "970"))
    data = parse_document(page.post("merge", {"methods": ["lewis"], "duty.power": ""})["open"][":text"], "").data
    assert (data["methods"], data["duty"]["speed"], data["duty"].get("power")) == (["lewis"], "970 rpm", None)


def test_the_named_files_draft_outlasts_a_look_at_another_design(page, pair):
    page.post("margins", NARROWER)
    page.hidden = page.post("new", {":kind": "worm"})["open"]
    assert "Back to pair.yaml" in page.post("margins", {"duty.power": "1 kW"})["state"]
    assert "40 mm" in page.post("back")["open"][":text"]
    assert Page(pair).fields["mesh.face_width"]["value"] == "40 mm"


def test_a_file_that_is_gone_is_not_called_saved(page, pair):
    pair.unlink()
    assert words(page.post("margins")["state"]) == "pair.yaml not saved"


@pytest.mark.filterwarnings("ignore::compliance.errors.Notice")
def test_a_file_is_never_saved_so_that_it_reads_differently(pair):
    pair.write_bytes(before := f"# Größe\n{PAIR}".encode("cp1252"))
    if "digest" in Page(pair).post("save", {"title": "Pumpe µ Ø"}):
        assert DesignFile(pair).read().text == f"# Größe\n{PAIR}".replace("Pump drive", "Pumpe µ Ø")
    else:
        assert pair.read_bytes() == before


def test_a_second_tab_cannot_overwrite_what_the_first_has_saved(page, pair):
    page.post("save", NARROWER)
    assert "changed on disk" in page.post("save", {"duty.power": "1 kW"})["notice"]
    assert pair.read_text() == PAIR.replace("48 mm", "40 mm")


def test_a_file_that_cannot_be_written_says_so_and_stays(page, pair):
    pair.chmod(0o444)
    assert "write-protected" in page.post("save", NARROWER)["notice"]
    assert pair.read_text() == PAIR


def test_a_change_on_disk_is_read_in_only_while_nothing_is_unsaved(page, pair):
    assert page.post("reload", {":if-changed": ""}) == {}
    pair.write_text(theirs := PAIR.replace("960", "970"))
    assert page.post("reload", NARROWER | {":if-changed": ""}) == {}
    assert page.post("reload", {":if-changed": ""})["open"][":text"] == theirs


def test_a_draft_outlasts_the_server_in_a_private_file_until_it_is_saved(page, pair, tmp_path):
    page.post("margins", {"mesh.face_width": "4O mm"})
    (kept,) = (tmp_path / "state").rglob("*.json")
    assert stat.S_IMODE(kept.parent.stat().st_mode) == 0o700
    again = Page(pair)
    assert again.fields["mesh.face_width"]["value"] == "4O mm"
    assert "draft that you had not saved" in again.html and pair.read_text() == PAIR
    again.post("save", NARROWER)
    assert not kept.exists()


def test_a_restored_draft_does_not_overwrite_what_was_changed_while_the_server_was_off(page, pair):
    page.post("margins", NARROWER)
    pair.write_text(PAIR.replace("960", "970"))
    assert "duty.speed is now 970 rpm" in words(Page(pair).post("save")["notice"])


def test_a_damaged_draft_is_passed_over(page, pair, tmp_path):
    page.post("margins", NARROWER)
    next((tmp_path / "state").rglob("*.json")).write_text('{"draft": 3')
    assert Page(pair).fields["mesh.face_width"]["value"] == "48 mm"


def test_a_new_file_is_made_by_the_first_save_unless_it_has_appeared(tmp_path):
    page = Page(path := tmp_path / "new.yaml", "worm")
    assert not path.exists()
    path.write_text(PAIR)
    assert "changed on disk" in page.post("save")["notice"]
    path.unlink()
    page.post("save")
    assert "type: worm" in path.read_text()


def test_an_upload_or_a_starter_never_takes_the_named_files_place(page, pair):
    for opened in (
        page.send("open?name=theirs.yaml", PAIR.replace("11 kW", "3 kW")).json,
        page.post("new", {":kind": "worm"}),
    ):
        page.hidden = opened["open"]
        assert page.post("save")["download"]["text"] == opened["open"][":text"]
    assert pair.read_text() == PAIR


@pytest.mark.parametrize(
    ("name", "content"), [("photo.png", b"\x89PNG\r\n"), ("big.yaml", b"#" * 1_000_001)], ids=["png", "big"]
)
def test_an_upload_of_another_kind_is_refused(page, name, content):
    answer = page.send(f"open?name={name}", content).json
    assert "open" not in answer and "neither a design nor a report" in answer["notice"]
