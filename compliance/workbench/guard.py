"""Decides, ahead of all routing, whether a request comes from the user's own page.

Any site that the user visits can send requests to this machine, and so can its other users.
"""

import hmac
from collections.abc import Callable, Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
    # With no-referrer, a form's post would have no origin.
    "Referrer-Policy": "same-origin",
}
_REFUSAL = b"Open the address that `compliance serve` printed. Each run has a new one.\n"
_PORT_WITHOUT_NUMBER = 80


class Guard:
    """Passes on only the requests that have the secret, our host and our origin, and adds the policy to each answer."""

    def __init__(self, application: WSGIApplication, secret: str, port: int) -> None:
        self._application, self._secret = application, secret.encode()
        suffixes = [f":{port}", *([""] if port == _PORT_WITHOUT_NUMBER else [])]
        # A name that merely leads here is refused, since another site can point its own name at this machine.
        self._hosts = {name + suffix for name in ("127.0.0.1", "localhost") for suffix in suffixes}

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def start(status: str, headers: list[tuple[str, str]], *error: Any) -> Callable[[bytes], object]:
            own = [(name, value) for name, value in headers if name not in _HEADERS]
            return start_response(status, [*own, *_HEADERS.items()], *error)

        secret, slash, path = environ.get("PATH_INFO", "").removeprefix("/").partition("/")
        if not (hmac.compare_digest(secret.encode(errors="replace"), self._secret) and self._is_ours(environ)):
            start("403 Forbidden", [("Content-Type", "text/plain"), ("Content-Length", str(len(_REFUSAL)))])
            return [_REFUSAL]
        return self._application({**environ, "SCRIPT_NAME": f"/{secret}", "PATH_INFO": slash + path}, start)

    def _is_ours(self, environ: WSGIEnvironment) -> bool:
        host, origin = environ.get("HTTP_HOST"), environ.get("HTTP_ORIGIN")
        if origin is None:
            return host in self._hosts and environ["REQUEST_METHOD"] in ("GET", "HEAD")
        return host in self._hosts and origin == f"http://{host}"
