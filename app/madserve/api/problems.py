"""Replies: JSON, and errors as RFC 9457 problem documents."""

import json
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any, NotRequired

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import ValidationError
from starlette.exceptions import HTTPException
from typing_extensions import TypedDict

from madserve import errors
from madserve.service.schemas.replies import ResultStatus

MEDIA_TYPE = "application/problem+json"
_MOST_ERRORS = 20
_STATUSES: dict[type[Exception], int] = {
    errors.UnauthenticatedError: 401,
    errors.ForbiddenError: 403,
    errors.NotFoundError: 404,
    errors.ConflictError: 409,
    errors.InvalidError: 422,
    errors.UnavailableError: 503,
}
_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 503: {"Retry-After": "1"}}


class FieldError(TypedDict):
    field: str
    message: str


class Problem(TypedDict):
    """An RFC 9457 problem document. `results` comes with a tell that conflicts."""

    type: str
    title: str
    status: int
    detail: str
    field: NotRequired[str]
    line: NotRequired[int]
    errors: NotRequired[list[FieldError]]
    results: NotRequired[list[ResultStatus]]


class JsonReply(Response):
    """ASCII only, so that any text a user sent can be sent back."""

    media_type = "application/json"

    def render(self, content: Any) -> bytes:
        return json.dumps(content, separators=(",", ":"), allow_nan=False).encode()


def problem(
    status: int, detail: str, headers: Mapping[str, str] | None = None, **more: Any
) -> Response:
    body = {"type": "about:blank", "title": HTTPStatus(status).phrase, "status": status}
    body |= {"detail": detail} | {name: value for name, value in more.items() if value}
    return JsonReply(body, status, headers or _HEADERS.get(status), MEDIA_TYPE)


def refusal(error: Exception) -> Response:
    if isinstance(error, errors.InvalidError):
        return problem(422, str(error), field=error.field, line=error.line)
    return problem(_STATUSES.get(type(error), 500), str(error))


def invalid(error: ValidationError, *place: str) -> RequestValidationError:
    """For a part of a body that a route checks by itself."""
    return RequestValidationError(
        [{**item, "loc": ("body", *place, *item["loc"])} for item in error.errors()]
    )


def install(app: FastAPI) -> None:
    @app.exception_handler(errors.ServiceError)
    async def _refused(_: Request, error: errors.ServiceError) -> Response:
        return refusal(error)

    @app.exception_handler(HTTPException)
    async def _unserved(_: Request, error: HTTPException) -> Response:
        return problem(error.status_code, error.detail, error.headers)

    @app.exception_handler(RequestValidationError)
    async def _malformed(_: Request, error: RequestValidationError) -> Response:
        found = [
            FieldError(field=_path(item["loc"]), message=item["msg"].removeprefix("Value error, "))
            for item in error.errors()[:_MOST_ERRORS]
        ]
        detail = "; ".join(f"{item['field']}: {item['message']}" for item in found[:3])
        return problem(422, detail, field=found[0]["field"], errors=found)


def _path(location: Sequence[str | int]) -> str:
    # Pydantic also lists the branch of a union that it tried, by the name of its type.
    parts = [p for p in location[1:] if p != "str" and not str(p).startswith(("dict[", "list["))]
    path = "".join(f"[{part}]" if isinstance(part, int) else f".{part[:80]}" for part in parts)
    return path.removeprefix(".") or str(location[0])
