"""Starts the command, also as `python -m compliance`."""

import signal
import sys

from compliance.garbage import rare_collection


def start() -> None:
    """Sets up the process, and runs the command line."""
    # Leaving by an exception, as on Ctrl-C, removes the draft of a file that was being written.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    with rare_collection():
        from compliance.cli.app import main

        main()


if __name__ == "__main__":
    start()
