"""What a run has found, beyond its best point."""

import time
from typing import Annotated

from fastapi import APIRouter, Query, Response

from madserve.api.problems import JsonReply
from madserve.api.routing import Call, UserRoute
from madserve.service.queries import analysis
from madserve.service.schemas import findings

router = APIRouter(prefix="/v1/runs/{run_id}/analysis", tags=["history"], route_class=UserRoute)

_LOSS = "How much of the objective a tolerance may cost, in its units. By default 1% of the best."


@router.get("", response_model=findings.Analysis)
async def get_analysis(
    call: Call,
    run_id: str,
    loss: Annotated[float | None, Query(gt=0, allow_inf_nan=False, description=_LOSS)] = None,
) -> Response:
    """Learn which variables matter, what holds the best point back, and whether to go on."""
    return await _answer(call, run_id, analysis.Findings(loss))


@router.get("/model", response_model=findings.Slices | findings.Surface)
async def get_model(
    call: Call,
    run_id: str,
    x: Annotated[str | None, Query(description="A variable. By default the top twelve.")] = None,
    y: Annotated[str | None, Query(description="A second variable, for a surface.")] = None,
) -> Response:
    """Read the model of the objective along variables, or over two, through the best point."""
    return await _answer(call, run_id, analysis.Model(x, y))


async def _answer(
    call: Call, run_id: str, question: analysis.Findings | analysis.Model
) -> Response:
    asked_at, asking = time.monotonic(), (call.service, call.caller, run_id, question)
    reply = await call.runtime.quick(analysis.known, *asking)
    return JsonReply(reply or await call.runtime.apart(analysis.work_out, *asking, asked_at))
