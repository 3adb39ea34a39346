import gc
import json
import os
import sys

import pytest

from compliance.cli.app import main
from tests.support import design

# These take longest, so they start first. Whichever started late would leave the other workers idle at the end.
LONG_FILES = (
    "tests/engine/test_arrays.py",
    "tests/workbench/test_browser.py",
    "tests/rulesets/test_examples.py",
    "tests/test_manual.py",
    "tests/audit/test_without_pango.py",
    "tests/workbench/test_jobs.py",
    "tests/workbench/test_results.py",
    "tests/audit/test_other_builds.py",
    "tests/sizing/test_sizing.py",
    "tests/test_any_input.py",
    "tests/rulesets/test_properties.py",
    "tests/test_wheel.py",
)


# Before xdist's own hook, which reads the marks.
@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Makes each file a group that runs on one worker, and puts the long groups first.

    Files that share a costly fixture name one `xdist_group` themselves, and count as long.
    """

    def rank(item):
        if item.get_closest_marker("xdist_group"):
            return -1
        return LONG_FILES.index(file_of(item)) if file_of(item) in LONG_FILES else len(LONG_FILES)

    items.sort(key=rank)
    for item in items:
        if not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(file_of(item)))


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than there are cores, since a test that drives a browser or a server mostly waits."""
    return min((os.cpu_count() or 1) + 1, 8)


def file_of(item):
    return item.nodeid.partition("::")[0]


def pytest_collection_finish():
    # As the command does. The imported libraries and the rulesets stay, so searching them for garbage is wasted.
    gc.freeze()
    gc.set_threshold(1_500_000, 50)


@pytest.fixture
def run(monkeypatch, capsys, tmp_path):
    """Runs a command in a temporary folder, and returns its status, its output and its messages."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["compliance", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    return run


@pytest.fixture
def saved(tmp_path):
    """Saves the demo design with changes, and returns the file's name."""

    def saved(changes=None, **methods):
        (tmp_path / "pair.json").write_text(json.dumps(design(changes, **methods)))
        return "pair.json"

    return saved
