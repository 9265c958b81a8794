"""What every request passes through: Host and Origin checks, the size limit, log and metrics."""

import time
from urllib.parse import urlsplit

import structlog
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from madserve import metrics
from madserve.api import problems
from madserve.api.root_path import own_path
from madserve.api.runtime import Runtime
from madserve.errors import UnavailableError
from madserve.service import access
from madserve.settings import is_loopback

_CLIENT_CLOSED = 499

log = structlog.get_logger(__name__)


class Gate:
    def __init__(self, app: ASGIApp, runtime: Runtime) -> None:
        self._app = app
        self._runtime = runtime
        self._max_bytes = runtime.settings.max_body_mb * 2**20
        self._too_large = f"The body is over the limit of {runtime.settings.max_body_mb} MiB."
        # Looked up when a request needs it, as the database may be down just now.
        self._has_keys = False

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started, status = time.perf_counter(), 0

        async def noting_status(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [*message["headers"], (b"x-content-type-options", b"nosniff")]
            await send(message)

        try:
            app = await self._refusal(scope) or self._app
            await app(scope, self._limited(receive), noting_status)
        except ClientDisconnect:
            pass
        except Exception:
            if status:
                raise
            log.exception("request failed", path=scope["path"])
            failure = problems.problem(500, "The server failed. Its log has the cause.")
            await failure(scope, receive, noting_status)
        finally:
            _record(scope, status or _CLIENT_CLOSED, time.perf_counter() - started)

    async def _refusal(self, scope: Scope) -> Response | None:
        headers = Headers(scope=scope)
        length = headers.get("content-length", "")
        if length.isdecimal() and int(length) > self._max_bytes:
            return problems.problem(413, self._too_large)
        # With no keys, any page in the user's browser could otherwise act as admin.
        if self._has_keys or (foreign := self._foreign_header(headers)) is None:
            return None
        try:
            database = self._runtime.service.database
            self._has_keys = await self._runtime.quick(access.has_keys, database)
        except UnavailableError as error:
            return problems.refusal(error)
        if self._has_keys:
            return None
        return problems.problem(403, f"A server with no keys refuses a foreign {foreign} header.")

    def _foreign_header(self, headers: Headers) -> str | None:
        host = headers.get("host", "").lower()
        try:
            name = urlsplit(f"//{host}").hostname or ""
        except ValueError:
            return "Host"
        if not (is_loopback(name) or name in self._runtime.settings.allowed_hosts):
            return "Host"
        origin = headers.get("origin")
        is_own = origin is None or origin.lower() in (f"http://{host}", f"https://{host}")
        return None if is_own else "Origin"

    def _limited(self, receive: Receive) -> Receive:
        size = 0

        async def limited() -> Message:
            nonlocal size
            message = await receive()
            size += len(message.get("body", b""))
            if size > self._max_bytes:
                raise HTTPException(413, self._too_large)
            return message

        return limited


def _record(scope: Scope, status: int, seconds: float) -> None:
    operation = getattr(scope.get("route"), "name", None) or "other"
    metrics.REQUESTS.labels(operation, status).observe(seconds)
    caller = scope.get("state", {}).get("caller")
    path = own_path(scope)
    write = log.info if path.startswith("/v1/") else log.debug
    write(
        "request",
        method=scope["method"],
        path=path[:200],
        status=status,
        ms=round(seconds * 1000, 1),
        key=caller and caller.key_id,
    )
