"""The parameter reference."""

from dataclasses import asdict
from typing import Annotated

from fastapi import APIRouter, Query, Response
from typing_extensions import TypedDict

from madserve.api.problems import JsonReply
from madserve.api.routing import UserRoute
from madsopt.formats.reference import ParameterRow, parameter_rows

router = APIRouter(prefix="/v1/parameters", tags=["reference"], route_class=UserRoute)


class ParameterList(TypedDict):
    items: list[ParameterRow]


@router.get("", response_model=ParameterList)
async def list_parameters(
    search: Annotated[str, Query(description="Only those whose name or help has this word.")] = "",
) -> Response:
    """List the parameters, with their types, defaults and status."""
    return JsonReply({"items": [asdict(row) for row in parameter_rows(search)]})
