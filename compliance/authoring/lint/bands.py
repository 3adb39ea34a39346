"""Finds gaps and overlaps between cases that divide the range of one value."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import product
from operator import attrgetter

from compliance.authoring.branches import WrittenBranch
from compliance.authoring.lint.edges import Edge, is_on_a_count, parts_of
from compliance.errors import Problem
from compliance.formulas import tree
from compliance.formulas.arithmetic import Undefined, prepare
from compliance.formulas.notation import in_plain_text
from compliance.linking.linked import Node

# A value, and -1 for just below it, 0 for on it, or 1 for just above.
BandPoint = tuple[float, int]
# A subject, and the other tests that its cases share.
BandGroup = tuple[object, frozenset[object]]


@dataclass(frozen=True)
class _Band:
    """The stretch of one subject in which a case applies."""

    case: WrittenBranch
    low: BandPoint
    high: BandPoint
    subject: str
    # Its limits as they are written, by their value.
    limits: Mapping[float, str]


def band_problems(rule: WrittenBranch, node: Node, nodes: Mapping[str, Node]) -> Iterator[Problem]:
    """Finds the hidden, empty and overlapping bands among a rule's cases, and the gaps between them."""
    is_count = partial(is_on_a_count, node=node, nodes=nodes)
    for owner in (branch for branch in rule.with_cases() if branch.takes_first_case):
        # Cases divide one range if they have the same subject, and agree in all their other tests.
        groups: dict[BandGroup, list[_Band]] = {}
        for case in owner.cases:
            with suppress(Undefined):
                for group, band in _bands(case, is_count):
                    groups.setdefault(group, []).append(band)
        yield from _hidden(groups)
        for bands in groups.values():
            yield from _overlaps(bands)
            yield from _gaps(bands, owner)


def _bands(case: WrittenBranch, is_count: Callable[[Edge], bool]) -> Iterator[tuple[BandGroup, _Band]]:
    """Yields the band of a case for each subject that its condition sets edges on."""
    parts = list(parts_of(case.branch.when.tree)) if case.branch.when else []
    by_subject: dict[object, list[Edge]] = {}
    for edge in (part for part in parts if isinstance(part, Edge)):
        # Two values that are compared make one subject, whose edge is at 0.
        by_subject.setdefault((edge.subject, edge.limit if tree.names_in(edge.limit) else None), []).append(edge)
    for subject, edges in by_subject.items():
        yield (subject, frozenset(parts) - frozenset(edges)), _band(case, edges, is_count)


def _band(case: WrittenBranch, edges: Sequence[Edge], is_count: Callable[[Edge], bool]) -> _Band:
    low, high = (-math.inf, 0), (math.inf, 0)
    limits: dict[float, str] = {}
    for edge in edges:
        is_constant = not tree.names_in(edge.limit)
        # To ten digits, so that 1 in and 25.4 mm are one limit.
        limit = float(f"{prepare(edge.limit)({}):.10g}") if is_constant else 0.0
        start, end = (limit, int(edge.sign == ">")), (limit, -int(edge.sign == "<"))
        if is_count(edge):
            # A count stands for all up to the next one.
            start = (math.floor(limit) + 1 if edge.sign == ">" else math.ceil(limit), 0)
            end = (math.ceil(limit) if edge.sign == "<" else math.floor(limit) + 1, -1)
        if "<" not in edge.sign:
            low = max(low, start)
        if ">" not in edge.sign:
            high = min(high, end)
        limits |= dict.fromkeys((start[0], end[0]), in_plain_text(edge.limit))
    return _Band(case, low, high, in_plain_text(edges[0].subject), limits)


def _hidden(groups: Mapping[BandGroup, Sequence[_Band]]) -> Iterator[Problem]:
    """Finds the cases that are never reached, since an earlier one with fewer tests takes all of their band."""
    for (subject, tests), bands in groups.items():
        wider: list[_Band] = []
        for (other_subject, other_tests), other_bands in groups.items():
            if other_subject == subject and other_tests < tests:
                wider += other_bands
        for band, other in product(bands, wider):
            if other.case.path < band.case.path and other.low <= band.low and band.high <= other.high:
                cause = f"overlaps the case on line {other.case.place.line}, which takes all of its band"
                yield Problem(band.case.place, cause, "Put the narrower case first.")


def _overlaps(bands: Sequence[_Band]) -> Iterator[Problem]:
    """Finds empty bands, and stated edges inside an earlier band. An open end may lie over earlier cases."""
    for index, band in enumerate(bands):
        stated = [point for point in (band.low, band.high) if math.isfinite(point[0])]
        clashes = ((other, point) for other in bands[:index] for point in stated if other.low <= point <= other.high)
        if band.low > band.high:
            yield Problem(band.case.place, f"holds for no value of {band.subject}", "Correct its edges.")
        elif clash := next(clashes, None):
            earlier, (limit, _) = clash
            cause = f"overlaps the case on line {earlier.case.place.line} where {band.subject} is {band.limits[limit]}"
            yield Problem(band.case.place, cause, "Let each value lie in one band, and put the bands in order.")


def _gaps(bands: Sequence[_Band], owner: WrittenBranch) -> Iterator[Problem]:
    """Finds the stretches between bands that no case of `owner` is meant for."""
    first, *others = sorted(bands, key=lambda band: band.low)
    holes, reach = [], first
    for band in others:
        if band.low[0] > reach.high[0] or (band.low[0] == reach.high[0] and band.low[1] > reach.high[1] + 1):
            holes.append((reach, band))
        reach = max(reach, band, key=attrgetter("high"))
    if len(bands) < len(owner.cases):
        # The other cases may be meant for the one stretch that these leave, and for what lies beside a single value.
        is_closed = math.isinf(first.low[0]) and math.isinf(reach.high[0])
        if is_closed and len(holes) == 1:
            return
        holes = [(below, above) for below, above in holes if below.low < below.high and above.low < above.high]
    for below, above in holes:
        ends = dict.fromkeys((below.limits[below.high[0]], above.limits[above.low[0]]))
        where = f"{above.subject} {'between' if len(ends) > 1 else 'at'} {' and '.join(ends)}"
        cause = f"leaves a gap to the case on line {below.case.place.line}: no band has {where}"
        yield Problem(above.case.place, cause, "Move an edge, or give the gap a case of its own.")
