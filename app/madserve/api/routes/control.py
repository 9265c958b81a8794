"""Pausing, stopping, changing and resuming a run."""

from fastapi import APIRouter, Response

from madserve.api.problems import JsonReply
from madserve.api.routing import Call, CallContext, IdempotencyKey, UserRoute
from madserve.service.queries import catalog
from madserve.service.runs import control
from madserve.service.schemas import replies, requests

router = APIRouter(prefix="/v1/runs/{run_id}", tags=["runs"], route_class=UserRoute)


@router.patch("", response_model=replies.Run)
async def change_run(
    call: Call, run_id: str, body: requests.Change, key: IdempotencyKey = None
) -> Response:
    """Hot restart: change the parameters of a running or paused run."""
    attempt = call.attempt(key, body)
    await call.runtime.slow(
        control.change, call.service, call.caller, run_id, body.parameters, attempt
    )
    return await run_reply(call, run_id)


@router.post("/pause", response_model=replies.Run)
async def pause_run(call: Call, run_id: str, key: IdempotencyKey = None) -> Response:
    """Hand out no more points for now. Results are still taken."""
    await call.runtime.slow(control.pause, call.service, call.caller, run_id, call.attempt(key))
    return await run_reply(call, run_id)


@router.post("/stop", response_model=replies.Run)
async def stop_run(call: Call, run_id: str, key: IdempotencyKey = None) -> Response:
    """End the run. Results are still taken, and it can be resumed."""
    await call.runtime.slow(control.stop, call.service, call.caller, run_id, call.attempt(key))
    return await run_reply(call, run_id)


@router.post("/resume", response_model=replies.Run)
async def resume_run(
    call: Call, run_id: str, body: requests.Resume, key: IdempotencyKey = None
) -> Response:
    """Warm restart: go on from a pause or an end, with new parameters if any are given."""
    attempt = call.attempt(key, body)
    await call.runtime.slow(
        control.resume, call.service, call.caller, run_id, body.parameters, attempt
    )
    return await run_reply(call, run_id)


async def run_reply(call: CallContext, run_id: str) -> Response:
    _, reply = await call.runtime.quick(catalog.read, call.service, call.caller, run_id)
    return JsonReply(reply)
