"""A run's evaluations: reading them, and importing those known from before."""

from typing import Annotated, Literal

from fastapi import APIRouter, Path, Query, Response
from pydantic import ValidationError

from madserve import limits
from madserve.api import openapi, problems
from madserve.api.problems import JsonReply
from madserve.api.routing import Call, IdempotencyKey, UserRoute, parse_json
from madserve.api.uploads import is_json
from madserve.errors import InvalidError
from madserve.service.queries import history, selection
from madserve.service.runs import imports
from madserve.service.schemas import replies, requests
from madserve.store.evaluations import EvaluationStatus

router = APIRouter(prefix="/v1/runs/{run_id}/evaluations", tags=["history"], route_class=UserRoute)

_AFTER = "A `sequence`; with pending, an `id`; with sort, where or search, a number of rows."
_SORT = "A field, such as `f`, `x[0]` or `outputs[2]`. A leading `-` puts the highest first."
_WHERE = "Conditions that must all hold, such as `x[0]<=2.5` or `feasible==true`."
_SEARCH = "Text to find in the step, worker, host, error or logs."
_MOST_CONDITIONS = 100


@router.get("", response_model=replies.EvaluationPage)
async def list_evaluations(
    call: Call,
    run_id: str,
    status: Annotated[
        list[EvaluationStatus] | None, Query(description="By default, all but pending.")
    ] = None,
    after: Annotated[int, Query(ge=0, le=limits.LARGEST_ID, description=_AFTER)] = 0,
    limit: Annotated[int, Query(ge=1, le=limits.EVALUATIONS_PAGE)] = 1000,
    void: Annotated[bool, Query(description="List void results too.")] = False,
    sort: Annotated[str | None, Query(description=_SORT)] = None,
    where: Annotated[
        list[str] | None, Query(max_length=_MOST_CONDITIONS, description=_WHERE)
    ] = None,
    search: Annotated[str, Query(max_length=limits.NAME_LENGTH, description=_SEARCH)] = "",
) -> Response:
    """List evaluations, by default in the order of their results; with pending ones, by id."""
    statuses = status or ["done", "failed", "abandoned"]

    def page() -> Response:
        items, following = history.page(
            call.service, call.caller, run_id, statuses, after, limit, void
        )
        return JsonReply(replies.EvaluationPage(items=items, next=call.next_page(following)))

    def selected_page() -> Response:
        reply = selection.page(
            call.service,
            call.caller,
            run_id,
            statuses=statuses,
            void=void,
            sort=sort or "sequence",
            where=where or [],
            search=search,
            skipped=after,
            limit=limit,
        )
        if after + limit < reply["total"]:
            reply["next"] = call.next_page(after + limit)
        return JsonReply(reply)

    return await call.runtime.slow(selected_page if sort or where or search else page)


@router.get("/{evaluation_id}", response_model=replies.Evaluation)
async def get_evaluation(
    call: Call, run_id: str, evaluation_id: Annotated[int, Path(ge=1, le=limits.LARGEST_ID)]
) -> Response:
    """Read one evaluation."""
    reply = await call.runtime.quick(history.read, call.service, call.caller, run_id, evaluation_id)
    return JsonReply(reply)


@router.post("", response_model=replies.ImportReply, openapi_extra=openapi.IMPORT_BODY)
async def import_evaluations(
    call: Call,
    run_id: str,
    column: Annotated[
        list[str] | None,
        Query(description="In a table, a name's column: `NAME=TITLE`, or `NAME=3` for the third."),
    ] = None,
    decimal: Annotated[
        Literal["point", "comma"] | None,
        Query(description="A table's decimal mark, where its cells do not show it."),
    ] = None,
    dry_run: Annotated[bool, Query(description="Store nothing; say what would be read.")] = False,
    key: IdempotencyKey = None,
) -> Response:
    """Add results known from before, which cost no budget, or points to be tried."""
    body = await call.request.body()
    whose = (call.service, call.caller, run_id)

    def take() -> replies.ImportReply:
        attempt = call.attempt(key, body, *filter(None, [column, decimal]))
        if not is_json(body, call.request):
            return imports.import_table(*whose, body, column or [], decimal, attempt, dry_run)
        if column or decimal:
            raise InvalidError("column and decimal go with a table, and this is JSON")
        try:
            points = requests.Import.model_validate(parse_json(body)).evaluations
        except ValidationError as error:
            raise problems.invalid(error) from None
        return imports.import_points(*whose, points, attempt, dry_run)

    return JsonReply(await call.runtime.slow(take))
