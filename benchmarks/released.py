"""Unpacks version 0.1, so that it can be timed in the same run as the present code."""

import io
import subprocess
import tarfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timing import ROOT

COMMIT = "2ccf077"


@contextmanager
def released_version() -> Iterator[Path]:
    """Yields a temporary folder that holds the released program. It needs the git history."""
    archive = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, capture_output=True, check=True).stdout
    with TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
        yield Path(folder)
