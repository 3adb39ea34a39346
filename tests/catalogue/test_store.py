import stat
import sys

import pytest

from compliance.catalogue import rulesets as catalogue
from compliance.catalogue.store import cache_folder, load_or_store
from compliance.design.loading import load_design
from compliance.parsing.documents import read_document
from compliance.record.assembly import make_record
from tests.support import PLAIN

has_modes = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX file modes")


@pytest.fixture
def keep(tmp_path):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "a.yaml").write_text("K: 1")
    return lambda made: load_or_store("store", lambda: made, tmp_path / "cache", tmp_path / "rules")


def test_it_is_made_once_and_again_after_any_edit_of_a_ruleset(keep, tmp_path):
    assert keep("first") == "first"
    assert keep("second") == "first"
    (tmp_path / "rules" / "a.yaml").write_text("K: 2")
    assert keep("third") == "third"


def test_a_damaged_store_is_not_used(keep, tmp_path):
    keep("first")
    store = tmp_path / "cache" / "store"
    store.write_bytes(store.read_bytes().replace(b"first", b"worst"))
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
    assert load_or_store("store", lambda: pytest.fail("made"), tmp_path / "file" / "cache", tmp_path) is None


@pytest.mark.skipif(sys.platform != "linux", reason="other systems name the folder otherwise")
def test_it_lies_in_the_users_cache_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert cache_folder().parent == tmp_path / "gear-compliance"


@has_modes
def test_only_its_owner_can_read_it(keep, tmp_path):
    keep("first")
    assert stat.S_IMODE((tmp_path / "cache").stat().st_mode) == 0o700
    assert stat.S_IMODE((tmp_path / "cache" / "store").stat().st_mode) == 0o600


@has_modes
def test_a_store_in_a_folder_that_others_can_write_to_is_not_loaded(keep, tmp_path):
    keep("first")
    (tmp_path / "cache").chmod(0o777)
    assert keep("second") is None


def test_a_user_without_a_home_folder_has_no_store(tmp_path, monkeypatch):
    def homeless(*_, **__):
        raise RuntimeError("Could not determine home directory.")

    monkeypatch.setattr("compliance.catalogue.store.user_cache_path", homeless)
    assert load_or_store("store", lambda: pytest.fail("made"), rulesets=tmp_path) is None
