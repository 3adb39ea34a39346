"""Makes output safe for a pipe that closes, a disk that is full, and a code page that lacks some signs."""

import errno
import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from compliance.errors import InputError, Place, Problem
from compliance.transliteration import SPELL_OUT


class _Redirected(io.FileIO):
    """Standard output that keeps its first error, since Python would raise it again on leaving."""

    failure: OSError | None = None

    def write(self, content: Any) -> int:
        try:
            return super().write(content)
        except OSError as error:
            # A reader such as `head` may leave early, and the exit status must still be the verdict.
            # Windows reports a closed pipe as an invalid argument.
            if error.errno not in (errno.EPIPE, errno.EINVAL):
                self.failure = self.failure or error
            return len(content)


@contextmanager
def safe_streams() -> Iterator[None]:
    """Prepares the standard streams, and raises `InputError` at the end if output was lost."""
    redirected = None
    if (original := sys.__stdout__) and original is sys.stdout and not original.isatty():
        redirected = _Redirected(original.fileno(), "w", closefd=False)
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(redirected), original.encoding)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=SPELL_OUT)
    try:
        yield
    finally:
        if redirected:
            sys.stdout.flush()
            if redirected.failure:
                cause = f"cannot be written: {redirected.failure.strerror}"
                raise InputError(Problem(Place("standard output"), cause, "Send it somewhere else."))
