"""Runs the workbench on this machine's loopback address."""

import gc
import logging
import os
import secrets
import socket
import threading
import webbrowser
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Self

from waitress.server import create_server

from compliance.errors import InputError, Place, Problem
from compliance.workbench.guard import Guard
from compliance.workbench.routes.app import create_app
from compliance.workbench.routes.requests import LARGEST_UPLOAD
from compliance.workbench.session import Session
from compliance.workbench.views import page

_LOOPBACK = "127.0.0.1"
_IDLE_SECONDS = 30


class Server:
    """One run of the workbench. It listens from when it is made, and answers while `run` lasts."""

    def __init__(self, session: Session, port: int = 0) -> None:
        self._session, self._cleanup = session, ExitStack()
        listener, secret = self._cleanup.enter_context(_listener(port)), secrets.token_urlsafe(32)
        port = listener.getsockname()[1]
        self.address = f"http://{_LOOPBACK}:{port}/{secret}/"
        # Its messages quote the path of a request, which holds the secret.
        logging.getLogger("waitress").setLevel(logging.CRITICAL)
        self._server = create_server(
            Guard(create_app(session), secret, port),
            sockets=[listener],
            threads=6,
            max_request_body_size=LARGEST_UPLOAD,
            channel_timeout=_IDLE_SECONDS,
            cleanup_interval=_IDLE_SECONDS // 3,
            ident="gear-compliance",
        )
        self._cleanup.callback(self._server.close)
        self._cleanup.callback(session.jobs.cancel)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._cleanup.close()

    def open_browser(self) -> None:
        """Opens the page by way of a private file, since other users can read a browser's command line."""
        folder = Path(self._cleanup.enter_context(TemporaryDirectory(prefix="compliance-", ignore_cleanup_errors=True)))
        redirect = folder / "workbench.html"
        redirect.touch(0o600)
        redirect.write_text(
            f'<!DOCTYPE html><meta http-equiv="refresh" content="0; url={self.address}">'
            f'<title>Workbench</title><a href="{self.address}">Open the workbench</a>'
        )
        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=[redirect.as_uri()], daemon=True).start()

    def run(self) -> None:
        """Answers requests until Ctrl-C."""
        with suppress(KeyboardInterrupt):
            # The first rating links and compiles. What it leaves stays in use, so the collector can pass it by.
            page(self._session, self._session.draft)
            gc.freeze()
            self._server.run()


def _listener(port: int) -> socket.socket:
    listener = socket.socket()
    # On Windows, reuse would let another program take over the port.
    listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
    try:
        listener.bind((_LOOPBACK, port))
        listener.listen()
    except OSError as error:
        listener.close()
        cause = f"{port} cannot be used: {os.strerror(error.errno or 0)}"
        raise InputError(Problem(Place("--port"), cause, "Choose another, or leave it out.")) from None
    return listener
