"""Reads `claimed`: the figures of someone else's calculation, which are held against ours and decide nothing."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace

from compliance.catalogue.rulesets import Catalogue
from compliance.design.model import CLAIMED, Claim, Claims, Design
from compliance.design.title_block import read_text
from compliance.errors import ProblemCollector, UnplacedError, suggest
from compliance.formulas.dimensions import NumberType
from compliance.language.entries import read_flag
from compliance.linking.linked import Node, Ruleset
from compliance.parsing.documents import Data
from compliance.units.quantities import read_quantity, split_quantity
from compliance.value_ids import MethodId, ValueId

BY, VALUES, VALUE, ENTERED = "by", "values", "value", "entered"
MOST_CLAIMS = 1000

_EXAMPLE = "Write {by: who calculated it, values: {iso-6336.S_H.pinion: 1.81}}."
_MANTISSA = re.compile(r"[\d.,' ]*\d")
_MOST_SUGGESTED, _MOST_DIGITS = 4, 7
_ZERO_WITHIN = 0.0005


def with_claims(design: Design, written: Data) -> Design:
    """Adds what a design has under `claimed`, or raises `InputError`."""
    problems = ProblemCollector()
    claims = _read(written, design, problems)
    problems.raise_any()
    if claims is None:
        return design
    # A stored design is read again with the rulesets of its record alone, which must know these methods.
    named = [ValueId.parse(claim.id).ruleset for claim in claims.figures]
    return replace(design, claims=claims, consulted=design.catalogue.with_all_needed([*design.consulted, *named]))


def _read(written: Data, design: Design, problems: ProblemCollector) -> Claims | None:
    document = design.written
    if not isinstance(written, dict):
        problems.add(document.place(CLAIMED), "is a group of keys", _EXAMPLE)
        return None
    for key in set(written) - {BY, VALUES}:
        problems.add(document.place(CLAIMED, key), "is not a known key", f"Figures go under {VALUES}. {_EXAMPLE}")
    by, figures = read_text(document, written.get(BY), (CLAIMED, BY), problems), written.get(VALUES) or {}
    if not isinstance(figures, dict) or len(figures) > MOST_CLAIMS:
        problems.add(document.place(CLAIMED, VALUES), f"must map up to {MOST_CLAIMS} ids to figures", _EXAMPLE)
        return None
    ids, claims = _Ids(design.rulesets, design.catalogue), dict[str, Claim]()
    for name, content in figures.items():
        with problems.at(document.place(CLAIMED, VALUES, name)):
            claim = _claim(name, ids.node(name), content, design.units == "si")
            if claims.setdefault(claim.id, claim) is not claim:
                raise UnplacedError(f"is claimed twice, also as {claim.id}", "Keep one of them.")
    return Claims(by.strip(), tuple(claims.values())) if claims else None


def _claim(name: str, node: Node | None, content: Data, is_in_record_units: bool) -> Claim:
    fields = content if isinstance(content, dict) else {VALUE: content}
    typed, entered = fields.get(VALUE), fields.get(ENTERED) or "false"
    if set(fields) - {VALUE, ENTERED} or not (isinstance(typed, str) and isinstance(entered, str)):
        remedy = f"Write the figure with its unit, or {{{VALUE}: 1.15, {ENTERED}: true}} if it was entered by hand."
        raise UnplacedError("needs one figure", remedy)
    if node and not isinstance(node.own.value_type, NumberType):
        raise UnplacedError("is a choice, and only numbers can be compared", "Remove it.")
    value = read_quantity(typed, [node.own.unit], unit_optional=is_in_record_units)[0] if node else _number_in(typed)
    digits, share = _precision(typed)
    rounding = share * abs(value) if value else _ZERO_WITHIN
    return Claim(node.own.id if node else name, typed, value, digits, rounding, read_flag(entered))


def _number_in(typed: str) -> float:
    if (split := split_quantity(typed)) and math.isfinite(number := split[0]()):
        return number
    raise UnplacedError(f"{typed!r} does not start with a number", "Write the figure with its unit.")


def _precision(typed: str) -> tuple[int, float]:
    """Counts the significant digits of a figure, and gives half a step of the last one as a share of the whole.

    A small whole number such as 1 or 1.0 stands for an exact factor, and not for anything from 0.5 to 1.5.
    """
    mantissa = found[0].strip() if (found := _MANTISSA.search(typed)) else ""
    digits = re.sub(r"\D", "", mantissa).lstrip("0") or "1"
    if re.fullmatch(r"\d*(?:[.,]0*)?", mantissa):
        digits = digits.ljust(3, "0")
    return min(len(digits), _MOST_DIGITS), 0.5 / float(digits[:_MOST_DIGITS])


class _Ids:
    """Finds the values that claims name."""

    def __init__(self, rulesets: Mapping[str, Ruleset], catalogue: Catalogue) -> None:
        self._rulesets, self._catalogue = rulesets, catalogue
        self._stages = {ruleset.stage for ruleset in rulesets.values()}
        nodes = [node for ruleset in rulesets.values() for node in ruleset.nodes.values()]
        # A member also goes by what it is in this design, such as the sun or the worm.
        self._nodes = {_by_member_name(node): node for node in nodes} | {node.own.id: node for node in nodes}

    def node(self, typed: str) -> Node | None:
        """Returns the value with this id, or None if its method is not run. Raises `UnplacedError` if there is none."""
        if typed in self._nodes:
            return self._nodes[typed]
        value_id = ValueId.parse(typed)
        is_a_method = value_id.ruleset in self._catalogue.methods and value_id.stage in self._stages
        if is_a_method and value_id.name and value_id.method not in self._rulesets:
            return None
        raise UnplacedError("is not the id of a value of this design", self._remedy(typed))

    def _remedy(self, typed: str) -> str:
        stage, rest = MethodId.parse(typed)
        method, name = ValueId.parse(rest)
        if method not in self._catalogue.folders:
            method, name = "", rest
        ids = list(dict.fromkeys(node.own.id for key, node in self._nodes.items() if _is_named(key, stage, name)))
        ids = [key for key in ids if ValueId.parse(key).ruleset == method] or ids
        if ids:
            return f"Did you mean {' or '.join(ids[:_MOST_SUGGESTED])}?"
        return suggest(typed, self._nodes, "`compliance explain DESIGN` lists the names.")


def _by_member_name(node: Node) -> str:
    return f"{node.own.id.removesuffix(node.member)}{node.member_name}" if node.member else node.own.id


def _is_named(value_id: str, stage: str, name: str) -> bool:
    parts = ValueId.parse(value_id)
    return name in (parts.name, parts.base) and stage in ("", parts.stage)
