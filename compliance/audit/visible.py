"""Checks that what a report shows agrees with its record.

The seal tells what was changed. It could have been made anew, so the text is also held against the record: all of it
if this very program can lay the report out again, and else as far as `page_content` can without that.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from html import unescape
from itertools import zip_longest

from compliance.audit.page_content import content_faults, summary_faults
from compliance.audit.stored import StoredFile
from compliance.presentation import findings
from compliance.presentation.working import Entry
from compliance.record.provenance import digest, is_of_this_build
from compliance.reporting.html.page import render_html
from compliance.reporting.layout import Layout
from compliance.reporting.seal import section_digests

# Figures are left to the seal, since a PDF holds their text letter by letter.
_UNSEEN = re.compile(r"<(head|svg)\b.*?</\1>|<span class=\"fingerprint\">.*?</span>", re.DOTALL)
_TAG = re.compile("<[^>]*>")
_FIGURE = re.compile(r"\d+(?:\.\d+)?|\b(?:pass|fail|incomplete)\b", re.ASCII)


def can_lay_out_again(stored: StoredFile) -> bool:
    return is_of_this_build(stored.record) and not stored.seal["own_templates"]


def seal_faults(stored: StoredFile, signed: Sequence[str]) -> list[str]:
    faults = [] if stored.seal["record"] == digest(stored.record) else ["The record is not the one that was sealed."]
    if stored.kind == "pdf":
        from compliance.audit.pdf.pages import page_faults

        return faults + page_faults(stored.content, stored.seal, signed)
    found, sealed = section_digests(stored.page), stored.seal["sections"]
    faults += (f"The section “{name}” was edited or added." for name, each in found if [name, each] not in sealed)
    faults += (f"The section “{name}” is missing." for name, _ in sealed if all(name != each for each, _ in found))
    return faults or (["The sections were put in another order."] if found != sealed else [])


def text_faults(stored: StoredFile) -> list[str]:
    pages = _pages(stored)
    if not can_lay_out_again(stored):
        return [
            *summary_faults(stored, pages),
            *(() if stored.seal["own_templates"] else content_faults(stored, pages)),
        ]
    expected = render_html(stored.record, Layout(**stored.seal["layout"]), for_print=stored.kind == "pdf")
    if stored.kind == "html":
        return list(_line_faults(stored.page, expected))[:5]
    return [
        *_figure_faults(pages, _text(expected), _free_text(stored.record)),
        *summary_faults(stored, pages),
    ]


def _pages(stored: StoredFile) -> list[str]:
    if stored.kind == "html":
        return [_text(stored.page) + "".join(re.findall(r"Fingerprint \w+", stored.page))]
    from compliance.audit.pdf.pages import page_texts

    return page_texts(stored.content)


def _text(html: str) -> str:
    return unescape(_TAG.sub("\n", _UNSEEN.sub("", html)))


def _line_faults(page: str, expected: str) -> Iterator[str]:
    """After a line that was added or removed all others differ too, so only the first is named."""
    lines = [text.rstrip().splitlines() for text in (page, expected)]
    for number, pair in enumerate(zip_longest(*lines, fillvalue=""), 1):
        if pair[0] != pair[1]:
            shown, due = (" ".join(unescape(_TAG.sub("", line)).split())[:160] for line in pair)
            if shown == due:
                yield f"The markup or the style on line {number} is not what the record gives."
            else:
                yield f"Line {number} shows “{shown}”, but the record gives “{due}”."
            if len(lines[0]) != len(lines[1]):
                return


def _free_text(record: Entry) -> str:
    """The user's own words, in which a long number may be broken over lines."""
    values = (entry for method in record["methods"].values() for entry in method["values"].values())
    reasons = (entry["reason"] or "" for entry in values if entry["origin"] == "given")
    return " ".join([record["title"], *record["document"].values(), *reasons]).replace("\N{SOFT HYPHEN}", "")


def _figure_faults(pages: list[str], expected: str, free_text: str) -> Iterator[str]:
    """Paper adds page numbers and repeats headings, so a figure may be there more often than the record has it."""
    due = Counter(_FIGURE.findall(expected.casefold()))
    by_page = [Counter(_FIGURE.findall(page.casefold())) for page in pages]
    for number, shown in enumerate(by_page, 1):
        strange = (each for each in shown if "." in each and each not in due and each not in free_text)
        yield from (f"Page {number} shows {each}, which the record does not give." for each in strange)
    for each, count in (due - sum(by_page, Counter())).items():
        if each not in free_text:
            yield f"The record gives “{each}” in {findings.counted(count, 'place')} more than the pages show it."
