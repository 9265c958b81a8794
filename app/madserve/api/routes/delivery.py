"""The four calls of an evaluator: ask, tell, heartbeat and release."""

import asyncio

from fastapi import APIRouter, Request, Response

from madserve import limits
from madserve.api.problems import JsonReply, problem
from madserve.api.routing import EvaluatorCall, EvaluatorRoute, IdempotencyKey, authenticate
from madserve.api.waiting import Watch
from madserve.errors import UnauthenticatedError
from madserve.service.access import LOCAL_ADMIN
from madserve.service.delivery import asking, leases, telling
from madserve.service.delivery.asking import Ticket
from madserve.service.schemas import replies, requests

router = APIRouter(prefix="/v1/runs/{run_id}", tags=["evaluating"], route_class=EvaluatorRoute)


@router.post("/ask", response_model=replies.AskReply)
async def ask(
    request: Request, run_id: str, body: requests.Ask, key: IdempotencyKey = None
) -> Response:
    """Lease points to evaluate, waiting for some if there are none yet."""
    call = EvaluatorCall(request)
    with call.runtime.watches.watch(run_id, asking=True) as watch:
        asked = await call.runtime.patient(call.make, asking.ask, run_id, body, key)
        return JsonReply(await _answer(call, watch, asked, repeatable=bool(key)))


@router.post("/tell", response_model=replies.TellReply)
async def tell(
    request: Request, run_id: str, body: requests.Tell, key: IdempotencyKey = None
) -> Response:
    """Report results. They are on disk before the reply, and may be sent again safely."""
    call = EvaluatorCall(request)
    with call.runtime.watches.watch(run_id, asking=True) as watch:
        told = await call.runtime.quick(call.make, telling.tell, run_id, body, key)
        if told.conflicts:
            detail = (
                f"A different result was told before for {told.conflicts!s:.200}, and it stands. "
                f"The event log keeps up to {limits.DISPUTES_EACH_POINT} others for a point. "
                "The rest of the batch is stored."
            )
            if warnings := told.reply.get("warnings"):
                detail = f"The results told as {told.conflicts!s:.200} are only in the event log. "
                detail += "The rest of the batch is stored."
            return problem(409, detail, results=told.reply["results"], warnings=warnings)
        if told.asked is None:
            return JsonReply(told.reply)
        repeatable = bool(key or body.results)
        return JsonReply({**told.reply, **await _answer(call, watch, told.asked, repeatable)})


@router.post("/heartbeat", response_model=replies.LeaseReply)
async def heartbeat(request: Request, run_id: str, body: requests.Heartbeat) -> Response:
    """Extend the leases of points that are still being evaluated."""
    call = EvaluatorCall(request)
    reply = await call.runtime.quick(call.make, leases.heartbeat, run_id, body)
    return JsonReply(reply)


@router.post("/release", response_model=replies.LeaseReply)
async def release(request: Request, run_id: str, body: requests.Release) -> Response:
    """Give points back unevaluated."""
    call = EvaluatorCall(request)
    reply = await call.runtime.quick(call.make, leases.release, run_id, body)
    return JsonReply(reply)


async def _answer(
    call: EvaluatorCall, watch: Watch, asked: Ticket | replies.AskReply, repeatable: bool
) -> replies.AskReply:
    if not isinstance(asked, Ticket):
        return asked
    hang_up = asyncio.ensure_future(call.request.receive())
    hang_up.add_done_callback(lambda _: watch.interrupt())
    try:
        await _wait(watch, asked)
        reply = await _collect(call, watch, asked)
        if hang_up.done() and reply["evaluations"] and not repeatable:
            await _give_back(call, asked, reply)
        return reply
    finally:
        hang_up.cancel()


async def _collect(call: EvaluatorCall, watch: Watch, ticket: Ticket) -> replies.AskReply:
    trials = watch.trials.get((ticket.sequence, ticket.placed_at))
    if trials and not ticket.request.describe:
        return replies.AskReply(
            status="ready", run_status="running", stop_reason=None, evaluations=trials, outage=None
        )
    lane = call.runtime.quick if ticket.sequence in watch.answered_asks else call.runtime.patient
    reply = await lane(asking.collect, call.runtime.service, ticket)
    if reply["evaluations"]:
        # A long wait may outlive its key.
        try:
            await authenticate(call.request)
        except UnauthenticatedError:
            await _give_back(call, ticket, reply)
            raise
    return reply


async def _give_back(call: EvaluatorCall, ticket: Ticket, reply: replies.AskReply) -> None:
    unwanted = requests.Release(ids=[trial["id"] for trial in reply["evaluations"]])
    service = call.runtime.service
    await call.runtime.quick(leases.release, service, LOCAL_ADMIN, ticket.run_id, unwanted)


async def _wait(watch: Watch, ticket: Ticket) -> None:
    watch.ask = ticket.sequence

    def is_settled() -> bool:
        return ticket.sequence in watch.answered_asks or watch.latest.status != "running"

    await watch.until(is_settled, ticket.request.wait)
    if ticket.request.wait < asking.FIRST_LOOK_SECONDS and not ticket.idle:
        await watch.until(
            lambda: is_settled() or watch.latest.applied >= ticket.sequence,
            asking.FIRST_LOOK_SECONDS - ticket.request.wait,
        )
