"""What an operator's probes and Prometheus call."""

import asyncio
from typing import get_args

from fastapi import APIRouter, Request, Response
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from typing_extensions import TypedDict

from madserve import __version__, metrics
from madserve.api.problems import JsonReply, problem
from madserve.api.routing import Call, UserRoute
from madserve.api.runtime import Runtime
from madserve.service.queries import catalog
from madserve.store import readiness
from madserve.store.runs import RunStatus

probes = APIRouter(tags=["operating"])
router = APIRouter(tags=["operating"], route_class=UserRoute)

_TEXT = {"description": "Metrics", "content": {"text/plain": {"schema": {"type": "string"}}}}


class Health(TypedDict):
    status: str
    version: str


@probes.get("/healthz", response_model=Health)
async def get_health() -> Response:
    """Succeeds while the process runs."""
    return JsonReply(Health(status="ok", version=__version__))


@probes.get("/readyz", response_model=Health)
async def get_readiness(request: Request) -> Response:
    """Succeeds while the database takes results and, in a cluster, the broker answers."""
    runtime: Runtime = request.app.state.runtime
    if runtime.watches.draining:
        return problem(503, "The server is shutting down.")
    await runtime.quick(readiness.check, runtime.service.database)
    if not await asyncio.to_thread(runtime.deployment.is_ready):
        return problem(503, "The broker is unavailable.")
    return JsonReply(Health(status="ready", version=__version__))


@router.get("/metrics", response_class=Response, responses={200: _TEXT})
async def get_metrics(call: Call) -> Response:
    """This process's metrics, for Prometheus."""
    counts, overdue = await call.runtime.slow(catalog.status_counts, call.service)
    for status in get_args(RunStatus):
        metrics.RUNS.labels(status).set(counts.get(status, 0))
    metrics.OVERDUE.set(overdue)
    return Response(generate_latest(), media_type=CONTENT_TYPE_LATEST)
