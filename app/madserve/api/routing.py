"""What routes share: authentication, JSON as clients really send it, and common parameters."""

from collections.abc import Callable, Coroutine
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, TypeVar, TypeVarTuple
from urllib.parse import urlencode

from fastapi import Depends, Header, Request, Response
from fastapi.dependencies.models import Dependant
from fastapi.exceptions import RequestValidationError
from fastapi.routing import APIRoute

from madserve import limits
from madserve.api.root_path import own_path
from madserve.api.runtime import Runtime
from madserve.errors import ForbiddenError, InvalidError, UnauthenticatedError
from madserve.service import access
from madserve.service.access import Caller
from madserve.service.context import Service
from madserve.service.idempotency import Attempt
from madserve.service.schemas.refusals import callers_input
from madserve.spelling import unknown_name
from madserve.store.keys import Role
from madsopt.formats import read_json

Handler = Callable[[Request], Coroutine[Any, Any, Response]]
T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")

_MOST_BYTES_UNCHECKED = 16_384


class _JsonRoute(APIRoute):
    """Refuses unknown query parameters, and takes any body for JSON."""

    def get_route_handler(self) -> Handler:
        handle, known = super().get_route_handler(), _query_names(self.dependant)

        async def handle_as_json(request: Request) -> Response:
            for name in request.query_params.keys() - known:
                raise InvalidError(unknown_name("query parameter", name, known))
            return await handle(await _as_json(request) if self.body_field else request)

        return handle_as_json


class UserRoute(_JsonRoute):
    """Checks the caller before the body is read."""

    roles: ClassVar[tuple[Role, ...]] = ("admin", "user")

    def get_route_handler(self) -> Handler:
        handle = super().get_route_handler()

        async def handle_if_allowed(request: Request) -> Response:
            caller = await authenticate(request)
            if caller.role not in self.roles:
                raise ForbiddenError(f"A {caller.role} key may not make this call.")
            return await handle(request)

        return handle_if_allowed


class EvaluatorRoute(_JsonRoute):
    """For any role. Its endpoint gets no caller but through `EvaluatorCall.make`.

    That checks the key in the thread that does the work, which saves each evaluation a change of
    thread. So a small body is read first, but nothing is said of it to a stranger.
    """

    def get_route_handler(self) -> Handler:
        handle = super().get_route_handler()

        async def handle_if_allowed(request: Request) -> Response:
            length = request.headers.get("content-length", "")
            if not length.isdecimal() or int(length) > _MOST_BYTES_UNCHECKED:
                await authenticate(request)
            try:
                return await handle(request)
            except (InvalidError, RequestValidationError):
                await authenticate(request)
                raise

        return handle_if_allowed


def _query_names(dependant: Dependant) -> set[str]:
    own = {parameter.alias for parameter in dependant.query_params}
    return own.union(*map(_query_names, dependant.dependencies))


async def authenticate(request: Request) -> Caller:
    runtime: Runtime = request.app.state.runtime
    return await runtime.quick(_identify, runtime, request)


def _identify(runtime: Runtime, request: Request) -> Caller:
    caller = access.identify(runtime.service.database, _secret(request))
    # Its database may have been replaced since the server checked that it had keys.
    if caller is access.LOCAL_ADMIN and not runtime.settings.is_local:
        raise UnauthenticatedError("This server needs a key, and none has been made.")
    request.state.caller = caller
    return caller


def _secret(request: Request) -> str | None:
    if not (header := request.headers.get("authorization")):
        return None
    scheme, _, secret = header.partition(" ")
    if scheme.lower() != "bearer":
        raise UnauthenticatedError("Send the key as 'Authorization: Bearer KEY'.")
    return secret.strip() or None


class _JsonRequest(Request):
    def __init__(self, request: Request, content: Any) -> None:
        headers = [header for header in request.scope["headers"] if header[0] != b"content-type"]
        request.scope["headers"] = [*headers, (b"content-type", b"application/json")]
        super().__init__(request.scope, request.receive)
        self._content = content

    async def body(self) -> bytes:
        return b"{}"

    async def json(self) -> Any:
        return self._content


async def _as_json(request: Request) -> Request:
    """Whatever its Content-Type, which `curl -d` gets wrong. No body is an empty object."""
    body = await request.body()
    return _JsonRequest(request, parse_json(body) if body.strip() else {})


def parse_json(body: bytes) -> Any:
    with callers_input():
        content = read_json(body)
    level = [content] if isinstance(content, dict | list) else []
    for _ in range(limits.NESTING):
        level = [
            child
            for node in level
            for child in (node.values() if isinstance(node, dict) else node)
            if isinstance(child, dict | list)
        ]
        if not level:
            return content
    raise InvalidError(f"the JSON is nested over {limits.NESTING} levels deep")


@dataclass(frozen=True)
class CallContext:
    request: Request
    runtime: Runtime
    service: Service
    caller: Caller

    def attempt(self, key: str | None, *content: object) -> Attempt:
        return Attempt.of(self.caller, key, own_path(self.request.scope), *content)

    def link(self, path: str) -> str:
        """A path of the service as its caller must ask for it."""
        return self.runtime.settings.root_path + path

    def next_page(self, after: int | str | None) -> str | None:
        if after is None:
            return None
        kept = [item for item in self.request.query_params.multi_items() if item[0] != "after"]
        return f"{self.request.url.path}?{urlencode([*kept, ('after', after)])}"


async def _context(request: Request) -> CallContext:
    runtime: Runtime = request.app.state.runtime
    return CallContext(request, runtime, runtime.service, request.state.caller)


class EvaluatorCall:
    """What an endpoint of an `EvaluatorRoute` works with."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.runtime: Runtime = request.app.state.runtime

    def make(self, call: Callable[[Service, Caller, *Arguments], T], *arguments: *Arguments) -> T:
        """Check the key, and call the service as its holder. It blocks."""
        return call(self.runtime.service, _identify(self.runtime, self.request), *arguments)


Call = Annotated[CallContext, Depends(_context)]
IdempotencyKey = Annotated[
    str | None,
    Header(
        alias="Idempotency-Key",
        max_length=255,
        description="Any unique text. For 24 hours, a repeat with this key acts only once.",
    ),
]
