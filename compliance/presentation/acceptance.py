"""Says which methods decide, and how the cross-checks came out."""

from collections import Counter
from collections.abc import Iterator

from compliance.design.model import ACCEPTANCE
from compliance.linking.stages import TRAIN
from compliance.presentation.findings import decides, rated_modes, strength_checks
from compliance.record_types import MethodEntry, Record
from compliance.value_ids import MethodId


def cross_checks(record: Record) -> dict[str, MethodEntry]:
    """Picks the methods that have no say in the verdict."""
    return {key: method for key, method in record["methods"].items() if not decides(method)}


def basis(record: Record) -> Iterator[str]:
    """Names the methods of acceptance, or says that several methods decide for want of one."""
    if accepted := dict.fromkeys(MethodId.parse(key).ruleset for key in record.get("acceptance", ())):
        yield f"{'Methods' if len(accepted) > 1 else 'Method'} of acceptance: {', '.join(accepted)}."
    elif every_method_decides(record):
        yield f"Every method decides, since the design has no `{ACCEPTANCE}` to name the one that does."


def every_method_decides(record: Record) -> bool:
    """Tells whether several methods rate the same thing, and the design names none of them for acceptance."""
    return ACCEPTANCE not in record["design"]["data"] and _has_rival_methods(record)


def complete_methods(record: Record) -> Iterator[str]:
    """Names the methods that have a verdict on strength, where others that decide have none."""
    rating = {
        key: method["verdict"]
        for key, method in record["methods"].items()
        if decides(method) and strength_checks(method)
    }
    if "incomplete" in rating.values():
        for verdict, words in (("pass", "Passed"), ("fail", "Failed")):
            if keys := [key for key, found in rating.items() if found == verdict]:
                yield f"{words} by {', '.join(keys)}."


def _has_rival_methods(record: Record) -> bool:
    """Tells whether two methods rate one mode of failure of one stage."""
    rated = Counter((method["stage"], mode) for method in record["methods"].values() for mode in rated_modes(method))
    return any(count > 1 for count in rated.values())


def caveats(record: Record, by_title: bool = False) -> Iterator[str]:
    """Names what must stand beside a verdict: acceptance that was left out, entered factors, unmet cross-checks."""
    if left_out := _left_out(record):
        yield f"Not run, though the design names it for acceptance: {', '.join(left_out)}. This is not its verdict."
    if passed_over := record.get("passed_over"):
        yield f"Not run, though the design calls for it: {', '.join(passed_over)}. This is not its whole verdict."
    if passes_only_as_entered(record):
        yield "It passes only with the factors that were entered by hand."
    for verdict, outcome in (("fail", "Failed"), ("incomplete", "Incomplete")):
        if keys := [key for key, method in cross_checks(record).items() if method["verdict"] == verdict]:
            names = "; ".join(record["methods"][key]["title"] for key in keys) if by_title else ", ".join(keys)
            yield f"{outcome} as a cross-check, with no say in the verdict: {names}."


def passes_only_as_entered(record: Record) -> bool:
    """Tells whether a pass hangs on factors that another party entered, in place of the rules' own values."""
    return record["verdict"] == "pass" and record.get("without_entered", record)["verdict"] != "pass"


def _left_out(record: Record) -> list[str]:
    """Lists the methods of acceptance that ran in no stage, as when others were asked for on the command line."""
    data = record["design"]["data"]
    named: list[str] = []
    for part in (data, *(data.get(TRAIN) or {}).values()):
        written = part.get(ACCEPTANCE) or []
        named += [written] if isinstance(written, str) else written
    ran = {MethodId.parse(key).ruleset for key in record["methods"]}
    return [method for method in dict.fromkeys(named) if method not in ran] if record["design"]["methods"] else []
