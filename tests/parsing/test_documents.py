import pytest

from compliance.parsing.documents import document_from, read_document
from tests.support import problems_of


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "design.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_document(path)

    return read


@pytest.mark.parametrize("typed", ["1e7", "3:1", "017", "6.10", "no", "2026-01-02", ".inf"])
def test_scalars_stay_as_typed(read, typed):
    assert read(f"key: {typed}").data == {"key": typed}


def test_every_key_keeps_its_line(read):
    document = read("# note\nmesh:\n  module: 2 mm\n\n  face_width: 9 mm\n")
    assert document.place("mesh", "face_width").line == 5
    assert document.place("mesh", "absent").line == 2


def test_a_repeated_key_names_both_lines(read):
    (problem,) = problems_of(read, "a: 1\nb: 2\na: 3\n")
    assert problem.place.line == 3
    assert "line 1" in problem.cause


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
def test_common_encodings_give_the_same_data(read, encoding):
    assert read("angle: 14½°\r\nwidth: 3\u00a0mm\r\n".encode(encoding)).data == {"angle": "14½°", "width": "3 mm"}


def test_aliases_and_merges_are_followed(read):
    assert read("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}").data["b"] == {"p": "1", "q": "3"}


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}x]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        pytest.param("a: [1\nb: 2", "not valid YAML", id="syntax"),
        pytest.param("a: !!python/name:os.getcwd ''", "tags", id="tag"),
        pytest.param("a: 1\n---\nb: 2", "second YAML document", id="two documents"),
        pytest.param("a: &x [*x]", "no anchor", id="self-reference"),
        pytest.param("? [a]\n: 1", "plain text", id="list as key"),
        pytest.param("a: \x00", "control character", id="binary"),
        pytest.param("[" * 40 + "]" * 40, "limit of 32", id="nesting"),
        pytest.param("[" * 5000, "limit of 32", id="endless nesting"),
        pytest.param(ALIAS_BOMB, "limit of 100000", id="alias bomb"),
        pytest.param(f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 11}]", "limit of 1 MB", id="long alias"),
        pytest.param("#" * 1_000_001, "limit of 1 MB", id="size"),
    ],
)
def test_unusable_files_are_refused_with_the_cause(read, content, cause):
    assert cause in problems_of(read, content)[0].cause


def test_a_missing_file_is_named(tmp_path):
    assert problems_of(read_document, tmp_path / "absent.yaml")[0].place.file.endswith("absent.yaml")


def test_a_mapping_is_read_as_if_typed():
    assert document_from({"a": {"b": 18, "c": True, "d": None}}).data == {"a": {"b": "18", "c": "true", "d": None}}
