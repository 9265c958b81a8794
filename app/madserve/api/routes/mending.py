"""Retrying, amending and excluding results."""

from fastapi import APIRouter, Response

from madserve.api.routes.control import run_reply
from madserve.api.routing import Call, IdempotencyKey, UserRoute
from madserve.service.runs import mending
from madserve.service.schemas import replies, requests

router = APIRouter(prefix="/v1/runs/{run_id}", tags=["history"], route_class=UserRoute)


@router.post("/retry", response_model=replies.Run)
async def retry_results(
    call: Call, run_id: str, body: requests.Retry, key: IdempotencyKey = None
) -> Response:
    """Void results, which refunds them, and offer their points again. An ended run goes on."""
    attempt = call.attempt(key, body)
    await call.runtime.slow(mending.retry, call.service, call.caller, run_id, body, attempt)
    return await run_reply(call, run_id)


@router.post("/amend", response_model=replies.Run)
async def amend_results(
    call: Call, run_id: str, body: requests.Amend, key: IdempotencyKey = None
) -> Response:
    """Correct results, or set them aside."""
    attempt = call.attempt(key, body)
    await call.runtime.slow(mending.amend, call.service, call.caller, run_id, body, attempt)
    return await run_reply(call, run_id)
