"""Changes what a design states without reading its file again, which is quick enough to try many changes."""

from collections.abc import Mapping
from dataclasses import replace

from compliance.design.inputs import keys_of, prefix_of
from compliance.design.materials import with_materials
from compliance.design.model import Design, Statement
from compliance.errors import Place, ProblemCollector


def restated(design: Design, changes: Mapping[str, str]) -> Design:
    """Returns the design with these texts under these keys. It keeps its form and its file, and so serves no record.

    In a train, a key has its stage. Raises `UnplacedError` or `InputError` if a text does not fit.
    """
    keys, stated = keys_of(design.rulesets), dict(design.stated)
    for key, typed in changes.items():
        for node in (node for nodes in keys.inputs_for(key) for node in nodes):
            stated.pop(node.own.id, None)
        stated |= keys.read(key, typed, Place(design.file, key=key))
    for prefix in set(map(prefix_of, changes)).intersection(map(prefix_of, keys.naming_materials)):
        stated = _with_material_afresh(design, stated, prefix)
    return replace(design, stated=stated)


def _with_material_afresh(design: Design, stated: dict[str, Statement], prefix: str) -> dict[str, Statement]:
    """Has a named material supply its properties again, since a stated one drops those that went with it."""
    nodes, problems = design.program.nodes, ProblemCollector()
    inside = design.program.inputs_under(prefix).intersection(stated)
    written = {
        value_id: replace(stated[value_id], key=nodes[value_id].own.key)
        for value_id in inside
        if not stated[value_id].source
    }
    filled, _ = with_materials(written, keys_of(design.rulesets), design.catalogue, problems)
    problems.raise_any()
    for value_id in inside:
        del stated[value_id]
    return stated | filled
