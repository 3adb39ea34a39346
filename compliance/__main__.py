"""Starts the command, also as `python -m compliance`."""

import gc
import signal
import sys


def start() -> None:
    """Sets up the process, and runs the command line."""
    # Starting makes many objects and frees few. Collecting less often, and not at the end, saves a fifth of the time.
    gc.set_threshold(200_000)
    # Leaving by an exception, as on Ctrl-C, removes the draft of a file that was being written.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    from compliance.cli.app import main

    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    start()
