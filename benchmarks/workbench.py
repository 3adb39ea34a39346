"""Times how soon the workbench's server answers a change, alone and while it makes a report."""

import html
import json
import os
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from http.client import HTTPConnection
from itertools import count
from tempfile import TemporaryDirectory
from typing import Any
from urllib.parse import urlencode, urlsplit

from benchmarks.timing import DESIGN, ROOT, machine

ROUNDS, TARGET_MS = 21, 100
_WIDTHS = (f"{40 + step / 10:g} mm" for step in count())


class Page:
    """Posts to a running server what the page's script would."""

    def __init__(self, address: str, text: str) -> None:
        self._parts, self._text = urlsplit(address), text
        self._connection = HTTPConnection(self._parts.netloc)

    def ask(self, path: str, fields: dict[str, str] | None = None) -> Any:
        """Sends a request, as a post if it has fields, and returns the answer."""
        body = None if fields is None else urlencode({":text": self._text, **fields})
        headers = {"Origin": f"http://{self._parts.netloc}", "Content-Type": "application/x-www-form-urlencoded"}
        self._connection.request("POST" if body else "GET", self._parts.path + path, body, headers)
        return json.load(self._connection.getresponse())

    def change(self) -> tuple[float, float]:
        """Types another face width. Returns the milliseconds until the margins came, and until all else did."""
        fields = {"mesh.face_width": next(_WIDTHS), ":shape": self.shape}
        start = time.perf_counter()
        answer = self.ask("margins", fields)
        first = time.perf_counter()
        assert answer["parts"]["assumptions"] and "form" not in answer
        assert self.ask("details", fields)["parts"]["mesh"]
        return 1000 * (first - start), 1000 * (time.perf_counter() - start)

    @cached_property
    def shape(self) -> str:
        """What tells the server that the page has the form already."""
        found = re.search('name=":shape" value="([^"]*)"', self.ask("margins", {})["form"])
        assert found
        return html.unescape(found[1])


@contextmanager
def served() -> Iterator[str]:
    """Runs the server, and yields its address."""
    command = [sys.executable, "-m", "compliance", "serve", "--no-browser"]
    with TemporaryDirectory() as drafts:
        environment = os.environ | {"XDG_STATE_HOME": drafts}
        with subprocess.Popen(command, cwd=ROOT, env=environment, stdout=subprocess.PIPE, text=True) as process:
            assert process.stdout
            try:
                yield process.stdout.readline().strip()
            finally:
                process.terminate()


def print_times(title: str, times: list[tuple[float, float]]) -> None:
    """Prints the medians of some changes, and the slowest."""
    margins, whole = zip(*times, strict=True)
    print(
        f"{title:44} margins {statistics.median(margins):4.0f} ms (slowest {max(margins):.0f}, target {TARGET_MS}); "
        f"all {statistics.median(whole):4.0f} ms; {len(times)} changes"
    )


def main() -> None:
    """Prints the times for six methods."""
    print(f"{machine()}; {DESIGN.name}; medians")
    text = DESIGN.read_text(encoding="utf-8")
    with served() as address:
        for title, design in (("one decides", text), ("all decide", re.sub("acceptance:.*", "", text))):
            page = Page(address, design)
            page.change()
            print_times(f"six methods, {title}", [page.change() for _ in range(ROUNDS)])
        job, times = page.ask("jobs/pdf", {":detail": "full"}), []
        # Each question about the job waits a quarter of a second, about as a typist does.
        while "job" in (job := page.ask(f"jobs/{job['job']}")):
            times.append(page.change())
        assert "file" in job
        print_times("the same, while a full PDF is being made", times)


if __name__ == "__main__":
    main()
