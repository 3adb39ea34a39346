import pytest

import compliance
from tests.importing.kisssoft.support import PAIR, calculation, printout


@pytest.fixture
def attempt(run, tmp_path):
    """Imports a file, and returns the status and the messages."""

    def attempt(changes=None, records=PAIR, rows=None, content=None):
        (tmp_path / "stage.Z12").write_bytes(
            calculation(records, changes).encode("utf-16") if content is None else content
        )
        if rows:
            (tmp_path / "stage.rtf").write_bytes(printout(rows) if isinstance(rows, str) else rows)
        beside = ["--printout", "stage.rtf"] if rows else []
        status, _, messages = run("import", tmp_path / "stage.Z12", "-o", "stage.yaml", "--force", *beside)
        return status, " ".join(messages.split())

    return attempt


@pytest.fixture
def imported(attempt, tmp_path):
    """Imports a file, and returns the rated design."""

    def imported(*arguments, **keywords):
        status, messages = attempt(*arguments, **keywords)
        assert status == 0, messages
        return compliance.check(tmp_path / "stage.yaml")

    return imported
