import pytest

from tests.workbench.support import PAIR, Page


@pytest.fixture(autouse=True)
def own_drafts(monkeypatch, tmp_path):
    """Keeps the tests' drafts out of the user's folder."""
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    monkeypatch.setattr("compliance.workbench.drafts.user_state_path", lambda *_, **__: tmp_path / "state")


@pytest.fixture
def pair(tmp_path):
    path = tmp_path / "designs" / "pair.yaml"
    path.parent.mkdir()
    path.write_text(PAIR)
    return path


@pytest.fixture
def page(pair):
    return Page(pair)
