"""A run's results in columns, for plots."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from pydantic import TypeAdapter

from madserve import limits
from madserve.api.routing import Call, UserRoute
from madserve.service.queries import trace
from madserve.service.schemas import replies

router = APIRouter(prefix="/v1/runs/{run_id}", tags=["history"], route_class=UserRoute)

# It writes floats several times faster than the standard library does.
_JSON: TypeAdapter[Any] = TypeAdapter(Any)


@router.get("/trace", response_model=replies.Trace)
async def get_trace(
    call: Call,
    run_id: str,
    after: Annotated[int, Query(ge=0, le=limits.LARGEST_ID, description="A `sequence`.")] = 0,
    limit: Annotated[int, Query(ge=1, le=limits.TRACE_PAGE)] = limits.TRACE_PAGE,
    sample: Annotated[
        int, Query(ge=0, le=limits.TRACE_SAMPLE, description="The most points to give in full.")
    ] = 0,
) -> Response:
    """Read the objective, violation and step of each result, in the order told."""

    def page() -> Response:
        reply = trace.page(call.service, call.caller, run_id, after, limit, sample)
        if len(reply["id"]) == limit:
            reply["next"] = call.next_page(reply["last"])
        return Response(_JSON.dump_json(reply), media_type="application/json")

    return await call.runtime.slow(page)
