"""The process of a slow job. It reads its task from the server, and writes back its progress and its outcome."""

import os
import pickle
import sys

from compliance.errors import InputError, Place, Problem
from compliance.garbage import rare_collection
from compliance.progress import LISTENER

_LOWER_PRIORITY = 10


def main() -> None:
    """Runs one task. Both pipes are the server's own, so nothing that is unpickled comes from anyone else."""
    if hasattr(os, "nice"):
        os.nice(_LOWER_PRIORITY)
    with os.fdopen(os.dup(sys.stdout.fileno()), "wb") as channel, rare_collection():
        # What a library prints must not get between the messages.
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())

        def send(message: object) -> None:
            pickle.dump(message, channel)
            channel.flush()

        LISTENER.set(send)
        try:
            send(pickle.load(sys.stdin.buffer)())
        except InputError as error:
            send(error)
        except Exception as error:
            send(InputError(Problem(Place("Internal error"), repr(error), "Please report it, with the design.")))


if __name__ == "__main__":
    main()
