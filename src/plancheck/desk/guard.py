"""Keeps other web sites and other computers away from the desk."""

import ipaddress
import secrets
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from plancheck.model.limits import Limits

TOKEN_COOKIE = "plancheck-token"
MEGABYTE = 1 << 20
_HEADERS = {
    # Inline styles are for the sheet viewer and the letter. Scripts come only from the desk's own files.
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; "
        "worker-src blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


class Guard:
    """With no token, only this computer is served, by its own name. With one, only those who bring it."""

    def __init__(self, app: ASGIApp, token: str | None, limits: Limits) -> None:
        self.app = app
        self.token = token
        self.limits = limits

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                headers.setdefault("Cache-Control", "no-store")
            await send(message)

        request = Request(scope)
        answer = self._stranger(request) or self._bad_change(request) or self.app
        await answer(scope, receive, send_with_headers)

    def _stranger(self, request: Request) -> Response | None:
        if self.token is None:
            from_here = request.client is not None and is_loopback(request.client.host)
            if from_here and is_loopback(_host_name(request.headers.get("host", ""))):
                return None
            return PlainTextResponse("The desk answers only on this computer, at 127.0.0.1.", 403)
        if self._is_token(request.query_params.get("token", "")):
            # Into a cookie and out of the address, where history and bookmarks would keep it.
            welcome = RedirectResponse("/", 303)
            welcome.set_cookie(TOKEN_COOKIE, self.token, httponly=True, samesite="lax")
            return welcome
        if self._is_token(request.cookies.get(TOKEN_COOKIE, "")):
            return None
        return PlainTextResponse("Open the desk by the address that holds its access token.", 403)

    def _bad_change(self, request: Request) -> Response | None:
        if request.method in ("GET", "HEAD"):
            return None
        headers = request.headers
        own_origins = (None, *(f"{scheme}://{headers.get('host')}" for scheme in ("http", "https")))
        if headers.get("origin") not in own_origins or headers.get("sec-fetch-site") in (
            "cross-site",
            "same-site",
        ):
            return PlainTextResponse("The desk takes changes only from its own pages.", 403)
        if "transfer-encoding" in headers:
            return PlainTextResponse("An upload must state its size.", 411)
        size = headers.get("content-length", "")
        if size.isdecimal() and int(size) > (self.limits.submittal_mb + 1) * MEGABYTE:
            return PlainTextResponse(self.limits.refusal("submittal_mb", "The upload has too many MB"), 413)
        return None

    def _is_token(self, given: str) -> bool:
        return bool(self.token) and secrets.compare_digest(ascii(given), ascii(self.token))


def _host_name(header: str) -> str:
    try:
        return "" if "@" in header else urlsplit(f"//{header}").hostname or ""
    except ValueError:
        return ""
