"""Compiles the source of rules, and keeps the code of the shipped ones from one run to the next."""

import marshal
from functools import cache, lru_cache
from types import CodeType

from compliance.catalogue.rulesets import open_catalogue
from compliance.catalogue.store import load_or_store
from compliance.language.code_writer import CodeWriter
from compliance.language.entries import Rule
from compliance.linking.linked import Node


def rule_code(node: Node) -> CodeWriter:
    """Writes the function that works out a rule's value."""
    assert isinstance(node.spec, Rule)
    code = CodeWriter(node.own, node.refs, node.tables)
    node.spec.write_function(code)
    return code


@lru_cache(maxsize=8192)
def code_of(source: str) -> CodeType:
    """Returns the code of the one function that `source` defines."""
    if stored := _stored().get(source):
        code: CodeType = marshal.loads(stored)
        return code
    return _compiled(source)


def _compiled(source: str) -> CodeType:
    module = compile(source, "<rule>", "exec")
    return next(constant for constant in module.co_consts if isinstance(constant, CodeType))


@cache
def _stored() -> dict[str, bytes]:
    return load_or_store("compiled", _compile_shipped) or {}


def _compile_shipped() -> dict[str, bytes]:
    """Compiles the shipped methods for their usual form of design. The few other rules are compiled when first used."""
    catalogue = open_catalogue()
    sources = {
        rule_code(node).source()
        for method in catalogue.methods
        for node in catalogue.load(method).nodes.values()
        if isinstance(node.spec, Rule)
    }
    return {source: marshal.dumps(_compiled(source)) for source in sources}
