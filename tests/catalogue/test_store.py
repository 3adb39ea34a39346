import pytest

from compliance.catalogue import rulesets as catalogue
from compliance.catalogue.store import load_or_store
from compliance.design.loading import load_design
from compliance.parsing.documents import read_document
from compliance.record.assembly import make_record
from tests.support import PLAIN


@pytest.fixture
def keep(tmp_path):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "a.yaml").write_text("K: 1")
    return lambda made: load_or_store(lambda: made, tmp_path / "store", tmp_path / "rules")


def test_it_is_made_once_and_again_after_any_edit_of_a_ruleset(keep, tmp_path):
    assert [keep("first"), keep("second")] == ["first", "first"]
    (tmp_path / "rules" / "a.yaml").write_text("K: 2")
    assert keep("third") == "third"


def test_a_damaged_store_is_not_used(keep, tmp_path):
    keep("first")
    (tmp_path / "store").write_bytes((tmp_path / "store").read_bytes().replace(b"first", b"worst"))
    assert keep("second") == "second"


def test_stored_rulesets_give_the_record_that_fresh_ones_do(keep):
    fresh = catalogue._all_shipped()
    expected = make_record(load_design(read_document(PLAIN), fresh))
    keep(fresh)
    stored = keep(None)
    assert stored is not fresh
    assert make_record(load_design(read_document(PLAIN), stored)) == expected


def test_nothing_is_made_for_a_store_that_cannot_be_written(tmp_path):
    (tmp_path / "file").touch()
    assert load_or_store(lambda: pytest.fail("made"), tmp_path / "file" / "store", tmp_path) is None
