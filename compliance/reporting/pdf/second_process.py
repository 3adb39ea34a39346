"""Has a second Python process lay out part of a report.

It is a new interpreter that runs `weasy`. Unlike `multiprocessing`, that never imports the user's script again, so it
needs no main guard and works in a notebook.
"""

import marshal
import os
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from contextvars import ContextVar
from pathlib import Path
from tempfile import TemporaryDirectory

from compliance.errors import UnplacedError
from compliance.reporting.pdf import weasy
from compliance.saving import write_whole


class SecondProcess:
    """Lays out one page of HTML. It starts before that is written, since loading WeasyPrint takes as long."""

    def __init__(self, folder: Path) -> None:
        self._page, self._pdf = folder / "part", folder / "part.pdf"
        self._part: tuple[str, dict[str, bytes]] = ("", {})
        self._process: subprocess.Popen[bytes] | None = None
        if _can_start_python():
            with suppress(OSError):
                self._process = _started(self._page, self._pdf)

    def begin(self, html: str, fonts: dict[str, bytes]) -> None:
        """Hands the page over, and returns at once."""
        self._part = (html, fonts)
        if self._process and self._process.stdin:
            with suppress(OSError, UnplacedError), self._process.stdin:
                write_whole(self._page, marshal.dumps(self._part))

    def finish(self) -> bytes:
        """Waits for the PDF. If the process failed, does its work here, and so raises the error if there is one."""
        if self._process and self._process.wait() == 0:
            return self._pdf.read_bytes()
        return weasy.tagged_pdf(*self._part)[0]

    def end(self) -> None:
        """Ends the process if it still runs."""
        if self._process:
            with self._process:
                self._process.kill()


_WAITING: ContextVar[SecondProcess | None] = ContextVar("waiting", default=None)


def may_share(detail: str, templates: object) -> bool:
    """Tells whether two processes may share a report. A company's templates may count pages in any way."""
    return detail != "summary" and templates is None


@contextmanager
def head_start(paths: Sequence[Path], detail: str, templates: object) -> Iterator[None]:
    """Starts the second process of a PDF among `paths` now, so that it is ready when the design has been rated."""
    is_wanted = may_share(detail, templates) and any(path.suffix.lower() == ".pdf" for path in paths)
    with second_process() if is_wanted else nullcontext() as process:
        before = _WAITING.set(process)
        try:
            yield
        finally:
            _WAITING.reset(before)


@contextmanager
def second_process() -> Iterator[SecondProcess]:
    """Takes the process that has had a head start. Or starts one, and afterwards leaves nothing of it."""
    if waiting := _WAITING.get():
        _WAITING.set(None)
        yield waiting
        return
    with TemporaryDirectory(prefix="compliance-", ignore_cleanup_errors=True) as folder:
        process = SecondProcess(Path(folder))
        try:
            yield process
        finally:
            process.end()


def _can_start_python() -> bool:
    """Tells whether there is a second core, and an interpreter: inside another program, `sys.executable` is that."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return cores > 1 and Path(sys.executable or "").name.lower().startswith("python")


def child_environment(temporary: Path) -> dict[str, str]:
    """Makes the environment of a Python that imports what this one does, and has its temporary files in a folder."""
    paths = [str(Path(__file__).parents[3]), *filter(None, map(str, sys.path))]
    return os.environ | {"PYTHONPATH": os.pathsep.join(paths), "TMPDIR": str(temporary)}


def _started(page: Path, pdf: Path) -> "subprocess.Popen[bytes]":
    return subprocess.Popen(
        [sys.executable, "-P", "-m", weasy.__name__, page, pdf],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=child_environment(page.parent),
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
