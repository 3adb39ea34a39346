"""Runs one slow job at a time, in a process of its own, so that it never holds up typing."""

import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from compliance.errors import InputError, Place, Problem
from compliance.reporting.pdf.second_process import child_environment

_LONGEST_SECONDS = 600


@dataclass(frozen=True)
class Outcome:
    """What a job has made."""

    # The template that shows it, and what that reads.
    template: str
    context: dict[str, Any] = field(default_factory=dict)
    # A file to download: its name and its content.
    file: tuple[str, bytes] | None = None
    # Keys to state in the design; or the name and the text of a design to open.
    changes: dict[str, str] = field(default_factory=dict)
    design: tuple[str, str] | None = None


Task = Callable[[], Outcome]


class Job:
    """A task that is running or has ended."""

    def __init__(self, number: int, title: str, task: Task) -> None:
        self.number, self.progress = number, title
        self.result: Outcome | InputError | None = None
        self.ended = threading.Event()
        self._title, self._is_cancelled = title, False
        self._folder = TemporaryDirectory(prefix="compliance-", ignore_cleanup_errors=True)
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "compliance.workbench.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=child_environment(Path(self._folder.name)),
            creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),
        )
        threading.Thread(target=self._follow, args=[task], daemon=True).start()

    def cancel(self) -> None:
        """Ends the job, and waits until nothing is left of it."""
        self._is_cancelled = True
        self._process.kill()
        self.ended.wait()

    def _follow(self, task: Task) -> None:
        limit = threading.Timer(_LONGEST_SECONDS, self._process.kill)
        limit.daemon = True
        limit.start()
        with suppress(OSError, EOFError, pickle.UnpicklingError), self._folder, self._process as process:
            assert process.stdin and process.stdout
            with process.stdin:
                pickle.dump(task, process.stdin)
            while isinstance(message := pickle.load(process.stdout), str):
                self.progress = message
            self.result = message
        limit.cancel()
        if self.result is None and not self._is_cancelled:
            remedy = "Try the same from the command line, which has no limit on time."
            self.result = InputError(Problem(Place(self._title), "stopped before it was done", remedy))
        self.ended.set()


class Jobs:
    """The latest job."""

    def __init__(self) -> None:
        self.latest: Job | None = None
        self._lock = threading.Lock()

    def start(self, title: str, task: Task) -> Job | None:
        """Starts a job. Returns None if another is still running."""
        with self._lock:
            if self.latest and not self.latest.ended.is_set():
                return None
            self.latest = Job(self.latest.number + 1 if self.latest else 1, title, task)
            return self.latest

    def cancel(self) -> None:
        """Ends the job that is running, if there is one."""
        if self.latest:
            self.latest.cancel()
