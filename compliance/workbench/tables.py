"""Carries an input that is a list, such as a load spectrum, as lines of cells with tabs between them."""

from collections.abc import Sequence
from pathlib import Path

from compliance.catalogue.rulesets import Catalogue
from compliance.design.key_names import key_names
from compliance.errors import InputError, UnplacedError
from compliance.language.lists import ListSpec
from compliance.parsing.documents import Data


def list_spec(key: str, catalogue: Catalogue) -> ListSpec | None:
    """Returns the shape of the list that a key takes, if it takes one."""
    return next((spec.rows for spec in key_names(catalogue).inputs(key) if spec.rows), None)


def as_table(rows: Sequence[Data]) -> str | None:
    """Writes rows under their headings. Returns None if they are no table of plain cells."""
    mappings = [row for row in rows if isinstance(row, dict) and row]
    cells = [cell for row in mappings for part in row.items() for cell in part if cell is not None]
    if len(mappings) < len(rows) or not all(isinstance(cell, str) and cell.isprintable() for cell in cells):
        return None
    headings = list(dict.fromkeys(heading for row in mappings for heading in row))
    lines = [headings, *([str(row.get(heading) or "") for heading in headings] for row in mappings)]
    return "\n".join("\t".join(line) for line in lines).strip()


def blank_table(spec: ListSpec) -> list[str]:
    """Gives the headings to start from. Of columns that exclude each other, it has the first."""
    others = {name for group in spec.one_of for name in group[1:]}
    columns = ((name, column.unit.symbol) for name, column in spec.columns.items() if name not in others)
    return [f"{name} [{unit}]" if unit else name for name, unit in columns]


def rows_of(table: str, spec: ListSpec) -> list[Data]:
    """Reads a table as it was typed or pasted, or raises `UnplacedError`."""
    headings, *lines = ([cell.strip() for cell in line.split("\t")] for line in table.splitlines() if line.strip())
    is_plain = all(heading in spec.columns or spec.is_label(heading) for heading in headings)
    if is_plain and len(set(headings)) == len(headings) and all(len(line) <= len(headings) for line in lines):
        # As the design has it, so its labels stay.
        return [{heading: cell for heading, cell in zip(headings, line, strict=False) if cell} for line in lines]
    return rows_in(table.encode(), "The table", spec)


def rows_in(content: bytes, name: str, spec: ListSpec) -> list[Data]:
    """Reads the rows of a CSV file or a workbook, or raises `UnplacedError`."""
    # It loads pandas, which most designs do not need.
    from compliance.batches.list_files import read_list

    try:
        return [dict(row) for row in read_list(content, Path(name), spec)["rows"]]
    except InputError as error:
        first = error.problems[0]
        raise UnplacedError(f"{first.place}: {first.cause}", first.remedy) from None
