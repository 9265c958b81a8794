"""The registry of blackboxes: the only place that says what a container runs."""

import secrets
from typing import cast

from madserve.errors import ConflictError, InvalidError, NotFoundError
from madserve.service.access import Caller
from madserve.service.blackboxes import commands
from madserve.service.context import Service
from madserve.service.idempotency import ONCE, Attempt, reused_key
from madserve.service.schemas import registration, views
from madserve.service.schemas.registration import Registration
from madserve.simulator.keys import DescriptionError
from madserve.simulator.registered import read_registered
from madserve.store import blackboxes
from madserve.store.blackboxes import Blackbox
from madserve.store.database import Transaction


def register(
    service: Service, caller: Caller, request: Registration, attempt: Attempt = ONCE
) -> registration.Blackbox:
    """Check the image and pin its id. This waits for the daemon."""
    if request.simulator is not None:
        _check_simulator(request)
    with service.database.transaction() as tx:
        if earlier := _earlier(tx, request, attempt):
            return _view(earlier, caller)
    image = service.dispatcher.inspect_image(request.image)
    if request.simulator is None:
        commands.check(request, image)
    new = Blackbox(
        request.name, secrets.token_hex(8), request.stored(), image._asdict(), attempt.key
    )
    with service.database.transaction() as tx:
        blackboxes.lock(tx)
        return _view(_earlier(tx, request, attempt) or blackboxes.add(tx, new), caller)


def _check_simulator(request: Registration) -> None:
    if request.command:
        raise InvalidError("give it in `simulator`, or leave that out", field="command")
    try:
        read_registered(request.simulator)
    except DescriptionError as error:
        raise InvalidError(str(error)) from error


def _earlier(tx: Transaction, request: Registration, attempt: Attempt) -> Blackbox | None:
    """What an earlier sending of this request made. Another holder of the name is a conflict."""
    existing = blackboxes.get(tx, request.name)
    if existing is None:
        return None
    if attempt.key is None or attempt.key != existing.request_key:
        raise ConflictError(
            f"A blackbox named {request.name!r} exists. Delete it, or choose another name."
        )
    if Registration.model_validate(existing.registration) != request:
        raise reused_key()
    return existing


def read(service: Service, caller: Caller, name: str) -> registration.Blackbox:
    with service.database.transaction() as tx:
        return _view(_named(tx, name), caller)


def page(
    service: Service, caller: Caller, after: str, limit: int
) -> tuple[list[registration.Blackbox], str | None]:
    """Blackboxes by name, and where the next page starts."""
    with service.database.transaction() as tx:
        found = blackboxes.page(tx, after, limit + 1)
    following = found[limit - 1].name if len(found) > limit else None
    return [_view(blackbox, caller) for blackbox in found[:limit]], following


def delete(service: Service, name: str) -> None:
    with service.database.transaction() as tx:
        blackboxes.lock(tx)
        if users := blackboxes.running_runs(tx, _named(tx, name)):
            ids = ", ".join(run.id for run in users[:10])
            raise ConflictError(f"Pause or stop the runs that use this blackbox first: {ids}.")
        blackboxes.remove(tx, name)


def _named(tx: Transaction, name: str) -> Blackbox:
    if (blackbox := blackboxes.get(tx, name)) is None:
        raise NotFoundError("There is no blackbox with this name.")
    return blackbox


def _view(blackbox: Blackbox, caller: Caller) -> registration.Blackbox:
    view = {
        **blackbox.registration,
        "image_id": blackbox.image["id"],
        "created_at": views.time(blackbox.created_at),
    }
    simulator = view.get("simulator") or {}
    if simulator.get("keep") not in (None, "none"):
        view["warnings"] = ["simulator.keep has no effect: a container's folder is never kept."]
    if caller.role != "admin":
        del view["env"]
        if simulator:
            view["simulator"] = {key: value for key, value in simulator.items() if key != "env"}
    return cast(registration.Blackbox, view)
