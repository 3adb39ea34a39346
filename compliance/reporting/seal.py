"""Makes the seal that a report carries beside its record: digests of what is visible, and how it was laid out.

It shows what was changed after the report was made, whatever program or templates made it. Anyone can make a new
seal, so only a signature shows who vouches for a file. Stored reports depend on these formats staying as they are.
"""

import json
import re
from typing import Any

from compliance.record.provenance import digest
from compliance.record_types import Record
from compliance.reporting.layout import Layout

_EMBEDDED = re.compile(r'<script type="application/json" id="(record|seal)">([^<]*)</script>\n')
_SECTION = re.compile(r'(?=<section id="[^"]*")')


def new_seal(record: Record, layout: Layout) -> dict[str, Any]:
    """Starts a seal with what HTML and PDF share: the record's digest and the layout."""
    chosen = {"units": layout.units, "detail": layout.detail, "paper": layout.paper}
    return {"format": 1, "record": digest(record), "layout": chosen, "own_templates": layout.templates is not None}


def compact(data: object) -> str:
    """Writes data as JSON without spaces."""
    return json.dumps(data, separators=(",", ":"), allow_nan=False)


def sealed_html(html: str, record: Record, layout: Layout) -> str:
    """Embeds the record and its seal in a rendered page."""
    html = html.replace("\r\n", "\n").replace("\r", "\n")
    seal = new_seal(record, layout) | {"sections": section_digests(html)}
    # Without a "<", no text of the user's can end the script.
    parts = ((name, compact(data).replace("<", "\\u003c")) for name, data in (("record", record), ("seal", seal)))
    scripts = "".join(f'<script type="application/json" id="{name}">{text}</script>\n' for name, text in parts)
    head, end, tail = html.rpartition("</body>")
    return head + scripts + end + tail if end else html + scripts


def opened_html(html: str) -> tuple[str, dict[str, str]]:
    """Splits a sealed report into the page as it was rendered, and the texts of its record and its seal."""
    html = html.replace("\r\n", "\n")
    found = {match[1]: match[2] for match in _EMBEDDED.finditer(html)}
    return _EMBEDDED.sub("", html, count=len(found)), found


def section_digests(html: str) -> list[list[str]]:
    """Lists the id and the digest of each section of a page, its head first."""
    head, *sections = _SECTION.split(html.rstrip())
    return [["head", digest(head)], *([section.split('"')[1], digest(section)] for section in sections)]
