"""Gathers a ruleset's rows for the front pages of a report, refusing unknown names and forms."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from compliance.errors import ProblemCollector, UnplacedError, suggest
from compliance.language.forms import LinkTarget
from compliance.language.sheets import Row, RowGroup
from compliance.linking.linked import Node
from compliance.linking.merging import RulesetFile
from compliance.value_ids import EntryName


def row_groups(
    files: Sequence[RulesetFile], target: LinkTarget, readable: Iterable[Node], problems: ProblemCollector
) -> Iterator[RowGroup]:
    """Yields the rows of a form. A row may name a value that only another form has, and is then left out."""
    nodes: dict[str, list[Node]] = {}
    for file in files:
        safeties = (check.safety for check in file.spec.checks.values())
        for name in (*file.spec.inputs, *file.spec.options, *file.spec.rules, *safeties):
            nodes[EntryName.parse(name).base] = []
    for node in readable:
        nodes.setdefault(EntryName.parse(node.name).base, []).append(node)
    for file in (file for file in files if target.takes(file.spec.only)):
        for sheet, headings in file.spec.sheets.items():
            for heading, rows in headings.items():
                for index, row in enumerate(rows):
                    try:
                        _refuse_unknown_forms((*row.only, *row.not_in), target)
                        if _is_shown(row, target):
                            _refuse_faulty(row, nodes)
                    except UnplacedError:
                        # Only now, since finding the line of every row would slow each run.
                        with problems.at(file.document.place("sheets", sheet, heading, index)):
                            raise
                yield RowGroup(sheet, heading, tuple(row for row in rows if _is_shown(row, target)))


def _is_shown(row: Row, target: LinkTarget) -> bool:
    return target.takes(row.only) and not (row.not_in and target.takes(row.not_in))


def validation_of(own_files: Sequence[RulesetFile], target: LinkTarget, problems: ProblemCollector) -> str:
    """Joins what a ruleset's own files say of its validation."""
    sentences = []
    for file in own_files:
        if validation := file.spec.validation:
            with problems.at(file.document.place("validation")):
                _refuse_unknown_forms(validation.in_form, target)
            sentences.append(validation.for_form(target.form))
    return " ".join(sentences)


def _refuse_unknown_forms(names: Iterable[str], target: LinkTarget) -> None:
    for name in names:
        if name not in target.forms and name not in target.positions:
            raise UnplacedError(f"{name} is not a form", suggest(name, [*target.forms, *target.positions]))


def _refuse_faulty(row: Row, nodes: Mapping[str, Sequence[Node]]) -> None:
    for name in row.names:
        if name not in nodes:
            raise UnplacedError(f"{name} is not a value", suggest(name, nodes, "Name an input or a rule."))
    for node in (node for name in row.value for node in nodes[name]):
        if row.unless:
            node.spec.read(row.unless)
        if row.percent and (node.spec.choices or node.spec.flag or node.own.unit.symbol):
            raise UnplacedError(f"{node.name} is not a bare number", "Remove `percent`.")
