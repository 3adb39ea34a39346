import pytest

import compliance
from tests.support import design, problems_of

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0h2v1z"/></svg>'


def test_a_logo_is_found_beside_the_design_and_kept_in_the_record(saved, tmp_path):
    (tmp_path / "logo.svg").write_text(SVG)
    record = compliance.check(tmp_path / saved({"document.logo": "logo.svg"}), "geometry").record
    assert record["design"]["logo"]["media_type"] == "image/svg+xml"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "is not a file"),
        ("a secret", "not a picture"),
        ("<html></html>", "not a picture"),
        pytest.param("x" * 2**20, "limit", id="large"),
    ],
)
def test_nothing_but_a_picture_is_taken(tmp_path, content, cause):
    if content:
        (tmp_path / "logo.png").write_text(content)
    (problem,) = problems_of(compliance.check, design({"document.logo": str(tmp_path / "logo.png")}))
    assert problem.place.key == "document.logo"
    assert cause in problem.cause


def test_an_address_is_not_fetched():
    assert "nothing is fetched" in problems_of(compliance.check, design({"document.logo": "scheme://logo"}))[0].cause
