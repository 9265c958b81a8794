"""Making, reading and deleting runs."""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from madserve import limits
from madserve.api import openapi
from madserve.api.problems import JsonReply
from madserve.api.routing import Call, CallContext, IdempotencyKey, UserRoute
from madserve.api.settling import read_settled
from madserve.api.uploads import receive_upload
from madserve.service import access
from madserve.service.queries import catalog
from madserve.service.runs import creation, deletion
from madserve.service.schemas import replies, requests
from madserve.store.runs import RunStatus

router = APIRouter(prefix="/v1/runs", tags=["runs"], route_class=UserRoute)


@router.post("", status_code=201, response_model=replies.Run, openapi_extra=openapi.NEW_RUN_BODY)
async def create_run(
    call: Call,
    name: Annotated[str | None, Query(max_length=limits.NAME_LENGTH)] = None,
    blackbox: Annotated[str | None, Query(description="Evaluate in this container.")] = None,
    surrogate: Annotated[str | None, Query(description="The static surrogate's container.")] = None,
    concurrency: Annotated[int | None, Query(description="Containers at once.")] = None,
    key: IdempotencyKey = None,
) -> Response:
    """Start a run from a run document, a NOMAD file, or a form with that and its side files."""
    query = {"blackbox": blackbox, "surrogate": surrogate, "concurrency": concurrency}
    overrides = {field: value for field, value in query.items() if value is not None}
    upload = await receive_upload(call.request, call.runtime.settings.max_body_mb * 2**20)

    def create() -> str:
        problem, evaluator = upload.read(name, overrides)
        attempt = call.attempt(key, upload, name, overrides)
        return creation.create(call.service, call.caller, problem, evaluator, attempt)

    return await _created(call, await call.runtime.slow(create))


@router.get("", response_model=replies.RunPage)
async def list_runs(
    call: Call,
    status: Annotated[list[RunStatus] | None, Query()] = None,
    after: Annotated[int | None, Query(ge=0, le=limits.LARGEST_ID)] = None,
    limit: Annotated[int, Query(ge=1, le=limits.RUNS_PAGE)] = 100,
) -> Response:
    """List the caller's runs, newest first."""
    items, following = await call.runtime.quick(
        catalog.page, call.service, call.caller, status or (), after, limit
    )
    return JsonReply(replies.RunPage(items=items, next=call.next_page(following)))


@router.get("/{run_id}", response_model=replies.Run)
async def get_run(call: Call, run_id: str) -> Response:
    """Read a run's status, best points, counts and parameters."""
    _, reply = await read_settled(call, run_id)
    return JsonReply(reply)


@router.delete("/{run_id}", status_code=204)
async def delete_run(call: Call, run_id: str) -> None:
    """Delete a run with its history, events and worker tokens."""
    await call.runtime.slow(deletion.delete, call.service, call.caller, run_id)


@router.post("/{run_id}/fork", status_code=201, response_model=replies.Run)
async def fork_run(
    call: Call, run_id: str, body: requests.Fork, key: IdempotencyKey = None
) -> Response:
    """Start a new run that knows this one's results. Bounds, steps and parameters may differ."""
    attempt = call.attempt(key, body)
    fork_id = await call.runtime.slow(
        creation.fork, call.service, call.caller, run_id, body, attempt
    )
    return await _created(call, fork_id)


@router.post("/{run_id}/tokens", status_code=201, response_model=replies.Token)
async def create_token(call: Call, run_id: str, key: IdempotencyKey = None) -> Response:
    """Make a token that can only ask, tell, heartbeat and release, on this run alone."""
    token, secret = await call.runtime.quick(
        access.create_token, call.service.database, call.caller, run_id, key
    )
    reply = replies.Token(id=token.id, token=secret, run=run_id)
    return JsonReply(reply, 201, {"Cache-Control": "no-store"})


async def _created(call: CallContext, run_id: str) -> Response:
    _, reply = await call.runtime.quick(catalog.read, call.service, call.caller, run_id)
    return JsonReply(reply, 201, {"Location": call.link(f"/v1/runs/{run_id}")})
