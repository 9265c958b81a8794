"""A run's event log, as server-sent events."""

import json
from collections.abc import AsyncIterator
from contextlib import suppress
from typing import Annotated

from fastapi import APIRouter, Header, Query, Response
from sse_starlette import EventSourceResponse, ServerSentEvent

from madserve import limits
from madserve.api.routing import Call, CallContext, UserRoute, authenticate
from madserve.api.settling import read_settled
from madserve.api.waiting import Watch
from madserve.errors import ServiceError
from madserve.service.context import DELETED
from madserve.service.queries import history
from madserve.service.schemas import views
from madserve.store.runs import ENDED

router = APIRouter(prefix="/v1/runs/{run_id}", tags=["history"], route_class=UserRoute)

_LOOK_AGAIN_SECONDS = 60
_STREAM = {"description": "Events", "content": {"text/event-stream": {}}}
_NO_MORE = {"description": "There is no later event, and none is waited for"}


@router.get("/events", response_class=Response, responses={200: _STREAM, 204: _NO_MORE})
async def stream_events(
    call: Call,
    run_id: str,
    after: Annotated[int, Query(ge=0, le=limits.LARGEST_ID, description="An event's id.")] = 0,
    follow: Annotated[bool, Query(description="Wait for more until the run ends.")] = True,
    last_event_id: Annotated[
        int | None, Header(alias="Last-Event-ID", ge=0, le=limits.LARGEST_ID)
    ] = None,
) -> Response:
    """Stream the run's events, from its start or from where an earlier stream broke off."""
    run, _ = await read_settled(call, run_id)
    start = after if last_event_id is None else last_event_id
    if start >= run.last_event and (not follow or run.status in ENDED):
        # A browser's EventSource comes back after any other success. A resume may bring more.
        return Response(status_code=204, headers={"Cache-Control": "no-store"})
    return EventSourceResponse(_events(call, run_id, start, follow), sep="\n")


async def _events(
    call: CallContext, run_id: str, after: int, follow: bool
) -> AsyncIterator[ServerSentEvent]:
    # When the stream ends early, its reader comes back with Last-Event-ID and learns why.
    with call.runtime.watches.watch(run_id) as watch, suppress(ServiceError):
        while not watch.interrupted:
            # A stream may outlive its key.
            caller = await authenticate(call.request)
            run, events = await call.runtime.quick(
                history.events_after, call.service, caller, run_id, after
            )
            for event in events:
                data = {"type": event.type, "at": views.time(event.at), **event.data}
                yield ServerSentEvent(json.dumps(data), event=event.type, id=str(event.id))
                after = event.id
            if after >= run.last_event:
                if not follow or run.status in ENDED:
                    return
                await _more(watch, after)


async def _more(watch: Watch, after: int) -> None:
    await watch.until(
        lambda: watch.latest.last_event > after or watch.latest.status in (*ENDED, DELETED),
        _LOOK_AGAIN_SECONDS,
    )
    watch.forget()
