import json

import pytest

import compliance
from compliance.errors import Notice
from compliance.parsing.documents import read_document
from tests.support import PLAIN, design, problems_of

pytestmark = pytest.mark.filterwarnings("ignore::compliance.errors.Notice")

MESH = b"\nmesh: {module: 2 mm}\nmethods: [geometry]\n"


@pytest.fixture
def titled(tmp_path):
    def titled(title):
        (tmp_path / "pair.yaml").write_bytes(b"title: " + title + MESH)
        return tmp_path / "pair.yaml"

    return titled


@pytest.mark.parametrize(
    ("title", "encoding"),
    [
        ("一级圆柱齿轮减速器", "gbk"),
        ("减速机 G-12", "gbk"),
        ("平歯車の強度計算", "shift_jis"),
        ("佐藤", "shift_jis"),
        ("Расчёт зубчатой передачи", "cp1251"),
        ("РЕДУКТОР Ц2У", "cp1251"),
        ("감속기 기어 강도 계산", "cp949"),
        ("Przekładnia zębata", "cp1250"),
        ("Getriebe für Förderband", "cp1252"),
        ("„Maß“ für Süd", "cp1252"),
        ("Réducteur à engrenages", "cp1252"),
        ("José Muñoz, Ø 40 – 20°", "cp1252"),
        ("Søren Kjær", "cp1252"),
        ("Noël", "cp1252"),
        ("O’Brien’s “Main” drive – 24×72", "cp1252"),
        ("渡辺", "shift_jis"),
        ("山田", "shift_jis"),
        ("強度計算", "shift_jis"),
    ],
)
def test_a_title_in_a_code_page_reaches_the_report(run, tmp_path, titled, title, encoding):
    status, _, said = run("report", titled(title.encode(encoding)), "-o", "a.json")
    assert status == 3
    assert "pair.yaml:1: was read as" in said
    assert json.loads((tmp_path / "a.json").read_text())["title"] == title


@pytest.mark.parametrize("title", ["Förderband", "减速机", "Редуктор"])
def test_a_stray_byte_does_not_garble_the_rest_of_a_utf8_file(run, tmp_path, titled, title):
    status, _, said = run("report", titled(title.encode() + b"\n# caf\xe9"), "-o", "a.json")
    assert status == 3
    assert "pair.yaml:2: is UTF-8 but for a stray byte" in said
    assert json.loads((tmp_path / "a.json").read_text())["title"] == title


@pytest.mark.parametrize("title", ["Převod".encode("cp1250"), "ЦУ-160".encode("cp1251"), "Süd ".encode() + b"\xe9"])
def test_a_title_in_doubt_is_checked_with_a_note_but_reaches_no_report(run, tmp_path, titled, title):
    with pytest.warns(Notice, match="in doubt|stray byte"):
        compliance.check(titled(title))
    status, _, said = run("report", titled(title), "-o", "a.html")
    assert status == 2
    assert "may be garbled" in said
    assert not (tmp_path / "a.html").exists()


SHORT_TEXTS = {
    "shift-jis": "山本|吉田|山口|池田|前田|藤田|岡田|能力計算|表|渡辺 健|ﾎﾟﾝﾌﾟ",
    "windows-1251": "Ц2У-200|Ч-100|КЦ1-250|1Ц2У-160|Ц2-500|Gear А1",
    "gbk": "ZQ350 减速器|陈磊|谢伟|谢|技",
    "cp949": "홍길동|홍준혁",
    "windows-1250": "Paweł|Dvořák|Zbyněk|Răzvan",
}


@pytest.mark.parametrize(
    ("title", "encoding"), [(title, name) for name, titles in SHORT_TEXTS.items() for title in titles.split("|")]
)
def test_a_short_text_is_read_rightly_or_else_offered_its_code_page(titled, title, encoding):
    document = read_document(titled(title.encode(encoding)))
    if document.doubt is None:
        assert document.data["title"] == title
    else:
        (problem,) = problems_of(document.refuse_if_garbled)
        assert f"--encoding {encoding} for {title!r}" in problem.remedy


@pytest.mark.parametrize("title", ["Δσ 20 µm", "Ștefan", "Өмір", "Nguyễn", "Привод α", "שלום"])
def test_utf8_is_never_in_doubt_for_its_alphabet(titled, title):
    assert read_document(titled(title.encode())).doubt is None


def test_one_odd_word_in_a_long_western_table_raises_no_doubt(titled):
    names = "".join(f"# Müller {number}\n" for number in range(12))
    assert read_document(titled(f"ÅÄÖ\n{names}".encode("cp1252"))).doubt is None


def test_doubt_about_a_comment_stops_nothing(run, titled):
    assert run("report", titled("Pump # Převod".encode("cp1250")), "-o", "a.json")[0] == 3


def test_a_stated_encoding_settles_it(run, tmp_path, titled):
    run("report", titled("Převod".encode("cp1250")), "-o", "a.json", "--encoding", "windows-1250")
    assert json.loads((tmp_path / "a.json").read_text())["title"] == "Převod"


@pytest.mark.parametrize(("encoding", "cause"), [("utf-8", "is not valid utf-8"), ("hex", "is not a text encoding")])
def test_a_wrong_encoding_is_refused(titled, encoding, cause):
    assert cause in problems_of(compliance.check, titled(b"S\xfcd"), encoding=encoding)[0].cause


def test_a_tables_encoding_leaves_a_unicode_design_alone(tmp_path):
    (tmp_path / "base.json").write_text(json.dumps(design({"title": "Süd"}), ensure_ascii=False), encoding="utf-8")
    (tmp_path / "t.csv").write_bytes("document.project,pinion.teeth\nЦУ,20\n".encode("cp1251"))
    compliance.batch(tmp_path / "base.json", tmp_path / "t.csv", "lewis", reports=tmp_path, encoding="cp1251")
    page = (tmp_path / "row-2.html").read_text(encoding="utf-8")
    assert "<title>Süd, row 2" in page
    assert "<b>ЦУ</b>" in page


def test_a_label_in_doubt_reaches_no_report_of_a_batch(tmp_path):
    (tmp_path / "t.csv").write_bytes("title,pinion.teeth\nЦУ,20\n".encode("cp1251"))
    (problem,) = problems_of(compliance.batch, PLAIN, tmp_path / "t.csv", "lewis", reports=tmp_path)
    assert "may be garbled" in problem.cause


@pytest.mark.parametrize(
    "title",
    [
        rb'"D:\tests\fea.xlsx"',
        rb'"D:\new.xlsx"',
        rb'"D:\data"',
        rb'"see \e[2J"',
        rb'"D:\Projects"',
        rb'"a\tb"',
        rb'"\\nas\new"',
        rb'"D:\_alt"',
        rb'"D:\x64"',
        rb'"D:\new"',
        rb'"..\new"',
        rb'"calc\notes.pdf"',
        rb'"calc\_old"',
    ],
)
def test_a_backslash_in_double_quotes_is_refused_with_the_remedy(titled, title):
    (problem,) = problems_of(compliance.check, titled(title))
    assert problem.place.line == 1
    assert "single quotes" in problem.remedy


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        (rb"'D:\tests'", "D:\\tests"),
        (rb'"D:\\tests"', "D:\\tests"),
        (rb'"one\ntwo"', "one\ntwo"),
        (rb'"Case A:\nPump"', "Case A:\nPump"),
        (rb'"S\xFCd \u00e4"', "Süd ä"),
        (rb'"\\\\nas\\new"', r"\\nas\new"),
    ],
)
def test_a_path_in_single_quotes_and_a_line_end_are_kept(titled, typed, title):
    assert compliance.check(titled(typed)).record["title"] == title


def test_a_control_character_in_a_mapping_is_refused():
    assert "control character" in problems_of(compliance.check, design({"title": "a\x1bb"}))[0].cause


def test_json_may_escape_a_character_as_a_pair(tmp_path):
    (tmp_path / "pair.json").write_text(json.dumps(design({"title": "𠮷田 \\ud842\\udfb7"})))
    assert compliance.check(tmp_path / "pair.json").record["title"] == "𠮷田 \\ud842\\udfb7"
