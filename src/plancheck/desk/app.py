"""Puts the desk together, and runs it."""

import errno
import logging
import mimetypes
import os
import re
import socket
import threading
import webbrowser
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from pathlib import Path

import uvicorn
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from plancheck.desk import intake, reviewing, settings
from plancheck.desk.context import open_desk, page
from plancheck.desk.guard import Guard, is_loopback
from plancheck.desk.store import NoSuchReview
from plancheck.model.problems import PlancheckError
from plancheck.reports.agency import data_folder

log = logging.getLogger(__name__)

USUAL_PORT = 8417
_GOOD_TOKEN = re.compile(r"[A-Za-z0-9_-]{16,}")


def create_app(token: str | None = None, checklists: Sequence[Path] = ()) -> FastAPI:
    desk = open_desk(data_folder(), list(checklists))

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        yield
        desk.workers.close()

    app = FastAPI(lifespan=lifespan, openapi_url=None)
    app.state.desk = desk
    app.add_middleware(Guard, token=token, limits=desk.limits)
    for router in (intake.router, reviewing.router, settings.router):
        app.include_router(router)
    # Windows takes these from its registry, where they are often wrong.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    for kind in (PlancheckError, HTTPException, RequestValidationError, Exception):
        app.add_exception_handler(kind, _error_page)
    return app


def run(host: str, port: int | None, token: str | None, checklists: Sequence[Path], browser: bool) -> None:
    if token is not None and not _GOOD_TOKEN.fullmatch(token):
        raise PlancheckError("The access token must be 16 or more letters, digits, hyphens or underscores.")
    if token is None and not is_loopback(host):
        raise PlancheckError(f"Other computers could reach the desk at {host}. Add --token to allow that.")
    with _listen(host, port) as listener:
        app = create_app(token, checklists)
        shown = "127.0.0.1" if host in ("0.0.0.0", "") else "[::1]" if host == "::" else host
        shown = f"[{shown}]" if ":" in shown and "[" not in shown else shown
        address = f"http://{shown}:{listener.getsockname()[1]}/{f'?token={token}' if token else ''}"
        print(f"The desk is at {address}", flush=True)
        print(f"Reviews are kept in {data_folder()}. Press Ctrl-C to stop.", flush=True)
        if browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        config = uvicorn.Config(
            app, log_config=None, ws="none", proxy_headers=False, timeout_graceful_shutdown=2
        )
        uvicorn.Server(config).run([listener])


def _listen(host: str, port: int | None) -> socket.socket:
    """With no port given, the usual one, or any free one if that is taken."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, USUAL_PORT if port is None else port), family=family)
    except OSError as error:
        if port is None:
            return _listen(host, 0)
        if error.errno == errno.EADDRINUSE:
            raise PlancheckError(f"Port {port} is in use. Choose another with --port.") from None
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else str(error)
        raise PlancheckError(f"The desk cannot listen at {host}, port {port}: {cause}.") from None


def _error_page(request: Request, error: Exception) -> Response:
    status, message = _explained(error)
    if request.headers.get("content-type") == "application/json":
        return JSONResponse({"error": message}, status)
    return page("error.html", status, message=message)


def _explained(error: Exception) -> tuple[int, str]:
    if isinstance(error, PlancheckError):
        return 404 if isinstance(error, NoSuchReview) else 400, str(error)
    if isinstance(error, HTTPException):
        return error.status_code, "There is no such page." if error.status_code == 404 else error.detail
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        return 422, f"{first['loc'][-1]}: {first['msg']}."
    if isinstance(error, OSError) and error.strerror:
        return 500, f"The desk could not use this computer's disk: {error.strerror}."
    log.debug("fault in the desk", exc_info=error)
    return 500, f"plancheck hit a fault ({type(error).__name__}). Your saved decisions are safe."
