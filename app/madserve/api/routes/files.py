"""Downloading a run's files, and its Pareto front."""

from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import APIRouter, Path, Response
from fastapi.responses import StreamingResponse

from madserve.api.problems import JsonReply
from madserve.api.routing import Call, UserRoute
from madserve.api.settling import read_settled
from madserve.errors import NotFoundError
from madserve.service.queries import catalog, fronts
from madserve.service.queries.exports import FILE_NAMES, Export
from madserve.service.schemas import replies

router = APIRouter(prefix="/v1/runs/{run_id}", tags=["history"], route_class=UserRoute)

_TEXT = {"schema": {"type": "string"}}
_FILE = {"description": "The file", "content": {"text/plain": _TEXT, "text/csv": _TEXT}}
Name = Annotated[str, Path(json_schema_extra={"enum": list(FILE_NAMES)})]


@router.get("/pareto", response_model=replies.Front)
async def get_pareto_front(call: Call, run_id: str) -> Response:
    """Read the feasible points that no other dominates. With one objective, that is the best."""
    _, state = await read_settled(call, run_id)
    run, definition = await call.runtime.quick(catalog.define, call.service, call.caller, run_id)

    def front() -> Response:
        return JsonReply(replies.Front(items=fronts.read(call.service, run, definition, state)))

    return await call.runtime.slow(front)


@router.get("/files/{name}", response_class=Response, responses={200: _FILE})
async def download_file(call: Call, run_id: str, name: Name) -> Response:
    """Download the history or the Pareto front as CSV, or one of NOMAD's files."""
    _, state = await read_settled(call, run_id)
    if name not in FILE_NAMES:
        raise NotFoundError(f"A run's files are {', '.join(FILE_NAMES)}.")
    run, definition = await call.runtime.quick(catalog.define, call.service, call.caller, run_id)
    chunks = Export(call.service, run, definition, state).chunks(name)

    async def stream() -> AsyncIterator[str]:
        while chunk := await call.runtime.slow(next, chunks, ""):
            yield chunk

    return StreamingResponse(
        stream(),
        media_type="text/csv" if name.endswith(".csv") else "text/plain",
        headers={"Content-Disposition": f'attachment; filename="{name}"'},
    )
