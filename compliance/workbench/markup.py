"""Turns the record's sentences and the report's steps into markup whose links work on the page."""

import re
from collections.abc import Collection
from urllib.parse import unquote

from markupsafe import Markup

from compliance.presentation.units import Units
from compliance.record_types import Record
from compliance.reporting.html.front import typeset
from compliance.workbench.faults import KEY_IN_A_SENTENCE
from compliance.workbench.keys import DesignKeys

_LINK = re.compile(r'<a href="#([^"]*)">(.*?)</a>', re.DOTALL)
# The anchors of a report, and the numbers of its references.
_OF_A_REPORT = re.compile(r'<span id="[^"]*"></span>|<a href="#reference-\d+">.*?</a>&nbsp;')


def field_link(name: str, keys: DesignKeys) -> Markup:
    """Writes a link to a key's field, by its title."""
    return Markup('<a class="to-field" href="#field:{0}" data-field="{0}">{1}</a>').format(name, keys.label(name))


def sentence(text: str, keys: DesignKeys, units: Units) -> Markup:
    """Typesets a sentence in the design's units, with a link to its field in place of each key."""
    text, parts, start = units.converted(text), [], 0
    for found in KEY_IN_A_SENTENCE.finditer(text):
        if keys.find(found[0]):
            parts += [typeset(text[start : found.start()]), field_link(found[0], keys)]
            start = found.end()
    return Markup().join([*parts, typeset(text[start:])])


def lack(line: str, record: Record, keys: DesignKeys, units: Units) -> Markup:
    """Typesets what a check lacks, with links to the fields behind it if the sentence names none."""
    checks = (check for method in record["methods"].values() for check in method["checks"].values())
    lacks = (found for check in checks for found in check.get("lacks", ()) if line.startswith(found["cause"]))
    behind = [key for key in dict.fromkeys(key for found in lacks for key in found["keys"]) if keys.find(key)]
    is_linked = not behind or any(key in line for key in behind)
    return sentence(line if is_linked else f"{line} See {', '.join(behind)}.", keys, units)


def with_working_links(html: str, targets: Collection[str]) -> Markup:
    """Has the links of a report's step open workings. Those that lead to other parts of a report are dropped."""

    def relinked(link: re.Match[str]) -> str:
        if (target := unquote(link[1])) not in targets:
            return link[2]
        return Markup('<a href="#working" data-working="{}">{}</a>').format(target, Markup(link[2]))

    return Markup(_LINK.sub(relinked, _OF_A_REPORT.sub("", html)))
