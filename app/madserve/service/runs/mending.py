"""Retrying, amending and excluding results."""

from collections.abc import Iterator
from contextlib import contextmanager

from madserve.errors import InvalidError
from madserve.service.access import Caller
from madserve.service.context import Service
from madserve.service.idempotency import ONCE, Attempt
from madserve.service.runs.control import act_once
from madserve.service.schemas import requests
from madserve.service.schemas.vectors import ordered_outputs
from madserve.service.stepping import lifecycle
from madserve.service.stepping.step import Step
from madsopt import ResultError


def retry(
    service: Service, caller: Caller, run_id: str, request: requests.Retry, attempt: Attempt = ONCE
) -> None:
    """It sets an ended run going. A paused one stays paused."""

    def act(step: Step) -> None:
        optimizer, before = step.optimizer, len(step.optimizer.history)
        kind = optimizer.problem.parameters.kind_minimized
        results = optimizer.results if request.failed else []
        failed = [e.id for e in results if e.failed and not e.excluded and e.kind is kind]
        with optimizer.mending():
            for index, id in enumerate([*request.ids, *failed]):
                with _refusing(f"ids[{index}]"):
                    optimizer.retry(id, reason=request.reason)
        if len(optimizer.history) == before:
            step.notices.append("There was no result to retry.")
        elif step.state.status != "paused":
            step.state = lifecycle.of_engine(optimizer)

    act_once(service, caller, run_id, attempt, act)


def amend(
    service: Service, caller: Caller, run_id: str, request: requests.Amend, attempt: Attempt = ONCE
) -> None:
    """All the results or none."""

    def act(step: Step) -> None:
        with step.optimizer.mending():
            for index, result in enumerate(request.results):
                field = f"results[{index}]"
                outputs = ordered_outputs(result.outputs, step.definition, f"{field}.outputs")
                with _refusing(f"{field}.id"):
                    if result.excluded:
                        step.optimizer.exclude(result.id, reason=request.reason)
                    else:
                        step.optimizer.amend(result.id, outputs, reason=request.reason)

    act_once(service, caller, run_id, attempt, act)


@contextmanager
def _refusing(field: str) -> Iterator[None]:
    try:
        yield
    except ResultError as error:
        raise InvalidError(str(error), field=field) from error
