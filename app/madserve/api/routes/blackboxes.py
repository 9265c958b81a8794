"""The registry of containers that evaluate points."""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from madserve import limits
from madserve.api.problems import JsonReply
from madserve.api.routing import Call, IdempotencyKey, UserRoute
from madserve.service.blackboxes import registry
from madserve.service.schemas.registration import Blackbox, BlackboxPage, Registration


class AdminRoute(UserRoute):
    roles = ("admin",)


router = APIRouter(prefix="/v1/blackboxes", tags=["blackboxes"], route_class=UserRoute)
admin_router = APIRouter(prefix="/v1/blackboxes", tags=["blackboxes"], route_class=AdminRoute)


@admin_router.post("", status_code=201, response_model=Blackbox)
async def register_blackbox(call: Call, body: Registration, key: IdempotencyKey = None) -> Response:
    """Check that the image is there, and pin its id. For admins."""
    reply = await call.runtime.slow(
        registry.register, call.service, call.caller, body, call.attempt(key)
    )
    return JsonReply(reply, 201, {"Location": call.link(f"/v1/blackboxes/{body.name}")})


@router.get("", response_model=BlackboxPage)
async def list_blackboxes(
    call: Call,
    after: Annotated[str, Query(max_length=limits.NAME_LENGTH)] = "",
    limit: Annotated[int, Query(ge=1, le=limits.RUNS_PAGE)] = 100,
) -> Response:
    """List the blackboxes that runs may name."""
    items, following = await call.runtime.quick(
        registry.page, call.service, call.caller, after, limit
    )
    return JsonReply(BlackboxPage(items=items, next=call.next_page(following)))


@router.get("/{name}", response_model=Blackbox)
async def get_blackbox(call: Call, name: str) -> Response:
    """Read a blackbox. Only admins see its `env`."""
    return JsonReply(await call.runtime.quick(registry.read, call.service, call.caller, name))


@admin_router.delete("/{name}", status_code=204)
async def delete_blackbox(call: Call, name: str) -> None:
    """Delete a blackbox that no running run uses. Its image stays. For admins."""
    await call.runtime.quick(registry.delete, call.service, name)
