"""Writes a file whole or not at all, and never over one that it was made from."""

import os
import stat
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from compliance.errors import InputError, Place, Problem, UnplacedError

# Raises `UnplacedError` if the file that is about to be replaced must stay.
LastCheck = Callable[[], None]

_LOCK_TRIES, _LOCK_PAUSE = 50, 0.1
_ANYONE_WRITES = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


@contextmanager
def drafting(path: Path, last_check: LastCheck | None = None) -> Iterator[BinaryIO]:
    """Opens a draft that takes the place of `path` only if the block ends well, and `last_check` then passes.

    A link is followed, and the file keeps its mode.
    """
    try:
        target = Path(os.path.realpath(path))
        _refuse_if_protected(target)
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{target.name}.{os.getpid()}.part")
        try:
            with draft.open("wb") as file:
                _copy_permissions(target, draft)
                yield file
                file.flush()
                os.fsync(file.fileno())
            _replace(target, draft, last_check)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise UnplacedError(
            f"cannot be written: {error.strerror}", "Close it if it is open, or choose another path."
        ) from None


def write_whole(path: Path, content: bytes, last_check: LastCheck | None = None) -> None:
    """Writes a file whole or not at all."""
    with drafting(path, last_check) as file:
        file.write(content)


def refuse_to_overwrite(source: Path, outputs: Iterable[Path | None]) -> None:
    """Raises `InputError` if one of the outputs is the file that it is made from."""
    if source.exists() and any(path and path.exists() and path.samefile(source) for path in outputs):
        raise InputError(Problem(Place(str(source)), "would be overwritten by its own result", "Choose another name."))


def _refuse_if_protected(target: Path) -> None:
    if not target.exists():
        return
    if not target.is_file():
        raise UnplacedError("cannot be written: it is not a plain file", "Choose another path.")
    if not (target.stat().st_mode & _ANYONE_WRITES and os.access(target, os.W_OK)):
        raise UnplacedError("cannot be written: it is write-protected", "Allow writing to it, or choose another path.")


def _copy_permissions(target: Path, draft: Path) -> None:
    """Gives a draft the group and mode of its target, so that on a shared folder the next person can sign."""
    if hasattr(os, "chown"):
        with suppress(OSError):
            os.chown(draft, -1, target.stat().st_gid)
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(target.stat().st_mode))


def _replace(target: Path, draft: Path, last_check: LastCheck | None) -> None:
    if last_check is None:
        draft.replace(target)
        return
    with _locked(target):
        last_check()
        draft.replace(target)


@contextmanager
def _locked(target: Path) -> Iterator[None]:
    """Keeps two runs from both passing their last check. It is a file, which works on any share."""
    lock = target.with_name(f".{target.name}.lock")
    for _ in range(_LOCK_TRIES):
        with suppress(FileExistsError):
            lock.touch(exist_ok=False)
            break
        time.sleep(_LOCK_PAUSE)
    else:
        raise UnplacedError("is being written by another run", f"Try again. If there is none, delete {lock}.")
    try:
        yield
    finally:
        lock.unlink(missing_ok=True)
