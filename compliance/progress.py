"""Shows progress on standard error, in a terminal only."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from functools import partial

PATIENCE = 0.5
# A bar stands for all the work inside it, such as each report of a batch.
_IS_COUNTED = ContextVar("is_counted", default=False)
# Is told how far an activity has come where there is no terminal, as in the workbench.
LISTENER: ContextVar[Callable[[str], None]] = ContextVar("listener", default=lambda _: None)


@contextmanager
def progress(title: str, total: int) -> Iterator[Callable[[int], None]]:
    """Shows a bar once the work has proved long. Gives the function to call with each amount done."""
    started, done = time.monotonic(), 0
    show: Callable[..., None] | None = None

    def advance(amount: int) -> None:
        nonlocal done, show
        done += amount
        if not show and done < total and time.monotonic() - started >= PATIENCE and _in_terminal():
            from rich.console import Console
            from rich.progress import Progress

            bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True, redirect_stdout=False))
            show = partial(bar.update, bar.add_task(title, total=total))
        if show:
            show(completed=done)

    with ExitStack() as stack:
        stack.callback(_IS_COUNTED.reset, _IS_COUNTED.set(True))
        yield advance


@contextmanager
def activity(title: str) -> Iterator[Callable[[str], None]]:
    """Shows the time that work of unknown length has taken. Gives the function to call with how far it has come."""
    if _IS_COUNTED.get() or not _in_terminal():
        yield lambda stage: LISTENER.get()(f"{title}: {stage}")
        return
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TimeElapsedColumn

    columns = (SpinnerColumn("line"), TimeElapsedColumn(), "{task.description}")
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False, refresh_per_second=4) as line:
        task = line.add_task(title, total=None)
        yield lambda stage: line.update(task, description=f"{title}: {stage}")


def _in_terminal() -> bool:
    return bool(sys.stderr and sys.stderr.isatty())
