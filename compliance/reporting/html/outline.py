"""Decides which parts a report has at each level of detail, and in what order."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from compliance.presentation import claims, comparison, findings, train
from compliance.presentation.planetary import planetary_stages
from compliance.presentation.sheets import Sheets, Table
from compliance.presentation.values import GEOMETRY
from compliance.record_types import MethodEntry, Record
from compliance.reporting.layout import Detail
from compliance.value_ids import MethodId

# Beyond this many chapters and appendices, they get a list of contents of their own.
_LISTED_IN_A_LINE = 6
_LINES_ON_A_PAGE = 30


class Sheet(NamedTuple):
    """A front page that is made of the rulesets' rows."""

    name: str
    id: str
    title: str
    tables: list[Table]


@dataclass(frozen=True)
class Outline:
    """The parts of one report, after its first page."""

    sheets: list[Sheet]
    # The figure that stands with the design's data, by its method.
    figures: dict[str, str]
    # The methods whose working is shown.
    chapters: dict[str, MethodEntry]
    # The titles of the parts after those, by the names of their templates.
    appendices: dict[str, str]
    # The chapters and appendices that a screen shows unfolded.
    unfolded: Collection[str]
    lists_contents: bool
    comparison_title: str
    has_claims: bool

    @property
    def has_full_pages(self) -> bool:
        """Whether the sheets have enough lines to begin a page each."""
        return sum(table.length for sheet in self.sheets for table in sheet.tables) > _LINES_ON_A_PAGE

    @property
    def entries_behind(self) -> dict[str, str]:
        """The titles of the chapters and appendices, by their ids."""
        return {f"method-{key}": method["title"] for key, method in self.chapters.items()} | self.appendices

    @property
    def entries(self) -> dict[str, str]:
        """The titles of all parts, by their ids."""
        return self._front_entries | self.entries_behind

    @property
    def entries_in_brief(self) -> dict[str, str]:
        """The same, but for those that a list of contents has."""
        return self._front_entries | {"contents": "Appendices"} if self.lists_contents else self.entries

    @property
    def _front_entries(self) -> dict[str, str]:
        claimed = {"claims": claims.TITLE} if self.has_claims else {}
        return {sheet.id: sheet.title for sheet in self.sheets} | claimed | {"basis": "Basis"}


def outline(record: Record, sheets: Sheets, detail: Detail, for_print: bool, own_parts: Collection[str]) -> Outline:
    """Outlines a report. A screen has every part. So has any report a part that a company has made its own."""
    geometry = {key: method for key, method in record["methods"].items() if MethodId.parse(key).ruleset == GEOMETRY}
    deciding = findings.deciding(record)
    working = {key: method for key, method in deciding.items() if key not in geometry} or deciding
    appendices = {
        "comparison": comparison.heading(record),
        "inputs": "Inputs",
        "register": "Register of overrides, assumptions and errata",
        "references": "References",
        "omissions": "What was not assessed",
    }
    comparison_title = appendices["comparison"]
    if len(record["comparison"]["methods"]) < 2:
        del appendices["comparison"]
    chapters = working | deciding | record["methods"]
    asked = {"summary": [], "standard": [*working, "references"], "full": [*chapters, *appendices]}[detail]
    if for_print:
        chapters = {key: method for key, method in chapters.items() if key in asked}
        appendices = {name: title for name, title in appendices.items() if name in asked or name in own_parts}
    first_figures = {key: method["figures"][0] for key, method in geometry.items() if method["figures"]}
    titles = (
        ("data", "gear-data", "Gear data" if geometry else "Design data"),
        ("rating", "rating", "Rating"),
        ("manufacture", "manufacture", "Manufacture and inspection"),
    )
    return Outline(
        sheets=[Sheet(name, id, title, tables) for name, id, title in titles if (tables := sheets.tables(name))],
        figures={} if train.stages(record) or planetary_stages(record) else first_figures,
        chapters=chapters,
        appendices=appendices,
        unfolded=asked if detail == "full" else (),
        lists_contents="contents" in own_parts or (for_print and len(chapters) + len(appendices) > _LISTED_IN_A_LINE),
        comparison_title=comparison_title,
        has_claims="claims" in record,
    )
