"""Follows references in a ruleset that is linked without a train, and so has no neighbouring stages."""

from collections.abc import Mapping

from compliance.linking.linked import Node
from compliance.value_ids import ValueId


def node_of(nodes: Mapping[str, Node], value_id: str) -> Node:
    """Returns the node of a value. For a value of a neighbouring stage, it is that of this stage."""
    return nodes.get(value_id) or nodes[str(ValueId.parse(value_id).in_stage(""))]
