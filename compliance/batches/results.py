"""The result columns of a block of rows: those of each method, and those of all methods together."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce

import numpy as np

from compliance.design.model import Design
from compliance.engine.arrays.columns import RowGaps
from compliance.engine.arrays.evaluator import Block
from compliance.engine.arrays.masks import NO_VALUE, NONE, Array, Mask, blend, collapse_mask, spread, uniform, without
from compliance.engine.arrays.verdicts import PASS, VERDICTS, Rating
from compliance.formulas.dimensions import BoolType, ChoiceType
from compliance.linking.linked import Node, Ruleset
from compliance.record.registers import titled


def check_names(ruleset: Ruleset) -> list[str]:
    return [bound.name for bound in (*ruleset.requirements, *ruleset.checks)]


def categories(design: Design) -> dict[str, Sequence[str]]:
    """For the columns that hold indices, what those stand for."""
    names = {key: check_names(ruleset) for key, ruleset in design.rulesets.items()}
    listed: dict[str, Sequence[str]] = {f"{key}.governing": own for key, own in names.items()}
    listed |= {f"{key}.verdict": VERDICTS for key in names}
    return listed | {"verdict": VERDICTS, "governing": [f"{key}.{name}" for key in names for name in names[key]]}


def results(block: Block, unusable: RowGaps, values: Sequence[str] = ()) -> dict[str, Array]:
    """`values` are the ids of further values to add."""
    ratings = rate(block, unusable)
    own = {key: dict(_of_method(rating, block, unusable)) for key, rating in ratings.items()}
    columns, governs = together(ratings)
    columns["reason"] = np.array("", object)
    for position, arrays in enumerate(own.values()):
        columns["reason"] = blend(collapse_mask(governs == position), arrays["reason"], columns["reason"])
    columns |= {f"{key}.{name}": array for key, arrays in own.items() for name, array in arrays.items()}
    return columns | {heading_of(block.family.nodes[key]): value_of(key, block, unusable) for key in values}


def rate(block: Block, unusable: RowGaps) -> dict[str, Rating]:
    return {key: Rating(ruleset, block, unusable) for key, ruleset in block.family.design.rulesets.items()}


def heading_of(node: Node) -> str:
    return f"{node.own.id} [{node.own.unit.symbol}]" if node.own.unit.symbol else node.own.id


def value_of(value_id: str, block: Block, unusable: RowGaps) -> Array:
    """Numbers, with NaN for none; or choices and truths, with None."""
    values, sort = (
        blend(unusable.rows, NO_VALUE, block.value(value_id).known()),
        block.family.nodes[value_id].own.value_type,
    )
    if not isinstance(sort, ChoiceType | BoolType):
        return values
    read = bool if isinstance(sort, BoolType) else block.codes.choice
    different, which = np.unique(spread(values, block.size), return_inverse=True)
    return np.array([None if np.isnan(code) else read(code) for code in different], object)[which]


def together(ratings: Mapping[str, Rating]) -> tuple[dict[str, Array], Array]:
    """The verdict, margin and governing check of them all, and the position of the method that governs.

    That has the worst verdict. Of several, it is one that has no margin to explain it, or else has the least.
    """
    verdict, least, governing, governs, offset = uniform(-1), NO_VALUE, uniform(-1), uniform(-1), 0
    for position, rating in enumerate(ratings.values()):
        margin = np.where(np.isnan(rating.margin), np.where(rating.verdict == PASS, np.inf, -np.inf), rating.margin)
        worse = collapse_mask((rating.verdict > verdict) | ((rating.verdict == verdict) & (margin < least)))
        verdict, least = blend(worse, rating.verdict, verdict), blend(worse, margin, least)
        governing = blend(worse, np.where(rating.governing < 0, -1, rating.governing + offset), governing)
        governs, offset = blend(worse, uniform(position), governs), offset + len(rating.checks)
    margin = reduce(np.minimum, [rating.margin for rating in ratings.values() if rating.ruleset.checks] or [NO_VALUE])
    return {"verdict": verdict.astype(np.int8), "margin": margin, "governing": governing.astype(np.int16)}, governs


def _of_method(rating: Rating, block: Block, unusable: RowGaps) -> Iterator[tuple[str, Array]]:
    ruleset = rating.ruleset
    yield "verdict", rating.verdict
    if ruleset.checks:
        yield "margin", rating.margin
    yield "governing", rating.governing
    for bound in ruleset.checks:
        safety = bound.refs[bound.spec.safety].id
        yield block.family.nodes[safety].name, value_of(safety, block, unusable)
    yield "reason", rating.reasons()
    warnings = ((title, without(rows, unusable.rows)) for title, rows in _warnings(rating, block))
    yield "warnings", _listed([(title, rows) for title, rows in warnings if rows is not NONE], block.size)


def _warnings(rating: Rating, block: Block) -> Iterator[tuple[str, Mask]]:
    for advisory in rating.advisories():
        yield titled({"title": advisory.bound.spec.title, "member": advisory.bound.member}), advisory.failing
    for check in rating.checks:
        yield f"Required safety below 1 in {check.bound.name}", collapse_mask(check.required < 1)
    for key, node in rating.ruleset.nodes.items():
        if not node.own.key and (rows := block.cells(key).present) is not NONE:
            yield f"{node.name} is given", rows


def _listed(marked: Sequence[tuple[str, Mask]], size: int) -> Array:
    """For each row, the titles that mark it."""
    bits = np.zeros(size, np.int64 if len(marked) < 63 else object)
    for _, rows in marked:
        bits = 2 * bits + rows
    different, which = np.unique(bits, return_inverse=True)
    titles = [title for title, _ in reversed(marked)]
    lists = ([title for place, title in enumerate(titles) if int(each) >> place & 1] for each in different)
    return np.array(["; ".join(reversed(each)) for each in lists], object)[which]
