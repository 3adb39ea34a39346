"""Words a report's first page: the verdict and its basis, the cross-checks, and how far the methods are validated."""

from collections.abc import Iterable, Iterator

from compliance.presentation import acceptance, allowable, findings
from compliance.presentation.findings import decides, method_name, rated_modes
from compliance.presentation.registers import works
from compliance.presentation.units import Units
from compliance.record.registers import titled
from compliance.record_types import MethodEntry, Record, SourceEntry
from compliance.value_ids import MethodId

_HOW_KNOWN = {"read": "read", "second-hand": "known at second hand", "unverified": "unverified"}


def rating_methods(record: Record) -> dict[str, MethodEntry]:
    """Picks the methods that decide on strength, or all that decide if none checks strength."""
    deciding = findings.deciding(record)
    return {key: method for key, method in deciding.items() if rated_modes(method)} or deciding


def basis(record: Record) -> Iterator[str]:
    """Names the methods that give the verdict, and what must stand beside it."""
    methods = record["methods"]
    accepted = _names(methods[key] for key in record.get("acceptance", ()))
    others = [name for name in _names(rating_methods(record).values()) if name not in accepted]
    if accepted:
        yield f"{'Methods' if len(accepted) > 1 else 'Method'} of acceptance: {'; '.join(accepted)}."
    if others and acceptance.every_method_decides(record):
        yield "No method of acceptance is named, so every method decides."
    elif others:
        yield f"{'Also rated' if accepted else 'Rated'} by {'; '.join(others)}."
    yield from acceptance.caveats(record, by_title=True)


def conclusion(record: Record, units: Units) -> list[str]:
    """Says which check governs, and what load it allows."""
    return [units.annotated(sentence) for sentence in allowable.governing_sentences(record, units)]


def cross_check_outcome(record: Record, key: str, units: Units) -> str:
    """Says in a line how a cross-check came out."""
    method, governing = record["methods"][key], record["comparison"]["methods"].get(key)
    if not (governing and governing["check"]):
        return "No check of strength could be rated."
    check = method["checks"][governing["check"]]
    if allowable.is_never_met(check):
        reason = allowable.why_never_met(check)
        return units.annotated(f"“{titled(check)}” is not met at any load. {reason}".rstrip())
    margin, load = allowable.margin_text(check["load_margin"]), allowable.allowable_text(check, units)
    lowest = f"Lowest load margin {margin}, in" if margin else "The load is limited by"
    if not governing["complete"]:
        return f"{lowest} “{titled(check)}”, of the checks that could be rated."
    return f"{lowest} “{titled(check)}”{f'; allows {load}' if load else ''}."


def validation(methods: Iterable[MethodEntry]) -> dict[str, str]:
    """Says of each method, by its name, how well its sources are known and what it was validated against."""
    said: dict[str, list[str]] = {}
    for method in methods:
        said.setdefault(method_name(method), []).append(method.get("validation") or _undeclared(method))
    # The stages of a train may differ in form, and so in what is added to the sentence.
    return {name: " ".join(dict.fromkeys(_sentences(texts))) for name, texts in said.items()}


def how_known(record: Record) -> str:
    """Counts the sources of the methods that decide by how well they are known."""
    cited = {work["title"]: work for method in rating_methods(record).values() for work in works(method)}
    return f"The methods cite {_counted_sources(list(cited.values()))}."


def standards(record: Record) -> list[tuple[MethodEntry, str]]:
    """Lists each method that rates the design once, the cross-checks last, with its sentence on validation."""
    # One that checks no strength, such as one for losses, is listed if it has both a validation and omissions to tell.
    others = [
        method for method in findings.deciding(record).values() if method.get("validation") and method["not_assessed"]
    ]
    methods = [*rating_methods(record).values(), *others, *acceptance.cross_checks(record).values()]
    by_name = {method_name(method): method for method in reversed(methods)}
    return [(by_name[name], text) for name, text in validation(methods).items()]


def warnings(record: Record, deciding: bool) -> list[tuple[str, str, str]]:
    """Lists the warnings of the methods that decide, or the others: where each arises, its title and its message."""
    listed = []
    for keys, title, message in findings.warnings(record):
        methods = [record["methods"][key] for key in keys]
        if any(map(decides, methods)) == deciding:
            stages = ", ".join(dict.fromkeys(method["stage"] for method in methods if method["stage"]))
            is_named = not deciding or (
                len(_names(rating_methods(record).values())) > 1 and all(map(rated_modes, methods))
            )
            where = [stages, "; ".join(_names(methods)) if is_named else ""]
            listed.append((": ".join(filter(None, where)), title, message))
    return listed


def not_assessed(record: Record) -> list[str]:
    """Lists what the methods that decide leave out, unless one of them covers it in the same stage."""
    methods = {key: method for key, method in rating_methods(record).items() if method["not_assessed"]}
    modes = {(method["stage"], mode) for method in rating_methods(record).values() for mode in rated_modes(method)}
    return list(
        dict.fromkeys(
            omission
            for key, method in methods.items()
            for omission in method["not_assessed"]
            if (method["stage"], omission) not in modes
            and all(omission in rival["not_assessed"] for rival in _rivals(key, methods))
        )
    )


def with_keys_to_state(omissions: Iterable[str], record: Record) -> Iterator[str]:
    """Adds to each omission the stages that it is confined to, and what the design could state to have it assessed."""
    methods = rating_methods(record).values()
    stages = {method["stage"] for method in methods}
    for omission in omissions:
        omitting = [method for method in methods if omission in method["not_assessed"]]
        where = dict.fromkeys(method["stage"] for method in omitting)
        keys = dict.fromkeys(key for method in omitting for key in method.get("to_assess", {}).get(omission, ()))
        in_stages = f" in {' and '.join(where)}" if where and where.keys() != stages else ""
        yield omission + in_stages + (f" (state {' or '.join(keys)})" if keys else "")


def _rivals(key: str, methods: dict[str, MethodEntry]) -> Iterator[MethodEntry]:
    """Yields the methods that share a mode of failure of one stage with this one."""
    for other, method in methods.items():
        if MethodId.parse(other).stage == MethodId.parse(key).stage and rated_modes(method) & rated_modes(methods[key]):
            yield method


def _names(methods: Iterable[MethodEntry]) -> list[str]:
    return list(dict.fromkeys(map(method_name, methods)))


def _sentences(texts: Iterable[str]) -> Iterator[str]:
    for text in texts:
        *sentences, last = text.split(". ")
        yield from (*(f"{sentence}." for sentence in sentences), last)


def _undeclared(method: MethodEntry) -> str:
    return f"The method cites {_counted_sources(works(method))}, and its rules declare no validation."


def _counted_sources(sources: list[SourceEntry]) -> str:
    known = [source["known"] for source in sources]
    counts = ", ".join(f"{known.count(level)} {words}" for level, words in _HOW_KNOWN.items() if level in known)
    return f"{findings.counted(len(known), 'source')} ({counts})" if known else "no source"
