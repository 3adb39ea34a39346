"""What becomes of the file that is replaced, and of output that cannot be written."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from compliance.errors import UnplacedError
from compliance.saving import write_whole
from tests.support import DEMO, PLAIN, ROOT

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX files and signals")
COMMAND = [sys.executable, "-m", "compliance"]


@pytest.fixture
def old(tmp_path):
    (tmp_path / "old").write_bytes(b"old")
    return tmp_path / "old"


def test_a_link_stays_and_its_target_is_written(tmp_path, old):
    (tmp_path / "link").symlink_to(old)
    write_whole(tmp_path / "link", b"new")
    assert (tmp_path / "link").is_symlink()
    assert old.read_bytes() == b"new"


def test_the_mode_is_kept(old):
    old.chmod(0o660)
    write_whole(old, b"new")
    assert old.stat().st_mode & 0o777 == 0o660


def test_a_write_protected_file_is_refused(old):
    old.chmod(0o400)
    with pytest.raises(UnplacedError, match="write-protected"):
        write_whole(old, b"new")
    assert old.read_bytes() == b"old"


def test_what_is_no_plain_file_is_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(UnplacedError, match="not a plain file"):
        write_whole(tmp_path / "pipe", b"new")


def test_a_second_run_cannot_replace_the_file_during_the_last_check(tmp_path, old, monkeypatch):
    monkeypatch.setattr("compliance.saving._LOCK_PAUSE", 0)
    (tmp_path / ".old.lock").touch()
    with pytest.raises(UnplacedError, match="another run"):
        write_whole(old, b"new", lambda: None)
    assert old.read_bytes() == b"old"


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_output_to_a_full_disk_is_an_error_with_a_message():
    with Path("/dev/full").open("w") as full:
        done = subprocess.run([*COMMAND, "check", DEMO], stdout=full, stderr=subprocess.PIPE, text=True, cwd=ROOT)
    assert done.returncode == 2
    assert done.stderr.startswith("standard output: cannot be written")


def test_a_workbook_that_cannot_be_written_is_an_error_with_a_message(tmp_path):
    def limit_file_size():
        import resource

        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    arguments = [
        *COMMAND,
        "batch",
        PLAIN,
        ROOT / "examples" / "pump-range.csv",
        "-m",
        "lewis",
        "-o",
        tmp_path / "o.xlsx",
    ]
    done = subprocess.run(arguments, capture_output=True, text=True, cwd=ROOT, preexec_fn=limit_file_size)
    assert done.returncode == 2
    assert "Traceback" not in done.stderr
    assert list(tmp_path.iterdir()) == []


def test_a_run_that_is_terminated_while_writing_leaves_no_draft(tmp_path):
    script = (
        "import os, signal; from compliance.__main__ import start;"
        "os.fsync = lambda _: os.kill(os.getpid(), signal.SIGTERM); start()"
    )
    done = subprocess.run([sys.executable, "-c", script, "init", tmp_path / "pair.yaml"], cwd=ROOT)
    assert done.returncode == 128 + signal.SIGTERM
    assert list(tmp_path.iterdir()) == []
