"""The command as a process of its own, with its output going where users send it."""

import os
import re
import subprocess
import sys

import pytest
from typer.main import get_command

from compliance.cli.app import app
from tests.support import DEMO, ROOT

COMMAND = [sys.executable, "-m", "compliance"]
COLOUR = re.compile(rb"\x1b\[[\d;]*(?:3[0-8]|9[0-7])m")


def output(*arguments, **environment):
    inherited = {name: value for name, value in os.environ.items() if "COLOR" not in name}
    done = subprocess.run(
        [*COMMAND, *arguments], capture_output=True, env=inherited | environment, cwd=ROOT, check=False
    )
    assert done.stderr == b""
    return done.stdout


def test_colour_is_only_for_a_terminal_that_wants_it():
    terminal = {"TTY_COMPATIBLE": "1", "FORCE_COLOR": "1", "TERM": "xterm"}
    assert b"\x1b" not in output("check", DEMO)
    assert COLOUR.search(output("check", DEMO, **terminal))
    assert not COLOUR.search(output("check", DEMO, NO_COLOR="1", **terminal))


@pytest.mark.parametrize("code_page", ["cp1252", "cp437"])
def test_signs_that_a_code_page_lacks_are_spelled_out(code_page):
    text = output("explain", DEMO, "agma-2101.K_v", PYTHONIOENCODING=code_page).decode(code_page)
    assert "?" not in text
    assert "12 - Q_v" in text
    assert re.search("<=|≤", text)


def test_a_reader_that_leaves_early_changes_no_verdict():
    arguments = [*COMMAND, "check", DEMO, "-m", "lewis", "--json"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, cwd=ROOT) as process:
        process.stdout.close()
        assert process.stderr.read() == b""
        assert process.wait() == 0


def commands(group, above=()):
    for name, command in group.commands.items():
        if hasattr(command, "commands"):
            yield from commands(command, (*above, name))
        else:
            yield (*above, name)


@pytest.mark.parametrize("words", list(commands(get_command(app))), ids=" ".join)
def test_each_commands_help_has_examples_whose_flags_exist(run, words):
    options, _, examples = run(*words, "--help")[1].partition("Examples:")
    assert f"compliance {' '.join(words)}" in examples
    assert [flag for flag in re.findall(r" (--?[a-z][a-z-]*)", examples) if flag not in options] == []
