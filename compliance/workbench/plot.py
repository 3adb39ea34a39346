"""Rates a design at several values of one key, and lays out its load margins against them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from pathlib import Path

from compliance.catalogue.rulesets import open_catalogue
from compliance.comparison.methods import compare_methods
from compliance.engine.compiled.rating import CompiledRating
from compliance.engine.evaluator import recursion_guard
from compliance.errors import InputError, Place, UnplacedError, errors_at
from compliance.formulas.figures import figure, title_with_unit
from compliance.presentation.findings import decides, strength_checks
from compliance.progress import LISTENER
from compliance.record.registers import titled
from compliance.record.untraced import untraced_record
from compliance.record_types import Record
from compliance.reporting.charts.curves import PlotPoint, stretches, ticks
from compliance.units.quantities import split_quantity
from compliance.units.ranges import Series, read_series
from compliance.workbench.changes import with_value
from compliance.workbench.entries import entries_of
from compliance.workbench.jobs import Outcome
from compliance.workbench.keys import DesignKeys, Key
from compliance.workbench.opening import Source

_MOST_VALUES, _MOST_LINES = 101, 8
# Higher margins are cut off, or they would flatten the part that matters.
_HIGHEST = 4
_UNUSABLE = "unusable"


@dataclass(frozen=True)
class Line:
    """The load margin of one check, or the lowest of a method's."""

    title: str
    decides: bool
    margins: list[float | None]
    stretches: list[list[PlotPoint]]


def plot(source: Source, rules: Sequence[Path], name: str, typed: str, now: str) -> Outcome:
    """Plots the margins against the key `name`, at the `typed` values, or else around the value that it has `now`."""
    catalogue = open_catalogue(rules)
    entries = entries_of(source.text, catalogue)
    key = DesignKeys(entries, catalogue).find(name)
    with errors_at(Place(key.label if key else name)):
        if not (key and key.spec):
            raise UnplacedError("changes no result", "Choose another field.")
        series = read_series(typed, key.spec.range.whole, key.is_number) if typed else _usual_values(key, now)
        if not 1 < len(series.values) <= _MOST_VALUES:
            raise UnplacedError(f"takes 2 to {_MOST_VALUES} values", "Write them as in 20..60 mm step 5, or as a list.")
    is_numeric = all(isinstance(value, float) for value in series.values)
    values = sorted(set(series.values)) if is_numeric else list(series.values)
    texts = [f"{value:.10g} {series.unit}".strip() if isinstance(value, float) else value for value in values]
    records: list[Record | None] = []
    refusals: list[str] = []
    for position, text in enumerate(texts, 1):
        LISTENER.get()(f"Plotting: {position} of {len(texts)}")
        try:
            with errors_at(Place(name)):
                changed = with_value(source.text, name, text, catalogue)
            design = Source(changed, source.name, source.folder).design(catalogue)
            with recursion_guard(design):
                records.append(record := untraced_record(rating := CompiledRating(design)))
                compare_methods(rating).add_to(record)
        except InputError as error:
            records[position - 1 :] = [None]
            refusals.append(f"At {text}: {error.problems[0].cause}. {error.problems[0].remedy}")
    numbers = [float(value) for value in values] if is_numeric and len(values) > 1 else None
    context = _laid_out(records, numbers, texts) | {"refusals": refusals[:1], "name": name, "texts": texts}
    context["heading"] = title_with_unit(key.label, series.unit) if key else name
    context["now"] = _place_of(now, series.unit, numbers) if numbers else None
    return Outcome("plot", context)


def _usual_values(key: Key, now: str) -> Series:
    """Picks all the choices, or round numbers from half the present value to one and a half times."""
    if key.choices:
        return Series(key.choices[:_MOST_VALUES])
    assert key.spec is not None
    split, bounds = split_quantity(now) if key.is_number and key.takes(now) else None, key.spec.range
    if not split or not (split[0]() or bounds.max):
        example = "C45, 42CrMo4" if key.names_material else f"20..60 {key.nodes[0].own.unit.symbol}".strip()
        raise UnplacedError("has no value to start from", f"Type the values to plot, as in {example}.")
    middle, unit = split[0](), split[1]
    reach = abs(middle) / 2 or (bounds.max or 0) / 4
    if not bounds.whole and (bounds.min or 0) < 0:
        reach = max(reach, (bounds.max or 0) / 6)
    candidates = ticks([middle - reach, middle + reach], 24)
    candidates = [float(round(value)) for value in candidates] if bounds.whole else candidates
    return Series(tuple(dict.fromkeys(value for value in candidates if key.takes(f"{value:.10g} {unit}"))), unit)


def _laid_out(records: Sequence[Record | None], numbers: list[float] | None, texts: list[str]) -> dict[str, object]:
    if numbers:
        places = [_share(number, numbers) for number in numbers]
        labels = [
            (figure(tick), _share(tick, numbers)) for tick in ticks(numbers, 8) if 0 <= _share(tick, numbers) <= 1
        ]
    else:
        places = [(position + 0.5) / len(texts) for position in range(len(texts))]
        labels = list(zip(texts, places, strict=True))[:: math.ceil(len(texts) / 6)]
    margins = _margins(records, by_check=True)
    margins = margins if len(margins) <= _MOST_LINES else _margins(records, by_check=False)
    known = [margin for values in margins.values() for margin in values if margin is not None]
    levels = ticks([0, 1.2, min(max(known, default=0), max(_HIGHEST, 2 * min(known, default=0)))], 6)
    lines = [
        Line(
            title, deciding, values, stretches([(x, y and y / levels[-1]) for x, y in zip(places, values, strict=True)])
        )
        for (title, deciding), values in margins.items()
    ]
    verdicts = [record["verdict"] if record else _UNUSABLE for record in records]
    edges = [0, *((left + right) / 2 for left, right in pairwise(places)), 1]
    runs = [list(run) for _, run in groupby(range(len(verdicts)), verdicts.__getitem__)]
    return {
        "lines": lines,
        "is_numeric": bool(numbers),
        "labels": labels,
        "levels": [(figure(level), level / levels[-1]) for level in levels],
        "unity": 1 / levels[-1],
        "verdicts": verdicts,
        "runs": [(verdicts[run[0]], edges[run[0]], edges[run[-1] + 1]) for run in runs],
    }


def _margins(records: Sequence[Record | None], by_check: bool) -> dict[tuple[str, bool], list[float | None]]:
    """Gathers each line's margins, by its title and whether it decides. A cross-check has one line."""
    lines: dict[tuple[str, bool], list[float | None]] = {}
    for position, record in enumerate(records):
        rating = {key: method for key, method in record["methods"].items() if strength_checks(method)} if record else {}
        is_alone = sum(map(decides, rating.values())) == 1
        for key, method in rating.items():
            assert record is not None
            found = {method["title"]: record["comparison"]["methods"][key]["load_margin"]}
            if by_check and decides(method):
                whose = "" if is_alone else f"{method['title']}: "
                found = {whose + titled(check): check["load_margin"] for check in strength_checks(method)}
            for title, margin in found.items():
                lines.setdefault((title, decides(method)), [None] * len(records))[position] = margin
    return lines


def _share(number: float, numbers: Sequence[float]) -> float:
    return round((number - numbers[0]) / (numbers[-1] - numbers[0]), 9)


def _place_of(now: str, unit: str, numbers: Sequence[float]) -> float | None:
    """Finds the design's own value on the axis, if it is typed in the same unit."""
    try:
        split = split_quantity(now)
        share = _share(split[0](), numbers) if split and split[1] == unit else -1
    except UnplacedError:
        return None
    return share if 0 <= share <= 1 else None
