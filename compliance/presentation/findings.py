"""What every summary of a record shows, in the terminal and on a report's first page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from compliance.engine.verdicts import overall
from compliance.formulas.figures import safety_figures
from compliance.presentation.working import Entry
from compliance.record.registers import titled

NOT_RUN = "Not run, since they do not cover this design"


@dataclass(frozen=True)
class CheckRow:
    name: str
    title: str
    verdict: str
    safety: str = ""
    required: str = ""


def check_row(name: str, check: Entry) -> CheckRow:
    figures = safety_figures(check["safety"], check["required"]) if check["safety"] is not None else ("", "")
    return CheckRow(name, titled(check), check["verdict"], *figures)


def summary_rows(method: Entry) -> list[CheckRow]:
    """Each safety and each failure has its row; plain conditions that did not fail are counted in one."""
    rows, conditions = [], {}
    for name, check in method["checks"].items():
        if "mode" in check or check["verdict"] == "fail":
            rows.append(check_row(name, check))
        else:
            conditions[name] = check
    if conditions:
        verdict = overall(check["verdict"] for check in conditions.values())
        met = sum(check["verdict"] == "pass" for check in conditions.values())
        title = f"{met} of {len(conditions)} {'other ' if rows else ''}conditions met"
        rows.append(CheckRow(next(iter(conditions)), title, verdict))
    return rows


def failures(record: Entry) -> list[tuple[str, str]]:
    """The reasons of failed conditions. A failed safety speaks through its figures."""
    checks = ((key, check) for key, method in record["methods"].items() for check in method["checks"].values())
    return [(key, check["message"]) for key, check in checks if "message" in check]


def warnings(record: Entry) -> list[tuple[list[str], str, str]]:
    """The methods that give each warning, its title and its message."""
    methods: dict[tuple[str, str], list[str]] = {}
    for warning in record["warnings"]:
        methods.setdefault((warning["title"], warning["message"]), []).append(warning["method"])
    return [(listed, *said) for said, listed in methods.items()]


def lacks_in_words(entry: Entry) -> list[str]:
    """Each cause, and the override that would also do where there is one."""
    return [
        lack["cause"] + "".join(f" Or state {key}." for key in lack["keys"] if ".given." in key)
        for lack in entry["lacks"]
    ]


def shortfall(checks: Sequence[Entry]) -> list[str]:
    """All that these incomplete checks lack, each thing said once."""
    named = {key for check in checks for lack in check["lacks"] for key in lack["keys"]}
    lines = list(dict.fromkeys(lack for check in checks for lack in lacks_in_words(check)))
    if perhaps := dict.fromkeys(key for check in checks for key in check["may_lack"] if key not in named):
        lines.append(f"Depending on those, perhaps also: {', '.join(perhaps)}.")
    return lines


def shortfalls(record: Entry) -> Iterator[tuple[str, list[str]]]:
    for key, method in record["methods"].items():
        if incomplete := [check for check in method["checks"].values() if check["verdict"] == "incomplete"]:
            yield key, shortfall(incomplete)


def tally(record: Entry) -> str:
    verdicts = [check["verdict"] for method in record["methods"].values() for check in method["checks"].values()]
    words = {"fail": "failed", "incomplete": "incomplete", "pass": "passed"}
    counts = ", ".join(f"{verdicts.count(verdict)} {word}" for verdict, word in words.items() if verdict in verdicts)
    return f"{counted(len(verdicts), 'check')}: {counts}" if verdicts else "No check applies"


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def own_rules(record: Entry) -> list[str]:
    """What a reader must be told does not ship with the program."""
    methods = {key: method for key, method in record["methods"].items() if not method["shipped"]}
    said = [
        f"The rules of “{each['title']}” ({key}) are the user's own, not the program's."
        for key, each in methods.items()
    ]
    named = {key.rpartition("/")[2] for key in methods}
    if others := [key for key, ruleset in record["rulesets"].items() if not ruleset["shipped"] and key not in named]:
        said.append(f"It draws on materials or rules that are the user's own, not the program's: {', '.join(others)}.")
    return said
