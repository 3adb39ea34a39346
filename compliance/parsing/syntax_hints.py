"""Puts mistakes in YAML into words that someone who has never seen it can act on."""

import re

import yaml

from compliance.errors import Place, Problem, notify
from compliance.parsing.control_characters import IN_SINGLE_QUOTES

_KEY = r"^\s*(?:- )?[A-Za-z][\w. -]*"
# Each is looked for in the line at which the parser stopped, in the one before, and in the first.
_HINTS = (
    (r"^```", "is the fence of a code block", "Remove it."),
    (r"^ *\t", "is indented with a tab", "Use spaces, as the other lines do."),
    (_KEY + r":[^\s/]", "has no space after the colon", "Write it as key: value."),
    (_KEY + "=", "has = in place of a colon", "Write it as key: value."),
    (_KEY + r": +[^\s\"'{\[#][^#]*:(\s|$)", "has a second colon", "Put quotes round the text: 'like: this'."),
    (_KEY + r": +[@`%]", "has text that starts with a special sign", "Put quotes round the text: 'like this'."),
)
_INDENTATION = "Start the keys of a group in one column, to the right of the group's own key."
_OTHERWISE = "Write each line as key: value, close each bracket and quote, and indent a group's keys alike."


def syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    """Words the parser's error, as a common mistake if a line nearby shows one."""
    lines, stop = text.splitlines(), error.problem_mark.line + 1 if error.problem_mark else None
    problem = error.problem or ""
    if "escape" in problem or "hex" in problem:
        return Problem(
            Place(file, stop), "is not valid YAML: the line has a backslash in double quotes", IN_SINGLE_QUOTES
        )
    filled = [
        number for number, line in enumerate(lines[:stop], 1) if line.strip() and not line.strip().startswith("#")
    ]
    last_two, first = filled[-2:], filled[:1]
    for number in (*reversed(last_two), *first):
        for pattern, cause, remedy in _HINTS:
            if re.match(pattern, lines[number - 1][:300]):
                return Problem(Place(file, number), f"is not valid YAML: the line {cause}", remedy)
    if "mapping values are not allowed" in problem or "expected key" in problem:
        return Problem(Place(file, stop), "is not valid YAML: the line is not in step with those above", _INDENTATION)
    begun = f" ({error.context} from line {error.context_mark.line + 1})" if error.context_mark else ""
    return Problem(Place(file, stop), f"is not valid YAML: {problem}{begun}", _OTHERWISE)


def note_cut_text(text: str, file: str) -> None:
    """Notes text that YAML cuts off as a comment. A comment has a space after its #, and `Gearbox #2` has none."""
    for number, line in enumerate(text.splitlines(), 1):
        if " #" in line and (cut := re.match(r"""[^#"']*:[^#"']* (#\d\S*)""", line[:300])):
            notify(
                Place(file, number), f"from {cut[1]} on, the line is a comment. To keep it, put it in single quotes."
            )
